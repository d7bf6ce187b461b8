//! Tells ALGOL W from ALGOL 60 in text that may be valid as neither.

use super::token::{Kind, Token};
use super::{System, lexer};

/// Whether `text` has more of what only ALGOL W has than of what it lacks.
pub fn looks_like_algol_w(text: &str) -> bool {
    let tokens = lexer::lex(text, System::Awe).tokens;
    let marks = tokens.windows(2).map(|pair| weight(&pair[0], &pair[1]));
    marks.sum::<i64>() > 0
}

/// Positive for ALGOL W, and negative for ALGOL 60.
fn weight(token: &Token, next: &Token) -> i64 {
    use Kind::*;
    let word = token.text.to_ascii_lowercase();
    match (token.kind, next.kind) {
        (Bounds | Assert | Logical, _) if word != "boolean" => 1,
        (Integer | Real | Logical | CloseParen, Value | Result)
        | (Long, Real)
        | (Reference | String, OpenParen)
        | (Record, Identifier)
        | (End | CloseParen, FullStop) => 1,
        (Semicolon, Value) | (Invalid, _) => -1,
        (Identifier, _) => match word.as_str() {
            "write" | "writeon" | "writecard" | "readon" | "readcard" | "iocontrol" | "i_w"
            | "s_w" => 1,
            "outstring" | "outinteger" | "outreal" | "outchar" | "own" | "switch" => -1,
            _ => 0,
        },
        _ => 0,
    }
}
