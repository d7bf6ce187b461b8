//! The syntax tree: what was written, with no name resolved and no type known.
//!
//! Only types tell a statement from an expression, so both are an [`Expr`].

use crate::UnitKind;
use crate::source::Span;

/// An occurrence of an identifier.
#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub span: Span,
    /// It is compiled with `LONG`, so if it is predeclared it means the long form.
    pub is_long: bool,
}

impl Name {
    /// A name that no source has written.
    pub fn new(text: String, span: Span) -> Self {
        let is_long = false;
        Self {
            text,
            span,
            is_long,
        }
    }

    /// What two spellings of one name have in common.
    pub fn key(&self) -> String {
        self.text.to_ascii_lowercase()
    }
}

/// One source file.
#[derive(Debug)]
pub struct Unit {
    pub kind: UnitKind,
    /// The comments that head the file.
    pub doc: Vec<String>,
    pub block: Block,
    /// The block declares procedures that were compiled apart, for `algol` bodies to name.
    pub is_linked: bool,
}

/// What a deck arranges for one run of a program.
#[derive(Debug)]
pub struct Execution {
    /// No run comes before it.
    pub is_first: bool,
    /// Its data, unless they come from standard input.
    pub cards: Option<Vec<String>>,
    /// The file that `Read` starts on.
    pub file: Option<String>,
    pub omits_carriage_control: bool,
    /// The value of `Sysparm`.
    pub parameter: Option<String>,
}

impl Execution {
    /// Whether there is nothing to arrange.
    pub fn is_plain(&self) -> bool {
        let has_input = self.cards.is_some() || self.file.is_some() || self.parameter.is_some();
        self.is_first && !has_input && !self.omits_carriage_control
    }
}

/// A scope: declarations, and the labels among its items.
#[derive(Debug, Default)]
pub struct Block {
    pub decls: Vec<Decl>,
    /// The last [`Item::Expr`] gives the block's value, if it has one.
    pub items: Vec<Item>,
}

#[derive(Debug)]
pub enum Item {
    Expr(Expr),
    Label(Name),
    Comment {
        text: String,
        /// It stands on the line where the statement before it ends.
        trailing: bool,
        span: Span,
    },
    /// An empty line.
    Blank(Span),
}

/// A simple type as it is declared.
#[derive(Debug)]
pub enum Type {
    Integer,
    Real,
    LongReal,
    Complex,
    LongComplex,
    Logical,
    Bits,
    String(usize),
    Reference(Vec<Name>),
}

/// A name in a declaration, with the comments about it.
#[derive(Debug)]
pub struct Declared {
    pub name: Name,
    pub comment: Option<String>,
}

#[derive(Debug)]
pub enum Decl {
    Variables(Variables),
    Arrays {
        arrays: Variables,
        bounds: Vec<(Expr, Expr)>,
        span: Span,
    },
    Record(Record),
    Procedure(Procedure),
    Comment(String),
}

/// Names of one type.
#[derive(Debug)]
pub struct Variables {
    pub ty: Type,
    pub names: Vec<Declared>,
}

#[derive(Debug)]
pub struct Record {
    pub name: Name,
    pub doc: Vec<String>,
    pub fields: Vec<Variables>,
}

#[derive(Debug)]
pub struct Procedure {
    pub name: Name,
    /// From the first word to the end of the parameter list.
    pub span: Span,
    pub doc: Vec<String>,
    pub result: Option<Type>,
    pub formals: Vec<Formals>,
    pub body: Body,
}

/// Formal parameters of one kind.
#[derive(Debug)]
pub struct Formals {
    pub kind: FormalKind,
    pub names: Vec<Declared>,
}

#[derive(Debug)]
pub enum FormalKind {
    Simple(Type, Mode),
    /// With the number of subscripts.
    Array(Type, usize),
    /// With its own parameters, if they are declared.
    Procedure(Option<Type>, Option<Vec<Formals>>),
}

/// How a simple parameter is passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Name,
    Value,
    Result,
    ValueResult,
}

#[derive(Debug)]
pub enum Body {
    /// Any body but a block is the one expression of a block that declares nothing.
    Block(Block),
    /// `algol "name"` or `fortran "name"`.
    External {
        /// In lower case.
        language: String,
        name: String,
        span: Span,
    },
}

/// An expression or a statement.
#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum ExprKind {
    /// Decimal digits.
    Integer(String),
    Real {
        /// In Rust's syntax.
        digits: String,
        long: bool,
        imaginary: bool,
    },
    Bits(u32),
    Logical(bool),
    String(String),
    Null,
    /// A variable, element, field, call or new record. `p()` has one argument, which is empty.
    Designator(Name, Vec<Expr>),
    /// A designator, an offset and a length.
    Substring(Box<Expr>, Box<Expr>, usize),
    Parenthesised(Box<Expr>),
    Unary(UnaryOp, Box<Expr>),
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    Is(Box<Expr>, Name),
    If(Box<Expr>, Box<Expr>, Option<Box<Expr>>),
    /// `case e of (a, b)`
    CaseExpression(Box<Expr>, Vec<Expr>),
    /// `case e of begin a; b end`
    CaseStatement(Box<Expr>, Vec<Expr>),
    /// Also stands around a branch to hold its comments.
    Block(Block),
    Assign(Vec<Expr>, Box<Expr>),
    While(Box<Expr>, Box<Expr>),
    For(Box<For>),
    Goto(Name),
    Assert(Box<Expr>),
    /// Prepares for the run that follows.
    Execute(Execution),
    /// The `*` of a subarray.
    Star,
    /// An empty statement, or an argument that is left out.
    Empty,
}

#[derive(Debug)]
pub struct For {
    pub variable: Name,
    pub values: ForValues,
    pub body: Expr,
}

#[derive(Debug)]
pub enum ForValues {
    List(Vec<Expr>),
    Range {
        from: Expr,
        step: Option<Box<Expr>>,
        limit: Expr,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Plus,
    Minus,
    Not,
    Abs,
    Long,
    Short,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Power,
    ShiftLeft,
    ShiftRight,
    Multiply,
    Divide,
    Quotient,
    Remainder,
    Add,
    Subtract,
    Less,
    LessEqual,
    Equal,
    NotEqual,
    GreaterEqual,
    Greater,
    And,
    Or,
}

impl UnaryOp {
    /// How messages write it.
    pub fn spelling(self) -> &'static str {
        match self {
            Self::Plus => "+",
            Self::Minus => "-",
            Self::Not => "not",
            Self::Abs => "abs",
            Self::Long => "long",
            Self::Short => "short",
        }
    }
}

impl BinaryOp {
    /// How messages write it.
    pub fn spelling(self) -> &'static str {
        match self {
            Self::Power => "**",
            Self::ShiftLeft => "shl",
            Self::ShiftRight => "shr",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Quotient => "div",
            Self::Remainder => "rem",
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Less => "<",
            Self::LessEqual => "<=",
            Self::Equal => "=",
            Self::NotEqual => "¬=",
            Self::GreaterEqual => ">=",
            Self::Greater => ">",
            Self::And => "and",
            Self::Or => "or",
        }
    }
}

impl Expr {
    /// Whether it can stand before `:=`, if its name is of the right kind.
    pub fn is_designator(&self) -> bool {
        matches!(
            self.kind,
            ExprKind::Designator(..) | ExprKind::Substring(..)
        )
    }
}

impl Item {
    /// Whether it is only text: a comment or an empty line.
    pub fn is_layout(&self) -> bool {
        matches!(self, Self::Comment { .. } | Self::Blank(_))
    }
}
