//! Statement lists with labels. A jump forward leaves a labelled block, a jump backward continues
//! a loop, and only a loop with several entries becomes a `match` on an enum of labels.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::Lowering;
use crate::analysis::{JumpTable, Loop};
use crate::ir::{self, LabelId};
use crate::rust::names::{self, Namespace};
use crate::rust::tree::{Arm, Block, Expr, LocalId, LoopKind, Pattern, ScopeId, Stmt};

/// The states of one state machine.
pub struct LabelEnum {
    pub name: String,
    pub variants: Vec<String>,
    /// The ALGOL line at which its loop starts.
    pub line: u32,
}

/// How to get to a label from the statement being lowered.
#[derive(Clone)]
pub(super) struct Route {
    /// The assignment that chooses a state, for a label in a state machine.
    select: Option<Expr>,
    leave: Expr,
}

impl Route {
    pub fn take(&self, line: u32) -> Vec<Stmt> {
        self.select
            .iter()
            .chain([&self.leave])
            .map(|expr| expr.clone().at(line))
            .collect()
    }
}

/// A list of statements, and the jumps within it.
struct List<'a> {
    stmts: &'a [ir::Stmt],
    jumps: JumpTable,
}

impl List<'_> {
    fn label(&self, at: usize) -> Option<LabelId> {
        match self.stmts[at].kind {
            ir::StmtKind::Label(label) => Some(label),
            _ => None,
        }
    }
}

/// A loop that can be entered at several labels.
struct Machine {
    range: Range<usize>,
    state: LocalId,
    /// The path of the variant for each position at which a state starts.
    states: BTreeMap<usize, String>,
}

impl Machine {
    fn select(&self, at: usize) -> Expr {
        Expr::Local(self.state).assign(Expr::path(&self.states[&at]))
    }
}

impl Lowering<'_> {
    pub(super) fn list(&mut self, stmts: &[ir::Stmt]) -> Vec<Stmt> {
        let list = List {
            stmts,
            jumps: JumpTable::new(stmts, self.unit.effects()),
        };
        let whole = 0..stmts.len();
        let targets: Vec<_> = list.jumps.within(whole.clone()).map(|(_, to)| to).collect();
        if !self.unit.plan.last_rung || targets.is_empty() {
            return self.region(&list, whole);
        }
        let mut out = Vec::new();
        let machine = self.machine(
            &list,
            Loop {
                range: whole,
                side_entries: targets,
            },
            &mut out,
        );
        out.extend([machine.select(0).stmt(), self.run_machine(&list, &machine)]);
        out
    }

    /// The statements in `range`. Every jump out of it has a route already.
    fn region(&mut self, list: &List, range: Range<usize>) -> Vec<Stmt> {
        let mut out = Vec::new();
        let loops = list.jumps.loops(range.clone());
        let start_of_part = |at: usize| {
            loops
                .iter()
                .find(|l| l.range.contains(&at))
                .map_or(at, |l| l.range.start)
        };

        // Each block ends at a label, or at the loop that holds the label. They nest if some start
        // early.
        let mut blocks = BTreeMap::<usize, (usize, BTreeSet<usize>)>::new();
        for (from, to) in list.jumps.within(range.clone()) {
            let (start, end) = (start_of_part(from), start_of_part(to));
            if start < end {
                blocks
                    .entry(end)
                    .or_insert((start, BTreeSet::new()))
                    .1
                    .insert(to);
            }
        }
        let mut outermost: Vec<(usize, usize)> = Vec::new();
        for (&end, (start, _)) in &mut blocks {
            while let Some((inner_start, _)) =
                outermost.pop_if(|(_, inner_end)| *inner_end > *start)
            {
                *start = inner_start.min(*start);
            }
            outermost.push((*start, end));
        }

        let (mut machines, mut plain_loops) = (BTreeMap::new(), BTreeMap::new());
        for found in loops {
            if found.side_entries.is_empty() {
                plain_loops.insert(found.range.start, found.range);
            } else {
                machines.insert(found.range.start, self.machine(list, found, &mut out));
            }
        }

        let mut open: Vec<(ScopeId, Vec<Stmt>)> = Vec::new();
        let mut at = range.start;
        while at < range.end {
            out.extend(machines.get(&at).map(|machine| machine.select(at).stmt()));
            if blocks.contains_key(&at) {
                let (scope, outer) = open.pop().expect("a block starts before it ends");
                let inner = std::mem::replace(&mut out, outer);
                out.push(Expr::Labelled(scope, Block(inner)).at(0));
            }
            for (&end, (_, labels)) in blocks.iter().rev().filter(|(_, (start, _))| *start == at) {
                let scope = self.scope_named_after(list, end);
                for &label in labels {
                    let select = machines.get(&end).map(|machine| machine.select(label));
                    self.route(
                        list,
                        label,
                        Route {
                            select,
                            leave: Expr::Break(scope),
                        },
                    );
                }
                open.push((scope, std::mem::take(&mut out)));
            }
            if let Some(machine) = machines.get(&at) {
                out.push(self.run_machine(list, machine));
                at = machine.range.end;
            } else if let Some(range) = plain_loops.get(&at) {
                out.push(self.plain_loop(list, range.clone()));
                at = range.end;
            } else {
                out.extend(self.stmt(&list.stmts[at]));
                at += 1;
            }
        }
        out
    }

    fn plain_loop(&mut self, list: &List, range: Range<usize>) -> Stmt {
        let scope = self.scope_named_after(list, range.start);
        self.route(
            list,
            range.start,
            Route {
                select: None,
                leave: Expr::Continue(scope),
            },
        );
        let mut body = self.region(list, range.start + 1..range.end);
        body.push(Expr::Break(scope).stmt());
        Expr::repeat(scope, LoopKind::Forever, body).at(0)
    }

    /// Works out the states of a loop, and declares the variable that holds one.
    fn machine(
        &mut self,
        list: &List,
        Loop {
            range,
            side_entries,
        }: Loop,
        out: &mut Vec<Stmt>,
    ) -> Machine {
        let mut starts: BTreeSet<_> = side_entries.into_iter().chain([range.start]).collect();
        loop {
            let state_of = |at: usize| starts.range(..=at).next_back();
            let crossing = list
                .jumps
                .within(range.clone())
                .filter(|&(from, to)| state_of(from) != state_of(to));
            let more: Vec<_> = crossing
                .map(|(_, to)| to)
                .filter(|to| !starts.contains(to))
                .collect();
            if more.is_empty() {
                break;
            }
            starts.extend(more);
        }
        let name = self.unit.names.taken.borrow_mut().claim(
            self.procedure,
            &[names::camel(&format!("{} label", self.name))],
        );
        let mut taken = Namespace::for_types();
        let variant = |&at: &usize| {
            let label = list
                .label(at)
                .map(|label| &*self.unit.program.labels[label].name);
            taken.claim(&[names::camel(label.unwrap_or("start"))])
        };
        let variants: Vec<_> = starts.iter().map(variant).collect();
        let paths = variants.iter().map(|variant| format!("{name}::{variant}"));
        let machine = Machine {
            state: self.local("next"),
            states: starts.into_iter().zip(paths).collect(),
            range,
        };
        let zero = Expr::path(&machine.states[&machine.range.start]);
        out.push(Stmt::declare(machine.state, zero));
        let line = self.unit.line(list.stmts[machine.range.start].span);
        self.label_enums.push(LabelEnum {
            name,
            variants,
            line,
        });
        machine
    }

    fn run_machine(&mut self, list: &List, machine: &Machine) -> Stmt {
        let scope = self.scopes.push("dispatch".into());
        for &at in machine.states.keys() {
            self.route(
                list,
                at,
                Route {
                    select: Some(machine.select(at)),
                    leave: Expr::Continue(scope),
                },
            );
        }
        let mut arms = Vec::new();
        for (&start, path) in &machine.states {
            let next = machine
                .states
                .range(start + 1..)
                .next()
                .map(|(&next, _)| next);
            let first = start + usize::from(list.label(start).is_some());
            let mut body = self.region(list, first..next.unwrap_or(machine.range.end));
            body.push(
                next.map_or(Expr::Break(scope), |next| machine.select(next))
                    .stmt(),
            );
            arms.push(Arm::new(Pattern::Variant(path.clone(), None), body));
        }
        let choose = Expr::Match(Box::new(Expr::Local(machine.state)), arms);
        Expr::repeat(scope, LoopKind::Forever, vec![choose.at(0)]).at(0)
    }

    fn route(&mut self, list: &List, at: usize, route: Route) {
        self.routes
            .extend(list.label(at).map(|label| (label, route)));
    }

    fn scope_named_after(&mut self, list: &List, at: usize) -> ScopeId {
        let label = list.label(at).expect("jumps go to labels");
        self.scopes
            .push(names::label(&self.unit.program.labels[label].name))
    }
}
