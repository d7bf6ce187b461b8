//! Stops a lexer once the text is certain to be refused, so that the rest takes no time or memory.

use super::NESTING_LIMIT;

const MOST_SYMBOLS: usize = 100_000;

/// The message for [`Excess::Length`].
pub const TOO_LONG: &str = "more than 100000 symbols stand between two semicolons";

/// What a symbol does to the shape of the text.
#[derive(Clone, Copy)]
pub enum Shape {
    /// A bracket or `begin`.
    Opens,
    Closes,
    Semicolon,
    Other,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Excess {
    /// The parser will meet its own limit first, and say so.
    Depth,
    Length,
}

/// The shape of the symbols so far.
#[derive(Default)]
pub struct Extent {
    open: usize,
    since_semicolon: usize,
}

impl Extent {
    pub fn add(&mut self, shape: Shape) {
        self.since_semicolon += 1;
        match shape {
            Shape::Opens => self.open += 1,
            Shape::Closes => self.open = self.open.saturating_sub(1),
            Shape::Semicolon => self.since_semicolon = 0,
            Shape::Other => {}
        }
    }

    pub fn excess(&self) -> Option<Excess> {
        if self.open > 2 * NESTING_LIMIT {
            Some(Excess::Depth)
        } else {
            (self.since_semicolon > MOST_SYMBOLS).then_some(Excess::Length)
        }
    }
}
