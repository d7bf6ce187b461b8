//! The rungs for `for` statements.

translations! { Algol60;
    limit_less_one_is_an_open_range: "
        begin integer i, n, s;
          ininteger(0, n);
          for i := 0 step 1 until n - 1 do s := s + i;
          outinteger(1, s)
        end",
    variable_read_afterwards_needs_while: "
        begin integer i;
          for i := 1 step 1 until 3 do outstring(1, \".\");
          outinteger(1, i)
        end",
    dummy_variable_leaves_a_plain_while: "
        begin integer dummy, n;
          ininteger(0, n);
          for dummy := 0 while n > 0 do n := n % 2
        end",
    step_of_unknown_sign: "
        begin integer i, d;
          ininteger(0, d);
          for i := 1 step d until 5 do outinteger(1, i)
        end",
}
