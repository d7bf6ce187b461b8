//! The IR to the Rust tree, one procedure at a time, following the plan.
//!
//! What comes out is correct but plain. The passes in `tidy` make it read well.

mod assign;
mod block;
mod borrows;
mod call;
mod checks;
mod closures;
mod data;
mod embedded;
mod expr;
mod for_loop;
mod function;
mod goto;
mod labels;
mod parts;
mod records;
mod routines;
mod slots;
mod stepwise;
mod stmt;
mod storage;
mod texts;
mod values;

use std::collections::BTreeMap;

pub use block::loose_comments;
pub use borrows::touches;
pub use embedded::{ENTRY, HOST, entry as embedded_entry, forwarder_name};
pub use function::{default_state, procedure, start};
pub use labels::LabelEnum;
pub use storage::{Holding, Lifetime};

use super::names::ItemNames;
use super::tree::{Expr, Local, LocalId, ScopeId};
use crate::analysis::{Effects, EffectsOf, FrameId, Plan};
use crate::ir::{Arena, LabelId, ProcId, Program, Role, VarId};
use crate::source::Span;
use crate::{Options, Source};

/// What every part of the back end can see.
pub struct Unit<'a> {
    pub program: &'a Program,
    pub plan: &'a Plan,
    pub source: &'a Source,
    pub options: &'a Options,
    pub names: ItemNames,
    /// The comments before and after each declaration.
    pub comments: BTreeMap<VarId, Vec<String>>,
}

impl<'a> Unit<'a> {
    pub fn new(
        program: &'a Program,
        plan: &'a Plan,
        source: &'a Source,
        options: &'a Options,
    ) -> Self {
        let names = ItemNames::new(program, plan);
        Self {
            program,
            plan,
            source,
            options,
            names,
            comments: program.variable_comments(),
        }
    }

    /// The struct that a procedure is a method of: the innermost that it needs, if that is in its
    /// crate.
    pub fn receiver(&self, id: ProcId) -> Option<FrameId> {
        let frames = &self.plan.frames;
        let (innermost, _) = frames
            .needed_by(&self.plan.summaries.procedures[id], &self.plan.storage)
            .pop_last()?;
        (self.program.head_of(frames.all[innermost].owner) == self.program.head_of(id))
            .then_some(innermost)
    }

    fn effects(&self) -> EffectsOf<'a> {
        self.plan.summaries.of(self.program)
    }

    /// `effects`, with all that closures and aliases hide.
    fn resolve(&self, effects: &Effects) -> Effects {
        self.plan.storage.resolve(&self.plan.summaries, effects)
    }

    pub fn line(&self, span: Span) -> u32 {
        self.source.line_of(span.start)
    }
}

/// The state of lowering one function.
struct Lowering<'a> {
    unit: &'a Unit<'a>,
    procedure: ProcId,
    /// The function's Rust name.
    name: &'a str,
    locals: Arena<LocalId, Local>,
    scopes: Arena<ScopeId, String>,
    /// Where each variable in scope is.
    places: BTreeMap<VarId, Expr>,
    /// Where each struct of variables in scope is.
    frames: BTreeMap<FrameId, Expr>,
    /// How to reach each label that a `break` or `continue` can reach from here.
    routes: BTreeMap<LabelId, labels::Route>,
    label_enums: Vec<LabelEnum>,
    constants: BTreeMap<String, Expr>,
    allowed: Vec<&'static str>,
    /// It is the value of a `const`, which rustc checks.
    is_constant: bool,
    has_overloads: bool,
}

impl<'a> Lowering<'a> {
    fn new(unit: &'a Unit<'a>, procedure: ProcId, name: &'a str) -> Self {
        Self {
            unit,
            procedure,
            name,
            locals: Arena::default(),
            scopes: Arena::default(),
            places: BTreeMap::new(),
            frames: BTreeMap::new(),
            routes: BTreeMap::new(),
            label_enums: Vec::new(),
            constants: BTreeMap::new(),
            allowed: Vec::new(),
            is_constant: false,
            has_overloads: false,
        }
    }

    fn local(&mut self, name: impl Into<String>) -> LocalId {
        self.locals.push(Local {
            name: name.into(),
            is_mutable: false,
        })
    }

    /// A new local that stands for `var`.
    fn local_for(&mut self, var: VarId) -> LocalId {
        self.local(super::names::variable(self.unit.program, var))
    }

    fn place(&self, var: VarId) -> Expr {
        match self.unit.program.variables[var].role {
            Role::Runtime(path) => Expr::Runtime {
                path,
                diverges: false,
            },
            _ => self.places[&var].clone(),
        }
    }
}
