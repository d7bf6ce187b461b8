comment The subscript faults before the right side can jump away;
begin
  integer array a[1:2];
  integer i;
  integer procedure next;
  begin
    if i > 2 then goto done;
    next := i
  end;

  for i := 1, 2, 3 do
  begin
    outinteger(1, i);
    a[i] := next
  end;
done:
  outinteger(1, a[2])
end
