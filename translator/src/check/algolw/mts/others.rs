//! The procedures that are each of their own kind.

use super::{Use, acts, perform};
use crate::Diagnostic;
use crate::check::algolw::Checker;
use crate::check::algolw::assign::assignment;
use crate::check::algolw::block::push_statements;
use crate::check::algolw::call::for_routine;
use crate::check::algolw::routines::{self, mts};
use crate::check::algolw::types::NULL;
use crate::check::build::routine_call;
use crate::ir::Behaviour::{Diverges, InputOutput, MayFault, Pure};
use crate::ir::{Block, Expr, ExprKind, Routine, Scalar, Stmt, StmtKind};
use crate::source::Span;
use crate::syntax::algolw::{END_OF_JOB, ast};

static FLUSH: Routine = mts!("flush");
static WTR: Routine = mts!("WTR", Pure);
static TRANSLATE: Routine = mts!("translate", MayFault);
static TRANSLATE_FIRST: Routine = mts!("translate_first", MayFault);
static ATTENTION_TRAP: Routine = mts!("attention_trap");
static STOP: Routine = mts!("stop", Diverges);
static STOP_WITH: Routine = mts!("stop_with", Diverges);
static STOP_MESSAGE: Routine = mts!("stop_message");

impl Checker {
    pub(super) fn new_line(&mut self, call: Use) -> Option<Vec<Stmt>> {
        self.count(call, 1, None)?;
        self.all(call.list, |this, entry| {
            let control = this.expression(entry)?;
            let (routine, argument) = match control.ty {
                Scalar::Integer | Scalar::Text(_) => (&routines::NEW_LINE, for_routine(control)),
                NULL if control.kind == ExprKind::Null => {
                    (&FLUSH, routine_call(&WTR, [], Scalar::Bits))
                }
                other => {
                    let wanted = "an integer, a string or `null`";
                    return this.refuse(this.expectation(wanted, other, entry.span));
                }
            };
            Some(perform(routine, [argument], call.span))
        })
    }

    pub(super) fn translate(&mut self, call: Use) -> Option<Block> {
        self.count(call, 2, Some(3))?;
        let (place, table) = (
            self.string_variable(&call.list[0]),
            self.table(&call.list[1]),
        );
        let length = self.all(&call.list[2..], |this, n| this.value(n, Scalar::Integer));
        let ((mut place, table), length) = place.zip(table).zip(length)?;
        let mut block = Block::default();
        if acts(&place) {
            self.locate_once(&mut place, &mut block, call.span);
        }
        let routine = match length[..] {
            [] => &TRANSLATE,
            _ => &TRANSLATE_FIRST,
        };
        let args = [place.clone(), table].into_iter().chain(length);
        let text = routine_call(routine, args, place.ty);
        block.body.push(assignment(place, text, call.span));
        Some(block)
    }

    fn table(&mut self, entry: &ast::Expr) -> Option<Expr> {
        let table = self.expression(entry)?;
        if matches!(table.ty, Scalar::Bits | Scalar::Text(256)) {
            return Some(for_routine(table));
        }
        let wanted = "a string(256), `Uppercase` or `Lowercase`";
        self.refuse(self.expectation(wanted, table.ty, entry.span))
    }

    /// Has `block` evaluate what finds `place`, which can then be both read and assigned.
    fn locate_once(&mut self, place: &mut Expr, block: &mut Block, span: Span) {
        match &mut place.kind {
            ExprKind::Element(_, subscripts) => {
                for subscript in subscripts {
                    self.evaluate_once("subscript", subscript, block, span);
                }
            }
            ExprKind::Field(_, record) => self.evaluate_once("record", record, block, span),
            ExprKind::Substring(whole, offset) => {
                self.locate_once(whole, block, span);
                self.evaluate_once("offset", offset, block, span);
            }
            _ => {}
        }
    }

    pub(super) fn attention_trap(&mut self, call: Use) -> Option<Vec<Stmt>> {
        self.count(call, 1, Some(1))?;
        let is_on = self.value(&call.list[0], Scalar::Boolean)?;
        if is_on.kind != ExprKind::Boolean(false) {
            let warning = Diagnostic::warning(call.span, format!("`{}` traps nothing", call.name));
            self.diagnostics
                .push(warning.label("an interrupt will still end the program"));
        }
        Some(vec![perform(&ATTENTION_TRAP, [is_on], call.span)])
    }

    pub(super) fn stop(&mut self, call: Use) -> Option<Vec<Stmt>> {
        self.count(call, 0, Some(1))?;
        let (span, mut out, mut message) = (call.span, Vec::new(), None);
        for value in self.all(call.list, Self::expression)? {
            match value.ty {
                Scalar::Text(_) => message = Some(for_routine(value)),
                _ => discard(&mut out, value, span),
            }
        }
        match (self.scopes.label(END_OF_JOB), message) {
            // The rest of the deck is still to run.
            (Some(end), message) => {
                out.extend(message.map(|message| perform(&STOP_MESSAGE, [message], span)));
                let kind = StmtKind::Goto(Expr::new(ExprKind::Label(end), Scalar::Label));
                out.push(Stmt { kind, span });
            }
            (None, Some(message)) => out.push(perform(&STOP_WITH, [message], span)),
            (None, None) => out.push(perform(&STOP, [], span)),
        }
        Some(out)
    }

    pub(super) fn trace(&mut self, call: Use) -> Option<Vec<Stmt>> {
        let mut out = Vec::new();
        for value in self.all(call.list, Self::expression)? {
            discard(&mut out, value, call.span);
        }
        Some(out)
    }
}

/// Appends the evaluation of `value`, if that can make a difference.
fn discard(out: &mut Vec<Stmt>, value: Expr, span: Span) {
    if value.ty != NULL && acts(&value) {
        push_statements(out, value.convert(Scalar::Unit), span);
    }
}
