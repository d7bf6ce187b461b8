//! What the value of an expression is held as, given what the variables are.

use super::Layout;
use crate::check::burroughs::tree::*;

impl Layout<'_> {
    /// What holds the value of `expr` with nothing lost.
    pub fn natural(&self, expr: &Expr) -> Rep {
        match &expr.kind {
            _ if expr.ty == Type::Boolean => {
                if self.is_wide(expr) {
                    Rep::Word
                } else {
                    Rep::Truth
                }
            }
            ExprKind::Integer(_) | ExprKind::Round(_) => Rep::Integer,
            ExprKind::Literal(literal) if expr.ty != Type::Str => match literal.word() {
                Some(word) if literal.text.is_none() && word.to_bits() >> 31 == 0 => Rep::Integer,
                _ => Rep::Word,
            },
            ExprKind::Part(_, field) if field.is_narrow() => Rep::Integer,
            ExprKind::Retag(truth) if !self.is_wide(truth) => Rep::Integer,
            ExprKind::Word { .. }
            | ExprKind::Part(..)
            | ExprKind::Insert(..)
            | ExprKind::Raw(_)
            | ExprKind::Retag(_) => Rep::Word,
            ExprKind::Variable(var) | ExprKind::Element(var, _) => self.reps[*var],
            ExprKind::Call(callee, _) => self.result(*callee),
            ExprKind::Assign(target, value) if matches!(target.kind, ExprKind::Part(..)) => {
                self.natural(value)
            }
            ExprKind::Assign(inner, _)
            | ExprKind::Negate(inner)
            | ExprKind::Block(_, inner)
            | ExprKind::Defined { value: inner, .. } => self.natural(inner),
            ExprKind::If(..) | ExprKind::Case(..) => {
                let arms = expr
                    .parts()
                    .into_iter()
                    .skip(1)
                    .filter(|it| !is_failure(it));
                let reps: Vec<_> = arms.map(|arm| self.natural(arm)).collect();
                match reps.iter().copied().reduce(|a, b| self.mixed(a, b)) {
                    Some(widest) if reps.contains(&Rep::Word) => widest.join(Rep::Word),
                    Some(widest) => widest,
                    None => self.plain(expr.ty),
                }
            }
            ExprKind::Binary(op, left, right) => {
                match (
                    op,
                    self.operands(expr, self.natural(left), self.natural(right)),
                ) {
                    (Operator::Quotient, Rep::Float) => Rep::Integer,
                    (_, rep) => rep,
                }
            }
            ExprKind::Builtin(forms, args) => {
                let given: Vec<_> = args.iter().map(|arg| self.argument(arg)).collect();
                match self.select(forms, &given) {
                    _ if is_failure(expr) => self.plain(expr.ty),
                    (
                        Form {
                            gives: Rep::Any, ..
                        },
                        any,
                    ) => any,
                    (
                        Form {
                            gives: Rep::Word, ..
                        },
                        _,
                    ) => self.real(),
                    (form, _) => form.gives.stored(),
                }
            }
            _ => self.plain(expr.ty),
        }
    }

    pub fn result(&self, callee: Callee) -> Rep {
        let result = self.unit.procedures[callee.heading()].result;
        result.map_or(Rep::Unit, |result| self.reps[result])
    }

    /// What a builtin is offered for `arg`.
    pub fn argument(&self, arg: &Expr) -> Rep {
        match &arg.kind {
            ExprKind::List(items) => items
                .iter()
                .map(|item| self.argument(item))
                .reduce(Rep::join)
                .unwrap_or(Rep::Any),
            ExprKind::Raw(_) => Rep::Word,
            _ if arg.ty == Type::Boolean => Rep::Truth,
            _ => self.natural(arg),
        }
    }

    /// Whether a Boolean can have bits besides the lowest.
    pub fn is_wide(&self, expr: &Expr) -> bool {
        let is_bit = |it: &Expr| {
            matches!(
                it.inlined().kind,
                ExprKind::Part(_, Field::Fixed { width: 1, .. })
            )
        };
        match &expr.kind {
            ExprKind::Variable(var) | ExprKind::Element(var, _) => {
                self.wide.contains(var) || self.reps[*var] == Rep::Word
            }
            ExprKind::Call(callee, _) => self.unit.procedures[callee.heading()]
                .result
                .is_some_and(|it| self.wide.contains(&it)),
            ExprKind::Part(..) => !is_bit(expr),
            ExprKind::Retag(number) => !is_bit(number) && !matches!(number.constant(), Some(0 | 1)),
            ExprKind::Not(_)
            | ExprKind::Insert(..)
            | ExprKind::Raw(_)
            | ExprKind::Binary(Operator::Implies | Operator::Equivalent, ..) => true,
            ExprKind::Binary(Operator::And, left, right) => {
                self.is_wide(left) && self.is_wide(right)
            }
            ExprKind::Binary(Operator::Or, left, right) => {
                self.is_wide(left) || self.is_wide(right)
            }
            ExprKind::Assign(target, value) if matches!(target.kind, ExprKind::Part(..)) => {
                self.is_wide(value)
            }
            ExprKind::Assign(inner, _)
            | ExprKind::Block(_, inner)
            | ExprKind::Defined { value: inner, .. } => self.is_wide(inner),
            ExprKind::If(..) | ExprKind::Case(..) => {
                expr.parts()[1..].iter().any(|arm| self.is_wide(arm))
            }
            ExprKind::Builtin(forms, _) => forms.iter().any(|form| form.gives == Rep::Bits),
            _ => false,
        }
    }

    /// What two numbers meet as. An `f64` holds the value of any word.
    fn mixed(&self, first: Rep, second: Rep) -> Rep {
        match first.join(second) {
            Rep::Word if first == Rep::Float || second == Rep::Float => Rep::Float,
            rep => rep,
        }
    }

    /// What the operands of a binary `expr` are converted to.
    pub fn operands(&self, expr: &Expr, first: Rep, second: Rep) -> Rep {
        let ExprKind::Binary(op, left, right) = &expr.kind else {
            unreachable!("only a binary expression has two operands")
        };
        match (op, self.mixed(first, second)) {
            (Operator::Is, _) => Rep::Word,
            (Operator::Divide, Rep::Integer | Rep::Word) => self.real(),
            (_, Rep::Integer) if !self.is_exact() || expr.constant().is_some() => Rep::Integer,
            // An operand that has passed 39 bits must be rounded before it is used.
            (_, Rep::Integer) if op.is_arithmetic() => {
                match self.can_outgrow(left) || self.can_outgrow(right) || self.can_overflow(expr) {
                    true => Rep::Word,
                    false => Rep::Integer,
                }
            }
            // Rounding takes no number past one that needs none.
            (_, Rep::Integer) if self.can_outgrow(left) && self.can_outgrow(right) => Rep::Word,
            (_, rep) => rep,
        }
    }

    /// The form to call with such arguments, and what its [`Rep::Any`] stands for.
    pub fn select(&self, forms: Builtin, given: &[Rep]) -> (&'static Form, Rep) {
        let is_native = |form: &Form| form.gives == Rep::Float || form.takes.contains(&Rep::Float);
        let cost = |form: &&Form| {
            let costs = given.iter().enumerate().map(|(at, &rep)| {
                if rep == Rep::Any {
                    Some(0)
                } else {
                    rep.cost(form.param(at))
                }
            });
            (
                self.is_exact() && is_native(form),
                costs.sum::<Option<u32>>().unwrap_or(u32::MAX),
            )
        };
        let form = forms.iter().min_by_key(cost).expect("a builtin has a form");
        let generic = given
            .iter()
            .enumerate()
            .filter(|&(at, _)| form.param(at) == Rep::Any);
        let any = generic
            .map(|(_, &rep)| rep)
            .reduce(|first, second| self.mixed(first, second));
        (form, any.unwrap_or(Rep::Unit))
    }
}

pub fn is_failure(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Builtin(forms, _) if forms[0].routine.behaviour == Behaviour::Diverges)
}
