begin
  integer procedure ticket;
  begin own integer issued;
    ticket := issued := issued + 1
  end;

  comment The array grows, and keeps what it held;
  integer procedure remember(n); value n; integer n;
  begin own integer array seen[1:n];
    seen[n] := 10 * n;
    remember := seen[1] + seen[n]
  end;

  ticket; ticket;
  outinteger(1, ticket);
  outinteger(1, remember(1));
  outinteger(1, remember(3))
end
