begin
  integer procedure ticket; code;
  procedure demand(holds, fails); value holds; Boolean holds; label fails; code;
  integer n;
again:
  n := ticket;
  outinteger(1, n);
  demand(n = 3, again)
end
