//! Asserts what the IR's documentation promises to a back end.

use crate::ir::*;

pub fn assert_well_typed(program: &Program) {
    Checker {
        program,
        variables: Vec::new(),
        procedures: Vec::new(),
        labels: Vec::new(),
    }
    .procedure(program.root);
}

/// Holds what is in scope.
#[derive(Clone)]
struct Checker<'a> {
    program: &'a Program,
    variables: Vec<VarId>,
    procedures: Vec<ProcId>,
    labels: Vec<LabelId>,
}

fn is_number(ty: Scalar) -> bool {
    matches!(ty, Scalar::Integer | Scalar::Real)
}

fn is_place(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Variable(_) | ExprKind::Element(..))
}

impl Checker<'_> {
    fn ty(&self, id: VarId) -> Type {
        let variable = &self.program.variables[id];
        assert!(self.variables.contains(&id), "{variable:?} is out of scope");
        variable.ty
    }

    fn array(&self, id: VarId, subscripts: usize) -> Scalar {
        let Type::Array(array) = self.ty(id) else {
            panic!("not an array")
        };
        assert!(array.rank.is_none_or(|rank| rank == subscripts));
        array.element
    }

    fn procedure(mut self, id: ProcId) {
        let procedure = &self.program.procedures[id];
        self.variables
            .extend(procedure.params.iter().chain(&procedure.result));
        self.block(&procedure.body);
    }

    fn declare_labels(&mut self, statements: &[Stmt]) {
        for statement in statements {
            match &statement.kind {
                StmtKind::Label(id) => self.labels.push(*id),
                StmtKind::If {
                    then, otherwise, ..
                } => {
                    self.declare_labels(then);
                    self.declare_labels(otherwise);
                }
                _ => {}
            }
        }
    }

    fn block(&self, block: &Block) {
        let mut inner = self.clone();
        inner.declare_labels(&block.body);
        for decl in &block.decls {
            match decl {
                Decl::Variable(id) | Decl::KeptArray { array: id, .. } => inner.variables.push(*id),
                Decl::Arrays { arrays, .. } => inner.variables.extend(arrays),
                Decl::Procedure(id) => inner.procedures.push(*id),
                Decl::Comment(_) => {}
            }
        }
        for decl in &block.decls {
            let (array, bounds) = match decl {
                Decl::Arrays { arrays, bounds, .. } => (arrays[0], bounds),
                Decl::KeptArray { array, bounds, .. } => (*array, bounds),
                Decl::Procedure(id) => {
                    inner.clone().procedure(*id);
                    continue;
                }
                _ => continue,
            };
            inner.array(array, bounds.len());
            for (lower, upper) in bounds {
                self.expect(lower, Scalar::Integer);
                self.expect(upper, Scalar::Integer);
            }
        }
        inner.statements(&block.body);
    }

    fn statements(&self, statements: &[Stmt]) {
        statements
            .iter()
            .for_each(|statement| self.statement(statement));
    }

    fn statement(&self, statement: &Stmt) {
        match &statement.kind {
            StmtKind::Assign { targets, value } => {
                assert!(targets.iter().all(is_place));
                targets
                    .iter()
                    .chain([value])
                    .for_each(|e| self.expect(e, value.ty));
            }
            StmtKind::Evaluate(call) => self.expect(call, call.ty),
            StmtKind::If {
                condition,
                then,
                otherwise,
            } => {
                self.expect(condition, Scalar::Boolean);
                self.statements(then);
                self.statements(otherwise);
            }
            StmtKind::Case {
                selector,
                arms,
                otherwise,
            } => {
                self.expect(selector, Scalar::Integer);
                arms.iter()
                    .chain([otherwise])
                    .for_each(|arm| self.statements(arm));
            }
            StmtKind::For(statement) => self.for_statement(statement),
            StmtKind::Goto(goal) => self.expect(goal, Scalar::Label),
            StmtKind::Block(block) => self.block(block),
            StmtKind::Label(_)
            | StmtKind::Comment { .. }
            | StmtKind::Blank
            | StmtKind::Unreachable => {}
            other => panic!("not ALGOL 60: {other:?}"),
        }
    }

    fn for_statement(
        &self,
        For {
            variable,
            elements,
            body,
        }: &For,
    ) {
        assert!(is_place(variable) && is_number(self.expr(variable)));
        for element in elements {
            match element {
                ForElement::Once(value) => self.expect(value, variable.ty),
                ForElement::While { value, condition } => {
                    self.expect(value, variable.ty);
                    self.expect(condition, Scalar::Boolean);
                }
                ForElement::Step { from, step, limit } => {
                    self.expect(from, variable.ty);
                    assert!(is_number(self.expr(step)) && is_number(self.expr(limit)));
                }
                other => panic!("not ALGOL 60: {other:?}"),
            }
        }
        let mut inner = self.clone();
        inner.declare_labels(body);
        inner.statements(body);
    }

    fn expect(&self, expr: &Expr, ty: Scalar) {
        assert_eq!(self.expr(expr), ty, "{expr:?}");
    }

    fn expr(&self, expr: &Expr) -> Scalar {
        use BinaryOp::*;
        let ty = expr.ty;
        let holds = match &expr.kind {
            ExprKind::Integer(value) => ty == Scalar::Integer && *value >= 0,
            ExprKind::Real { value, .. } => ty == Scalar::Real && value.is_finite(),
            ExprKind::Boolean(_) => ty == Scalar::Boolean,
            ExprKind::String(_) => ty == Scalar::String,
            ExprKind::Label(id) => ty == Scalar::Label && self.labels.contains(id),
            ExprKind::NoLabel => ty == Scalar::Label,
            ExprKind::Variable(id) => self.ty(*id) == Type::Scalar(ty),
            ExprKind::Element(id, subscripts) => {
                subscripts
                    .iter()
                    .for_each(|e| self.expect(e, Scalar::Integer));
                self.array(*id, subscripts.len()) == ty
            }
            ExprKind::Unary(op, operand) => {
                self.expr(operand) == ty && is_number(ty) == (*op == UnaryOp::Negate)
            }
            ExprKind::Binary(op, left, right) => {
                let operands = self.expr(left);
                self.expect(right, operands);
                match op {
                    Add | Subtract | Multiply | Divide => is_number(ty) && operands == ty,
                    And | Or => ty == Scalar::Boolean && operands == ty,
                    _ => ty == Scalar::Boolean && (is_number(operands) || *op == Equal),
                }
            }
            ExprKind::Convert(inner) => {
                self.expr(inner) != ty
                    && (ty == Scalar::Unit || is_number(ty) && is_number(inner.ty))
            }
            ExprKind::If(condition, then, otherwise) => {
                self.expect(condition, Scalar::Boolean);
                self.expr(then) == ty && self.expr(otherwise) == ty
            }
            ExprKind::Call(call) => self
                .call(call)
                .is_none_or(|result| result == Type::Scalar(ty)),
            other => panic!("not ALGOL 60: {other:?}"),
        };
        assert!(holds, "{expr:?}");
        ty
    }

    /// The callee's result, which a routine does not state.
    fn call(&self, Call { callee, args }: &Call) -> Option<Type> {
        let result = match *callee {
            Callee::Procedure(id) => {
                assert!(self.procedures.contains(&id));
                let result = self.program.procedures[id].result;
                result.map_or(Type::Scalar(Scalar::Unit), |id| {
                    self.program.variables[id].ty
                })
            }
            Callee::Formal(id, signature) => {
                let Type::Procedure(interface) = self.ty(id) else {
                    panic!("not a procedure")
                };
                assert!(
                    self.program.interfaces[interface]
                        .signatures
                        .contains(&signature)
                );
                Type::Scalar(self.program.signatures[signature].result)
            }
            Callee::Routine(_) => {
                assert!(
                    args.iter()
                        .all(|arg| matches!(arg, Arg::Value(e) if self.expr(e) != Scalar::Unit))
                );
                return None;
            }
        };
        let params = self.program.params(*callee);
        assert_eq!(params.len(), args.len());
        for (arg, &param) in args.iter().zip(params) {
            self.arg(arg, &self.program.variables[param]);
        }
        Some(result)
    }

    fn arg(&self, arg: &Arg, param: &Variable) {
        match (arg, param.ty, param.role) {
            (Arg::Value(value), Type::Scalar(ty), Role::Value) => self.expect(value, ty),
            (Arg::Name { value, assignable }, Type::Scalar(ty), Role::Name) => {
                self.expect(value, ty);
                let converts_place =
                    matches!(&value.kind, ExprKind::Convert(inner) if is_place(inner));
                assert!(!assignable || is_place(value) || converts_place);
            }
            (Arg::Array(id), Type::Array(array), Role::Value) => {
                assert!(matches!(self.ty(*id), Type::Array(actual) if actual.rank == array.rank));
            }
            (Arg::Array(id), Type::Array(_), Role::Name)
            | (Arg::Formal(id), Type::Procedure(_), Role::Value) => {
                assert_eq!(self.ty(*id), param.ty);
            }
            (Arg::Procedure(adapters), Type::Procedure(interface), Role::Value) => {
                let signatures = &self.program.interfaces[interface].signatures;
                assert!(
                    adapters
                        .iter()
                        .map(|adapter| &adapter.signature)
                        .eq(signatures)
                );
                adapters.iter().for_each(|adapter| self.adapter(adapter));
            }
            _ => panic!("{arg:?} is given for {param:?}"),
        }
    }

    fn adapter(&self, adapter: &Adapter) {
        let signature = &self.program.signatures[adapter.signature];
        let mut inner = self.clone();
        inner.variables.extend(&signature.params);
        inner.statement(&adapter.body);
        let result = match &adapter.body.kind {
            StmtKind::Evaluate(call) => call.ty,
            _ => Scalar::Unit,
        };
        assert_eq!(result, signature.result);
    }
}
