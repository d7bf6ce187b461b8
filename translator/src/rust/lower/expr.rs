//! Expressions.

use super::storage::Kind;
use super::{Lowering, Unit, borrows};
use crate::ir::{self, BinaryOp, ExprKind, Scalar, UnaryOp, VarId};
use crate::rust::tree::{BinOp, Expr, Order, Stmt, UnOp};

impl Unit<'_> {
    /// The value of a constant.
    pub fn constant(&self, value: &ir::Expr) -> Expr {
        Lowering::new(self, "").expr(value)
    }
}

impl Lowering<'_> {
    pub(super) fn expr(&mut self, expr: &ir::Expr) -> Expr {
        match &expr.kind {
            ExprKind::Integer(value) => Expr::Int(*value),
            &ExprKind::Real { value, scientific } => Expr::Float { value, scientific },
            ExprKind::Boolean(value) => Expr::Bool(*value),
            ExprKind::String(text) => Expr::Str(text.clone()),
            ExprKind::Label(label) => self.label_value(*label),
            ExprKind::NoLabel => Expr::path("Jump::Nowhere"),
            ExprKind::Variable(var) => self.read_variable(*var),
            ExprKind::Element(array, subscripts) => self.read_element(*array, subscripts),
            ExprKind::Unary(UnaryOp::Negate, operand) if expr.ty == Scalar::Real => {
                negative(self.expr(operand))
            }
            ExprKind::Unary(UnaryOp::Negate, operand) => self.expr(operand).unary(UnOp::Neg),
            ExprKind::Unary(UnaryOp::Not, operand) => self.expr(operand).negated(),
            ExprKind::Binary(op, left, right) => {
                let op = self.operator(*op, right);
                self.expr(left).binary(op, self.expr(right))
            }
            ExprKind::Convert(operand) => convert(self.expr(operand), operand.ty, expr.ty),
            ExprKind::If(condition, then, otherwise) => {
                let condition = self.expr(condition);
                condition.if_else(
                    vec![self.expr(then).value()],
                    vec![self.expr(otherwise).value()],
                )
            }
            ExprKind::Call(call) => self.call(call, expr.ty != Scalar::Unit),
        }
    }

    /// `expr`, evaluated for its effects alone.
    pub(super) fn discard(&mut self, expr: &ir::Expr) -> Expr {
        let value = match &expr.kind {
            ExprKind::Convert(operand) => return self.discard(operand),
            ExprKind::Call(call) => self.call(call, false),
            _ => self.expr(expr),
        };
        if value.has_call() {
            value
        } else {
            Expr::path("_").assign(value)
        }
    }

    pub(super) fn read_variable(&mut self, var: VarId) -> Expr {
        if let Some(constant) = self.unit.plan.constants.get(&var) {
            let (name, value) = (&self.unit.names.variables[&var], self.expr(&constant.value));
            self.constants.insert(name.clone(), value);
            return Expr::path(name);
        }
        let place = self.place(var);
        let jumps = self.unit.plan.summaries.is_jumping_name(var);
        match self.unit.kind(var) {
            Kind::Thunk if jumps => place.call(vec![]).unary(UnOp::Try),
            Kind::Thunk => place.call(vec![]),
            Kind::Name if jumps => place.method("try_get", vec![]).unary(UnOp::Try),
            Kind::Name | Kind::Cell => place.method("get", vec![]),
            _ => place,
        }
    }

    fn read_element(&mut self, array: VarId, subscripts: &[ir::Expr]) -> Expr {
        let (place, mut before) = (self.place(array), Vec::new());
        let mut index = self.subscripts(subscripts);
        if borrows::changes(&index, &place) {
            index = self.hoist("index", index, &mut before);
        }
        let value = match self.unit.kind(array) {
            Kind::View => place.method("get", vec![index]),
            Kind::Cells => Expr::Index(Box::new(place), Box::new(index)).method("get", vec![]),
            _ => Expr::Index(Box::new(place), Box::new(index)),
        };
        value.after(before)
    }

    pub(super) fn subscripts(&mut self, subscripts: &[ir::Expr]) -> Expr {
        one_or_many(
            subscripts
                .iter()
                .map(|subscript| self.expr(subscript))
                .collect(),
        )
    }

    /// Evaluates `value` into a new local, at the end of `before`.
    pub(super) fn hoist(&mut self, name: &str, value: Expr, before: &mut Vec<Stmt>) -> Expr {
        let local = self.local(name);
        before.push(Stmt::bind(local, value));
        Expr::Local(local)
    }

    fn operator(&self, op: BinaryOp, right: &ir::Expr) -> BinOp {
        let order = |order| BinOp::Order {
            order,
            partial: right.ty == Scalar::Real,
        };
        let can_skip = || {
            self.unit
                .resolve(&self.unit.effects().expr(right))
                .is_harmless()
        };
        match op {
            BinaryOp::Add => BinOp::Add,
            BinaryOp::Subtract => BinOp::Sub,
            BinaryOp::Multiply => BinOp::Mul,
            BinaryOp::Divide => BinOp::Div,
            BinaryOp::Equal => BinOp::Eq,
            BinaryOp::NotEqual => BinOp::Ne,
            BinaryOp::Less => order(Order::Lt),
            BinaryOp::LessEqual => order(Order::Le),
            BinaryOp::GreaterEqual => order(Order::Ge),
            BinaryOp::Greater => order(Order::Gt),
            BinaryOp::And if can_skip() => BinOp::And,
            BinaryOp::Or if can_skip() => BinOp::Or,
            BinaryOp::And => BinOp::StrictAnd,
            BinaryOp::Or => BinOp::StrictOr,
        }
    }
}

/// A subscript or a bound pair as it is, and several as an array.
pub(super) fn one_or_many(mut items: Vec<Expr>) -> Expr {
    if items.len() == 1 {
        items.remove(0)
    } else {
        Expr::Array(items)
    }
}

/// `value`, of type `from`, as a `to`. Literals are converted here and now.
pub(super) fn convert(value: Expr, from: Scalar, to: Scalar) -> Expr {
    match (value, from, to) {
        (Expr::Int(value), _, Scalar::Real) => Expr::Float {
            value: value as f64,
            scientific: false,
        },
        (Expr::Unary(UnOp::Neg, operand), _, Scalar::Real)
            if matches!(*operand, Expr::Int(1..)) =>
        {
            convert(*operand, from, to).unary(UnOp::Neg)
        }
        (Expr::Float { value, .. }, _, Scalar::Integer) if f64::from(value as i32) == value => {
            Expr::Int(value as i64)
        }
        (mut choice @ Expr::If(_), Scalar::Integer, Scalar::Real) if has_literal_arms(&choice) => {
            for arm in choice
                .blocks_mut()
                .into_iter()
                .filter_map(|arm| arm.0[0].expr_mut())
            {
                *arm = convert(arm.take(), from, to);
            }
            choice
        }
        (value, Scalar::Integer, Scalar::Real) => Expr::path("f64::from").call(vec![value]),
        (value, Scalar::Real, Scalar::Integer) => Expr::runtime("algol_rt::round", vec![value]),
        (value, ..) => value,
    }
}

fn has_literal_arms(choice: &Expr) -> bool {
    choice
        .blocks()
        .iter()
        .all(|arm| arm.sole_expr().is_some_and(Expr::is_literal))
}

/// `-(a * b)` is exactly `-a * b` for floats.
fn negative(value: Expr) -> Expr {
    match value {
        Expr::Binary(op @ (BinOp::Mul | BinOp::Div), left, right) => {
            negative(*left).binary(op, *right)
        }
        value => value.unary(UnOp::Neg),
    }
}
