//! Returns a function's value where it is computed, rather than through a variable.

use crate::rust::tree::*;

pub(super) fn return_directly(function: &mut Function) {
    let Some(result) = function.result else {
        return;
    };
    let returned = Expr::Return(Some(Box::new(Expr::Local(result))));
    function.body.rewrite_blocks(&mut |block| {
        let Some(at) = block
            .0
            .iter()
            .position(|stmt| stmt.expr() == Some(&returned))
        else {
            return;
        };
        let Some(previous) = block.0[..at].iter_mut().rfind(|stmt| !stmt.is_layout()) else {
            return;
        };
        if let Some(value) = assigned_value(previous, result) {
            previous.kind = StmtKind::Expr(Expr::Return(Some(Box::new(value.clone()))));
            block.0.remove(at);
        }
    });
    let body = &mut function.body;
    if let Some(end) = body
        .0
        .pop_if(|last| last.kind == StmtKind::Value(Expr::Local(result)))
    {
        if ends_by_assigning(body, result) {
            yield_assigned_value(body);
        } else {
            body.0.push(end);
        }
    }
}

fn assigned_value(stmt: &Stmt, local: LocalId) -> Option<&Expr> {
    let StmtKind::Expr(expr) = &stmt.kind else {
        return None;
    };
    expr.as_local_assignment()
        .filter(|(assigned, _)| *assigned == local)
        .map(|(_, value)| value)
}

/// Whether the last thing that `block` does, on every way to its end, is to assign to `local`.
fn ends_by_assigning(block: &Block, local: LocalId) -> bool {
    block
        .code()
        .next_back()
        .is_some_and(|last| assigns_last(last, local))
}

/// As [`ends_by_assigning`], for one statement.
pub(super) fn assigns_last(stmt: &Stmt, local: LocalId) -> bool {
    match &stmt.kind {
        StmtKind::Expr(choice @ (Expr::If(_) | Expr::Match(..))) => choice
            .blocks()
            .into_iter()
            .all(|arm| arm.diverges() || ends_by_assigning(arm, local)),
        _ => assigned_value(stmt, local).is_some(),
    }
}

/// Makes the value that `block` ends by assigning the value of the block instead.
fn yield_assigned_value(block: &mut Block) {
    let last = block.last_position().expect("it ends by assigning");
    block.0[last].kind = StmtKind::Value(take_assigned_value(&mut block.0[last]));
}

/// The value that `stmt` ends by assigning, as an expression.
pub(super) fn take_assigned_value(stmt: &mut Stmt) -> Expr {
    match stmt.expr_mut().expect("it assigns").take() {
        Expr::Assign { value, .. } => *value,
        mut choice => {
            choice
                .blocks_mut()
                .into_iter()
                .filter(|arm| !arm.diverges())
                .for_each(yield_assigned_value);
            // A branch needs no line of its own if it shares the choice's, or cannot fault.
            for arm in choice.blocks_mut() {
                if let [only] = &mut arm.0[..]
                    && (only.line == stmt.line
                        || only.expr().is_some_and(|value| {
                            value.is_literal() || matches!(value, Expr::Local(_))
                        }))
                {
                    only.line = 0;
                }
            }
            choice
        }
    }
}

/// Inlines a `let` that only names a block's value, and wraps a fallible function's values in `Ok`.
pub(super) fn finish(function: &mut Function) {
    function.body.rewrite_blocks(&mut inline_final_let);
    if function.is_fallible {
        wrap_in_ok(&mut function.body);
    }
    if function.returns.is_some() {
        return_as_value(&mut function.body);
    }
    function.body.rewrite(&mut |expr| {
        if let Expr::Closure(_, body) = expr
            && let Expr::Block(block) = &mut **body
        {
            return_as_value(block);
        }
    });
}

fn wrap_in_ok(body: &mut Block) {
    body.rewrite(&mut |expr| {
        if let Expr::Return(value) = expr {
            *value = Some(Box::new(
                value.take().map_or(Expr::Unit, |value| *value).ok(),
            ));
        }
    });
    let diverges = body.last_expr().is_some_and(Expr::diverges);
    match body.last_position().map(|last| &mut body.0[last].kind) {
        Some(StmtKind::Value(value)) => *value = value.take().ok(),
        _ if diverges => {}
        _ => body.0.push(Expr::Unit.ok().value()),
    }
}

/// Rewrites a final `return e` as `e`, in a block whose value is the function's.
fn return_as_value(block: &mut Block) {
    let Some(last) = block.last_position() else {
        return;
    };
    let kind = &mut block.0[last].kind;
    let is_value = matches!(kind, StmtKind::Value(_));
    match kind {
        StmtKind::Expr(Expr::Raise(jump)) => {
            *kind = StmtKind::Value(Expr::path("Err").call(vec![jump.take()]))
        }
        StmtKind::Expr(Expr::Return(Some(value))) => *kind = StmtKind::Value(value.take()),
        StmtKind::Expr(choice @ (Expr::If(_) | Expr::Match(..) | Expr::Block(_)))
        | StmtKind::Value(choice @ (Expr::If(_) | Expr::Match(..)))
            if is_value || choice.diverges() =>
        {
            choice.blocks_mut().into_iter().for_each(return_as_value);
            *kind = StmtKind::Value(choice.take());
        }
        _ => {}
    }
}

fn inline_final_let(block: &mut Block) {
    let mut code = block
        .0
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, stmt)| !stmt.is_layout());
    let (Some((end, last)), Some((at, previous))) = (code.next(), code.next()) else {
        return;
    };
    if let StmtKind::Let {
        local,
        value: Some(value),
        ..
    } = &previous.kind
        && last.kind == StmtKind::Value(Expr::Local(*local))
    {
        block.0[at].kind = StmtKind::Value(value.clone());
        block.0.remove(end);
    }
}
