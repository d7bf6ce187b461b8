begin
  integer i, n;
  real x;
  integer array a[1:2];

  for i := 10 step -3 until 1 do outinteger(1, i);
  outstring(1, "\n");
  for i := 2, 3, 5 step 2 until 9, 20 do outinteger(1, i);
  outstring(1, "\n");
  for x := 0 step 0.25 until 1 do outreal(1, x);
  outstring(1, "\n");
  for i := 1, 2 * i while i < 20 do outinteger(1, i);
  outstring(1, "\n");
  for i := 1 step 1 until 2, i + 5 while i < 15, 0 do outinteger(1, i);
  outstring(1, "\n");

  comment The limit and the step are evaluated at each turn;
  n := 9;
  for i := 1 step i until n do begin outinteger(1, i); n := n - 1 end;
  outinteger(1, i);
  outstring(1, "\n");

  for a[2] := 1 step 1 until 3 do a[1] := a[1] + a[2];
  outinteger(1, a[1]);
  outstring(1, "\n")
end
