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

/// Parses each file of `source`. If an error is among the diagnostics, its tree lacks what could not be read.
pub(crate) fn parse(source: &Source, system: System) -> (Vec<ast::Unit>, Vec<Diagnostic>) {
    let files = source.units().iter().map(|file| {
        let mut lexed = lexer::lex(&source.text()[file.range()], system);
        lexed
            .tokens
            .iter_mut()
            .for_each(|token| token.span.shift(file.start));
        lexed
            .comments
            .iter_mut()
            .for_each(|comment| comment.span.shift(file.start));
        lexed
            .diagnostics
            .iter_mut()
            .for_each(|problem| problem.shift(file.start));
        parser::parse(source.text(), lexed, system)
    });
    let (units, diagnostics): (Vec<_>, Vec<_>) = files.unzip();
    (units, diagnostics.concat())
}
