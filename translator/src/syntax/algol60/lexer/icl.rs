//! The ICL 1900 meanings of `&` and `#`, which other files use for `and` and the exponent.
//!
//! A file gets them only where its usual reading is no program, so no meaning changes.

use super::Lexer;
use crate::syntax::algol60::ast::BinaryOp;
use crate::syntax::algol60::token::{Kind, Token};

/// Which of the two characters have their ICL meaning.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Icl {
    pub ampersand_is_ten: bool,
    pub hash_is_not_equal: bool,
}

impl Lexer<'_> {
    /// Judges by `tokens`, the usual reading of the file.
    pub(super) fn detect_icl(&self, tokens: &[Token]) -> Icl {
        let ampersand_is_ten = self.ampersand_is_ten(tokens);
        let spelling = |token: &Token| &self.text[token.span.range()];
        let (mut as_ten, mut as_relation) = (false, ampersand_is_ten);
        for (before, token) in tokens.iter().zip(&tokens[1..]) {
            let follows_operand = ends_variable(before.kind);
            if spelling(token).starts_with('#') {
                as_relation |= follows_operand;
                as_ten |= !follows_operand && token.kind == Kind::RealLiteral;
            } else if token.kind == Kind::Invalid && spelling(token).ends_with('#') {
                // `if 0 # n` compares, but `x := 2#n` is a mistaken exponent.
                as_relation |= matches!(before.kind, Kind::If | Kind::While);
            }
        }
        Icl {
            ampersand_is_ten,
            hash_is_not_equal: as_relation && !as_ten,
        }
    }

    /// Whether every `&` can be an exponent mark, and some `&` cannot be `and`.
    fn ampersand_is_ten(&self, tokens: &[Token]) -> bool {
        let mut is_proved = false;
        for (at, token) in tokens.iter().enumerate().skip(1) {
            if token.text != "&" || token.kind == Kind::StringLiteral {
                continue;
            }
            if ends_variable(tokens[at - 1].kind) || !self.has_exponent(token.span.end as usize) {
                return false;
            }
            // Between numbers, `and` needs a relation on each side: `i < 1 & 2 < j`.
            is_proved |= !meets_relation(tokens[..at].iter().rev(), -1)
                || !meets_relation(tokens[at + 1..].iter(), 1);
        }
        is_proved
    }
}

fn ends_variable(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::Identifier | Kind::CloseParen | Kind::CloseBracket
    )
}

/// Whether `tokens` start with arithmetic and then a relation. Backwards, `direction` is -1.
fn meets_relation<'a>(tokens: impl Iterator<Item = &'a Token>, direction: i32) -> bool {
    use BinaryOp::*;
    let mut depth = 0;
    for token in tokens {
        match token.kind {
            Kind::OpenParen | Kind::OpenBracket => depth += direction,
            Kind::CloseParen | Kind::CloseBracket => depth -= direction,
            Kind::Semicolon => return false,
            _ if depth > 0 => {}
            Kind::Operator(Less | LessEqual | Equal | NotEqual | GreaterEqual | Greater) => {
                return true;
            }
            Kind::Operator(Add | Subtract | Multiply | Divide | IntegerDivide | Power)
            | Kind::Identifier
            | Kind::IntegerLiteral
            | Kind::RealLiteral => {}
            _ => return false,
        }
        if depth < 0 {
            return false;
        }
    }
    false
}
