//! What rustc shows for ALGOL that is refused. `TRYBUILD=overwrite` rewrites the expected text.

#[test]
fn errors_point_at_their_cause() {
    trybuild::TestCases::new().compile_fail("tests/errors/*.rs");
}
