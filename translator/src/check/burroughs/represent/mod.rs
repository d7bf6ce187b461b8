//! Chooses the Rust type of each variable.
//!
//! Every variable starts as the plain number or truth value that it is declared to be, and every
//! array as an `Array` of those. It becomes a `Word` if its bits are used, or if a word that is more
//! than a number can reach it. It moves to the runtime's memory if its address is taken.

mod facts;
mod growth;
mod signs;
mod values;

use std::collections::BTreeSet;

use facts::{Facts, Flow};
pub use values::is_failure;

use super::formals::Interfaces;
use super::tree::*;
use crate::Numerics;
use crate::ir::Arena;

pub struct Layout<'a> {
    unit: &'a Unit,
    /// Of each element, for an array.
    pub reps: Arena<VarId, Rep>,
    /// The arrays that are a `Row` or a `Table`, and the scalars that are an `Address`.
    pub in_memory: BTreeSet<VarId>,
    /// The procedures that are written out.
    pub live: BTreeSet<ProcId>,
    /// The name parameters that are assigned to.
    pub assigned: BTreeSet<VarId>,
    /// The Booleans that can have bits besides the lowest.
    wide: BTreeSet<VarId>,
}

/// With `all_words`, every single variable that the source declares is a `Word`.
pub fn choose<'a>(unit: &'a Unit, interfaces: &'a Interfaces, all_words: bool) -> Layout<'a> {
    let mut facts = Facts::gather(unit, interfaces);
    let mut layout = Layout {
        unit,
        reps: unit.variables.map(|_, _| Rep::Unit),
        in_memory: std::mem::take(&mut facts.in_memory),
        live: std::mem::take(&mut facts.live),
        assigned: std::mem::take(&mut facts.assigned),
        wide: BTreeSet::new(),
    };
    layout.follow_names(&mut facts);
    if layout.is_exact() {
        facts
            .words
            .extend(signs::keepers_of_minus_zero(unit, &facts));
    }
    layout.reps = unit.variables.map(|var, variable| {
        let is_declared = !variable.is_inferred && !matches!(variable.start, Start::Constant(_));
        let is_word = all_words && is_declared
            || variable.is_word
            || facts.words.contains(&var)
            || layout.in_memory.contains(&var);
        match layout.plain(variable.ty) {
            Rep::Truth | Rep::Integer | Rep::Float if is_word => Rep::Word,
            _ if variable.is_inferred && variable.ty.is_single() => Rep::Integer,
            rep => rep,
        }
    });
    layout.widen_booleans(&facts);
    layout.widen_numbers(&facts);
    layout
}

impl Layout<'_> {
    /// Passes on to each argument what its name parameter or formal array needs, and back.
    fn follow_names(&mut self, facts: &mut Facts) {
        let variables = &self.unit.variables;
        let is_addressable = |var: VarId| {
            let owner = &self.unit.procedures[variables[var].owner];
            let is_copy =
                owner.kind == ProcedureKind::Heading && variables[var].role == Role::Value;
            !is_copy && !matches!(variables[var].start, Start::Constant(_))
        };
        loop {
            let before = (self.assigned.len(), self.in_memory.len());
            for &(param, actual) in &facts.names {
                self.assigned
                    .extend(self.assigned.contains(&param).then_some(actual));
                self.in_memory.extend(
                    (self.in_memory.contains(&param) && is_addressable(actual)).then_some(actual),
                );
            }
            for &(first, second) in &facts.links {
                if self.in_memory.contains(&first) || self.in_memory.contains(&second) {
                    self.in_memory.extend([first, second]);
                }
            }
            if before == (self.assigned.len(), self.in_memory.len()) {
                break;
            }
        }
        let assigned = facts
            .names
            .iter()
            .filter(|(param, _)| self.assigned.contains(param));
        facts.links.extend(
            assigned.filter(|(_, actual)| !matches!(variables[*actual].start, Start::Constant(_))),
        );
    }

    /// A Boolean is a word if it can have more bits than one, and something looks at them.
    fn widen_booleans(&mut self, facts: &Facts) {
        let is_boolean = |var: &VarId| self.unit.variables[*var].ty == Type::Boolean;
        let flows: Vec<_> = facts
            .flows
            .iter()
            .filter(|flow| is_boolean(&flow.to))
            .collect();
        let links = facts
            .links
            .iter()
            .flat_map(|&(first, second)| [(first, second), (second, first)]);
        let links: Vec<_> = links.filter(|(to, _)| is_boolean(to)).collect();
        let mixed = links
            .iter()
            .filter(|(_, from)| !is_boolean(from))
            .map(|&(to, _)| to);
        let words = self
            .reps
            .iter()
            .filter(|&(var, &rep)| rep == Rep::Word && is_boolean(&var));
        self.wide = words.map(|(var, _)| var).chain(mixed).collect();
        let mut seen: BTreeSet<_> = self.wide.union(&facts.seen).copied().collect();
        loop {
            let before = (self.wide.len(), seen.len());
            for Flow { to, value } in &flows {
                if self.is_wide(value) {
                    self.wide.insert(*to);
                }
                if seen.contains(to) {
                    facts::sources(self.unit, value, &mut |var| _ = seen.insert(var));
                }
            }
            for (to, from) in &links {
                self.wide.extend(self.wide.contains(from).then_some(to));
                seen.extend(seen.contains(from).then_some(to));
            }
            if before == (self.wide.len(), seen.len()) {
                break;
            }
        }
        self.wide.retain(|var| seen.contains(var));
        for &var in &self.wide {
            self.reps[var] = Rep::Word;
        }
    }

    fn widen_numbers(&mut self, facts: &Facts) {
        loop {
            let mut has_changed = false;
            let mut widen = |reps: &mut Arena<VarId, Rep>, var: VarId, needed: Rep| {
                let wider = reps[var].join(needed);
                if self.unit.variables[var].ty.is_single() && wider != reps[var] {
                    (reps[var], has_changed) = (wider, true);
                }
            };
            for Flow { to, value } in &facts.flows {
                let variable = &self.unit.variables[*to];
                let is_declared_integer = variable.ty == Type::Integer;
                let stands_for_value = variable.is_inferred || variable.role == Role::Name;
                let needed = match self.natural(value) {
                    _ if is_declared_integer && value.constant().is_some() => Rep::Integer,
                    Rep::Double | Rep::Complex => self.real(),
                    Rep::Integer if stands_for_value && self.can_outgrow(value) => Rep::Word,
                    needed => needed,
                };
                widen(&mut self.reps, *to, needed);
            }
            for &(first, second) in &facts.links {
                let both = self.reps[first].join(self.reps[second]);
                if matches!(both, Rep::Float | Rep::Word) {
                    widen(&mut self.reps, first, both);
                    widen(&mut self.reps, second, both);
                }
            }
            if !has_changed {
                return;
            }
        }
    }

    pub fn is_exact(&self) -> bool {
        self.unit.numerics == Numerics::Machine
    }

    /// What a real that is only a number is held as.
    pub fn real(&self) -> Rep {
        if self.is_exact() {
            Rep::Word
        } else {
            Rep::Float
        }
    }

    /// What a value of this type is held as, if its bits do not matter.
    pub fn plain(&self, ty: Type) -> Rep {
        match ty {
            Type::Unit => Rep::Unit,
            Type::Integer => Rep::Integer,
            Type::Real => self.real(),
            Type::Boolean => Rep::Truth,
            Type::Double => Rep::Double,
            Type::Complex => Rep::Complex,
            Type::Label => Rep::Label,
            Type::Str => Rep::Str,
            Type::Runtime(ty) => Rep::Runtime(ty),
        }
    }
}
