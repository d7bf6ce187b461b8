//! Expressions and calls.

use super::{LabelId, ProcId, Routine, Scalar, SignatureId, VarId};

/// A typed expression.
#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Scalar,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ExprKind {
    /// Never negative: a sign is a [`UnaryOp::Negate`].
    Integer(i64),
    /// Finite and never negative.
    Real {
        value: f64,
        /// The source wrote it with an exponent.
        scientific: bool,
    },
    Boolean(bool),
    String(String),
    Label(LabelId),
    /// What a switch gives for an index that it lacks. A jump to it does nothing.
    NoLabel,
    /// A scalar variable or parameter.
    Variable(VarId),
    /// An array element. The subscripts are integers, and are checked.
    Element(VarId, Vec<Expr>),
    Unary(UnaryOp, Box<Expr>),
    /// Both operands have one type.
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// To the expression's type: integer to real, real to integer as `entier(x + 0.5)`, or anything
    /// to unit.
    Convert(Box<Expr>),
    /// Condition, then two arms of the expression's type.
    If(Box<Expr>, Box<Expr>, Box<Expr>),
    Call(Call),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Negate,
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    /// On integers it truncates, and faults on zero. On reals it is IEEE division.
    Divide,
    Less,
    LessEqual,
    /// Also equivalence, on Booleans.
    Equal,
    NotEqual,
    GreaterEqual,
    Greater,
    /// Evaluates both operands.
    And,
    /// Evaluates both operands.
    Or,
}

/// A call, with one argument for each parameter.
#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    pub callee: Callee,
    pub args: Vec<Arg>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Callee {
    Procedure(ProcId),
    /// A formal procedure or switch, by one signature of its interface.
    Formal(VarId, SignatureId),
    /// Takes only [`Arg::Value`].
    Routine(&'static Routine),
}

/// An actual parameter.
#[derive(Clone, Debug, PartialEq)]
pub enum Arg {
    /// For a scalar value parameter, and of its type.
    Value(Expr),
    /// For a scalar name parameter, and of its type.
    Name {
        value: Expr,
        /// `value` is a variable or an element, perhaps inside one [`ExprKind::Convert`], and
        /// assigning to the parameter assigns to that. Otherwise assigning faults.
        assignable: bool,
    },
    /// For an array parameter. Only a value parameter may differ from it in element type.
    Array(VarId),
    /// A formal procedure passed on, to a parameter with the same interface.
    Formal(VarId),
    /// A declared or standard procedure: an adapter for each signature of the parameter's interface.
    Procedure(Vec<Adapter>),
}

/// What happens when a formal procedure is called by one signature.
#[derive(Clone, Debug, PartialEq)]
pub struct Adapter {
    pub signature: SignatureId,
    /// Runs with the signature's parameters bound: a call of the actual procedure, or a fault where
    /// the two do not fit. One statement; if the signature has a result, [`StmtKind::Evaluate`] of it.
    ///
    /// [`StmtKind::Evaluate`]: super::StmtKind::Evaluate
    pub body: Box<super::Stmt>,
}

impl Expr {
    pub fn new(kind: ExprKind, ty: Scalar) -> Self {
        Self { kind, ty }
    }

    /// This expression as a `ty`.
    pub fn convert(self, ty: Scalar) -> Self {
        if self.ty == ty {
            self
        } else {
            Self::new(ExprKind::Convert(Box::new(self)), ty)
        }
    }
}
