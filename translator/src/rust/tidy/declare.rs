//! Declares each variable in the smallest scope that will do, at its first assignment.

use std::collections::{BTreeMap, BTreeSet};

use super::initialise::{initialise_fields, initialise_from_choice, only_assigns};
use super::liveness::{self, Updates};
use super::result::{assigns_last, take_assigned_value};
use crate::ir::{Arena, Id};
use crate::rust::tree::*;

/// Removes each `x = literal` that is overwritten before it is read.
pub(super) fn drop_dead_literals(function: &mut Function) {
    liveness::annotate(function, Updates::Read);
    let read = super::naming::read_locals(&function.body);
    let result = function.result;
    function.body.rewrite_blocks(&mut |block| {
        block.0.retain(
            |stmt| match stmt.expr().and_then(Expr::as_local_assignment) {
                Some((local, value))
                    if value.is_fixed_value()
                        && (read.contains(&local)
                            || result == Some(local)
                            || stmt.is_scaffolding) =>
                {
                    stmt.live.after.contains(local.index())
                }
                _ => true,
            },
        );
    });
}

pub(super) fn place(function: &mut Function) {
    liveness::annotate(function, Updates::Read);
    place_in(&mut function.body, Vec::new(), &mut function.locals);
    function.body.rewrite_blocks(&mut initialise_from_choice);
    function.body.rewrite_blocks(&mut initialise_fields);
}

/// A variable that is not yet declared.
#[derive(Clone)]
struct Pending {
    /// What liveness knows it as.
    original: LocalId,
    /// What this copy of it is; a variable is copied when it sinks into several blocks.
    local: LocalId,
    ty: Option<Type>,
    zero: Expr,
    comments: Vec<String>,
}

fn place_in(block: &mut Block, mut pending: Vec<Pending>, locals: &mut Arena<LocalId, Local>) {
    let mut mentions = BTreeMap::<LocalId, Vec<usize>>::new();
    let mut before = vec![Vec::new(); block.0.len()];
    for (at, stmt) in block.0.iter().enumerate() {
        stmt.expr()
            .map(locals_in)
            .into_iter()
            .flatten()
            .for_each(|l| mentions.entry(l).or_default().push(at));
    }
    for (at, stmt) in block.0.iter().enumerate() {
        if let StmtKind::Declare {
            local,
            ty,
            zero,
            comments,
        } = stmt.kind.clone()
        {
            if mentions.contains_key(&local) {
                pending.push(Pending {
                    original: local,
                    local,
                    ty,
                    zero,
                    comments,
                });
            } else {
                before[at].extend(comments.into_iter().map(Stmt::comment));
            }
        }
    }

    let mut sinking = vec![Vec::new(); block.0.len()];
    for mut variable in pending {
        let users = &mentions[&variable.original];
        if users
            .iter()
            .all(|&at| can_sink(&block.0[at], variable.original, users.len() == 1))
        {
            for &at in users {
                sinking[at].push(variable.clone());
                variable.comments.clear();
            }
            continue;
        }
        for stmt in users.iter().filter(|_| variable.local != variable.original) {
            rename(&mut block.0[*stmt], variable.original, variable.local);
        }
        let first = users[0];
        let declaration = declare(&mut block.0[first], &variable);
        // A `let` of its own goes before the comments that head its statement.
        let is_heading = |stmt: &&Stmt| {
            matches!(
                stmt.kind,
                StmtKind::Comment {
                    trailing: false,
                    ..
                }
            )
        };
        let heading = block.0[..first].iter().rev().take_while(is_heading).count();
        let at = if declaration.is_some() {
            first - heading
        } else {
            first
        };
        before[at].extend(
            variable
                .comments
                .into_iter()
                .map(Stmt::comment)
                .chain(declaration),
        );
    }

    for ((mut stmt, before), sinking) in std::mem::take(&mut block.0)
        .into_iter()
        .zip(before)
        .zip(sinking)
    {
        block.0.extend(before);
        if let Some(expr) = stmt.expr_mut() {
            place_within(expr, sinking, locals);
        }
        if !matches!(stmt.kind, StmtKind::Declare { .. }) {
            block.0.push(stmt);
        }
    }
}

fn place_within(expr: &mut Expr, mut sinking: Vec<Pending>, locals: &mut Arena<LocalId, Local>) {
    expr.operands_mut()
        .into_iter()
        .for_each(|operand| place_within(operand, Vec::new(), locals));
    for inner in expr.blocks_mut() {
        let mut pending = Vec::new();
        for variable in sinking
            .iter_mut()
            .filter(|variable| inner.contains(&Expr::Local(variable.original)))
        {
            let local = locals.push(locals[variable.original].clone());
            pending.push(Pending {
                local,
                ..variable.clone()
            });
            variable.comments.clear();
        }
        place_in(inner, pending, locals);
    }
}

/// Whether `local` can be declared inside the blocks of `stmt`, afresh in each.
fn can_sink(stmt: &Stmt, local: LocalId, is_only_user: bool) -> bool {
    let (StmtKind::Expr(expr) | StmtKind::Value(expr)) = &stmt.kind else {
        return false;
    };
    let users: Vec<_> = expr
        .blocks()
        .into_iter()
        .filter(|inner| inner.contains(&Expr::Local(local)))
        .collect();
    let starts_afresh = |inner: &&Block| !inner.0[0].live.before.contains(local.index());
    let runs_once = is_only_user && users.len() == 1 && !matches!(expr, Expr::Loop(_));
    !users.is_empty()
        && !expr
            .operands()
            .into_iter()
            .any(|operand| operand.mentions(local))
        && (runs_once || users.iter().all(starts_afresh))
}

/// Makes `first`, the first statement to mention the variable, its `let`; or gives one to go
/// before.
fn declare(first: &mut Stmt, variable: &Pending) -> Option<Stmt> {
    let local = variable.local;
    let declaration = |value| StmtKind::Let {
        local,
        ty: variable.ty.clone(),
        value,
    };
    let is_cell =
        matches!(&variable.zero, Expr::Call(callee, _) if **callee == Expr::path("Cell::new"));
    if is_cell
        && let StmtKind::Expr(Expr::Method(name, operands)) = &mut first.kind
        && let [receiver, value] = &mut operands[..]
        && (name.as_str(), &*receiver) == ("set", &Expr::Local(local))
        && !value.mentions(local)
    {
        first.kind = declaration(Some(Expr::path("Cell::new").call(vec![value.take()])));
        return None;
    }
    if first.live.before.contains(variable.original.index()) || is_cell {
        return Some(Stmt::at(declaration(Some(variable.zero.clone())), 0));
    }
    if first.expr().and_then(Expr::as_local_assignment).is_some()
        && assigns_last(first, local)
        && only_assigns(first, local)
    {
        first.kind = declaration(Some(take_assigned_value(first)));
        return None;
    }
    // An assignment that is never reached still has to give the variable a type.
    let is_assigned = first.expr().is_some_and(|expr| {
        expr.any(&|part| {
            part.as_local_assignment()
                .is_some_and(|(assigned, _)| assigned == local)
        })
    });
    Some(Stmt::at(
        declaration((!is_assigned).then(|| variable.zero.clone())),
        0,
    ))
}

fn locals_in(expr: &Expr) -> BTreeSet<LocalId> {
    let mut found = BTreeSet::new();
    expr.walk(&mut |part| {
        if let Expr::Local(local) = part {
            found.insert(*local);
        }
    });
    found
}

fn rename(stmt: &mut Stmt, old: LocalId, new: LocalId) {
    if let Some(expr) = stmt.expr_mut() {
        expr.replace(&Expr::Local(old), &Expr::Local(new));
    }
}
