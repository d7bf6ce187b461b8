//! What only ALGOL W has.

translations! { AlgolW;
    result_that_may_stay_unset_starts_at_zero: "
        begin integer n;
          procedure maybe (logical value wanted; integer result x); if wanted then x := 1;
          maybe(false, n); write(n)
        end.",
    a_jump_out_skips_the_copy_back: "
        begin integer n;
          procedure try (integer result x); begin x := 1; if x > 0 then goto out end;
          try(n);
        out: write(n)
        end.",
    block_argument_that_assigns_a_field_goes_first: "
        begin integer a, b, c, d;
          procedure show (integer value x); begin d := d + 1; write(a + b + c + d + x) end;
          read(a, b, c);
          show(begin a := 2; 3 end)
        end.",
    variable_assigned_inside_its_own_first_value: "
        begin integer n, x; read(n);
          x := n + (if n > 0 then 1 else begin x := 4; write(x); 2 end);
          write(x)
        end.",
    input_into_a_substring: "
        begin string(8) s;
          readcard(s(2|3)); write(s)
        end.",
    reference_by_name_with_other_classes: "
        begin record a (integer x); record b (integer y); reference(a) r;
          procedure make (reference(a, b) n); n := a(5);
          make(r); write(x(r))
        end.",
    computed_bounds_may_not_be_reversed: "
        begin integer n; read(n);
          begin integer array v (1::n); v(1) := 1; write(v(1)) end
        end.",
    store_to_an_expression_is_ignored: "
        begin procedure clear (integer x); x := 0;
          clear(1)
        end.",
}
