//! Text to a syntax tree.
//!
//! ALGOL 60 and ALGOL W each have a lexer, a parser and a tree, and share [`cursor`] and
//! [`descent`]. Burroughs ALGOL and Pascal get only as far as tokens: their checkers parse.

pub(crate) mod algol60;
pub(crate) mod algolw;
pub(crate) mod burroughs;
mod comment;
mod cursor;
mod descent;
mod extent;
mod outline;
pub(crate) mod pascal;

pub(crate) use comment::{Comment, letters};
pub(crate) use outline::{inventory, kind};

use crate::Diagnostic;
use crate::source::Span;

/// How deep statements and expressions may nest. Every later stage recurses this far.
pub(crate) const NESTING_LIMIT: usize = 1000;

pub(crate) fn too_deep(span: Span) -> Diagnostic {
    let message = format!("the program is nested more than {NESTING_LIMIT} levels deep");
    Diagnostic::error(span, message)
        .label("the limit is reached here")
        .help("move a part of it to a procedure or a variable")
}

/// `c` as a message shows it: escaped, if it might not be seen.
fn shown(c: char) -> String {
    if c.is_ascii_graphic() {
        c.into()
    } else {
        c.escape_debug().collect()
    }
}

/// Whether `c` means nothing outside a string.
fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\0' | '\u{200b}' | '\u{feff}')
}
