//! Expressions.

use super::stmt::numbered_arms;
use super::storage::Kind;
use super::{Lowering, Unit, borrows};
use crate::ir::{self, BinaryOp, ExprKind, Scalar, UnaryOp, VarId};
use crate::rust::tree::{BinOp, Block, Expr, Order, Pattern, Stmt, UnOp};

impl Unit<'_> {
    /// The value of a constant.
    pub fn constant(&self, value: &ir::Expr) -> Expr {
        let mut lowering = Lowering::new(self, self.program.root, "");
        lowering.is_constant = true;
        lowering.expr(value)
    }
}

impl Lowering<'_> {
    pub(super) fn expr(&mut self, expr: &ir::Expr) -> Expr {
        match &expr.kind {
            &ExprKind::Integer(code) if expr.ty == Scalar::Char => Expr::Byte(code as u8),
            &ExprKind::Integer(number) if matches!(expr.ty, Scalar::Data(_)) => {
                let Scalar::Data(ty) = expr.ty else {
                    unreachable!("it was just matched")
                };
                Expr::path(self.unit.enumerated(ty.id, number as usize))
            }
            ExprKind::Member(..) | ExprKind::Component(..) | ExprKind::Target(..) => {
                self.read_part(expr)
            }
            ExprKind::Integer(value) if expr.ty == Scalar::Bits => Expr::Bits(*value as u32),
            ExprKind::Integer(value)
                if i32::try_from(*value).is_err() && expr.ty == Scalar::Long =>
            {
                Expr::Long(*value)
            }
            ExprKind::Integer(value) => Expr::Int(*value),
            &ExprKind::Pattern { bits, radix } => Expr::Pattern { bits, radix },
            ExprKind::Slot(_, holder, subscripts) => self.read_slot(holder, subscripts, expr.ty),
            &ExprKind::Real { value, scientific } => Expr::Float { value, scientific },
            ExprKind::Boolean(value) => Expr::Bool(*value),
            ExprKind::String(text) => super::values::string(text, expr.ty),
            ExprKind::Null => self.unit.zero(expr.ty),
            ExprKind::Field(field, record) => self.read_field(*field, record),
            ExprKind::Substring(text, offset) => self.read_substring(text, offset, expr.ty),
            ExprKind::New(record, values) => self.new_record(*record, values),
            ExprKind::Is(operand, record) => self.class_test(operand, *record),
            ExprKind::Case(selector, arms, otherwise) => {
                let (selector, first) = self.selector(selector);
                numbered_arms(
                    selector,
                    (first..).map(|number| Pattern::Numbers(number, number)),
                    arms.iter()
                        .chain([&**otherwise])
                        .map(|arm| vec![self.expr(arm).value()])
                        .collect(),
                )
            }
            ExprKind::Block(block, value) => {
                let mut stmts = self.block(block, &[]);
                stmts.extend(value.as_ref().map(|value| self.expr(value).value()));
                Expr::Block(Block(stmts))
            }
            ExprKind::Label(label) => self.label_value(*label),
            ExprKind::NoLabel => Expr::path("Jump::Nowhere"),
            ExprKind::Variable(var) => self.read_variable(*var),
            ExprKind::Element(array, subscripts) => self.read_element(*array, subscripts),
            ExprKind::Unary(UnaryOp::Negate, operand) if expr.ty.is_real() => {
                negative(self.expr(operand))
            }
            ExprKind::Unary(UnaryOp::Negate, operand) => {
                let operand = self.expr(operand);
                self.negate(operand, expr.ty)
            }
            ExprKind::Unary(UnaryOp::Not, operand) if expr.ty != Scalar::Boolean => {
                self.expr(operand).unary(UnOp::Complement)
            }
            ExprKind::Unary(UnaryOp::Not, operand) => self.expr(operand).negated(),
            ExprKind::Binary(op, left, right) => {
                let op = self.operator(*op, right);
                match left.ty {
                    Scalar::Text(_) | Scalar::String => self.compare_texts(op, left, right),
                    Scalar::Reference(_) => self.compare_references(op, left, right),
                    _ if [left, right]
                        .iter()
                        .any(|it| matches!(it.ty, Scalar::Runtime(_) | Scalar::Data(_))) =>
                    {
                        self.overloaded(op, left, right, expr.ty)
                    }
                    _ => {
                        let (left, right) = (self.expr(left), self.expr(right));
                        self.arithmetic(left, op, right, expr.ty)
                    }
                }
            }
            ExprKind::Convert(operand) => {
                let value = self.expr(operand);
                self.unit.convert(value, operand.ty, expr.ty)
            }
            ExprKind::If(condition, then, otherwise) => {
                let condition = self.expr(condition);
                condition.if_else(
                    vec![self.expr(then).value()],
                    vec![self.expr(otherwise).value()],
                )
            }
            ExprKind::Call(call) => self.call(call, expr.ty, expr.ty != Scalar::Unit),
        }
    }

    /// `expr`, evaluated for its effects alone.
    pub(super) fn discard(&mut self, expr: &ir::Expr) -> Expr {
        let value = match &expr.kind {
            ExprKind::Convert(operand) => return self.discard(operand),
            ExprKind::Call(call) => self.call(call, expr.ty, false),
            _ => self.expr(expr),
        };
        if expr.ty == Scalar::Unit || matches!(expr.kind, ExprKind::Call(_)) && value.has_call() {
            value
        } else {
            Expr::path("_").assign(value)
        }
    }

    pub(super) fn read_variable(&mut self, var: VarId) -> Expr {
        if let Some(constant) = self.unit.plan.constants.get(&var) {
            let name = &self.unit.names.variables[&var];
            if !self.constants.contains_key(name) {
                let value = self.expr(&constant.value);
                self.constants.insert(name.clone(), value);
            }
            return Expr::path(name);
        }
        let place = self.place(var);
        let jumps = self.unit.plan.summaries.is_jumping_name(var);
        match self.unit.kind(var) {
            Kind::Thunk if jumps => place.call(vec![]).unary(UnOp::Try),
            Kind::Thunk => place.call(vec![]),
            Kind::Name if jumps => place.method("try_get", vec![]).unary(UnOp::Try),
            Kind::Name => place.method("get", vec![]),
            Kind::Cell => self.load_cell(place, var),
            _ => self.load(place, var),
        }
    }

    fn read_element(&mut self, array: VarId, subscripts: &[ir::Expr]) -> Expr {
        let (place, mut before) = (self.place(array), Vec::new());
        let mut index = self.subscripts(&place, subscripts);
        if borrows::changes(&index, &place) {
            index = self.hoist("index", index, &mut before);
        }
        let value = match self.unit.kind(array) {
            Kind::View => place.method("get", vec![index]),
            Kind::Cells => self.load_cell(Expr::Index(Box::new(place), Box::new(index)), array),
            _ => self.load(Expr::Index(Box::new(place), Box::new(index)), array),
        };
        value.after(before)
    }

    /// Evaluates `value` into a new local, at the end of `before`.
    pub(super) fn hoist(&mut self, name: &str, value: Expr, before: &mut Vec<Stmt>) -> Expr {
        let is_namesake = matches!(value, Expr::Local(other) if self.locals[other].name == name);
        let local = self.local(if is_namesake {
            format!("old_{name}")
        } else {
            name.into()
        });
        before.push(Stmt::bind(local, value));
        Expr::Local(local)
    }

    /// An operator of one of the runtime's types. A comparison borrows its left side.
    fn overloaded(&mut self, op: BinOp, left: &ir::Expr, right: &ir::Expr, ty: Scalar) -> Expr {
        self.has_overloads |= ty != Scalar::Boolean;
        let (mut left, right, mut before) = (self.expr(left), self.expr(right), Vec::new());
        if ty != Scalar::Boolean {
            return left.binary(op, right);
        }
        left = match borrows::changes(&right, &left) {
            true => self.hoist("left", left, &mut before),
            false => left.uncloned(),
        };
        left.binary(op, right.uncloned()).after(before)
    }

    /// What to match on, and the number of the first arm.
    fn selector(&mut self, selector: &ir::Expr) -> (Expr, i64) {
        match &selector.kind {
            ExprKind::Binary(BinaryOp::Add, index, one)
                if selector.ty == Scalar::Long && one.kind == ExprKind::Integer(1) =>
            {
                (self.expr(index), 0)
            }
            _ => (self.expr(selector), 1),
        }
    }

    fn operator(&self, op: BinaryOp, right: &ir::Expr) -> BinOp {
        let order = |order| BinOp::Order {
            order,
            partial: right.ty.is_real() && self.unit.program.has_nan,
        };
        let can_skip = || {
            right.ty == Scalar::Boolean && {
                self.unit
                    .resolve(&self.unit.effects().expr(right))
                    .is_harmless()
            }
        };
        match op {
            BinaryOp::Add => BinOp::Add,
            BinaryOp::Subtract => BinOp::Sub,
            BinaryOp::Multiply => BinOp::Mul,
            BinaryOp::Divide => BinOp::Div,
            BinaryOp::Remainder => BinOp::Rem,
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

/// `-(a * b)` is exactly `-a * b` for floats.
fn negative(value: Expr) -> Expr {
    match value {
        Expr::Binary(op @ (BinOp::Mul | BinOp::Div), left, right) => {
            negative(*left).binary(op, *right)
        }
        value => value.unary(UnOp::Neg),
    }
}
