//! Removes the braces that do nothing, and the scaffolding that nothing reaches.

use crate::rust::tree::*;

pub(super) fn flatten(body: &mut Block) {
    body.rewrite_blocks(&mut |block| {
        let last = block.last_position();
        for (at, mut stmt) in std::mem::take(&mut block.0).into_iter().enumerate() {
            let line = stmt.line;
            while let Some(before) = stmt.expr_mut().and_then(take_leading_statements) {
                block.0.extend(before.into_iter().map(|inner| {
                    if inner.line == 0 {
                        inner.on_line(line)
                    } else {
                        inner
                    }
                }));
            }
            match stmt.kind {
                StmtKind::Expr(Expr::Block(inner)) if last == Some(at) || !declares(&inner) => {
                    block.0.extend(inner.0);
                }
                _ => block.0.push(stmt),
            }
        }
    });
    body.rewrite(&mut |expr| {
        if let Expr::Block(Block(stmts)) = expr
            && let [
                Stmt {
                    kind: StmtKind::Value(value),
                    ..
                },
            ] = &mut stmts[..]
        {
            *expr = value.take();
        }
    });
}

fn declares(block: &Block) -> bool {
    let is_declaration = |stmt: &Stmt| match stmt.kind {
        StmtKind::Declare { local, .. } => block.contains(&Expr::Local(local)),
        _ => matches!(stmt.kind, StmtKind::Let { .. } | StmtKind::Const { .. }),
    };
    block.0.iter().any(is_declaration)
}

/// If what `expr` evaluates first is `{ statements; value }`, leaves just the value there.
fn take_leading_statements(expr: &mut Expr) -> Option<Vec<Stmt>> {
    match expr {
        Expr::Block(Block(stmts)) => {
            let mut value = stmts.pop_if(|last| matches!(last.kind, StmtKind::Value(_)))?;
            let before = std::mem::take(stmts);
            *expr = value.expr_mut()?.take();
            Some(before)
        }
        Expr::Closure(..) | Expr::Loop(_) => None,
        _ => {
            let is_fixed = |operand: &&mut Expr| {
                operand.is_literal() || matches!(operand, Expr::Path(_) | Expr::Runtime { .. })
            };
            let is_conditional = matches!(expr, Expr::Binary(BinOp::And | BinOp::Or, ..));
            let mut operands = expr.operands_mut().into_iter();
            let first = if is_conditional {
                operands.next()
            } else {
                operands.find(|o| !is_fixed(o))
            };
            take_leading_statements(first?)
        }
    }
}

pub(super) fn drop_unreachable_scaffolding(body: &mut Block) {
    body.rewrite_blocks(&mut |block| {
        let Some(end) = block.0.iter().position(Stmt::diverges) else {
            return;
        };
        let unreachable = block.0.split_off(end + 1);
        // Dead code of the source stays, and still needs the value that ends its block.
        let has_code = unreachable
            .iter()
            .any(|stmt| !stmt.is_scaffolding && !stmt.is_layout() && !is_jump(stmt));
        let stays = |stmt: &Stmt| stmt.is_layout() || has_code;
        block.0.extend(unreachable.into_iter().filter(stays));
    });
}

fn is_jump(stmt: &Stmt) -> bool {
    matches!(stmt.expr(), Some(Expr::Break(_) | Expr::Continue(_)))
}
