//! Moving through the tokens, with their comments and the errors among them.

use std::collections::VecDeque;
use std::rc::Rc;

use super::{Checker, Failed, Parsed};
use crate::Diagnostic;
use crate::source::Span;
use crate::syntax::pascal::{Kind, Lexed, Token};
use crate::syntax::{Comment, NESTING_LIMIT, too_deep};

pub struct Cursor {
    tokens: Vec<Token>,
    at: usize,
    /// Those that have no place in the IR yet.
    comments: VecDeque<Comment>,
    depth: usize,
    /// A second syntax error at this token would only repeat the first.
    failed_at: Option<usize>,
}

/// An identifier where it stands.
#[derive(Clone)]
pub struct Name {
    pub key: Rc<str>,
    pub spelling: Rc<str>,
    pub span: Span,
}

impl Name {
    /// One that stands nowhere in the source.
    pub fn unwritten(spelling: &str) -> Self {
        Self {
            key: spelling.to_ascii_lowercase().into(),
            spelling: spelling.into(),
            span: Span::default(),
        }
    }
}

impl Cursor {
    pub fn new(Lexed { tokens, comments }: Lexed) -> Self {
        Self {
            tokens,
            at: 0,
            comments: comments.into(),
            depth: 0,
            failed_at: None,
        }
    }
}

impl Checker<'_> {
    pub(super) fn kind(&self) -> &Kind {
        self.ahead(0)
    }

    pub(super) fn ahead(&self, count: usize) -> &Kind {
        let tokens = &self.cursor.tokens;
        &tokens[(self.cursor.at + count).min(tokens.len() - 1)].kind
    }

    pub(super) fn span(&self) -> Span {
        self.cursor.tokens[self.cursor.at].span
    }

    pub(super) fn previous(&self) -> Span {
        self.cursor.tokens[self.cursor.at.saturating_sub(1)].span
    }

    /// From `start` to the end of the last token taken.
    pub(super) fn since(&self, start: Span) -> Span {
        Span {
            start: start.start,
            end: self.previous().end.max(start.start),
        }
    }

    pub(super) fn advance(&mut self) -> Span {
        let span = self.span();
        self.cursor.at += usize::from(*self.kind() != Kind::End);
        span
    }

    pub(super) fn at(&self, symbol: &str) -> bool {
        matches!(self.kind(), Kind::Symbol(own) if *own == symbol)
    }

    pub(super) fn at_name(&self) -> bool {
        matches!(self.kind(), Kind::Name(_))
    }

    pub(super) fn eat(&mut self, symbol: &str) -> bool {
        let is_next = self.at(symbol);
        self.cursor.at += usize::from(is_next);
        is_next
    }

    pub(super) fn expect(&mut self, symbol: &str) -> Parsed<()> {
        match self.eat(symbol) {
            true => Ok(()),
            false => Err(self.expected(&format!("`{symbol}`"))),
        }
    }

    pub(super) fn name(&mut self) -> Parsed<Name> {
        let Kind::Name(key) = self.kind().clone() else {
            return Err(self.expected("a name"));
        };
        let span = self.advance();
        Ok(Name {
            key,
            spelling: self.source.text()[span.range()].into(),
            span,
        })
    }

    /// Takes a name or a reserved word, where it means an attribute, a mnemonic or an option.
    pub(super) fn word(&mut self) -> Parsed<Name> {
        match *self.kind() {
            Kind::Symbol(word) if word.starts_with(char::is_alphabetic) => Ok(Name {
                key: word.into(),
                spelling: word.into(),
                span: self.advance(),
            }),
            _ => self.name(),
        }
    }

    /// Takes one of `words`, which are not reserved, and gives its position.
    pub(super) fn position_among(&mut self, words: &[&str]) -> Parsed<usize> {
        let is_next = |word: &&str| matches!(self.kind(), Kind::Name(key) if &**key == *word);
        let Some(position) = words.iter().position(is_next) else {
            return Err(self.expected(&format!("`{}`", words.join("` or `"))));
        };
        self.advance();
        Ok(position)
    }

    pub(super) fn one_of(&mut self, words: &[&'static str]) -> Parsed<&'static str> {
        self.position_among(words).map(|position| words[position])
    }

    /// Takes what `inside` reads, in round brackets.
    pub(super) fn parenthesised<T>(
        &mut self,
        inside: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        self.expect("(")?;
        let result = inside(self)?;
        self.expect(")").map(|()| result)
    }

    /// Whether the file has this name anywhere.
    pub(super) fn mentions(&self, key: &str) -> bool {
        let mut tokens = self.cursor.tokens.iter();
        tokens.any(|token| matches!(&token.kind, Kind::Name(name) if &**name == key))
    }

    /// Whether the file has an integer that large anywhere.
    pub(super) fn mentions_at_least(&self, least: i64) -> bool {
        let mut tokens = self.cursor.tokens.iter();
        tokens.any(|token| matches!(token.kind, Kind::Integer(number) if number.is_none_or(|it| it >= least)))
    }

    /// Takes items with commas between.
    pub(super) fn list<T>(
        &mut self,
        mut item: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(",") {
            items.push(item(self)?);
        }
        Ok(items)
    }

    pub(super) fn expected(&mut self, what: &str) -> Failed {
        let span = self.span();
        let message = match self.kind() {
            Kind::Invalid(problem) => problem.to_string(),
            Kind::End => format!("expected {what}, found the end of the file"),
            _ => format!(
                "expected {what}, found `{}`",
                &self.source.text()[span.range()]
            ),
        };
        if self.cursor.failed_at.replace(self.cursor.at) != Some(self.cursor.at) {
            self.error(
                if *self.kind() == Kind::End {
                    self.previous()
                } else {
                    span
                },
                message,
            );
        }
        Failed
    }

    pub(super) fn error(&mut self, span: Span, message: impl Into<String>) {
        self.diagnostics.push(Diagnostic::error(span, message));
    }

    /// Takes what `inside` reads, one level deeper.
    pub(super) fn nested<T>(&mut self, inside: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.chained(|this| this.deepen().and_then(|()| inside(this)))
    }

    /// Takes what `inside` reads, and forgets the levels that it counts.
    pub(super) fn chained<T>(&mut self, inside: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let outer = self.cursor.depth;
        let result = inside(self);
        self.cursor.depth = outer;
        result
    }

    /// Counts one more level, until the innermost [`chained`](Self::chained) ends.
    pub(super) fn deepen(&mut self) -> Parsed<()> {
        self.cursor.depth += 1;
        if self.cursor.depth <= NESTING_LIMIT {
            return Ok(());
        }
        self.diagnostics.push(too_deep(self.span()));
        self.cursor.at = self.cursor.tokens.len() - 1;
        self.cursor.failed_at = Some(self.cursor.at);
        Err(Failed)
    }

    /// After an error, skips to one of `stops` that closes nothing which is skipped.
    pub(super) fn skip_to(&mut self, stops: &[&str]) {
        let mut depth = 0;
        while *self.kind() != Kind::End && !(depth == 0 && stops.iter().any(|stop| self.at(stop))) {
            let among = |words: &[&str]| i32::from(words.iter().any(|word| self.at(word)));
            depth = (depth + among(&["begin", "case", "repeat"]) - among(&["end", "until"])).max(0);
            self.advance();
        }
        if *self.kind() == Kind::End {
            self.cursor.failed_at = Some(self.cursor.at);
        }
    }

    /// The comments before the next token, apart from any after an `end` that only name its block.
    pub(super) fn take_comments(&mut self) -> Vec<Comment> {
        let next = self.span().start;
        let count = self
            .cursor
            .comments
            .iter()
            .take_while(|it| it.span.start < next)
            .count();
        let taken: Vec<_> = self.cursor.comments.drain(..count).collect();
        let mut joined = Vec::<Comment>::new();
        for comment in taken {
            let line = |offset| self.source.line_of(offset);
            match joined.last_mut() {
                _ if comment.only_repeats(|name| self.lookup_quietly(name).is_some()) => {}
                // A line to each pair of brackets is one paragraph.
                Some(last)
                    if !last.trailing && line(last.span.end) + 1 == line(comment.span.start) =>
                {
                    last.text = format!("{}\n{}", last.text, comment.text);
                    last.span = last.span.to(comment.span);
                }
                _ => joined.push(comment),
            }
        }
        joined
    }

    pub(super) fn comment_texts(&mut self) -> Vec<String> {
        self.take_comments()
            .into_iter()
            .map(|comment| comment.text)
            .collect()
    }

    /// The comments that end the line of the last token taken, as one.
    pub(super) fn trailing_comment(&mut self) -> Option<String> {
        let (next, mut texts) = (self.span().start, Vec::new());
        while self
            .cursor
            .comments
            .front()
            .is_some_and(|it| it.trailing && it.span.start < next)
        {
            texts.extend(self.cursor.comments.pop_front().map(|comment| comment.text));
        }
        (!texts.is_empty()).then(|| texts.join("\n"))
    }

    /// Whether an empty line stands between the last token and what follows it.
    pub(super) fn follows_blank_line(&self) -> bool {
        let start = self.previous().end;
        let between = self.cards.at(Span {
            start,
            end: self.span().start.max(start),
        });
        let mut lines = between.split('\n').skip(1).collect::<Vec<_>>();
        lines.pop();
        lines.first().is_some_and(|line| line.trim().is_empty())
    }
}
