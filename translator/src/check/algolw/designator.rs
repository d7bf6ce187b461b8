//! What starts with a name: variables, elements, fields, substrings and new records.

use super::Checker;
use super::call::Callable;
use super::interface::{Formal, Param};
use super::scope::Entity;
use super::types::{NULL, convert};
use crate::Diagnostic;
use crate::check::build::routine_call;
use crate::check::wording::counted;
use crate::ir::{Expr, ExprKind, RecordId, Scalar, VarId};
use crate::source::Span;
use crate::syntax::algolw::ast::{self, Name};

impl Checker {
    pub(super) fn designator(
        &mut self,
        name: &Name,
        arguments: &[ast::Expr],
        span: Span,
    ) -> Option<Expr> {
        let Some(entity) = self.lookup(name) else {
            self.all(arguments, Self::actual);
            return None;
        };
        let text = &name.text;
        let message = match (&entity, arguments) {
            (Entity::Variable(id) | Entity::Control(id), []) => return Some(self.variable(*id)),
            (Entity::Constant(routine, ty), []) => return Some(routine_call(routine, [], *ty)),
            (Entity::Array(id, rank), _) => {
                self.check_rank(name, *rank, arguments.len(), span)?;
                let subscripts = self.all(arguments, |this, subscript| {
                    this.value(subscript, Scalar::Integer)
                })?;
                return Some(Expr::new(
                    ExprKind::Element(*id, subscripts),
                    self.scalar_of(*id),
                ));
            }
            (Entity::Field(id, class), [reference]) => {
                let value = self.expression(reference)?;
                let reference = self.admitting(value, *class, reference.span)?;
                return Some(Expr::new(
                    ExprKind::Field(*id, Box::new(reference)),
                    self.scalar_of(*id),
                ));
            }
            (Entity::Record(class), _) => return self.new_record(name, *class, arguments, span),
            (Entity::Procedure(callable), [only]) if is_empty_list(only, callable) => {
                return self.call(callable, Vec::new(), span);
            }
            (Entity::Procedure(callable), _) => {
                let actuals = self.all(arguments, Self::actual)?;
                return self.call(callable, actuals, span);
            }
            (Entity::Transput(transput), _) => {
                return self.transput(*transput, text, arguments, span);
            }
            (Entity::Field(..), _) => format!("`{text}` takes one reference, as in `{text}(r)`"),
            (Entity::Label(_), _) => format!("`{text}` can only follow `goto`"),
            _ => format!("`{text}` takes no subscripts or parameters"),
        };
        let error = self.misuse(name, &entity, message);
        self.refuse(match entity {
            Entity::Variable(id) if matches!(self.scalar_of(id), Scalar::Text(_)) => error.help(
                format!("a substring has an offset and a length, as in `{text}(0|1)`"),
            ),
            _ => error,
        })
    }

    pub(super) fn check_rank(
        &mut self,
        array: &Name,
        rank: usize,
        given: usize,
        span: Span,
    ) -> Option<()> {
        if given == rank {
            return Some(());
        }
        let message = format!("`{}` takes {}", array.text, counted(rank, "subscript"));
        let error = Diagnostic::error(span, message)
            .label(format!("given {}", counted(given, "subscript")));
        self.refuse(self.with_declaration(error, array))
    }

    /// `value`, if it may refer to a record of `class`.
    fn admitting(&mut self, value: Expr, class: RecordId, span: Span) -> Option<Expr> {
        if self.classes(value.ty).contains(&class) {
            return Some(value);
        }
        let wanted = format!(
            "a reference that can be to `{}`",
            self.program.records[class].name
        );
        self.refuse(self.expectation(&wanted, value.ty, span))
    }

    /// `reference is class`
    pub(super) fn class_test(&mut self, reference: &ast::Expr, class: &Name) -> Option<Expr> {
        let (value, class) = (self.expression(reference), self.record_class(class));
        let (mut value, class) = value.zip(class)?;
        if value.ty == NULL {
            value = convert(value, self.reference_to(class));
        }
        let value = self.admitting(value, class, reference.span)?;
        Some(Expr::new(
            ExprKind::Is(Box::new(value), class),
            Scalar::Boolean,
        ))
    }

    fn new_record(
        &mut self,
        name: &Name,
        class: RecordId,
        values: &[ast::Expr],
        span: Span,
    ) -> Option<Expr> {
        let fields = self.program.records[class].fields.clone();
        let values = if values.is_empty() {
            vec![None; fields.len()]
        } else if values.len() == fields.len() {
            self.all(values.iter().zip(fields), |this, (value, field)| {
                this.field_value(value, field)
            })?
        } else {
            let message = format!("`{}` has {}", name.text, counted(fields.len(), "field"));
            let error = Diagnostic::error(span, message)
                .label(format!("given {}", counted(values.len(), "value")))
                .help("give a value or an empty place for each field, or no list at all");
            return self.refuse(self.with_declaration(error, name));
        };
        Some(Expr::new(
            ExprKind::New(class, values),
            self.reference_to(class),
        ))
    }

    fn field_value(&mut self, value: &ast::Expr, field: VarId) -> Option<Option<Expr>> {
        match (&value.kind, self.scalar_of(field)) {
            (ast::ExprKind::Empty, _) => Some(None),
            // Its declaration has an error.
            (_, Scalar::Unit) => None,
            (_, ty) => self.value(value, ty).map(Some),
        }
    }

    pub(super) fn substring(
        &mut self,
        whole: &ast::Expr,
        offset: &ast::Expr,
        length: usize,
        span: Span,
    ) -> Option<Expr> {
        let (text, offset) = (self.expression(whole), self.value(offset, Scalar::Integer));
        let (text, offset) = text.zip(offset)?;
        let error = match text.ty {
            Scalar::Text(_) if !self.is_variable(whole) => {
                Diagnostic::error(whole.span, "only a variable has substrings")
                    .help("assign this to a string variable first")
            }
            Scalar::Text(available) if length > available => {
                let message = format!(
                    "{} has no substring of {length} characters",
                    self.a_type(text.ty)
                );
                Diagnostic::error(span, message).label("longer than the string")
            }
            Scalar::Text(_) => {
                let kind = ExprKind::Substring(Box::new(text), Box::new(offset));
                return Some(Expr::new(kind, Scalar::Text(length)));
            }
            other => self.expectation("a string", other, whole.span),
        };
        self.refuse(error)
    }
}

/// Whether `p(only)` is `p()` and means `p`, rather than passing an empty statement.
fn is_empty_list(only: &ast::Expr, callee: &Callable) -> bool {
    let takes_statement = matches!(
        callee.ty.params.as_deref(),
        Some([Param {
            formal: Formal::Procedure(_),
            ..
        }])
    );
    matches!(only.kind, ast::ExprKind::Empty) && !takes_statement
}
