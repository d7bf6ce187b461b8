comment A file of bare procedures;

comment Finds a zero of fx, an expression in x, between low and high;
Boolean procedure bisect(x, low, high, fx, tolerance);
  value low, high, tolerance; real x, low, high, fx, tolerance;
begin real at low;
  x := low; at low := fx;
  x := high;
  bisect := at low * fx <= 0;
  for x := (low + high) / 2 while high - low > tolerance do
    if at low * fx > 0 then low := x else high := x
end;

real procedure dot(n, a, b); integer n; array a, b;
begin integer i; real s;
  for i := 1 step 1 until n do s := s + a[i] * b[i];
  dot := s
end;

procedure normalise(n, a, is zero); value n; integer n; array a; label is zero;
begin integer i; real norm;
  norm := sqrt(dot(n, a, a));
  if norm = 0 then goto is zero;
  for i := 1 step 1 until n do a[i] := a[i] / norm
end;

comment A multiplicative congruential generator;
integer procedure random;
begin own integer seed;
  seed := 75 * (seed + 1);
  random := seed := seed - seed % 65537 * 65537
end;
