//! Places in the runtime's memory, which handles reach by `get` and `set`.

use super::Lowering;
use super::routines::lent;
use crate::ir::{self, Scalar};
use crate::rust::tree::Expr;

/// A slot, ready to be read or assigned.
#[derive(Clone)]
pub(super) struct Slot {
    pub holder: Expr,
    pub index: Option<Expr>,
    ty: Scalar,
}

impl Slot {
    pub fn get(self) -> Expr {
        self.access("get", None)
    }

    pub fn set(self, value: Expr) -> Expr {
        self.access("set", Some(value))
    }

    /// A handle to the slot alone.
    pub fn address(self) -> Expr {
        match self.index {
            Some(index) => {
                lent(self.holder, std::slice::from_ref(&index)).method("at", vec![index])
            }
            None => self.holder,
        }
    }

    fn access(self, verb: &str, value: Option<Expr>) -> Expr {
        let Scalar::Runtime(ty) = self.ty else {
            unreachable!("a slot holds one of the runtime's types")
        };
        let args: Vec<_> = self.index.into_iter().chain(value).collect();
        lent(self.holder, &args).method(&format!("{verb}{}", ty.accessor), args)
    }
}

impl Lowering<'_> {
    pub(super) fn slot(&mut self, holder: &ir::Expr, subscripts: &[ir::Expr], ty: Scalar) -> Slot {
        let holder = self.expr(holder);
        let index = (!subscripts.is_empty()).then(|| self.subscripts(&holder, subscripts));
        Slot { holder, index, ty }
    }

    pub(super) fn read_slot(
        &mut self,
        holder: &ir::Expr,
        subscripts: &[ir::Expr],
        ty: Scalar,
    ) -> Expr {
        self.slot(holder, subscripts, ty).get()
    }
}
