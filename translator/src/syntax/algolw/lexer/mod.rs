//! Text to tokens.

mod comment;
mod literal;

use super::System;
use super::ast::BinaryOp;
use super::token::{Kind, SIGNS, Token, keyword};
use crate::Diagnostic;
use crate::source::Span;
use crate::syntax::comment::Comment;
use crate::syntax::extent::{Excess, Extent, Shape, TOO_LONG};
use crate::syntax::{is_blank, shown};

/// A file, cut up.
#[derive(Default)]
pub struct Lexed {
    /// The last is [`Kind::EndOfFile`].
    pub tokens: Vec<Token>,
    pub comments: Vec<Comment>,
    pub diagnostics: Vec<Diagnostic>,
}

/// Cuts `text` into tokens and comments.
pub fn lex(text: &str, system: System) -> Lexed {
    let mut lexer = Lexer {
        text,
        system,
        at: 0,
        after_end: false,
        extent: Extent::default(),
        out: Lexed::default(),
    };
    while lexer.extent.excess().is_none() {
        lexer.take_while(is_blank);
        match lexer.rest().chars().next() {
            Some(first) => lexer.symbol(first),
            None => break,
        }
    }
    if lexer.extent.excess() == Some(Excess::Length) {
        lexer.invalid(lexer.error(lexer.at, TOO_LONG));
    }
    // Errors at the end of the file point at its last line of text.
    lexer.at = text.trim_end().len();
    lexer.push(Kind::EndOfFile, lexer.at, String::new());
    lexer.out
}

struct Lexer<'a> {
    text: &'a str,
    system: System,
    at: usize,
    /// An identifier here is a comment.
    after_end: bool,
    extent: Extent,
    out: Lexed,
}

fn is_word_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// The word that `text` starts with, which may be empty.
fn first_word(text: &str) -> &str {
    &text[..text.find(|c| !is_word_character(c)).unwrap_or(text.len())]
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !test(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    /// Passes `next` if only blanks stand before it.
    fn eat_spaced(&mut self, next: &str) -> bool {
        let after = self
            .rest()
            .trim_start_matches([' ', '\t'])
            .strip_prefix(next);
        after
            .inspect(|after| self.at = self.text.len() - after.len())
            .is_some()
    }

    fn push(&mut self, kind: Kind, start: usize, text: String) {
        let span = Span::new(start, self.at);
        self.after_end = kind == Kind::End;
        self.extent.add(match kind {
            Kind::Begin | Kind::OpenParen => Shape::Opens,
            Kind::End | Kind::CloseParen => Shape::Closes,
            Kind::Semicolon => Shape::Semicolon,
            _ => Shape::Other,
        });
        self.out.tokens.push(Token { kind, span, text });
    }

    /// Pushes the text from `start` as a token.
    fn push_spelled(&mut self, kind: Kind, start: usize) {
        self.push(kind, start, self.text[start..self.at].to_owned());
    }

    fn invalid(&mut self, error: Diagnostic) {
        self.push(Kind::Invalid, error.span.start as usize, String::new());
        self.out.diagnostics.push(error);
    }

    /// An error about the text from `start` to here.
    fn error(&self, start: usize, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(Span::new(start, self.at), message)
    }

    fn symbol(&mut self, first: char) {
        let start = self.at;
        if (start == 0 || self.text[..start].ends_with('\n')) && self.directive() {
            return;
        }
        match first {
            '%' => self.brief_comments(),
            '"' => self.string(),
            '#' => self.bits(),
            _ if first.is_ascii_alphabetic() => self.word(),
            _ if self.at_number() => self.number(),
            _ => self.sign(first),
        }
    }

    fn word(&mut self) {
        let start = self.at;
        let word = self.take_while(is_word_character);
        let after = self.rest().trim_start_matches(is_blank);
        let kind = match keyword(word) {
            Some(Kind::Not) if self.eat_spaced("=") => Kind::Operator(BinaryOp::NotEqual),
            Some(kind) => kind,
            None if word.eq_ignore_ascii_case("comment") => return self.comment(start),
            None if word.eq_ignore_ascii_case("go")
                && first_word(after).eq_ignore_ascii_case("to") =>
            {
                self.at = self.text.len() - after.len() + "to".len();
                Kind::Goto
            }
            None if self.after_end => return self.end_comment(start),
            None => Kind::Identifier,
        };
        self.push_spelled(kind, start);
    }

    fn sign(&mut self, first: char) {
        let start = self.at;
        self.at += first.len_utf8();
        for &(spelling, kind) in SIGNS {
            let Some(second) = spelling.strip_prefix(first) else {
                continue;
            };
            if second.is_empty() || self.eat_spaced(second) {
                return self.push_spelled(kind, start);
            }
        }
        let message = format!("`{}` is not a symbol of ALGOL W", shown(first));
        let error = self.error(start, message).label("unexpected character");
        self.invalid(match first {
            '[' | ']' => error.help("subscripts and bounds stand in parentheses, as in `a(1::10)`"),
            '@' => error.help("a directive starts in column 1"),
            '\'' => error.help("a string stands between double quotes"),
            '!' | '^' => error.help("the not sign is `¬`, `~` or `not`, and the power is `**`"),
            _ => error,
        });
    }

    /// Passes a line that is meant for the compiler, if one starts here.
    fn directive(&mut self) -> bool {
        let start = self.at;
        let rest = self.rest();
        let line = &rest[..rest.find('\n').unwrap_or(rest.len())];
        let follows = |prefix: &str, test: fn(char) -> bool| {
            line.strip_prefix(prefix)
                .is_some_and(|after| after.starts_with(test))
        };
        // The C preprocessor leaves lines such as `# 12 "file"`.
        let is_line_marker = follows("# ", |c| c.is_ascii_digit());
        if !(line.starts_with('@') || is_line_marker) {
            return false;
        }
        self.at += line.len();
        if line.trim_end().eq_ignore_ascii_case("@awe_text") {
            self.text_section(start);
        }
        true
    }
}
