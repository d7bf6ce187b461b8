//! Calls of declared, formal and predeclared procedures.

use super::Checker;
use super::argument::{Actual, Copies};
use super::assign::assignment;
use super::interface::{Param, ProcedureType};
use super::routines::Routines;
use crate::Diagnostic;
use crate::check::build::routine_call;
use crate::check::wording::counted;
use crate::ir::{
    Arg, Block, Call, Callee, Decl, Expr, ExprKind, ProcId, Routine, Scalar, Stmt, StmtKind, Type,
    VarId,
};
use crate::source::Span;

/// Anything that can be called with a fixed list of arguments.
#[derive(Clone)]
pub struct Callable {
    pub name: String,
    pub target: Target,
    pub ty: ProcedureType,
}

#[derive(Clone, Copy)]
pub enum Target {
    Declared(ProcId),
    Formal(VarId),
    Predeclared(&'static Routine),
}

impl Checker {
    pub(super) fn formal_procedure(&self, variable: VarId, ty: &ProcedureType) -> Callable {
        let name = self.program.variables[variable].name.clone();
        Callable {
            name,
            target: Target::Formal(variable),
            ty: ty.clone(),
        }
    }

    /// A call of this dialect's form of `routines`.
    pub(super) fn call_routine(
        &self,
        routines: &'static Routines,
        args: impl IntoIterator<Item = Expr>,
        ty: Scalar,
    ) -> Expr {
        routine_call(routines.of(self.system), args, ty)
    }

    pub(super) fn call(
        &mut self,
        callable: &Callable,
        actuals: Vec<Actual>,
        span: Span,
    ) -> Option<Expr> {
        let Callable { name, target, ty } = callable;
        let declared = || ty.params.clone().unwrap_or_default();
        let (callee, params) = match *target {
            Target::Declared(id) => (Callee::Procedure(id), declared()),
            Target::Predeclared(routine) => (Callee::Routine(routine), declared()),
            Target::Formal(variable) => {
                let kinds: Vec<_> = actuals
                    .iter()
                    .map(|actual| self.formal_for(actual))
                    .collect();
                let signature = self.signature(ty, name, &kinds);
                let params = ty
                    .params
                    .clone()
                    .unwrap_or_else(|| self.interfaces.params(signature));
                (Callee::Formal(variable, signature), params)
            }
        };
        if params.len() != actuals.len() {
            return self.refuse(wrong_count(callable, &params, actuals.len(), span));
        }
        let mut copies = Copies::default();
        let args = self.all(
            actuals.into_iter().zip(params.iter()),
            |this, (actual, param)| this.argument(actual, param, &mut copies),
        )?;
        let args = args.into_iter().flatten().map(|arg| match (arg, callee) {
            (Arg::Value(value), Callee::Routine(_)) => Arg::Value(for_routine(value)),
            (arg, _) => arg,
        });
        let args = args.collect();
        let call = Expr::new(ExprKind::Call(Call { callee, args }), ty.result);
        Some(self.with_copies(call, copies, name, span))
    }

    /// `call` between the statements that fill and empty its temporaries.
    fn with_copies(&mut self, call: Expr, copies: Copies, name: &str, span: Span) -> Expr {
        let Copies {
            mut temporaries,
            before: mut body,
            mut after,
        } = copies;
        if temporaries.is_empty() {
            return call;
        }
        let ty = call.ty;
        let mut value = None;
        if ty == Scalar::Unit {
            body.push(Stmt {
                kind: StmtKind::Evaluate(call),
                span,
            });
        } else {
            let result = self.add_local(&format!("{name} result"), Type::Scalar(ty));
            temporaries.push(result);
            body.push(assignment(self.variable(result), call, span));
            value = Some(Box::new(self.variable(result)));
        }
        body.append(&mut after);
        let decls = temporaries.into_iter().map(Decl::Variable).collect();
        Expr::new(ExprKind::Block(Box::new(Block { decls, body }), value), ty)
    }
}

/// `value` as the runtime takes it: a string literal needs no length there.
pub fn for_routine(mut value: Expr) -> Expr {
    if let (ExprKind::String(text), Scalar::Text(length)) = (&mut value.kind, value.ty) {
        *text = format!("{text:length$}");
        value.ty = Scalar::String;
    }
    value
}

fn wrong_count(callable: &Callable, params: &[Param], given: usize, span: Span) -> Diagnostic {
    let message = format!(
        "`{}` takes {}",
        callable.name,
        counted(params.len(), "parameter")
    );
    let error =
        Diagnostic::error(span, message).label(format!("given {}", counted(given, "parameter")));
    match callable.target {
        Target::Predeclared(_) => error,
        _ => error.related(callable.ty.key, "declared here"),
    }
}
