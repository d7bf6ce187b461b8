//! Expressions.

use super::{Lowering, counted};
use crate::Diagnostic;
use crate::check::algol60::environment::{INTEGER_POWER, REAL_POWER, REPEATED_POWER};
use crate::check::algol60::symbols::{Kind, Origin, SymbolId, common_type, is_number};
use crate::check::build::routine_call;
use crate::ir::{BinaryOp, Expr, ExprKind, Scalar, UnaryOp};
use crate::source::Span;
use crate::syntax::algol60::ast::{self, Reference, Suffix};

impl<'a> Lowering<'a> {
    /// `expr`, converted to the integer, real or Boolean type `ty`.
    pub(super) fn value(&mut self, expr: &'a ast::Expr, ty: Scalar) -> Option<Expr> {
        // Machines with wider words wrote exact fractions as quotients of long integers.
        if let (ast::ExprKind::Integer(digits), Scalar::Real) = (&expr.kind, ty)
            && digits.text.parse::<i32>().is_err()
        {
            return self.real(&digits.text, expr.span);
        }
        let value = match ty {
            Scalar::Boolean => self.typed(expr, "a Boolean value", |found| found == ty),
            _ => self.number(expr),
        };
        Some(value?.convert(ty))
    }

    pub(super) fn number(&mut self, expr: &'a ast::Expr) -> Option<Expr> {
        self.typed(expr, "a number", is_number)
    }

    /// `expr`, if its type `fits`. Messages call such a value `wanted`.
    pub(super) fn typed(
        &mut self,
        expr: &'a ast::Expr,
        wanted: &str,
        fits: impl Fn(Scalar) -> bool,
    ) -> Option<Expr> {
        let value = self.expression(expr)?;
        if fits(value.ty) {
            return Some(value);
        }
        let message = format!(
            "expected {wanted}, found {}",
            Kind::Simple(value.ty).describe()
        );
        let mut error = Diagnostic::error(expr.span, message).label(format!("expected {wanted}"));
        if let Some(symbol) = self.names.named(expr) {
            error = self.with_declaration(error, symbol);
        }
        self.refuse(match value.ty {
            Scalar::Real if fits(Scalar::Integer) => {
                error.help("integer division takes integers: use `/`, or round with `entier`")
            }
            Scalar::Boolean if fits(Scalar::Real) => error
                .help("`if b then 1 else 0` makes a number of a Boolean, and `equiv` compares two"),
            Scalar::Integer | Scalar::Real if fits(Scalar::Boolean) => {
                error.help("compare the number, as in `x > 0`")
            }
            _ => error,
        })
    }

    pub(super) fn expression(&mut self, expr: &'a ast::Expr) -> Option<Expr> {
        match &expr.kind {
            ast::ExprKind::Integer(digits) => self.integer(digits),
            ast::ExprKind::Real(text) => self.real(text, expr.span),
            ast::ExprKind::Boolean(value) => {
                Some(Expr::new(ExprKind::Boolean(*value), Scalar::Boolean))
            }
            ast::ExprKind::String(text) => {
                Some(Expr::new(ExprKind::String(text.clone()), Scalar::String))
            }
            ast::ExprKind::Reference(reference) => self.reference(reference),
            ast::ExprKind::Parenthesised(inner) => self.expression(inner),
            ast::ExprKind::Unary(ast::UnaryOp::Plus, operand) => self.number(operand),
            ast::ExprKind::Unary(ast::UnaryOp::Minus, operand) => {
                Some(unary(UnaryOp::Negate, self.number(operand)?))
            }
            ast::ExprKind::Unary(ast::UnaryOp::Not, operand) => {
                Some(unary(UnaryOp::Not, self.value(operand, Scalar::Boolean)?))
            }
            ast::ExprKind::Binary(op, left, right) => {
                let (left, right) = (self.operand(*op, left), self.operand(*op, right));
                Some(operation(*op, left?, right?))
            }
            ast::ExprKind::If(condition, then, otherwise) => {
                self.conditional(condition, then, otherwise)
            }
        }
    }

    fn integer(&mut self, digits: &ast::Name) -> Option<Expr> {
        match digits.text.parse::<i32>() {
            Ok(value) => Some(Expr::new(ExprKind::Integer(value.into()), Scalar::Integer)),
            Err(_) => self.refuse(
                Diagnostic::error(digits.span, "this integer is too large")
                    .label(format!("the largest is {}", i32::MAX))
                    .help("add `.0` to make it a real number"),
            ),
        }
    }

    fn real(&mut self, text: &str, span: Span) -> Option<Expr> {
        match text.parse::<f64>() {
            Ok(value) if value.is_finite() => {
                let scientific = text.contains('e');
                Some(Expr::new(
                    ExprKind::Real { value, scientific },
                    Scalar::Real,
                ))
            }
            _ => self.refuse(
                Diagnostic::error(span, "this real number is too large")
                    .label("the largest is about 1.8#308"),
            ),
        }
    }

    fn operand(&mut self, op: ast::BinaryOp, operand: &'a ast::Expr) -> Option<Expr> {
        match op {
            ast::BinaryOp::IntegerDivide => {
                self.typed(operand, "an integer", |ty| ty == Scalar::Integer)
            }
            ast::BinaryOp::Divide => self.value(operand, Scalar::Real),
            _ if op.is_logical() => self.value(operand, Scalar::Boolean),
            _ => self.number(operand),
        }
    }

    fn conditional(
        &mut self,
        condition: &'a ast::Expr,
        then: &'a ast::Expr,
        otherwise: &'a ast::Expr,
    ) -> Option<Expr> {
        let condition = self.value(condition, Scalar::Boolean);
        let (first, second) = self.expression(then).zip(self.expression(otherwise))?;
        let describe = |ty| format!("this is {}", Kind::Simple(ty).describe());
        match common_type(first.ty, second.ty) {
            None => self.refuse(
                Diagnostic::error(
                    otherwise.span,
                    "the two values of a conditional expression differ in type",
                )
                .label(describe(second.ty))
                .related(then.span, describe(first.ty)),
            ),
            Some(Scalar::String) => self.refuse(
                Diagnostic::error(then.span, "a conditional expression cannot give a string")
                    .label("a string can only be a parameter")
                    .help("choose between two calls with an `if` statement"),
            ),
            Some(ty) => {
                let (first, second) = (Box::new(first.convert(ty)), Box::new(second.convert(ty)));
                Some(Expr::new(
                    ExprKind::If(Box::new(condition?), first, second),
                    ty,
                ))
            }
        }
    }

    pub(super) fn reference(&mut self, reference: &'a Reference) -> Option<Expr> {
        let id = self.names.binding(&reference.name)?;
        let (name, span) = (&reference.name.text, reference.span);
        let misuse = |message| self.misuse(id, reference.name.span, message);
        let error = match (self.symbol(id).kind, &reference.suffix) {
            (Kind::Simple(ty), Suffix::None) => return Some(self.simple(id, ty)),
            (Kind::Array(ty), Suffix::Subscripts(subscripts)) => {
                return self.element(id, ty, subscripts, span);
            }
            (Kind::Switch, Suffix::Subscripts(subscripts)) => {
                return self.switch_designator(id, reference, subscripts);
            }
            (Kind::Procedure(_), Suffix::Subscripts(_)) => {
                misuse(format!("`{name}` cannot be subscripted"))
                    .help("the parameters of a call stand in parentheses")
            }
            (Kind::Procedure(Scalar::Unit), _) => misuse(format!("`{name}` has no value"))
                .help("only a procedure with a type can be called in an expression"),
            (Kind::Procedure(ty), _) => return self.function_designator(id, reference, ty),
            (Kind::Array(_) | Kind::Switch, _) => misuse(format!("`{name}` needs a subscript"))
                .help(format!(
                    "subscripts stand in square brackets, as in `{name}[i]`"
                )),
            (_, Suffix::Subscripts(_)) => misuse(format!("`{name}` cannot be subscripted")),
            (_, _) => misuse(format!("`{name}` is not a procedure")),
        };
        self.refuse(error)
    }

    /// A simple variable, a simple formal or a label.
    pub(super) fn simple(&self, id: SymbolId, ty: Scalar) -> Expr {
        let kind = match self.entities.labels.get(&id) {
            Some(&label) => ExprKind::Label(label),
            None => ExprKind::Variable(self.entities.variables[&id]),
        };
        Expr::new(kind, ty)
    }

    fn element(
        &mut self,
        array: SymbolId,
        ty: Scalar,
        subscripts: &'a [ast::Expr],
        span: Span,
    ) -> Option<Expr> {
        let symbol = self.symbol(array);
        if let Origin::Variable { dimensions, .. } = symbol.origin
            && dimensions != subscripts.len()
        {
            let message = format!(
                "`{}` takes {}",
                symbol.name,
                counted(dimensions, "subscript")
            );
            let error =
                Diagnostic::error(span, message).label(format!("given {}", subscripts.len()));
            self.diagnostics.push(self.with_declaration(error, array));
        }
        let subscripts = self.all(subscripts, |this, subscript| {
            this.value(subscript, Scalar::Integer)
        })?;
        Some(Expr::new(
            ExprKind::Element(self.entities.variables[&array], subscripts),
            ty,
        ))
    }
}

fn unary(op: UnaryOp, operand: Expr) -> Expr {
    let ty = operand.ty;
    Expr::new(ExprKind::Unary(op, Box::new(operand)), ty)
}

/// Joins two operands that have been checked.
fn operation(op: ast::BinaryOp, mut left: Expr, right: Expr) -> Expr {
    let is_relation = op.is_relation();
    let op = match op {
        ast::BinaryOp::Power => return power(left, right),
        ast::BinaryOp::Multiply => BinaryOp::Multiply,
        ast::BinaryOp::Divide | ast::BinaryOp::IntegerDivide => BinaryOp::Divide,
        ast::BinaryOp::Add => BinaryOp::Add,
        ast::BinaryOp::Subtract => BinaryOp::Subtract,
        ast::BinaryOp::Less => BinaryOp::Less,
        ast::BinaryOp::LessEqual => BinaryOp::LessEqual,
        ast::BinaryOp::Equal | ast::BinaryOp::Equivalent => BinaryOp::Equal,
        ast::BinaryOp::NotEqual => BinaryOp::NotEqual,
        ast::BinaryOp::GreaterEqual => BinaryOp::GreaterEqual,
        ast::BinaryOp::Greater => BinaryOp::Greater,
        ast::BinaryOp::And => BinaryOp::And,
        ast::BinaryOp::Or => BinaryOp::Or,
        ast::BinaryOp::Implies => {
            left = unary(UnaryOp::Not, left);
            BinaryOp::Or
        }
    };
    let ty = if left.ty == right.ty {
        left.ty
    } else {
        Scalar::Real
    };
    let kind = ExprKind::Binary(op, Box::new(left.convert(ty)), Box::new(right.convert(ty)));
    Expr::new(kind, if is_relation { Scalar::Boolean } else { ty })
}

fn power(base: Expr, exponent: Expr) -> Expr {
    // As an integer it could only fault, and `2↑(-47)` is how programs spell a machine's constants.
    let literals = base.literal_number().zip(exponent.literal_number());
    let is_no_integer = literals.is_some_and(|(base, exponent)| {
        let integers = f64::from(i32::MIN)..=f64::from(i32::MAX);
        exponent < 0.0 || !integers.contains(&base.powf(exponent))
    });
    let (routine, ty) = match (base.ty, exponent.ty) {
        (Scalar::Integer, Scalar::Integer) if !is_no_integer => (&INTEGER_POWER, Scalar::Integer),
        (_, Scalar::Integer) => (&REPEATED_POWER, Scalar::Real),
        _ => (&REAL_POWER, Scalar::Real),
    };
    routine_call(routine, [base.convert(ty), exponent], ty)
}
