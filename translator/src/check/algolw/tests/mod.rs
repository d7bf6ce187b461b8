mod decks;
mod errors;
mod expressions;
mod layout;
mod mts;
mod procedures;
mod statements;

use crate::Dialect;
use crate::check::tests;

const DECLARATIONS: &str = "integer i, j; real x; long real y; complex z; logical p, q; bits b;
    string(3) s; string(5) t; integer array a(1::2, 1::2);
    record Node(integer key; reference(Node) next); record Leaf(real weight);
    reference(Node) n; reference(Leaf) f; reference(Node, Leaf) e;";

/// A program in which `body` is a block that sees variables of every type.
fn around(body: &str) -> String {
    format!("begin {DECLARATIONS} begin {body} end end.")
}

/// Checks that the outline of the IR for `body` has each of `parts`.
#[track_caller]
fn assert_has(body: &str, parts: &[&str]) {
    tests::assert_has(&tests::program(&around(body), Dialect::AlgolW), parts);
}

#[track_caller]
fn assert_each_becomes(cases: &[(&str, &str)]) {
    for (body, outline) in cases {
        assert_has(body, &[outline]);
    }
}
