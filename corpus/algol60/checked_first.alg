comment The first subscript faults before the second can print;
begin
  integer array a[1:2, 1:2];
  integer i;
  integer procedure column;
  begin outstring(1, "column "); column := 1 end;
  integer procedure row;
  begin a[1, 1] := 5; row := 1 end;

  outinteger(1, a[row, column]);
  for i := 2, 3 do outinteger(1, a[i, column])
end
