//! Short ways to make and combine nodes.

use super::*;

impl Expr {
    pub fn path(path: impl Into<String>) -> Self {
        Expr::Path(path.into())
    }

    /// A call of a runtime function that returns.
    pub fn runtime(path: &'static str, args: Vec<Expr>) -> Self {
        Expr::Runtime {
            path,
            diverges: false,
        }
        .call(args)
    }

    pub fn call(self, args: Vec<Expr>) -> Self {
        Expr::Call(Box::new(self), args)
    }

    /// A call of a method that takes `&self` or `self`.
    pub fn method(self, name: &str, args: Vec<Expr>) -> Self {
        Expr::Method(name.into(), [self].into_iter().chain(args).collect())
    }

    /// This expression where a borrow will do, so without a final `.clone()`.
    pub fn uncloned(self) -> Self {
        match self {
            Expr::Method(name, mut receiver) if name == "clone" && receiver.len() == 1 => {
                receiver.remove(0)
            }
            other => other,
        }
    }

    pub fn unary(self, op: UnOp) -> Self {
        Expr::Unary(op, Box::new(self))
    }

    pub fn borrow(self, mutable: bool) -> Self {
        self.unary(if mutable { UnOp::RefMut } else { UnOp::Ref })
    }

    pub fn binary(self, op: BinOp, right: Expr) -> Self {
        Expr::Binary(op, Box::new(self), Box::new(right))
    }

    pub fn assign(self, value: Expr) -> Self {
        Expr::Assign {
            place: Box::new(self),
            op: None,
            value: Box::new(value),
        }
    }

    pub fn field(self, name: &str) -> Self {
        Expr::Field(Box::new(self), name.into())
    }

    pub fn range(self, to: Expr, inclusive: bool) -> Self {
        Expr::Range {
            from: Box::new(self),
            to: Box::new(to),
            inclusive,
        }
    }

    pub fn closure(params: Vec<LocalId>, body: Expr) -> Self {
        Expr::Closure(params, Box::new(body))
    }

    pub fn if_else(self, then: Vec<Stmt>, otherwise: Vec<Stmt>) -> Self {
        Expr::If(Box::new(If {
            condition: self,
            then: Block(then),
            otherwise: Block(otherwise),
        }))
    }

    pub fn repeat(scope: ScopeId, kind: LoopKind, body: Vec<Stmt>) -> Self {
        Expr::Loop(Box::new(Loop {
            scope,
            kind,
            body: Block(body),
        }))
    }

    /// This expression, evaluated after `before`.
    pub fn after(self, mut before: Vec<Stmt>) -> Self {
        if before.is_empty() {
            return self;
        }
        before.push(self.value());
        Expr::Block(Block(before))
    }

    /// `Ok(self)`, without `Ok(x?)`.
    pub fn ok(self) -> Self {
        match self {
            Expr::Unary(UnOp::Try, result) => *result,
            value => Expr::path("Ok").call(vec![value]),
        }
    }

    /// The opposite condition, in its simplest form.
    pub fn negated(self) -> Self {
        match self {
            Expr::Bool(value) => Expr::Bool(!value),
            Expr::Unary(UnOp::Not, operand) => *operand,
            Expr::Method(name, result) if name == "is_err" && result.len() == 1 => {
                Expr::Method("is_ok".into(), result)
            }
            Expr::Method(name, result) if name == "is_ok" && result.len() == 1 => {
                Expr::Method("is_err".into(), result)
            }
            Expr::Binary(op, left, right) => match op.opposite() {
                Some(op @ (BinOp::And | BinOp::Or | BinOp::StrictAnd | BinOp::StrictOr))
                    if left.loses_a_not() || right.loses_a_not() =>
                {
                    left.negated().binary(op, right.negated())
                }
                Some(op @ (BinOp::Eq | BinOp::Ne | BinOp::Order { .. })) => {
                    Expr::Binary(op, left, right)
                }
                _ => Expr::Binary(op, left, right).unary(UnOp::Not),
            },
            condition => condition.unary(UnOp::Not),
        }
    }

    /// Whether its negation can be written without `!`.
    fn loses_a_not(&self) -> bool {
        match self {
            Expr::Unary(UnOp::Not, _) => true,
            Expr::Binary(
                BinOp::And | BinOp::Or | BinOp::StrictAnd | BinOp::StrictOr,
                left,
                right,
            ) => left.loses_a_not() || right.loses_a_not(),
            Expr::Binary(op, ..) => op.opposite().is_some(),
            _ => false,
        }
    }

    pub fn take(&mut self) -> Self {
        std::mem::replace(self, Expr::Unit)
    }

    /// This expression as a statement that stands for something in the source.
    pub fn at(self, line: u32) -> Stmt {
        Stmt::at(StmtKind::Expr(self), line)
    }

    /// This expression as a statement of scaffolding.
    pub fn stmt(self) -> Stmt {
        Stmt::scaffolding(StmtKind::Expr(self))
    }

    /// This expression as the value of a block.
    pub fn value(self) -> Stmt {
        Stmt::scaffolding(StmtKind::Value(self))
    }
}

impl BinOp {
    fn opposite(self) -> Option<Self> {
        Some(match self {
            BinOp::Eq => BinOp::Ne,
            BinOp::Ne => BinOp::Eq,
            BinOp::And => BinOp::Or,
            BinOp::Or => BinOp::And,
            BinOp::StrictAnd => BinOp::StrictOr,
            BinOp::StrictOr => BinOp::StrictAnd,
            BinOp::Order {
                order,
                partial: false,
            } => {
                let order = match order {
                    Order::Lt => Order::Ge,
                    Order::Le => Order::Gt,
                    Order::Ge => Order::Lt,
                    Order::Gt => Order::Le,
                };
                BinOp::Order {
                    order,
                    partial: false,
                }
            }
            _ => return None,
        })
    }
}

impl Stmt {
    pub fn at(kind: StmtKind, line: u32) -> Self {
        Self {
            kind,
            line,
            is_scaffolding: false,
            live: Liveness::default(),
        }
    }

    pub fn scaffolding(kind: StmtKind) -> Self {
        Self {
            is_scaffolding: true,
            ..Self::at(kind, 0)
        }
    }

    pub fn bind(local: LocalId, value: Expr) -> Self {
        Self::scaffolding(StmtKind::Let {
            local,
            ty: None,
            value: Some(value),
        })
    }

    /// The start of a variable that the source does not have.
    pub fn declare(local: LocalId, zero: Expr) -> Self {
        Self::at(
            StmtKind::Declare {
                local,
                ty: None,
                zero,
                comments: Vec::new(),
            },
            0,
        )
    }

    pub fn comment(text: String) -> Self {
        Self::at(
            StmtKind::Comment {
                text,
                trailing: false,
            },
            0,
        )
    }

    pub fn on_line(self, line: u32) -> Self {
        Self { line, ..self }
    }
}

impl Arm {
    pub fn new(pattern: Pattern, body: Vec<Stmt>) -> Self {
        Self {
            pattern,
            guard: None,
            body: Block(body),
        }
    }
}

impl Pattern {
    pub fn variant(path: &str, inner: Pattern) -> Self {
        Pattern::Variant(path.into(), Some(Box::new(inner)))
    }
}

impl Stepwise {
    /// The statements of the loop around `body`.
    pub fn around(self, scope: ScopeId, body: Vec<Stmt>, line: u32) -> Vec<Stmt> {
        let Stepwise {
            mut before,
            head,
            tail,
        } = self;
        let body = head.into_iter().chain(body).chain(tail).collect();
        before.push(Expr::repeat(scope, LoopKind::Forever, body).at(line));
        before
    }
}
