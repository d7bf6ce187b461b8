//! Pieces of IR that every checker writes.

use crate::ir::{Arg, Behaviour, Call, Callee, Expr, ExprKind, Routine, Scalar};

/// Faults with a message.
static FAIL: Routine = Routine {
    path: "algol_rt::fail",
    behaviour: Behaviour::Diverges,
};

/// A call of the runtime that gives a `ty`.
pub fn routine_call(
    routine: &'static Routine,
    args: impl IntoIterator<Item = Expr>,
    ty: Scalar,
) -> Expr {
    let (callee, args) = (
        Callee::Routine(routine),
        args.into_iter().map(Arg::Value).collect(),
    );
    Expr::new(ExprKind::Call(Call { callee, args }), ty)
}

/// A fault, in a place that wants a `ty`.
pub fn failure(message: String, ty: Scalar) -> Expr {
    routine_call(
        &FAIL,
        [Expr::new(ExprKind::String(message), Scalar::String)],
        ty,
    )
}
