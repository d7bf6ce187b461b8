//! The bits of words: fields, and logic on all 48.

use super::convert::{convert, integer};
use super::expr::binary;
use super::{Lowering, apply, read, rep_of, routine, scalar};
use crate::check::burroughs::tree::Behaviour::{MayFault, Pure};
use crate::check::burroughs::tree::*;
use crate::ir::{self, BinaryOp, Routine, Scalar};

const BITS: Routine = routine(".bits", Pure);
const ISOLATE: Routine = routine(".isolate", Pure);
const WITH_BITS: Routine = routine(".with_bits", Pure);
const COMPUTED_ISOLATE: Routine = routine(".isolate", MayFault);
const COMPUTED_WITH_BITS: Routine = routine(".with_bits", MayFault);
const NAMED: Routine = routine(".field", Pure);
const WIDE_NAMED: Routine = routine(".wide_field", Pure);
const WITH_NAMED: Routine = routine(".with_field", Pure);
const IMPLIES: Routine = routine(".imp", Pure);
const EQUIVALENT: Routine = routine(".eqv", Pure);

impl Lowering<'_> {
    /// An integer if the field is narrow, and otherwise a word.
    pub(super) fn part(&mut self, word: &Expr, field: &Field) -> ir::Expr {
        let (routine, gives) = match (field, field.is_narrow()) {
            (Field::Fixed { name: Some(_), .. }, true) => (&NAMED, Rep::Integer),
            (Field::Fixed { name: Some(_), .. }, false) => (&WIDE_NAMED, Rep::Word),
            (Field::Fixed { .. }, true) => (&BITS, Rep::Integer),
            (Field::Fixed { .. }, false) => (&ISOLATE, Rep::Word),
            (Field::Computed(_), _) => (&COMPUTED_ISOLATE, Rep::Word),
        };
        let word = self.to(word, Rep::Word);
        apply(routine, [word].into_iter().chain(self.field(field)), gives)
    }

    pub(super) fn insert(&mut self, word: ir::Expr, field: &Field, value: ir::Expr) -> ir::Expr {
        let routine = match field {
            Field::Fixed { name: Some(_), .. } => &WITH_NAMED,
            Field::Fixed { .. } => &WITH_BITS,
            Field::Computed(_) => &COMPUTED_WITH_BITS,
        };
        apply(
            routine,
            [word].into_iter().chain(self.field(field)).chain([value]),
            Rep::Word,
        )
    }

    /// What is to be inserted, as anything that converts to a word.
    pub(super) fn bits(&mut self, value: &Expr) -> ir::Expr {
        let value = self.value(value);
        match rep_of(&value) {
            Rep::Double => convert(value, Rep::Word),
            _ => value,
        }
    }

    fn field(&mut self, field: &Field) -> Vec<ir::Expr> {
        match field {
            Field::Fixed {
                name: Some(name), ..
            } => vec![read(*name, Scalar::Runtime(&FIELD))],
            Field::Fixed { top, width, .. } => vec![integer(*top), integer(*width)],
            Field::Computed(parts) => self.subscripts(&**parts),
        }
    }

    /// Whether `value`, which is that of `source`, is odd.
    pub(super) fn lowest_bit(&self, value: ir::Expr, source: &Expr) -> ir::Expr {
        let is_bit = matches!(
            source.inlined().kind,
            ExprKind::Part(_, Field::Fixed { width: 1, .. })
        );
        match rep_of(&value) {
            Rep::Integer if is_bit => binary(value, BinaryOp::Equal, integer(1), Scalar::Boolean),
            Rep::Integer if !self.layout.can_outgrow(source) => {
                let remainder = binary(value, BinaryOp::Remainder, integer(2), Scalar::Long);
                binary(remainder, BinaryOp::NotEqual, integer(0), Scalar::Boolean)
            }
            _ => convert(value, Rep::Truth),
        }
    }

    pub(super) fn logical_word(&mut self, op: Operator, left: &Expr, right: &Expr) -> ir::Expr {
        let (left, right) = (self.to(left, Rep::Word), self.to(right, Rep::Word));
        match op {
            Operator::And => binary(left, BinaryOp::And, right, scalar(Rep::Word)),
            Operator::Or => binary(left, BinaryOp::Or, right, scalar(Rep::Word)),
            Operator::Implies => apply(&IMPLIES, [left, right], Rep::Word),
            _ => apply(&EQUIVALENT, [left, right], Rep::Word),
        }
    }
}
