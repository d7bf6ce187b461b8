//! Allows, on one function, the lints that its ALGOL source earns and that no rewrite should hide.

use std::f64::consts;

use super::idioms::{bound_of, exchange, forwarded_callee};
use super::liveness::{self, Updates};
use crate::ir::Id;
use crate::rust::tree::*;

type Test<T> = (&'static str, fn(&T) -> bool);

const EXPRESSION_LINTS: &[Test<Expr>] = &[
    ("clippy::absurd_extreme_comparisons", compares_with_extreme),
    ("clippy::approx_constant", approximates_constant),
    ("clippy::empty_loop", is_empty_loop),
    ("clippy::eq_op", has_equal_operands),
    ("clippy::erasing_op", erases),
    ("clippy::identity_op", has_identity_operand),
    ("clippy::if_same_then_else", has_equal_branches),
    ("clippy::ifs_same_cond", repeats_condition),
    ("clippy::int_plus_one", compares_off_by_one),
    ("clippy::manual_range_contains", tests_outside_float_range),
    ("clippy::needless_ifs", is_empty_if),
    (
        "clippy::neg_cmp_op_on_partial_ord",
        Expr::is_negated_partial_order,
    ),
    ("clippy::neg_multiply", multiplies_by_minus_one),
    ("clippy::never_loop", never_loops),
    ("clippy::redundant_closure", |expr| {
        forwarded_callee(expr).is_some()
    }),
    ("clippy::reversed_empty_ranges", is_reversed_range),
    ("clippy::while_immutable_condition", has_fixed_condition),
    ("clippy::zero_divided_by_zero", divides_zero_by_zero),
];

const BLOCK_LINTS: &[Test<Block>] = &[
    ("unreachable_code", has_unreachable_code),
    ("clippy::manual_swap", |block| {
        block.0.windows(3).any(swaps_by_hand)
    }),
];

const FUNCTION_LINTS: &[Test<Function>] = &[
    ("unconditional_recursion", |function| {
        always_calls(&function.body, &function.name) == Some(true)
    }),
    ("clippy::disallowed_names", has_placeholder_name),
    (
        "clippy::only_used_in_recursion",
        has_parameter_only_for_recursion,
    ),
    ("clippy::too_many_arguments", |f| {
        f.params.len() + usize::from(f.receiver.is_some()) > 7
    }),
    ("clippy::wrong_self_convention", breaks_self_convention),
];

pub(super) fn allow_earned(function: &mut Function) {
    let mut earned = std::mem::take(&mut function.allowed);
    earned.extend(has_unused_assignment(function).then_some("unused_assignments"));
    function
        .body
        .walk(&mut |expr| earned.extend(failed(EXPRESSION_LINTS, expr)));
    function
        .body
        .walk_blocks(&mut |block| earned.extend(failed(BLOCK_LINTS, block)));
    earned.extend(failed(FUNCTION_LINTS, function));
    earned.sort_by_key(|lint| (lint.contains("::"), *lint));
    earned.dedup();
    function.allowed = earned;
}

/// The lints that the value of a constant earns.
pub fn earned_by(value: &Expr) -> Vec<&'static str> {
    let mut earned = Vec::new();
    value.walk(&mut |expr| earned.extend(failed(EXPRESSION_LINTS, expr)));
    earned
}

fn failed<T>(tests: &[Test<T>], node: &T) -> impl Iterator<Item = &'static str> {
    tests
        .iter()
        .filter(|(_, test)| test(node))
        .map(|(lint, _)| *lint)
}

fn has_unused_assignment(function: &mut Function) -> bool {
    let on_entry = liveness::annotate(function, Updates::ReadIfUsed);
    let read = super::naming::read_locals(&function.body);
    let mut found = function
        .params
        .iter()
        .any(|(param, _)| read.contains(param) && !on_entry.contains(param.index()));
    function.body.walk_blocks(&mut |block| {
        for stmt in &block.0 {
            let assigned = match &stmt.kind {
                StmtKind::Let {
                    local,
                    value: Some(_),
                    ..
                } => *local,
                StmtKind::Expr(Expr::Assign { place, .. }) => match **place {
                    Expr::Local(local) => local,
                    _ => continue,
                },
                _ => continue,
            };
            found |= read.contains(&assigned) && !stmt.live.after.contains(assigned.index());
        }
    });
    found
}

/// The value of an integer expression made of literals.
fn integer(expr: &Expr) -> Option<i64> {
    match expr {
        Expr::Int(value) => Some(*value),
        Expr::Unary(UnOp::Neg, operand) => Some(-integer(operand)?),
        Expr::Binary(op, left, right) => match op {
            BinOp::Add => integer(left)?.checked_add(integer(right)?),
            BinOp::Sub => integer(left)?.checked_sub(integer(right)?),
            BinOp::Mul => integer(left)?.checked_mul(integer(right)?),
            BinOp::Div => integer(left)?.checked_div(integer(right)?),
            _ => None,
        },
        _ => None,
    }
}

fn compares_with_extreme(expr: &Expr) -> bool {
    let Expr::Binary(
        BinOp::Order {
            order,
            partial: false,
        },
        left,
        right,
    ) = expr
    else {
        return false;
    };
    let is_max =
        |bound: &Expr| *bound == Expr::path("i32::MAX") || integer(bound) == Some(i32::MAX.into());
    is_max(if matches!(order, Order::Le | Order::Gt) {
        right
    } else {
        left
    })
}

fn approximates_constant(expr: &Expr) -> bool {
    use consts::*;
    const KNOWN: [(f64, usize); 19] = [
        (E, 4),
        (FRAC_1_PI, 4),
        (FRAC_1_SQRT_2, 5),
        (FRAC_2_PI, 5),
        (FRAC_2_SQRT_PI, 5),
        (FRAC_PI_2, 5),
        (FRAC_PI_3, 5),
        (FRAC_PI_4, 5),
        (FRAC_PI_6, 5),
        (FRAC_PI_8, 5),
        (LN_2, 5),
        (LN_10, 5),
        (LOG2_10, 5),
        (LOG2_E, 5),
        (LOG10_2, 5),
        (LOG10_E, 5),
        (PI, 3),
        (SQRT_2, 5),
        (TAU, 3),
    ];
    let Expr::Float { value, .. } = expr else {
        return false;
    };
    let text = value.to_string();
    KNOWN.iter().any(|(constant, shortest)| {
        text.len() > *shortest
            && (constant.to_string().starts_with(&text)
                || format!("{constant:.*}", text.len() - 2) == text)
    })
}

fn is_empty_loop(expr: &Expr) -> bool {
    matches!(expr, Expr::Loop(repeat) if repeat.kind == LoopKind::Forever && !repeat.body.has_code())
}

fn is_empty_if(expr: &Expr) -> bool {
    matches!(expr, Expr::If(choice) if choice.then.0.is_empty() && choice.otherwise.0.is_empty())
}

fn has_equal_operands(expr: &Expr) -> bool {
    let Expr::Binary(op, left, right) = expr else {
        return false;
    };
    let same_number = integer(left).is_some() && integer(left) == integer(right);
    !matches!(op, BinOp::Add | BinOp::Mul) && (left == right || same_number) && !left.has_call()
}

fn erases(expr: &Expr) -> bool {
    let Expr::Binary(op @ (BinOp::Mul | BinOp::Div), left, right) = expr else {
        return false;
    };
    integer(left) == Some(0) || (*op == BinOp::Mul && integer(right) == Some(0))
}

fn has_identity_operand(expr: &Expr) -> bool {
    let Expr::Binary(op, left, right) = expr else {
        return false;
    };
    matches!(
        (op, integer(left), integer(right)),
        (BinOp::Add, Some(0), _)
            | (BinOp::Add | BinOp::Sub, _, Some(0))
            | (BinOp::Mul, Some(1), _)
            | (BinOp::Mul | BinOp::Div, _, Some(1))
    )
}

fn multiplies_by_minus_one(expr: &Expr) -> bool {
    let Expr::Binary(BinOp::Mul, left, right) = expr else {
        return false;
    };
    [left, right].into_iter().any(|factor| {
        matches!(&**factor, Expr::Unary(UnOp::Neg, one) if matches!(**one, Expr::Int(1) | Expr::Float { value: 1.0, .. }))
    })
}

fn divides_zero_by_zero(expr: &Expr) -> bool {
    let Expr::Binary(BinOp::Div, left, right) = expr else {
        return false;
    };
    [left, right]
        .into_iter()
        .all(|operand| matches!(**operand, Expr::Float { value: 0.0, .. }))
}

fn else_if(choice: &If) -> Option<&If> {
    match choice.otherwise.sole_expr()? {
        Expr::If(next) => Some(next),
        _ => None,
    }
}

fn has_equal_branches(expr: &Expr) -> bool {
    let Expr::If(choice) = expr else { return false };
    let next = else_if(choice).map_or(&choice.otherwise, |next| &next.then);
    next.has_code() && choice.then.code().eq(next.code())
}

fn repeats_condition(expr: &Expr) -> bool {
    let Expr::If(choice) = expr else { return false };
    std::iter::successors(else_if(choice), |next| else_if(next))
        .any(|next| next.condition == choice.condition)
}

fn compares_off_by_one(expr: &Expr) -> bool {
    let Expr::Binary(
        BinOp::Order {
            order: order @ (Order::Le | Order::Ge),
            ..
        },
        left,
        right,
    ) = expr
    else {
        return false;
    };
    let (lesser, greater) = if *order == Order::Le {
        (left, right)
    } else {
        (right, left)
    };
    let offset = |side: &Expr| match side {
        Expr::Binary(BinOp::Add, first, second) => integer(second).or(integer(first)),
        Expr::Binary(BinOp::Sub, _, amount) => integer(amount).map(|amount| -amount),
        _ => None,
    };
    offset(lesser) == Some(1) || offset(greater) == Some(-1)
}

/// `x < 0.0 || x > 1.0`, which `contains` would change for a NaN.
fn tests_outside_float_range(expr: &Expr) -> bool {
    let Expr::Binary(BinOp::Or, left, right) = expr else {
        return false;
    };
    let left = match &**left {
        Expr::Binary(BinOp::Or, _, last) => last,
        _ => left,
    };
    bound_of(left)
        .zip(bound_of(right))
        .is_some_and(|((subject, ..), (same, ..))| subject == same)
}

fn is_reversed_range(expr: &Expr) -> bool {
    let Expr::Range {
        from,
        to,
        inclusive,
    } = expr
    else {
        return false;
    };
    integer(from)
        .zip(integer(to))
        .is_some_and(|(from, to)| from > to || (from == to && !inclusive))
}

fn never_loops(expr: &Expr) -> bool {
    matches!(expr, Expr::Loop(repeat) if repeat.body.diverges() && !repeat.body.contains(&Expr::Continue(repeat.scope)))
}

fn has_fixed_condition(expr: &Expr) -> bool {
    let Expr::Loop(repeat) = expr else {
        return false;
    };
    let LoopKind::While(condition) = &repeat.kind else {
        return false;
    };
    let changes_it = |part: &Expr| match part {
        Expr::Assign { place, .. } | Expr::Unary(UnOp::RefMut, place) => {
            place.any(&|root| matches!(root, Expr::Local(local) if condition.mentions(*local)))
        }
        _ => false,
    };
    !condition.has_call() && !repeat.body.any(&changes_it)
}

fn has_unreachable_code(block: &Block) -> bool {
    block
        .code()
        .skip_while(|stmt| !stmt.diverges())
        .nth(1)
        .is_some()
}

fn swaps_by_hand(stmts: &[Stmt]) -> bool {
    let mut stmts = match stmts {
        [
            Stmt {
                kind:
                    StmtKind::Let {
                        value:
                            Some(
                                Expr::Index(..)
                                | Expr::Local(_)
                                | Expr::Field(..)
                                | Expr::Unary(..),
                            ),
                        ..
                    },
                ..
            },
            ..,
        ]
        | [
            Stmt {
                kind: StmtKind::Expr(Expr::Assign { .. }),
                ..
            },
            ..,
        ] => stmts.to_vec(),
        _ => return false,
    };
    if let StmtKind::Let {
        local,
        value: Some(value),
        ..
    } = &stmts[0].kind
    {
        stmts[0] = Expr::Local(*local).assign(value.clone()).stmt();
    }
    exchange(&stmts).is_some_and(|(_, first, second)| match (first, second) {
        (Expr::Index(array, _), Expr::Index(other, _)) => array != other,
        _ => true,
    })
}

/// The arguments, if `expr` calls the function `name`.
fn own_call<'a>(expr: &'a Expr, name: &str) -> Option<&'a [Expr]> {
    match expr {
        Expr::Call(callee, args) if matches!(&**callee, Expr::Path(path) if path == name) => {
            Some(args)
        }
        Expr::Method(method, operands) if method == name => Some(&operands[1..]),
        _ => None,
    }
}

/// Whether every way through `block` calls `name` first, or `None` if control just passes through.
fn always_calls(block: &Block, name: &str) -> Option<bool> {
    fn in_expr(expr: &Expr, name: &str) -> Option<bool> {
        let operands = match expr {
            Expr::Closure(..) => return None,
            Expr::Binary(BinOp::And | BinOp::Or, left, _) => vec![&**left],
            _ => expr.operands(),
        };
        operands
            .into_iter()
            .find_map(|operand| in_expr(operand, name))
            .or_else(|| {
                let arms: Vec<_> = expr
                    .blocks()
                    .into_iter()
                    .map(|arm| always_calls(arm, name))
                    .collect();
                let may_skip =
                    matches!(expr, Expr::Loop(repeat) if repeat.kind != LoopKind::Forever);
                if own_call(expr, name).is_some()
                    || (!may_skip && !arms.is_empty() && arms.iter().all(|arm| *arm == Some(true)))
                {
                    return Some(true);
                }
                (expr.diverges()
                    || arms.contains(&Some(false))
                    || matches!(expr, Expr::Unary(UnOp::Try, _)))
                .then_some(false)
            })
    }
    block
        .0
        .iter()
        .filter_map(Stmt::expr)
        .find_map(|expr| in_expr(expr, name))
}

fn has_parameter_only_for_recursion(function: &Function) -> bool {
    function.params.iter().enumerate().any(|(at, (param, _))| {
        let (mut uses, mut passed_on) = (0, 0);
        function.body.walk(&mut |expr| {
            uses += usize::from(*expr == Expr::Local(*param));
            let arg = own_call(expr, &function.name).and_then(|args| args.get(at));
            if let Some(arg) = arg.filter(|arg| !arg.has_call()) {
                arg.walk(&mut |part| passed_on += usize::from(*part == Expr::Local(*param)));
            }
        });
        uses > 0 && uses == passed_on
    })
}

fn has_placeholder_name(function: &Function) -> bool {
    function
        .locals
        .iter()
        .any(|(_, local)| ["foo", "baz", "quux"].contains(&&*local.name))
}

fn breaks_self_convention(function: &Function) -> bool {
    let starts = |prefix| function.name.starts_with(prefix);
    function.receiver.is_some_and(|(_, mutable)| {
        function.name == "new" || starts("from_") || starts("into_") || (mutable && starts("to_"))
    })
}
