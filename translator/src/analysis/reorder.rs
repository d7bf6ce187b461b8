//! Where a jump enters the middle of a loop, reorders the labelled parts of the list so that each
//! loop starts at its entry. Only loops that really have two entries stay tangled.

use std::collections::BTreeSet;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::entered_branches::{goto, new_label};
use super::unreachable::reaches_end;
use super::{JumpTable, Summaries};
use crate::ir::*;

pub(super) fn untangle(program: &mut Program, summaries: &Summaries) {
    for id in program.procedures.ids() {
        let mut body = std::mem::take(&mut program.procedures[id].body);
        body.walk_lists_mut(&mut |list| {
            let jumps = JumpTable::new(list, summaries.of(program));
            if jumps.is_tangled(0..list.len()) {
                reorder(list, &jumps, |name, span| {
                    new_label(program, id, name, span)
                });
            }
        });
        program.procedures[id].body = body;
    }
}

fn reorder(
    list: &mut Vec<Stmt>,
    jumps: &JumpTable,
    mut new_label: impl FnMut(&str, crate::source::Span) -> Stmt,
) {
    // A part starts at each label and after each jump. The last is the way out.
    let jumping: BTreeSet<_> = jumps.within(0..list.len()).map(|(from, _)| from).collect();
    let (mut parts, mut part) = (Vec::new(), Vec::new());
    let mut part_at = Vec::new();
    let mut after_jump = false;
    let end = new_label("done", list[list.len() - 1].span);
    for (at, stmt) in list.drain(..).chain([end]).enumerate() {
        let is_label = matches!(stmt.kind, StmtKind::Label(_));
        if is_label || (after_jump && !stmt.is_layout()) {
            let is_heading = |s: &&Stmt| {
                matches!(
                    s.kind,
                    StmtKind::Comment {
                        trailing: false,
                        ..
                    } | StmtKind::Blank
                )
            };
            let heading =
                part.split_off(part.len() - part.iter().rev().take_while(is_heading).count());
            let label = if is_label {
                stmt.clone()
            } else {
                new_label("rest", stmt.span)
            };
            parts.push(std::mem::replace(
                &mut part,
                [label].into_iter().chain(heading).collect(),
            ));
            after_jump = false;
        }
        part.extend((!is_label).then_some(stmt));
        part_at.push(parts.len());
        after_jump |= jumping.contains(&at);
    }
    parts.push(part);
    let last = parts.len() - 1;
    let jump_edges = jumps
        .within(0..part_at.len())
        .map(|(from, to)| (part_at[from], part_at[to]));
    let falling: Vec<_> = (0..last)
        .filter(|&part| reaches_end(&parts[part]))
        .collect();
    let edges: BTreeSet<_> = jump_edges
        .chain(falling.iter().map(|&part| (part, part + 1)))
        .collect();

    let mut order = arrange(&(0..last).collect::<Vec<_>>(), &edges);
    order.push(last);
    for pair in order.windows(2) {
        if falling.contains(&pair[0]) && pair[1] != pair[0] + 1 {
            let jump = goto(&parts[pair[0] + 1][0]);
            parts[pair[0]].push(jump);
        }
    }
    list.extend(
        order
            .into_iter()
            .flat_map(|part| std::mem::take(&mut parts[part])),
    );
}

/// Orders `parts` so that jumps go forward except within loops, keeping source order otherwise.
fn arrange(parts: &[usize], edges: &BTreeSet<(usize, usize)>) -> Vec<usize> {
    let mut graph = DiGraph::<usize, ()>::new();
    let nodes: Vec<_> = parts.iter().map(|&part| graph.add_node(part)).collect();
    for (from, to) in edges {
        if let (Ok(from), Ok(to)) = (parts.binary_search(from), parts.binary_search(to)) {
            graph.add_edge(nodes[from], nodes[to], ());
        }
    }
    let members = |nodes: Vec<_>| nodes.into_iter().map(|node| graph[node]).collect();
    let mut components: Vec<BTreeSet<usize>> =
        kosaraju_scc(&graph).into_iter().map(members).collect();
    components.sort();

    let mut waiting: BTreeSet<_> = parts.iter().copied().collect();
    let mut order = Vec::new();
    let entering = |component: &BTreeSet<usize>| -> Vec<(usize, usize)> {
        let enters =
            |(from, to): &(usize, usize)| component.contains(to) && !component.contains(from);
        edges.iter().copied().filter(enters).collect()
    };
    while let Some(ready) = components.iter().position(|component| {
        entering(component)
            .iter()
            .all(|(from, _)| !waiting.contains(from))
    }) {
        let mut component = components.remove(ready);
        waiting.retain(|part| !component.contains(part));
        let entries: BTreeSet<_> = entering(&component).into_iter().map(|(_, to)| to).collect();
        if let (Some(&head), 1) = (entries.first(), entries.len()) {
            component.remove(&head);
            order.push(head);
            order.extend(arrange(&Vec::from_iter(component), edges));
        } else {
            order.extend(component);
        }
    }
    order
}
