comment Knuth's test of recursion and call by name;
begin
  integer procedure A(k, x1, x2, x3, x4, x5);
    value k; integer k, x1, x2, x3, x4, x5;
  begin
    integer procedure B;
    begin
      k := k - 1;
      B := A := A(k, B, x1, x2, x3, x4)
    end;
    if k <= 0 then A := x4 + x5 else B
  end;

  integer k;
  for k := 0, 1, 2, 10, 20 do outinteger(1, A(k, 1, -1, -1, 1, 0))
end
