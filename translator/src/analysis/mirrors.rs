//! Finds the result parameters that need no local copy, because `&mut` behaves the same.

use std::collections::BTreeMap;

use super::{Frames, Mode, Storage, Summaries, scratch};
use crate::ir::*;

/// A [`Role::Mirror`] local that is just its parameter.
pub(crate) struct Merged {
    pub param: VarId,
    /// The local's first value, zero, can be seen.
    pub needs_zero: bool,
}

pub(super) fn merge(
    program: &Program,
    summaries: &Summaries,
    storage: &Storage,
    frames: &Frames,
) -> BTreeMap<VarId, Merged> {
    let carried = std::cell::LazyCell::new(|| scratch::carried(program, summaries));
    let merged = program.variables.iter().filter_map(|(local, variable)| {
        let Role::Mirror(param) = variable.role else {
            return None;
        };
        // Nothing else sees the argument during the call, and no jump skips the copy back.
        let is_same = storage.mode(param) == Mode::Reference
            && !storage.is_shared(param)
            && !storage.is_shared(local)
            && !summaries.is_jumping(variable.owner)
            && frames.home(local).is_none();
        let needs_zero = || {
            !summaries.is_read(param)
                && carried.contains(&local)
                && !is_set_first(program, summaries, local)
        };
        is_same.then(|| {
            (
                local,
                Merged {
                    param,
                    needs_zero: needs_zero(),
                },
            )
        })
    });
    merged.collect()
}

/// Whether its procedure assigns the whole of `local` before anything else can use it.
fn is_set_first(program: &Program, summaries: &Summaries, local: VarId) -> bool {
    let Owner::Procedure(owner) = program.variables[local].owner else {
        return false;
    };
    let of = summaries.of(program);
    let first = program.procedures[owner].body.body.iter().find(|stmt| {
        let effects = of.stmts(std::slice::from_ref(stmt));
        effects.touches(local) || !effects.jumps.is_empty()
    });
    first.is_some_and(|stmt| {
        let effects = of.stmts(std::slice::from_ref(stmt));
        matches!(stmt.kind, StmtKind::Assign { .. })
            && !effects.reads.contains(&local)
            && effects.jumps.is_empty()
    })
}
