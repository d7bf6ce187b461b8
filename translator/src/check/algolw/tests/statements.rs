use super::{around, assert_each_becomes, assert_has};
use crate::Dialect;
use crate::check::tests;

#[test]
fn control_structures() {
    assert_each_becomes(&[
        (
            "for i := i until 3 do j := i",
            "begin Local i: Integer; {for i {j := i}} end",
        ),
        ("while p do begin l: goto l end", "while p {l:; goto l}"),
        (
            "case i of begin p := q; end",
            "case i {p := q} {} else {case_out_of_range(i)}",
        ),
        ("assert p", "assert(p)"),
    ]);
}

#[test]
fn multiple_assignment() {
    assert_each_becomes(&[
        ("n := next(n) := Node", "n := n.next := new"),
        ("x := i := 0", "{i := 0; x := 0.0}"),
        (
            "e := next(e) := n",
            "{value := n; e.next := value; e := Reference(",
        ),
    ]);
}

#[test]
fn a_place_is_found_after_those_to_its_right_are_assigned() {
    assert_each_becomes(&[
        ("next(n) := n := null", "{n := null; n.next := null}"),
        ("a(i, 1) := i := 2", "{i := 2; a[i, 1] := 2}"),
        ("a(i, 1) := j := 2", "a[i, 1] := j := 2"),
    ]);
}

#[test]
fn a_for_list_is_evaluated_first_only_where_that_shows() {
    let evaluates_first = |body, dialect| {
        let program = tests::program(&around(body), dialect);
        program.variables.iter().any(|(_, it)| it.name == "element")
    };
    let changing = "for k := i, j do j := k";
    assert!(evaluates_first(changing, Dialect::AlgolW));
    assert!(!evaluates_first(changing, Dialect::Mts));
    assert!(!evaluates_first("for k := i, j do x := k", Dialect::AlgolW));
}

#[test]
fn a_write_list_is_a_chain() {
    assert_each_becomes(&[
        (
            "write(i_w := 1, i, \"x\")",
            ".item(.item(.i_w(write(), 1), i), \"x\")",
        ),
        (
            "writeon(iocontrol(3), s)",
            ".item(.iocontrol(write_on(), 3), s)",
        ),
        ("write()", "{write()}"),
        (
            "write(i, j := 1, j)",
            "{.item(write(), i); j := 1; .item(write_on(), j)}",
        ),
    ]);
}

#[test]
fn statements_in_a_write_list_leave_the_editing_variables_as_they_were() {
    assert_has(
        "procedure narrow; i_w := 1; write(narrow, i)",
        &["{saved i_w := i_w; write(); narrow(); .item(write_on(), i); i_w := saved i_w}"],
    );
}

#[test]
fn reading_is_assignment() {
    assert_each_becomes(&[
        (
            "read(i, s(0|1))",
            "{next_card(); i := read_integer(); s[0..] := read_text()}",
        ),
        (
            "readon(y); readcard(t)",
            "{y := read_real(); t := read_card()}",
        ),
    ]);
}

#[test]
fn mts_has_its_own_runtime_and_repairs_slips() {
    let program = tests::program(&around("i = begin j := 1; j; end; write(y)"), Dialect::Mts);
    tests::assert_has(
        &program,
        &[
            "i := begin {j := 1} end => j",
            ".long_item(mts::write(), y)",
        ],
    );
}
