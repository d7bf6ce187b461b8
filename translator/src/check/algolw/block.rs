//! Blocks, as statements and as expressions.

use super::Checker;
use super::scope::Entity;
use crate::Diagnostic;
use crate::ir::{Block, Expr, ExprKind, Label, Scalar, Stmt, StmtKind};
use crate::source::Span;
use crate::syntax::algolw::ast::{self, Item};

impl Checker {
    pub(super) fn statement_block(&mut self, block: &ast::Block) -> Block {
        self.block(block, |this, last, out| {
            this.statement(last, out);
            false
        })
    }

    /// A block whose last expression gives its value, unless that is a statement.
    pub(super) fn block_expression(&mut self, block: &ast::Block) -> Option<Expr> {
        let mut value = Some(None);
        let mut block = self.block(block, |this, last, out| {
            value = this.expression(last).map(|expr| {
                if expr.ty != Scalar::Unit {
                    return Some(expr);
                }
                push_statements(out, expr, last.span);
                None
            });
            matches!(value, Some(Some(_)))
        });
        let Some(value) = value? else {
            return Some(statements_as_expression(block));
        };
        if block.decls.is_empty() && block.body.iter().all(Stmt::is_layout) {
            block.body.retain(|stmt| stmt.kind != StmtKind::Blank);
            self.stray_comments.append(&mut block.body);
            return Some(value);
        }
        let ty = value.ty;
        Some(Expr::new(
            ExprKind::Block(Box::new(block), Some(Box::new(value))),
            ty,
        ))
    }

    /// Checks a block, leaving its last expression to `finish`, which says if that gave a value.
    pub(super) fn block(
        &mut self,
        block: &ast::Block,
        mut finish: impl FnMut(&mut Self, &ast::Expr, &mut Vec<Stmt>) -> bool,
    ) -> Block {
        let bounds = self.array_bounds(&block.decls);
        self.scoped(|this| {
            let mut labels = Vec::new();
            for item in &block.items {
                if let Item::Label(name) = item {
                    let label = Label {
                        name: name.text.clone(),
                        owner: this.current,
                    };
                    let label = this.program.labels.push(label);
                    this.declare(name, Entity::Label(label));
                    labels.push(label);
                }
            }
            let decls = this.declarations(&block.decls, bounds);
            let (last, spare_semicolon) = last_expression(&block.items);
            let mut labels = labels.into_iter();
            let mut body = Vec::new();
            for (at, item) in block.items.iter().enumerate() {
                match item {
                    Item::Expr(expr) => this.with_comments(&mut body, |this, out| {
                        if Some(at) != last {
                            this.statement(expr, out);
                        } else if let (true, Some(span)) =
                            (finish(this, expr, out), spare_semicolon)
                        {
                            this.value_before_semicolon(expr.span, span);
                        }
                    }),
                    Item::Label(name) => {
                        let kind = labels.next().map(StmtKind::Label);
                        body.extend(kind.map(|kind| Stmt {
                            kind,
                            span: name.span,
                        }));
                    }
                    Item::Comment {
                        text,
                        trailing,
                        span,
                    } => push_comment(&mut body, text, *trailing, *span),
                    Item::Blank(span) => body.push(Stmt {
                        kind: StmtKind::Blank,
                        span: *span,
                    }),
                }
            }
            Block { decls, body }
        })
    }

    fn value_before_semicolon(&mut self, value: Span, end: Span) {
        let error = Diagnostic::error(value, "a `;` cannot follow the value of a block")
            .related(end, "so the block ends with an empty statement")
            .help("remove the `;`");
        self.diagnostics.push(self.system.slip(error));
    }

    /// Runs `check`, and puts the comments that its expressions hold before what it appends.
    fn with_comments(
        &mut self,
        out: &mut Vec<Stmt>,
        check: impl FnOnce(&mut Self, &mut Vec<Stmt>),
    ) {
        let (outer, start) = (std::mem::take(&mut self.stray_comments), out.len());
        check(self, out);
        out.splice(
            start..start,
            std::mem::replace(&mut self.stray_comments, outer),
        );
    }
}

/// The place of the last expression that is not empty, and the span of an empty one after it.
fn last_expression(items: &[Item]) -> (Option<usize>, Option<Span>) {
    let mut code = items
        .iter()
        .enumerate()
        .filter(|(_, item)| !item.is_layout())
        .rev();
    match (code.next(), code.next()) {
        (Some((_, Item::Expr(last))), Some((at, Item::Expr(_))))
            if matches!(last.kind, ast::ExprKind::Empty) =>
        {
            (Some(at), Some(last.span))
        }
        (last, _) => (last.map(|(at, _)| at), None),
    }
}

fn push_comment(out: &mut Vec<Stmt>, text: &str, trailing: bool, span: Span) {
    let trailing = trailing && out.last().is_some_and(|last| !last.is_layout());
    let kind = StmtKind::Comment {
        text: text.to_owned(),
        trailing,
    };
    out.push(Stmt { kind, span });
}

/// Appends `block`, or its statements if it declares nothing.
pub fn push_block(out: &mut Vec<Stmt>, mut block: Block, span: Span) {
    if block.decls.is_empty() {
        out.append(&mut block.body);
    } else {
        out.push(Stmt {
            kind: StmtKind::Block(block),
            span,
        });
    }
}

/// Appends what `statement`, an expression without a value, does.
pub fn push_statements(out: &mut Vec<Stmt>, statement: Expr, span: Span) {
    match statement.kind {
        ExprKind::Block(block, None) => push_block(out, *block, span),
        _ => out.push(Stmt {
            kind: StmtKind::Evaluate(statement),
            span,
        }),
    }
}

/// An expression without a value that runs `block`.
pub fn statements_as_expression(block: Block) -> Expr {
    match (&block.decls[..], &block.body[..]) {
        (
            [],
            [
                Stmt {
                    kind: StmtKind::Evaluate(call),
                    ..
                },
            ],
        ) => call.clone(),
        _ => Expr::new(ExprKind::Block(Box::new(block), None), Scalar::Unit),
    }
}

/// An expression without a value that runs `body`.
pub fn sequence(body: Vec<Stmt>) -> Expr {
    statements_as_expression(Block {
        decls: Vec::new(),
        body,
    })
}
