//! Arrays that have more than one name.

use std::cell::Cell;
use std::ops::Index;

use super::shape::ShapeRef;
use super::slice::{Cut, Strides};
use super::view::Elements;
use super::{Array, Subscripts, View};

/// A shared view of an [`Array`] whose elements are cells: `a[i].get()`, `a[[i, j]].set(x)`.
pub struct Cells<'a, T, const N: usize> {
    pub(super) shape: ShapeRef<'a, N>,
    pub(super) strides: Option<Strides<N>>,
    pub(super) elements: &'a [Cell<T>],
}

impl<T, const N: usize> Clone for Cells<'_, T, N> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, const N: usize> Copy for Cells<'_, T, N> {}

impl<'a, T, const N: usize> Cells<'a, T, N> {
    /// Gives `subscript` back. Faults if it is outside the bounds of the first dimension.
    #[inline]
    #[track_caller]
    pub fn check_first<I: Copy + Into<i64>>(&self, subscript: I) -> I {
        self.shape.check_first(subscript)
    }

    /// A read-only view, which sees later assignments.
    #[inline]
    pub fn view(&self) -> View<'a, T, N> {
        View {
            shape: self.shape,
            strides: self.strides,
            elements: Elements::Cells(self.elements),
        }
    }

    /// A cross-section that shares the elements: `a.slice([Some(i), None])` is row `i`.
    ///
    /// It has a dimension for each `None`. Faults if a subscript is out of bounds.
    #[inline]
    #[track_caller]
    pub fn slice<const M: usize, const K: usize>(
        &self,
        subscripts: [Option<i32>; K],
    ) -> Cells<'a, T, M> {
        let cut = Cut::new(&self.shape, self.strides, subscripts);
        Cells {
            shape: cut.shape,
            strides: cut.strides,
            elements: cut.of(self.elements),
        }
    }
}

impl<T: Clone + Default, const N: usize> Cells<'_, T, N> {
    /// An array with the same bounds, holding `convert` of each element.
    #[track_caller]
    pub fn map<U>(&self, convert: impl FnMut(T) -> U) -> Array<U, N> {
        self.view().map(convert)
    }

    /// Stores `values` in the first elements, as far as there are any.
    pub fn fill(&self, values: impl IntoIterator<Item = T>) {
        let place = |at| {
            self.strides
                .map_or(at, |strides| strides.spread(&self.shape, at))
        };
        for (at, value) in (0..self.shape.size()).zip(values) {
            self.elements[place(at)].set(value);
        }
    }

    /// A copy of the array.
    pub fn to_array(&self) -> Array<T, N> {
        self.view().to_array()
    }
}

impl<T, S: Subscripts, const N: usize> Index<S> for Cells<'_, T, N> {
    type Output = Cell<T>;

    #[inline]
    #[track_caller]
    fn index(&self, subscripts: S) -> &Cell<T> {
        // The test does not change in a loop, so the optimiser moves it out.
        match self.strides {
            None => &self.elements[self.shape.offset(subscripts, self.elements.len())],
            Some(strides) => &self.elements[strides.offset(&self.shape, subscripts)],
        }
    }
}
