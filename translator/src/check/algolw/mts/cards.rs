//! The procedures that repeat one action: for each record, stream or line number.

use super::{Parameter, Use, perform};
use crate::check::algolw::Checker;
use crate::check::algolw::assign::assignment;
use crate::check::algolw::routines::mts;
use crate::check::build::routine_call;
use crate::ir::Behaviour::InputOutput;
use crate::ir::{Block, Decl, Expr, ExprKind, Routine, Type};
use crate::source::Span;
use crate::syntax::algolw::ast;

static GET_CARD: Routine = mts!("get_card");
static PUT_CARD: Routine = mts!("put_card");

impl Checker {
    pub(super) fn each(
        &mut self,
        call: Use,
        heading: &[Parameter],
        item: Parameter,
        routine: &'static Routine,
    ) -> Option<Block> {
        let check = |this: &mut Self, entry: &ast::Expr| this.parameter(item, entry);
        let (mut block, heading, items) = self.repeated(call, heading, check)?;
        for item in items {
            let args = heading.iter().cloned().chain([item]);
            block.body.push(perform(routine, args, call.span));
        }
        Some(block)
    }

    pub(super) fn get_cards(
        &mut self,
        call: Use,
        heading: &[Parameter],
        mut routine: &'static Routine,
    ) -> Option<Block> {
        let (mut block, mut heading, places) =
            self.repeated(call, heading, Self::string_variable)?;
        for place in places {
            let card = routine_call(routine, heading.clone(), place.ty);
            block.body.push(assignment(place, card, call.span));
            heading.truncate(1);
            routine = &GET_CARD;
        }
        Some(block)
    }

    pub(super) fn put_cards(
        &mut self,
        call: Use,
        heading: &[Parameter],
        mut routine: &'static Routine,
    ) -> Option<Block> {
        let check = |this: &mut Self, entry: &ast::Expr| this.parameter(Parameter::Words, entry);
        let (mut block, mut heading, cards) = self.repeated(call, heading, check)?;
        for card in cards {
            let args = heading.iter().cloned().chain([card]);
            block.body.push(perform(routine, args, call.span));
            heading.truncate(1);
            routine = &PUT_CARD;
        }
        Some(block)
    }

    /// A block to go on in, a heading whose stream can be used for each item, and the items.
    fn repeated(
        &mut self,
        call: Use,
        heading: &[Parameter],
        item: impl FnMut(&mut Self, &ast::Expr) -> Option<Expr>,
    ) -> Option<(Block, Vec<Expr>, Vec<Expr>)> {
        self.count(call, heading.len() + 1, None)?;
        let values = self.heading(heading, call.list);
        let (mut values, items) = values.zip(self.all(&call.list[heading.len()..], item))?;
        let mut block = Block::default();
        if let (Some(stream), 2..) = (values.first_mut(), items.len()) {
            self.evaluate_once("stream", stream, &mut block, call.span);
        }
        Some((block, values, items))
    }

    /// Has `block` keep `value` in a variable, which then stands for it, unless it is a constant.
    pub(in crate::check::algolw) fn evaluate_once(
        &mut self,
        name: &str,
        value: &mut Expr,
        block: &mut Block,
        span: Span,
    ) {
        match &value.kind {
            ExprKind::Integer(_) | ExprKind::String(_) => {}
            ExprKind::Call(call) if call.args.is_empty() && !super::acts(value) => {}
            _ => {
                let kept = self.add_local(name, Type::Scalar(value.ty));
                let first = std::mem::replace(value, self.variable(kept));
                block.decls.push(Decl::Variable(kept));
                block.body.push(assignment(value.clone(), first, span));
            }
        }
    }
}
