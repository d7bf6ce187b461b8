//! The parts of arrays and structures, and what references and buffers lead to.
//!
//! A part of a plain variable is a Rust place. Any other whole is borrowed only for the length of
//! one method, to which a closure shows the way to the part.

use super::call::Lent;
use super::checks::check;
use super::storage::Kind;
use super::{Lowering, Unit, borrows};
use crate::analysis::Effects;
use crate::ir::{self, Callee, ExprKind, Owner, Role, Scalar, Type, VarId};
use crate::rust::names;
use crate::rust::tree::{Expr, Stmt, UnOp};

/// A designator: where it starts, and each [`ExprKind::Member`] or [`ExprKind::Component`] after.
pub(super) struct Route<'e> {
    pub whole: &'e ir::Expr,
    pub steps: Vec<&'e ir::Expr>,
}

impl<'e> Route<'e> {
    pub fn to(part: &'e ir::Expr) -> Self {
        let (mut whole, mut steps) = (part, Vec::new());
        while let ExprKind::Member(outer, _) | ExprKind::Component(outer, _) = &whole.kind {
            steps.insert(0, whole);
            whole = outer;
        }
        Self { whole, steps }
    }

    /// Whether the whole is a record that a reference leads to.
    pub fn is_record(&self) -> bool {
        matches!(&self.whole.kind, ExprKind::Target(_, holder) if matches!(holder.ty, Scalar::Reference(_)))
    }

    /// The field, if this is no more than one field of such a record.
    pub fn only_field(&self) -> Option<VarId> {
        match self.steps[..] {
            [
                &ir::Expr {
                    kind: ExprKind::Member(_, field),
                    ..
                },
            ] if self.is_record() => Some(field),
            _ => None,
        }
    }
}

/// How Rust has the whole.
pub(super) enum Whole {
    Place(Expr),
    /// A cell, a reference or the like.
    Holder(Expr),
}

impl Unit<'_> {
    /// Whether evaluating `index` could borrow a whole that is not a plain variable.
    pub(super) fn is_entangled(&self, index: &ir::Expr) -> bool {
        let is_held = |var: VarId| {
            self.program.variables[var].owner == Owner::Nothing
                || self.plan.storage.is_lazy(var)
                || self.plan.storage.is_shared(var) && self.element_type(var).has_parts()
        };
        calls_procedure(index) || self.effects().expr(index).touched().any(is_held)
    }

    /// The effects of the indices among `steps`.
    fn of_indices(&self, steps: &[&ir::Expr]) -> Effects {
        let indices = steps.iter().flat_map(|it| it.exprs().into_iter().skip(1));
        self.resolve(&self.effects().exprs(indices))
    }

    /// Whether `parts` may as well be evaluated after what has the effects `later`.
    pub(super) fn can_follow<'e>(
        &self,
        parts: impl IntoIterator<Item = &'e ir::Expr>,
        later: &Effects,
    ) -> bool {
        self.resolve(&self.effects().exprs(parts))
            .commutes_with(later)
    }

    /// Whether the pointer at the start of `route` must be taken before an index is evaluated.
    pub(super) fn is_pointer_first(&self, route: &Route) -> bool {
        matches!(route.whole.kind, ExprKind::Target(..))
            && !self.can_follow(route.whole.exprs(), &self.of_indices(&route.steps))
    }

    /// What makes a cell for `ty`.
    pub(super) fn new_cell(&self, ty: Scalar, value: Expr) -> Expr {
        Expr::path(if ty.has_parts() {
            "Aliased::new"
        } else {
            "Cell::new"
        })
        .call(vec![value])
    }
}

/// Reads the part to which the closure `way` leads, be its borrow mutable or not.
pub(super) fn copy_of_part(holder: &Expr, way: &Expr) -> Expr {
    let mut way = way.clone();
    if let Expr::Closure(_, body) = &mut way
        && let Expr::Unary(borrow, _) = &mut **body
    {
        *borrow = UnOp::Ref;
    }
    holder.clone().uncloned().method("part", vec![way])
}

fn calls_procedure(expr: &ir::Expr) -> bool {
    let mut found = false;
    expr.walk(&mut |part| {
        found |= matches!(&part.kind, ExprKind::Call(call) if !matches!(call.callee, Callee::Routine(_)));
    });
    found
}

impl Lowering<'_> {
    pub(super) fn whole(&mut self, whole: &ir::Expr) -> Whole {
        match &whole.kind {
            ExprKind::Variable(var) if !self.unit.plan.constants.contains_key(var) => {
                match self.unit.kind(*var) {
                    Kind::Plain => Whole::Place(self.place(*var)),
                    _ => Whole::Holder(self.place(*var)),
                }
            }
            ExprKind::Target(_, holder) => Whole::Holder(self.expr(holder)),
            _ => Whole::Place(self.expr(whole).uncloned()),
        }
    }

    /// Takes `steps` from `place`. An index that `comes_first` is evaluated in `before`; that is told
    /// the index, its Rust and the array's.
    pub(super) fn descend(
        &mut self,
        place: Expr,
        steps: &[&ir::Expr],
        comes_first: &dyn Fn(&ir::Expr, &Expr, &Expr) -> bool,
        before: &mut Vec<Stmt>,
    ) -> Expr {
        self.descend_reading(place, steps, comes_first, &|place| place, before)
    }

    /// Likewise, where only `read` can read a place on the way, to check its index.
    fn descend_reading(
        &mut self,
        mut place: Expr,
        steps: &[&ir::Expr],
        comes_first: &dyn Fn(&ir::Expr, &Expr, &Expr) -> bool,
        read: &dyn Fn(Expr) -> Expr,
        before: &mut Vec<Stmt>,
    ) -> Expr {
        for (at, step) in steps.iter().enumerate() {
            if let Expr::Unary(op @ UnOp::Deref, _) = &mut place {
                *op = UnOp::AutoDeref;
            }
            place = match &step.kind {
                ExprKind::Member(_, field) => place.field(&self.unit.names.variables[field]),
                ExprKind::Component(_, index) => {
                    let mut position = self.expr(index);
                    let later = self.unit.of_indices(&steps[at + 1..]);
                    let is_due = later.outruns_faults();
                    if !position.is_constant()
                        && (!self.unit.can_follow([&**index], &later)
                            || comes_first(index, &position, &place))
                    {
                        position = self.hoist("index", position, before);
                    }
                    let component = Expr::Index(Box::new(place), Box::new(position));
                    if is_due {
                        before.extend(check(read(component.clone())));
                    }
                    component
                }
                _ => unreachable!("a route has no other steps"),
            };
        }
        place
    }

    /// `|whole| &whole.part`
    pub(super) fn way_to(
        &mut self,
        (holder, route): (&Expr, &Route),
        mutable: bool,
        comes_first: &dyn Fn(&ir::Expr) -> bool,
        before: &mut Vec<Stmt>,
    ) -> Expr {
        let name = match (&route.whole.kind, route.whole.ty) {
            (ExprKind::Variable(var), _) => names::variable(self.unit.program, *var),
            (_, Scalar::Data(ty)) if route.is_record() => {
                names::snake(&self.unit.names.data[ty.id])
            }
            _ => "buffer".into(),
        };
        let local = self.local(name);
        let whole = Expr::Local(local).unary(UnOp::AutoDeref);
        // Before an index that shows, a pointer that has effects is already in a local.
        let read =
            |part: Expr| copy_of_part(holder, &Expr::closure(vec![local], part.borrow(false)));
        let part = self.descend_reading(
            whole,
            &route.steps,
            &|index, _, _| comes_first(index),
            &read,
            before,
        );
        Expr::closure(vec![local], part.borrow(mutable))
    }

    pub(super) fn read_part(&mut self, part: &ir::Expr) -> Expr {
        let (unit, route, mut before) = (self.unit, Route::to(part), Vec::new());
        match self.whole(route.whole) {
            Whole::Place(place) => {
                let changes =
                    |_: &ir::Expr, index: &Expr, array: &Expr| borrows::changes(index, array);
                match self.descend(place, &route.steps, &changes, &mut before) {
                    place if part.ty.is_handle() => place.method("clone", vec![]),
                    place => place,
                }
            }
            Whole::Holder(mut holder) => match route.only_field() {
                Some(field) => holder
                    .uncloned()
                    .method(&unit.names.variables[&field], vec![]),
                None if route.steps.is_empty() => holder
                    .uncloned()
                    .method(if route.is_record() { "record" } else { "get" }, vec![]),
                None => {
                    if unit.is_pointer_first(&route) {
                        holder = self.hoist("pointer", holder, &mut before);
                    }
                    let way = self.way_to(
                        (&holder, &route),
                        false,
                        &|index| unit.is_entangled(index),
                        &mut before,
                    );
                    holder.uncloned().method("part", vec![way])
                }
            },
        }
        .after(before)
    }

    /// The argument for a [`Role::Reference`] parameter that is passed as one.
    pub(super) fn variable_argument(
        &mut self,
        call: &ir::Call,
        (actual, param): (&ir::Expr, VarId),
        lent: &Lent,
        before: &mut Vec<Stmt>,
    ) -> Expr {
        let (unit, route) = (self.unit, Route::to(actual));
        let (wanted, is_assigned) = (unit.kind(param), unit.plan.summaries.is_assigned(param));
        let bound = call.args.iter().zip(unit.program.params(call.callee));
        // A later argument may be evaluated before the call, and must not overtake an index.
        let later = bound
            .clone()
            .skip_while(|(_, other)| **other != param)
            .skip(1);
        let later: Vec<_> = later
            .map(|(arg, _)| unit.resolve(&unit.effects().arg(arg, None)))
            .collect();
        let borrowed: Vec<_> = bound
            .filter(|(_, other)| unit.program.variables[**other].role == Role::Reference)
            .filter_map(|(arg, _)| arg.exprs()[0].root())
            .collect();
        let clashes = |index: &ir::Expr, _: &Expr, _: &Expr| {
            let effects = unit.effects().expr(index);
            calls_procedure(index)
                || borrowed.iter().any(|&var| effects.touches(var))
                || later.iter().any(|it| !unit.can_follow([index], it))
        };
        if let Some(cells) = actual.root().and_then(|var| lent.get(&var)) {
            return self
                .descend(cells.clone(), &route.steps, &clashes, before)
                .borrow(false);
        }
        let mut holder = match self.whole(route.whole) {
            Whole::Place(place) => {
                let place = self.descend(place, &route.steps, &clashes, before);
                return match wanted {
                    Kind::Plain => place.borrow(is_assigned),
                    // Nothing changes it during the call, or it would be in a cell itself.
                    _ if !is_assigned && actual.ty.is_handle() => unit
                        .new_cell(actual.ty, place.method("clone", vec![]))
                        .borrow(false),
                    _ if !is_assigned => unit.new_cell(actual.ty, place).borrow(false),
                    _ if actual.ty.has_parts() => {
                        Expr::runtime("algol_rt::pascal::lend", vec![place.borrow(true)])
                            .borrow(false)
                    }
                    _ => Expr::path("Cell::from_mut").call(vec![place.borrow(true)]),
                };
            }
            Whole::Holder(_) if wanted == Kind::Plain => {
                let copy = self.read_part(actual);
                return self
                    .hoist(&names::variable(unit.program, param), copy, before)
                    .borrow(false);
            }
            Whole::Holder(holder) => holder,
        };
        let is_variable = matches!(route.whole.kind, ExprKind::Variable(_));
        if !is_variable && clashes(route.whole.exprs()[0], &holder, &holder)
            || unit.is_pointer_first(&route)
        {
            holder = self.hoist("pointer", holder, before);
        }
        if route.steps.is_empty() {
            return holder.borrow(false);
        }
        let way = match route.only_field() {
            Some(field) => unit.field_path(field),
            None => self.way_to((&holder, &route), true, &|_| true, before),
        };
        let whole = if is_variable {
            holder.borrow(false)
        } else {
            holder
        };
        Expr::runtime("algol_rt::pascal::part_of", vec![whole, way]).borrow(false)
    }

    /// Whether `var` is a parameter that stands for a variable which was found before the call.
    pub(super) fn is_reference(&self, var: VarId) -> bool {
        let variable = &self.unit.program.variables[var];
        variable.role == Role::Reference && matches!(variable.ty, Type::Scalar(_))
    }
}
