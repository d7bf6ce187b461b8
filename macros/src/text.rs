//! Tokens back to the text that they were written as, on the same lines and columns.

use std::ops::Range;

use proc_macro::{Delimiter, Spacing, Span, TokenTree};

use crate::position;
use crate::settings::is;

/// Where in the text each token starts, in order.
pub struct Spans(Vec<(usize, Span)>);

impl Spans {
    /// The first and the last token that `bytes` touch. An empty range at 0 is the whole source.
    pub fn around(&self, bytes: &Range<usize>) -> (Span, Span) {
        let holding = |offset| {
            let after = self.0.partition_point(|&(start, _)| start <= offset);
            after
                .checked_sub(1)
                .map_or(Span::call_site(), |at| self.0[at].1)
        };
        match bytes {
            Range { start: 0, end: 0 } => (Span::call_site(), Span::call_site()),
            _ => (
                holding(bytes.start),
                holding(bytes.end.saturating_sub(1).max(bytes.start)),
            ),
        }
    }
}

/// The text of `tokens`, without Rust's comments.
pub fn rebuild(tokens: &[TokenTree]) -> (String, Spans) {
    let mut writer = Writer {
        text: String::new(),
        spans: Vec::new(),
        line: 1,
        last_end: (1, 1),
        is_joint: false,
    };
    writer.tokens(tokens);
    (writer.text, Spans(writer.spans))
}

struct Writer {
    text: String,
    spans: Vec<(usize, Span)>,
    /// The line that the text has reached.
    line: usize,
    /// The line and column at which the last token ended in its file.
    last_end: (usize, usize),
    /// The last token is a mark that the next one touches.
    is_joint: bool,
}

impl Writer {
    fn tokens(&mut self, mut tokens: &[TokenTree]) {
        while let [token, rest @ ..] = tokens {
            tokens = rest;
            match token {
                _ if is(token, '#') && rest.first().is_some_and(is_documentation) => {
                    tokens = &rest[1..]
                }
                TokenTree::Group(group) => {
                    let inside: Vec<_> = group.stream().into_iter().collect();
                    let (open, close) = match group.delimiter() {
                        Delimiter::Parenthesis => ("(", ")"),
                        Delimiter::Bracket => ("[", "]"),
                        Delimiter::Brace => ("{", "}"),
                        Delimiter::None => {
                            self.tokens(&inside);
                            continue;
                        }
                    };
                    self.write(open, group.span_open());
                    self.tokens(&inside);
                    self.write(close, group.span_close());
                }
                _ => {
                    self.write(&token.to_string(), token.span());
                    self.is_joint =
                        matches!(token, TokenTree::Punct(mark) if mark.spacing() == Spacing::Joint);
                }
            }
        }
    }

    fn write(&mut self, spelling: &str, span: Span) {
        let (line, column) = position::start(span);
        let end = position::end(span);
        let (last_line, last_column) = std::mem::replace(&mut self.last_end, end);
        // Another macro's tokens come in any order, and an editor's may have no position.
        let follows = line == last_line && column >= last_column && end != (line, column);
        let blanks = if std::mem::take(&mut self.is_joint) {
            0
        } else if line > self.line {
            self.text += &"\n".repeat(line - self.line);
            self.line = line;
            column.saturating_sub(1)
        } else if follows {
            column - last_column
        } else {
            1
        };
        self.text += &" ".repeat(blanks);
        self.spans.push((self.text.len(), span));
        self.text += spelling;
        self.line += spelling.matches('\n').count();
    }
}

/// Whether `token` is the `[doc = "..."]` that rustc makes of a `///` comment.
fn is_documentation(token: &TokenTree) -> bool {
    let TokenTree::Group(group) = token else {
        return false;
    };
    let first = group.stream().into_iter().next();
    group.delimiter() == Delimiter::Bracket && first.is_some_and(|word| word.to_string() == "doc")
}
