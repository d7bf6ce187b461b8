//! Moves assignments into the `let` that stands before them.

use super::result::{assigns_last, take_assigned_value};
use crate::rust::tree::*;

/// Rewrites `let x; if c { x = a } else { x = b }` as `let x = if c { a } else { b }`.
pub(super) fn initialise_from_choice(block: &mut Block) {
    for at in (0..block.0.len()).rev() {
        if let StmtKind::Let {
            local,
            ty,
            value: None,
        } = &block.0[at].kind
            && let (local, ty) = (*local, ty.clone())
            && let Some(first) = block.0[at..].iter_mut().find(|stmt| stmt.mentions(local))
            && assigns_last(first, local)
            && only_assigns(first, local)
        {
            first.kind = StmtKind::Let {
                local,
                ty,
                value: Some(take_assigned_value(first)),
            };
            block.0.remove(at);
        }
    }
}

/// Moves `state.x = 1`, if it follows the making of `state`, into that.
pub(super) fn initialise_fields(block: &mut Block) {
    let is_struct = |stmt: &Stmt| {
        matches!(
            stmt.kind,
            StmtKind::Let {
                value: Some(Expr::Struct(..)),
                ..
            }
        )
    };
    let Some(at) = block.0.iter().position(is_struct) else {
        return;
    };
    let (made, rest) = block.0.split_at_mut(at + 1);
    let StmtKind::Let {
        local,
        value: Some(Expr::Struct(_, fields)),
        ..
    } = &mut made[at].kind
    else {
        return;
    };
    let mut moved = 0;
    // One that a comment speaks of stays with it.
    let has_comment = |at: usize| {
        matches!(
            rest.get(at),
            Some(Stmt {
                kind: StmtKind::Comment { trailing: true, .. },
                ..
            })
        )
    };
    while let Some(Expr::Assign {
        place,
        op: None,
        value,
    }) = rest.get(moved).and_then(Stmt::expr)
        && let Expr::Field(base, name) = &**place
        && **base == Expr::Local(*local)
        && value.is_fixed_value()
        && !has_comment(moved + 1)
        && let Some((_, first)) = fields
            .iter_mut()
            .find(|(field, first)| field == name && first.is_fixed_value())
    {
        first.clone_from(value);
        moved += 1;
    }
    block.0.drain(at + 1..at + 1 + moved);
}

/// Whether `stmt` assigns to nothing but `local`, at most once on each way, and never reads it.
pub(super) fn only_assigns(stmt: &Stmt, local: LocalId) -> bool {
    let Some(expr) = stmt.expr() else {
        return false;
    };
    if let Some((_, value)) = expr.as_local_assignment() {
        return !value.mentions(local);
    }
    let is_quiet =
        |stmt: &Stmt| !stmt.mentions(local) && !matches!(stmt.expr(), Some(Expr::Assign { .. }));
    !expr
        .operands()
        .into_iter()
        .any(|operand| operand.mentions(local))
        && expr
            .blocks()
            .into_iter()
            .all(|arm| match (arm.diverges(), arm.last_position()) {
                (false, Some(last)) => {
                    arm.0[..last].iter().all(is_quiet) && only_assigns(&arm.0[last], local)
                }
                _ => !arm.contains(&Expr::Local(local)),
            })
}
