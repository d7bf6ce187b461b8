comment Operands go left to right, and left parts are found before the right side;
begin
  integer n;
  integer array a[0:5];

  integer procedure next;
  begin n := n + 1; next := n end;

  Boolean procedure shown(b); value b; Boolean b;
  begin outstring(1, "shown "); shown := b end;

  procedure store(place, content); integer place, content;
    place := content;

  n := n + next;
  outinteger(1, n);
  a[n] := next;
  outinteger(1, a[1]);
  a[n] := n := 4;
  outinteger(1, a[2]);
  store(a[n], next);
  outinteger(1, a[4]);
  a[a[1]] := 9;
  outinteger(1, a[2]);
  if shown(false) & shown(true) then outstring(1, "wrong")
end
