//! Assignments. ALGOL finds the left side first, and Rust evaluates the right side first.

use super::storage::Kind;
use super::{Lowering, borrows};
use crate::analysis::Effects;
use crate::ir::{self, ExprKind};
use crate::rust::tree::{Expr, Stmt, UnOp};

/// A left side, ready to be given its value.
enum Located {
    /// `place = value`
    Place(Expr),
    /// `receiver.set(value)`
    Setter(Expr),
    /// `receiver.try_set(value)?`
    FallibleSetter(Expr),
}

impl Lowering<'_> {
    pub(super) fn assignment(
        &mut self,
        targets: &[ir::Expr],
        value: &ir::Expr,
        line: u32,
    ) -> Vec<Stmt> {
        let effects = self.unit.effects().expr(value);
        let value = self.expr(value);
        self.assign(targets, value, &effects, line)
    }

    /// Stores `value`, whose evaluation has `effects`, in each target.
    pub(super) fn assign(
        &mut self,
        targets: &[ir::Expr],
        mut value: Expr,
        effects: &Effects,
        line: u32,
    ) -> Vec<Stmt> {
        let of = self.unit.effects();
        let mut out = Vec::new();
        let mut located = Vec::new();
        for (at, target) in targets.iter().enumerate() {
            // The stores are made from right to left, as the source reads.
            let mut meanwhile = effects.clone();
            targets[at + 1..]
                .iter()
                .for_each(|later| meanwhile.add(&of.store(later)));
            let must_wait = targets[..at]
                .iter()
                .any(|earlier| !earlier.exprs().is_empty())
                && !of.exprs(target.exprs()).is_pure();
            located.push(self.locate(target, &self.unit.resolve(&meanwhile), must_wait, &mut out));
        }
        let holds_receiver = |located: &Located| match located {
            Located::Place(_) => false,
            Located::Setter(receiver) | Located::FallibleSetter(receiver) => {
                borrows::changes(&value, receiver)
            }
        };
        let is_simple = value.is_literal() || matches!(value, Expr::Local(_) | Expr::Path(_));
        if let [_, .., Located::Place(last @ Expr::Local(_))] = &located[..] {
            if !is_simple {
                out.push(
                    last.clone()
                        .assign(std::mem::replace(&mut value, last.clone()))
                        .at(line),
                );
                located.pop();
            }
        } else if (located.len() > 1 && !is_simple) || located.iter().any(holds_receiver) {
            value = self.hoist("value", value, &mut out);
        }
        if value.is_literal() && targets.iter().all(|target| target.exprs().is_empty()) {
            located.reverse();
        }
        out.extend(located.into_iter().rev().map(|located| {
            match located {
                Located::Place(place) => place.assign(value.clone()).at(line),
                Located::Setter(receiver) => receiver.method("set", vec![value.clone()]).at(line),
                Located::FallibleSetter(receiver) => receiver
                    .method("try_set", vec![value.clone()])
                    .unary(UnOp::Try)
                    .at(line),
            }
        }));
        out.into_iter().map(|stmt| stmt.on_line(line)).collect()
    }

    /// Finds `target`. If it could move `meanwhile`, statements in `out` pin it down first.
    fn locate(
        &mut self,
        target: &ir::Expr,
        meanwhile: &Effects,
        pin: bool,
        out: &mut Vec<Stmt>,
    ) -> Located {
        let unit = self.unit;
        let var = target
            .root()
            .expect("only a variable or an element is assigned");
        let (place, kind) = (self.place(var), unit.kind(var));
        if let ExprKind::Element(_, subscripts) = &target.kind {
            let moves = !unit
                .resolve(&unit.effects().exprs(subscripts))
                .commutes_with(meanwhile);
            let mut index = self.subscripts(subscripts);
            let is_borrowed = match kind {
                Kind::Cells => borrows::changes(&index, &place),
                _ => borrows::touches(&index, &place),
            };
            if pin || moves || is_borrowed {
                index = self.hoist("index", index, out);
            }
            let element = Expr::Index(Box::new(place), Box::new(index));
            return if kind == Kind::Cells {
                Located::Setter(element)
            } else {
                Located::Place(element)
            };
        }
        let jumps = unit.plan.summaries.is_jumping_name(var);
        match kind {
            Kind::Name
                if !unit
                    .resolve(&unit.effects().expr(target))
                    .commutes_with(meanwhile) =>
            {
                let found = match jumps {
                    true => place.method("try_locate", vec![]).unary(UnOp::Try),
                    false => place.method("locate", vec![]),
                };
                Located::Setter(self.hoist("place", found, out))
            }
            Kind::Name if jumps => Located::FallibleSetter(place),
            Kind::Name | Kind::Cell => Located::Setter(place),
            _ => Located::Place(place),
        }
    }
}
