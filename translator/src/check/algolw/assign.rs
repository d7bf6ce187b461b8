//! Assignments.

use super::Checker;
use super::scope::Entity;
use super::types::{NULL, convert};
use crate::Diagnostic;
use crate::ir::{Block, Decl, Expr, ExprKind, Stmt, StmtKind, Type};
use crate::source::Span;
use crate::syntax::algolw::ast;

/// `target := value`, which must be assignable to it.
pub fn assignment(target: Expr, value: Expr, span: Span) -> Stmt {
    let value = convert(value, target.ty);
    Stmt {
        kind: StmtKind::Assign {
            targets: vec![target],
            value,
        },
        span,
    }
}

impl Checker {
    pub(super) fn assignment(
        &mut self,
        targets: &[ast::Expr],
        value: &ast::Expr,
        span: Span,
    ) -> Option<StmtKind> {
        let (places, expr) = (self.all(targets, Self::target), self.expression(value));
        let (places, expr) = places.zip(expr)?;
        for (place, target) in places.iter().zip(targets) {
            if !self.is_assignable(expr.ty, place.ty) {
                let label = format!("this is {}", self.a_type(place.ty));
                return self.refuse(
                    self.mismatch(expr.ty, place.ty, value.span)
                        .related(target.span, label),
                );
            }
        }
        let ty = places.last()?.ty;
        if places.iter().all(|place| place.ty == ty) && !self.is_found_through_later(&places) {
            return Some(StmtKind::Assign {
                targets: places,
                value: convert(expr, ty),
            });
        }
        Some(StmtKind::Block(self.one_by_one(places, expr, span)))
    }

    /// Assigns one value to each place from right to left, finding each when its turn comes.
    fn one_by_one(&mut self, places: Vec<Expr>, mut value: Expr, span: Span) -> Block {
        let mut block = Block::default();
        if value.ty == NULL && value.kind != ExprKind::Null {
            value = convert(value, places[0].ty);
        }
        if !matches!(value.kind, ExprKind::Null | ExprKind::String(_))
            && value.literal_number().is_none()
        {
            let temporary = self.add_local("value", Type::Scalar(value.ty));
            block.decls.push(Decl::Variable(temporary));
            block
                .body
                .push(assignment(self.variable(temporary), value, span));
            value = self.variable(temporary);
        }
        block.body.extend(
            places
                .into_iter()
                .rev()
                .map(|place| assignment(place, value.clone(), span)),
        );
        block
    }

    /// A variable, element, field or substring.
    fn target(&mut self, target: &ast::Expr) -> Option<Expr> {
        let Some(name) = root_name(target) else {
            return self.refuse(Diagnostic::error(target.span, "expected a variable"));
        };
        let entity = self.lookup(name)?;
        let help = match entity {
            Entity::Variable(_) | Entity::Array(..) | Entity::Field(..) => {
                return self.expression(target);
            }
            Entity::Constant(..) if self.may_assign_constants() => {
                // The next walk makes it a variable.
                self.facts
                    .add_assigned_constant(name.text.to_ascii_lowercase(), target.span);
                return self.expression(target);
            }
            Entity::Control(_) => {
                Some("it is a constant in each turn; use `while`, or leave with `goto`")
            }
            Entity::Constant(..) => Some("declare a variable of this name to hide it"),
            Entity::Procedure(_) => Some("a function's value is the expression that ends its body"),
            _ => None,
        };
        let error = self.misuse(name, &entity, format!("cannot assign to `{}`", name.text));
        self.refuse(help.into_iter().fold(error, Diagnostic::help))
    }

    /// Whether `expr` can be assigned to.
    pub(super) fn is_variable(&mut self, expr: &ast::Expr) -> bool {
        let entity = root_name(expr).and_then(|name| self.lookup(name));
        matches!(
            entity,
            Some(Entity::Variable(_) | Entity::Array(..) | Entity::Field(..))
        )
    }
}

/// The name that a designator starts with.
fn root_name(expr: &ast::Expr) -> Option<&ast::Name> {
    match &expr.kind {
        ast::ExprKind::Designator(name, _) => Some(name),
        ast::ExprKind::Substring(whole, ..) => root_name(whole),
        _ => None,
    }
}
