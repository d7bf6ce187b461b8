begin
  comment Every left part is found before any is assigned, a name parameter included;
  integer i;
  integer array a[1:3];

  procedure name last(x); integer x; i := x := 2;
  procedure name first(x); integer x; x := i := 3;

  i := 1;
  name last(a[i]);
  name first(a[i]);
  for i := 1, 2, 3 do outinteger(1, a[i])
end
