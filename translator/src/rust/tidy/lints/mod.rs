//! Allows, on one function, the lints that its ALGOL source earns and that no rewrite should hide.

mod expressions;
mod functions;
mod statements;

use proc_macro2::TokenStream;

use super::liveness::{self, Updates};
use crate::ir::Id;
use crate::rust::tree::*;

/// A lint, and whether a node earns it.
type Test<T> = (&'static str, fn(&T) -> bool);

pub(super) fn allow_earned(function: &mut Function) {
    let mut earned = std::mem::take(&mut function.allowed);
    earned.extend(has_unused_assignment(function).then_some("unused_assignments"));
    function
        .body
        .walk(&mut |expr| earned.extend(failed(expressions::LINTS, expr)));
    function
        .body
        .walk_blocks(&mut |block| earned.extend(failed(statements::LINTS, block)));
    earned.extend(failed(functions::LINTS, function));
    earned.extend(
        function
            .params
            .iter()
            .filter_map(|(_, ty)| earned_by_type(ty)),
    );
    earned.sort_by_key(|lint| (lint.contains("::"), *lint));
    earned.dedup();
    function.allowed = earned;
}

/// The lints that the value of a constant earns.
pub fn earned_by(value: &Expr) -> Vec<&'static str> {
    let mut earned = Vec::new();
    value.walk(&mut |expr| earned.extend(failed(expressions::LINTS, expr)));
    earned
}

/// The lint that a closure type with many parts earns.
pub fn earned_by_type(ty: &TokenStream) -> Option<&'static str> {
    const MOST_PARTS: usize = 11;
    let text = ty.to_string();
    let words = text
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| word.len() > 1);
    let parts: usize = words.map(|word| if word == "dyn" { 4 } else { 1 }).sum();
    (text.contains("dyn") && !text.starts_with("impl") && parts > MOST_PARTS)
        .then_some("clippy::type_complexity")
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
                StmtKind::Expr(Expr::Assign { place, .. }) => match place.whole_local() {
                    Some(local) => local,
                    None => continue,
                },
                _ => continue,
            };
            found |= read.contains(&assigned) && !stmt.live.after.contains(assigned.index());
        }
    });
    found
}
