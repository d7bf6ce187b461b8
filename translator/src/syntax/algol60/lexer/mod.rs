//! Text to tokens, in whichever representation the file uses.

mod comment;
mod icl;
mod number;
mod string;
mod stropping;
#[cfg(test)]
mod tests;
mod univac;

use super::Variant;
use super::token::{Kind, SIGNS, Token, keyword};
use crate::Diagnostic;
use crate::source::Span;
use crate::syntax::comment::Comment;
use crate::syntax::extent::{Excess, Extent, Shape, TOO_LONG};
use crate::syntax::{is_blank, shown};
use icl::Icl;
use stropping::{Case, Stropping, Word};

/// A file, cut up.
#[derive(Default)]
pub struct Lexed {
    /// The last is [`Kind::EndOfFile`].
    pub tokens: Vec<Token>,
    pub comments: Vec<Comment>,
    pub diagnostics: Vec<Diagnostic>,
}

/// Cuts `text` into tokens and comments.
pub fn lex_as(text: &str, variant: Variant) -> Lexed {
    if variant != Variant::Univac {
        return lex(text);
    }
    let stropping = Stropping::Reserved(Case::Any);
    Lexer {
        is_univac: true,
        stropping,
        semicolon: "$",
        ..Lexer::new(text)
    }
    .run()
}

/// Whether `text` is written as programs in that variant are.
pub fn resembles(text: &str, variant: Variant) -> bool {
    match (variant, Stropping::detect(text)) {
        (Variant::Report, _) | (Variant::Os360, Stropping::Quoted('\'')) => true,
        (Variant::Univac, Stropping::Reserved(_)) => {
            let tokens = lex_as(text, variant).tokens;
            let count = |sign: &str| {
                tokens
                    .iter()
                    .filter(|it| it.kind != Kind::StringLiteral && it.text == sign)
                    .count()
            };
            let has_transfer = || {
                tokens
                    .iter()
                    .any(|it| it.text.eq_ignore_ascii_case("write"))
            };
            count("$") > count(";") || has_transfer()
        }
        _ => false,
    }
}

fn lex(text: &str) -> Lexed {
    let mut lexer = Lexer::new(text);
    let mut lexed = lexer.run();
    if let Stropping::Reserved(_) = lexer.stropping {
        lexer.unreserved = words_used_as_names(&lexed.tokens);
    }
    lexer.icl = lexer.detect_icl(&lexed.tokens);
    // One missing quote turns every later string inside out. Line by line, it is found in place.
    lexer.strings_end_with_line = lexer.has_open_string;
    if !lexer.unreserved.is_empty() || lexer.has_open_string || lexer.icl != Icl::default() {
        lexed = lexer.run();
    }
    lexed
}

/// Compilers differ on whether `div`, `power`, `code` and the like are reserved. Each is taken as
/// reserved unless the file declares it, or uses it in a label.
fn words_used_as_names(tokens: &[Token]) -> Vec<String> {
    use Kind::*;
    let mut words = Vec::new();
    let mut among_names = false;
    let mut in_array_declaration = false;
    let mut previous = Semicolon;
    for (token, next) in tokens.iter().zip(&tokens[1..]) {
        let is_word = token.text.starts_with(|c: char| c.is_ascii_alphabetic());
        match token.kind {
            Operator(_) | Not | Code | EndOfProgram if is_word => {
                let starts_statement = matches!(previous, Semicolon | Begin)
                    && matches!(token.kind, Operator(_) | Not);
                let is_name = among_names || starts_statement || next.kind == Colon;
                if is_name && !words.contains(&token.text) {
                    words.push(token.text.clone());
                }
            }
            Array | Boolean | Goto | Integer | Procedure | Real | Switch => among_names = true,
            Identifier | Comma | OpenParen | ParameterDelimiter => {}
            // More names may follow the bounds of an array.
            CloseBracket => among_names = in_array_declaration && next.kind == Comma,
            _ => among_names = false,
        }
        in_array_declaration =
            token.kind == Array || in_array_declaration && token.kind != Semicolon;
        previous = token.kind;
    }
    words
}

fn shape(kind: Kind) -> Shape {
    match kind {
        Kind::Begin | Kind::OpenParen | Kind::OpenBracket => Shape::Opens,
        Kind::End | Kind::CloseParen | Kind::CloseBracket => Shape::Closes,
        Kind::Semicolon | Kind::Comment => Shape::Semicolon,
        _ => Shape::Other,
    }
}

fn is_word_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    is_univac: bool,
    stropping: Stropping,
    /// Keywords that this file uses as names.
    unreserved: Vec<String>,
    icl: Icl,
    /// What ends a comment. Prose has `.,` too, so it counts only where it is the file's semicolon.
    semicolon: &'static str,
    has_open_string: bool,
    strings_end_with_line: bool,
    open_brackets: usize,
    out: Lexed,
}

impl<'a> Lexer<'a> {
    fn new(text: &'a str) -> Self {
        let lacks_semicolons = text.matches(".,").count() > text.matches(';').count();
        Self {
            text,
            at: 0,
            is_univac: false,
            stropping: Stropping::detect(text),
            unreserved: Vec::new(),
            icl: Icl::default(),
            has_open_string: false,
            strings_end_with_line: false,
            semicolon: if lacks_semicolons { ".," } else { ";" },
            open_brackets: 0,
            out: Lexed::default(),
        }
    }

    fn run(&mut self) -> Lexed {
        (self.at, self.open_brackets) = (0, 0);
        let mut extent = Extent::default();
        while extent.excess().is_none() {
            self.at = self.after_blanks(self.at);
            let start = self.at;
            let Some(first) = self.rest().chars().next() else {
                break;
            };
            let (kind, text) = self.token(first);
            extent.add(shape(kind));
            match kind {
                Kind::Comment => self.comment(start),
                _ => self.push(kind, start, text),
            }
            if kind == Kind::End {
                self.end_comment();
            }
        }
        let end = self.out.tokens.last().map_or(0, |last| last.span.end);
        if extent.excess() == Some(Excess::Length) {
            let error = Diagnostic::error(Span::new(self.at, self.at), TOO_LONG);
            let (kind, text) = self.invalid(error);
            self.push(kind, self.at, text);
        }
        self.out.tokens.push(Token {
            kind: Kind::EndOfFile,
            span: Span { start: end, end },
            text: String::new(),
        });
        std::mem::take(&mut self.out)
    }

    fn token(&mut self, first: char) -> (Kind, String) {
        if self.is_univac {
            self.univac_token(first)
        } else if let Some(token) = self.string().or_else(|| self.number()) {
            token
        } else if let Some(word) = self.word_at(self.at) {
            self.word(word)
        } else if first.is_ascii_alphabetic() {
            self.identifier()
        } else if let Some(token) = self.parameter_delimiter().or_else(|| self.sign()) {
            token
        } else {
            self.stray(first)
        }
    }

    fn push(&mut self, kind: Kind, start: usize, text: String) {
        match kind {
            Kind::OpenBracket => self.open_brackets += 1,
            Kind::CloseBracket => self.open_brackets = self.open_brackets.saturating_sub(1),
            Kind::Semicolon => self.open_brackets = 0,
            _ => {}
        }
        let span = Span::new(start, self.at);
        self.out.tokens.push(Token { kind, span, text });
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn after_blanks(&self, at: usize) -> usize {
        self.text.len() - self.text[at..].trim_start_matches(is_blank).len()
    }

    fn previous(&self) -> Option<Kind> {
        self.out.tokens.last().map(|token| token.kind)
    }

    fn invalid(&mut self, error: Diagnostic) -> (Kind, String) {
        self.out.diagnostics.push(error);
        (Kind::Invalid, String::new())
    }

    /// The keyword at `at`. Only a stropped one can be unknown.
    fn word_at(&self, at: usize) -> Option<Word> {
        // Underlining can mean nothing else, and transcriptions mix it with other styles.
        if let Some(word) = Stropping::Underlined.word_at(self.text, at) {
            return Some(word);
        }
        let word = self.stropping.word_at(self.text, at)?;
        let is_name = matches!(self.stropping, Stropping::Reserved(_))
            && (self.keyword(&word.text).is_none() || self.unreserved.contains(&word.text));
        (!is_name).then_some(word)
    }

    fn keyword(&self, word: &str) -> Option<Kind> {
        if self.is_univac {
            univac::keyword(word)
        } else {
            keyword(word)
        }
    }

    fn word(&mut self, word: Word) -> (Kind, String) {
        let span = Span::new(self.at, self.at + word.length);
        self.at += word.length;
        match keyword(&word.text) {
            Some(kind) => (kind, word.text),
            None => self.invalid(
                Diagnostic::error(
                    span,
                    format!("`{}` is not a keyword of ALGOL 60", word.text),
                )
                .label("written as a keyword"),
            ),
        }
    }

    fn identifier(&mut self) -> (Kind, String) {
        let mut name = String::new();
        loop {
            let next = self.after_blanks(self.at);
            let continues = |c: &char| {
                is_word_character(*c) && !(*c == '_' && self.stropping == Stropping::Underscored)
            };
            match self.text[next..].chars().next().filter(continues) {
                Some(c) if self.word_at(next).is_none() => {
                    if next > self.at {
                        name.push(' ');
                    }
                    name.push(c);
                    self.at = next + 1;
                }
                _ => return (Kind::Identifier, name),
            }
        }
    }

    /// Reads `) letters: (`, whose letters may spell reserved words.
    fn parameter_delimiter(&mut self) -> Option<(Kind, String)> {
        self.rest().strip_prefix(')')?;
        let start = self.after_blanks(self.at + 1);
        let letters = &self.text[start..];
        let after = letters.trim_start_matches(|c| is_word_character(c) || is_blank(c));
        let letters = &letters[..letters.len() - after.len()];
        let after = after.strip_prefix(':')?.trim_start_matches(is_blank);
        let after = after.strip_prefix('(')?;
        // A bound pair can look the same: `[if (b) then m else n: (k)]`.
        let is_bound = self.open_brackets > 0 && self.word_at(start).is_some();
        if is_bound || !letters.starts_with(|c: char| c.is_ascii_alphabetic()) {
            return None;
        }
        self.at = self.text.len() - after.len();
        let words: Vec<_> = letters.split_whitespace().collect();
        Some((Kind::ParameterDelimiter, words.join(" ")))
    }

    fn sign(&mut self) -> Option<(Kind, String)> {
        let spellings = SIGNS
            .iter()
            .flat_map(|&(kind, spellings)| spellings.iter().map(move |&sign| (kind, sign)));
        let first = self.rest().as_bytes().first();
        let (end, kind, sign) = spellings
            .filter(|(_, sign)| sign.as_bytes().first() == first)
            .filter_map(|(kind, sign)| Some((self.end_of(sign, self.at)?, kind, sign)))
            .max_by_key(|&(end, ..)| end)?;
        self.at = end;
        Some((kind, sign.to_owned()))
    }

    /// Where `sign` ends, if it stands at `at`. There may be blanks inside it.
    fn end_of(&self, sign: &str, at: usize) -> Option<usize> {
        let mut rest = &self.text[at..];
        for (index, c) in sign.char_indices() {
            if index > 0 {
                rest = rest.trim_start_matches(' ');
            }
            rest = rest.strip_prefix(c)?;
        }
        Some(self.text.len() - rest.len())
    }

    /// Reports a character that starts no symbol, once for a run of them.
    fn stray(&mut self, c: char) -> (Kind, String) {
        let span = Span::new(self.at, self.at + c.len_utf8());
        self.at += c.len_utf8();
        if self.previous() == Some(Kind::Invalid) {
            return (Kind::Invalid, String::new());
        }
        let message = format!("unexpected character `{}`", shown(c));
        let error = Diagnostic::error(span, message).label("no symbol starts with this");
        self.invalid(match c {
            '\'' => error.help("write a string as \"text\", `text' or ‘text’"),
            _ if c.is_alphabetic() => error.help("names are made of ASCII letters and digits"),
            _ => error,
        })
    }
}
