//! The syntax of ALGOL W, as Awe and MTS read it.

pub(crate) mod ast;
mod lexer;
mod marks;
mod parser;
#[cfg(test)]
mod tests;
mod token;

pub(crate) use marks::looks_like_algol_w;

use crate::{Diagnostic, Source};

/// Which of the two dialects of ALGOL W is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum System {
    /// Stanford's language of 1972, as Awe has it.
    Awe,
    /// The Michigan Terminal System's.
    Mts,
}

impl System {
    /// The most characters that a string can hold.
    fn longest_string(self) -> usize {
        match self {
            Self::Awe => 32_767,
            Self::Mts => 256,
        }
    }

    /// A slip that MTS repairs with a warning, and that is otherwise an error.
    pub fn slip(self, error: Diagnostic) -> Diagnostic {
        match self {
            Self::Awe => error,
            Self::Mts => error.into_warning(),
        }
    }
}

/// Parses `source`. If an error is among the diagnostics, the tree lacks what could not be read.
pub(crate) fn parse(source: &Source, system: System) -> (ast::Unit, Vec<Diagnostic>) {
    parser::parse(source.text(), lexer::lex(source.text(), system), system)
}
