//! Expressions.

use super::convert::{convert, integer, signed, word_of};
use super::{Lowering, apply, read, rep_of, routine, scalar};
use crate::check::burroughs::tree::Behaviour::{MayFault, Pure};
use crate::check::burroughs::tree::*;
use crate::ir::{self, BinaryOp, Routine, Scalar, UnaryOp};

const QUOTIENT: Routine = routine("algol_rt::burroughs::quotient", MayFault);
const MODULO: Routine = routine("algol_rt::burroughs::modulo", MayFault);
const DIVIDE: Routine = routine("algol_rt::burroughs::divide", MayFault);
const WORD_QUOTIENT: Routine = routine(".quotient", MayFault);
const IS: Routine = routine(".is", Pure);

pub(super) fn binary(left: ir::Expr, op: BinaryOp, right: ir::Expr, ty: Scalar) -> ir::Expr {
    ir::Expr::new(
        ir::ExprKind::Binary(op, Box::new(left), Box::new(right)),
        ty,
    )
}

pub(super) fn not(operand: ir::Expr) -> ir::Expr {
    let ty = operand.ty;
    ir::Expr::new(ir::ExprKind::Unary(UnaryOp::Not, Box::new(operand)), ty)
}

impl Lowering<'_> {
    /// `expr`, held as whatever loses nothing of it.
    pub(super) fn value(&mut self, expr: &Expr) -> ir::Expr {
        let node = |kind, rep| ir::Expr::new(kind, scalar(rep));
        match &expr.kind {
            _ if expr.ty == Type::Boolean && !self.layout.is_wide(expr) => self.truth(expr),
            ExprKind::Integer(value) => integer(*value),
            ExprKind::Number(number) => self.number(number, false),
            ExprKind::Boolean(value) => node(ir::ExprKind::Boolean(*value), Rep::Truth),
            ExprKind::Word { bits, radix } => word_of(*bits, *radix),
            ExprKind::Literal(literal) => self.literal(literal, self.layout.natural(expr)),
            ExprKind::Str(text) => node(ir::ExprKind::String(text.clone()), Rep::Str),
            ExprKind::Label(label) => node(ir::ExprKind::Label(*label), Rep::Label),
            ExprKind::NoLabel => node(ir::ExprKind::NoLabel, Rep::Label),
            ExprKind::Part(word, field) => self.part(word, field),
            ExprKind::Insert(word, field, value) => {
                let (word, value) = (self.to(word, Rep::Word), self.bits(value));
                self.insert(word, field, value)
            }
            ExprKind::Retag(word) if expr.ty == Type::Boolean => self.to(word, Rep::Word),
            ExprKind::Retag(truth) => self.to(truth, self.layout.natural(expr)),
            ExprKind::Raw(word) => self.to(word, Rep::Word),
            ExprKind::Round(number) => self.stored(number, Type::Integer, Rep::Integer),
            ExprKind::Negate(operand) => match &operand.kind {
                ExprKind::Number(number) => self.number(number, true),
                _ => signed(self.value(operand), true),
            },
            ExprKind::Not(operand) => not(self.to(operand, Rep::Word)),
            ExprKind::Binary(op, left, right) if op.is_logical() => {
                self.logical_word(*op, left, right)
            }
            ExprKind::Binary(op, left, right) => self.operation(expr, *op, left, right),
            ExprKind::If(..) | ExprKind::Case(..) => self.choice(expr, self.layout.natural(expr)),
            _ => self.access(expr, Self::value),
        }
    }

    /// What reads the same whether its value is wanted whole or as a truth. `inner` takes a value
    /// that it only passes on.
    fn access(&mut self, expr: &Expr, inner: fn(&mut Self, &Expr) -> ir::Expr) -> ir::Expr {
        match &expr.kind {
            ExprKind::Variable(var) => self.variable(*var),
            ExprKind::Element(var, subscripts) => {
                let subscripts = self.subscripts(subscripts);
                self.element(*var, subscripts)
            }
            ExprKind::Array(var, subscripts) => self.array(*var, subscripts),
            ExprKind::Address(place) => self.address(place),
            ExprKind::Call(callee, args) => self.call(*callee, args),
            ExprKind::Builtin(forms, args) => self.builtin(forms, args, expr.ty),
            ExprKind::Defined { value, .. } => inner(self, value),
            ExprKind::Assign(target, value) => self.with_statements(|this, out| {
                this.assign(target, value, true, expr.span, out)
                    .expect("it was asked for")
            }),
            ExprKind::Block(before, value) => self.with_statements(|this, out| {
                this.statements(before, out);
                inner(this, value)
            }),
            _ => unreachable!("it is only an argument"),
        }
    }

    /// The value that `make` gives, after the statements that it adds.
    fn with_statements(
        &mut self,
        make: impl FnOnce(&mut Self, &mut Vec<ir::Stmt>) -> ir::Expr,
    ) -> ir::Expr {
        self.decls.push(Vec::new());
        let mut body = Vec::new();
        let value = make(self, &mut body);
        let value = self.lifted(value, &mut body);
        let (decls, ty) = (self.decls.pop().expect("it was just opened"), value.ty);
        ir::Expr::new(
            ir::ExprKind::Block(Box::new(ir::Block { decls, body }), Some(Box::new(value))),
            ty,
        )
    }

    /// The lowest bit of a Boolean.
    pub(super) fn truth(&mut self, expr: &Expr) -> ir::Expr {
        let value = match &expr.kind {
            ExprKind::Boolean(value) => {
                ir::Expr::new(ir::ExprKind::Boolean(*value), Scalar::Boolean)
            }
            ExprKind::Not(operand) => not(self.truth(operand)),
            ExprKind::Binary(op, left, right) if op.is_logical() => {
                let (left, right) = (self.truth(left), self.truth(right));
                match op {
                    Operator::And => binary(left, BinaryOp::And, right, Scalar::Boolean),
                    Operator::Or => binary(left, BinaryOp::Or, right, Scalar::Boolean),
                    Operator::Implies => binary(not(left), BinaryOp::Or, right, Scalar::Boolean),
                    _ => binary(left, BinaryOp::Equal, right, Scalar::Boolean),
                }
            }
            ExprKind::Binary(op, left, right) => self.operation(expr, *op, left, right),
            ExprKind::If(..) | ExprKind::Case(..) => self.choice(expr, Rep::Truth),
            ExprKind::Raw(operand) => self.truth(operand),
            ExprKind::Retag(number) => match number.constant() {
                Some(value) => {
                    ir::Expr::new(ir::ExprKind::Boolean(value % 2 != 0), Scalar::Boolean)
                }
                None => {
                    let value = self.value(number);
                    self.lowest_bit(value, number)
                }
            },
            ExprKind::Part(word, field) => {
                let value = self.part(word, field);
                self.lowest_bit(value, expr)
            }
            ExprKind::Insert(..) => self.value(expr),
            _ => self.access(expr, Self::truth),
        };
        convert(value, Rep::Truth)
    }

    pub(super) fn variable(&self, var: VarId) -> ir::Expr {
        match self.layout.in_memory.contains(&var) {
            true => self.slot(var, Vec::new()),
            false => read(var, scalar(self.layout.reps[var])),
        }
    }

    pub(super) fn element(&self, array: VarId, subscripts: Vec<ir::Expr>) -> ir::Expr {
        match self.layout.in_memory.contains(&array) {
            true => self.slot(array, subscripts),
            false => ir::Expr::new(
                ir::ExprKind::Element(array, subscripts),
                scalar(self.layout.reps[array]),
            ),
        }
    }

    fn slot(&self, var: VarId, subscripts: Vec<ir::Expr>) -> ir::Expr {
        let kind = ir::ExprKind::Slot(self.memory, Box::new(self.handle(var)), subscripts);
        ir::Expr::new(kind, scalar(self.layout.reps[var]))
    }

    /// The `Row`, `Table` or `Address` that a variable in memory is.
    pub(super) fn handle(&self, var: VarId) -> ir::Expr {
        let ir::Type::Scalar(ty) = self.program.variables[var].ty else {
            unreachable!("it is in memory")
        };
        read(var, ty)
    }

    pub(super) fn subscripts(&mut self, subscripts: &[Expr]) -> Vec<ir::Expr> {
        subscripts.iter().map(|it| self.subscript(it)).collect()
    }

    /// A sum that passes 39 bits is out of bounds, rounded or not, and a small constant leaves it so.
    fn subscript(&mut self, subscript: &Expr) -> ir::Expr {
        match &subscript.kind {
            ExprKind::Binary(op @ (Operator::Add | Operator::Subtract), sum, by)
                if by.constant().is_some_and(|it| i32::try_from(it).is_ok())
                    && [sum, by].map(|it| self.layout.natural(it)) == [Rep::Integer; 2] =>
            {
                let op = match op {
                    Operator::Add => BinaryOp::Add,
                    _ => BinaryOp::Subtract,
                };
                binary(self.value(sum), op, self.value(by), Scalar::Long)
            }
            _ => self.to(subscript, Rep::Integer),
        }
    }

    /// A conditional or a `CASE`, whose alternatives are held as `rep`.
    pub(super) fn choice(&mut self, expr: &Expr, rep: Rep) -> ir::Expr {
        let kind = match &expr.kind {
            ExprKind::If(condition, then, otherwise) => ir::ExprKind::If(
                Box::new(self.truth(condition)),
                Box::new(self.to(then, rep)),
                Box::new(self.to(otherwise, rep)),
            ),
            ExprKind::Case(selector, first, arms, otherwise) => {
                let mut selector = self.to(selector, Rep::Integer);
                if *first != 1 {
                    selector = binary(selector, BinaryOp::Add, integer(1 - first), Scalar::Long);
                }
                let arms = arms.iter().map(|arm| self.to(arm, rep)).collect();
                ir::ExprKind::Case(Box::new(selector), arms, Box::new(self.to(otherwise, rep)))
            }
            _ => unreachable!("nothing else chooses"),
        };
        ir::Expr::new(kind, scalar(rep))
    }

    /// Arithmetic, or a comparison.
    fn operation(&mut self, expr: &Expr, op: Operator, left: &Expr, right: &Expr) -> ir::Expr {
        let (first, second) = (self.value(left), self.value(right));
        let rep = self.layout.operands(expr, rep_of(&first), rep_of(&second));
        let is_method = matches!(op, Operator::Quotient | Operator::Is);
        // The runtime's numbers have operators that take an integer on either side.
        let can_mix = |it: &ir::Expr| {
            rep_of(it) == Rep::Integer
                && matches!(rep, Rep::Word | Rep::Double)
                && op != Operator::Is
        };
        let first = if can_mix(&first) && rep_of(&second) == rep && !is_method {
            first
        } else {
            convert(first, rep)
        };
        let second = if can_mix(&second) {
            second
        } else {
            convert(second, rep)
        };
        let op = match (op, rep) {
            (Operator::Is, _) => return apply(&IS, [first, second], Rep::Truth),
            (Operator::Quotient, Rep::Float) => {
                return apply(&QUOTIENT, [first, second], Rep::Integer);
            }
            (Operator::Quotient, Rep::Word | Rep::Double) => {
                return apply(&WORD_QUOTIENT, [first, second], rep);
            }
            (Operator::Remainder, Rep::Float) => return apply(&MODULO, [first, second], rep),
            (Operator::Divide, Rep::Float)
                if self.unit.traps_division
                    && second.literal_number().is_none_or(|it| it == 0.0) =>
            {
                return apply(&DIVIDE, [first, second], rep);
            }
            (Operator::Add, _) => BinaryOp::Add,
            (Operator::Subtract, _) => BinaryOp::Subtract,
            (Operator::Multiply, _) => BinaryOp::Multiply,
            (Operator::Divide | Operator::Quotient, _) => BinaryOp::Divide,
            (Operator::Remainder, _) => BinaryOp::Remainder,
            (Operator::Less, _) => BinaryOp::Less,
            (Operator::LessEqual, _) => BinaryOp::LessEqual,
            (Operator::Equal, _) => BinaryOp::Equal,
            (Operator::NotEqual, _) => BinaryOp::NotEqual,
            (Operator::GreaterEqual, _) => BinaryOp::GreaterEqual,
            (Operator::Greater, _) => BinaryOp::Greater,
            _ => unreachable!("it is no logical operator"),
        };
        binary(
            first,
            op,
            second,
            scalar(if expr.ty == Type::Boolean {
                Rep::Truth
            } else {
                rep
            }),
        )
    }
}
