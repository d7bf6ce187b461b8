//! The syntax of ALGOL W, as Awe and MTS read it.

pub(crate) mod ast;
mod deck;
pub(super) mod lexer;
mod marks;
mod parser;
#[cfg(test)]
mod tests;
pub(super) mod token;

pub(crate) use deck::{END_OF_JOB, has_control_record, program_texts, starts_with_control_record};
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

/// Parses each file of `source`. If an error is among the diagnostics, its tree lacks what could
/// not be read.
pub(crate) fn parse(source: &Source, system: System) -> (Vec<ast::Unit>, Vec<Diagnostic>) {
    let files = source.units().iter().map(|&file| match system {
        System::Awe => parse_text(
            source,
            &source.text()[file.range()],
            file.start,
            system,
            false,
        ),
        System::Mts => deck::parse(source, file),
    });
    let (units, diagnostics): (Vec<_>, Vec<_>) = files.unzip();
    (units, diagnostics.concat())
}

/// Parses `text`, which stands for that of `source` from `start` on.
fn parse_text(
    source: &Source,
    text: &str,
    start: u32,
    system: System,
    is_long: bool,
) -> (ast::Unit, Vec<Diagnostic>) {
    let mut lexed = lexer::lex(text, system);
    let tokens = lexed.tokens.iter_mut().map(|token| &mut token.span);
    let comments = lexed.comments.iter_mut().map(|comment| &mut comment.span);
    tokens.chain(comments).for_each(|span| span.shift(start));
    for problem in &mut lexed.diagnostics {
        problem.shift(start);
    }
    parser::parse(source.text(), lexed, system, is_long)
}
