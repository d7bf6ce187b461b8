//! Which procedures can reach which formal procedures.
//!
//! Formals that are passed to one another form a class, by union and find. A procedure that is an
//! argument in a call through a class goes to a *slot* of that class, which is a class too, and
//! includes the matching formal of every procedure that may be the one called.

use std::collections::{BTreeMap, BTreeSet};

use crate::check::algol60::symbols::{Kind, Names, SymbolId};
use crate::ir::Id;

/// A class. Two are the same class only if [`Flow::find`] gives the same for both.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Class(usize);

/// A parameter's place: the number of parameters, and its index among them.
pub type Position = (usize, usize);

pub struct Flow {
    /// One for each symbol, and then one for each slot.
    nodes: Vec<Node>,
    changed: bool,
}

#[derive(Default)]
struct Node {
    merged_into: Option<Class>,
    /// The declared and standard procedures that are passed to this class.
    actuals: BTreeSet<SymbolId>,
    slots: BTreeMap<Position, Class>,
}

impl Flow {
    pub fn solve(names: &Names) -> Self {
        let nodes = names.symbols.ids().map(|_| Node::default()).collect();
        let mut flow = Self {
            nodes,
            changed: true,
        };
        while std::mem::take(&mut flow.changed) {
            flow.pass_arguments(names);
            flow.join_slots(names);
        }
        flow
    }

    pub fn of(&self, formal: SymbolId) -> Class {
        self.find(Class(formal.index()))
    }

    pub fn slot(&self, class: Class, position: Position) -> Class {
        self.find(self.nodes[class.0].slots[&position])
    }

    /// The procedures with `arity` parameters that are passed to `class`.
    pub fn actuals(&self, names: &Names, class: Class, arity: usize) -> Vec<SymbolId> {
        let actuals = self.nodes[class.0].actuals.iter().copied();
        actuals
            .filter(|&actual| names.symbols[actual].formals.len() == arity)
            .collect()
    }

    /// The formals that an argument at `position`, in a call through `class`, may be bound to.
    pub fn receivers(
        &self,
        names: &Names,
        class: Class,
        (arity, index): Position,
    ) -> Vec<SymbolId> {
        let actuals = self.actuals(names, class, arity).into_iter();
        actuals
            .map(|actual| names.symbols[actual].formals[index])
            .collect()
    }

    /// Whether `argument`, in a call through `class`, is handed over as a procedure. A function
    /// without parameters is an expression instead, unless some receiver wants a procedure.
    pub fn passes_procedure(
        &self,
        names: &Names,
        class: Class,
        position: Position,
        argument: SymbolId,
    ) -> bool {
        let is_wanted = || {
            self.receivers(names, class, position)
                .iter()
                .any(|&formal| is_procedure(names, formal))
        };
        is_procedure(names, argument)
            && (!names.symbols[argument].is_parameterless_function() || is_wanted())
    }

    fn find(&self, mut class: Class) -> Class {
        while let Some(next) = self.nodes[class.0].merged_into {
            class = next;
        }
        class
    }

    fn pass_arguments(&mut self, names: &Names) {
        for used in names
            .uses
            .iter()
            .filter(|used| is_procedure(names, used.symbol))
        {
            let callee = &names.symbols[used.symbol];
            let arguments = used.reference.arguments();
            for (index, argument) in arguments.iter().enumerate() {
                let Some(argument) = names.named(argument).filter(|&id| is_procedure(names, id))
                else {
                    continue;
                };
                let (class, position) = (self.of(used.symbol), (arguments.len(), index));
                if callee.is_formal() && self.passes_procedure(names, class, position, argument) {
                    let slot = self.make_slot(class, position);
                    self.pass(names, argument, slot);
                } else if let Some(&formal) = callee.formals.get(index)
                    && is_procedure(names, formal)
                {
                    self.pass(names, argument, self.of(formal));
                }
            }
        }
    }

    fn make_slot(&mut self, class: Class, position: Position) -> Class {
        let fresh = Class(self.nodes.len());
        if *self.nodes[class.0].slots.entry(position).or_insert(fresh) == fresh {
            self.nodes.push(Node::default());
            self.changed = true;
        }
        self.slot(class, position)
    }

    fn pass(&mut self, names: &Names, argument: SymbolId, to: Class) {
        if names.symbols[argument].is_formal() {
            self.unite(self.of(argument), to);
        } else {
            self.changed |= self.nodes[to.0].actuals.insert(argument);
        }
    }

    fn join_slots(&mut self, names: &Names) {
        let mut pairs = Vec::new();
        for (class, node) in self.nodes.iter().enumerate() {
            for (&position, &slot) in &node.slots {
                let receivers = self.receivers(names, Class(class), position).into_iter();
                let procedures = receivers.filter(|&formal| is_procedure(names, formal));
                pairs.extend(procedures.map(|formal| (slot, self.of(formal))));
            }
        }
        for (slot, formal) in pairs {
            self.unite(slot, formal);
        }
    }

    fn unite(&mut self, a: Class, b: Class) {
        let mut pairs = vec![(a, b)];
        while let Some((a, b)) = pairs.pop() {
            let (a, b) = (self.find(a), self.find(b));
            if a == b {
                continue;
            }
            let (kept, gone) = (a.min(b), a.max(b));
            let merged = Node {
                merged_into: Some(kept),
                ..Node::default()
            };
            let gone = std::mem::replace(&mut self.nodes[gone.0], merged);
            let kept = &mut self.nodes[kept.0];
            kept.actuals.extend(gone.actuals);
            for (position, slot) in gone.slots {
                pairs.push((*kept.slots.entry(position).or_insert(slot), slot));
            }
            self.changed = true;
        }
    }
}

fn is_procedure(names: &Names, symbol: SymbolId) -> bool {
    matches!(names.symbols[symbol].kind, Kind::Procedure(_))
}
