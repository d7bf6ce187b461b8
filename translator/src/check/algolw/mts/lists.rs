//! Get lists and put lists, which a format governs.

use super::{Parameter, Use, acts, perform};
use crate::check::algolw::Checker;
use crate::check::algolw::assign::assignment;
use crate::check::algolw::call::for_routine;
use crate::check::algolw::routines::{method, mts};
use crate::check::algolw::transput::Transput;
use crate::check::algolw::write::Entry;
use crate::check::build::routine_call;
use crate::ir::Behaviour::InputOutput;
use crate::ir::{Block, Expr, ExprKind, Routine, Scalar, Stmt, StmtKind};
use crate::syntax::algolw::ast;

static PUT_STRING: Routine = mts!("put_string");
static INTO_TEXT: Routine = method(".into_text");
static CURRENT_GET_LIST: Routine = mts!("current_get_list");
static END_GET_LIST: Routine = mts!("end_get_list");

impl Checker {
    pub(super) fn get_list(
        &mut self,
        call: Use,
        heading: &[Parameter],
        routine: &'static Routine,
    ) -> Option<Block> {
        let span = call.span;
        self.count(call, heading.len(), None)?;
        let values = self.heading(heading, call.list);
        let wanted = "a variable that can be read, or a statement";
        let items = self.input_list(&call.list[heading.len()..], wanted, getter);
        let (values, items) = values.zip(items)?;
        let may_nest = items.iter().any(may_start_list);
        let mut block = self.restoring_editing(items, span);
        let mut start = Block::default();
        start.body.push(perform(routine, values, span));
        // The runtime has one get list at a time, so one inside it must not pass unnoticed.
        if may_nest {
            let mut list = routine_call(&CURRENT_GET_LIST, [], Scalar::Integer);
            self.evaluate_once("list", &mut list, &mut start, span);
            block.body.push(perform(&END_GET_LIST, [list], span));
        }
        start.decls.append(&mut block.decls);
        start.body.append(&mut block.body);
        Some(start)
    }

    pub(super) fn put_list(&mut self, call: Use, routine: &'static Routine) -> Option<Block> {
        self.count(call, 2, None)?;
        let heading = self.heading(&[Parameter::Stream, Parameter::Format], call.list);
        let start = heading.map(|heading| routine_call(routine, heading, Scalar::Unit));
        let (chain, mut body) = self.chain(start, &call.list[2..])?;
        let (kind, span) = (StmtKind::Evaluate(chain), call.span);
        body.insert(0, Stmt { kind, span });
        Some(self.restoring_editing(body, span))
    }

    pub(super) fn put_string(&mut self, call: Use) -> Option<Block> {
        self.count(call, 2, None)?;
        let place = self.string_variable(&call.list[0]);
        let format = self.parameter(Parameter::Format, &call.list[1]);
        let start = format.map(|format| routine_call(&PUT_STRING, [format], Scalar::Unit));
        let (place, (chain, mut body)) = place.zip(self.chain(start, &call.list[2..]))?;
        let text = routine_call(&INTO_TEXT, [chain], place.ty);
        body.insert(0, assignment(place, text, call.span));
        Some(self.restoring_editing(body, call.span))
    }

    /// The whole of `list` as one chain, which holds the place in the format, and the statements
    /// after its last item. Any other statement runs as the next item is evaluated.
    fn chain(&mut self, start: Option<Expr>, list: &[ast::Expr]) -> Option<(Expr, Vec<Stmt>)> {
        let entries = self.all(list, |this, entry| this.entries(Transput::Write, entry));
        let (mut chain, entries) = start.zip(entries)?;
        let mut waiting = Vec::new();
        for entry in entries.into_iter().flatten() {
            let (method, mut argument) = match entry {
                Entry::Link(method, argument) | Entry::Statement(_, Some((method, argument))) => {
                    (method, for_routine(argument))
                }
                Entry::Statement(stmt, None) => {
                    waiting.push(stmt);
                    continue;
                }
            };
            if !waiting.is_empty() {
                let (decls, body, ty) = (Vec::new(), std::mem::take(&mut waiting), argument.ty);
                let block = Box::new(Block { decls, body });
                argument = Expr::new(ExprKind::Block(block, Some(Box::new(argument))), ty);
            }
            chain = routine_call(method, [chain, argument], Scalar::Unit);
        }
        Some((chain, waiting))
    }
}

/// Whether an entry of a get list does something of the program's own.
fn may_start_list(entry: &Stmt) -> bool {
    match &entry.kind {
        StmtKind::Assign { targets, value } => {
            let is_item =
                getter(value.ty).is_some_and(|it| *value == routine_call(it, [], value.ty));
            targets.iter().any(acts) || !is_item && acts(value)
        }
        _ => true,
    }
}

fn getter(ty: Scalar) -> Option<&'static Routine> {
    Some(match ty {
        Scalar::Integer => &mts!("get_integer"),
        Scalar::Real => &mts!("get_real"),
        Scalar::LongReal => &mts!("get_long_real"),
        Scalar::Complex => &mts!("get_complex"),
        Scalar::LongComplex => &mts!("get_long_complex"),
        Scalar::Boolean => &mts!("get_logical"),
        Scalar::Bits => &mts!("get_bits"),
        Scalar::Text(_) => &mts!("get_text"),
        _ => return None,
    })
}
