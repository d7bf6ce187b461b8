comment A stack machine whose every instruction jumps through one switch;
begin
  integer array text[1:9], stack[1:4];
  integer pc, top, op;
  switch instruction := one, add, double, copy, negate, show, halt;

  for op := 1, 3, 4, 4, 2, 2, 5, 6, 7 do begin pc := pc + 1; text[pc] := op end;
  pc := 1; goto instruction[text[pc]];
one: top := top + 1; stack[top] := 1;
  pc := pc + 1; goto instruction[text[pc]];
add: top := top - 1; stack[top] := stack[top] + stack[top + 1];
  pc := pc + 1; goto instruction[text[pc]];
double: stack[top] := 2 * stack[top];
  pc := pc + 1; goto instruction[text[pc]];
copy: top := top + 1; stack[top] := stack[top - 1];
  pc := pc + 1; goto instruction[text[pc]];
negate: stack[top] := -stack[top];
  pc := pc + 1; goto instruction[text[pc]];
show: outinteger(1, stack[top]);
  pc := pc + 1; goto instruction[text[pc]];
halt:
end
