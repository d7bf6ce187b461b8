//! Follows a negated zero, whose sign only a word keeps, to where its bits are used.

use std::collections::BTreeSet;

use super::facts::{Facts, sources};
use crate::check::burroughs::tree::*;

/// The variables through which a minus zero can pass on its way to such a use.
pub fn keepers_of_minus_zero(unit: &Unit, facts: &Facts) -> Vec<VarId> {
    let (mut copies, mut negated) = (Vec::new(), BTreeSet::new());
    for flow in facts.flows.iter().chain(&facts.rounded) {
        let size = flow.value.inlined().negated_zero();
        negated.extend(size.map(|_| flow.to));
        let value = size.unwrap_or(flow.value);
        sources(unit, value, &mut |from| copies.push((from, flow.to)));
    }
    copies.extend(facts.links.iter().flat_map(|&(a, b)| [(a, b), (b, a)]));
    let holders = spread(negated, copies.iter().copied());
    // A real is a word anyway, and a format can show its bits.
    let reals = holders
        .iter()
        .filter(|&&var| unit.variables[var].ty == Type::Real && !unit.variables[var].is_inferred);
    let used = facts
        .inspected
        .union(&facts.words)
        .chain(reals)
        .copied()
        .collect();
    let feeders = spread(used, copies.iter().map(|&(from, to)| (to, from)));
    let is_variable = |var: &VarId| !matches!(unit.variables[*var].start, Start::Constant(_));
    holders
        .intersection(&feeders)
        .copied()
        .filter(is_variable)
        .collect()
}

/// `reached`, and all that `edges` lead to from there.
fn spread(
    mut reached: BTreeSet<VarId>,
    edges: impl Iterator<Item = (VarId, VarId)> + Clone,
) -> BTreeSet<VarId> {
    loop {
        let before = reached.len();
        for (from, to) in edges.clone() {
            reached.extend(reached.contains(&from).then_some(to));
        }
        if reached.len() == before {
            return reached;
        }
    }
}
