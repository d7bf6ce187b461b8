//! Which declared switches can be spelled out at each jump, and which must exist as procedures.

use std::collections::{BTreeMap, BTreeSet};

use petgraph::algo::tarjan_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use crate::check::algol60::symbols::{Names, Origin, Place, SymbolId};

/// Switches that lead to switches multiply when spelled out. This many inner entries is the most.
const MOST_INNER_ENTRIES: usize = 1000;

/// A switch may be in both sets.
#[derive(Default)]
pub struct Switches {
    /// A jump through one of these is a choice among its entries.
    pub expanded: BTreeSet<SymbolId>,
    /// Each of these is a procedure from an index to a label.
    pub procedures: BTreeSet<SymbolId>,
}

pub fn infer(names: &Names) -> Switches {
    // An edge leads from a switch to one that its entries jump through.
    let mut graph = DiGraph::<(SymbolId, usize), ()>::new();
    let mut nodes = BTreeMap::new();
    for (id, symbol) in names.symbols.iter() {
        if let Origin::Switch(switch) = symbol.origin {
            nodes.insert(id, graph.add_node((id, switch.entries.len())));
        }
    }
    let mut needed = Vec::new();
    for used in &names.uses {
        match (nodes.get(&used.symbol), used.place) {
            (None, _) | (_, Place::Jump(None)) => {}
            (Some(&inner), Place::Jump(Some(outer))) => {
                graph.add_edge(nodes[&outer], inner, ());
            }
            (Some(&node), _) => needed.push(node),
        }
    }

    let mut switches = Switches::default();
    let mut sizes = BTreeMap::<NodeIndex, usize>::new();
    // Inner switches come first.
    for component in tarjan_scc(&graph) {
        let node = component[0];
        let (id, entries) = graph[node];
        let inner: usize = graph
            .neighbors(node)
            .filter_map(|inner| sizes.get(&inner))
            .sum();
        if component.len() > 1 || graph.contains_edge(node, node) || inner > MOST_INNER_ENTRIES {
            needed.extend(component);
        } else {
            sizes.insert(node, entries + inner);
            switches.expanded.insert(id);
        }
    }
    // A procedure computes its entries as values, so their switches are procedures too.
    while let Some(node) = needed.pop() {
        if switches.procedures.insert(graph[node].0) {
            needed.extend(graph.neighbors(node));
        }
    }
    switches
}
