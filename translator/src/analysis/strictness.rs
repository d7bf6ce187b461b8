//! Finds the name parameters that a procedure always uses before it does anything that shows.
//!
//! An argument for one of those can be evaluated before the call even if that may fault.

use std::collections::{BTreeMap, BTreeSet};

use super::{Effects, Summaries};
use crate::ir::*;

type Used = BTreeSet<VarId>;

pub(super) fn surely_used(program: &Program, summaries: &Summaries) -> Used {
    let mut search = Search {
        program,
        summaries,
        strict: Used::new(),
    };
    loop {
        let mut strict = Used::new();
        let mut by_signature = BTreeMap::<SignatureId, Used>::new();
        for (_, procedure) in program.procedures.iter() {
            let mut used = Used::new();
            search.block(&procedure.body, &mut used);
            strict.extend(procedure.params.iter().filter(|param| used.contains(param)));
            procedure
                .body
                .walk_calls(&mut |call| search.adapters(call, &mut by_signature));
        }
        for (id, signature) in program.signatures.iter() {
            let by_all = |param: &&VarId| {
                by_signature
                    .get(&id)
                    .is_none_or(|used| used.contains(param))
            };
            strict.extend(signature.params.iter().filter(by_all));
        }
        if strict == search.strict {
            return strict;
        }
        search.strict = strict;
    }
}

/// Each method adds what its node surely uses, and says whether the search can go on past it.
struct Search<'a> {
    program: &'a Program,
    summaries: &'a Summaries,
    strict: Used,
}

impl Search<'_> {
    fn adapters(&self, call: &Call, by_signature: &mut BTreeMap<SignatureId, Used>) {
        for arg in &call.args {
            let Arg::Procedure(adapters) = arg else {
                continue;
            };
            for adapter in adapters {
                let mut used = Used::new();
                self.stmt(&adapter.body, &mut used);
                let by_all = by_signature
                    .entry(adapter.signature)
                    .or_insert_with(|| used.clone());
                by_all.retain(|param| used.contains(param));
            }
        }
    }

    fn block(&self, block: &Block, used: &mut Used) -> bool {
        block
            .decls
            .iter()
            .flat_map(Decl::exprs)
            .all(|bound| self.expr(bound, used))
            && self.list(&block.body, used)
    }

    fn list(&self, list: &[Stmt], used: &mut Used) -> bool {
        list.iter().all(|stmt| self.stmt(stmt, used))
    }

    fn stmt(&self, stmt: &Stmt, used: &mut Used) -> bool {
        match &stmt.kind {
            StmtKind::Block(block) => self.block(block, used),
            StmtKind::If {
                condition,
                then,
                otherwise,
            } => {
                self.expr(condition, used)
                    && either(used, |u| self.list(then, u), |u| self.list(otherwise, u))
            }
            StmtKind::For(each) => {
                let first = [&each.variable].into_iter().chain(each.elements[0].exprs());
                let of = self.summaries.of(self.program);
                { first }.all(|expr| self.expr(expr, used))
                    && self.is_silent(&of.stmts(std::slice::from_ref(stmt)))
            }
            StmtKind::While { .. } | StmtKind::Case { .. } => {
                let effects = self
                    .summaries
                    .of(self.program)
                    .stmts(std::slice::from_ref(stmt));
                self.expr(stmt.exprs()[0], used) && self.is_silent(&effects)
            }
            StmtKind::Goto(_) => {
                self.expr(stmt.exprs()[0], used);
                false
            }
            _ => stmt.exprs().into_iter().all(|expr| self.expr(expr, used)),
        }
    }

    fn expr(&self, expr: &Expr, used: &mut Used) -> bool {
        match &expr.kind {
            ExprKind::If(condition, then, otherwise) => {
                self.expr(condition, used)
                    && either(used, |u| self.expr(then, u), |u| self.expr(otherwise, u))
            }
            ExprKind::Case(selector, ..) => {
                self.expr(selector, used)
                    && self.is_silent(&self.summaries.of(self.program).expr(expr))
            }
            ExprKind::Block(block, value) => {
                self.block(block, used) && value.iter().all(|value| self.expr(value, used))
            }
            ExprKind::Call(call) => {
                let mut values = call.args.iter().filter(|arg| matches!(arg, Arg::Value(_)));
                if !values.all(|arg| self.expr(arg.exprs()[0], used)) {
                    return false;
                }
                for (arg, param) in call.args.iter().zip(self.program.params(call.callee)) {
                    if let Arg::Name { value, .. } = arg
                        && self.strict.contains(param)
                    {
                        self.expr(value, used);
                    }
                }
                self.is_silent(&self.summaries.of(self.program).call(call))
            }
            ExprKind::Variable(var) => {
                used.insert(*var);
                let behind = self.summaries.behind.get(var);
                !self.summaries.is_jumping_name(*var) && behind.is_none_or(|b| !b.observable)
            }
            _ => expr.exprs().into_iter().all(|part| self.expr(part, used)),
        }
    }

    fn is_silent(&self, effects: &Effects) -> bool {
        effects.jumps.is_empty() && !self.summaries.look_behind(effects, |_| true).observable
    }
}

fn either(
    used: &mut Used,
    first: impl FnOnce(&mut Used) -> bool,
    second: impl FnOnce(&mut Used) -> bool,
) -> bool {
    let (mut by_first, mut by_second) = (Used::new(), Used::new());
    let goes_on = first(&mut by_first) & second(&mut by_second);
    used.extend(by_first.intersection(&by_second));
    goes_on
}
