//! Calls: arguments in the form that each parameter takes, then what the callee captures.

use std::collections::BTreeMap;

use super::storage::Kind;
use super::{Lowering, borrows};
use crate::analysis::Mode;
use crate::ir::{self, Arg, Callee, ExprKind, Scalar, VarId};
use crate::rust::names;
use crate::rust::tree::{Expr, Stmt, UnOp};

/// The arrays that one call views as cells, and where each view is.
pub(super) type Lent = BTreeMap<VarId, Expr>;

impl Lowering<'_> {
    /// The call, with any jump out of it caught or passed on.
    pub(super) fn call(&mut self, call: &ir::Call, ty: Scalar, wants_value: bool) -> Expr {
        let unit = self.unit;
        let (before, invocation) = match call.callee {
            Callee::Routine(routine) => return self.routine(routine, call, ty),
            Callee::Formal(formal, signature) => {
                let callee = match unit.names.signatures.get(&signature) {
                    Some(field) => self.place(formal).field(field),
                    None => self.place(formal),
                };
                let (before, args) = self.arguments(call, Some(&callee));
                (before, callee.call(args))
            }
            Callee::Procedure(id) => {
                let effects = &unit.plan.summaries.procedures[id];
                let frames = unit
                    .plan
                    .frames
                    .needed_by(effects, &unit.plan.storage)
                    .into_iter();
                let mut frames: Vec<_> = frames
                    .map(|(id, mutable)| self.frames[&id].clone().borrow(mutable))
                    .collect();
                let receiver = frames.pop_if(|_| unit.receiver(id).is_some());
                let (before, mut args) = self.arguments(call, receiver.as_ref());
                let captures = unit.captures(effects).into_iter();
                args.extend(
                    captures
                        .map(|(var, holding)| holding.pass(self.place(var)))
                        .chain(frames),
                );
                let name = &unit.names.functions[id];
                let mut invocation = match receiver {
                    Some(receiver) => receiver.method(name, args),
                    None => Expr::path(name).call(args),
                };
                if effects.suspends {
                    if unit.plan.calls.recursive.contains(&id) {
                        invocation = Expr::path("Box::pin").call(vec![invocation]);
                    }
                    invocation = invocation.unary(UnOp::Await);
                }
                (before, invocation)
            }
        };
        match unit.plan.summaries.may_jump(call.callee) {
            true => self.catch(invocation, &unit.effects().raised_by(call), wants_value),
            false => invocation,
        }
        .after(before)
    }

    /// The arguments, and the statements that must run before the first borrow is taken.
    fn arguments(&mut self, call: &ir::Call, receiver: Option<&Expr>) -> (Vec<Stmt>, Vec<Expr>) {
        let unit = self.unit;
        let (mut lending, mut lent) = (Vec::new(), Lent::new());
        for array in unit
            .plan
            .storage
            .lent_arrays(unit.program, &unit.plan.summaries, call)
        {
            let name = format!(
                "{}_cells",
                names::variable(unit.program, array).trim_end_matches('_')
            );
            let cells = self.place(array).borrow(true).method("cells", vec![]);
            lent.insert(array, self.hoist(&name, cells, &mut lending));
        }
        let params = unit.program.params(call.callee);
        let mut preludes = vec![Vec::new(); call.args.len()];
        let mut args: Vec<_> = call
            .args
            .iter()
            .zip(params)
            .zip(&mut preludes)
            .map(|((arg, &param), before)| match arg {
                Arg::Name { value, .. }
                    if self.is_reference(param) && unit.plan.storage.mode(param) != Mode::Value =>
                {
                    self.variable_argument(call, (value, param), &lent, before)
                }
                _ => self.argument(arg, param, &lent, before),
            })
            .collect();

        let is_eager = |at: &usize| {
            matches!(
                unit.plan.storage.mode(params[*at]),
                Mode::Value | Mode::Copy
            )
        };
        let (eager, borrowing): (Vec<_>, Vec<_>) = (0..args.len()).partition(is_eager);
        let mut early = vec![false; args.len()];
        for &at in eager.iter().rev() {
            let earlier = borrowing
                .iter()
                .filter(|&&other| other < at)
                .map(|&other| &args[other]);
            let mut held = earlier.chain(lending.iter().filter_map(Stmt::expr));
            let effects = |at: usize| unit.resolve(&unit.effects().arg(&call.args[at], None));
            early[at] = held
                .any(|loan| borrows::changes(loan, &args[at]) || borrows::changes(&args[at], loan))
                || receiver.is_some_and(|receiver| borrows::changes(&args[at], receiver))
                || (at + 1..args.len())
                    .filter(|&later| early[later] || !preludes[later].is_empty())
                    .any(|later| !effects(at).commutes_with(&effects(later)));
        }
        let mut before = Vec::new();
        for (at, prelude) in preludes.into_iter().enumerate() {
            before.extend(prelude);
            if early[at] {
                let name = names::variable(unit.program, params[at]);
                args[at] = self.hoist(&name, args[at].take(), &mut before);
            }
        }
        before.extend(lending);
        (before, args)
    }

    fn argument(&mut self, arg: &Arg, param: VarId, lent: &Lent, before: &mut Vec<Stmt>) -> Expr {
        let holding = self.unit.param_holding(param);
        match (arg, self.unit.plan.storage.mode(param)) {
            (Arg::Value(value), _) | (Arg::Name { value, .. }, Mode::Value) => self.expr(value),
            (Arg::Name { value, .. }, Mode::Reference) => {
                self.reference(value, self.unit.kind(param), lent)
            }
            (Arg::Name { value, .. }, Mode::Closure) => self.thunk(value, param),
            (Arg::Name { value, assignable }, _) => self.name(value, *assignable, param),
            (Arg::Array(array), Mode::Copy) => self.copy(*array, param),
            (Arg::Array(array), _) => {
                match (self.storage_of(*array, lent), self.unit.kind(param)) {
                    ((place, Kind::Array), Kind::Cells) => {
                        place.borrow(true).method("cells", vec![])
                    }
                    ((place, Kind::Array | Kind::Cells), Kind::View) => {
                        place.method("view", vec![])
                    }
                    ((place, _), _) => holding.pass(place),
                }
            }
            (Arg::Slice(array, subscripts), _) => {
                let mut subscript = |subscript: &Option<ir::Expr>| {
                    let Some(subscript) = subscript else {
                        return Expr::path("None");
                    };
                    let mut index = self.expr(subscript);
                    if !(index.is_constant() || matches!(index, Expr::Local(_))) {
                        index = self.hoist("index", index, before);
                    }
                    Expr::path("Some").call(vec![index])
                };
                let subscripts = Expr::Array(subscripts.iter().map(&mut subscript).collect());
                self.argument(&Arg::Array(*array), param, lent, before)
                    .method("slice", vec![subscripts])
            }
            (Arg::Formal(formal), _) if self.unit.kind(param) == Kind::Closures => {
                self.place(*formal)
            }
            (Arg::Formal(formal), _) => self.place(*formal).borrow(false),
            (Arg::Procedure(adapters), _) => self.procedure_value(adapters, param),
        }
    }

    fn storage_of(&self, var: VarId, lent: &Lent) -> (Expr, Kind) {
        match lent.get(&var) {
            Some(cells) => (cells.clone(), Kind::Cells),
            None => (self.place(var), self.unit.kind(var)),
        }
    }

    /// `&mut` or `&Cell`, as `wanted` says, of a variable or an element.
    pub(super) fn reference(&mut self, target: &ir::Expr, wanted: Kind, lent: &Lent) -> Expr {
        let (mut place, kind) = self.storage_of(target.root().expect("it is assignable"), lent);
        let mut before = Vec::new();
        if let ExprKind::Element(_, subscripts) = &target.kind {
            let mut index = self.subscripts(&place, subscripts);
            if borrows::changes(&index, &place) {
                index = self.hoist("index", index, &mut before);
            }
            place = Expr::Index(Box::new(place), Box::new(index));
        }
        match (kind, wanted) {
            (Kind::Cell | Kind::Cells | Kind::Name, _) => place.borrow(false),
            (_, Kind::Plain) => place.borrow(true),
            _ => Expr::path("Cell::from_mut").call(vec![place.borrow(true)]),
        }
        .after(before)
    }

    fn copy(&mut self, array: VarId, param: VarId) -> Expr {
        let element = |var| self.unit.element_type(var);
        let place = self.place(array);
        match (element(array), element(param)) {
            (Scalar::Integer, Scalar::Real) => place.method("map", vec![Expr::path("f64::from")]),
            (from, to) if self.unit.convert(Expr::Unit, from, to) != Expr::Unit => {
                // A closure, so that a fault has a line in this file.
                let value = self.local("value");
                let converted = self.unit.convert(Expr::Local(value), from, to);
                place.method("map", vec![Expr::closure(vec![value], converted)])
            }
            _ if self.unit.kind(array) == Kind::Array => place.method("clone", vec![]),
            _ => place.method("to_array", vec![]),
        }
    }
}
