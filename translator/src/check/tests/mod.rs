mod errors;
mod inference;
mod lowering;
mod outline;
mod well_typed;

use super::front_end;
use crate::Source;
use crate::ir::Program;

/// The IR of a program that must be accepted.
fn program(text: &str) -> Program {
    let source = Source::new("test.alg", text.as_bytes());
    let (program, _) = front_end(&source, None).unwrap_or_else(|errors| {
        let errors: Vec<_> = errors.iter().map(|e| e.render(&source, false)).collect();
        panic!("{}", errors.join("\n"))
    });
    well_typed::assert_well_typed(&program);
    program
}

/// Checks that the outline of `text`'s IR has each of `parts`.
#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    let outline = outline::outline(&program(text));
    for part in parts {
        assert!(outline.contains(part), "no `{part}` in\n{outline}");
    }
}
