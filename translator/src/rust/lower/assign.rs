//! Assignments. ALGOL finds the left side first, and Rust evaluates the right side first.

use super::checks::check;
use super::parts::{Route, Whole, copy_of_part};
use super::slots::Slot;
use super::storage::Kind;
use super::{Lowering, borrows};
use crate::analysis::Effects;
use crate::ir::{self, ExprKind, Scalar, VarId};
use crate::rust::tree::{Expr, Stmt, UnOp};

/// A left side, ready to be given its value.
enum Located {
    /// `place = value`
    Place(Expr),
    /// `receiver.set(value)`
    Setter(Expr),
    /// `receiver.try_set(value)?`
    FallibleSetter(Expr),
    /// `reference.set(Class::field, value)`
    Field(Expr, VarId),
    /// `holder.method(way, value)`, where there may be no closure that shows the way.
    Part(Expr, &'static str, Option<Expr>),
    /// `holder.set(index, value)`
    Slot(Slot),
    /// The part of a text that starts at an offset.
    Substring(Box<Located>, Expr, Scalar),
}

impl Located {
    /// Whether it is an element of a plain array that `other` uses too.
    fn is_element_used_by(&self, other: &Expr) -> bool {
        matches!(self, Located::Place(place @ Expr::Index(..)) if borrows::touches(other, place))
    }

    /// What reads it, if it can be an element.
    fn read(&self) -> Option<Expr> {
        match self {
            Located::Place(element) | Located::Setter(element) => Some(element.clone()),
            Located::Slot(slot) => Some(slot.clone().get()),
            Located::Part(holder, _, way) => Some(copy_of_part(holder, way.as_ref()?)),
            Located::Substring(text, ..) => text.read(),
            Located::FallibleSetter(_) | Located::Field(..) => None,
        }
    }

    /// What stays borrowed while the value is evaluated.
    fn receiver(&self) -> Option<&Expr> {
        match self {
            Located::Place(_) | Located::Slot(_) => None,
            Located::Setter(receiver)
            | Located::FallibleSetter(receiver)
            | Located::Part(receiver, ..)
            | Located::Field(receiver, _) => Some(receiver),
            Located::Substring(text, ..) => match &**text {
                Located::Place(place) => Some(place),
                other => other.receiver(),
            },
        }
    }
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
            let meanwhile = self.unit.resolve(&meanwhile);
            let found = self.locate(target, &meanwhile, must_wait, &mut out);
            if meanwhile.outruns_faults() && has_subscript(target) {
                out.extend(found.read().into_iter().flat_map(check));
            }
            located.push(found);
        }
        let var = targets[0].root().expect("a target is assignable");
        let is_simple = value.is_fixed_value() || matches!(value, Expr::Local(_) | Expr::Path(_));
        if let [_, .., Located::Place(last @ Expr::Local(_))] = &located[..] {
            if !is_simple {
                let first = std::mem::replace(&mut value, self.load(last.clone(), var));
                out.push(last.clone().assign(first).at(line));
                located.pop();
            }
        } else if (located.len() > 1 && !is_simple)
            || self.must_precede(&value, effects, &located[0], targets[0].ty)
        {
            value = self.hoist("value", value, &mut out);
            if targets[0].ty.is_handle() {
                value = value.method("clone", vec![]);
            }
        }
        // Source order reads better, but a name parameter may be found through a variable before it.
        let is_lazy = |target: &ir::Expr| {
            target
                .root()
                .is_some_and(|var| self.unit.plan.storage.is_lazy(var))
        };
        if value.is_fixed_value()
            && targets.iter().all(|target| target.exprs().is_empty())
            && !targets[1..].iter().any(is_lazy)
        {
            located.reverse();
        }
        out.extend(
            located
                .into_iter()
                .rev()
                .map(|located| self.store(located, value.clone()).at(line)),
        );
        out.into_iter().map(|stmt| stmt.on_line(line)).collect()
    }

    /// Whether `value` has to be evaluated in a statement before the one that stores it.
    fn must_precede(&self, value: &Expr, effects: &Effects, target: &Located, ty: Scalar) -> bool {
        match target {
            // The old text is read first, and a mutable element admits no other use of its array.
            Located::Substring(text, ..) => {
                !self.unit.resolve(effects).is_pure() || text.is_element_used_by(value)
            }
            // Only on primitive types can `a[i] += a[j]` borrow twice.
            Located::Place(place @ Expr::Index(..))
                if matches!(ty, Scalar::Complex | Scalar::LongComplex) =>
            {
                value
                    .operands()
                    .into_iter()
                    .filter(|operand| borrows::touches(operand, place))
                    .count()
                    > 1
                    || (borrows::touches(value, place) && value.has_call())
            }
            Located::Part(_, _, Some(way)) if borrows::changes(value, way) => true,
            // That reads better than a clone of the handle.
            Located::Slot(Slot { holder, index, .. }) => {
                borrows::changes(value, holder)
                    && index.iter().all(|index| {
                        index.is_constant()
                            || matches!(index, Expr::Local(_)) && !borrows::changes(value, index)
                    })
                    && matches!(holder, Expr::Method(name, _) if name == "clone")
            }
            _ => target
                .receiver()
                .is_some_and(|receiver| borrows::changes(value, receiver)),
        }
    }

    fn store(&self, target: Located, value: Expr) -> Expr {
        match target {
            Located::Place(place) => place.assign(value),
            Located::Setter(receiver) => receiver.method("set", vec![value]),
            Located::Slot(slot) => slot.set(value),
            Located::Part(holder, method, way) => {
                holder.method(method, way.into_iter().chain([value]).collect())
            }
            Located::FallibleSetter(receiver) => {
                receiver.method("try_set", vec![value]).unary(UnOp::Try)
            }
            Located::Field(reference, field) => {
                reference.method("set", vec![self.unit.field_path(field), value])
            }
            Located::Substring(text, offset, ty) => {
                // Input can give a text of any length, so it has to be told which.
                let is_open = match &value {
                    Expr::Call(callee, _) => matches!(**callee, Expr::Runtime { .. }),
                    other => matches!(other, Expr::Local(_)),
                };
                let method = |name: &str| match ty {
                    Scalar::Text(length) if is_open => format!("{name}::<{length}>"),
                    _ => name.into(),
                };
                let (set, with) = (method("set_sub"), method("with_sub"));
                let old = match &*text {
                    Located::Place(place) => {
                        return place.clone().borrow(true).method(&set, vec![offset, value]);
                    }
                    Located::Setter(receiver) => receiver.clone().method("get", vec![]),
                    Located::FallibleSetter(receiver) => {
                        receiver.clone().method("try_get", vec![]).unary(UnOp::Try)
                    }
                    Located::Field(reference, field) => reference
                        .clone()
                        .method(&self.unit.names.variables[field], vec![]),
                    Located::Substring(..) | Located::Slot(_) | Located::Part(..) => {
                        unreachable!("no text lies there")
                    }
                };
                self.store(*text, old.method(&with, vec![offset, value]))
            }
        }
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
        let moves = |parts: Vec<&ir::Expr>| pin || !unit.can_follow(parts, meanwhile);
        match &target.kind {
            ExprKind::Element(array, subscripts) => {
                let (place, kind) = (self.place(*array), unit.kind(*array));
                let mut index = self.subscripts(&place, subscripts);
                let is_borrowed = match kind {
                    Kind::Cells => borrows::changes(&index, &place),
                    _ => borrows::touches(&index, &place),
                };
                if is_borrowed || moves(target.exprs()) {
                    index = self.hoist("index", index, out);
                }
                let element = Expr::Index(Box::new(place), Box::new(index));
                if kind == Kind::Cells {
                    Located::Setter(element)
                } else {
                    Located::Place(element)
                }
            }
            ExprKind::Member(..) | ExprKind::Component(..) | ExprKind::Target(..) => {
                let route = Route::to(target);
                let holder = match self.whole(route.whole) {
                    Whole::Place(place) => {
                        let comes_first = |index: &ir::Expr, position: &Expr, array: &Expr| {
                            borrows::touches(position, array) || moves(vec![index])
                        };
                        return Located::Place(self.descend(
                            place,
                            &route.steps,
                            &comes_first,
                            out,
                        ));
                    }
                    Whole::Holder(holder)
                        if moves(route.whole.exprs()) && !route.whole.exprs().is_empty()
                            || unit.is_pointer_first(&route) =>
                    {
                        self.hoist("pointer", holder, out)
                    }
                    Whole::Holder(holder) => holder.uncloned(),
                };
                match route.only_field() {
                    Some(field) => Located::Field(holder, field),
                    None if route.steps.is_empty() => Located::Part(
                        holder,
                        if route.is_record() {
                            "set_record"
                        } else {
                            "set"
                        },
                        None,
                    ),
                    None => {
                        let comes_first =
                            |index: &ir::Expr| unit.is_entangled(index) || moves(vec![index]);
                        let way = self.way_to((&holder, &route), true, &comes_first, out);
                        Located::Part(holder, "set_part", Some(way))
                    }
                }
            }
            ExprKind::Slot(_, holder, subscripts) => {
                let mut slot = self.slot(holder, subscripts, target.ty);
                if moves(vec![holder]) {
                    slot.holder = self.hoist("holder", slot.holder, out);
                }
                if moves(subscripts.iter().collect()) {
                    slot.index = slot.index.map(|index| self.hoist("index", index, out));
                }
                Located::Slot(slot)
            }
            ExprKind::Field(field, record) => {
                let reference = self.expr(record);
                let reference = if moves(vec![record]) {
                    self.hoist("record", reference, out)
                } else {
                    reference.uncloned()
                };
                Located::Field(reference, *field)
            }
            ExprKind::Substring(text, offset) => {
                // The text is named twice, so finding it must have no effects of its own.
                let mut meanwhile = meanwhile.clone();
                meanwhile.add(&unit.resolve(&unit.effects().expr(offset)));
                let found = match text.kind {
                    ExprKind::Variable(var) => self.variable(var),
                    _ => {
                        let has_effects =
                            !unit.resolve(&unit.effects().exprs(text.exprs())).is_pure();
                        match self.locate(text, &meanwhile, pin || has_effects, out) {
                            Located::Field(reference, field) => Located::Field(
                                self.narrow(reference, field, text.exprs()[0].ty),
                                field,
                            ),
                            found => found,
                        }
                    }
                };
                let mut position = self.expr(offset);
                let is_borrowed = found.is_element_used_by(&position);
                if is_borrowed
                    || moves(vec![offset])
                    || !unit.resolve(&unit.effects().expr(offset)).is_pure()
                {
                    position = self.hoist("offset", position, out);
                }
                Located::Substring(Box::new(found), position, target.ty)
            }
            &ExprKind::Variable(var)
                if unit.plan.storage.is_lazy(var)
                    && !self.is_reference(var)
                    && moves(vec![target]) =>
            {
                let found = match unit.plan.summaries.is_jumping_name(var) {
                    true => self
                        .place(var)
                        .method("try_locate", vec![])
                        .unary(UnOp::Try),
                    false => self.place(var).method("locate", vec![]),
                };
                Located::Setter(self.hoist("place", found, out))
            }
            _ => self.variable(target.root().expect("a target is assignable")),
        }
    }

    fn variable(&self, var: VarId) -> Located {
        let place = self.place(var);
        match self.unit.kind(var) {
            Kind::Name if self.unit.plan.summaries.is_jumping_name(var) => {
                Located::FallibleSetter(place)
            }
            Kind::Name | Kind::Cell => Located::Setter(place),
            _ => Located::Place(place),
        }
    }
}

fn has_subscript(place: &ir::Expr) -> bool {
    match &place.kind {
        ExprKind::Element(..) | ExprKind::Component(..) => true,
        ExprKind::Slot(_, _, subscripts) => !subscripts.is_empty(),
        ExprKind::Member(whole, _) | ExprKind::Substring(whole, _) => has_subscript(whole),
        _ => false,
    }
}
