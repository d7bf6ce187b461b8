//! The input and output procedures, whose lists mix items with statements.

use super::Checker;
use super::assign::assignment;
use super::block::{push_statements, statements_as_expression};
use super::call::for_routine;
use super::mts::Form;
use super::routines::{self, Routines};
use crate::check::build::routine_call;
use crate::ir::{Block, Callee, Decl, Expr, ExprKind, Routine, Scalar, Stmt, StmtKind, Type};
use crate::source::Span;
use crate::syntax::algolw::{System, ast};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Transput {
    Write,
    WriteOn,
    WriteCard,
    Read,
    ReadOn,
    ReadCard,
    Control,
    Mts(&'static Form),
}

impl Checker {
    pub(super) fn transput(
        &mut self,
        transput: Transput,
        name: &str,
        list: &[ast::Expr],
        span: Span,
    ) -> Option<Expr> {
        let body = match transput {
            Transput::Write | Transput::WriteOn | Transput::WriteCard => {
                self.write_list(transput, list, span)
            }
            Transput::Read | Transput::ReadOn | Transput::ReadCard => {
                self.read_list(transput, list, span)
            }
            Transput::Control => self.control_list(list),
            Transput::Mts(form) => {
                let block = self.mts_procedure(form, name, list, span);
                return block.map(statements_as_expression);
            }
        };
        Some(statements_as_expression(
            self.restoring_editing(body?, span),
        ))
    }

    fn perform(&self, routines: &'static Routines, args: Option<Expr>, span: Span) -> Stmt {
        let kind = StmtKind::Evaluate(self.call_routine(routines, args, Scalar::Unit));
        Stmt { kind, span }
    }

    fn read_list(
        &mut self,
        transput: Transput,
        list: &[ast::Expr],
        span: Span,
    ) -> Option<Vec<Stmt>> {
        let wanted = match transput {
            Transput::ReadCard => "a string variable or a statement",
            _ => "a variable that can be read, or a statement",
        };
        let system = self.system;
        let reader = |ty| Some(reader(transput, ty)?.of(system));
        let mut out = self.input_list(list, wanted, reader)?;
        if transput == Transput::Read {
            out.insert(0, self.perform(&routines::NEXT_CARD, None, span));
        }
        Some(out)
    }

    /// The statements of `list`, and for each variable an assignment from its `reader`.
    pub(super) fn input_list(
        &mut self,
        list: &[ast::Expr],
        wanted: &str,
        reader: impl Fn(Scalar) -> Option<&'static Routine>,
    ) -> Option<Vec<Stmt>> {
        let mut out = Vec::new();
        self.all(list, |this, entry| {
            let target = this.expression(entry)?;
            if target.ty == Scalar::Unit {
                push_statements(&mut out, target, entry.span);
                return Some(());
            }
            let Some(reader) = reader(target.ty).filter(|_| this.is_variable(entry)) else {
                return this.refuse(this.expectation(wanted, target.ty, entry.span));
            };
            let value = routine_call(reader, [], target.ty);
            out.push(assignment(target, value, entry.span));
            Some(())
        })?;
        Some(out)
    }

    fn control_list(&mut self, list: &[ast::Expr]) -> Option<Vec<Stmt>> {
        let mut out = Vec::new();
        self.all(list, |this, entry| {
            let code = this.expression(entry)?;
            match (code.ty, this.system) {
                (Scalar::Unit, _) => push_statements(&mut out, code, entry.span),
                (Scalar::Integer, _) | (Scalar::Text(_), System::Mts) => {
                    let code = Some(for_routine(code));
                    out.push(this.perform(&routines::IOCONTROL, code, entry.span));
                }
                (other, system) => {
                    let wanted = match system {
                        System::Awe => "an integer or a statement",
                        System::Mts => "an integer, a string or a statement",
                    };
                    return this.refuse(this.expectation(wanted, other, entry.span));
                }
            }
            Some(())
        })?;
        Some(out)
    }

    /// `body`, followed if need be by putting the editing variables back as they were.
    pub(super) fn restoring_editing(&mut self, body: Vec<Stmt>, span: Span) -> Block {
        let mut block = Block::default();
        let mut restorations = Vec::new();
        if body.iter().any(|stmt| self.may_edit(stmt)) {
            for variable in self.editing_variables() {
                let name = format!("saved {}", self.program.variables[variable].name);
                let saved = self.add_local(&name, Type::Scalar(self.scalar_of(variable)));
                block.decls.push(Decl::Variable(saved));
                block.body.push(assignment(
                    self.variable(saved),
                    self.variable(variable),
                    span,
                ));
                restorations.push(assignment(
                    self.variable(variable),
                    self.variable(saved),
                    span,
                ));
            }
        }
        block.body.extend(body.into_iter().chain(restorations));
        block
    }

    /// Whether `stmt` may leave an editing variable changed. A chain of writes restores them itself.
    fn may_edit(&self, stmt: &Stmt) -> bool {
        match &stmt.kind {
            StmtKind::Evaluate(Expr {
                kind: ExprKind::Call(call),
                ..
            }) if matches!(call.callee, Callee::Routine(_)) => false,
            _ => {
                let mut may_edit = false;
                stmt.walk_exprs(&mut |expr| {
                    may_edit |= match &expr.kind {
                        ExprKind::Call(call) => !matches!(call.callee, Callee::Routine(_)),
                        ExprKind::Variable(id) => self.setter(*id).is_some(),
                        _ => false,
                    };
                });
                may_edit
            }
        }
    }
}

fn reader(transput: Transput, ty: Scalar) -> Option<&'static Routines> {
    Some(match ty {
        Scalar::Text(_) if transput == Transput::ReadCard => &routines::READ_CARD,
        _ if transput == Transput::ReadCard => return None,
        Scalar::Text(_) => &routines::READ_TEXT,
        Scalar::Integer => &routines::READ_INTEGER,
        Scalar::Real | Scalar::LongReal => &routines::READ_REAL,
        Scalar::Complex | Scalar::LongComplex => &routines::READ_COMPLEX,
        Scalar::Boolean => &routines::READ_LOGICAL,
        Scalar::Bits => &routines::READ_BITS,
        _ => return None,
    })
}
