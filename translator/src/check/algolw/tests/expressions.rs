use super::{assert_each_becomes, assert_has};

#[test]
fn operators_bind_as_the_description_says() {
    assert_each_becomes(&[
        ("i := -i * j + 1", "Add(Negate(Multiply(i, j)), 1)"),
        ("y := 2 ** 3 ** -2", "power(power(2.0, 3), Negate(2))"),
        ("i := abs i rem 2", "Remainder(iabs(i), 2)"),
        (
            "p := not i < j and p or q",
            "If(If(Not(Less(i, j)), p, false), true, q)",
        ),
        ("b := b or b and #F shl 2", "Or(b, And(b, shl(15, 2)))"),
    ]);
}

#[test]
fn numbers_take_the_types_of_the_tables() {
    assert_each_becomes(&[
        ("x := x + y", "x := Add(x, Real(y))"),
        ("x := x * 2", "x := Real(Multiply(LongReal(x), 2.0))"),
        ("y := i / j", "y := divide(LongReal(i), LongReal(j))"),
        ("x := x / 2", "x := Divide(x, 2.0)"),
        ("z := 1 + 2I", "z := Add(Complex(1.0), imag(2.0))"),
        ("x := if p then 1 else x", "x := If(p, 1.0, x)"),
    ]);
}

#[test]
fn naming_an_exception_anywhere_brings_in_its_routines() {
    assert_has("i := i div j + 1", &["Add(Divide(i, j), 1)"]);
    assert_has(
        "i := i div j + i div 2; intdivzero := null",
        &["Add(div(i, j), Divide(i, 2))"],
    );
    assert_has("i := -i + 1; intovfl := null", &["add(negate(i), 1)"]);
    assert_has(
        "x := x + 1; xcplimit(ovfl) := 1",
        &["in_range(Add(x, 1.0))", "ovfl.xcplimit := 1"],
    );
}

#[test]
fn names_are_blind_to_case_and_hide_predeclared_ones() {
    assert_has("integer Code; CODE := I", &["Code := i"]);
}

#[test]
fn strings_grow_but_literals_need_no_conversion() {
    assert_each_becomes(&[
        ("t := s", "t := Text(5)(s)"),
        ("t := \"\"", "t := \" \""),
        ("t(1|3) := s", "t[1..] := s"),
        ("p := s < t", "Less(s, t)"),
    ]);
}

#[test]
fn records() {
    assert_each_becomes(&[
        ("n := Node(, null)", "n := new Node(_, null)"),
        ("n := Node", "n := new Node(_, _)"),
        ("key(next(n)) := key(e)", "n.next.key := e.key"),
        (
            "p := e is Leaf and null = null",
            "If(e is Leaf, Equal(null, null), false)",
        ),
        ("e := if p then n else f", "e := If(p, Reference("),
    ]);
}

#[test]
fn block_and_case_expressions() {
    assert_each_becomes(&[
        (
            "i := begin integer k; k := 1; k end",
            "i := begin Local k: Integer; {k := 1} end => k",
        ),
        (
            "x := case i of (1, 2.5)",
            "Case(i, 1.0, 2.5, case_out_of_range(i))",
        ),
        ("i := case i + 1 of (1)", "Case(Add(i, 1), 1, fail("),
    ]);
}
