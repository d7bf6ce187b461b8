//! The cells and closures that had to stay.

use std::collections::{BTreeMap, BTreeSet};

use super::{Reviews, Topic};
use crate::analysis::{Mode, Plan};
use crate::ir::*;

pub(super) fn review(reviews: &mut Reviews, program: &Program, declared: usize, plan: &Plan) {
    let first_uses = first_uses(program);
    let is_result: BTreeSet<_> = (program.variables.iter())
        .filter_map(|(_, variable)| match variable.role {
            Role::Mirror(parameter) => Some(parameter),
            _ => None,
        })
        .collect();
    for (var, variable) in program.variables.iter() {
        let Owner::Procedure(owner) = variable.owner else {
            continue;
        };
        let procedure = &program.procedures[owner];
        let is_declared = var.index() < declared;
        if procedure.external || !(is_declared || first_uses.contains_key(&var)) {
            continue;
        }
        // A variable has no place of its own in the IR.
        let is_parameter = procedure.params.contains(&var);
        let first_use = first_uses.get(&var).filter(|_| !is_parameter);
        let line = (reviews.source).line_of(*first_use.unwrap_or(&procedure.span.start));

        let (is_shared, is_lazy) = (plan.storage.is_shared(var), plan.storage.is_lazy(var));
        let totals = &mut reviews.at(line).totals;
        match (variable.ty, variable.role) {
            (Type::Scalar(_), Role::Name) if !is_result.contains(&var) => {
                totals.name_parameters += 1;
                totals.name_parameters_with_closure += usize::from(is_lazy);
            }
            (Type::Scalar(_), Role::Local | Role::Own | Role::Value) if is_declared => {
                totals.scalar_variables += 1;
                totals.scalar_variables_in_cell += usize::from(is_shared);
            }
            _ => {}
        }
        if let Some((topic, why)) = reason(variable, plan.storage.mode(var), is_shared) {
            let subject = match is_parameter {
                true => format!("Parameter `{}` of `{}`", variable.name, procedure.name),
                false => format!("`{}`", variable.name),
            };
            reviews.note(line, topic, format!("{subject} {why}"));
        }
    }
}

fn reason(variable: &Variable, mode: Mode, is_shared: bool) -> Option<(Topic, &'static str)> {
    Some(match (variable.ty, mode) {
        (Type::Scalar(_), Mode::Closure) => (
            Topic::Closure,
            "is a closure: an argument may change during the call, or have effects, so each use \
             evaluates it again.",
        ),
        (Type::Scalar(_), Mode::Assignable) => (
            Topic::Closure,
            "has closures to get and set it: it is assigned, and some argument is not one fixed \
             place of its type.",
        ),
        _ if !is_shared => return None,
        (Type::Scalar(_), Mode::Reference) => (
            Topic::Cell,
            "is a `&Cell`: during the call, something else may reach the same variable.",
        ),
        (Type::Scalar(_), _) => (
            Topic::Cell,
            "is a `Cell`: a closure assigns to it, or two names reach it during a call that \
             changes it.",
        ),
        (Type::Array(_), _) => (
            Topic::Cell,
            "is an array of cells: two names may reach its elements during one call.",
        ),
        _ => return None,
    })
}

/// The offset of the first statement that mentions each variable.
fn first_uses(program: &Program) -> BTreeMap<VarId, u32> {
    let mut offsets = BTreeMap::<VarId, u32>::new();
    let mut mention = |var, offset: u32| {
        let first = offsets.entry(var).or_insert(offset);
        *first = offset.min(*first);
    };
    for (_, procedure) in program.procedures.iter() {
        procedure.body.walk(&mut |stmt| {
            let mut visit = |expr: &Expr| {
                let arguments = match &expr.kind {
                    ExprKind::Call(call) => &call.args[..],
                    _ => &[],
                };
                let arrays = arguments.iter().filter_map(|arg| match arg {
                    Arg::Array(array) | Arg::Slice(array, _) => Some(*array),
                    _ => None,
                });
                (arrays.chain(expr.root())).for_each(|var| mention(var, stmt.span.start));
            };
            super::procedures::own_exprs(stmt, &mut visit);
        });
    }
    offsets
}
