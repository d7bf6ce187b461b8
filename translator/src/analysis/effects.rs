//! What running a piece of the program can do.

use std::collections::BTreeSet;

use super::Summaries;
use crate::ir::*;

/// Where a jump can land.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Target {
    Label(LabelId),
    /// Some label of a caller, reached through this parameter.
    Via(VarId),
}

/// What a piece of code may do, in terms of the names that it uses. What lies behind a name
/// parameter is added by [`Storage::resolve`](super::Storage::resolve).
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Effects {
    pub reads: IdSet<VarId>,
    pub writes: IdSet<VarId>,
    /// It uses the runtime's state or ends the program.
    pub observable: bool,
    /// It does so in a statement that gives no value, as output does and input does not.
    pub shows: bool,
    /// It may fault or never end. Overflow in a sum or difference is not counted.
    pub may_fault: bool,
    /// Other tasks may run meanwhile.
    pub suspends: bool,
    pub jumps: BTreeSet<Target>,
    /// The labels that its value may be.
    pub labels: BTreeSet<Target>,
}

impl Effects {
    pub fn add(&mut self, other: &Effects) {
        self.reads.add(&other.reads);
        self.writes.add(&other.writes);
        self.observable |= other.observable;
        self.shows |= other.shows;
        self.may_fault |= other.may_fault;
        self.suspends |= other.suspends;
        self.jumps.extend(&other.jumps);
        self.labels.extend(&other.labels);
    }

    /// Every variable that it reads or writes.
    pub fn touched(&self) -> impl Iterator<Item = VarId> {
        self.reads.union(&self.writes)
    }

    pub fn touches(&self, var: VarId) -> bool {
        self.reads.contains(&var) || self.writes.contains(&var)
    }

    /// Whether evaluating it twice is the same as evaluating it once.
    pub fn is_pure(&self) -> bool {
        self.writes.is_empty() && !self.observable && self.jumps.is_empty()
    }

    /// Whether nothing would show if it were not evaluated at all.
    pub fn is_harmless(&self) -> bool {
        self.is_pure() && !self.may_fault
    }

    /// Whether a user could tell if a fault came after it rather than before.
    pub fn outruns_faults(&self) -> bool {
        self.shows || !self.jumps.is_empty()
    }

    /// Whether this gives the same value before and after `other`.
    pub fn is_invariant_under(&self, other: &Effects) -> bool {
        self.is_pure() && self.reads.is_disjoint(&other.writes)
    }

    /// Whether the two can run in either order.
    pub fn commutes_with(&self, other: &Effects) -> bool {
        let passes = |a: &Effects, b: &Effects| {
            a.is_invariant_under(b) && !(a.may_fault && b.outruns_faults())
        };
        passes(self, other) || passes(other, self)
    }

    /// Drops what concerns only the variables and labels of `owner`.
    pub(super) fn hide(&mut self, program: &Program, owner: Owner) {
        let is_free = |var: &VarId| program.variables[*var].owner != owner;
        let leaves = |target: &Target| match target {
            Target::Label(label) => Owner::Procedure(program.labels[*label].owner) != owner,
            Target::Via(var) => is_free(var),
        };
        self.reads.retain(is_free);
        self.writes.retain(is_free);
        self.jumps.retain(leaves);
        self.labels.retain(leaves);
    }
}

/// Computes [`Effects`], given what is known of each procedure.
#[derive(Clone, Copy)]
pub(crate) struct EffectsOf<'a> {
    pub program: &'a Program,
    pub summaries: &'a Summaries,
}

impl EffectsOf<'_> {
    pub fn expr(self, expr: &Expr) -> Effects {
        collect(|effects| self.add_expr(expr, effects))
    }

    pub fn exprs<'e>(self, exprs: impl IntoIterator<Item = &'e Expr>) -> Effects {
        collect(|effects| {
            exprs
                .into_iter()
                .for_each(|expr| self.add_expr(expr, effects))
        })
    }

    pub fn stmts(self, stmts: &[Stmt]) -> Effects {
        collect(|effects| stmts.iter().for_each(|stmt| self.add_stmt(stmt, effects)))
    }

    pub fn block(self, block: &Block) -> Effects {
        collect(|effects| self.add_block(block, effects))
    }

    /// The effects of a block expression, those on its own variables and labels included.
    pub(super) fn block_expression(self, block: &Block, value: Option<&Expr>) -> Effects {
        let mut effects = self.block(block);
        effects.add(&self.exprs(value));
        effects
    }

    /// The effects of finding a place and storing in it.
    pub fn store(self, place: &Expr) -> Effects {
        collect(|effects| self.add_store(place, effects))
    }

    /// Everything that the callee can do with `arg`, which is bound to `param`.
    pub fn arg(self, arg: &Arg, param: Option<VarId>) -> Effects {
        let assigned = param.is_some_and(|param| self.summaries.is_assigned(param));
        collect(|effects| match arg {
            Arg::Value(value) => self.add_expr(value, effects),
            Arg::Name { value, assignable } => {
                self.add_expr(value, effects);
                if assigned && *assignable {
                    self.add_write(value.unconverted(), effects);
                }
            }
            Arg::Array(array) | Arg::Slice(array, _) => {
                arg.exprs()
                    .into_iter()
                    .for_each(|subscript| self.add_expr(subscript, effects));
                effects.reads.insert(*array);
                effects.writes.extend(assigned.then_some(*array));
            }
            Arg::Formal(formal) => {
                effects.reads.insert(*formal);
                if let Type::Procedure(interface) = self.program.variables[*formal].ty {
                    for &signature in &self.program.interfaces[interface].signatures {
                        effects.add(&self.callee(Callee::Formal(*formal, signature)));
                    }
                }
            }
            Arg::Procedure(adapters) => {
                for adapter in adapters {
                    let mut body = self.stmts(std::slice::from_ref(&adapter.body));
                    body.hide(self.program, Owner::Signature(adapter.signature));
                    effects.add(&body);
                }
            }
        })
    }

    /// What the callee does besides using its arguments.
    pub fn callee(self, callee: Callee) -> Effects {
        match callee {
            Callee::Procedure(id) => self.summaries.procedures[id].clone(),
            Callee::Formal(formal, signature) => collect(|effects| {
                effects.reads.insert(formal);
                effects.may_fault = true;
                if self.program.signatures[signature].result == Scalar::Label {
                    effects.labels.insert(Target::Via(formal));
                }
                if self
                    .summaries
                    .jumping
                    .contains(&Owner::Signature(signature))
                {
                    effects.jumps.insert(Target::Via(formal));
                }
            }),
            Callee::Routine(routine) => collect(|effects| {
                effects.may_fault = routine.behaviour != Behaviour::Pure;
                effects.observable = routine.behaviour.is_observable();
                effects.suspends = routine.behaviour.suspends();
                match routine.behaviour {
                    Behaviour::Reads => effects.reads.extend(self.program.memory),
                    Behaviour::Diverges => {}
                    _ => effects
                        .writes
                        .extend(self.program.memory.filter(|_| effects.observable)),
                }
            }),
        }
    }

    /// The effects of a whole call.
    pub fn call(self, call: &Call) -> Effects {
        let mut effects = self.callee(call.callee);
        let params = self.program.params(call.callee);
        for (index, arg) in call.args.iter().enumerate() {
            let mut of_arg = self.arg(arg, params.get(index).copied());
            if self.summaries.may_jump(call.callee) {
                of_arg.jumps.extend(&of_arg.labels);
            }
            effects.add(&of_arg);
        }
        if let (Callee::Routine(_), Some(Arg::Array(filled))) = (call.callee, call.args.first()) {
            effects.writes.insert(*filled);
        }
        if let Callee::Routine(Routine {
            behaviour: Behaviour::Defers { suspends },
            ..
        }) = call.callee
        {
            effects.suspends = *suspends;
        }
        effects
    }

    /// Where the callee itself may jump, once its value arguments are evaluated.
    pub fn raised_by(self, call: &Call) -> BTreeSet<Target> {
        if !self.summaries.may_jump(call.callee) {
            return BTreeSet::new();
        }
        let mut targets = self.callee(call.callee).jumps;
        for arg in &call.args {
            let effects = self.arg(arg, None);
            targets.extend(effects.labels);
            if !matches!(arg, Arg::Value(_)) {
                targets.extend(effects.jumps);
            }
        }
        targets
    }

    fn add_expr(self, expr: &Expr, effects: &mut Effects) {
        match &expr.kind {
            ExprKind::Label(label) => {
                effects.labels.insert(Target::Label(*label));
                self.add_activation(*label, effects);
            }
            ExprKind::Variable(var) if self.is_runtime(*var) => effects.observable = true,
            ExprKind::Variable(var) => {
                effects.reads.insert(*var);
                effects
                    .labels
                    .extend((expr.ty == Scalar::Label).then_some(Target::Via(*var)));
                self.add_hidden_jump(*var, effects);
            }
            ExprKind::Element(var, _)
            | ExprKind::Field(var, _)
            | ExprKind::Target(var, _)
            | ExprKind::Slot(var, ..) => {
                effects.reads.insert(*var);
                effects.may_fault = true;
            }
            ExprKind::Substring(..) | ExprKind::Component(..) => effects.may_fault = true,
            // Each evaluation gives another record.
            ExprKind::New(..) => effects.observable = true,
            ExprKind::Block(block, value) => {
                let mut inside = self.block_expression(block, value.as_deref());
                let (variables, labels) = block.locals();
                for var in variables {
                    inside.reads.remove(&var);
                    inside.writes.remove(&var);
                }
                for label in labels {
                    inside.jumps.remove(&Target::Label(label));
                }
                return effects.add(&inside);
            }
            ExprKind::Call(call) => {
                let mut inner = self.call(call);
                if expr.ty != Scalar::Label {
                    inner.labels.clear();
                }
                return effects.add(&inner);
            }
            ExprKind::Convert(_) => {
                effects.may_fault |= matches!(
                    expr.ty,
                    Scalar::Integer | Scalar::Long | Scalar::Reference(_)
                )
            }
            ExprKind::Binary(op, left, right)
                if expr.ty.is_integer() || matches!(expr.ty, Scalar::Runtime(_)) =>
            {
                effects.may_fault |= match op {
                    BinaryOp::Divide | BinaryOp::Remainder => {
                        right.literal_number().is_none_or(|divisor| divisor == 0.0)
                    }
                    BinaryOp::Multiply => {
                        left.literal_number().and(right.literal_number()).is_none()
                    }
                    _ => false,
                }
            }
            _ => {}
        }
        expr.exprs()
            .into_iter()
            .for_each(|part| self.add_expr(part, effects));
    }

    fn is_runtime(self, var: VarId) -> bool {
        matches!(self.program.variables[var].role, Role::Runtime(_))
    }

    fn add_activation(self, label: LabelId, effects: &mut Effects) {
        effects.reads.extend(
            self.summaries
                .activations
                .get(&self.program.labels[label].owner)
                .copied(),
        );
    }

    fn add_hidden_jump(self, var: VarId, effects: &mut Effects) {
        if self.summaries.jumping_names.contains(&var) {
            effects.jumps.insert(Target::Via(var));
        }
    }

    fn add_store(self, place: &Expr, effects: &mut Effects) {
        self.add_write(place, effects);
        place
            .exprs()
            .into_iter()
            .for_each(|subscript| self.add_expr(subscript, effects));
    }

    /// The effects of storing in a place that has been found.
    fn add_write(self, place: &Expr, effects: &mut Effects) {
        let root = place
            .root()
            .expect("only a variable or an element is assigned");
        effects.writes.insert(root);
        effects.may_fault |= !place.exprs().is_empty();
        effects.observable |= self.is_runtime(root);
        self.add_hidden_jump(root, effects);
    }

    fn add_block(self, block: &Block, effects: &mut Effects) {
        for decl in &block.decls {
            decl.exprs()
                .into_iter()
                .for_each(|bound| self.add_expr(bound, effects));
            if let Decl::KeptArray { store, .. } = decl {
                effects.reads.insert(*store);
                effects.observable = true;
            }
        }
        block
            .body
            .iter()
            .for_each(|stmt| self.add_stmt(stmt, effects));
    }

    fn add_stmt(self, stmt: &Stmt, effects: &mut Effects) {
        match &stmt.kind {
            StmtKind::Assign { targets, value } => {
                targets
                    .iter()
                    .for_each(|target| self.add_store(target, effects));
                return self.add_expr(value, effects);
            }
            StmtKind::Goto(label) => {
                let mut value = self.expr(label);
                value.jumps.append(&mut value.labels);
                value.may_fault = true;
                return effects.add(&value);
            }
            StmtKind::Block(block) => return self.add_block(block, effects),
            StmtKind::Evaluate(value) => {
                effects.shows |= matches!(
                    value.unconverted().kind,
                    ExprKind::Call(Call { callee: Callee::Routine(it), .. })
                        if it.behaviour.is_observable()
                )
            }
            StmtKind::While { .. } => effects.may_fault = true,
            StmtKind::For(each) => {
                self.add_store(&each.variable, effects);
                effects.may_fault = true;
            }
            _ => {}
        }
        stmt.exprs()
            .into_iter()
            .for_each(|expr| self.add_expr(expr, effects));
        stmt.lists()
            .into_iter()
            .flatten()
            .for_each(|inner| self.add_stmt(inner, effects));
    }
}

fn collect(fill: impl FnOnce(&mut Effects)) -> Effects {
    let mut effects = Effects::default();
    fill(&mut effects);
    effects
}
