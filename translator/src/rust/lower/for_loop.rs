//! `for` and `while` statements: a Rust `for` where the values are known on entry, else a stepwise loop.

use super::Lowering;
use super::values::convert;
use crate::analysis::Effects;
use crate::ir::{self, ForElement, Scalar};
use crate::rust::tree::*;

/// One `for` statement while it is being lowered.
struct Header<'a> {
    variable: &'a ir::Expr,
    scope: ScopeId,
    line: u32,
}

/// The parts of a step-until element.
struct Stepping {
    /// Declares what the other parts share.
    setup: Vec<Stmt>,
    start: Vec<Stmt>,
    goes_on: Expr,
    advance: Vec<Stmt>,
}

impl Lowering<'_> {
    pub(super) fn for_statement(&mut self, each: &ir::For, line: u32) -> Vec<Stmt> {
        let unit = self.unit;
        if let [ForElement::Once(value)] = &each.elements[..] {
            let mut out = self.assignment(std::slice::from_ref(&each.variable), value, line);
            out.extend(self.list(&each.body));
            return out;
        }
        let var = each
            .variable
            .root()
            .expect("the controlled variable is assignable");
        let name = crate::rust::names::variable(unit.program, var);
        let scope = self
            .scopes
            .push(format!("each_{}", name.trim_end_matches('_')));
        let header = Header {
            variable: &each.variable,
            scope,
            line,
        };
        let in_body = unit.resolve(&unit.effects().stmts(&each.body));
        let mut in_loop = unit.resolve(&unit.effects().store(&each.variable));
        in_loop.add(&in_body);

        let is_range = matches!(each.elements[0], ForElement::Range { .. });
        let values = self
            .values(each, &in_loop)
            .filter(|_| is_range || !unit.plan.last_rung);
        let local = match (each.variable.exprs().is_empty(), self.place(var)) {
            (true, Expr::Local(local))
                if !unit.plan.storage.is_shared(var) && !unit.plan.storage.is_lazy(var) =>
            {
                Some(local).filter(|_| !in_body.writes.contains(&var))
            }
            _ => None,
        };
        let is_list = each
            .elements
            .iter()
            .all(|element| matches!(element, ForElement::Once(_)));
        match (values, local) {
            (Some(values), _) if is_list || is_range => {
                // Tidying binds the variable itself, if nothing needs it after the loop.
                let local = self.local("value");
                let mut body = self.set(&header, Expr::Local(local), &Effects::default());
                body.extend(self.list(&each.body));
                vec![
                    Expr::repeat(
                        scope,
                        LoopKind::For {
                            local,
                            values,
                            fallback: None,
                        },
                        body,
                    )
                    .at(line),
                ]
            }
            (Some(values), Some(local)) => {
                let fallback = Some(self.stepwise(&header, &each.elements));
                let body = self.list(&each.body);
                vec![
                    Expr::repeat(
                        scope,
                        LoopKind::For {
                            local,
                            values,
                            fallback,
                        },
                        body,
                    )
                    .at(line),
                ]
            }
            _ => self
                .stepwise(&header, &each.elements)
                .around(scope, self.list(&each.body), line),
        }
    }

    pub(super) fn while_statement(
        &mut self,
        condition: &ir::Expr,
        body: &[ir::Stmt],
        line: u32,
    ) -> Vec<Stmt> {
        let scope = self.scopes.push("repeat".into());
        let test = Some(self.expr(condition)).filter(|condition| *condition != Expr::Bool(true));
        let head = test
            .map(|condition| leave_unless(condition, scope, line))
            .into_iter()
            .collect();
        Stepwise {
            head,
            ..Stepwise::default()
        }
        .around(scope, self.list(body), line)
    }

    /// An iterator over the variable's values, if nothing in the loop can change them.
    fn values(&mut self, each: &ir::For, in_loop: &Effects) -> Option<Expr> {
        let unit = self.unit;
        let can_end_early = !in_loop.jumps.is_empty() || in_loop.observable;
        let mut parts = Vec::new();
        for (at, element) in each.elements.iter().enumerate() {
            let settled = |expr: &ir::Expr| {
                let effects = unit.resolve(&unit.effects().expr(expr));
                effects.is_invariant_under(in_loop) && (at == 0 || !effects.may_fault)
            };
            match element {
                ForElement::Once(value) if at == 0 || settled(value) => match parts.last_mut() {
                    Some(Expr::Array(values)) => values.push(self.expr(value)),
                    _ => parts.push(Expr::Array(vec![self.expr(value)])),
                },
                ForElement::Step { from, step, limit }
                    if [from, step, limit]
                        .iter()
                        .all(|part| part.ty == Scalar::Integer)
                        && (at == 0 || settled(from))
                        && settled(limit) =>
                {
                    let step = step.literal_number().filter(|&step| step != 0.0)? as i64;
                    if step < 0 && !unit.resolve(&unit.effects().expr(from)).is_pure() {
                        return None; // A reversed range would evaluate the limit first.
                    }
                    let (from, limit) = (self.expr(from), self.expr(limit));
                    parts.push(self.range(from, step, limit, can_end_early));
                }
                ForElement::Range {
                    from,
                    step,
                    limit,
                    iterator,
                } => {
                    let effects = |expr| unit.resolve(&unit.effects().expr(expr));
                    let can_reverse = effects(from).commutes_with(&effects(limit));
                    parts.push(
                        match step
                            .literal_number()
                            .filter(|&step| step > 0.0 || (step < 0.0 && can_reverse))
                        {
                            Some(step) => {
                                let (from, limit) = (self.expr(from), self.expr(limit));
                                self.range(from, step as i64, limit, can_end_early)
                            }
                            None => Expr::runtime(
                                iterator.path,
                                [from, step, limit].map(|part| self.expr(part)).into(),
                            ),
                        },
                    );
                }
                _ => return None,
            }
        }
        let mut parts = parts.into_iter();
        let first = match parts.next()? {
            values @ Expr::Array(_) if parts.len() > 0 => values.method("into_iter", vec![]),
            first => first,
        };
        Some(parts.fold(first, |chain, part| chain.method("chain", vec![part])))
    }

    fn stepwise(&mut self, header: &Header, elements: &[ForElement]) -> Stepwise {
        let leave_unless = |condition| leave_unless(condition, header.scope, header.line);
        match elements {
            [ForElement::Step { from, step, limit }] => {
                let Stepping {
                    mut setup,
                    start,
                    goes_on,
                    advance,
                } = self.stepping(header, from, step, limit);
                setup.extend(start);
                Stepwise {
                    before: setup,
                    head: vec![leave_unless(goes_on)],
                    tail: advance,
                }
            }
            [ForElement::While { value, condition }] => {
                let mut head = scaffolding(self.set_to(header, value));
                head.push(leave_unless(self.expr(condition)));
                Stepwise {
                    head,
                    ..Stepwise::default()
                }
            }
            [
                ForElement::Once(first),
                ForElement::While { value, condition },
            ] => {
                let mut tail = scaffolding(self.set_to(header, value));
                tail.push(leave_unless(self.expr(condition)));
                Stepwise {
                    before: self.set_to(header, first),
                    head: Vec::new(),
                    tail,
                }
            }
            _ => self.phased(header, elements),
        }
    }

    /// Any list of elements: a counter says which one gives the next value.
    fn phased(&mut self, header: &Header, elements: &[ForElement]) -> Stepwise {
        let phase = self.local("phase");
        let enter = |number| Expr::Local(phase).assign(Expr::Int(number)).stmt();
        let move_on_unless = |condition: Expr, number| {
            condition
                .negated()
                .if_else(
                    vec![enter(number), Expr::Continue(header.scope).stmt()],
                    vec![],
                )
                .at(header.line)
        };
        let mut before = vec![Stmt::bind(phase, Expr::Int(1))];
        let mut arms = Vec::new();
        let mut number = 1;
        for element in elements {
            let first = number;
            let body = match element {
                ForElement::Range { .. } => unreachable!("a range is always an iterator"),
                ForElement::Once(value) => {
                    [self.set_to(header, value), vec![enter(number + 1)]].concat()
                }
                ForElement::While { value, condition } => [
                    self.set_to(header, value),
                    vec![move_on_unless(self.expr(condition), number + 1)],
                ]
                .concat(),
                ForElement::Step { from, step, limit } => {
                    let mut stepping = self.stepping(header, from, step, limit);
                    before.extend(stepping.setup);
                    number += 1;
                    stepping.start.push(enter(number));
                    let is_first = Expr::Local(phase).binary(BinOp::Eq, Expr::Int(first));
                    let choose = is_first
                        .if_else(stepping.start, stepping.advance)
                        .at(header.line);
                    vec![choose, move_on_unless(stepping.goes_on, number + 1)]
                }
            };
            arms.push(Arm::new(Pattern::Numbers(first, number), body));
            number += 1;
        }
        arms.push(Arm::new(
            Pattern::Any,
            vec![Expr::Break(header.scope).stmt()],
        ));
        let head = vec![Expr::Match(Box::new(Expr::Local(phase)), arms).at(header.line)];
        Stepwise {
            before,
            head,
            tail: Vec::new(),
        }
    }

    fn stepping(
        &mut self,
        header: &Header,
        from: &ir::Expr,
        step: &ir::Expr,
        limit: &ir::Expr,
    ) -> Stepping {
        let (unit, variable) = (self.unit, header.variable);
        let (mut setup, mut start, mut advance) =
            (Vec::new(), self.set_to(header, from), Vec::new());
        let mut increment = self.expr(step);
        let stored = unit.resolve(&unit.effects().store(variable));
        if !unit
            .resolve(&unit.effects().expr(step))
            .is_invariant_under(&stored)
        {
            let (local, zero) = (
                self.local("step"),
                convert(Expr::Int(0), Scalar::Integer, step.ty),
            );
            setup.push(Stmt::declare(local, zero));
            let evaluate = Expr::Local(local).assign(increment).at(header.line);
            start.push(evaluate.clone());
            advance.push(evaluate);
            increment = Expr::Local(local);
        }

        let direction = step.literal_number().filter(|&step| step != 0.0);
        let compared = variable
            .ty
            .max(limit.ty)
            .max(direction.map_or(step.ty, |_| variable.ty));
        let current = convert(self.expr(variable), variable.ty, compared);
        let limit = convert(self.expr(limit), limit.ty, compared);
        let goes_on = match direction {
            Some(step) => {
                let order = if step > 0.0 { Order::Le } else { Order::Ge };
                current.binary(
                    BinOp::Order {
                        order,
                        partial: compared == Scalar::Real,
                    },
                    limit,
                )
            }
            None => {
                let step = convert(increment.clone(), step.ty, compared);
                Expr::runtime("algol_rt::within", vec![current, step, limit])
            }
        };

        let added = variable.ty.max(step.ty);
        let current = convert(self.expr(variable), variable.ty, added);
        let sum = match convert(increment, step.ty, added) {
            Expr::Unary(UnOp::Neg, amount) => self.arithmetic(current, BinOp::Sub, *amount, added),
            amount => self.arithmetic(current, BinOp::Add, amount, added),
        };
        advance.extend(self.set(
            header,
            convert(sum, added, variable.ty),
            &unit.effects().expr(variable),
        ));
        Stepping {
            setup,
            start,
            goes_on,
            advance: scaffolding(advance),
        }
    }

    fn set_to(&mut self, header: &Header, value: &ir::Expr) -> Vec<Stmt> {
        self.assignment(std::slice::from_ref(header.variable), value, header.line)
    }

    fn set(&mut self, header: &Header, value: Expr, effects: &Effects) -> Vec<Stmt> {
        self.assign(
            std::slice::from_ref(header.variable),
            value,
            effects,
            header.line,
        )
    }
}

fn leave_unless(condition: Expr, scope: ScopeId, line: u32) -> Stmt {
    condition
        .negated()
        .if_else(vec![Expr::Break(scope).stmt()], vec![])
        .stmt()
        .on_line(line)
}

fn scaffolding(stmts: Vec<Stmt>) -> Vec<Stmt> {
    stmts
        .into_iter()
        .map(|stmt| Stmt {
            is_scaffolding: true,
            ..stmt
        })
        .collect()
}

impl Lowering<'_> {
    /// The integers from `from` by `step` as far as `limit`.
    ///
    /// `..n + 1` is several times faster than `..=n`, but overflows at once if `n` is the largest
    /// integer. So does the ALGOL loop in the end, unless it is left early, as any input or output
    /// may cause.
    fn range(&self, from: Expr, step: i64, limit: Expr, can_end_early: bool) -> Expr {
        let (low, high) = if step > 0 {
            (from, limit)
        } else {
            (limit, from)
        };
        let ascending = match high {
            Expr::Binary(BinOp::Sub, high, amount) if *amount == Expr::Int(1) => {
                low.range(*high, false)
            }
            high if high.is_literal()
                || matches!(high, Expr::Path(_))
                || can_end_early
                || step < 0 =>
            {
                low.range(high, true)
            }
            high => low.range(self.successor(high), false),
        };
        let ordered = if step > 0 {
            ascending
        } else {
            ascending.method("rev", vec![])
        };
        if step.abs() == 1 {
            ordered
        } else {
            ordered.method("step_by", vec![Expr::Int(step.abs())])
        }
    }

    fn successor(&self, value: Expr) -> Expr {
        match value {
            Expr::Binary(op @ (BinOp::Add | BinOp::Sub), base, amount)
                if matches!(*amount, Expr::Int(1..1000)) =>
            {
                let Expr::Int(amount) = *amount else {
                    unreachable!("it was just matched")
                };
                base.binary(
                    op,
                    Expr::Int(if op == BinOp::Add {
                        amount + 1
                    } else {
                        amount - 1
                    }),
                )
            }
            value => self.arithmetic(value, BinOp::Add, Expr::Int(1), Scalar::Integer),
        }
    }
}
