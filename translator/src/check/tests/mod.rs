//! What the tests of every checker share.

mod detection;
mod outline;
mod well_typed;

use super::front_end;
use crate::ir::Program;
use crate::{Dialect, Source};

/// The IR of a program that must be accepted.
pub fn program(text: &str, dialect: Dialect) -> Program {
    let source = Source::new("test", text.as_bytes());
    let (program, _) = front_end(&source, Some(dialect)).unwrap_or_else(|errors| {
        let errors: Vec<_> = errors.iter().map(|e| e.render(&source, false)).collect();
        panic!("{}", errors.join("\n"))
    });
    well_typed::assert_well_typed(&program);
    program
}

/// Checks that the outline of `program` has each of `parts`.
#[track_caller]
pub fn assert_has(program: &Program, parts: &[&str]) {
    let outline = outline::outline(program);
    for part in parts {
        assert!(outline.contains(part), "no `{part}` in\n{outline}");
    }
}
