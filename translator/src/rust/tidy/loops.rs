//! Gives each `loop` its most usual shape, and makes it a `while` where it starts with its test.

use super::flow::{drop_final, nest_after};
use crate::rust::tree::*;

pub(super) fn shape(body: &mut Block) {
    body.rewrite_blocks(&mut |block| block.0.iter_mut().for_each(shape_loop));
}

fn shape_loop(stmt: &mut Stmt) {
    let StmtKind::Expr(Expr::Loop(repeat)) = &mut stmt.kind else {
        return;
    };
    if repeat.kind != LoopKind::Forever {
        return;
    }
    let (again, leave) = (Expr::Continue(repeat.scope), Expr::Break(repeat.scope));
    sink_final_break(&mut repeat.body, &again, &leave);
    drop_final(&mut repeat.body, &again);
    if let [
        Stmt {
            kind: StmtKind::Expr(Expr::Match(_, states)),
            ..
        },
    ] = &mut repeat.body.0[..]
    {
        states
            .iter_mut()
            .for_each(|state| nest_after(&mut state.body, &again, 1));
    }
    test_first(&mut repeat.body, &leave);
    if let Some((condition, line)) = take_leading_test(&mut repeat.body, &leave) {
        (repeat.kind, stmt.line) = (LoopKind::While(condition), line);
    }
}

/// Moves the `break` that ends `block` into the branches of the `if` before it, if some continue.
fn sink_final_break(block: &mut Block, again: &Expr, leave: &Expr) {
    if block.last_expr() != Some(leave) {
        return;
    }
    let end = block.last_position().expect("it has a last statement");
    let Some(previous) = block.0[..end].iter_mut().rfind(|stmt| !stmt.is_layout()) else {
        return;
    };
    let StmtKind::Expr(choice @ (Expr::If(_) | Expr::Match(..))) = &mut previous.kind else {
        return;
    };
    if !choice
        .blocks()
        .into_iter()
        .any(|arm| can_end_with(arm, again))
    {
        return;
    }
    for arm in choice
        .blocks_mut()
        .into_iter()
        .filter(|arm| !arm.diverges())
    {
        arm.0.push(leave.clone().stmt());
        sink_final_break(arm, again, leave);
    }
    block.0.remove(end);
}

fn can_end_with(block: &Block, jump: &Expr) -> bool {
    match block.last_expr() {
        Some(choice @ (Expr::If(_) | Expr::Match(..))) => choice
            .blocks()
            .into_iter()
            .any(|arm| can_end_with(arm, jump)),
        last => last == Some(jump),
    }
}

/// Rewrites a final `if c { rest } else { break }` as `if !c { break } rest`.
fn test_first(body: &mut Block, leave: &Expr) {
    let Some(last) = body.last_position() else {
        return;
    };
    let StmtKind::Expr(Expr::If(choice)) = &mut body.0[last].kind else {
        return;
    };
    let is_alone = |block: &Block| block.sole_expr() == Some(leave);
    if is_alone(&choice.otherwise) && !choice.then.diverges() {
        choice.condition = choice.condition.take().negated();
        std::mem::swap(&mut choice.then, &mut choice.otherwise);
    }
    if is_alone(&choice.then) {
        let rest = std::mem::take(&mut choice.otherwise.0);
        body.0.splice(last + 1..last + 1, rest);
    }
}

/// Takes `if c { break }` from the start of `body`, and gives the condition for going on, with its
/// line.
fn take_leading_test(body: &mut Block, leave: &Expr) -> Option<(Expr, u32)> {
    let first = body.0.iter().position(|stmt| !stmt.is_layout())?;
    let StmtKind::Expr(Expr::If(test)) = &mut body.0[first].kind else {
        return None;
    };
    if test.then.sole_expr() != Some(leave)
        || !test.otherwise.0.is_empty()
        || test.condition.is_awkward_to_negate()
        || test.condition.any(&|part| part.is_jump())
        || matches!(test.condition, Expr::Block(_) | Expr::Bool(_))
    {
        return None;
    }
    let condition = test.condition.take().negated();
    Some((condition, body.0.remove(first).line))
}
