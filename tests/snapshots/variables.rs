//! The rungs for variables.

translations! { Algol60;
    declared_where_first_assigned: "
        begin integer n, t; real x;
          ininteger(0, n);
          if n > 0 then x := 1 else x := -1;
          if n > 9 then begin t := n * n; outinteger(1, t) end;
          outreal(1, x)
        end",
    few_captures_are_parameters: "
        begin integer total, stride;
          procedure advance; total := total + stride;
          ininteger(0, stride); advance; outinteger(1, total)
        end",
    a_shared_counter_becomes_local: "
        begin integer i;
          procedure dots; for i := 1 step 1 until 3 do outstring(1, \".\");
          dots; for i := 1, 2 do outinteger(1, i)
        end",
    a_counter_that_carries_a_value_stays_shared: "
        begin integer i;
          procedure dots; for i := 1 step 1 until 3 do outstring(1, \".\");
          for i := 1 step 1 until 9 do dots
        end",
    read_before_it_is_set_is_no_constant: "
        begin integer n, m;
          outinteger(1, n); n := 5; m := 6; outinteger(1, n + m)
        end",
    a_field_that_is_also_passed_leaves_the_struct: "
        begin integer a, b, c, d, e;
          procedure mix(x); integer x; begin a := a + b; b := c; c := d; d := a; x := 1 end;
          procedure show; outinteger(1, a + b + c + d + e);
          mix(e); show
        end",
}
