//! Finds the few places where the order of evaluation shows, and so must be spelt out.

use super::Checker;
use crate::ir::{Callee, Expr, ExprKind, Role, Stmt, StmtKind, VarId};

impl Checker {
    /// Whether a place of a multiple assignment may be found through one to its right.
    pub(super) fn is_found_through_later(&self, places: &[Expr]) -> bool {
        places.iter().enumerate().any(|(at, place)| {
            let mut later = places[at + 1..].iter().filter_map(Expr::root);
            let by = self.locators(place);
            later.any(|stored| by.iter().any(|by| self.may_read(by, stored)))
        })
    }

    /// The subscripts, references, offsets and name parameters that say where `place` is.
    fn locators<'e>(&self, place: &'e Expr) -> Vec<&'e Expr> {
        match &place.kind {
            ExprKind::Substring(whole, offset) => [self.locators(whole), vec![offset]].concat(),
            ExprKind::Variable(_) if self.runs_other_code(place) => vec![place],
            _ => place.exprs(),
        }
    }

    /// Whether it can matter if `value` is evaluated before `body` or after it.
    pub(super) fn may_interfere(&self, value: &Expr, body: &[Stmt]) -> bool {
        let (mut has_variable, mut body_acts, mut stores) = (false, false, Vec::new());
        value.walk(&mut |part| has_variable |= variable_of(part).is_some());
        for stmt in body {
            stmt.walk_exprs(&mut |part| body_acts |= self.runs_other_code(part));
            stmt.walk(&mut |inner| {
                if let StmtKind::Assign { targets, .. } = &inner.kind {
                    stores.extend(targets.iter().filter_map(Expr::root));
                }
            });
        }
        self.any_runs_other_code(value)
            || has_variable && body_acts
            || stores.iter().any(|&stored| self.may_read(value, stored))
    }

    fn may_read(&self, value: &Expr, stored: VarId) -> bool {
        let mut found = self.any_runs_other_code(value);
        value.walk(&mut |part| {
            found |= variable_of(part).is_some_and(|read| self.may_be_same(read, stored));
        });
        found
    }

    fn may_be_same(&self, read: VarId, stored: VarId) -> bool {
        let is_name = |id: VarId| self.program.variables[id].role == Role::Name;
        read == stored || is_name(read) || is_name(stored)
    }

    fn any_runs_other_code(&self, value: &Expr) -> bool {
        let mut found = false;
        value.walk(&mut |part| found |= self.runs_other_code(part));
        found
    }

    /// Whether this node may do anything at all.
    fn runs_other_code(&self, part: &Expr) -> bool {
        match &part.kind {
            ExprKind::Call(call) => !matches!(call.callee, Callee::Routine(_)),
            ExprKind::Variable(id) => self.program.variables[*id].role == Role::Name,
            ExprKind::Block(..) => true,
            _ => false,
        }
    }
}

fn variable_of(part: &Expr) -> Option<VarId> {
    match part.kind {
        ExprKind::Variable(id) | ExprKind::Element(id, _) | ExprKind::Field(id, _) => Some(id),
        _ => None,
    }
}
