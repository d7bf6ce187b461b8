//! Set constructors, and the operators on sets.

use super::operators::conditional;
use super::routines::{self, SET, call, range};
use super::types::{Form, INTEGER, TypeId, UNKNOWN};
use super::value::{Value, binary, calls_procedure};
use super::{Checker, Parsed};
use crate::ir::*;

const SET_TYPE: Scalar = Scalar::Runtime(&SET);
const MEMBERS: (i64, i64) = (0, 255);
/// The range of a set that has no members.
const NOTHING: (i64, i64) = (i64::MAX, i64::MIN);

/// A value, or the first and the last of several.
type Designator = (Value, Option<Value>);

impl Checker<'_> {
    pub(super) fn set_constructor(&mut self) -> Parsed<Value> {
        let start = self.span();
        let (designators, base) = self.member_designators()?;
        Ok(self.constructed(designators, base, start))
    }

    fn member_designators(&mut self) -> Parsed<(Vec<Designator>, TypeId)> {
        self.advance();
        let mut base = UNKNOWN;
        let mut member = |this: &mut Self| {
            let value = this.expression()?;
            Ok(if !this.types.is_ordinal(value.ty) {
                this.mismatch(&value, "an ordinal value")
            } else if !this.types.are_compatible(value.ty, base) {
                this.mismatch(&value, &this.types.describe(base))
            } else {
                base = this.types.host(value.ty);
                value
            })
        };
        let designators = match self.at("]") {
            true => Vec::new(),
            false => self.list(|this| {
                Ok((
                    member(this)?,
                    this.eat("..").then(|| member(this)).transpose()?,
                ))
            })?,
        };
        self.expect("]")?;
        Ok((designators, base))
    }

    fn constructed(
        &mut self,
        designators: Vec<Designator>,
        base: TypeId,
        start: crate::source::Span,
    ) -> Value {
        let (mut singles, mut parts, mut reach, mut are_safe) =
            (Vec::new(), Vec::new(), NOTHING, true);
        for (first, last) in designators {
            let own = (
                first.range.unwrap_or(MEMBERS).0,
                last.as_ref().unwrap_or(&first).range.unwrap_or(MEMBERS).1,
            );
            let is_safe = MEMBERS.0 <= own.0 && own.1 <= MEMBERS.1;
            reach = if own.0 <= own.1 {
                union(reach, own)
            } else {
                reach
            };
            match last {
                None => {
                    are_safe &= is_safe;
                    singles.push(first.expr);
                }
                Some(last) if self.is_ebcdic(base) && !self.is_unbroken(&first, &last) => {
                    parts.push(call(
                        &routines::EBCDIC_SET,
                        [first.expr, last.expr],
                        SET_TYPE,
                    ));
                }
                Some(last) => {
                    let routine = if is_safe {
                        &routines::SAFE_SET_RANGE
                    } else {
                        &routines::SET_RANGE
                    };
                    parts.push(call(routine, [range([first.expr, last.expr])], SET_TYPE));
                }
            }
        }
        if !singles.is_empty() {
            let routine = if are_safe {
                &routines::SAFE_SET_OF
            } else {
                &routines::SET_OF
            };
            parts.push(call(
                routine,
                [call(&routines::ITEMS, singles, Scalar::Unit)],
                SET_TYPE,
            ));
        }
        let all = parts
            .into_iter()
            .reduce(|left, right| binary(BinaryOp::Or, left, right, SET_TYPE));
        let expr = all.unwrap_or_else(|| call(&routines::EMPTY_SET, [], SET_TYPE));
        let ty = self.types.add(
            Form::Set {
                base,
                is_constructed: true,
            },
            SET_TYPE,
        );
        let range = Some((reach.0.max(MEMBERS.0), reach.1.min(MEMBERS.1)));
        Value {
            range,
            ..self.value(expr, ty, self.since(start))
        }
    }

    /// Whether the characters between two constants are the same in EBCDIC as in Latin-1.
    fn is_unbroken(&self, first: &Value, last: &Value) -> bool {
        first
            .number()
            .zip(last.number())
            .is_some_and(|(low, high)| {
                let start = self.representation(low, first.ty);
                low <= high
                    && (low..=high)
                        .map(|code| self.representation(code, first.ty))
                        .eq(start..=start + high - low)
            })
    }

    /// Takes the set after `in`.
    pub(super) fn membership(&mut self, member: Value) -> Parsed<Value> {
        let set = self.simple_expression()?;
        let span = member.span.to(set.span);
        let Form::Set { base, .. } = self.types[set.ty].form else {
            return Ok(self.mismatch(&set, "a set"));
        };
        if !self.types.is_ordinal(member.ty) {
            return Ok(self.mismatch(&member, "an ordinal value"));
        } else if !self.types.are_compatible(member.ty, base) {
            return Ok(self.mismatch(&member, &self.types.describe(self.types.host(base))));
        }
        let is_repeatable =
            base == INTEGER && !calls_procedure(&member.expr) && is_small(&member.expr);
        let test = is_repeatable
            .then(|| compared(&member.expr, &set.expr))
            .flatten();
        let test = test.unwrap_or_else(|| {
            call(
                &routines::CONTAINS,
                [set.expr, member.expr],
                Scalar::Boolean,
            )
        });
        Ok(self.truth(test, span))
    }

    pub(super) fn set_operation(&mut self, operator: &str, left: Value, right: Value) -> Value {
        if !self.types.are_compatible(left.ty, right.ty) {
            return self.mismatch(&right, &self.types.describe(left.ty));
        }
        let (a, b) = (
            left.range.unwrap_or(MEMBERS),
            right.range.unwrap_or(MEMBERS),
        );
        let (op, range) = match operator {
            "+" => (BinaryOp::Or, union(a, b)),
            "*" => (BinaryOp::And, (a.0.max(b.0), a.1.min(b.1))),
            _ => (BinaryOp::Subtract, a),
        };
        let vagueness = |ty: &TypeId| match self.types[*ty].form {
            Form::Set {
                base,
                is_constructed,
            } => (is_constructed, base == UNKNOWN),
            _ => (true, true),
        };
        let ty = std::cmp::min_by_key(left.ty, right.ty, vagueness);
        let (span, expr) = (
            left.span.to(right.span),
            binary(op, left.expr, right.expr, SET_TYPE),
        );
        Value {
            range: Some(range),
            ..self.value(expr, ty, span)
        }
    }

    /// A set, checked to have only members of `base`.
    pub(super) fn in_base(&self, set: Value, base: TypeId) -> Expr {
        let allowed = match self.limits(base) {
            _ if self
                .types
                .bounds(base)
                .is_none_or(|bounds| set.within(bounds)) =>
            {
                return set.expr;
            }
            limits if self.is_ebcdic(base) => call(&routines::EBCDIC_SET, limits, SET_TYPE),
            limits => call(&routines::SAFE_SET_RANGE, [range(limits)], SET_TYPE),
        };
        call(&routines::LIMITED_TO, [set.expr, allowed], SET_TYPE)
    }
}

fn union(a: (i64, i64), b: (i64, i64)) -> (i64, i64) {
    (a.0.min(b.0), a.1.max(b.1))
}

/// Whether `member` may be copied. One that holds such copies itself would grow without bound.
fn is_small(member: &Expr) -> bool {
    let mut parts = 0;
    member.walk(&mut |_| parts += 1);
    parts <= 100
}

/// `member in set` as comparisons, if `set` is a constructor that may have integers beyond any set.
fn compared(member: &Expr, set: &Expr) -> Option<Expr> {
    let mut is_doubtful = false;
    set.walk(&mut |part| {
        is_doubtful |= matches!(&part.kind, ExprKind::Call(Call { callee: Callee::Routine(it), .. })
            if [&routines::SET_OF, &routines::SET_RANGE].contains(it));
    });
    is_doubtful.then(|| comparisons(member, set)).flatten()
}

fn comparisons(member: &Expr, set: &Expr) -> Option<Expr> {
    let test =
        |op, left: &Expr, right: &Expr| binary(op, left.clone(), right.clone(), Scalar::Boolean);
    let either = |left, right| conditional(false, left, right);
    match (&set.kind, &set.exprs()[..]) {
        (ExprKind::Binary(BinaryOp::Or, left, right), _) => Some(either(
            comparisons(member, left)?,
            comparisons(member, right)?,
        )),
        (
            ExprKind::Call(Call {
                callee: Callee::Routine(routine),
                ..
            }),
            [values],
        ) if routine.path == routines::SET_OF.path => values
            .exprs()
            .into_iter()
            .map(|value| test(BinaryOp::Equal, member, value))
            .reduce(either),
        (
            ExprKind::Call(Call {
                callee: Callee::Routine(routine),
                ..
            }),
            [range],
        ) if routine.path == routines::SET_RANGE.path => {
            let limits = range.exprs();
            let (low, high) = (
                test(BinaryOp::GreaterEqual, member, limits[0]),
                test(BinaryOp::LessEqual, member, limits[1]),
            );
            Some(conditional(true, low, high))
        }
        _ => None,
    }
}
