{ Each index is checked before a later function can print. }
program checked(output);
type grid = array [1..2, 1..2] of integer;
var plain: grid; held: ^grid; i: integer;

function one: integer;
begin write('one '); one := 1 end;

begin
  new(held);
  for i := 2 to 3 do
  begin
    held^[i, one] := one;
    plain[i, one] := held^[i, 1] + one;
    writeln(plain[i, 1]:1)
  end
end.
