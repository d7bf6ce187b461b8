//! Lets a library's caller pass `|x| x * x` for a formal procedure.
//!
//! A formal procedure takes its arguments by name, so `f(f(x))` would hand the closure another
//! closure. It takes a value instead wherever each actual procedure in the file does.

use std::collections::BTreeSet;

use super::library::{Outside, is_data};
use crate::ir::*;

pub(super) fn take_values(program: &mut Program, outside: &Outside) {
    let mut values = candidates(program, outside);
    for (_, procedure) in program.procedures.iter() {
        procedure.body.walk_calls(&mut |call| {
            for arg in &call.args {
                let Arg::Procedure(adapters) = arg else {
                    continue;
                };
                for adapter in adapters {
                    values.retain(|&param| !needs_name(adapter, param));
                }
            }
        });
    }
    for &param in &values {
        program.variables[param].role = Role::Value;
    }
    for id in program.procedures.ids() {
        program.procedures[id].body.walk_exprs_mut(&mut |expr| {
            let ExprKind::Call(Call {
                callee: Callee::Formal(_, signature),
                args,
            }) = &mut expr.kind
            else {
                return;
            };
            for (arg, param) in args.iter_mut().zip(&program.signatures[*signature].params) {
                if let (Arg::Name { value, .. }, true) = (&*arg, values.contains(param)) {
                    *arg = Arg::Value(value.clone());
                }
            }
        });
    }
}

/// The scalar parameters of callers' procedures, unless one that is assigned may be Jensen's
/// device.
fn candidates(program: &Program, outside: &Outside) -> BTreeSet<VarId> {
    let mut found = BTreeSet::new();
    for &formal in &outside.open_params {
        let Type::Procedure(interface) = program.variables[formal].ty else {
            continue;
        };
        for &signature in &program.interfaces[interface].signatures {
            let mut names = program.signatures[signature].params.clone();
            names.retain(|&param| {
                let variable = &program.variables[param];
                variable.role == Role::Name && is_data(variable.ty)
            });
            if !names.iter().any(|param| outside.assigned.contains(param)) {
                found.extend(names);
            }
        }
    }
    found
}

/// Whether `adapter` does more with `param` than give it to a value parameter.
fn needs_name(adapter: &Adapter, param: VarId) -> bool {
    let is_param = |expr: &Expr| expr.kind == ExprKind::Variable(param);
    let mut uses = 0;
    adapter
        .body
        .walk_exprs(&mut |expr| uses += usize::from(is_param(expr)));
    let is_copied = |arg: &Arg| matches!(arg, Arg::Value(value) if is_param(value.unconverted()));
    let copied = match &adapter.body.kind {
        StmtKind::Evaluate(value) => {
            matches!(&value.unconverted().kind, ExprKind::Call(call) if call.args.iter().any(is_copied))
        }
        _ => false,
    };
    uses > usize::from(copied)
}
