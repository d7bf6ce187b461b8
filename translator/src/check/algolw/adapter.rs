//! What is passed for a formal procedure.

use super::Checker;
use super::argument::{Actual, ActualKind};
use super::block::push_statements;
use super::call::{Callable, Target};
use super::interface::{Formal, Param, ProcedureType};
use super::types::{NULL, convert};
use crate::Diagnostic;
use crate::check::build::failure;
use crate::ir::{Adapter, Arg, Block, Callee, Expr, ExprKind, Scalar, SignatureId, Stmt, StmtKind};
use crate::source::Span;
use crate::syntax::algolw::ast::Mode;

/// Procedures that take one another can need adapters inside adapters without end.
const MOST_OPEN_ADAPTERS: usize = 6;

impl Checker {
    /// `actual` for the formal procedure `name`.
    pub(super) fn procedure_argument(
        &mut self,
        actual: Actual,
        ty: &ProcedureType,
        name: &str,
    ) -> Option<Arg> {
        let result = match &actual.kind {
            ActualKind::Procedure(Callable {
                target: Target::Formal(id),
                ty: own,
                ..
            }) if own.is_same(ty) => {
                self.share_interface(own, ty);
                return Some(Arg::Formal(*id));
            }
            ActualKind::Procedure(callable) => Some(callable.ty.result),
            ActualKind::Value(value) | ActualKind::Variable(value) => Some(value.ty),
            ActualKind::Array(..) => None,
        };
        if !result.is_some_and(|result| self.is_assignable(result, ty.result)) {
            return self.wrong_kind(&actual, &self.a_procedure(ty.result));
        }
        if self.open_adapters == MOST_OPEN_ADAPTERS {
            let error = Diagnostic::error(
                actual.span,
                "procedure parameters are nested too deeply here",
            );
            return self.refuse(error.help("give the formal procedures the same parameter lists"));
        }
        self.check_lists(&actual, ty)?;
        let interface = self.interface(ty, name);
        let signatures = self.program.interfaces[interface].signatures.clone();
        self.open_adapters += 1;
        let adapters = self.all(signatures, |this, signature| {
            this.adapter(&actual, signature, ty, name)
        });
        self.open_adapters -= 1;
        adapters.map(Arg::Procedure)
    }

    /// Where both procedures declare their parameters, these must be passed in the same ways.
    fn check_lists(&mut self, actual: &Actual, ty: &ProcedureType) -> Option<()> {
        let (ActualKind::Procedure(callable), Some(wanted)) = (&actual.kind, &ty.params) else {
            return Some(());
        };
        let (Target::Declared(_) | Target::Formal(_), Some(found)) =
            (callable.target, &callable.ty.params)
        else {
            return Some(());
        };
        let differs = |(a, b): &(&Param, &Param)| match (&a.formal, &b.formal) {
            (Formal::Simple(_, a), Formal::Simple(_, b)) => a != b,
            (a, b) => std::mem::discriminant(a) != std::mem::discriminant(b),
        };
        let Some((found, wanted)) = found.iter().zip(wanted.iter()).find(differs) else {
            return Some(());
        };
        let message = format!(
            "the parameters of `{}` are not those of the formal procedure",
            callable.name
        );
        let error = Diagnostic::error(actual.span, message)
            .related(found.name.span, "this parameter")
            .related(wanted.name.span, "is not passed as this one is");
        self.refuse(error)
    }

    fn adapter(
        &mut self,
        actual: &Actual,
        signature: SignatureId,
        ty: &ProcedureType,
        name: &str,
    ) -> Option<Adapter> {
        let span = actual.span;
        let arguments = self.passed_on(signature, span);
        let first_new = self.diagnostics.len();
        let value = match &actual.kind {
            ActualKind::Procedure(callable) => self.call(callable, arguments, span),
            ActualKind::Value(value) | ActualKind::Variable(value) if arguments.is_empty() => {
                Some(in_own_block(value.clone(), span))
            }
            _ => self.wrong_kind(actual, "a procedure with parameters"),
        };
        let value = match value {
            Some(value) => convert(value, ty.result),
            None if ty.params.is_some() => return None,
            None => {
                // Without a declared list, only the run can tell whether this call meets this actual.
                let errors = self.diagnostics.split_off(first_new);
                let reason = errors.first().map_or("", Diagnostic::message);
                let message =
                    format!("a call of `{name}` does not fit its actual parameter: {reason}");
                let interface = self.interface(ty, name);
                if self.program.interfaces[interface].signatures.len() == 1 {
                    self.diagnostics
                        .push(Diagnostic::warning(span, &message).label("that call will fault"));
                }
                failure(message, ty.result)
            }
        };
        let body = Box::new(Stmt {
            kind: StmtKind::Evaluate(value),
            span,
        });
        Some(Adapter { signature, body })
    }

    /// The parameters of `signature`, as the arguments of another call.
    fn passed_on(&self, signature: SignatureId, span: Span) -> Vec<Actual> {
        let mut variables = self.program.signatures[signature].params.iter().copied();
        let actual = |param: &Param| {
            let kind = match &param.formal {
                Formal::Simple(_, Mode::Value) => {
                    ActualKind::Value(self.variable(variables.next()?))
                }
                Formal::Simple(..) => ActualKind::Variable(self.variable(variables.next()?)),
                Formal::Array(_, rank) => ActualKind::Array(variables.next()?, vec![None; *rank]),
                Formal::Procedure(ty) => {
                    ActualKind::Procedure(self.formal_procedure(variables.next()?, ty))
                }
                Formal::Null => ActualKind::Value(Expr::new(ExprKind::Null, NULL)),
            };
            Some(Actual { kind, span })
        };
        self.interfaces
            .params(signature)
            .iter()
            .filter_map(actual)
            .collect()
    }
}

/// `value`, in a block if it is a write list: a chain has a value, which only a statement drops.
fn in_own_block(value: Expr, span: Span) -> Expr {
    let is_routine =
        matches!(&value.kind, ExprKind::Call(call) if matches!(call.callee, Callee::Routine(_)));
    if value.ty != Scalar::Unit || !is_routine {
        return value;
    }
    let mut block = Block::default();
    push_statements(&mut block.body, value, span);
    Expr::new(ExprKind::Block(Box::new(block), None), Scalar::Unit)
}
