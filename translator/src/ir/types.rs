//! Types.

use super::InterfaceId;

/// The type of an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Scalar {
    /// What a proper procedure returns.
    Unit,
    /// 32 bits; overflow faults.
    Integer,
    /// IEEE binary64.
    Real,
    Boolean,
    /// Constant text.
    String,
    /// A label, with the activation that it belongs to.
    Label,
}

/// The type of a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Type {
    Scalar(Scalar),
    Array(ArrayType),
    /// Keeps an `own` array with run-time bounds between entries to its block.
    ArrayStore(ArrayType),
    Procedure(InterfaceId),
}

/// The type of an array. Bounds are no part of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ArrayType {
    pub element: Scalar,
    /// The number of subscripts, or `None` where only the run can tell. An array and each formal
    /// that it is passed to agree in this.
    pub rank: Option<usize>,
}
