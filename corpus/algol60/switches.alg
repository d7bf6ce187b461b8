begin
  integer state;
  Boolean is late;
  switch greeting := morning, if is late then night else evening, finish;

  procedure choose(s, n); value n; switch s; integer n;
    goto s[n];

next:
  state := state + 1;
  if state = 3 then begin is late := true; choose(greeting, 2) end;
  goto greeting[if state > 3 then 3 else state];
morning:
  outstring(1, "morning "); goto next;
evening:
  outstring(1, "evening "); goto next;
night:
  outstring(1, "night "); goto next;
finish:
end
