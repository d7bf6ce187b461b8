//! The parser's view of the tokens, and of the comments between them.

use std::collections::VecDeque;

use super::comment::{Comment, letters};
use crate::source::Span;

/// A basic symbol of a language whose symbols are `Kind`.
#[derive(Clone, Debug)]
pub struct Token<Kind> {
    pub kind: Kind,
    pub span: Span,
    /// A literal's value, or else the spelling without stropping.
    pub text: String,
}

pub struct Cursor<Kind> {
    /// The last marks the end of the file, which the cursor never passes.
    tokens: Vec<Token<Kind>>,
    at: usize,
    /// Those that the tree does not hold yet.
    comments: VecDeque<Comment>,
}

impl<Kind: Copy + PartialEq> Cursor<Kind> {
    pub fn new(tokens: Vec<Token<Kind>>, comments: Vec<Comment>) -> Self {
        Self {
            tokens,
            at: 0,
            comments: comments.into(),
        }
    }

    pub fn token(&self) -> &Token<Kind> {
        &self.tokens[self.at]
    }

    pub fn kind(&self) -> Kind {
        self.token().kind
    }

    pub fn span(&self) -> Span {
        self.token().span
    }

    /// The kind of the token after the current one.
    pub fn next_kind(&self) -> Kind {
        let next = self.tokens.get(self.at + 1);
        next.unwrap_or(self.token()).kind
    }

    /// The last token passed, or the first of the file.
    pub fn previous(&self) -> &Token<Kind> {
        &self.tokens[self.at.saturating_sub(1)]
    }

    /// From `start` to the last token passed.
    pub fn since(&self, start: Span) -> Span {
        start.to(self.previous().span)
    }

    pub fn advance(&mut self) -> Token<Kind> {
        let token = self.token().clone();
        self.at = (self.at + 1).min(self.tokens.len() - 1);
        token
    }

    pub fn eat(&mut self, kind: Kind) -> bool {
        let found = self.kind() == kind;
        if found {
            self.advance();
        }
        found
    }

    pub fn skip_to_end(&mut self) {
        self.at = self.tokens.len() - 1;
    }

    /// How many comments stand before the current token and have not been taken.
    pub fn waiting_comments(&self) -> usize {
        if self.at + 1 == self.tokens.len() {
            return self.comments.len();
        }
        let here = self.span().start;
        self.comments
            .partition_point(|comment| comment.span.start < here)
    }

    /// Takes the first waiting comment, if it passes `test`.
    pub fn take_comment_if(&mut self, test: impl FnOnce(&Comment) -> bool) -> Option<Comment> {
        if self.waiting_comments() > 0 && test(&self.comments[0]) {
            self.comments.pop_front()
        } else {
            None
        }
    }

    pub fn take_comments(&mut self) -> Vec<Comment> {
        self.comments.drain(..self.waiting_comments()).collect()
    }

    /// Forgets the comment after the `end` just passed, if it only repeats `name`.
    pub fn drop_end_comment(&mut self, name: &str) {
        let Some(last) = self.waiting_comments().checked_sub(1) else {
            return;
        };
        if self.comments[last].only_repeats(|repeated| repeated == letters(name)) {
            self.comments.remove(last);
        }
    }
}
