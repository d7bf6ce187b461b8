//! Traversals. None enters the procedures that a block declares.

use super::*;

/// Writes each accessor for a node's direct parts twice: shared, and mutable.
macro_rules! parts {
    ($exprs:ident, $lists:ident, $iter:ident $(, $mutable:tt)?) => {
        impl Expr {
            /// Its operands, subscripts and arguments, in order.
            pub fn $exprs(&$($mutable)? self) -> Vec<&$($mutable)? Expr> {
                match &$($mutable)? self.kind {
                    ExprKind::Element(_, subscripts) => subscripts.$iter().collect(),
                    ExprKind::Unary(_, operand) | ExprKind::Convert(operand) => vec![operand],
                    ExprKind::Binary(_, left, right) => vec![left, right],
                    ExprKind::If(condition, then, otherwise) => vec![condition, then, otherwise],
                    ExprKind::Call(call) => call.args.$iter().flat_map(Arg::$exprs).collect(),
                    _ => Vec::new(),
                }
            }
        }

        impl Arg {
            /// The expressions that it is made of.
            pub fn $exprs(&$($mutable)? self) -> Vec<&$($mutable)? Expr> {
                match self {
                    Arg::Value(value) | Arg::Name { value, .. } => vec![value],
                    Arg::Procedure(adapters) => {
                        adapters.$iter().flat_map(|adapter| adapter.body.$exprs()).collect()
                    }
                    Arg::Array(_) | Arg::Formal(_) => Vec::new(),
                }
            }
        }

        impl Decl {
            /// Its array bounds.
            pub fn $exprs(&$($mutable)? self) -> Vec<&$($mutable)? Expr> {
                match self {
                    Decl::Arrays { bounds, .. } | Decl::KeptArray { bounds, .. } => {
                        bounds.$iter().flat_map(|(lower, upper)| [lower, upper]).collect()
                    }
                    _ => Vec::new(),
                }
            }
        }

        impl ForElement {
            /// Its expressions, in order.
            pub fn $exprs(&$($mutable)? self) -> Vec<&$($mutable)? Expr> {
                match self {
                    ForElement::Once(value) => vec![value],
                    ForElement::While { value, condition } => vec![value, condition],
                    ForElement::Step { from, step, limit } => vec![from, step, limit],
                }
            }
        }

        impl Stmt {
            /// Its own expressions, without those of the statements inside it.
            pub fn $exprs(&$($mutable)? self) -> Vec<&$($mutable)? Expr> {
                match &$($mutable)? self.kind {
                    StmtKind::Assign { targets, value } => targets.$iter().chain([value]).collect(),
                    StmtKind::Evaluate(expr)
                    | StmtKind::Goto(expr)
                    | StmtKind::If { condition: expr, .. }
                    | StmtKind::Case { selector: expr, .. } => vec![expr],
                    StmtKind::For(each) => {
                        let elements = each.elements.$iter().flat_map(ForElement::$exprs);
                        [&$($mutable)? each.variable].into_iter().chain(elements).collect()
                    }
                    StmtKind::Block(block) => block.decls.$iter().flat_map(Decl::$exprs).collect(),
                    _ => Vec::new(),
                }
            }

            /// The statement lists directly inside it.
            pub fn $lists(&$($mutable)? self) -> Vec<&$($mutable)? Vec<Stmt>> {
                match &$($mutable)? self.kind {
                    StmtKind::If { then, otherwise, .. } => vec![then, otherwise],
                    StmtKind::Case { arms, otherwise, .. } => {
                        arms.$iter().chain([otherwise]).collect()
                    }
                    StmtKind::For(each) => vec![&$($mutable)? each.body],
                    StmtKind::Block(block) => vec![&$($mutable)? block.body],
                    _ => Vec::new(),
                }
            }
        }
    };
}
parts!(exprs, lists, iter);
parts!(exprs_mut, lists_mut, iter_mut, mut);

impl Expr {
    /// Visits this expression, then everything in it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        visit(self);
        self.exprs().into_iter().for_each(|part| part.walk(visit));
    }

    fn walk_mut(&mut self, visit: &mut impl FnMut(&mut Expr)) {
        visit(self);
        self.exprs_mut()
            .into_iter()
            .for_each(|part| part.walk_mut(visit));
    }

    /// Whether it holds a call of any kind.
    pub fn has_call(&self) -> bool {
        matches!(self.kind, ExprKind::Call(_)) || self.exprs().into_iter().any(Expr::has_call)
    }

    /// This expression without an outermost conversion.
    pub fn unconverted(&self) -> &Expr {
        match &self.kind {
            ExprKind::Convert(operand) => operand,
            _ => self,
        }
    }

    /// The variable, or the array of the element, that this is.
    pub fn root(&self) -> Option<VarId> {
        match self.kind {
            ExprKind::Variable(var) | ExprKind::Element(var, _) => Some(var),
            _ => None,
        }
    }

    /// The value of a numeric literal, with any sign and any conversion to real.
    pub fn literal_number(&self) -> Option<f64> {
        match &self.kind {
            ExprKind::Integer(value) => Some(*value as f64),
            ExprKind::Real { value, .. } => Some(*value),
            ExprKind::Unary(UnaryOp::Negate, operand) => Some(-operand.literal_number()?),
            ExprKind::Convert(operand) if self.ty == Scalar::Real => operand.literal_number(),
            _ => None,
        }
    }
}

impl Stmt {
    /// Visits this statement, then every statement in it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Stmt)) {
        visit(self);
        self.lists()
            .into_iter()
            .flatten()
            .for_each(|inner| inner.walk(visit));
    }

    /// Whether it is only text: a comment, an empty line or dead code.
    pub fn is_layout(&self) -> bool {
        matches!(
            self.kind,
            StmtKind::Comment { .. } | StmtKind::Blank | StmtKind::Unreachable
        )
    }

    /// Whether it is a call of a routine that ends the program.
    pub fn ends_program(&self) -> bool {
        let StmtKind::Evaluate(Expr {
            kind: ExprKind::Call(call),
            ..
        }) = &self.kind
        else {
            return false;
        };
        matches!(call.callee, Callee::Routine(routine) if routine.behaviour == Behaviour::Diverges)
    }
}

impl Block {
    /// Visits every statement.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Stmt)) {
        self.body.iter().for_each(|stmt| stmt.walk(visit));
    }

    /// Visits this block and every block in it, outermost first.
    pub fn walk_blocks<'a>(&'a self, visit: &mut impl FnMut(&'a Block)) {
        visit(self);
        self.walk(&mut |stmt| {
            if let StmtKind::Block(block) = &stmt.kind {
                visit(block);
            }
        });
    }

    /// Visits every expression and subexpression.
    pub fn walk_exprs<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        self.decls
            .iter()
            .flat_map(Decl::exprs)
            .for_each(|expr| expr.walk(visit));
        self.walk(&mut |stmt| stmt.exprs().into_iter().for_each(|expr| expr.walk(visit)));
    }

    /// Visits every call.
    pub fn walk_calls<'a>(&'a self, visit: &mut impl FnMut(&'a Call)) {
        self.walk_exprs(&mut |expr| {
            if let ExprKind::Call(call) = &expr.kind {
                visit(call);
            }
        });
    }

    /// Visits every statement list, innermost first.
    pub fn walk_lists_mut(&mut self, visit: &mut impl FnMut(&mut Vec<Stmt>)) {
        fn walk(list: &mut Vec<Stmt>, visit: &mut impl FnMut(&mut Vec<Stmt>)) {
            list.iter_mut()
                .flat_map(Stmt::lists_mut)
                .for_each(|inner| walk(inner, visit));
            visit(list);
        }
        walk(&mut self.body, visit);
    }

    /// Visits every expression and subexpression.
    pub fn walk_exprs_mut(&mut self, visit: &mut impl FnMut(&mut Expr)) {
        self.decls
            .iter_mut()
            .flat_map(Decl::exprs_mut)
            .for_each(|expr| expr.walk_mut(visit));
        self.walk_lists_mut(&mut |list| {
            list.iter_mut()
                .flat_map(Stmt::exprs_mut)
                .for_each(|expr| expr.walk_mut(visit));
        });
    }

    /// The variables and arrays that it declares.
    pub fn variables(&self) -> impl Iterator<Item = VarId> {
        self.decls.iter().flat_map(Decl::variables).copied()
    }

    /// The procedures that it declares.
    pub fn procedures(&self) -> impl Iterator<Item = ProcId> {
        self.decls.iter().filter_map(|decl| match decl {
            Decl::Procedure(id) => Some(*id),
            _ => None,
        })
    }
}

impl Decl {
    /// The variables and arrays that it declares.
    pub fn variables(&self) -> &[VarId] {
        match self {
            Decl::Variable(var) | Decl::KeptArray { array: var, .. } => std::slice::from_ref(var),
            Decl::Arrays { arrays, .. } => arrays,
            Decl::Procedure(_) | Decl::Comment(_) => &[],
        }
    }
}
