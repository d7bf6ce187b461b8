comment Sum of term for i from low to high;
real procedure sum(i, low, high, term); value low, high; integer i, low, high; real term;
begin real s;
  s := 0;
  for i := low step 1 until high do s := s + term;
  sum := s
end;

integer procedure twice(f, n); value n; integer procedure f; integer n;
  twice := f(f(n));
