//! Turning endless recursion into a fault, before the real stack runs out.

use std::cell::Cell;
use std::sync::atomic::{Ordering, compiler_fence};
use std::thread::{self, Scope, ScopedJoinHandle};

use crate::fault::raise;

/// The environment variable that sets the limit, in MiB.
const LIMIT_VARIABLE: &str = "ALGOL_STACK_MB";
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

/// Faults if the program has used up its stack. Outside [`run`](crate::run) and
/// [`capture`](crate::capture) there is no limit.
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

/// Starts a thread that may use `limit` bytes of stack, or less if the system insists.
pub(crate) fn spawn<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    mut limit: usize,
    work: &'scope (impl Fn() -> T + Sync),
) -> Result<ScopedJoinHandle<'scope, T>, String> {
    loop {
        // Twice the limit, because chains of closures recurse without passing a guard.
        let thread = thread::Builder::new().stack_size(2 * limit);
        let started = thread.spawn_scoped(scope, move || {
            LIMIT.set(limit);
            FLOOR.set(position().saturating_sub(limit));
            work()
        });
        match started {
            Ok(thread) => return Ok(thread),
            Err(_) if limit >= 2 * MIB => limit /= 2,
            Err(error) => return Err(format!("cannot start the program's thread: {error}")),
        }
    }
}

/// The limit in bytes that the environment asks for.
pub(crate) fn requested_limit(default: usize) -> Result<usize, String> {
    let Some(text) = std::env::var_os(LIMIT_VARIABLE).filter(|text| !text.is_empty()) else {
        return Ok(default);
    };
    match text.to_str().and_then(|text| text.parse::<usize>().ok()) {
        Some(mib @ 1..) => Ok(mib.saturating_mul(MIB).min(usize::MAX / 4)),
        _ => Err(format!(
            "{LIMIT_VARIABLE} must be a positive number of MiB, not {text:?}"
        )),
    }
}
