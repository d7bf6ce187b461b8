use super::around;
use crate::check::front_end;
use crate::{Diagnostic, Dialect, Source};

#[track_caller]
pub fn assert_each_refused(dialect: Dialect, cases: &[(&str, &str)]) {
    for (body, message) in cases {
        let source = Source::new("test.alw", around(body).as_bytes());
        let errors = front_end(&source, Some(dialect)).expect_err(body);
        let messages: Vec<_> = errors.iter().map(Diagnostic::message).collect();
        assert_eq!(messages, [*message], "{body}");
    }
}

#[test]
#[rustfmt::skip]
fn names() {
    assert_each_refused(Dialect::AlgolW, &[
        ("u := 1; u := 2", "`u` is not declared"),
        ("integer u; U: u := 1", "`u` is declared twice"),
        ("integer u; real array c(1::u);", "array bounds cannot use `u`, which is declared in the same block"),
        ("reference(i) u; u := null", "`i` is not a record class"),
        ("while p do begin l: end; goto l", "`l` is not declared"),
        ("goto i", "`i` is not a label"),
        ("for k := 1 do k := 2", "cannot assign to `k`"),
        ("sqrt := 3", "cannot assign to `sqrt`"),
        ("i := a(1)", "`a` takes 2 subscripts"),
    ]);
}

#[test]
#[rustfmt::skip]
fn types() {
    assert_each_refused(Dialect::AlgolW, &[
        ("i := i / 2", "expected an integer, found a long real"),
        ("s := t", "expected a string(3), found a string(5)"),
        ("s := s(0|4)", "a string(3) has no substring of 4 characters"),
        ("n := f", "expected a reference(Node), found a reference(Leaf)"),
        ("i := key(f)", "expected a reference that can be to `Node`, found a reference(Leaf)"),
        ("n := Node(1)", "`Node` has 2 fields"),
        ("p := z < z", "`<` does not apply to a complex and a complex"),
        ("i := if p then 1 else q", "the arms of this choice differ in type"),
        ("i := 2147483648", "this integer does not fit in 32 bits"),
        ("i = 1", "a comparison is not a statement"),
        ("sqrt(x)", "expected a statement, found a real"),
        ("read(n)", "expected a variable that can be read, or a statement, found a reference(Node)"),
        ("writecard(1)", "expected a string or a statement, found an integer"),
    ]);
}

#[test]
#[rustfmt::skip]
fn procedures() {
    assert_each_refused(Dialect::AlgolW, &[
        ("integer procedure g; i := 1;", "expected an integer, found a statement"),
        ("integer procedure g; begin 1; end;", "a `;` cannot follow the value of a block"),
        ("procedure g(real u); ; g(i)", "expected a real, found an integer"),
        ("procedure g(real result u); ; g(1.0)", "a result parameter needs a variable"),
        ("procedure g(real result u); ; g(i)", "expected a variable that can hold a real, found an integer"),
        ("procedure g(integer array c(*)); ; g(a)",
            "expected an integer array of 1 dimension, found an integer array of 2 dimensions"),
        ("procedure g(procedure h(real value u)); ; procedure k(real v); ; g(k)",
            "the parameters of `k` are not those of the formal procedure"),
        ("procedure g(logical procedure h); ; g(sqrt)", "expected a logical procedure, found a real procedure"),
    ]);
}

#[test]
#[rustfmt::skip]
fn what_only_awe_allows() {
    assert_each_refused(Dialect::Mts, &[
        ("p := p < q", "`<` does not apply to a logical and a logical"),
        ("write(n)", "expected a value that can be written, found a reference(Node)"),
        ("sqrterr := null", "`sqrterr` is not declared"),
    ]);
}

#[test]
fn a_misspelling_gets_a_suggestion() {
    let source = Source::new("test.alw", b"wirteon(1).");
    let errors = front_end(&source, Some(Dialect::AlgolW)).unwrap_err();
    assert!(
        errors[0]
            .render(&source, false)
            .contains("did you mean `writeon`?")
    );
}
