//! A resolved and typed program, before its variables have Rust types.
//!
//! Its variables, procedures and labels have the numbers that they keep in the IR.

mod builtin;
mod constant;
mod expr;
mod literal;
mod stmt;
mod walk;

pub use algol_rt::burroughs::{Code, Machine};
pub use builtin::*;
pub use constant::LARGEST;
pub use expr::*;
pub use literal::Literal;
pub use stmt::*;

use crate::Numerics;
use crate::ir::Arena;
pub use crate::ir::{Behaviour, LabelId, ProcId, Role, RuntimeType, VarId};
pub(crate) use crate::source::Span;

pub struct Unit {
    pub machine: Machine,
    pub numerics: Numerics,
    /// The program handles division by zero, so a real division must fault on one.
    pub traps_division: bool,
    pub root: ProcId,
    /// The program of each file so far, and its ties to the others.
    pub files: Vec<(ProcId, super::control::Linkage)>,
    /// If it is a library, the procedures that it offers.
    pub public: Option<Vec<ProcId>>,
    pub variables: Arena<VarId, Variable>,
    pub procedures: Arena<ProcId, Procedure>,
    /// The name of each.
    pub labels: Arena<LabelId, String>,
}

/// The type of a value, as the source sees it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Type {
    Unit,
    /// As `Real`, except that assignment to it rounds.
    Integer,
    Real,
    Boolean,
    Double,
    Complex,
    Label,
    /// Rust's `&str`, or a string literal that is too long for a word.
    Str,
    Runtime(&'static RuntimeType),
}

impl Type {
    /// Whether it is a number of one word.
    pub fn is_single(self) -> bool {
        matches!(self, Type::Integer | Type::Real)
    }

    pub fn is_number(self) -> bool {
        self.is_single() || matches!(self, Type::Double | Type::Complex)
    }

    /// How a message names a value of it.
    pub fn describe(self) -> String {
        match self {
            Type::Unit => "no value".into(),
            Type::Integer | Type::Real | Type::Double => "a number".into(),
            Type::Complex => "a complex number".into(),
            Type::Boolean => "a truth value".into(),
            Type::Label => "a label".into(),
            Type::Str => "a string".into(),
            Type::Runtime(ty) if [&ROW, &TABLE].contains(&ty) => "an array".into(),
            Type::Runtime(ty) => format!("a {}", ty.name().to_uppercase()),
        }
    }
}

/// A variable, an array, a formal parameter, a result or a constant.
#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub span: Span,
    /// Of each element, for an array; of the result, for a formal procedure.
    pub ty: Type,
    pub shape: Shape,
    pub role: Role,
    pub owner: ProcId,
    /// How many scopes are open where it is declared.
    pub depth: usize,
    pub comment: Option<String>,
    /// It is a `Word` whatever is done with it.
    pub is_word: bool,
    /// The source does not declare it, so it is as narrow as its values allow.
    pub is_inferred: bool,
    pub start: Start,
}

/// A variable's first value.
#[derive(Clone, Default)]
pub enum Start {
    #[default]
    Zero,
    /// Evaluated on entry to its block. For an array, the row that it is equated to.
    Value(Expr),
    /// It is a Rust `const`, so the expression may call only `const fn`s.
    Constant(Expr),
}

#[derive(Clone, PartialEq)]
pub enum Shape {
    Scalar,
    Array(ArrayShape),
    /// A formal procedure, with its heading if it is specified.
    Procedure(Option<ProcId>),
}

#[derive(Clone, PartialEq)]
pub struct ArrayShape {
    /// One for each dimension; `None` for a `*`.
    pub lower: Vec<Option<Expr>>,
    /// Empty unless the declaration makes the array.
    pub upper: Vec<Expr>,
    /// For a character array.
    pub code: Option<Code>,
}

impl Variable {
    pub fn array(&self) -> Option<&ArrayShape> {
        match &self.shape {
            Shape::Array(array) => Some(array),
            _ => None,
        }
    }
}

#[derive(Clone)]
pub struct Procedure {
    pub name: String,
    pub span: Span,
    pub doc: Vec<String>,
    pub parent: Option<ProcId>,
    /// How many scopes are open where it is declared.
    pub depth: usize,
    pub params: Vec<VarId>,
    pub result: Option<VarId>,
    pub body: Block,
    pub kind: ProcedureKind,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ProcedureKind {
    Declared,
    /// It stands for a switch, a list, a DEFINE or the like, and is left out if nothing calls it.
    Optional,
    /// Its body is still to come.
    Forward,
    External,
    /// It is no more than a way to call a formal procedure.
    Heading,
}

impl Unit {
    /// One with no files yet.
    pub fn new(machine: Machine, numerics: Numerics) -> Self {
        let (variables, procedures, labels, files) = Default::default();
        let root = crate::ir::Id::from_index(0);
        Self {
            machine,
            numerics,
            traps_division: false,
            root,
            files,
            public: None,
            variables,
            procedures,
            labels,
        }
    }

    /// The formal parameters that a call's arguments are bound to.
    pub fn params(&self, callee: Callee) -> &[VarId] {
        &self.procedures[callee.heading()].params
    }

    pub fn result_type(&self, procedure: ProcId) -> Type {
        let result = self.procedures[procedure].result;
        result.map_or(Type::Unit, |result| self.variables[result].ty)
    }

    /// The whole of a variable, an array or a formal procedure, as an expression.
    pub fn mention(&self, var: VarId, span: Span) -> Expr {
        let variable = &self.variables[var];
        match &variable.shape {
            Shape::Scalar => Expr::new(ExprKind::Variable(var), variable.ty, span),
            Shape::Array(array) => Expr::array(var, Vec::new(), array.lower.len(), span),
            Shape::Procedure(_) => Expr::new(ExprKind::Formal(var), Type::Unit, span),
        }
    }
}
