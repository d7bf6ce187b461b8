//! Write lists, as chains of method calls.

use super::block::push_statements;
use super::call::for_routine;
use super::transput::Transput;
use super::types::NULL;
use super::{Checker, routines};
use crate::check::build::routine_call;
use crate::ir::{Arg, Call, Callee, Expr, ExprKind, Routine, Scalar, Stmt, StmtKind};
use crate::source::Span;
use crate::syntax::algolw::{System, ast};

/// One entry of a write list.
pub enum Entry {
    /// A method of the chain, and its argument.
    Link(&'static Routine, Expr),
    /// A statement, and for an assignment to an editing variable, the link that does the same.
    Statement(Stmt, Option<(&'static Routine, Expr)>),
}

impl Checker {
    /// One chain, or several where the list has statements that no chain can hold.
    pub(super) fn write_list(
        &mut self,
        transput: Transput,
        list: &[ast::Expr],
        span: Span,
    ) -> Option<Vec<Stmt>> {
        let entries = self.all(list, |this, entry| this.entries(transput, entry))?;
        let entries: Vec<_> = entries.into_iter().flatten().collect();
        // What a link sets lasts only to the end of its own chain.
        let is_one_chain = !entries
            .iter()
            .any(|entry| matches!(entry, Entry::Statement(_, None)));
        let start = |routines| self.call_routine(routines, [], Scalar::Unit);
        let (mut chain, resumption) = match transput {
            Transput::Write => (Some(start(&routines::WRITE)), &routines::WRITE_ON),
            Transput::WriteCard => (Some(start(&routines::WRITE_CARD)), &routines::WRITE_CARD),
            _ => (None, &routines::WRITE_ON),
        };
        let finish = |chain| Stmt {
            kind: StmtKind::Evaluate(chain),
            span,
        };
        let mut out = Vec::new();
        for entry in entries {
            let (method, argument) = match entry {
                Entry::Link(method, argument) => (method, argument),
                Entry::Statement(_, Some(link)) if is_one_chain => link,
                Entry::Statement(stmt, _) => {
                    out.extend(chain.take().map(finish));
                    out.push(stmt);
                    continue;
                }
            };
            let so_far = chain.unwrap_or_else(|| start(resumption));
            chain = Some(routine_call(
                method,
                [so_far, for_routine(argument)],
                Scalar::Unit,
            ));
        }
        out.extend(chain.map(finish));
        Some(out)
    }

    pub(super) fn entries(&mut self, transput: Transput, entry: &ast::Expr) -> Option<Vec<Entry>> {
        let value = self.expression(entry)?;
        let is_mts = self.system == System::Mts;
        let method = match value.ty {
            Scalar::Unit => {
                let mut statements = Vec::new();
                push_statements(&mut statements, value, entry.span);
                return Some(
                    statements
                        .into_iter()
                        .map(|stmt| self.statement_entry(stmt))
                        .collect(),
                );
            }
            Scalar::Text(_) => &routines::ITEM,
            other if transput == Transput::WriteCard => {
                return self.refuse(self.expectation("a string or a statement", other, entry.span));
            }
            other @ (NULL | Scalar::Reference(_)) if is_mts || other == NULL => {
                return self.refuse(self.expectation(
                    "a value that can be written",
                    other,
                    entry.span,
                ));
            }
            Scalar::LongReal | Scalar::LongComplex if is_mts => &routines::LONG_ITEM,
            _ => &routines::ITEM,
        };
        if self.difference.is_none() && !matches!(value.ty, Scalar::Integer | Scalar::Text(_)) {
            let label = format!("the two write {} differently", self.a_type(value.ty));
            self.difference = Some((entry.span, label));
        }
        Some(vec![Entry::Link(method, value)])
    }

    fn statement_entry(&self, stmt: Stmt) -> Entry {
        let methods = [
            (
                routines::IOCONTROL.of(self.system),
                &routines::IOCONTROL_ITEM,
            ),
            (&routines::NEW_LINE, &routines::NEW_LINE_ITEM),
        ];
        let link = match &stmt.kind {
            StmtKind::Evaluate(Expr {
                kind: ExprKind::Call(Call { callee, args }),
                ..
            }) => match (
                methods.iter().find(|row| *callee == Callee::Routine(row.0)),
                &args[..],
            ) {
                (Some(row), [Arg::Value(code)]) => Some((row.1, code.clone())),
                _ => None,
            },
            StmtKind::Assign { targets, value } => match targets[..] {
                [
                    Expr {
                        kind: ExprKind::Variable(id),
                        ..
                    },
                ] => self.setter(id).map(|setter| (setter, value.clone())),
                _ => None,
            },
            _ => None,
        };
        Entry::Statement(stmt, link)
    }
}
