//! Names and types: a syntax tree to the IR.
//!
//! Each language has its own checker. [`detect`] chooses one where the caller has not.

mod algol60;
mod algolw;
mod build;
mod detect;
mod link;
#[cfg(test)]
mod tests;
mod wording;

pub(crate) use detect::candidates;

use crate::syntax::algolw::System;
use crate::{Diagnostic, Dialect, Severity, Source, ir};

/// More than this many diagnostics say only that the file is not ALGOL.
const MOST_DIAGNOSTICS: usize = 100;

/// A program and its warnings, or every diagnostic.
pub(crate) type Checked = Result<(ir::Program, Vec<Diagnostic>), Vec<Diagnostic>>;

/// Parses and checks `source`.
pub(crate) fn front_end(source: &Source, dialect: Option<Dialect>) -> Checked {
    match dialect {
        Some(Dialect::Algol60) => algol60::check(source),
        Some(Dialect::AlgolW) => algolw::check(source, System::Awe).checked,
        Some(Dialect::Mts) => algolw::check(source, System::Mts).checked,
        None => detect::check(source),
    }
}

/// Accepts `program` unless an error is among `diagnostics`.
fn conclude(program: Option<ir::Program>, diagnostics: Vec<Diagnostic>) -> Checked {
    match program {
        Some(mut program) if !diagnostics.iter().any(is_error) => {
            link::find_entries(&mut program);
            Ok((program, in_order(diagnostics)))
        }
        _ => Err(in_order(diagnostics)),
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
