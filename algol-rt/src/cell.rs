//! Reading a cell whose value is not `Copy`.

use std::cell::Cell;

/// Gives a [`Cell`] that holds a reference what `get` is for one that holds a number.
pub trait CellExt<T> {
    /// A clone of the value.
    fn cloned(&self) -> T;
}

impl<T: Clone + Default> CellExt<T> for Cell<T> {
    #[inline]
    fn cloned(&self) -> T {
        // For a number the optimiser leaves one load.
        let value = self.take();
        let clone = value.clone();
        // What comes back is the default, which owns nothing.
        std::mem::forget(self.replace(value));
        clone
    }
}
