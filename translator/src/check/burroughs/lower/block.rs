//! Blocks and their declarations.

use std::collections::BTreeSet;

use super::call::width;
use super::convert::integer;
use super::{Lowering, apply, list, routine};
use crate::check::burroughs::tree::Behaviour::{MayFault, Pure};
use crate::check::burroughs::tree::*;
use crate::ir::{self, Routine};

const RANGE: Routine = routine("..=", Pure);

/// By [`width`].
macro_rules! constructors {
    ($($ty:literal)*) => {
        [$(constructors!($ty: "new" "doubles" "ebcdic" "ascii" "bcl" "hex")),*]
    };
    ($ty:literal: $($name:literal)*) => {
        [$(routine(concat!("algol_rt::burroughs::", $ty, "::", $name), MayFault)),*]
    };
}
static CONSTRUCTORS: [[Routine; 6]; 2] = constructors!("Row" "Table");

impl Lowering<'_> {
    pub(super) fn block(&mut self, block: &Block) -> ir::Block {
        self.decls.push(Vec::new());
        let (mut decls, mut body) = (Vec::new(), Vec::new());
        // The variables that have no value until the block's statements start.
        let mut unready = BTreeSet::new();
        let mut previous = None;
        for decl in &block.decls {
            let var = match decl {
                Decl::Variable(var) => *var,
                Decl::Procedure(id) => {
                    self.program.procedures[*id].parent = Some(self.current());
                    if self.layout.live.contains(id) {
                        decls.push(ir::Decl::Procedure(*id));
                    } else {
                        let comments = self.unit.procedures[*id].doc.iter().cloned();
                        decls.extend(comments.map(ir::Decl::Comment));
                    }
                    continue;
                }
                Decl::Comment(text) => {
                    decls.push(ir::Decl::Comment(text.clone()));
                    continue;
                }
            };
            let (variable, is_in_memory) = (
                &self.unit.variables[var],
                self.layout.in_memory.contains(&var),
            );
            // Statements can have moved to a procedure of their own since they were read.
            self.program.variables[var].owner = self.owner;
            let neighbour = std::mem::replace(
                &mut previous,
                (is_in_memory && variable.array().is_none()).then_some(var),
            );
            let span = variable.span;
            match (
                variable.array().filter(|_| !is_in_memory),
                self.first_value(var, neighbour),
            ) {
                (Some(array), _) => self.plain_array(var, array, &mut decls),
                (None, Some(value)) if is_ready(&value, &unready) => decls.push(ir::Decl::Value {
                    variable: var,
                    value,
                    span,
                }),
                (None, value) => {
                    decls.push(ir::Decl::Variable(var));
                    unready.extend((!self.program.constants.contains_key(&var)).then_some(var));
                    if let Some(value) = value {
                        self.store(vec![self.handle(var)], value, span, &mut body);
                    }
                }
            }
        }
        self.statements(&block.body, &mut body);
        decls.extend(self.decls.pop().expect("it was just opened"));
        ir::Block { decls, body }
    }

    /// What a scalar or a handle starts as, unless that is zero.
    fn first_value(&mut self, var: VarId, neighbour: Option<VarId>) -> Option<ir::Expr> {
        let (variable, rep) = (&self.unit.variables[var], self.layout.reps[var]);
        let is_in_memory = self.layout.in_memory.contains(&var);
        match (&variable.start, variable.array()) {
            (Start::Constant(value), _) => {
                let value = self.to(value, rep);
                self.program.constants.insert(var, value);
                None
            }
            (Start::Value(row), Some(_)) => Some(self.viewed(row, var)),
            (Start::Zero, Some(array)) if is_in_memory && !array.upper.is_empty() => {
                let mut ranges = self
                    .bounds(array)
                    .into_iter()
                    .map(|(lower, upper)| apply(&RANGE, [lower, upper], Rep::Unit));
                let (constructors, bounds, ty) = match array.upper.len() {
                    1 => (&CONSTRUCTORS[0], ranges.next()?, &ROW),
                    _ => (&CONSTRUCTORS[1], list(ranges), &TABLE),
                };
                Some(apply(
                    &constructors[width(variable)],
                    [bounds],
                    Rep::Runtime(ty),
                ))
            }
            (_, Some(_)) => None,
            (start, None) => {
                let value = match start {
                    Start::Value(value) => Some(self.stored(value, variable.ty, rep)),
                    _ => None,
                };
                if is_in_memory {
                    Some(self.fresh_address(value, neighbour))
                } else {
                    value
                }
            }
        }
    }

    /// Arrays that were declared together share their bounds.
    fn plain_array(&mut self, var: VarId, array: &ArrayShape, decls: &mut Vec<ir::Decl>) {
        let spans = |it: &ArrayShape| it.upper.iter().map(|bound| bound.span).collect::<Vec<_>>();
        if let Some(ir::Decl::Arrays { arrays, .. }) = decls.last_mut()
            && self.unit.variables[arrays[0]]
                .array()
                .is_some_and(|first| first == array && spans(first) == spans(array))
        {
            return arrays.push(var);
        }
        let (bounds, span) = (self.bounds(array), self.unit.variables[var].span);
        decls.push(ir::Decl::Arrays {
            arrays: vec![var],
            bounds,
            range: None,
            span,
        });
    }

    fn bounds(&mut self, array: &ArrayShape) -> Vec<(ir::Expr, ir::Expr)> {
        let mut bound = |bound: &Expr| match (bound.constant(), self.layout.natural(bound)) {
            (Some(value), Rep::Float | Rep::Word) => integer(value),
            _ => self.to(bound, Rep::Integer),
        };
        let pairs = array.lower.iter().flatten().zip(&array.upper);
        pairs
            .map(|(lower, upper)| (bound(lower), bound(upper)))
            .collect()
    }
}

/// Whether `value` can be evaluated among the declarations.
fn is_ready(value: &ir::Expr, unready: &BTreeSet<VarId>) -> bool {
    let mut is_ready = true;
    value.walk(&mut |part| {
        is_ready &= match &part.kind {
            ir::ExprKind::Call(call) => matches!(call.callee, ir::Callee::Routine(_)),
            ir::ExprKind::Variable(var) => !unready.contains(var),
            ir::ExprKind::Element(..) | ir::ExprKind::Block(..) => false,
            _ => true,
        }
    });
    is_ready
}
