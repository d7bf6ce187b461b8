//! The procedures that MTS adds. Their parameters have no fixed number or type.

mod cards;
mod execution;
mod lists;
mod names;
mod others;

pub use names::{REFUSED, ROWS};

use super::Checker;
use super::call::for_routine;
use super::routines::mts;
use super::types::NULL;
use crate::Diagnostic;
use crate::check::build::routine_call;
use crate::check::wording::counted;
use crate::ir::Behaviour::{InputOutput, Pure};
use crate::ir::{Block, Callee, Expr, ExprKind, Routine, Scalar, Stmt, StmtKind};
use crate::source::Span;
use crate::syntax::algolw::ast;

/// What a procedure takes, and how that becomes calls of the runtime.
#[derive(PartialEq, Eq)]
pub enum Form {
    /// One call, with exactly these.
    Plain(&'static [Parameter], Routine),
    /// A call with these and each later parameter in turn.
    Each(&'static [Parameter], Parameter, Routine),
    /// These, then string variables. The routine reads the first record, and the rest follow it.
    GetCards(&'static [Parameter], Routine),
    /// These, then strings. The routine writes the first record, and the rest follow it.
    PutCards(&'static [Parameter], Routine),
    /// These, then a get list, which the routine starts.
    Get(&'static [Parameter], Routine),
    /// A stream and a format, then a put list, which the routine starts.
    Put(Routine),
    PutString,
    NewLine,
    Translate,
    AttentionTrap,
    Stop,
    Trace,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Parameter {
    Stream,
    Format,
    /// A string of any length.
    Words,
    /// A line number times 1000.
    Index,
}

static FREE: Routine = mts!("FREE", Pure);

/// One call of such a procedure.
#[derive(Clone, Copy)]
struct Use<'a> {
    name: &'a str,
    list: &'a [ast::Expr],
    span: Span,
}

impl Checker {
    pub(super) fn mts_procedure(
        &mut self,
        form: &'static Form,
        name: &str,
        list: &[ast::Expr],
        span: Span,
    ) -> Option<Block> {
        let call = Use { name, list, span };
        let body = match form {
            Form::Plain(parameters, routine) => {
                self.count(call, parameters.len(), Some(parameters.len()))?;
                vec![perform(routine, self.heading(parameters, list)?, span)]
            }
            Form::Each(heading, item, routine) => return self.each(call, heading, *item, routine),
            Form::GetCards(heading, routine) => return self.get_cards(call, heading, routine),
            Form::PutCards(heading, routine) => return self.put_cards(call, heading, routine),
            Form::Get(heading, routine) => return self.get_list(call, heading, routine),
            Form::Put(routine) => return self.put_list(call, routine),
            Form::PutString => return self.put_string(call),
            Form::NewLine => self.new_line(call)?,
            Form::Translate => return self.translate(call),
            Form::AttentionTrap => self.attention_trap(call)?,
            Form::Stop => self.stop(call)?,
            Form::Trace => self.trace(call)?,
        };
        let decls = Vec::new();
        Some(Block { decls, body })
    }

    /// Checks the number of parameters.
    fn count(&mut self, call: Use, least: usize, most: Option<usize>) -> Option<()> {
        let given = call.list.len();
        let (bound, number) = match most {
            _ if given >= least && most.is_none_or(|most| given <= most) => return Some(()),
            Some(most) if most == least => ("", most),
            Some(most) if given > most => ("at most ", most),
            _ => ("at least ", least),
        };
        let wanted = counted(number, "parameter");
        let error = Diagnostic::error(call.span, format!("`{}` takes {bound}{wanted}", call.name));
        self.refuse(error.label(format!("given {}", counted(given, "parameter"))))
    }

    /// The values of the first entries of `list`.
    fn heading(&mut self, parameters: &[Parameter], list: &[ast::Expr]) -> Option<Vec<Expr>> {
        self.all(parameters.iter().zip(list), |this, (&parameter, entry)| {
            this.parameter(parameter, entry)
        })
    }

    fn parameter(&mut self, parameter: Parameter, entry: &ast::Expr) -> Option<Expr> {
        use Parameter::*;
        let value = self.expression(entry)?;
        let wanted = match (parameter, value.ty) {
            (Stream, Scalar::Integer | Scalar::Bits)
            | (Stream | Format | Words, Scalar::Text(_))
            | (Index, Scalar::Integer) => return Some(for_routine(value)),
            (Format, NULL) if value.kind == ExprKind::Null => {
                return Some(routine_call(&FREE, [], Scalar::String));
            }
            (Stream, _) => "a stream's number, name or bits",
            (Format, _) => "a format string or `null`",
            (Words, _) => "a string",
            (Index, _) => "an integer",
        };
        self.refuse(self.expectation(wanted, value.ty, entry.span))
    }

    fn string_variable(&mut self, entry: &ast::Expr) -> Option<Expr> {
        let place = self.expression(entry)?;
        match place.ty {
            Scalar::Text(_) if self.is_variable(entry) => Some(place),
            other => self.refuse(self.expectation("a string variable", other, entry.span)),
        }
    }
}

fn perform(routine: &'static Routine, args: impl IntoIterator<Item = Expr>, span: Span) -> Stmt {
    let kind = StmtKind::Evaluate(routine_call(routine, args, Scalar::Unit));
    Stmt { kind, span }
}

/// Whether evaluating `expr` may do more than give a value or fault.
fn acts(expr: &Expr) -> bool {
    let mut acts = false;
    expr.walk(&mut |part| {
        acts |= match &part.kind {
            ExprKind::Call(call) => {
                !matches!(call.callee, Callee::Routine(routine) if routine.behaviour != InputOutput)
            }
            ExprKind::Block(..) => true,
            _ => false,
        };
    });
    acts
}
