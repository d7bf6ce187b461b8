//! The jumps among the statements of one list, and the loops that they make.

use std::collections::BTreeMap;
use std::ops::Range;

use super::Target;
use super::effects::EffectsOf;
use crate::ir::{Stmt, StmtKind};

/// The jumps from the statements of a list to its own labels, as positions in the list.
pub(crate) struct JumpTable {
    /// Pairs of the jumping statement and the label, ordered by the former.
    edges: Vec<(usize, usize)>,
}

/// Statements that backward jumps repeat. Loops that overlap count as one.
pub(crate) struct Loop {
    /// From the first label to the last backward jump.
    pub range: Range<usize>,
    /// Labels after the first to which something before the loop jumps.
    pub side_entries: Vec<usize>,
}

impl JumpTable {
    pub fn new(list: &[Stmt], of: EffectsOf) -> Self {
        let label = |(at, stmt): (usize, &Stmt)| match stmt.kind {
            StmtKind::Label(label) => Some((Target::Label(label), at)),
            _ => None,
        };
        let labels: BTreeMap<_, _> = list.iter().enumerate().filter_map(label).collect();
        let mut edges = Vec::new();
        if !labels.is_empty() {
            for from in 0..list.len() {
                let jumps = of.stmts(&list[from..=from]).jumps;
                edges.extend(
                    jumps
                        .iter()
                        .filter_map(|target| Some((from, *labels.get(target)?))),
                );
            }
        }
        Self { edges }
    }

    /// The jumps that start and land within `range`.
    pub fn within(&self, range: Range<usize>) -> impl Iterator<Item = (usize, usize)> {
        let position = |bound| self.edges.partition_point(|&(from, _)| from < bound);
        let starting = &self.edges[position(range.start)..position(range.end)];
        starting
            .iter()
            .copied()
            .filter(move |(_, to)| range.contains(to))
    }

    /// The outermost loops within `range`, in order.
    pub fn loops(&self, range: Range<usize>) -> Vec<Loop> {
        let mut backward: Vec<_> = self
            .within(range.clone())
            .filter(|(from, to)| to < from)
            .collect();
        backward.sort_by_key(|&(_, to)| to);
        let mut loops: Vec<Loop> = Vec::new();
        for (from, to) in backward {
            match loops.last_mut() {
                Some(last) if to < last.range.end => last.range.end = last.range.end.max(from + 1),
                _ => loops.push(Loop {
                    range: to..from + 1,
                    side_entries: Vec::new(),
                }),
            }
        }
        for found in &mut loops {
            let start = found.range.start;
            let entries = self.within(range.start..found.range.end);
            let side_entries = entries.filter(|&(from, to)| from < start && to > start);
            found.side_entries = side_entries.map(|(_, to)| to).collect();
        }
        loops
    }

    /// Whether some loop within `range`, however deep, is entered from the side.
    pub(super) fn is_tangled(&self, range: Range<usize>) -> bool {
        self.loops(range).into_iter().any(
            |Loop {
                 range,
                 side_entries,
             }| {
                !side_entries.is_empty() || self.is_tangled(range.start + 1..range.end)
            },
        )
    }
}
