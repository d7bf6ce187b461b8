//! Works out, for each statement, which locals hold a value that can still be read.

use fixedbitset::FixedBitSet;

use crate::ir::{Arena, Id};
use crate::rust::tree::*;

/// Whether `x += 1` counts as reading `x`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Updates {
    Read,
    /// Only if the new value is read in turn. This is how rustc finds unused assignments.
    ReadIfUsed,
}

/// Fills in [`Stmt::live`] throughout, and returns what is live on entry.
pub(super) fn annotate(function: &mut Function, updates: Updates) -> FixedBitSet {
    let nothing = FixedBitSet::with_capacity(function.locals.len());
    let per_scope = function.scopes.map(|_, _| nothing.clone());
    let mut solver = Solver {
        updates,
        at_break: per_scope.clone(),
        at_continue: per_scope,
        changed: false,
    };
    loop {
        let mut live = nothing.clone();
        solver.block(&mut function.body, &mut live);
        if !std::mem::take(&mut solver.changed) {
            function.body.rewrite_blocks(&mut |block| {
                for stmt in &mut block.0 {
                    if let StmtKind::Expr(Expr::Loop(repeat)) = &stmt.kind {
                        solver.add_side_exits(repeat, &mut stmt.live.after);
                    }
                }
            });
            return live;
        }
    }
}

/// Walks backward. Each method turns what is live after its node into what is live before it.
struct Solver {
    updates: Updates,
    at_break: Arena<ScopeId, FixedBitSet>,
    at_continue: Arena<ScopeId, FixedBitSet>,
    changed: bool,
}

impl Solver {
    fn block(&mut self, block: &mut Block, live: &mut FixedBitSet) {
        for stmt in block.0.iter_mut().rev() {
            stmt.live.after.clone_from(live);
            if let StmtKind::Declare { local, .. } | StmtKind::Let { local, .. } = stmt.kind {
                live.remove(local.index());
            }
            if let Some(expr) = stmt.expr_mut() {
                self.expr(expr, live);
            }
            stmt.live.before.clone_from(live);
        }
    }

    fn add_side_exits(&self, repeat: &Loop, after: &mut FixedBitSet) {
        let mut inner = vec![repeat.scope];
        repeat.body.walk(&mut |expr| match expr {
            Expr::Loop(nested) => inner.push(nested.scope),
            Expr::Labelled(scope, _) => inner.push(*scope),
            Expr::Break(scope) if !inner.contains(scope) => {
                after.union_with(&self.at_break[*scope])
            }
            Expr::Continue(scope) if !inner.contains(scope) => {
                after.union_with(&self.at_continue[*scope])
            }
            _ => {}
        });
    }

    fn expr(&mut self, expr: &mut Expr, live: &mut FixedBitSet) {
        match expr {
            Expr::Local(local) => live.insert(local.index()),
            Expr::Assign { place, op, value } if matches!(**place, Expr::Local(_)) => {
                let local = place.owner().expect("it is a local").index();
                if op.is_none() || self.updates == Updates::Read {
                    live.set(local, op.is_some());
                }
                return self.expr(value, live);
            }
            Expr::Assign { place, value, .. }
                if self.updates == Updates::ReadIfUsed && place.whole_local().is_some() =>
            {
                return self.expr(value, live);
            }
            Expr::Closure(_, body) => {
                let mut inside = FixedBitSet::with_capacity(live.len());
                self.expr(body, &mut inside);
                return live.union_with(&inside);
            }
            Expr::Break(scope) => live.clone_from(&self.at_break[*scope]),
            Expr::Continue(scope) => live.clone_from(&self.at_continue[*scope]),
            Expr::Loop(repeat) => return self.repeat(repeat, live),
            Expr::Labelled(scope, block) => {
                self.at_break[*scope].clone_from(live);
                self.block(block, live);
            }
            Expr::If(_) | Expr::Match(..) | Expr::Block(_) => {
                let after = live.clone();
                live.clear();
                for block in expr.blocks_mut() {
                    let mut inside = after.clone();
                    self.block(block, &mut inside);
                    live.union_with(&inside);
                }
            }
            _ if expr.diverges() => live.clear(),
            _ => {}
        }
        expr.operands_mut()
            .into_iter()
            .rev()
            .for_each(|operand| self.expr(operand, live));
    }

    fn repeat(&mut self, repeat: &mut Loop, live: &mut FixedBitSet) {
        self.at_break[repeat.scope].clone_from(live);
        let mut head = self.at_continue[repeat.scope].clone();
        self.block(&mut repeat.body, &mut head);
        match &mut repeat.kind {
            LoopKind::Forever => {}
            LoopKind::While(condition) => {
                head.union_with(live);
                self.expr(condition, &mut head);
            }
            LoopKind::For { local, .. } => {
                head.union_with(live);
                head.remove(local.index());
            }
        }
        self.changed |= head != self.at_continue[repeat.scope];
        live.clone_from(&head);
        self.at_continue[repeat.scope] = head;
        if let LoopKind::For { values, .. } = &mut repeat.kind {
            self.expr(values, live);
        }
    }
}
