begin
  integer k, calls;
  integer array table[1:3];
  integer procedure demanding(n); value n; integer n;
  begin demand(n < 10, too big); demanding := n * n end;
  integer procedure counted(n); value n; integer n;
  begin own integer seen; calls := seen := seen + 1; counted := n + 10 end;

  outinteger(1, sum(k, 1, 4, k * k));
  outinteger(1, ticket); outinteger(1, ticket);
  outinteger(1, ticket of twice(counted)); outinteger(1, calls);
  outinteger(1, twice(demanding, 3));
  outinteger(1, twice(demanding, 4));
  outstring(1, "not reached");
too big:
  table[2] := 7;
  ininteger(0, k);
  outinteger(1, element(table, k))
end
