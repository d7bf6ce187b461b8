//! Basic symbols, and the ways in which files spell them.

use super::ast::BinaryOp::{self, *};
use crate::syntax::cursor;

/// The text of a number is in Rust's syntax, and that of bits is hexadecimal digits.
pub type Token = cursor::Token<Kind>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Identifier,
    IntegerLiteral,
    RealLiteral {
        long: bool,
        imaginary: bool,
    },
    BitsLiteral,
    StringLiteral,
    Operator(BinaryOp),
    Assign,
    /// What parts a substring's offset from its length.
    Bar,
    /// `::`
    Bounds,
    Colon,
    Comma,
    Semicolon,
    FullStop,
    OpenParen,
    CloseParen,
    Abs,
    Array,
    Assert,
    Begin,
    Bits,
    Case,
    Complex,
    Do,
    Else,
    End,
    /// `algol` or `fortran`
    External,
    False,
    For,
    Goto,
    If,
    Integer,
    Is,
    Logical,
    Long,
    Not,
    Null,
    Of,
    Procedure,
    Real,
    Record,
    Reference,
    Result,
    Short,
    Step,
    String,
    Then,
    True,
    Until,
    Value,
    While,
    /// Something that the lexer has already reported.
    Invalid,
    EndOfFile,
}

/// Reserved words, in lower case.
#[rustfmt::skip]
const WORDS: &[(&str, Kind)] = &[
    ("abs", Kind::Abs), ("algol", Kind::External), ("and", Kind::Operator(And)),
    ("array", Kind::Array), ("assert", Kind::Assert), ("begin", Kind::Begin), ("bits", Kind::Bits),
    ("boolean", Kind::Logical), ("case", Kind::Case), ("complex", Kind::Complex),
    ("div", Kind::Operator(Quotient)), ("do", Kind::Do), ("else", Kind::Else), ("end", Kind::End),
    ("false", Kind::False), ("for", Kind::For), ("fortran", Kind::External), ("goto", Kind::Goto),
    ("if", Kind::If), ("integer", Kind::Integer), ("is", Kind::Is), ("logical", Kind::Logical),
    ("long", Kind::Long), ("not", Kind::Not), ("null", Kind::Null), ("of", Kind::Of),
    ("or", Kind::Operator(Or)), ("procedure", Kind::Procedure), ("real", Kind::Real),
    ("record", Kind::Record), ("reference", Kind::Reference), ("rem", Kind::Operator(Remainder)),
    ("result", Kind::Result), ("shl", Kind::Operator(ShiftLeft)), ("short", Kind::Short),
    ("shr", Kind::Operator(ShiftRight)), ("step", Kind::Step), ("string", Kind::String),
    ("then", Kind::Then), ("true", Kind::True), ("until", Kind::Until), ("value", Kind::Value),
    ("while", Kind::While),
];

/// Symbols that are not words. The first that fits is taken, and blanks may part its characters.
#[rustfmt::skip]
pub const SIGNS: &[(&str, Kind)] = &[
    (":=", Kind::Assign), ("::", Kind::Bounds), ("//", Kind::Bar), ("**", Kind::Operator(Power)),
    ("<=", Kind::Operator(LessEqual)), (">=", Kind::Operator(GreaterEqual)),
    ("¬=", Kind::Operator(NotEqual)), ("~=", Kind::Operator(NotEqual)),
    ("<>", Kind::Operator(NotEqual)),
    ("<", Kind::Operator(Less)), (">", Kind::Operator(Greater)), ("=", Kind::Operator(Equal)),
    ("+", Kind::Operator(Add)), ("-", Kind::Operator(Subtract)),
    ("*", Kind::Operator(Multiply)), ("/", Kind::Operator(Divide)),
    ("¬", Kind::Not), ("~", Kind::Not), ("|", Kind::Bar), (":", Kind::Colon), (",", Kind::Comma),
    (";", Kind::Semicolon), (".", Kind::FullStop), ("(", Kind::OpenParen), (")", Kind::CloseParen),
];

/// The symbol that `word`, in any case, is reserved for.
pub fn keyword(word: &str) -> Option<Kind> {
    let row = WORDS.iter().find(|row| row.0.eq_ignore_ascii_case(word));
    row.map(|&(_, kind)| kind)
}

impl Token {
    /// How a message names this token.
    pub fn describe(&self) -> String {
        match self.kind {
            Kind::EndOfFile => "the end of the file".to_owned(),
            Kind::StringLiteral => "a string".to_owned(),
            Kind::IntegerLiteral | Kind::RealLiteral { .. } => "a number".to_owned(),
            Kind::BitsLiteral => format!("`#{}`", self.text),
            _ => format!("`{}`", self.text),
        }
    }
}
