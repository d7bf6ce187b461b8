{ A pointer is followed before an index can change it. }
program first(output);
type row = array [1..2] of integer;
var now, old: ^row;

function renew: integer;
begin old := now; new(now); now^[1] := 0; renew := 1 end;

procedure put(var cell: integer);
begin cell := 9 end;

begin
  new(now);
  now^[renew] := 7;
  write(old^[1]:2, now^[1]:2);
  now^[1] := 8;
  write(now^[renew]:2);
  put(now^[renew]);
  writeln(old^[1]:2, now^[1]:2)
end.
