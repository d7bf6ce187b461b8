//! What one walk over the program learns for the next.
//!
//! Facts are only ever added, and a program has finitely many, so the walks come to an end.

use std::collections::{BTreeMap, BTreeSet};

use super::interface::Formal;
use crate::ir::{Arena, RecordId, ReferenceId};
use crate::source::Span;

/// Formal procedures are known by the spans of their names, which every walk sees alike.
#[derive(Default)]
pub struct Facts {
    /// Kept so that a type has one meaning in every walk.
    pub references: Arena<ReferenceId, Vec<RecordId>>,
    reference_ids: BTreeMap<Vec<RecordId>, ReferenceId>,
    /// For a formal procedure, an earlier one with which it shares an interface.
    leaders: BTreeMap<Span, Span>,
    /// For a leader without a parameter list, the ways in which its group is called.
    calls: BTreeMap<Span, Vec<Vec<Formal>>>,
    /// The predeclared variables that the program names.
    runtime_variables: BTreeSet<&'static str>,
    /// The predeclared constants to which it assigns, and where it first does.
    assigned_constants: BTreeMap<String, Span>,
    has_news: bool,
}

impl Facts {
    /// Whether anything was learnt since the last time of asking.
    pub fn take_news(&mut self) -> bool {
        std::mem::take(&mut self.has_news)
    }

    /// The type of a reference to any of `classes`.
    pub fn reference(&mut self, mut classes: Vec<RecordId>) -> ReferenceId {
        classes.sort();
        classes.dedup();
        let known = self.reference_ids.entry(classes);
        *known.or_insert_with_key(|classes| self.references.push(classes.clone()))
    }

    /// The formal that stands for all those that share an interface with `formal`.
    pub fn leader(&self, mut formal: Span) -> Span {
        while let Some(&earlier) = self.leaders.get(&formal) {
            formal = earlier;
        }
        formal
    }

    /// Learns that one formal procedure is passed to another.
    pub fn share_interface(&mut self, a: Span, b: Span) {
        let (a, b) = (self.leader(a), self.leader(b));
        if a == b {
            return;
        }
        let (leader, follower) = (a.min(b), a.max(b));
        self.leaders.insert(follower, leader);
        self.has_news = true;
        for call in self.calls.remove(&follower).unwrap_or_default() {
            self.add_call(leader, &call);
        }
    }

    /// Learns that `formal` is called with arguments of these kinds.
    pub fn add_call(&mut self, formal: Span, arguments: &[Formal]) {
        let calls = self.calls.entry(self.leader(formal)).or_default();
        if !calls.iter().any(|call| call == arguments) {
            calls.push(arguments.to_vec());
            self.has_news = true;
        }
    }

    pub fn calls(&self, formal: Span) -> &[Vec<Formal>] {
        self.calls
            .get(&self.leader(formal))
            .map_or(&[], Vec::as_slice)
    }

    pub fn add_runtime_variable(&mut self, name: &'static str) {
        self.has_news |= self.runtime_variables.insert(name);
    }

    pub fn add_assigned_constant(&mut self, name: String, span: Span) {
        self.has_news |= !self.assigned_constants.contains_key(&name);
        self.assigned_constants.entry(name).or_insert(span);
    }

    pub fn assignment_to(&self, constant: &str) -> Option<Span> {
        self.assigned_constants.get(constant).copied()
    }

    /// Whether the program names this predeclared variable anywhere.
    pub fn uses(&self, name: &str) -> bool {
        self.runtime_variables.contains(name)
    }
}
