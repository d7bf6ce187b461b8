//! Arrays that are only read.

use std::cell::Cell;
use std::convert::identity;

use super::shape::ShapeRef;
use super::{Array, Subscripts};

/// A read-only view of an [`Array`] or of [`Cells`](super::Cells), for code that takes either.
#[derive(Clone, Copy)]
pub struct View<'a, T, const N: usize> {
    shape: ShapeRef<'a, N>,
    elements: Elements<'a, T>,
}

#[derive(Clone, Copy)]
enum Elements<'a, T> {
    Values(&'a [T]),
    Cells(&'a [Cell<T>]),
}

impl<'a, T, const N: usize> View<'a, T, N> {
    pub(super) fn of_values(shape: ShapeRef<'a, N>, values: &'a [T]) -> Self {
        let elements = Elements::Values(values);
        Self { shape, elements }
    }

    pub(super) fn of_cells(shape: ShapeRef<'a, N>, cells: &'a [Cell<T>]) -> Self {
        let elements = Elements::Cells(cells);
        Self { shape, elements }
    }
}

impl<T: Copy, const N: usize> View<'_, T, N> {
    /// The element at `subscripts`. Faults if they are out of bounds.
    #[inline]
    #[track_caller]
    pub fn get(&self, subscripts: impl Subscripts) -> T {
        // The arms compile to the same code, so the optimiser drops the test between them.
        let size = match self.elements {
            Elements::Values(values) => values.len(),
            Elements::Cells(cells) => cells.len(),
        };
        let offset = self.shape.offset(subscripts, size);
        match self.elements {
            Elements::Values(values) => values[offset],
            Elements::Cells(cells) => cells[offset].get(),
        }
    }

    /// An array with the same bounds, holding `convert` of each element.
    #[track_caller]
    pub fn map<U>(&self, convert: impl FnMut(T) -> U) -> Array<U, N> {
        let shape = self.shape.owned();
        match self.elements {
            Elements::Values(values) => Array::collect(shape, values.iter().copied().map(convert)),
            Elements::Cells(cells) => {
                Array::collect(shape, cells.iter().map(Cell::get).map(convert))
            }
        }
    }

    /// A copy of the array.
    pub fn to_array(&self) -> Array<T, N> {
        self.map(identity)
    }
}
