//! Traversals. Each `walk` enters block expressions, and none enters the procedures that a block declares.

use super::*;

/// Anything that a traversal meets.
#[derive(Clone, Copy)]
enum Node<'a> {
    Block(&'a Block),
    Stmt(&'a Stmt),
    Expr(&'a Expr),
}

impl<'a> Node<'a> {
    /// Visits this node, then everything in it, in source order.
    fn walk(self, visit: &mut impl FnMut(Node<'a>)) {
        self.enter(&mut |node| {
            visit(node);
            true
        });
    }

    /// Likewise, but passes over what is in a node that is not `wanted`.
    fn enter(self, wanted: &mut impl FnMut(Node<'a>) -> bool) {
        if !wanted(self) {
            return;
        }
        let (exprs, stmts) = match self {
            Node::Block(block) => (
                block.decls.iter().flat_map(Decl::exprs).collect(),
                vec![&block.body],
            ),
            Node::Stmt(Stmt {
                kind: StmtKind::Block(block),
                ..
            }) => return Node::Block(block).enter(wanted),
            Node::Stmt(stmt) => (stmt.exprs(), stmt.lists()),
            Node::Expr(expr) => {
                if let ExprKind::Block(block, _) = &expr.kind {
                    Node::Block(block).enter(wanted);
                }
                (expr.exprs(), Vec::new())
            }
        };
        exprs
            .into_iter()
            .for_each(|expr| Node::Expr(expr).enter(wanted));
        stmts
            .into_iter()
            .flatten()
            .for_each(|stmt| Node::Stmt(stmt).enter(wanted));
    }

    fn walk_stmts(self, visit: &mut impl FnMut(&'a Stmt)) {
        self.walk(&mut |node| {
            if let Node::Stmt(stmt) = node {
                visit(stmt);
            }
        });
    }

    fn walk_exprs(self, visit: &mut impl FnMut(&'a Expr)) {
        self.walk(&mut |node| {
            if let Node::Expr(expr) = node {
                visit(expr);
            }
        });
    }
}

impl Expr {
    /// Visits this expression, then every expression in it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        Node::Expr(self).walk_exprs(visit);
    }
}

impl Stmt {
    /// Visits this statement, then every statement in it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Stmt)) {
        Node::Stmt(self).walk_stmts(visit);
    }

    /// Visits every expression and subexpression.
    pub fn walk_exprs<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        Node::Stmt(self).walk_exprs(visit);
    }
}

impl Block {
    /// Visits every statement.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Stmt)) {
        Node::Block(self).walk_stmts(visit);
    }

    /// Visits this block and every block in it, outermost first.
    pub fn walk_blocks<'a>(&'a self, visit: &mut impl FnMut(&'a Block)) {
        Node::Block(self).walk(&mut |node| {
            if let Node::Block(block) = node {
                visit(block);
            }
        });
    }

    /// Visits every expression and subexpression.
    pub fn walk_exprs<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        Node::Block(self).walk_exprs(visit);
    }

    /// The variables and labels that it and its blocks declare, outside any block expression.
    pub fn locals(&self) -> (Vec<VarId>, Vec<LabelId>) {
        let (mut variables, mut labels) = (Vec::new(), Vec::new());
        Node::Block(self).enter(&mut |node| {
            match node {
                Node::Block(block) => variables.extend(block.variables()),
                Node::Stmt(Stmt {
                    kind: StmtKind::Label(label),
                    ..
                }) => labels.push(*label),
                Node::Expr(expr) => return !matches!(expr.kind, ExprKind::Block(..)),
                Node::Stmt(_) => {}
            }
            true
        });
        (variables, labels)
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
        Rewriter {
            on_expr: &mut |_| {},
            is_upwards: false,
            on_list: visit,
        }
        .block(self);
    }

    /// Visits every expression and subexpression.
    pub fn walk_exprs_mut(&mut self, visit: &mut impl FnMut(&mut Expr)) {
        Rewriter {
            on_expr: visit,
            is_upwards: false,
            on_list: &mut |_| {},
        }
        .block(self);
    }

    /// Visits every expression after those in it.
    pub fn walk_exprs_upwards(&mut self, visit: &mut impl FnMut(&mut Expr)) {
        Rewriter {
            on_expr: visit,
            is_upwards: true,
            on_list: &mut |_| {},
        }
        .block(self);
    }
}

/// A traversal that may change what it meets.
struct Rewriter<'a> {
    on_expr: &'a mut dyn FnMut(&mut Expr),
    is_upwards: bool,
    on_list: &'a mut dyn FnMut(&mut Vec<Stmt>),
}

impl Rewriter<'_> {
    fn block(&mut self, block: &mut Block) {
        block
            .decls
            .iter_mut()
            .flat_map(Decl::exprs_mut)
            .for_each(|expr| self.expr(expr));
        self.list(&mut block.body);
    }

    fn list(&mut self, list: &mut Vec<Stmt>) {
        for stmt in list.iter_mut() {
            stmt.exprs_mut()
                .into_iter()
                .for_each(|expr| self.expr(expr));
            stmt.lists_mut()
                .into_iter()
                .for_each(|inner| self.list(inner));
        }
        (self.on_list)(list);
    }

    fn expr(&mut self, expr: &mut Expr) {
        if !self.is_upwards {
            (self.on_expr)(expr);
        }
        if let ExprKind::Block(block, _) = &mut expr.kind {
            self.block(block);
        }
        expr.exprs_mut()
            .into_iter()
            .for_each(|part| self.expr(part));
        if self.is_upwards {
            (self.on_expr)(expr);
        }
    }
}
