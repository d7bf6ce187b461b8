//! Subscripts that must be checked in their turn. Rust checks one only as the element is used, which
//! is too late if output or a jump comes between.

use super::{Lowering, borrows};
use crate::ir;
use crate::rust::tree::{Expr, Stmt, StmtKind};

impl Lowering<'_> {
    /// The index of an element of `array`.
    pub(super) fn subscripts(&mut self, array: &Expr, subscripts: &[ir::Expr]) -> Expr {
        let mut all: Vec<_> = subscripts.iter().map(|it| self.expr(it)).collect();
        let later = self.unit.effects().exprs(&subscripts[1..]);
        if self.unit.resolve(&later).outruns_faults() {
            let (mut first, mut before) = (all[0].take(), Vec::new());
            if borrows::changes(&first, array) {
                first = self.hoist("first", first, &mut before);
            }
            let checked = array.clone().uncloned().method("check_first", vec![first]);
            all[0] = checked.after(before);
        }
        super::expr::one_or_many(all)
    }
}

/// Statements that read `element` only for its fault.
pub(super) fn check(element: Expr) -> [Stmt; 2] {
    let reason = StmtKind::Comment {
        text: "A bad subscript faults here.".into(),
        trailing: true,
    };
    [Expr::path("_").assign(element).stmt(), Stmt::at(reason, 0)]
}
