//! Turning a panic of ours into a short message.

use std::any::Any;
use std::collections::BTreeMap;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Mutex;

use super::failure::{Failure, Outcome};

/// By message, because the translator panics on threads of its own, perhaps several at once.
static PLACES: Mutex<BTreeMap<String, String>> = Mutex::new(BTreeMap::new());

/// Replaces Rust's panic report with a note of the place, for [`catch`].
pub fn silence_panics() {
    panic::set_hook(Box::new(|info| {
        if let (Ok(mut places), Some(place)) = (PLACES.lock(), info.location()) {
            places.insert(message(info.payload()).into(), place.to_string());
        }
    }));
}

/// Runs `work`, and makes a failure of its panic.
pub fn contain<T>(work: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
    catch(work).map_err(Failure::Bug)?
}

/// Runs `work`, and describes its panic.
pub fn catch<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let message = message(&*payload);
        let place = PLACES
            .lock()
            .ok()
            .and_then(|places| places.get(message).cloned());
        place.map_or(message.into(), |place| format!("{message} (at {place})"))
    })
}

fn message(payload: &(dyn Any + Send)) -> &str {
    (payload.downcast_ref::<&str>().copied())
        .or_else(|| payload.downcast_ref::<String>().map(String::as_str))
        .unwrap_or("no message")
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
