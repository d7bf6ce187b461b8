//! Arrays with the source's own bounds.

mod cells;
mod convert;
mod shape;
mod slice;
mod store;
mod view;
mod whole;

use std::cell::Cell;
use std::ops::{Index, IndexMut, RangeInclusive};

pub use cells::Cells;
pub use shape::{ANY_RANK, Bounds, Subscripts};
pub use store::ArrayStore;
pub use view::View;
pub use whole::{Destination, Source};

use crate::fault::{BlameCaller, raise};
use shape::Shape;
use view::Elements;

/// An array of `N` dimensions, stored by rows. A subscript out of bounds faults.
///
/// ```
/// use algol_rt::Array;
///
/// let mut table: Array<f64, 2> = Array::new([1..=2, 0..=1]);
/// table[[2, 0]] = 0.5;
/// assert_eq!(table.as_slice(), [0.0, 0.0, 0.5, 0.0]);
/// ```
///
/// Unless `N` is [`ANY_RANK`], a wrong number of bounds or subscripts does not build:
///
/// ```compile_fail
/// let table: algol_rt::Array<f64, 2> = algol_rt::Array::new(1..=2);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Array<T, const N: usize> {
    shape: Shape<N>,
    elements: Vec<T>,
}

impl<T: Clone + Default, const N: usize> Array<T, N> {
    /// An array of zeros, which is empty if an upper bound is below its lower one.
    ///
    /// Faults above 2,147,483,647 elements, or if memory cannot hold them.
    #[inline]
    #[track_caller]
    pub fn new(bounds: impl Bounds) -> Self {
        let shape = Shape::new(&bounds);
        let elements = zeros(shape.borrowed().size());
        Self { shape, elements }
    }
}

#[track_caller]
fn zeros<T: Clone + Default>(size: usize) -> Vec<T> {
    // `vec!` gets zeroed pages lazily, but aborts when refused. So ask first for a large array.
    const LARGE: usize = 1 << 20;
    if size >= LARGE {
        let mut probe = Vec::<T>::new();
        if probe.try_reserve_exact(size).is_err() {
            raise(format_args!(
                "not enough memory for an array of {size} elements"
            ));
        }
        std::hint::black_box(&probe);
    }
    match std::mem::needs_drop::<T>() {
        // Clones of one handle would all be the same thing.
        true => std::iter::repeat_with(T::default).take(size).collect(),
        false => vec![T::default(); size],
    }
}

impl<T, const N: usize> Array<T, N> {
    /// An array that takes over `elements`, given by rows. Faults unless they fill the bounds.
    #[track_caller]
    pub fn from_vec(bounds: impl Bounds, elements: Vec<T>) -> Self {
        let shape = Shape::new(&bounds);
        let (size, given) = (shape.borrowed().size(), elements.len());
        if size != given {
            raise(format_args!("the bounds hold {size} elements, not {given}"));
        }
        Self { shape, elements }
    }

    /// Gives `subscript` back. Faults if it is outside the bounds of the first dimension.
    #[inline]
    #[track_caller]
    pub fn check_first<I: Copy + Into<i64>>(&self, subscript: I) -> I {
        self.shape.borrowed().check_first(subscript)
    }

    /// The bounds of each dimension.
    pub fn bounds(&self) -> Vec<RangeInclusive<i32>> {
        let shape = self.shape.borrowed();
        shape.dimensions().iter().map(|d| d.bounds()).collect()
    }

    /// The elements, by rows.
    pub fn as_slice(&self) -> &[T] {
        &self.elements
    }

    /// The elements, by rows.
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        &mut self.elements
    }

    /// The elements, by rows.
    pub fn into_vec(self) -> Vec<T> {
        self.elements
    }

    /// A view through which several names can assign the elements.
    #[inline]
    pub fn cells(&mut self) -> Cells<'_, T, N> {
        Cells {
            shape: self.shape.borrowed(),
            strides: None,
            elements: Cell::from_mut(self.elements.as_mut_slice()).as_slice_of_cells(),
        }
    }

    /// Like [`cells`](Self::cells), for an `own` array. Its memory is never freed.
    pub fn into_cells(self) -> Cells<'static, T, N> {
        Cells {
            shape: self.shape.leak(),
            strides: None,
            elements: Cell::from_mut(self.elements.leak()).as_slice_of_cells(),
        }
    }

    /// A read-only view.
    #[inline]
    pub fn view(&self) -> View<'_, T, N> {
        View {
            shape: self.shape.borrowed(),
            strides: None,
            elements: Elements::Values(&self.elements),
        }
    }
}

impl<T: Clone, const N: usize> Array<T, N> {
    /// Stores `values` in the first elements, as far as there are any.
    pub fn fill(&mut self, values: impl IntoIterator<Item = T>) {
        (self.elements.iter_mut().zip(values)).for_each(|(element, value)| *element = value);
    }

    /// An array with the same bounds, holding `convert` of each element.
    #[track_caller]
    pub fn map<U>(&self, convert: impl FnMut(T) -> U) -> Array<U, N> {
        Array::collect(
            self.shape.clone(),
            self.elements.iter().cloned().map(convert),
        )
    }
}

impl<T, const N: usize> Array<T, N> {
    #[track_caller]
    fn collect(shape: Shape<N>, elements: impl Iterator<Item = T>) -> Self {
        let _blame = BlameCaller::new();
        let elements = elements.collect();
        Self { shape, elements }
    }
}

impl<T, S: Subscripts, const N: usize> Index<S> for Array<T, N> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, subscripts: S) -> &T {
        let elements = self.elements.as_slice();
        &elements[self.shape.borrowed().offset(subscripts, elements.len())]
    }
}

impl<T, S: Subscripts, const N: usize> IndexMut<S> for Array<T, N> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, subscripts: S) -> &mut T {
        let elements = self.elements.as_mut_slice();
        &mut elements[self.shape.borrowed().offset(subscripts, elements.len())]
    }
}
