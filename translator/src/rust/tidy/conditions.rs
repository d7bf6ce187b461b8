//! The idioms for conditions and choices. Each gives the better form of an expression, if it has
//! one.

use super::idioms::is_inert;
use crate::rust::tree::*;

/// `match n { 1 => a, _ => b }` is an `if`, and so is any other match with one real pattern.
pub(super) fn single_case(expr: &mut Expr) -> Option<Expr> {
    let Expr::Match(subject, arms) = expr else {
        return None;
    };
    match &mut arms[..] {
        [
            Arm {
                pattern: Pattern::Numbers(low, high),
                body: then,
                ..
            },
            Arm {
                pattern: Pattern::Any,
                body: otherwise,
                ..
            },
        ] if low == high => {
            let condition = subject.take().binary(BinOp::Eq, Expr::Int(*low));
            Some(condition.if_else(
                std::mem::take(&mut then.0),
                std::mem::take(&mut otherwise.0),
            ))
        }
        [
            Arm {
                pattern: Pattern::Variant(path, None),
                body: then,
                ..
            },
            Arm {
                pattern: Pattern::Any,
                body: otherwise,
                ..
            },
        ] => {
            let condition = subject.take().binary(BinOp::Eq, Expr::path(&*path));
            Some(condition.if_else(
                std::mem::take(&mut then.0),
                std::mem::take(&mut otherwise.0),
            ))
        }
        _ => None,
    }
}

/// Another rewrite may have left something under `!` that has a simpler opposite.
pub(super) fn simplify_not(expr: &mut Expr) -> Option<Expr> {
    let Expr::Unary(UnOp::Not, operand) = expr else {
        return None;
    };
    Some(operand.take().negated())
}

/// `if call().is_err() {}` is `_ = call()`: the jump goes where the call would return.
pub(super) fn ignore_jump(expr: &mut Expr) -> Option<Expr> {
    let Expr::If(choice) = expr else { return None };
    let is_empty = choice.then.0.is_empty() && choice.otherwise.0.is_empty();
    match &mut choice.condition {
        Expr::Method(name, result) if is_empty && (name == "is_err" || name == "is_ok") => {
            Some(Expr::path("_").assign(result[0].take()))
        }
        _ => None,
    }
}

/// `if c { true } else { false }` is `c`, also when both branches assign to one place.
pub(super) fn plain_condition(expr: &mut Expr) -> Option<Expr> {
    let Expr::If(choice) = expr else { return None };
    let truth = |then: &Expr, otherwise: &Expr, condition: &Expr| match (then, otherwise) {
        (Expr::Bool(true), Expr::Bool(false)) => Some(condition.clone()),
        (Expr::Bool(false), Expr::Bool(true)) => Some(condition.clone().negated()),
        _ => None,
    };
    match (choice.then.sole_expr()?, choice.otherwise.sole_expr()?) {
        (
            Expr::Assign {
                place,
                op: None,
                value: then,
            },
            Expr::Assign {
                place: same,
                op: None,
                value: otherwise,
            },
        ) if place == same && !place.has_call() => Some(place.clone().assign(truth(
            then,
            otherwise,
            &choice.condition,
        )?)),
        // ALGOL 60 has no other way to write `&&` and `||`.
        (then, Expr::Bool(false)) if !then.is_literal() && is_expression(&choice.then) => {
            Some(choice.condition.clone().binary(BinOp::And, then.clone()))
        }
        (Expr::Bool(true), otherwise)
            if !otherwise.is_literal() && is_expression(&choice.otherwise) =>
        {
            Some(
                choice
                    .condition
                    .clone()
                    .binary(BinOp::Or, otherwise.clone()),
            )
        }
        (then, otherwise) => truth(then, otherwise, &choice.condition),
    }
}

/// Whether `arm` is a branch of a conditional expression, and so has no line of its own.
fn is_expression(arm: &Block) -> bool {
    arm.0.iter().all(|stmt| stmt.line == 0)
}

/// `if c {} else { b }` is `if !c { b }`.
pub(super) fn drop_empty_branch(expr: &mut Expr) -> Option<Expr> {
    let Expr::If(choice) = expr else { return None };
    let is_blank = |block: &Block| block.0.iter().all(|stmt| stmt.kind == StmtKind::Blank);
    if is_blank(&choice.otherwise) {
        choice.otherwise.0.clear();
    } else if is_blank(&choice.then) {
        let otherwise = std::mem::take(&mut choice.otherwise.0);
        return Some(
            choice
                .condition
                .take()
                .negated()
                .if_else(otherwise, Vec::new()),
        );
    }
    None
}

/// The inner `if` of `if a { if b { .. } }`.
pub(super) fn nested_if(outer: &If) -> Option<&If> {
    match outer.then.sole_expr()? {
        Expr::If(inner) if outer.otherwise.0.is_empty() && inner.otherwise.0.is_empty() => {
            Some(inner)
        }
        _ => None,
    }
}

/// Joins two such conditions, unless they can fault on different lines.
pub(super) fn collapse_if(stmt: &mut Stmt) {
    let StmtKind::Expr(Expr::If(outer)) = &mut stmt.kind else {
        return;
    };
    let Some(inner) = nested_if(outer).cloned() else {
        return;
    };
    let inner_line = outer.then.code().map(|inner| inner.line).sum();
    if can_fault_here(&inner.condition) && inner_line != stmt.line {
        if can_fault_here(&outer.condition) {
            return;
        }
        stmt.line = inner_line;
    }
    outer.condition = outer.condition.take().binary(BinOp::And, inner.condition);
    outer.then = inner.then;
}

/// Whether a fault other than an overflow can have its place in `expr`, not in a function of ours.
fn can_fault_here(expr: &Expr) -> bool {
    expr.any(&|part| match part {
        Expr::Method(name, operands) => !matches!(
            (name.as_str(), operands.len()),
            ("get" | "is_ok" | "is_err" | "is_null", 1) | ("contains", _)
        ),
        _ => matches!(
            part,
            Expr::Index(..) | Expr::Runtime { .. } | Expr::Binary(BinOp::Div | BinOp::Rem, ..)
        ),
    })
}

/// `b == true` is `b`, and `!a == b` is `a != b`.
pub(super) fn compare_truth(expr: &mut Expr) -> Option<Expr> {
    let Expr::Binary(op @ (BinOp::Eq | BinOp::Ne), left, right) = expr else {
        return None;
    };
    match (&mut **left, &mut **right) {
        (Expr::Bool(truth), other) | (other, Expr::Bool(truth)) => {
            Some(if *truth == (*op == BinOp::Eq) {
                other.take()
            } else {
                other.take().negated()
            })
        }
        (Expr::Unary(UnOp::Not, operand), other) | (other, Expr::Unary(UnOp::Not, operand))
            if is_inert(operand) && is_inert(other) =>
        {
            Some(operand.take().binary(*op, other.take()).negated())
        }
        _ => None,
    }
}

/// `x >= 0 && x <= 9` is `(0..=9).contains(&x)`.
pub(super) fn in_range(expr: &mut Expr) -> Option<Expr> {
    let Expr::Binary(op @ (BinOp::And | BinOp::Or), left, right) = expr else {
        return None;
    };
    let range = |left: &Expr, right: &Expr| match op {
        BinOp::And => range_test(left, right),
        _ => Some(range_test(&left.clone().negated(), &right.clone().negated())?.negated()),
    };
    match &**left {
        Expr::Binary(inner, first, last) if inner == op => {
            Some(first.clone().binary(*op, range(last, right)?))
        }
        _ => range(left, right),
    }
}

fn range_test(first: &Expr, second: &Expr) -> Option<Expr> {
    let ((subject, order, bound), (same, other_order, other_bound)) =
        (bound_of(first)?, bound_of(second)?);
    let (low, high, upper) = match (order, other_order) {
        (Order::Ge, Order::Le | Order::Lt) => (bound, other_bound, other_order),
        (Order::Le | Order::Lt, Order::Ge) => (other_bound, bound, order),
        _ => return None,
    };
    let range = low.clone().range(high.clone(), upper == Order::Le);
    (subject == same).then(|| range.method("contains", vec![subject.clone().borrow(false)]))
}

/// The parts of `local < constant`, however it is turned.
pub(super) fn bound_of(test: &Expr) -> Option<(&Expr, Order, &Expr)> {
    let Expr::Binary(BinOp::Order { order, .. }, left, right) = test else {
        return None;
    };
    let turned = match order {
        Order::Lt => Order::Gt,
        Order::Le => Order::Ge,
        Order::Ge => Order::Le,
        Order::Gt => Order::Lt,
    };
    match (&**left, &**right) {
        (Expr::Local(_), bound) if bound.is_constant() => Some((left, *order, right)),
        (bound, Expr::Local(_)) if bound.is_constant() => Some((right, turned, left)),
        _ => None,
    }
}
