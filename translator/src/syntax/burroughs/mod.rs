//! Burroughs source as tokens: card images, compiler options and DEFINEs.
//!
//! The grammar depends on declarations and types, so the parser is part of `check::burroughs`.

mod cards;
mod lexer;
mod marks;
mod options;
mod prose;
mod scanner;
mod token;

use std::collections::HashSet;

pub use algol_rt::burroughs::Machine;
pub use cards::{Deck, Included, include, included_file, sequence_number};
pub use marks::likely_dialects;
pub use options::{Options, words};
pub use prose::Remark;
pub use scanner::{Define, Defines, Expansion, Scanner};
pub use token::{Kind, Number, Piece, Token};

pub use super::comment::{Comment, follows_empty_line};

use crate::source::Span;
use crate::syntax::letters;
use crate::{Dialect, Source};

/// The family that a Burroughs dialect ran on.
pub fn machine(dialect: Dialect) -> Machine {
    match dialect {
        Dialect::Burroughs => Machine::Mcp,
        _ => Machine::B5500,
    }
}

/// The number of tokens in a file, with no DEFINE expanded, and its comments.
pub fn inventory(source: &Source, file: Span, dialect: Dialect) -> (usize, Vec<Comment>) {
    let Ok((deck, _)) = Deck::read(source, file, machine(dialect)) else {
        return (0, Vec::new());
    };
    let mut scanner = Scanner::new(&deck);
    let (mut count, mut comments) = (0, scanner.heading(false));
    let (mut after_end, mut words) = (false, HashSet::new());
    loop {
        let token = scanner.next(&());
        let is_last = token.kind == Kind::End || after_end && token.is(".");
        after_end = token.is("END");
        words.extend(token.word().map(letters));
        comments.extend(token.comments);
        if is_last {
            // The IR knows nothing of a DEFINE, whose name a remark can repeat too.
            comments.retain(|it| !it.only_repeats(|name| words.contains(name)));
            return (count, comments);
        }
        if after_end {
            comments.extend(scanner.end_remark(Remark::Words));
        }
        count += 1;
    }
}

impl Deck {
    /// Whether it is of the B5500, and has what looks like a declaration before any `BEGIN`.
    pub fn may_be_bare(&self) -> bool {
        let mut scanner = Scanner::new(self);
        scanner.heading(true);
        self.machine == Machine::B5500 && !scanner.next(&()).is("BEGIN")
    }
}
