//! Arrays that are only read.

use std::cell::Cell;
use std::convert::identity;

use super::shape::ShapeRef;
use super::slice::{Cut, Strides};
use super::{Array, Subscripts};
use crate::CellExt;

/// A read-only view of an [`Array`] or of [`Cells`](super::Cells), for code that takes either.
pub struct View<'a, T, const N: usize> {
    pub(super) shape: ShapeRef<'a, N>,
    pub(super) strides: Option<Strides<N>>,
    pub(super) elements: Elements<'a, T>,
}

pub(super) enum Elements<'a, T> {
    Values(&'a [T]),
    Cells(&'a [Cell<T>]),
}

impl<T, const N: usize> Clone for View<'_, T, N> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, const N: usize> Copy for View<'_, T, N> {}

impl<T> Clone for Elements<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Elements<'_, T> {}

impl<'a, T, const N: usize> View<'a, T, N> {
    /// Gives `subscript` back. Faults if it is outside the bounds of the first dimension.
    #[inline]
    #[track_caller]
    pub fn check_first<I: Copy + Into<i64>>(&self, subscript: I) -> I {
        self.shape.check_first(subscript)
    }

    /// A cross-section, as [`Cells::slice`](super::Cells::slice) gives it.
    #[inline]
    #[track_caller]
    pub fn slice<const M: usize, const K: usize>(
        &self,
        subscripts: [Option<i32>; K],
    ) -> View<'a, T, M> {
        let cut = Cut::new(&self.shape, self.strides, subscripts);
        View {
            shape: cut.shape,
            strides: cut.strides,
            elements: match self.elements {
                Elements::Values(values) => Elements::Values(cut.of(values)),
                Elements::Cells(cells) => Elements::Cells(cut.of(cells)),
            },
        }
    }
}

impl<T: Clone + Default, const N: usize> View<'_, T, N> {
    /// The element at `subscripts`. Faults if they are out of bounds.
    #[inline]
    #[track_caller]
    pub fn get(&self, subscripts: impl Subscripts) -> T {
        if let Some(strides) = self.strides {
            return self.at(strides.offset(&self.shape, subscripts));
        }
        // The arms compile to the same code, so the optimiser drops the test between them.
        let size = match self.elements {
            Elements::Values(values) => values.len(),
            Elements::Cells(cells) => cells.len(),
        };
        self.at(self.shape.offset(subscripts, size))
    }

    #[inline(always)]
    fn at(&self, offset: usize) -> T {
        match self.elements {
            Elements::Values(values) => values[offset].clone(),
            Elements::Cells(cells) => cells[offset].cloned(),
        }
    }

    /// An array with the same bounds, holding `convert` of each element.
    #[track_caller]
    pub fn map<U>(&self, convert: impl FnMut(T) -> U) -> Array<U, N> {
        let shape = self.shape.owned();
        match (self.strides, self.elements) {
            (Some(strides), _) => {
                let offsets = (0..self.shape.size()).map(|k| strides.spread(&self.shape, k));
                Array::collect(shape, offsets.map(|offset| self.at(offset)).map(convert))
            }
            (None, Elements::Values(values)) => {
                Array::collect(shape, values.iter().cloned().map(convert))
            }
            (None, Elements::Cells(cells)) => {
                Array::collect(shape, cells.iter().map(Cell::cloned).map(convert))
            }
        }
    }

    /// A copy of the array.
    pub fn to_array(&self) -> Array<T, N> {
        self.map(identity)
    }
}
