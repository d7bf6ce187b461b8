//! Values, places and designators. Each takes the depth to which it may nest.

use algol::Dialect::{Algol60, Pascal};

use super::Generator;
use super::scope::{Access, Entry};
use crate::model::*;

/// A way to make an expression of a type, with operands of a depth.
type Form = fn(&mut Generator, Type, usize) -> Expr;

impl Generator {
    pub(super) fn value(&mut self, ty: Type, depth: usize) -> Expr {
        let Some(inner) = depth.checked_sub(1) else {
            return self.operand(ty, 0);
        };
        let operation: Form = match ty {
            Type::Index => Self::index_operation,
            Type::Boolean => Self::logic,
            Type::Integer | Type::Real => Self::arithmetic,
        };
        let form = self.random.weighted::<Form>(&[
            (
                if ty == Type::Index { 70 } else { 25 },
                |this, ty, depth| this.operand(ty, depth + 1),
            ),
            (45, operation),
            (self.mix.calls_in_expressions, Self::function_call),
            (self.unless_in(Pascal, 5), |this, ty, depth| {
                this.conditional(depth, |this| this.value(ty, depth))
            }),
            (self.mix.words, Self::partial_word),
            (self.mix.words / 2, |this, ty, depth| {
                Expr::Assign(
                    this.variable_to_assign(ty, depth).into(),
                    this.convertible(ty, depth).into(),
                )
            }),
        ]);
        form(self, ty, inner)
    }

    /// A value that can be stored in a `ty`.
    pub(super) fn convertible(&mut self, ty: Type, depth: usize) -> Expr {
        let is_mixed = self.random.chance(self.mix.reals / 2);
        match ty {
            Type::Integer if is_mixed && self.is_pascal() => {
                self.value(Type::Real, depth).unary(Unary::Whole)
            }
            Type::Integer if is_mixed => self.value(Type::Real, depth),
            Type::Real if is_mixed => self.value(Type::Integer, depth),
            _ => self.value(ty, depth),
        }
    }

    pub(super) fn literal(&mut self, ty: Type) -> Expr {
        match ty {
            Type::Index => Expr::Integer(self.random.between(0, LAST_INDEX)),
            Type::Integer if self.random.chance(self.mix.giants) => {
                let size = self.random.choose(&[1 << 36, 1 << 38, 1 << 39]);
                Expr::Integer(size - self.random.between(1, 12))
            }
            Type::Integer => Expr::Integer(self.random.between(1, 12)),
            Type::Real => Expr::Quarters(self.random.between(1, 30)),
            Type::Boolean => Expr::Truth(self.random.chance(50)),
        }
    }

    fn operand(&mut self, ty: Type, depth: usize) -> Expr {
        if self.random.chance(self.mix.calls_in_expressions / 3) {
            return self.function_call(ty, 0);
        }
        let ty = if ty == Type::Integer && self.random.chance(15) {
            Type::Index
        } else {
            ty
        };
        let is_variable = self.random.chance(80);
        let variable = self.place(ty, depth, |access| {
            is_variable && *access != Access::WriteOnly
        });
        variable.unwrap_or_else(|| self.literal(ty))
    }

    pub(super) fn variable_to_assign(&mut self, ty: Type, depth: usize) -> Expr {
        let place = self.place(ty, depth, |access| *access == Access::Free);
        place.expect("the outer block has one of each type")
    }

    /// A left part, which can also be the result of a function.
    pub(super) fn target(&mut self, ty: Type, depth: usize) -> Expr {
        let is_result = self.random.chance(8);
        let result = self.place(ty, depth, |access| {
            is_result && *access == Access::WriteOnly
        });
        result.unwrap_or_else(|| self.variable_to_assign(ty, depth))
    }

    fn place(&mut self, ty: Type, depth: usize, allows: impl Fn(&Access) -> bool) -> Option<Expr> {
        // A subscript of depth 0 is seldom an element itself, so this ends.
        let is_element = self
            .random
            .chance(self.mix.arrays / if depth == 0 { 2 } else { 1 });
        let is_array = |entry: &Entry| matches!(entry.kind, Kind::Array(of, _) if of == ty);
        let array = self.choose(|entry| is_element && is_array(entry) && allows(&entry.access));
        let Some(Entry {
            name,
            kind: Kind::Array(_, layout),
            ..
        }) = array
        else {
            return Some(
                self.choose(|entry| entry.kind == Kind::Scalar(ty) && allows(&entry.access))?
                    .expr(),
            );
        };
        let rank = match layout {
            Layout::Vector => 1,
            Layout::Matrix => 2,
            Layout::Record | Layout::Pointer => self.random.below(2),
        };
        let subscripts = (0..rank).map(|_| self.subscript(depth)).collect();
        Some(Expr::Element(name, layout, subscripts))
    }

    fn subscript(&mut self, depth: usize) -> Expr {
        let ty = if self.random.chance(self.mix.risks) {
            Type::Integer
        } else {
            Type::Index
        };
        self.value(ty, depth.min(1))
    }

    fn function_call(&mut self, ty: Type, depth: usize) -> Expr {
        let gives = |entry: &Entry, ty| entry.callable().is_some_and(|it| it.result == Some(ty));
        if self.open_calls >= 2 {
            return self.literal(ty);
        }
        let function = self.choose(|entry| gives(entry, ty));
        let function = function.or_else(|| {
            self.choose(|entry| gives(entry, Type::Integer) || gives(entry, Type::Index))
        });
        let Some(function) = function else {
            return self
                .place(ty, depth, |access| *access != Access::WriteOnly)
                .expect("the outer block has one");
        };
        self.open_calls += 1;
        let call = self.call(&function, depth);
        self.open_calls -= 1;
        match ty {
            _ if gives(&function, ty) => call,
            Type::Index => call.unary(Unary::ToIndex),
            Type::Boolean => call.binary(Binary::Less, self.literal(Type::Integer)),
            Type::Integer => call,
            Type::Real => call.binary(Binary::Add, self.literal(ty)),
        }
    }

    fn conditional(&mut self, depth: usize, arm: impl Fn(&mut Self) -> Expr) -> Expr {
        Expr::If(
            self.value(Type::Boolean, depth.max(1)).into(),
            arm(self).into(),
            arm(self).into(),
        )
    }

    fn index_operation(&mut self, ty: Type, depth: usize) -> Expr {
        match self.random.chance(50) {
            true => Expr::Integer(LAST_INDEX).binary(Binary::Subtract, self.value(ty, depth)),
            false => self.value(Type::Integer, depth).unary(Unary::ToIndex),
        }
    }

    /// Products have a small factor, so that numbers seldom outgrow 32 bits.
    fn arithmetic(&mut self, ty: Type, depth: usize) -> Expr {
        let left = self.value(ty, depth);
        match self.random.below(20) {
            0 => left.unary(Unary::Negate),
            1..4 => left.binary(Binary::Multiply, self.value(Type::Index, depth)),
            4..7 if ty == Type::Integer => {
                let ops = [
                    (2, Binary::Quotient),
                    (self.unless_in(Algol60, 2), Binary::Remainder),
                ];
                let divisor = match self.random.chance(4 * self.mix.risks) {
                    true => self.value(Type::Index, depth),
                    false => Expr::Integer(self.random.between(2, 7)),
                };
                left.binary(self.random.weighted(&ops), divisor)
            }
            4..12 => left.binary(Binary::Subtract, self.value(ty, depth)),
            _ => left.binary(Binary::Add, self.value(ty, depth)),
        }
    }

    fn logic(&mut self, ty: Type, depth: usize) -> Expr {
        if self.random.chance(10) {
            return self.value(ty, depth).unary(Unary::Not);
        }
        let number = if self.random.chance(self.mix.reals / 2) {
            Type::Real
        } else {
            Type::Integer
        };
        let (op, operands) = self.random.weighted(&[
            (25, (Binary::Less, number)),
            (20, (Binary::AtLeast, number)),
            (5, (Binary::Equal, Type::Index)),
            (5, (Binary::Unequal, number)),
            (12, (Binary::And, ty)),
            (12, (Binary::Or, ty)),
            (3, (Binary::Equivalent, ty)),
            (3, (Binary::Implies, ty)),
            (self.only_in(Pascal, 5), (Binary::AndThen, ty)),
            (self.only_in(Pascal, 5), (Binary::OrElse, ty)),
        ]);
        self.value(operands, depth)
            .binary(op, self.value(operands, depth))
    }

    fn partial_word(&mut self, ty: Type, depth: usize) -> Expr {
        let source = self.scalar_type();
        let mut word = self.value(source, depth);
        if source == Type::Boolean {
            word = word.unary(Unary::AsReal);
        }
        let length = self.random.between(1, 6);
        match ty {
            Type::Index => self.field(word, length.min(2), depth),
            Type::Boolean => word.unary(Unary::AsBoolean),
            _ if self.random.chance(50) => self.field(word, length, depth),
            _ => {
                let (first, length) = self.bits_to_change();
                Expr::Concatenate(self.value(ty, depth).into(), word.into(), first, length)
            }
        }
    }

    fn field(&mut self, word: Expr, length: usize, depth: usize) -> Expr {
        let first = match self.random.below(10) {
            0..2 => self
                .value(Type::Index, depth)
                .binary(Binary::Add, Expr::Integer(length - 1)),
            2..4 => Expr::Integer(self.random.between(36, 47)),
            _ => Expr::Integer(self.random.between(0, 4) + length - 1),
        };
        Expr::Field(word.into(), first.into(), length)
    }

    /// The first bit and the length of a field: mostly low in the mantissa, but also the sign, the
    /// exponent's last bit, and the bit that is no part of a number.
    pub(super) fn bits_to_change(&mut self) -> (usize, usize) {
        let length = self.random.between(1, 4);
        match self.random.chance(15) {
            true => (self.random.choose(&[39, 46, 47]), 1),
            false => (self.random.between(0, 4) + length - 1, length),
        }
    }

    /// A label that is still ahead, or one of a caller, if any is in scope.
    pub(super) fn designator(&mut self, depth: usize) -> Option<Expr> {
        let is_ahead = |entry: &Entry| {
            matches!(entry.kind, Kind::Label | Kind::Switch) && entry.access != Access::Behind
        };
        let chosen = self.choose(is_ahead)?;
        Some(
            if depth > 0 && self.random.chance(self.unless_in(Pascal, 15)) {
                self.conditional(1, |this| this.designator(0).expect("there was one"))
            } else if chosen.kind == Kind::Switch {
                Expr::Element(
                    chosen.name,
                    Layout::Vector,
                    vec![self.value(Type::Index, depth)],
                )
            } else {
                chosen.expr()
            },
        )
    }
}
