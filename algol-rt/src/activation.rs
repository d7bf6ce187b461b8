//! Telling the calls of a recursive procedure apart.

use std::cell::Cell;

thread_local! {
    static ISSUED: Cell<u64> = const { Cell::new(0) };
}

/// One call of a procedure. A label carries it, so that a jump lands in the call that it names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Activation(u64);

impl Activation {
    /// An activation unlike any other in this thread.
    #[inline]
    pub fn new() -> Self {
        Self(ISSUED.replace(ISSUED.get().wrapping_add(1)))
    }
}

impl Default for Activation {
    fn default() -> Self {
        Self::new()
    }
}

#[cfg(test)]
mod tests {
    use super::Activation;

    #[test]
    fn equals_only_its_copies() {
        let first = Activation::new();
        let copy = first;
        assert_eq!(first, copy);
        assert_ne!(first, Activation::new());
    }
}
