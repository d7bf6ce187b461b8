//! Lets a `for` loop own its variable, unless the variable's value is needed after the loop.

use super::liveness::{self, Updates};
use crate::ir::Id;
use crate::rust::tree::*;

pub(super) fn settle(function: &mut Function) {
    liveness::annotate(function, Updates::Read);
    let locals = &mut function.locals;
    function.body.rewrite_blocks(&mut |block| {
        for mut stmt in std::mem::take(&mut block.0) {
            if let StmtKind::Expr(Expr::Loop(repeat)) = &mut stmt.kind
                && let Loop {
                    scope,
                    kind:
                        LoopKind::For {
                            local, fallback, ..
                        },
                    body,
                } = &mut **repeat
            {
                let is_needed = |local: LocalId| stmt.live.after.contains(local.index());
                let variable = match fallback.take() {
                    Some(stepwise) if is_needed(*local) => {
                        block.0.extend(stepwise.around(
                            *scope,
                            std::mem::take(&mut body.0),
                            stmt.line,
                        ));
                        continue;
                    }
                    Some(_) => Some(*local),
                    None => copy_of(*local, body)
                        .filter(|&copy| !is_needed(copy))
                        .inspect(|_| {
                            body.0.remove(0);
                        }),
                };
                if let Some(variable) = variable {
                    *local = locals.push(locals[variable].clone());
                    body.replace(&Expr::Local(variable), &Expr::Local(*local));
                }
            }
            block.0.push(stmt);
        }
    });
}

/// The variable to which `body` starts by assigning `local`.
fn copy_of(local: LocalId, body: &Block) -> Option<LocalId> {
    let (copy, value) = body.0.first()?.expr()?.as_local_assignment()?;
    (*value == Expr::Local(local)).then_some(copy)
}
