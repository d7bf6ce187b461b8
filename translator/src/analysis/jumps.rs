//! Finds the labels that have to exist as values, and those that must know their activation.

use std::collections::{BTreeMap, BTreeSet};

use super::{CallGraph, Summaries, Target};
use crate::ir::*;

/// The labels that are reached other than by a `goto` in their own procedure.
pub(crate) struct Jumps {
    pub distant: BTreeSet<LabelId>,
    /// For a procedure that can be active twice while one of its labels is on its way to the older
    /// activation: a new variable that tells them apart.
    pub activations: BTreeMap<ProcId, VarId>,
    /// Some label value can be [`ExprKind::NoLabel`].
    pub has_no_label: bool,
}

impl Jumps {
    pub(super) fn new(program: &mut Program, summaries: &Summaries, calls: &CallGraph) -> Self {
        let of = summaries.of(program);
        let (mut raised, mut passed) = (BTreeSet::new(), BTreeSet::new());

        for (id, procedure) in program.procedures.iter() {
            raised.extend(&summaries.procedures[id].jumps);
            raised.extend(&summaries.procedures[id].labels);
            procedure.body.walk_exprs(&mut |expr| match &expr.kind {
                ExprKind::If(..) if expr.ty == Scalar::Label => raised.extend(of.expr(expr).labels),
                ExprKind::Call(call) => {
                    for arg in &call.args {
                        let effects = of.arg(arg, None);
                        passed.extend(effects.labels);
                        if !matches!(arg, Arg::Value(_)) {
                            passed.extend(effects.jumps);
                        }
                    }
                }
                _ => {}
            });
        }
        let label = |target: &Target| match target {
            Target::Label(label) => Some(*label),
            Target::Via(_) => None,
        };
        let mut activations = BTreeMap::new();
        for owner in passed
            .iter()
            .filter_map(label)
            .map(|label| program.labels[label].owner)
        {
            if calls.recursive.contains(&owner) || calls.called_back.contains(&owner) {
                activations.entry(owner).or_insert_with(|| {
                    program.variables.push(Variable {
                        name: "activation".into(),
                        ty: Type::Scalar(Scalar::Unit),
                        role: Role::Local,
                        owner: Owner::Procedure(owner),
                        comment: None,
                    })
                });
            }
        }
        let distant = raised.union(&passed).filter_map(label).collect();
        Self {
            distant,
            activations,
            has_no_label: has_no_label(program),
        }
    }
}

/// Whether some label value can be [`ExprKind::NoLabel`].
pub(super) fn has_no_label(program: &Program) -> bool {
    let mut found = false;
    for (_, procedure) in program.procedures.iter() {
        procedure
            .body
            .walk_exprs(&mut |expr| found |= expr.kind == ExprKind::NoLabel);
    }
    found
}
