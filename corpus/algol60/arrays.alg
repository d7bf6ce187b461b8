begin
  procedure multiply(n, a, b, product);
    value n; integer n; array a, b, product;
  begin integer i, j, k; real s;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do
      begin
        s := 0;
        for k := 1 step 1 until n do s := s + a[i, k] * b[k, j];
        product[i, j] := s
      end
  end;

  comment The two arrays may be the same;
  procedure add row(n, from, source, to, target);
    value n, from, to; integer n, from, to; array source, target;
  begin integer j;
    for j := 1 step 1 until n do target[to, j] := target[to, j] + source[from, j]
  end;

  comment Works on a copy;
  real procedure halved sum(v); value v; array v;
  begin
    v[-1] := v[-1] / 2; v[0] := v[0] / 2;
    halved sum := v[-1] + v[0]
  end;

  integer n;
  ininteger(0, n);
  begin
    array m, square[1:n, 1:n];
    integer array pair[-1:0];
    integer i, j;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do inreal(0, m[i, j]);
    add row(n, 1, m, 2, m);
    multiply(n, m, m, square);
    for i := n step -1 until 1 do outreal(1, square[i, i]);

    pair[-1] := 3; pair[0] := 4;
    outreal(1, halved sum(pair));
    outinteger(1, pair[0])
  end
end
