//! Raising a fault.

use std::cell::Cell;
use std::fmt::Arguments;
use std::panic::Location;

use crate::{capture, embedded, run};

thread_local! {
    static BLAMED: Cell<Option<&'static Location<'static>>> = const { Cell::new(None) };
}

/// Faults with `message` at the caller's line.
#[cold]
#[inline(never)]
#[track_caller]
pub fn fail(message: &str) -> ! {
    raise(format_args!("{message}"))
}

#[cold]
#[inline(never)]
#[track_caller]
pub(crate) fn raise(message: Arguments<'_>) -> ! {
    let place = BLAMED.get().unwrap_or(Location::caller());
    if run::is_running() {
        run::end_with_fault(&message.to_string(), place)
    }
    if capture::is_capturing() {
        capture::end_with_fault(message.to_string(), place)
    }
    match embedded::place() {
        Some(place) => panic!("{message}\n --> {place}"),
        None => panic!("{message}"),
    }
}

/// While it lives, faults are reported at the line that called its maker.
///
/// A function passed as a value, like `round` in `a.map(round)`, cannot see that line itself.
pub(crate) struct BlameCaller(Option<&'static Location<'static>>);

impl BlameCaller {
    #[track_caller]
    pub(crate) fn new() -> Self {
        Self(BLAMED.replace(Some(Location::caller())))
    }
}

impl Drop for BlameCaller {
    fn drop(&mut self) {
        BLAMED.set(self.0);
    }
}

/// The fault that a panic of Rust's own arithmetic stands for.
pub(crate) fn reword(panic_message: &str) -> Option<&'static str> {
    Some(match panic_message.strip_prefix("attempt to ")? {
        "add with overflow" => "integer overflow in addition",
        "subtract with overflow" => "integer overflow in subtraction",
        "multiply with overflow" => "integer overflow in multiplication",
        "negate with overflow" => "integer overflow in negation",
        "divide with overflow" | "calculate the remainder with overflow" => {
            "integer overflow in division"
        }
        "divide by zero" | "calculate the remainder with a divisor of zero" => {
            "integer division by zero"
        }
        _ => return None,
    })
}
