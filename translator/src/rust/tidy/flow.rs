//! Gets rid of labelled blocks, in favour of `if` and `else`, plain `break`, `continue` and
//! `return`.

use crate::rust::tree::*;

pub(super) fn simplify(function: &mut Function) {
    function.body.rewrite_blocks(&mut |block| {
        for stmt in std::mem::take(&mut block.0) {
            match stmt.kind {
                StmtKind::Expr(Expr::Labelled(scope, body)) => {
                    block.0.extend(dissolve(scope, body))
                }
                _ => block.0.push(stmt),
            }
        }
    });
    // The value of the function, if it has one, is just a variable, so `return` can repeat it.
    let end = function
        .body
        .0
        .pop_if(|last| matches!(last.kind, StmtKind::Value(_)));
    let exit = Expr::Return(end.as_ref().and_then(Stmt::expr).cloned().map(Box::new));
    leave_by(&mut function.body, &exit);
    function.body.0.extend(end);
    function.body.rewrite(&mut |expr| match expr {
        Expr::Loop(repeat) => leave_by(&mut repeat.body, &Expr::Continue(repeat.scope)),
        Expr::Labelled(scope, body) => leave_by(body, &Expr::Break(*scope)),
        _ => {}
    });
    super::blocks::drop_unreachable_scaffolding(&mut function.body);
}

/// The statements for `'scope: { body }`, without the label if it can be done without.
fn dissolve(scope: ScopeId, mut body: Block) -> Vec<Stmt> {
    let exit = Expr::Break(scope);
    drop_final(&mut body, &exit);
    let mut structured = body.clone();
    nest_after(&mut structured, &exit, usize::MAX);
    if !structured.contains(&exit) {
        return structured.0;
    }
    // What comes before the first jump need not be inside.
    let first = body
        .0
        .iter()
        .position(|stmt| stmt.expr().is_some_and(|e| e.any(&|e| *e == exit)));
    let heading = body.0[..first.unwrap_or(0)]
        .iter()
        .rposition(|stmt| !stmt.is_layout());
    let mut out: Vec<_> = body.0.drain(..heading.map_or(0, |last| last + 1)).collect();
    out.push(Expr::Labelled(scope, body).at(0));
    out
}

/// Removes `exit` wherever falling off the end of `block` does the same.
pub(super) fn drop_final(block: &mut Block, exit: &Expr) {
    let Some(last) = block.last_position() else {
        return;
    };
    match &mut block.0[last].kind {
        StmtKind::Expr(expr) if expr == exit => {
            block.0.remove(last);
            drop_final(block, exit);
        }
        StmtKind::Expr(Expr::Loop(repeat)) if !matches!(exit, Expr::Return(_)) => {
            repeat.body.replace(exit, &Expr::Break(repeat.scope));
        }
        StmtKind::Expr(expr) if !matches!(expr, Expr::Loop(_)) => {
            expr.blocks_mut()
                .into_iter()
                .for_each(|inner| drop_final(inner, exit));
        }
        _ => {}
    }
}

/// Rewrites `if c { a; exit } rest` as `if c { a } else { rest }`, for a `rest` of at most `most`
/// statements. Falling off the end of `block` must do the same as `exit`.
pub(super) fn nest_after(block: &mut Block, exit: &Expr, most: usize) {
    let takes_exit = |stmt: &Stmt| {
        stmt.expr()
            .is_some_and(|expr| expr.any(&|inner| inner == exit))
    };
    let Some(last) = block.last_position() else {
        return;
    };
    let Some(first) = block.0.iter().position(takes_exit) else {
        return;
    };
    let is_trailing = |stmt: &&Stmt| matches!(stmt.kind, StmtKind::Comment { trailing: true, .. });
    let rest = first + 1 + block.0[first + 1..].iter().take_while(is_trailing).count();
    if first < last {
        if block.0[rest..]
            .iter()
            .filter(|stmt| !stmt.is_layout())
            .count()
            > most
        {
            return;
        }
        let mut rest = Some(block.0.split_off(rest));
        if let Some(open_end) = block.0[first].expr_mut().and_then(only_way_on) {
            open_end.0.extend(rest.take().into_iter().flatten());
        }
        if let Some(rest) = rest {
            return block.0.extend(rest);
        }
    }
    drop_final(block, exit);
    if let Some(StmtKind::Expr(choice @ (Expr::If(_) | Expr::Match(..)))) =
        block.0.get_mut(first).map(|stmt| &mut stmt.kind)
    {
        choice
            .blocks_mut()
            .into_iter()
            .for_each(|arm| nest_after(arm, exit, most));
    }
}

/// The one branch of a choice from which control comes out.
fn only_way_on(choice: &mut Expr) -> Option<&mut Block> {
    if !matches!(choice, Expr::If(_) | Expr::Match(..)) {
        return None;
    }
    let mut open = choice
        .blocks_mut()
        .into_iter()
        .filter(|arm| !arm.diverges());
    open.next().filter(|_| open.next().is_none())
}

/// Uses `exit`, which is the same as falling off the end of `block`, for labelled blocks that end
/// there.
fn leave_by(block: &mut Block, exit: &Expr) {
    drop_final(block, exit);
    let Some(last) = block.last_position() else {
        return;
    };
    match &mut block.0[last].kind {
        StmtKind::Expr(Expr::Labelled(scope, body)) => {
            body.replace(&Expr::Break(*scope), exit);
            let body = std::mem::take(&mut body.0);
            block.0.splice(last..=last, body);
            leave_by(block, exit);
        }
        StmtKind::Expr(expr @ (Expr::If(_) | Expr::Match(..) | Expr::Block(_))) => {
            expr.blocks_mut()
                .into_iter()
                .for_each(|inner| leave_by(inner, exit));
        }
        // `'l: { .. } jump` leaves by that jump.
        StmtKind::Expr(jump @ (Expr::Break(_) | Expr::Continue(_))) => {
            let (jump, end) = (jump.clone(), block.0.split_off(last));
            if matches!(block.last_expr(), Some(Expr::Labelled(..))) {
                leave_by(block, &jump);
            }
            block.0.extend(end);
        }
        _ => {}
    }
}
