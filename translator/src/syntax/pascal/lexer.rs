//! Characters to tokens and comments.

use std::rc::Rc;

use crate::source::Span;
use crate::syntax::comment::{Comment, tidy};
use crate::syntax::extent::{Excess, Extent, Shape, TOO_LONG};
use crate::syntax::is_blank;

const RESERVED: [&str; 35] = [
    "and",
    "array",
    "begin",
    "case",
    "const",
    "div",
    "do",
    "downto",
    "else",
    "end",
    "file",
    "for",
    "function",
    "goto",
    "if",
    "in",
    "label",
    "mod",
    "nil",
    "not",
    "of",
    "or",
    "packed",
    "procedure",
    "program",
    "record",
    "repeat",
    "set",
    "then",
    "to",
    "type",
    "until",
    "var",
    "while",
    "with",
];
const RESERVED_BY_BURROUGHS: [&str; 6] =
    ["cand", "cor", "interface", "library", "otherwise", "usage"];

/// Each spelling before any that it starts with, and what it stands for.
const MARKS: [(&str, &str); 24] = [
    (":=", ":="),
    ("<=", "<="),
    (">=", ">="),
    ("<>", "<>"),
    ("..", ".."),
    ("(.", "["),
    (".)", "]"),
    ("@", "^"),
    ("+", "+"),
    ("-", "-"),
    ("*", "*"),
    ("/", "/"),
    ("=", "="),
    ("<", "<"),
    (">", ">"),
    ("[", "["),
    ("]", "]"),
    (".", "."),
    (",", ","),
    (":", ":"),
    (";", ";"),
    ("^", "^"),
    ("(", "("),
    (")", ")"),
];

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// In lower case.
    Name(Rc<str>),
    /// A reserved word in lower case, or a mark.
    Symbol(&'static str),
    /// `None` if it is beyond 64 bits.
    Integer(Option<i64>),
    Real(f64),
    String(Rc<str>),
    /// Text that is no token, with the reason. It matters only if the program reaches that far.
    Invalid(&'static str),
    End,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

pub struct Lexed {
    /// The last is [`Kind::End`].
    pub tokens: Vec<Token>,
    pub comments: Vec<Comment>,
}

/// Reads `text`, which starts at `offset` in its source.
pub fn lex(text: &str, offset: u32, is_burroughs: bool) -> Lexed {
    let mut lexer = Lexer::new(text, offset, is_burroughs);
    let (mut tokens, mut extent) = (Vec::<Token>::new(), Extent::default());
    while tokens.last().is_none_or(|last| last.kind != Kind::End) {
        let Token { kind, span } = lexer.token();
        extent.add(match kind {
            Kind::Symbol("begin" | "(" | "[") => Shape::Opens,
            Kind::Symbol("end" | ")" | "]") => Shape::Closes,
            Kind::Symbol(";") => Shape::Semicolon,
            _ => Shape::Other,
        });
        if extent.excess() == Some(Excess::Length) {
            let kind = Kind::Invalid(TOO_LONG);
            tokens.push(Token { kind, span });
        }
        let kind = extent.excess().map_or(kind, |_| Kind::End);
        tokens.push(Token { kind, span });
    }
    Lexed {
        tokens,
        comments: lexer.comments,
    }
}

pub(super) struct Lexer<'a> {
    text: &'a str,
    at: usize,
    offset: usize,
    is_burroughs: bool,
    comments: Vec<Comment>,
    /// Where the token before ended, and what it was if it was a symbol.
    previous: Option<(usize, &'static str)>,
    /// The last token that is no `;` is `end`.
    is_after_end: bool,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, offset: u32, is_burroughs: bool) -> Self {
        Self {
            text,
            at: 0,
            offset: offset as usize,
            is_burroughs,
            comments: Vec::new(),
            previous: None,
            is_after_end: false,
        }
    }

    pub fn token(&mut self) -> Token {
        let (start, kind) = loop {
            self.take_while(|c| is_blank(c) || c == '\u{1a}');
            let start = self.at;
            if !(self.eat("{") || self.eat("(*")) {
                break (start, self.kind());
            } else if !self.comment(start) {
                break (start, Kind::Invalid("this comment has no end"));
            }
        };
        let symbol = match kind {
            Kind::Symbol(symbol) => symbol,
            _ => "",
        };
        self.is_after_end = symbol == "end" || self.is_after_end && symbol == ";";
        self.previous = Some((self.at, symbol));
        Token {
            kind,
            span: self.since(start),
        }
    }

    fn since(&self, start: usize) -> Span {
        Span::new(self.offset + start, self.offset + self.at)
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn eat(&mut self, text: &str) -> bool {
        let is_next = self.rest().starts_with(text);
        self.at += if is_next { text.len() } else { 0 };
        is_next
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !test(c)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    /// Takes the rest of a comment, and says whether it ends. Either closer ends either opener.
    fn comment(&mut self, start: usize) -> bool {
        let rest = self.rest();
        let is_closer = |&(at, c): &(usize, char)| c == '}' || rest[at..].starts_with("*)");
        let Some((length, _)) = rest.char_indices().find(is_closer) else {
            return false;
        };
        self.at += length;
        let _ = self.eat("}") || self.eat("*)");
        // A line of stars or dashes only rules the page.
        let is_rule = |line: &&str| {
            line.len() > 3
                && !line.trim().is_empty()
                && line.trim().chars().all(|c| "*-=".contains(c))
        };
        let lines: Vec<_> = rest[..length]
            .split('\n')
            .filter(|line| !is_rule(line))
            .collect();
        let text = tidy(&lines.join("\n"));
        let on_line = self
            .previous
            .filter(|&(end, _)| !self.text[end..start].contains('\n'));
        if !text.is_empty() {
            self.comments.push(Comment {
                text,
                span: self.since(start),
                trailing: on_line
                    .is_some_and(|(_, symbol)| !["begin", "repeat", "record"].contains(&symbol)),
                after_end: on_line.is_some() && self.is_after_end,
            });
        }
        true
    }

    fn kind(&mut self) -> Kind {
        match self.rest().chars().next() {
            None => Kind::End,
            Some('0'..='9') => self.number(),
            Some('\'') => self.string(),
            Some(first) if first.is_ascii_alphabetic() => {
                let word = self.take_while(|c| c.is_ascii_alphanumeric() || c == '_');
                let more = RESERVED_BY_BURROUGHS.iter().filter(|_| self.is_burroughs);
                match RESERVED
                    .iter()
                    .chain(more)
                    .find(|it| it.eq_ignore_ascii_case(word))
                {
                    Some(reserved) => Kind::Symbol(reserved),
                    None => Kind::Name(word.to_ascii_lowercase().into()),
                }
            }
            Some(other) => match MARKS.iter().find(|(spelling, _)| self.eat(spelling)) {
                Some((_, mark)) => Kind::Symbol(mark),
                None => {
                    self.at += other.len_utf8();
                    Kind::Invalid("Pascal has no such symbol")
                }
            },
        }
    }

    fn number(&mut self) -> Kind {
        let start = self.at;
        let whole = self.take_while(|c| c.is_ascii_digit());
        for leads in [&["."][..], &["e", "e+", "e-", "E", "E+", "E-"]] {
            let has_digit = |lead: &&&str| {
                self.rest()
                    .strip_prefix(**lead)
                    .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
            };
            if let Some(lead) = leads.iter().find(has_digit) {
                self.at += lead.len();
                self.take_while(|c| c.is_ascii_digit());
            }
        }
        let text = &self.text[start..self.at];
        if self.rest().starts_with(|c: char| c.is_ascii_alphabetic()) {
            Kind::Invalid("a number must be apart from the word after it")
        } else if text.len() == whole.len() {
            Kind::Integer(whole.parse().ok())
        } else {
            Kind::Real(text.parse().expect("it has the form of a number"))
        }
    }

    fn string(&mut self) -> Kind {
        let mut text = String::new();
        self.eat("'");
        loop {
            text += self.take_while(|c| c != '\'' && c != '\n');
            if self.eat("''") {
                text.push('\'');
            } else if self.eat("'") {
                return Kind::String(text.into());
            } else {
                return Kind::Invalid("this string does not end on its line");
            }
        }
    }
}
