comment A fault in an inner condition names that condition's line;
begin
  integer array a[1:2];
  integer i;
  ininteger(0, i);
  if i > 0 then
  begin
    if a[i] > 0 then outstring(1, "positive")
  end
end
