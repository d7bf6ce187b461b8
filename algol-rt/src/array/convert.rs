//! Between arrays and Rust's own collections. Every lower bound is 1; for others there is
//! [`Array::from_vec`].

use std::ops::RangeInclusive;

use super::Array;
use crate::fault::raise;

#[track_caller]
fn from_one(length: usize) -> RangeInclusive<i32> {
    match i32::try_from(length) {
        Ok(upper) => 1..=upper,
        Err(_) => raise(format_args!("{length} elements are too many for an array")),
    }
}

/// Takes over the elements without copying them. The lower bound is 1.
impl<T> From<Vec<T>> for Array<T, 1> {
    #[track_caller]
    fn from(elements: Vec<T>) -> Self {
        Self::from_vec(from_one(elements.len()), elements)
    }
}

/// Copies the elements. The lower bound is 1.
impl<T: Clone> From<&[T]> for Array<T, 1> {
    #[track_caller]
    fn from(elements: &[T]) -> Self {
        elements.to_vec().into()
    }
}

/// The lower bound is 1.
impl<T, const LENGTH: usize> From<[T; LENGTH]> for Array<T, 1> {
    fn from(elements: [T; LENGTH]) -> Self {
        Vec::from(elements).into()
    }
}

/// The lower bound is 1.
impl<T> FromIterator<T> for Array<T, 1> {
    fn from_iter<I: IntoIterator<Item = T>>(elements: I) -> Self {
        Vec::from_iter(elements).into()
    }
}

impl<T> Array<T, 2> {
    /// A matrix with these rows. Both lower bounds are 1.
    ///
    /// ```
    /// let matrix = algol_rt::Array::from_rows([[1, 2, 3], [4, 5, 6]]);
    /// assert_eq!(matrix[[2, 1]], 4);
    /// ```
    #[track_caller]
    pub fn from_rows<const COLUMNS: usize>(rows: impl Into<Vec<[T; COLUMNS]>>) -> Self {
        let rows = rows.into();
        let bounds = [from_one(rows.len()), from_one(COLUMNS)];
        Self::from_vec(bounds, rows.into_flattened())
    }
}

/// The elements, by rows, without copying them.
impl<T, const N: usize> From<Array<T, N>> for Vec<T> {
    fn from(array: Array<T, N>) -> Self {
        array.into_vec()
    }
}
