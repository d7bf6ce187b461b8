use super::{around, assert_each_becomes, assert_has};
use crate::check::tests::program;
use crate::{Dialect, UnitKind};

#[test]
fn a_result_is_assigned_inside_what_holds_statements() {
    assert_each_becomes(&[
        (
            "real procedure g; if p then 1 else 2;",
            "{g := If(p, 1.0, 2.0)}",
        ),
        (
            "integer procedure g; if p then 1 else begin i := 1; i end;",
            "{if p {g := 1} {i := 1; g := i}}",
        ),
    ]);
}

#[test]
fn result_parameters_are_mirrored() {
    assert_has(
        "integer procedure g(integer value result u; real result v); begin v := u; l: u end; i := g(j, x)",
        &[
            "g(Name u: Integer, Name v: Real) begin Mirror u: Integer; Mirror v: Real;",
            "{u := u; v := Real(u); l:; g := u; u := u; v := v}",
            "g(&mut j, &mut x)",
        ],
    );
}

#[test]
fn bounds_see_a_mirror_after_it_is_filled() {
    assert_has(
        "procedure g(integer value result u); begin real array c(1::u); end;",
        &["{u := u; begin Local c"],
    );
}

#[test]
fn a_result_of_another_type_goes_through_a_temporary() {
    assert_has(
        "logical procedure g(integer result u); true; p := g(x)",
        &["{g result := g(&mut u); x := Real(u)} end => g result"],
    );
}

#[test]
fn names_and_subarrays() {
    assert_has(
        "procedure g(integer u, v, w; integer array c(*)); ; for k := 1 do g(k, (i), key(n), a(*, 2))",
        &["g(&k, &i, &mut n.key, a[_, 2])"],
    );
}

#[test]
fn statements_and_expressions_are_given_for_procedures() {
    assert_has(
        "procedure g(procedure h); h; procedure k(real procedure h); x := h; g(i := 1); g(); g(write()); k(i + 1)",
        &[
            "g(<begin {i := 1} end>)",
            "g(<begin {} end>)",
            "g(<begin {write()} end>)",
            "k(<Real(Add(i, 1))>)",
        ],
    );
}

#[test]
fn a_formal_without_a_list_has_a_signature_for_each_kind_of_call() {
    assert_has(
        "procedure early; g(sqrt);
         procedure g(real procedure h); k(h);
         procedure k(real procedure m); x := m(i) + m(j) + m(x) + m(i, null);",
        &[
            "Value h: <(Name x: Integer) Real | (Name x: Real) Real | (Name x: Integer) Real>",
            "g(<sqrt(Real(x)) | sqrt(x) | fail(",
        ],
    );
}

#[test]
fn only_formals_that_meet_share_an_interface() {
    let body = "procedure g(procedure h(integer value u)); k(h);
        procedure k(procedure m(integer value v)); m(1);
        procedure apart(procedure o(integer value w)); o(1);";
    assert_eq!(program(&around(body), Dialect::AlgolW).interfaces.len(), 2);
}

#[test]
fn a_formal_can_be_given_to_itself() {
    assert_has("procedure g(procedure h); h(h); g(g)", &["g(<g(x)>)"]);
}

#[test]
fn a_procedure_alone_is_a_library() {
    let library = program(
        "real procedure erf(real value x); fortran \"ERF\".",
        Dialect::AlgolW,
    );
    assert_eq!(library.kind, UnitKind::Library);
    let (_, erf) = library.procedures.iter().last().unwrap();
    assert!(erf.external && erf.doc[0].contains("`ERF`") && erf.body.body[0].ends_program());
}
