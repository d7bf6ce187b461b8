//! Actual parameters, and how each is bound to its formal.

use super::Checker;
use super::assign::assignment;
use super::call::{Callable, Target};
use super::interface::{Formal, Param, ProcedureType};
use super::scope::Entity;
use super::types::{NULL, convert, long};
use crate::Diagnostic;
use crate::check::wording::counted;
use crate::ir::{Arg, Expr, ExprKind, Scalar, Stmt, Type, VarId};
use crate::source::Span;
use crate::syntax::algolw::ast::{self, Mode};

/// An actual parameter, checked as far as it can be without its formal.
#[derive(Clone)]
pub struct Actual {
    pub kind: ActualKind,
    pub span: Span,
}

#[derive(Clone)]
pub enum ActualKind {
    /// An expression or a statement.
    Value(Expr),
    Variable(Expr),
    /// With `None` for each subscript that is left open.
    Array(VarId, Vec<Option<Expr>>),
    /// A name without arguments, which the formal makes a call or leaves a procedure.
    Procedure(Callable),
}

/// What stands in for the result arguments of one call that are not of their formals' types.
#[derive(Default)]
pub struct Copies {
    pub temporaries: Vec<VarId>,
    pub before: Vec<Stmt>,
    pub after: Vec<Stmt>,
}

impl Checker {
    pub(super) fn actual(&mut self, actual: &ast::Expr) -> Option<Actual> {
        let span = actual.span;
        let is_star = |subscript: &ast::Expr| matches!(subscript.kind, ast::ExprKind::Star);
        if let ast::ExprKind::Designator(name, list) = &actual.kind {
            let whole = |kind| Some(Actual { kind, span });
            match self.lookup(name)? {
                Entity::Procedure(callable) if list.is_empty() => {
                    return whole(ActualKind::Procedure(callable));
                }
                Entity::Array(id, rank) if list.is_empty() => {
                    return whole(ActualKind::Array(id, vec![None; rank]));
                }
                Entity::Array(id, rank) if list.iter().any(is_star) => {
                    self.check_rank(name, rank, list.len(), span)?;
                    let subscripts = self.all(list, |this, subscript| match subscript.kind {
                        ast::ExprKind::Star => Some(None),
                        _ => this.value(subscript, Scalar::Integer).map(Some),
                    })?;
                    return whole(ActualKind::Array(id, subscripts));
                }
                _ => {}
            }
        }
        let value = self.expression(actual)?;
        let kind = if self.is_variable(actual) {
            ActualKind::Variable(value)
        } else {
            ActualKind::Value(value)
        };
        Some(Actual { kind, span })
    }

    /// The formal that takes `actual` as it is, for a formal procedure that declares none.
    pub(super) fn formal_for(&self, actual: &Actual) -> Formal {
        let procedure = |result| {
            Formal::Procedure(ProcedureType {
                key: actual.span,
                result,
                params: None,
            })
        };
        match &actual.kind {
            ActualKind::Value(value) if value.ty == Scalar::Unit => procedure(Scalar::Unit),
            ActualKind::Value(value) if value.ty == NULL => Formal::Null,
            ActualKind::Value(value) | ActualKind::Variable(value) => {
                Formal::Simple(value.ty, Mode::Name)
            }
            ActualKind::Array(id, subscripts) => {
                Formal::Array(self.scalar_of(*id), open_subscripts(subscripts))
            }
            ActualKind::Procedure(Callable {
                target: Target::Formal(_),
                ty,
                ..
            }) => Formal::Procedure(ty.clone()),
            ActualKind::Procedure(callable) => procedure(callable.ty.result),
        }
    }

    /// What is passed for `param`, which is nothing for an untyped `null`.
    pub(super) fn argument(
        &mut self,
        actual: Actual,
        param: &Param,
        copies: &mut Copies,
    ) -> Option<Option<Arg>> {
        let first_new = self.diagnostics.len();
        let arg = match &param.formal {
            Formal::Simple(ty, mode) => self.simple_argument(actual, *ty, *mode, param, copies),
            Formal::Array(element, rank) => self.array_argument(actual, *element, *rank),
            Formal::Procedure(ty) => self.procedure_argument(actual, ty, &param.name.text),
            Formal::Null => return Some(None),
        };
        // A predeclared function's parameters are declared nowhere.
        if arg.is_none() && param.name.span != Span::default() {
            let errors = self.diagnostics.split_off(first_new).into_iter();
            self.diagnostics
                .extend(errors.map(|error| error.related(param.name.span, "for this parameter")));
        }
        arg.map(Some)
    }

    fn simple_argument(
        &mut self,
        actual: Actual,
        ty: Scalar,
        mode: Mode,
        param: &Param,
        copies: &mut Copies,
    ) -> Option<Arg> {
        let span = actual.span;
        let (value, is_variable) = match actual.kind {
            ActualKind::Value(value) => (value, false),
            ActualKind::Variable(value) => (value, true),
            ActualKind::Procedure(callable) => (self.call(&callable, Vec::new(), span)?, false),
            ActualKind::Array(..) => return self.wrong_kind(&actual, &self.a_type(ty)),
        };
        match mode {
            Mode::Value => self.coerce(value, ty, span).map(Arg::Value),
            Mode::Name => self.name_argument(value, is_variable, ty, span),
            _ if !is_variable => {
                let error = Diagnostic::error(span, "a result parameter needs a variable");
                self.refuse(error.label("this cannot be assigned to"))
            }
            _ if value.ty == ty => Some(Arg::Name {
                value,
                assignable: true,
            }),
            _ => {
                if !self.is_assignable(ty, value.ty) {
                    let wanted = format!("a variable that can hold {}", self.a_type(ty));
                    return self.refuse(self.expectation(&wanted, value.ty, span));
                }
                let temporary = self.add_local(&param.name.text, Type::Scalar(ty));
                copies.temporaries.push(temporary);
                if mode == Mode::ValueResult {
                    let initial = self.coerce(value.clone(), ty, span)?;
                    self.check_repeatable(&initial, span)?;
                    copies
                        .before
                        .push(assignment(self.variable(temporary), initial, span));
                }
                copies
                    .after
                    .push(assignment(value, self.variable(temporary), span));
                Some(Arg::Name {
                    value: self.variable(temporary),
                    assignable: true,
                })
            }
        }
    }

    /// The IR declares each name once, so a block cannot be written out twice.
    fn check_repeatable(&mut self, variable: &Expr, span: Span) -> Option<()> {
        let mut has_block = false;
        variable.walk(&mut |part| has_block |= matches!(part.kind, ExprKind::Block(..)));
        if !has_block {
            return Some(());
        }
        let message = "a block inside a `value result` argument of another type is not supported";
        self.refuse(Diagnostic::error(span, message).help("give the variable the parameter's type"))
    }

    fn name_argument(
        &mut self,
        value: Expr,
        assignable: bool,
        ty: Scalar,
        span: Span,
    ) -> Option<Arg> {
        // The precision of an expression follows rules that few programs heed.
        if self.are_alike(value.ty, ty) || !assignable && long(value.ty) == long(ty) {
            let value = if assignable {
                value.convert(ty)
            } else {
                convert(value, ty)
            };
            return Some(Arg::Name { value, assignable });
        }
        let error = self.expectation(&self.a_type(ty), value.ty, span);
        self.refuse(error.help("a name parameter converts nothing; a `value` parameter does"))
    }

    fn array_argument(&mut self, actual: Actual, element: Scalar, rank: usize) -> Option<Arg> {
        match actual.kind {
            ActualKind::Array(id, subscripts)
                if self.scalar_of(id) == element && open_subscripts(&subscripts) == rank =>
            {
                Some(if subscripts.len() == rank {
                    Arg::Array(id)
                } else {
                    Arg::Slice(id, subscripts)
                })
            }
            _ => self.wrong_kind(&actual, &self.an_array(element, rank)),
        }
    }

    fn an_array(&self, element: Scalar, rank: usize) -> String {
        format!(
            "{} array of {}",
            self.a_type(element),
            counted(rank, "dimension")
        )
    }

    pub(super) fn a_procedure(&self, result: Scalar) -> String {
        match result {
            Scalar::Unit => "a procedure without a type".to_owned(),
            _ => format!("{} procedure", self.a_type(result)),
        }
    }

    pub(super) fn wrong_kind<T>(&mut self, actual: &Actual, wanted: &str) -> Option<T> {
        let found = match &actual.kind {
            ActualKind::Value(value) | ActualKind::Variable(value) => self.a_type(value.ty),
            ActualKind::Array(id, subscripts) => {
                self.an_array(self.scalar_of(*id), open_subscripts(subscripts))
            }
            ActualKind::Procedure(callable) => self.a_procedure(callable.ty.result),
        };
        let error = Diagnostic::error(actual.span, format!("expected {wanted}, found {found}"));
        self.refuse(error.label(format!("this is {found}")))
    }
}

fn open_subscripts(subscripts: &[Option<Expr>]) -> usize {
    subscripts
        .iter()
        .filter(|subscript| subscript.is_none())
        .count()
}
