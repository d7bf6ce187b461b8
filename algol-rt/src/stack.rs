//! Turning endless recursion into a fault, before the real stack runs out.

use std::cell::Cell;
use std::sync::atomic::{Ordering, compiler_fence};

use crate::fault::raise;

/// The environment variable that sets the limit, in MiB.
const LIMIT_VARIABLE: &str = "ALGOL_STACK_MB";
const DEFAULT_LIMIT: usize = 1 << 30;
pub(crate) const MIB: usize = 1 << 20;

thread_local! {
    /// The lowest address that a guarded procedure may start at. Stacks grow downwards.
    static FLOOR: Cell<usize> = const { Cell::new(0) };
    static LIMIT: Cell<usize> = const { Cell::new(0) };
}

/// What [`stack_guard`] returns, to be held until the procedure ends.
#[derive(Debug)]
#[must_use = "bind it, as in `let _stack = stack_guard();`"]
pub struct StackGuard(());

impl Drop for StackGuard {
    #[inline]
    fn drop(&mut self) {
        // Emits no instruction, but a call before it is no tail call. Otherwise the optimiser
        // could turn endless recursion into an endless loop.
        compiler_fence(Ordering::SeqCst);
    }
}

/// Faults if the program has used up its stack. Outside [`run`](crate::run) there is no limit.
#[inline]
#[track_caller]
pub fn stack_guard() -> StackGuard {
    if position() < FLOOR.get() {
        overflow();
    }
    StackGuard(())
}

#[inline]
fn position() -> usize {
    let local = 0_u8;
    (&raw const local).addr()
}

#[cold]
#[inline(never)]
#[track_caller]
fn overflow() -> ! {
    raise(format_args!(
        "stack overflow: recursion too deep for {} MiB (set {LIMIT_VARIABLE} for more)",
        LIMIT.get() / MIB
    ))
}

/// Lets this thread use `limit` more bytes of stack.
pub(crate) fn set_limit(limit: usize) {
    LIMIT.set(limit);
    FLOOR.set(position().saturating_sub(limit));
}

/// The limit in bytes that the environment asks for.
pub(crate) fn requested_limit() -> Result<usize, String> {
    let Some(text) = std::env::var_os(LIMIT_VARIABLE).filter(|text| !text.is_empty()) else {
        return Ok(DEFAULT_LIMIT);
    };
    match text.to_str().and_then(|text| text.parse::<usize>().ok()) {
        Some(mib @ 1..) => Ok(mib.saturating_mul(MIB).min(usize::MAX / 4)),
        _ => Err(format!(
            "{LIMIT_VARIABLE} must be a positive number of MiB, not {text:?}"
        )),
    }
}
