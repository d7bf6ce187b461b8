//! `own` arrays whose bounds are not constant.

use std::cell::Cell;

use super::shape::Shape;
use super::{Array, Bounds, Cells};
use crate::CellExt;

/// Keeps an `own` array between entries to its block.
///
/// Storage is never freed, because an outer activation may still use it. A program that changes
/// the bounds at every entry therefore grows at every entry.
pub struct ArrayStore<T: 'static, const N: usize> {
    latest: Cell<Option<Cells<'static, T, N>>>,
}

impl<T, const N: usize> Default for ArrayStore<T, N> {
    fn default() -> Self {
        Self {
            latest: Cell::new(None),
        }
    }
}

impl<T: Clone + Default, const N: usize> ArrayStore<T, N> {
    /// The array for this entry to the block.
    ///
    /// The last entry's bounds give the same storage. Other bounds give new storage, in which the
    /// elements that both have keep their values and the rest are zero.
    #[track_caller]
    pub fn enter(&self, bounds: impl Bounds) -> Cells<'static, T, N> {
        let latest = self.latest.get();
        if let Some(old) = latest
            && old.shape == Shape::<N>::new(&bounds).borrowed()
        {
            return old;
        }
        let new = Array::new(bounds).into_cells();
        if let Some(old) = latest {
            for (offset, element) in old.elements.iter().enumerate() {
                if let Some(offset) = old.shape.offset_in(&new.shape, offset) {
                    new.elements[offset].set(element.cloned());
                }
            }
        }
        self.latest.set(Some(new));
        new
    }
}
