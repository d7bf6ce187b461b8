//! The rungs for `goto`.

translations! { Algol60;
    to_the_end_of_a_loop_is_continue: "
        begin integer i, j;
          for i := 1 step 1 until 3 do
          begin
            for j := 1 step 1 until 3 do if j > i then goto next row else outinteger(1, j);
            outstring(1, \"full\");
          next row:
          end
        end",
    to_the_end_of_a_function_is_return: "
        begin
          integer procedure root(n); value n; integer n;
          begin integer i;
            for i := 0 step 1 until n do if i * i >= n then begin root := i; goto out end;
            root := -1;
          out:
          end;
          outinteger(1, root(9))
        end",
    only_crossed_procedures_return_a_result: "
        begin
          procedure check(n); value n; integer n; if n < 0 then goto bad;
          procedure show(n); value n; integer n; outinteger(1, n);
          procedure both(n); value n; integer n; begin check(n); show(n) end;
          both(1); stop;
        bad: outstring(1, \"bad\")
        end",
    out_of_an_argument: "
        begin
          integer procedure escape; goto out;
          procedure show(x); integer x; outinteger(1, x);
          show(escape + 1); outstring(1, \"never\");
        out:
        end",
}
