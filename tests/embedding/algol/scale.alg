begin
    integer i;
    for i := 1 step 1 until 3 do
        a[i] := a[i] × factor
end
