//! The syntax of ALGOL 60.
//!
//! The lexer hides how a file spells its symbols, so the parser sees one language.

pub(crate) mod ast;
mod lexer;
mod parser;
mod token;

use crate::{Diagnostic, Source};

/// Parses `source`. If an error is among the diagnostics, the tree lacks what could not be read.
pub(crate) fn parse(source: &Source) -> (ast::Unit, Vec<Diagnostic>) {
    parser::parse(source.text(), lexer::lex(source.text()))
}
