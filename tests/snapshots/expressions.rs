//! Operators and literals.

translations! { Algol60;
    and_skips_only_what_cannot_show: "
        begin integer i; integer array a[1:2];
          ininteger(0, i);
          if i >= 1 & i <= 2 then outstring(1, \"in\");
          if i > 0 & a[i] = 0 then outstring(1, \"zero\")
        end",
    negating_a_real_comparison_keeps_its_meaning_for_nan: "
        begin real x;
          inreal(0, x);
          if x < 1 then goto small;
          outstring(1, \"not small\");
        small:
        end",
    parentheses_that_matter: "
        begin real x, y;
          inreal(0, x); inreal(0, y);
          outreal(1, -x * y - (x - y) / (x * y) + (-x ^ 2) + ((y)) * 1#-3)
        end",
}
