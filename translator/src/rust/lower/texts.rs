//! Texts of fixed length.

use super::{Lowering, borrows};
use crate::ir::{self, ExprKind, Scalar};
use crate::rust::tree::{BinOp, Expr, Stmt};

impl Lowering<'_> {
    pub(super) fn read_substring(
        &mut self,
        text: &ir::Expr,
        offset: &ir::Expr,
        ty: Scalar,
    ) -> Expr {
        let Scalar::Text(length) = ty else {
            unreachable!("a substring is a text")
        };
        let (text, mut offset, mut before) = (self.expr(text), self.expr(offset), Vec::new());
        if borrows::changes(&offset, &text) {
            offset = self.hoist("offset", offset, &mut before);
        }
        text.method(&format!("sub::<{length}>"), vec![offset])
            .after(before)
    }

    /// A literal can stay a `&str` beside a text, which brings the order and the padding.
    pub(super) fn compare_texts(&mut self, op: BinOp, left: &ir::Expr, right: &ir::Expr) -> Expr {
        let (mut first, second) = match (&left.kind, &right.kind) {
            (_, ExprKind::String(literal)) => (self.expr(left), Expr::Str(literal.clone())),
            (ExprKind::String(literal), _) => (Expr::Str(literal.clone()), self.expr(right)),
            _ => (self.expr(left), self.expr(right)),
        };
        let mut before: Vec<Stmt> = Vec::new();
        if borrows::changes(&second, &first) {
            first = self.hoist("left", first, &mut before);
        }
        first.binary(op, second).after(before)
    }
}
