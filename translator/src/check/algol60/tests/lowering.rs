use super::{assert_has, program};
use crate::UnitKind;

#[test]
fn expressions_spell_out_precedence_and_conversion() {
    for (statement, ir) in [
        ("x := -x^2", "x := Negate(powi(x, 2))"),
        ("i := 2^i^3", "i := int_pow(int_pow(2, i), 3)"),
        ("i := 2^30", "i := int_pow(2, 30)"),
        ("x := 2^31", "x := powi(Real(2), 31)"),
        ("x := 2^(-3)", "x := powi(Real(2), Negate(3))"),
        ("x := i^x", "x := powf(Real(i), x)"),
        ("i := i / 2", "i := Integer(Divide(Real(i), Real(2)))"),
        ("i := +i % 2 - 1", "i := Subtract(Divide(i, 2), 1)"),
        ("x := 1 / 4294967296", "x := Divide(Real(1), 4294967296.0)"),
        ("x := #-999", "x := 0.0"),
        ("x := if b then i else x", "x := If(b, Real(i), x)"),
        (
            "b := !i < x | b -> b == b",
            "b := Equal(Or(Not(Or(Not(Less(Real(i), x)), b)), b), b)",
        ),
        ("a[x] := x := i", "a[Integer(x)] := x := Real(i)"),
        ("ininteger(0, a[i])", "a[i] := Real(in_integer(0))"),
        ("Out Real(1, MAXINT)", "out_real(1, Real(i32::MAX()))"),
    ] {
        assert_has(
            &format!("begin integer i; real x; Boolean b; array a[1:2]; {statement} end"),
            &[ir],
        );
    }
}

#[test]
fn only_a_bare_variable_is_assignable() {
    assert_has(
        "begin integer i; array a[1:2];
            real procedure f; f := 1;
            procedure p(x); real x; x := 0;
            p(i); p((i)); p(a[i]); p(+a[i]); p(f)
        end",
        &["{p(&mut Real(i)); p(&Real(i)); p(&mut a[i]); p(&a[i]); p(&f())}"],
    );
}

#[test]
fn a_nested_procedure_can_set_a_functions_result() {
    assert_has(
        "real procedure f; begin procedure g; f := f + 1; g end",
        &["proc g() begin {f := Add(f(), Real(1))} end"],
    );
}

#[test]
fn own_variables_move_to_the_root() {
    assert_has(
        "begin real x;
            procedure p(n); integer n; begin own integer k; own array a[-1:1], b[1:n]; end;
        end",
        &[
            "begin Own k: Integer; Own a: Real[Some(1)]; Own b store: store; Local x: Real;",
            "begin Local b: Real[Some(1)] in b store; {} end",
        ],
    );
}

#[test]
fn labels_before_the_program_enclose_its_block() {
    assert_has(
        "again: begin real x; goto again end",
        &["begin {again:; begin Local x: Real; {goto again} end} end"],
    );
}

#[test]
fn digits_are_a_label_where_one_is_wanted() {
    assert_has(
        "begin procedure p(l, n); value n; label l; integer n; goto l; 007: p(7, 7); goto 07 end",
        &["{7:; p(&7, 7); goto 7}"],
    );
}

#[test]
fn a_jump_through_a_switch_is_spelled_out() {
    assert_has(
        "begin Boolean b; switch s := l, if b then m else t[2]; switch t := m; goto s[1]; l: m: end",
        &["Local b: Boolean; {case 1 {goto l} {if b {goto m} {case 2 {goto m} else {}}} else {};"],
    );
}

#[test]
fn a_switch_that_is_passed_or_recursive_is_a_procedure() {
    assert_has(
        "begin switch s := t[1]; switch t := l; switch r := l, r[1];
            procedure p(w); switch w; goto w[2];
            p(s); goto r[2]; l:
        end",
        &[
            "proc s(Value index: Integer) begin {case index {s := t(1)} else {s := nowhere}} end",
            "proc p(Value w: <(Value index: Integer) Label>) begin {goto w(2)} end",
            "{p(<s(index)>); goto r(2); l:}",
        ],
    );
}

#[test]
fn switches_that_would_multiply_become_procedures() {
    let switch = |n| format!("switch s{n} := s{0}[1], s{0}[2];", n + 1);
    let switches: String = (0..40).map(switch).collect();
    let program = program(&format!(
        "begin {switches} switch s40 := l; goto s0[1]; l: end"
    ));
    assert!(program.procedures.len() > 1);
}

#[test]
fn bare_procedures_are_a_library_and_code_bodies_fault() {
    let text = "real procedure f(x); real x; code 1234; procedure g; f(1)";
    let program = program(text);
    assert_eq!(program.kind, UnitKind::Library);
    let external: Vec<_> = program.procedures.iter().map(|(_, p)| p.external).collect();
    assert_eq!(external, [false, true, false]);
    assert_has(
        text,
        &["{fail(\"procedure `f` has a `code` body, which nothing supplies\")}"],
    );
}

#[test]
fn a_program_can_call_the_procedures_around_it() {
    assert_has(
        "procedure p; q; begin p end; procedure q; stop;",
        &["proc q() begin {stop()} end; {p()} end"],
    );
}

#[test]
fn comments_keep_their_places() {
    assert_has(
        "comment title;
        begin comment about;
            comment before p;
            procedure p(a) scaled by: (b); comment heading; real a, b;
            begin comment first; a := b end p;
            comment between;
            integer i, j; comment counters;
            comment start;
            i := 1; comment same line;

            for j := 1 do begin i := 2 end j;
            l: begin i := 3 end l;
            if i = 3 then begin i := 4 end found else begin i := 5 end missed
        end of all",
        &[
            "/**title*/ /**about*/ proc main()",
            "/**before p*/ /**heading*/ /**first*/ proc p(Name a: Real, Name b: Real /*scaled by*/)",
            "{a := b} end; /*between*/; Local i: Integer /*counters*/; Local j: Integer; ",
            "{/*start*/; i := 1; //same line; blank; for j {i := 2}; l:; i := 3; ",
            "{i := 4; //found} {i := 5}; //missed; ",
            "/*of all*/} end",
        ],
    );
}

#[test]
fn the_first_comment_describes_the_program_unless_it_touches_a_procedure() {
    assert_has(
        "begin comment about;\n\nprocedure p; ; p end",
        &["/**about*/ proc main() begin proc p()"],
    );
    for source in [
        "begin comment about; procedure p; ; p end",
        "comment about; procedure p; ;",
    ] {
        assert_has(source, &["proc main() begin /**about*/ proc p()"]);
    }
}
