//! What a deck's `/EXECUTE` record does before the program starts.

use super::perform;
use crate::check::algolw::Checker;
use crate::check::algolw::assign::assignment;
use crate::check::algolw::routines::mts;
use crate::check::algolw::scope::Entity;
use crate::ir::Behaviour::InputOutput;
use crate::ir::{Expr, ExprKind, Routine, Scalar, Stmt};
use crate::source::Span;
use crate::syntax::algolw::ast::Execution;

static NEXT_EXECUTION: Routine = mts!("next_execution");
static DATA_CARD: Routine = mts!("data_card");
static DATA_CARDS: Routine = mts!("data_cards");
static ASSIGN: Routine = mts!("assign");
static READER: Routine = mts!("reader");

/// A statement for each card reads well, but thousands of them compile slowly.
const MOST_SEPARATE_CARDS: usize = 200;

impl Checker {
    pub(in crate::check::algolw) fn execution(&mut self, run: &Execution, span: Span) -> Vec<Stmt> {
        let string = |text: &str| Expr::new(ExprKind::String(text.to_owned()), Scalar::String);
        let mut out = Vec::new();
        if !run.is_first {
            out.push(perform(&NEXT_EXECUTION, [], span));
        }
        match &run.cards {
            Some(cards) if (1..=MOST_SEPARATE_CARDS).contains(&cards.len()) => {
                let add = |card: &String| perform(&DATA_CARD, [string(card)], span);
                out.extend(cards.iter().map(add));
            }
            Some(cards) => {
                let lines: String = cards.iter().map(|card| format!("{card}\n")).collect();
                out.push(perform(&DATA_CARDS, [string(&lines)], span));
            }
            None => {}
        }
        if let Some(file) = &run.file {
            out.push(perform(&ASSIGN, [string("FILE"), string(file)], span));
            out.push(perform(&READER, [string("FILE")], span));
        }
        let no = Expr::new(ExprKind::Boolean(false), Scalar::Boolean);
        let settings = [
            ("write_cc", run.omits_carriage_control.then_some(no)),
            ("sysparm", run.parameter.as_deref().map(string)),
        ];
        for (name, value) in settings {
            let Some(value) = value else { continue };
            if let Some(Entity::Variable(variable)) = self.predeclared(name) {
                out.push(assignment(self.variable(variable), value, span));
            }
        }
        out
    }
}
