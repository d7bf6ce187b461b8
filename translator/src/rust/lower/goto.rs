//! Jumps: taking one, and catching one that comes out of a call.

use std::collections::BTreeSet;

use super::Lowering;
use crate::UnitKind;
use crate::analysis::Target;
use crate::ir::{self, ExprKind, LabelId};
use crate::rust::tree::{Arm, BinOp, Expr, Pattern, Stmt, UnOp};

impl Lowering<'_> {
    pub(super) fn goto(&mut self, label: &ir::Expr, line: u32) -> Vec<Stmt> {
        if let ExprKind::Label(label) = label.kind {
            return match self.routes.get(&label) {
                Some(route) => route.take(line),
                None => vec![Expr::Raise(Box::new(self.label_value(label))).at(line)],
            };
        }
        let value = self.expr(label);
        let mut arms = self.dispatch(&self.unit.effects().expr(label).labels, |pattern| pattern);
        if arms.is_empty() {
            // No label can come this way.
            return vec![Expr::path("_").assign(value).at(line)];
        }
        if self.unit.plan.jumps.has_no_label {
            arms.insert(
                0,
                Arm::new(Pattern::Variant("Jump::Nowhere".into(), None), Vec::new()),
            );
        }
        match &mut arms[..] {
            [
                Arm {
                    pattern: Pattern::Bind(_),
                    ..
                },
            ] => vec![Expr::Raise(Box::new(value)).at(line)],
            [only] => [
                vec![Expr::path("_").assign(value).at(line)],
                std::mem::take(&mut only.body.0),
            ]
            .concat(),
            _ => vec![Expr::Match(Box::new(value), arms).at(line)],
        }
    }

    /// A `Jump`.
    pub(super) fn label_value(&mut self, label: LabelId) -> Expr {
        let variant = Expr::Path(self.variant(label));
        match self.activation(label) {
            Some(activation) => variant.call(vec![activation]),
            None => variant,
        }
    }

    /// The value of `call`, which gives a `Result` whose error is one of `targets`.
    pub(super) fn catch(
        &mut self,
        call: Expr,
        targets: &BTreeSet<Target>,
        wants_value: bool,
    ) -> Expr {
        if targets.is_empty() {
            return call.method(
                "expect",
                vec![Expr::Str("this call is given no label to jump to".into())],
            );
        }
        let mut arms = self.dispatch(targets, |pattern| Pattern::variant("Err", pattern));
        if !targets
            .iter()
            .any(|target| self.local_label(target).is_some())
        {
            return call.unary(UnOp::Try);
        }
        if !wants_value && arms.len() == 1 {
            return call
                .method("is_err", vec![])
                .if_else(arms.remove(0).body.0, Vec::new());
        }
        let success = if wants_value {
            let value = self.local("value");
            Arm::new(
                Pattern::variant("Ok", Pattern::Bind(value)),
                vec![Expr::Local(value).value()],
            )
        } else {
            Arm::new(Pattern::variant("Ok", Pattern::Any), Vec::new())
        };
        arms.insert(0, success);
        Expr::Match(Box::new(call), arms)
    }

    /// Arms that take any `Jump` among `targets` to its label, or out of the function.
    fn dispatch(
        &mut self,
        targets: &BTreeSet<Target>,
        wrap: impl Fn(Pattern) -> Pattern,
    ) -> Vec<Arm> {
        let labels: Vec<_> = targets
            .iter()
            .filter_map(|target| self.local_label(target))
            .collect();
        let is_exhaustive = self.unit.program.kind == UnitKind::Program
            && labels.len() == self.unit.names.jumps.len()
            && labels.iter().all(|&label| self.activation(label).is_none());
        let can_leave = labels.len() < targets.len() && !is_exhaustive;
        let mut arms = Vec::new();
        for &label in &labels {
            let (mut pattern, mut guard) = (Pattern::Any, None);
            let has_activation = self.activation(label).is_some();
            if can_leave && has_activation {
                let jump = self.local("jump");
                pattern = Pattern::Bind(jump);
                guard = Some(Expr::Local(jump).binary(BinOp::Eq, self.label_value(label)));
            } else if can_leave || labels.last() != Some(&label) {
                pattern = Pattern::Variant(
                    self.variant(label),
                    has_activation.then(|| Box::new(Pattern::Any)),
                );
            }
            arms.push(Arm {
                guard,
                ..Arm::new(wrap(pattern), self.routes[&label].take(0))
            });
        }
        if can_leave {
            let jump = self.local("jump");
            arms.push(Arm::new(
                wrap(Pattern::Bind(jump)),
                vec![Expr::Raise(Box::new(Expr::Local(jump))).stmt()],
            ));
        }
        arms
    }

    fn local_label(&self, target: &Target) -> Option<LabelId> {
        match target {
            Target::Label(label) if self.routes.contains_key(label) => Some(*label),
            _ => None,
        }
    }

    fn variant(&self, label: LabelId) -> String {
        format!("Jump::{}", self.unit.names.jumps[&label])
    }

    fn activation(&self, label: LabelId) -> Option<Expr> {
        let owner = self.unit.program.labels[label].owner;
        self.unit
            .plan
            .jumps
            .activations
            .get(&owner)
            .map(|&var| self.place(var))
    }
}
