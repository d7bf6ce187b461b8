//! Types.

use super::{InterfaceId, ReferenceId};

/// The type of an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Scalar {
    /// What a proper procedure returns.
    Unit,
    /// 32 bits; overflow faults.
    Integer,
    /// IEEE binary64.
    Real,
    /// As `Real`, where the original machine has two sizes.
    LongReal,
    Complex,
    LongComplex,
    Boolean,
    /// 32 bits, with no arithmetic.
    Bits,
    /// This many Latin-1 characters, in EBCDIC order. Blank to begin with.
    Text(usize),
    /// Null to begin with.
    Reference(ReferenceId),
    /// Constant text.
    String,
    /// A label, with the activation that it belongs to.
    Label,
}

impl Scalar {
    /// Whether it is a real of either size.
    pub fn is_real(self) -> bool {
        matches!(self, Scalar::Real | Scalar::LongReal)
    }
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
