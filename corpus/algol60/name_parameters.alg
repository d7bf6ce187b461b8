comment Each way to pass a name parameter, best first;
begin
  comment Nothing can change x during the call;
  integer procedure square(x); integer x;
    square := x * x;

  comment Only ever given two different variables;
  procedure divide(n, d, quotient, rest);
    value n, d; integer n, d, quotient, rest;
  begin quotient := n % d; rest := n - quotient * d end;

  comment Given two elements of one array;
  procedure exchange(x, y); integer x, y;
  begin integer t; t := x; x := y; y := t end;

  comment The second argument would fault if it were always evaluated;
  integer procedure either(wanted, x); value wanted; Boolean wanted; integer x;
    either := if wanted then x else -1;

  comment The place that target stands for moves with index;
  procedure fill(index, target, content); integer index; real target, content;
    for index := 1 step 1 until 3 do target := content;

  integer q, r, i;
  integer array a, b[1:3];
  divide(17, 5, q, r);
  outinteger(1, square(q + r));

  a[1] := 10; a[2] := 20;
  exchange(a[1], a[2]);
  outinteger(1, a[1]); outinteger(1, a[2]);
  outinteger(1, either(false, a[q + r]));

  fill(i, b[i], i * 1.5);
  outinteger(1, b[1]); outinteger(1, b[2]); outinteger(1, b[3])
end
