//! The four kinds of comment.

use super::Lexer;
use crate::Diagnostic;
use crate::source::Span;
use crate::syntax::algolw::token::Kind;
use crate::syntax::comment::{Comment, tidy};

impl<'a> Lexer<'a> {
    /// Reads the rest of a comment whose keyword ran from `start` to here.
    pub(super) fn comment(&mut self, start: usize) {
        if let Some(text) = self.comment_text(start, &[';'], "a comment runs to the next `;`") {
            self.keep_comment(text, start, false);
        }
    }

    /// Reads a `%` comment, and those that continue it in the same column of the next lines.
    pub(super) fn brief_comments(&mut self) {
        let start = self.at;
        let mut lines = Vec::new();
        loop {
            let opening = self.at;
            self.at += 1;
            let help = "a comment that starts with `%` runs to the next `%` or `;`";
            let Some(text) = self.comment_text(opening, &['%', ';'], help) else {
                return;
            };
            lines.push(text);
            self.check_early_end();
            let after = self.rest().trim_start_matches([' ', '\t']);
            let next_line = after.strip_prefix('\n').unwrap_or_default();
            let next = self.text.len() - next_line.trim_start_matches([' ', '\t']).len();
            if !self.text[next..].starts_with('%') || self.column(next) != self.column(start) {
                break;
            }
            self.at = next;
        }
        // With no text on the opening line, the margin is common to all.
        let opening = if lines.len() > 1 { "\n" } else { "" };
        self.keep_comment(&format!("{opening}{}", lines.join("\n")), start, false);
    }

    fn column(&self, at: usize) -> usize {
        self.text[..at]
            .chars()
            .rev()
            .take_while(|&c| c != '\n')
            .count()
    }

    /// Warns where a `;` has just ended a comment that seems meant to run to a `%`.
    fn check_early_end(&mut self) {
        if !self.text[..self.at].ends_with(';') {
            return;
        }
        let line = self.rest().split('\n').next().unwrap_or_default();
        if line.matches('%').count() % 2 == 1 {
            let warning = Diagnostic::warning(
                Span::new(self.at - 1, self.at),
                "this `;` ends a `%` comment",
            );
            self.out
                .diagnostics
                .push(warning.label("what follows is read as program text"));
        }
    }

    /// Passes and gives the text up to one of `ends`. The comment's opening starts at `start`.
    fn comment_text(&mut self, start: usize, ends: &[char], help: &str) -> Option<&'a str> {
        let Some((text, _)) = self.rest().split_once(ends) else {
            self.endless(start, help);
            return None;
        };
        self.at += text.len() + 1;
        Some(text)
    }

    fn endless(&mut self, start: usize, help: &str) {
        let error = self.error(start, "this comment never ends");
        self.invalid(error.label("it starts here").help(help));
        self.at = self.text.len();
    }

    /// Reads the lines after the `@awe_text` at `start`.
    pub(super) fn text_section(&mut self, start: usize) {
        let rest = self.rest();
        let mut length = 0;
        for line in rest.split_inclusive('\n') {
            if line.trim_end().eq_ignore_ascii_case("@awe_code") {
                self.at += length + line.trim_end().len();
                return self.keep_comment(&rest[..length], start, false);
            }
            if line.trim_end().eq_ignore_ascii_case("@awe_text") {
                break;
            }
            length += line.len();
        }
        self.endless(start, "`@awe_text` runs to a line that holds `@awe_code`");
    }

    /// Takes the identifier at `start`, which follows `end`.
    pub(super) fn end_comment(&mut self, start: usize) {
        const OPENERS: [&str; 5] = ["if", "else", "for", "while", "case"];
        self.after_end = false;
        let name = &self.text[start..self.at];
        let opener = name.split('_').next().unwrap_or_default();
        // A name such as `for_i` says only what Rust's indentation shows.
        if !OPENERS.iter().any(|word| word.eq_ignore_ascii_case(opener)) {
            self.keep_comment(name, start, true);
        }
    }

    fn keep_comment(&mut self, raw: &str, start: usize, after_end: bool) {
        let text = tidy(raw);
        let trailing = self.out.tokens.last().is_some_and(|last| {
            let gap = &self.text[last.span.end as usize..start];
            last.kind != Kind::Begin && !gap.chars().rev().any(|c| c == '\n')
        });
        if !text.is_empty() {
            self.out.comments.push(Comment {
                text,
                span: Span::new(start, self.at),
                trailing,
                after_end,
            });
        }
    }
}
