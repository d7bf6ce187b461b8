comment Jumps within a procedure, and what they become;
begin
  integer procedure gcd(a, b); value a, b; integer a, b;
  begin integer r;
  again:
    if b = 0 then goto done;
    r := a - a % b * b; a := b; b := r;
    goto again;
  done:
    gcd := a
  end;

  integer procedure find(a, n, x); value n, x; integer n, x; integer array a;
  begin integer i;
    for i := 1 step 1 until n do if a[i] = x then goto found;
    i := 0;
  found:
    find := i
  end;

  procedure sign of(n); value n; integer n;
  begin
    if n < 0 then goto negative;
    outstring(1, "plus ");
    goto out;
  negative:
    outstring(1, "minus ");
  out:
  end;

  comment The test is at the bottom, but the loop has one entry;
  integer procedure digits(n); value n; integer n;
  begin integer count;
    goto test;
  shorten:
    n := n % 10; count := count + 1;
  test:
    if n > 0 then goto shorten;
    digits := count
  end;

  comment This loop has two entries;
  procedure alternate(n); value n; integer n;
  begin
    if n % 2 * 2 = n then goto tock;
  tick:
    outstring(1, "tick "); n := n - 1;
  tock:
    outstring(1, "tock "); n := n - 1;
    if n > 0 then goto tick
  end;

  integer array a[1:3];
  a[2] := 7;
  outinteger(1, gcd(84, 36));
  outinteger(1, find(a, 3, 7)); outinteger(1, find(a, 3, 8));
  sign of(-1); sign of(1);
  outinteger(1, digits(12345));
  alternate(3); alternate(2);

  goto inside;
  outstring(1, "skipped ");
  if a[1] = 0 then outstring(1, "wrong ") else
  begin inside: outstring(1, "inside ") end
end
