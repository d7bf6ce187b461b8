//! Stands in for the macros' `position.rs`. Tokens mostly follow each other, but some touch, go back
//! or have no position, as those of another macro or an editor do.

use std::cell::RefCell;
use std::path::PathBuf;

use algol_tests::random::Random;
use proc_macro::Span;

thread_local! {
    /// What chooses the next position, and the last that was given.
    static CURSOR: RefCell<(Random, (usize, usize))> = const { RefCell::new((Random(0), (1, 1))) };
}

/// Starts the positions of an invocation.
pub fn invent(random: Random) {
    CURSOR.set((random, (1, 1)));
}

pub fn file(_: Span) -> String {
    "src/lib.rs".into()
}

pub fn folder(_: Span) -> PathBuf {
    "src".into()
}

pub fn start(_: Span) -> (usize, usize) {
    advance()
}

pub fn end(_: Span) -> (usize, usize) {
    advance()
}

fn advance() -> (usize, usize) {
    CURSOR.with_borrow_mut(|(random, at)| {
        let (line, column) = *at;
        *at = match random.below(200) {
            0 => (0, 0),
            1 => (line, column),
            2 => (random.below(line + 50), random.below(120)),
            3..20 => (line + 1, 1),
            _ => (line, column + 1),
        };
        *at
    })
}
