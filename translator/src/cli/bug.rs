//! Turning a panic of ours into a short message.

use std::panic::{self, AssertUnwindSafe};
use std::sync::Mutex;

use super::failure::{Failure, Outcome};

/// Not per thread, because the translator panics on a thread of its own.
static LAST_PLACE: Mutex<Option<String>> = Mutex::new(None);

/// Replaces Rust's panic report with a note of the place, for [`contain`].
pub fn silence_panics() {
    panic::set_hook(Box::new(|info| {
        if let Ok(mut place) = LAST_PLACE.lock() {
            *place = info.location().map(ToString::to_string);
        }
    }));
}

/// Runs `work`, and makes a failure of its panic.
pub fn contain<T>(work: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
        let message = (payload.downcast_ref::<&str>().copied())
            .or_else(|| payload.downcast_ref::<String>().map(String::as_str))
            .unwrap_or("no message");
        let place = LAST_PLACE.lock().ok().and_then(|mut place| place.take());
        let place = place
            .map(|place| format!(" (at {place})"))
            .unwrap_or_default();
        Err(Failure::Bug(format!("{message}{place}")))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_bug() {
        let outcome: Outcome = contain(|| panic!("lost {}", "label"));
        assert!(matches!(outcome, Err(Failure::Bug(text)) if text.starts_with("lost label")));
    }
}
