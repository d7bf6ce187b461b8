//! Takes out the statements that nothing can reach, so that they burden no analysis.

use std::collections::BTreeSet;

use super::jumps::has_no_label;
use crate::ir::*;

/// Needs every jump to go to a label of its own list or of one around it.
pub(super) fn remove(program: &mut Program) {
    let mut search = Search {
        used: BTreeSet::new(),
        has_no_label: has_no_label(program),
    };
    loop {
        let known = search.used.len();
        for (_, procedure) in program.procedures.iter() {
            search.list(&procedure.body.body);
            procedure
                .body
                .decls
                .iter()
                .flat_map(Decl::exprs)
                .for_each(|bound| search.note_labels(bound));
        }
        if search.used.len() == known {
            break;
        }
    }
    let mut removed = Block::default();
    for id in program.procedures.ids() {
        search.prune(&mut program.procedures[id].body.body, &mut removed.body);
    }
    empty_procedures_in(program, &removed);
}

/// Whether control may come out of the end of `list`, if any of its labels may be jumped to.
pub(super) fn reaches_end(list: &[Stmt]) -> bool {
    let mut search = Search {
        used: BTreeSet::new(),
        has_no_label: true,
    };
    for stmt in list {
        stmt.walk(&mut |inner| {
            if let StmtKind::Label(label) = inner.kind {
                search.used.insert(label);
            }
        });
    }
    search.list(list)
}

/// Follows control. Each method says whether it can come out of the end of its node.
struct Search {
    /// The labels that reachable code mentions.
    used: BTreeSet<LabelId>,
    /// A jump to a computed label may do nothing.
    has_no_label: bool,
}

impl Search {
    fn list(&mut self, list: &[Stmt]) -> bool {
        list.iter()
            .fold(true, |is_reached, stmt| self.stmt(stmt, is_reached))
    }

    fn stmt(&mut self, stmt: &Stmt, is_reached: bool) -> bool {
        if !is_reached {
            return matches!(stmt.kind, StmtKind::Label(label) if self.used.contains(&label));
        }
        stmt.exprs()
            .into_iter()
            .for_each(|expr| self.note_labels(expr));
        let some_list_ends = stmt
            .lists()
            .into_iter()
            .fold(false, |any, list| self.list(list) | any);
        match &stmt.kind {
            StmtKind::Goto(label) => self.has_no_label && !matches!(label.kind, ExprKind::Label(_)),
            StmtKind::If { .. } | StmtKind::Case { .. } | StmtKind::Block(_) => some_list_ends,
            StmtKind::While { condition, .. } => condition.kind != ExprKind::Boolean(true),
            StmtKind::For(each) => {
                some_list_ends || !matches!(each.elements[..], [ForElement::Once(_)])
            }
            _ => !stmt.ends_program(),
        }
    }

    fn note_labels(&mut self, expr: &Expr) {
        expr.walk(&mut |part| {
            if let ExprKind::Label(label) = part.kind {
                self.used.insert(label);
            }
        });
    }

    fn prune(&mut self, list: &mut [Stmt], removed: &mut Vec<Stmt>) {
        let mut is_reached = true;
        for stmt in list {
            let goes_on = self.stmt(stmt, is_reached);
            if is_reached {
                stmt.lists_mut()
                    .into_iter()
                    .for_each(|inner| self.prune(inner, removed));
            } else if !stmt.is_layout() && !matches!(stmt.kind, StmtKind::Label(_)) {
                // A jump that we made has no text of its own to show.
                let kind = if stmt.span.range().is_empty() {
                    StmtKind::Blank
                } else {
                    StmtKind::Unreachable
                };
                removed.push(std::mem::replace(
                    stmt,
                    Stmt {
                        kind,
                        span: stmt.span,
                    },
                ));
            }
            is_reached = goes_on;
        }
    }
}

fn empty_procedures_in(program: &mut Program, removed: &Block) {
    removed.walk_blocks(&mut |block| {
        for id in block.procedures() {
            let body = std::mem::take(&mut program.procedures[id].body);
            empty_procedures_in(program, &body);
        }
    });
}
