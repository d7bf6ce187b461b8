//! `for` statements: a Rust `for` where the values are known on entry, else a stepwise loop.

use super::Lowering;
use super::stepwise::Header;
use crate::analysis::Effects;
use crate::ir::{self, ForElement, Scalar};
use crate::rust::tree::*;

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
        let named = each
            .variable
            .exprs()
            .first()
            .and_then(|holder| holder.root())
            .filter(|_| Some(var) == unit.program.memory);
        let name = crate::rust::names::variable(unit.program, named.unwrap_or(var));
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

        let is_range = matches!(
            each.elements[0],
            ForElement::Range { .. } | ForElement::Each(_)
        );
        let values = self
            .values(each, &in_loop)
            .filter(|_| is_range || !unit.plan.last_rung);
        let local = match each.variable.exprs().is_empty().then(|| self.place(var)) {
            Some(Expr::Local(local))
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
                    if [from, step, limit].iter().all(|part| part.ty.is_integer())
                        && (at == 0 || settled(from))
                        && settled(limit) =>
                {
                    let step = step.literal_number().filter(|&step| step != 0.0)? as i64;
                    if step < 0 && !unit.resolve(&unit.effects().expr(from)).is_pure() {
                        return None; // A reversed range would evaluate the limit first.
                    }
                    let is_long = from.ty == Scalar::Long;
                    let (mut from, limit) = (self.expr(from), self.expr(limit));
                    if let Expr::Int(first) = from
                        && is_long
                        && limit.is_literal()
                        && may_outgrow_i32(each)
                    {
                        from = Expr::Long(first);
                    }
                    parts.push(self.range(from, step, limit, each.variable.ty, can_end_early));
                }
                ForElement::Each(values) => parts.push(self.expr(values)),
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
                                self.range(
                                    from,
                                    step as i64,
                                    limit,
                                    each.variable.ty,
                                    can_end_early,
                                )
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

    /// The integers from `from` by `step` as far as `limit`.
    ///
    /// `..n + 1` is several times faster than `..=n`, but overflows at once if `n` is the largest
    /// integer. So does the ALGOL loop in the end, unless it is left early, as any input or output
    /// may cause.
    fn range(&self, from: Expr, step: i64, limit: Expr, ty: Scalar, can_end_early: bool) -> Expr {
        let (low, high) = if step > 0 {
            (from, limit)
        } else {
            (limit, from)
        };
        let ascending = match high {
            Expr::Binary(BinOp::Sub, high, amount) if *amount == Expr::Int(1) => {
                low.range(*high, false)
            }
            Expr::Int(last @ 0..0x7FFF_FFFF) if low == Expr::Int(0) && step > 0 => {
                low.range(Expr::Int(last + 1), false)
            }
            high if high.is_literal()
                || matches!(high, Expr::Path(_))
                || can_end_early
                || step < 0 =>
            {
                low.range(high, true)
            }
            high => low.range(self.successor(high, ty), false),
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

    fn successor(&self, value: Expr, ty: Scalar) -> Expr {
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
            value => self.arithmetic(value, BinOp::Add, Expr::Int(1), ty),
        }
    }
}

/// Whether the body multiplies the variable by what may have no type of its own either, which
/// would leave Rust free to take them all as `i32`.
fn may_outgrow_i32(each: &ir::For) -> bool {
    fn is_untyped(expr: &ir::Expr) -> bool {
        match expr.kind {
            ir::ExprKind::Unary(..) | ir::ExprKind::Binary(..) => {
                expr.exprs().into_iter().all(is_untyped)
            }
            // Another variable may be that of a loop like this one.
            ir::ExprKind::Variable(_) | ir::ExprKind::Integer(_) => expr.ty == Scalar::Long,
            _ => false,
        }
    }
    let mut found = false;
    for stmt in &each.body {
        stmt.walk_exprs(&mut |expr| {
            let is_product = matches!(expr.kind, ir::ExprKind::Binary(ir::BinaryOp::Multiply, ..));
            let mut has_variable = false;
            if is_product && is_untyped(expr) {
                expr.walk(&mut |part| has_variable |= *part == each.variable);
            }
            found |= has_variable;
        });
    }
    found
}
