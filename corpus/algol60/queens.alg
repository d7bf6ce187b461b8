comment Counts the ways to place queens on a board so that none attacks another;
begin
  integer size, solutions, i;
  Boolean array column[1:8];  comment Whether each is taken;
  Boolean array rising[2:16], falling[-7:7];

  procedure mark(row, col, taken);
    value row, col, taken; integer row, col; Boolean taken;
    column[col] := rising[row + col] := falling[row - col] := taken;

  procedure place(row); value row; integer row;
  begin integer col;
    if row > size then solutions := solutions + 1
    else
      for col := 1 step 1 until size do
        if !(column[col] | rising[row + col] | falling[row - col]) then
        begin
          mark(row, col, true);
          place(row + 1);
          mark(row, col, false)
        end
  end;

  procedure rule;
    for i := 1 step 1 until size do outstring(1, "-");

  size := 8;  comment As in chess;
  place(1);
  rule;
  outinteger(1, solutions)
end
