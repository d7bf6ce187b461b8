comment Jumps out of procedures;
begin
  real procedure reciprocal(x, singular); value x; real x; label singular;
  begin
    if x = 0 then goto singular;
    reciprocal := 1 / x
  end;

  comment The jump from the deepest call lands in the one that was two above it;
  procedure descend(depth, parent, grandparent);
    value depth; integer depth; label parent, grandparent;
  begin
    if depth = 0 then goto grandparent;
    descend(depth - 1, here, parent);
    outstring(1, "returned ");
  here:
    outinteger(1, depth)
  end;

  procedure give up; goto finish;

  integer i;
  for i := 2, 0, 4 do
  begin
    outreal(1, reciprocal(i, skip));
  skip:
  end;
  descend(3, finish, finish);
  give up;
  outstring(1, "wrong ");
finish:
  outstring(1, "done")
end
