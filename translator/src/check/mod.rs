//! Names and types: a syntax tree to the IR.

use crate::{Diagnostic, Dialect, Source, ir};

/// Parses and checks `source`, giving the program and its warnings, or every diagnostic.
pub(crate) fn front_end(
    source: &Source,
    _dialect: Option<Dialect>,
) -> Result<(ir::Program, Vec<Diagnostic>), Vec<Diagnostic>> {
    let message = format!("{} cannot be parsed: there is no parser", source.name());
    Err(vec![Diagnostic::error(Default::default(), message)])
}
