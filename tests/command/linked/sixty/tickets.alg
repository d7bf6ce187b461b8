integer procedure ticket;
begin own integer last;
  ticket := last := last + 1
end;

procedure demand(holds, fails); value holds; Boolean holds; label fails;
  if not holds then goto fails;

integer procedure element(a, i); value i; integer array a; integer i;
begin
  element := a[i]
end;
