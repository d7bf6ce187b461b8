comment The first subscript faults before the second can print;
begin
  integer array a[1:2, 1:2];
  integer i;
  integer procedure column;
  begin outstring(1, "column "); column := 1 end;

  for i := 2, 3 do outinteger(1, a[i, column])
end
