comment The argument faults when it is used, which is after the first output;
begin
  procedure show(x); integer x;
  begin outstring(1, "value: "); outinteger(1, x) end;

  integer array a[1:3];
  integer i;
  for i := 3 step 1 until 4 do
    if i < 0 then stop
    else
      show(a[i])
end
