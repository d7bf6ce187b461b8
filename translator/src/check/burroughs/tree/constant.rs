//! What the compiler could evaluate itself.

use algol_rt::burroughs::Word;

use super::*;

/// The largest integer that a word holds.
pub const LARGEST: u64 = (1 << 39) - 1;

impl Expr {
    /// Its value, if it is a constant integer.
    pub fn constant(&self) -> Option<i64> {
        let value = match &self.inlined().kind {
            ExprKind::Integer(value) => *value,
            ExprKind::Negate(operand) => -operand.constant()?,
            ExprKind::Round(operand) => operand.constant()?,
            ExprKind::Binary(op, left, right) => {
                let (left, right) = (left.constant()?, right.constant()?);
                match op {
                    Operator::Add => left + right,
                    Operator::Subtract => left - right,
                    Operator::Multiply => left.checked_mul(right)?,
                    Operator::Divide if left.checked_rem(right)? != 0 => return None,
                    Operator::Divide | Operator::Quotient => left.checked_div(right)?,
                    Operator::Remainder => left.checked_rem(right)?,
                    _ => return None,
                }
            }
            _ => self.constant_bits()?.to_bits() as i64,
        };
        (value.unsigned_abs() <= LARGEST).then_some(value)
    }

    /// Its word, if it is a string or is made of the fields of constants.
    pub fn constant_bits(&self) -> Option<Word> {
        let word = |expr: &Expr| match expr.inlined().kind {
            // Asking both ways would double the work at each link of a chain.
            ExprKind::Part(..) | ExprKind::Insert(..) => expr.constant_bits(),
            _ => (expr.constant_bits()).or_else(|| expr.constant().map(Word::integer)),
        };
        Some(match &self.inlined().kind {
            ExprKind::Word { bits, .. } => Word::from_bits(*bits),
            ExprKind::Literal(literal) => literal.word()?,
            ExprKind::Part(whole, Field::Fixed { top, width, .. }) => {
                word(whole)?.isolate(*top, *width)
            }
            ExprKind::Insert(whole, Field::Fixed { top, width, .. }, value) => {
                word(whole)?.with_bits(*top, *width, word(value)?)
            }
            _ => return None,
        })
    }

    /// Its operand, if it is a negation of what can be zero.
    pub fn negated_zero(&self) -> Option<&Expr> {
        match &self.kind {
            ExprKind::Negate(size) if size.constant().is_none_or(|it| it == 0) => Some(size),
            _ => None,
        }
    }

    /// Whether it is a constant below, at or above zero.
    pub fn constant_sign(&self) -> Option<i64> {
        match &self.inlined().kind {
            ExprKind::Number(number) => Some(number.digits.contains(|digit| digit != '0').into()),
            ExprKind::Negate(operand) => Some(-operand.constant_sign()?),
            _ => self.constant().map(i64::signum),
        }
    }
}
