//! Arrays that have more than one name.

use std::cell::Cell;
use std::ops::Index;

use super::shape::ShapeRef;
use super::{Array, Subscripts, View};

/// A shared view of an [`Array`] whose elements are cells: `a[i].get()`, `a[[i, j]].set(x)`.
pub struct Cells<'a, T, const N: usize> {
    pub(super) shape: ShapeRef<'a, N>,
    pub(super) elements: &'a [Cell<T>],
}

impl<T, const N: usize> Clone for Cells<'_, T, N> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, const N: usize> Copy for Cells<'_, T, N> {}

impl<'a, T: Copy, const N: usize> Cells<'a, T, N> {
    /// A read-only view, which sees later assignments.
    #[inline]
    pub fn view(&self) -> View<'a, T, N> {
        View::of_cells(self.shape, self.elements)
    }

    /// An array with the same bounds, holding `convert` of each element.
    #[track_caller]
    pub fn map<U>(&self, convert: impl FnMut(T) -> U) -> Array<U, N> {
        self.view().map(convert)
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
        &self.elements[self.shape.offset(subscripts, self.elements.len())]
    }
}
