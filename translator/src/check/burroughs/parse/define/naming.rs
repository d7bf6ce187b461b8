//! Where the text of a DEFINE turns out to be a whole expression or a field, puts a constant or a
//! call of a function in its place.

use std::rc::Rc;

use crate::check::burroughs::parse::Parser;
use crate::check::burroughs::parse::fields::field_value;
use crate::check::burroughs::tree::*;
use crate::syntax::burroughs::{Define, Expansion};

/// The most meanings of one DEFINE that are named. Its names can differ from place to place.
const MOST_MEANINGS: usize = 2;

/// The start of a construct.
pub struct Mark {
    /// The expansions that start with it, innermost first.
    opened: Vec<Rc<Expansion>>,
}

impl Parser<'_> {
    /// Runs `read` with no DEFINE made a function.
    pub fn without_functions<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.defines.forbids_functions, true);
        let result = read(self);
        self.defines.forbids_functions = outer;
        result
    }

    /// Notes the start of a construct, for [`named`](Self::named).
    pub fn mark(&self) -> Mark {
        let opened = self
            .token
            .expansions()
            .take_while(|it| !self.previous.is_within(it));
        Mark {
            opened: opened.cloned().collect(),
        }
    }

    /// The expansions that are exactly the text from `mark` to here, innermost first.
    fn spanning(&self, mark: &Mark) -> Vec<Rc<Expansion>> {
        let is_whole =
            |it: &&Rc<Expansion>| self.previous.is_within(it) && !self.token.is_within(it);
        mark.opened.iter().filter(is_whole).cloned().collect()
    }

    /// `expr`, which was read from `mark` to here, under the name of any DEFINE that it is.
    pub fn named(&mut self, mark: &Mark, mut expr: Expr) -> Expr {
        for expansion in self.spanning(mark) {
            if let Some((owner, position)) = &expansion.argument {
                expr.argument_of.push((Rc::clone(owner), *position));
            } else if let Some(value) = self.name_for(&expansion, &expr) {
                let (ty, span) = (expr.ty, expr.span);
                expr = Expr::new(
                    ExprKind::Defined {
                        value: Box::new(value),
                        text: Rc::new(expr),
                    },
                    ty,
                    span,
                );
            }
        }
        expr
    }

    /// As [`named`](Self::named), for a field.
    pub fn named_field(&mut self, mark: &Mark, mut field: Field) -> Field {
        let spanning = self.spanning(mark);
        let outermost = spanning
            .iter()
            .rfind(|it| it.argument.is_none() && it.define.formals.is_empty());
        if let (Field::Fixed { top, width, name }, Some(expansion)) = (&mut field, outermost) {
            let value = field_value(*top, *width, expansion.invocation);
            *name = self.constant_for(&expansion.define, value).or(*name);
        }
        field
    }

    fn name_for(&mut self, expansion: &Rc<Expansion>, expr: &Expr) -> Option<Expr> {
        let define = &expansion.define;
        if !expr.ty.is_number() && expr.ty != Type::Boolean
            || matches!(expr.kind, ExprKind::Variable(_))
        {
            return None;
        }
        if define.formals.is_empty() && is_rust_constant(expr) {
            let constant = self.constant_for(define, expr.clone())?;
            return Some(Expr::new(ExprKind::Variable(constant), expr.ty, expr.span));
        }
        if self.defines.forbids_functions {
            return None;
        }
        let (body, args) = self.abstracted(expansion, expr)?;
        let function = self.function_for(define, body, &args)?;
        Some(Expr::new(
            ExprKind::Call(Callee::Procedure(function), args),
            expr.ty,
            expr.span,
        ))
    }

    /// The declaration that `define` has for `meaning`, or else a new one that `make` gives.
    fn meaning(
        &mut self,
        define: &Rc<Define>,
        meaning: Expr,
        make: impl FnOnce(&mut Self, &str, Expr) -> Decl,
    ) -> Option<Decl> {
        let declared = self.defines.declared.get(&Rc::as_ptr(define))?;
        if let Some((_, decl)) = declared
            .meanings
            .iter()
            .find(|(known, _)| *known == meaning)
        {
            return Some(decl.clone());
        }
        let (spelling, depth, owner) = (
            Rc::clone(&declared.spelling),
            declared.depth,
            declared.owner,
        );
        if declared.meanings.len() == MOST_MEANINGS || !self.is_visible_at(depth, &meaning) {
            return None;
        }
        let decl = self.within(owner, |this| make(this, &spelling, meaning.clone()));
        match decl {
            Decl::Variable(var) => self.unit.variables[var].depth = depth,
            Decl::Procedure(id) => self.unit.procedures[id].depth = depth,
            Decl::Comment(_) => {}
        }
        self.defines
            .declared
            .get_mut(&Rc::as_ptr(define))?
            .meanings
            .push((meaning, decl.clone()));
        Some(decl)
    }

    fn constant_for(&mut self, define: &Rc<Define>, value: Expr) -> Option<VarId> {
        let make = |this: &mut Self, name: &str, value: Expr| {
            let var = this.new_variable(name, unrounded(value.ty), Role::Local, define.span);
            let variable = &mut this.unit.variables[var];
            (variable.is_inferred, variable.start) = (true, Start::Constant(value));
            Decl::Variable(var)
        };
        match self.meaning(define, value, make)? {
            Decl::Variable(var) => Some(var),
            _ => None,
        }
    }

    /// The function whose value is `body`, in which each argument is a [`placeholder`].
    fn function_for(&mut self, define: &Rc<Define>, body: Expr, args: &[Expr]) -> Option<ProcId> {
        let make = |this: &mut Self, name: &str, mut body: Expr| {
            let id = this.unplaced_procedure(
                name,
                define.span,
                unrounded(body.ty),
                ProcedureKind::Optional,
            );
            let formals = define.formals.iter().zip(args);
            let params: Vec<_> = formals
                .map(|(formal, arg)| this.new_parameter(id, formal, unrounded(arg.ty), Role::Value))
                .collect();
            for var in params
                .iter()
                .copied()
                .chain(this.unit.procedures[id].result)
            {
                this.unit.variables[var].is_inferred = true;
            }
            body.walk_mut(&mut |part| {
                part.span = define.span;
                if let Some(position) = (0..params.len()).find(|&at| part.kind == placeholder(at)) {
                    part.kind = ExprKind::Variable(params[position]);
                }
            });
            this.set_result(id, body);
            Decl::Procedure(id)
        };
        match self.meaning(define, body, make)? {
            Decl::Procedure(id) => Some(id),
            _ => None,
        }
    }

    /// `expr` with the arguments of `expansion` taken out, and those, if passing them by value
    /// means the same.
    fn abstracted(&self, expansion: &Rc<Expansion>, expr: &Expr) -> Option<(Expr, Vec<Expr>)> {
        let (mut body, mut args) = (expr.clone(), vec![None; expansion.define.formals.len()]);
        let mut is_sound = args.is_empty() || expr.is_pure();
        let has_choice =
            |part: &Expr| matches!(part.inlined().kind, ExprKind::If(..) | ExprKind::Case(..));
        let may_skip = expr.any(has_choice);
        body.walk_mut(&mut |part| {
            // The text of an inner DEFINE would keep this use's arguments.
            if let ExprKind::Defined { value, .. } = &part.kind
                && !value.parts().is_empty()
            {
                part.kind = value.kind.clone();
            }
            let Some(&(_, position)) = part
                .argument_of
                .iter()
                .find(|(owner, _)| Rc::ptr_eq(owner, expansion))
            else {
                return;
            };
            let can_fault = |it: &Expr| !it.parts().is_empty() && it.constant().is_none();
            is_sound &= (part.ty.is_number() || part.ty == Type::Boolean)
                && self.unit.is_repeatable(part)
                && !(may_skip && can_fault(part))
                && *args[position].get_or_insert_with(|| part.clone()) == *part;
            *part = Expr::new(placeholder(position), unrounded(part.ty), part.span);
        });
        // Whether an integer or a real is passed, it is one function.
        if !args.is_empty() {
            body.walk_mut(&mut |part| part.ty = unrounded(part.ty));
        }
        let args = args.into_iter().collect::<Option<_>>()?;
        (is_sound && !expr.any(|part| matches!(part.kind, ExprKind::Address(_))))
            .then_some((body, args))
    }

    /// Whether all that `expr` names is in scope at `depth`.
    fn is_visible_at(&self, depth: usize, expr: &Expr) -> bool {
        let is_result = |var: VarId| self.unit.variables[var].role == Role::Result;
        let is_bound = |part: &Expr| {
            matches!(part.kind, ExprKind::Label(_) | ExprKind::Block(..))
                || part.root().is_some_and(is_result)
        };
        self.unit.depth_of(expr) <= depth && !expr.any(is_bound)
    }
}

/// Stands for an argument while a DEFINE's meanings are compared.
fn placeholder(position: usize) -> ExprKind {
    ExprKind::Str(format!("\0{position}"))
}

/// The type of a variable that holds any `ty` as it is.
fn unrounded(ty: Type) -> Type {
    if ty == Type::Integer { Type::Real } else { ty }
}

/// Whether Rust can evaluate it in a `const`, under either numerics.
fn is_rust_constant(expr: &Expr) -> bool {
    fn is_integer(expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Integer(_) => true,
            ExprKind::Defined { value, text } => value.root().is_some() && is_integer(text),
            ExprKind::Binary(Operator::Divide, ..) => false,
            ExprKind::Binary(..) | ExprKind::Negate(_) => {
                expr.constant().is_some() && expr.parts().into_iter().all(is_integer)
            }
            _ => false,
        }
    }
    match &expr.kind {
        ExprKind::Number(_)
        | ExprKind::Boolean(_)
        | ExprKind::Literal(_)
        | ExprKind::Word { .. } => true,
        ExprKind::Negate(operand) if matches!(operand.kind, ExprKind::Number(_)) => true,
        ExprKind::Defined { value, .. } => value.root().is_some(),
        _ => is_integer(expr),
    }
}
