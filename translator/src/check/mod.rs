//! Names and types: a syntax tree to the IR.
//!
//! [`resolve`] binds each name to a symbol and lists the uses. From that list, [`infer`] works out
//! what ALGOL 60 leaves unsaid. [`lower`] then checks the types and writes the IR, in one walk.

mod environment;
mod infer;
mod lower;
mod resolve;
mod symbols;
#[cfg(test)]
mod tests;
mod undeclared;

use crate::{Diagnostic, Dialect, Severity, Source, ir, syntax};

/// More than this many diagnostics say only that the file is not ALGOL.
const MOST_DIAGNOSTICS: usize = 100;

/// Parses and checks `source`, giving the program and its warnings, or every diagnostic.
pub(crate) fn front_end(
    source: &Source,
    dialect: Option<Dialect>,
) -> Result<(ir::Program, Vec<Diagnostic>), Vec<Diagnostic>> {
    let environment = match dialect {
        None | Some(Dialect::Algol60) => environment::MODIFIED_REPORT,
    };
    let (unit, mut diagnostics) = syntax::parse(source);
    // A tree with holes in it would only add errors that are not the program's.
    if diagnostics.iter().any(is_error) {
        return Err(in_order(diagnostics));
    }
    let mut names = resolve::resolve(&unit, environment, &mut diagnostics);
    let inferred = infer::infer(&mut names, unit.kind, &mut diagnostics);
    let program = lower::lower(&unit, &names, &inferred, &mut diagnostics);
    if diagnostics.iter().any(is_error) {
        Err(in_order(diagnostics))
    } else {
        Ok((program, in_order(diagnostics)))
    }
}

fn is_error(diagnostic: &Diagnostic) -> bool {
    diagnostic.severity == Severity::Error
}

/// Sorts by place, and drops repeats: a switch's entries are checked at each jump through it.
fn in_order(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    diagnostics.sort_by(|a, b| (a.span, &a.message).cmp(&(b.span, &b.message)));
    diagnostics.dedup_by(|a, b| a.span == b.span && a.message == b.message);
    let (mut errors, mut warnings) = (0, 0);
    diagnostics.retain(|diagnostic| {
        let count = if is_error(diagnostic) {
            &mut errors
        } else {
            &mut warnings
        };
        *count += 1;
        *count <= MOST_DIAGNOSTICS
    });
    diagnostics
}
