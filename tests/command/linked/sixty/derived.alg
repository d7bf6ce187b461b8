comment Calls the procedures of two other files;
integer procedure ticket of twice(f); integer procedure f;
begin
  integer procedure ticket; code;
  ticket of twice := twice(f, ticket)
end;
