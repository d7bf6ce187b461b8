//! Missing bodies, state machines, and arithmetic on reals.

use std::collections::{BTreeMap, BTreeSet};

use super::{Reviews, Topic};
use crate::Dialect;
use crate::ir::*;
use crate::rust::Text;

pub(super) fn review(reviews: &mut Reviews, program: &Program, texts: &[&Text]) {
    let mut with_machine = BTreeSet::new();
    for (id, labels) in texts.iter().flat_map(|text| &text.machines) {
        with_machine.insert(*id);
        let reason = format!(
            "This loop can be entered at more than one label, which no Rust loop can. It is a \
             `match` on the {} states of `{}`.",
            labels.variants.len(),
            labels.name
        );
        reviews.note(labels.line, Topic::StateMachine, reason);
    }
    for (id, procedure) in program.procedures.iter() {
        let line = reviews.source.line_of(procedure.span.start);
        if procedure.external {
            let reason = format!(
                "No file supplies the body of `{}`, so a call faults. Add its source, or write \
                 the body in Rust.",
                procedure.name
            );
            reviews.note(line, Topic::External, reason);
        }
        let mut has_goto = with_machine.contains(&id);
        (procedure.body).walk(&mut |stmt| has_goto |= matches!(stmt.kind, StmtKind::Goto(_)));
        let totals = &mut reviews.at(line).totals;
        totals.procedures_with_goto += usize::from(has_goto);
        totals.procedures_with_state_machine += usize::from(with_machine.contains(&id));
    }
}

/// Marks the first statement of each file that computes with reals, if the dialect's own differed.
pub(super) fn note_reals(reviews: &mut Reviews, program: &Program, dialect: Dialect) {
    let Some(original) = dialect.original_reals() else {
        return;
    };
    let source = reviews.source;
    let mut firsts = BTreeMap::<usize, u32>::new();
    for (_, procedure) in program.procedures.iter() {
        procedure.body.walk(&mut |stmt| {
            own_exprs(stmt, &mut |expr| {
                if expr.ty.is_real() || matches!(expr.ty, Scalar::Complex | Scalar::LongComplex) {
                    let start = stmt.span.start;
                    let first = firsts.entry(source.unit_at(start)).or_insert(start);
                    *first = start.min(*first);
                }
            });
        });
    }
    for offset in firsts.into_values() {
        let reason = format!(
            "Reals are used from here on, and all are `f64`. {original}. So last digits, tests \
             for equality and counts of iterations may differ from the original's."
        );
        reviews.note(source.line_of(offset), Topic::Numerics, reason);
    }
}

/// Visits the expressions of `stmt` that lie in no statement inside it.
pub(super) fn own_exprs(stmt: &Stmt, visit: &mut impl FnMut(&Expr)) {
    if matches!(stmt.kind, StmtKind::Block(_)) {
        return;
    }
    let mut pending = stmt.exprs();
    while let Some(expr) = pending.pop() {
        visit(expr);
        pending.extend(expr.exprs());
    }
}
