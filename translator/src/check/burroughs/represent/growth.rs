//! Which integers can outgrow the 39 bits past which the machine rounds them, and an `i64` does not.

use super::Layout;
use crate::check::burroughs::tree::*;

impl Layout<'_> {
    /// Whether the machine's arithmetic is wanted, and `integer` can be too large for it.
    pub fn can_outgrow(&self, integer: &Expr) -> bool {
        self.is_exact() && size(integer) > LARGEST
    }

    /// Whether the machine's arithmetic is wanted, and `integer` can be too large for an `i64`.
    pub(super) fn can_overflow(&self, integer: &Expr) -> bool {
        self.is_exact() && size(integer) > i64::MAX as u64
    }
}

/// A bound on the magnitude of an integer. No variable holds more than [`LARGEST`].
fn size(integer: &Expr) -> u64 {
    let greatest = |parts: &[&Expr]| parts.iter().map(|it| size(it)).max().unwrap_or(0);
    let integer = integer.inlined();
    if let Some(value) = integer.constant() {
        return value.unsigned_abs();
    }
    match &integer.kind {
        ExprKind::Part(_, Field::Fixed { width, .. }) => (1 << width.min(&39)) - 1,
        ExprKind::Binary(Operator::Add | Operator::Subtract, left, right) => {
            size(left).saturating_add(size(right))
        }
        ExprKind::Binary(Operator::Multiply, left, right) => size(left).saturating_mul(size(right)),
        ExprKind::Binary(Operator::Quotient, left, right) => {
            let divisor = right.constant().map_or(1, |it| it.unsigned_abs().max(1));
            (size(left) / divisor).min(LARGEST)
        }
        ExprKind::Binary(Operator::Remainder, _, right) => size(right),
        ExprKind::Negate(inner) | ExprKind::Block(_, inner) => size(inner),
        ExprKind::If(..) | ExprKind::Case(..) => greatest(&integer.parts()[1..]),
        // `ABS`, `MAX` and the like pass an argument on.
        ExprKind::Builtin(..) | ExprKind::List(_) => greatest(&integer.parts()).max(LARGEST),
        _ => LARGEST,
    }
}
