//! The rungs for name parameters and arrays.

translations! { Algol60;
    name_changed_by_the_callee_is_a_closure: "
        begin integer n;
          procedure show(x); integer x; begin n := n + 1; outinteger(1, x) end;
          show(2 * n)
        end",
    faulting_argument_is_a_value_if_used_first: "
        begin integer array a[1:2];
          procedure show(x); integer x; begin outinteger(1, x); outstring(1, \"!\") end;
          show(a[1])
        end",
    one_variable_for_two_parameters_is_a_cell: "
        begin integer n;
          procedure copy(x, y); integer x, y; begin x := 1; y := x + 1 end;
          copy(n, n); outinteger(1, n)
        end",
    one_element_is_a_mutable_reference: "
        begin integer array a[1:2];
          procedure bump(x); integer x; x := x + 1;
          bump(a[2]); outinteger(1, a[2])
        end",
    argument_is_evaluated_before_an_earlier_borrow: "
        begin integer array a[1:2];
          procedure put(v, x); value x; integer array v; integer x; v[1] := x;
          put(a, a[2])
        end",
    value_array_that_is_only_read_is_borrowed: "
        begin array a[1:2];
          real procedure first(v); value v; array v; first := v[1];
          outreal(1, first(a))
        end",
    assigning_in_a_procedure_that_is_never_called: "
        begin integer n;
          procedure outer(x); integer x;
          begin procedure unused; x := 0; outinteger(1, x) end;
          outer(n)
        end",
}
