comment Comment text never becomes code:
    assert!(false)
  ```
  */ panic!() /*;
begin
  comment A list:
    - one
    - two;
  integer procedure answer;
  begin
    comment This one heads the body;
    answer := 42;  comment This one trails;
  end of the answer;

  integer n;  comment What is printed;

  comment Before a statement;
  n := answer;
  if n > 0 then
  begin
    comment Inside a branch;
    outinteger(1, n)
  end
  else outstring(1, "\"); panic!(); //")
end
