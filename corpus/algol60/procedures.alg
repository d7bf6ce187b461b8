comment Procedures as parameters;
begin
  real procedure twice(f, x); value x; real procedure f; real x;
    twice := f(f(x));

  real procedure half(x); value x; real x; half := x / 2;

  procedure counting(user); procedure user;
  begin integer count;
    procedure bump; count := count + 1;
    user(bump);
    outinteger(1, count)
  end;

  procedure thrice(action); procedure action;
  begin action; action; action end;

  comment Recursion without a procedure that names itself;
  integer procedure factorial(self, n); value n; integer procedure self; integer n;
    factorial := if n = 0 then 1 else n * self(self, n - 1);

  outreal(1, twice(half, 10));
  outreal(1, twice(sqrt, 81));
  counting(thrice);
  outinteger(1, factorial(factorial, 5))
end
