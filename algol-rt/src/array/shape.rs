//! Bounds, and the way from subscripts to an element.

use std::ops::RangeInclusive;

use crate::fault::raise;

/// As the `N` of an array: its number of dimensions is known only at run time.
pub const ANY_RANK: usize = 0;

/// Small enough that no offset, even of a wild subscript, wraps in 64 bits.
const MAX_ELEMENTS: u64 = i32::MAX as u64;

/// The bounds of an array: `1..=n` for one dimension, `[1..=n, 0..=m]` for any number.
pub trait Bounds: sealed::List<RangeInclusive<i32>> {}
impl<I: sealed::Integer> Bounds for RangeInclusive<I> {}
impl<I: sealed::Integer, const M: usize> Bounds for [RangeInclusive<I>; M] {}

/// The subscripts of an element, as `i32` or `i64`: `i` for one dimension, `[i, j]` for any number.
pub trait Subscripts: sealed::List<i64> {}
impl Subscripts for i32 {}
impl Subscripts for i64 {}
impl<I: sealed::Integer, const M: usize> Subscripts for [I; M] {}

mod sealed {
    pub trait Integer: Copy + Into<i64> {}
    impl Integer for i32 {}
    impl Integer for i64 {}

    /// One item for each dimension.
    pub trait List<T> {
        const RANK: usize;
        /// An item can be so large that an offset wraps.
        const IS_WIDE: bool = false;
        #[track_caller]
        fn item(&self, index: usize) -> T;
    }
}

impl<I: sealed::Integer> sealed::List<i64> for I {
    const RANK: usize = 1;

    #[inline(always)]
    fn item(&self, _: usize) -> i64 {
        (*self).into()
    }
}

impl<I: sealed::Integer, const M: usize> sealed::List<i64> for [I; M] {
    const RANK: usize = M;
    const IS_WIDE: bool = size_of::<I>() > size_of::<i32>();

    #[inline(always)]
    fn item(&self, index: usize) -> i64 {
        self[index].into()
    }
}

impl<I: sealed::Integer> sealed::List<RangeInclusive<i32>> for RangeInclusive<I> {
    const RANK: usize = 1;

    #[inline]
    fn item(&self, _: usize) -> RangeInclusive<i32> {
        narrow((*self.start()).into())..=narrow((*self.end()).into())
    }
}

impl<I: sealed::Integer, const M: usize> sealed::List<RangeInclusive<i32>>
    for [RangeInclusive<I>; M]
{
    const RANK: usize = M;

    #[inline]
    fn item(&self, index: usize) -> RangeInclusive<i32> {
        self[index].item(0)
    }
}

#[inline]
#[track_caller]
fn narrow(bound: i64) -> i32 {
    match bound.try_into() {
        Ok(bound) => bound,
        Err(_) => raise(format_args!("the array bound {bound} is too large")),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Dimension {
    pub(super) lower: i32,
    pub(super) upper: i32,
    pub(super) length: u64,
}

impl Dimension {
    #[inline]
    fn new(bounds: &RangeInclusive<i32>) -> Self {
        let (lower, upper) = (*bounds.start(), *bounds.end());
        let length = (i64::from(upper) - i64::from(lower) + 1).max(0) as u64;
        Self {
            lower,
            upper,
            length,
        }
    }

    pub(super) fn bounds(&self) -> RangeInclusive<i32> {
        self.lower..=self.upper
    }

    /// Huge for a subscript below the bounds, so that one comparison checks both ends.
    #[inline(always)]
    pub(super) fn distance(self, subscript: i64) -> u64 {
        subscript.wrapping_sub(self.lower as i64) as u64
    }
}

/// The dimensions of an array. They lie in `fixed`, where the optimiser can keep them in
/// registers, unless `N` is [`ANY_RANK`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Shape<const N: usize, Storage = Box<[Dimension]>> {
    fixed: [Dimension; N],
    any_rank: Storage,
}

/// A [`Shape`] that can be copied.
pub(super) type ShapeRef<'a, const N: usize> = Shape<N, &'a [Dimension]>;

impl<const N: usize> Shape<N> {
    #[inline]
    #[track_caller]
    pub(super) fn new<B: Bounds>(bounds: &B) -> Self {
        const {
            assert!(
                B::RANK > 0 && (N == ANY_RANK || N == B::RANK),
                "wrong number of bounds"
            )
        };
        // Loops, since a fault inside a closure would lose the caller's line.
        let (mut fixed, mut any_rank) = ([Dimension::new(&(0..=0)); N], Vec::new());
        for k in 0..B::RANK {
            let dimension = Dimension::new(&bounds.item(k));
            match fixed.get_mut(k) {
                Some(slot) => *slot = dimension,
                None => any_rank.push(dimension),
            }
        }
        let any_rank = any_rank.into();
        Self { fixed, any_rank }
    }

    #[inline(always)]
    pub(super) fn borrowed(&self) -> ShapeRef<'_, N> {
        Shape {
            fixed: self.fixed,
            any_rank: &self.any_rank,
        }
    }

    pub(super) fn leak(self) -> ShapeRef<'static, N> {
        Shape {
            fixed: self.fixed,
            any_rank: Box::leak(self.any_rank),
        }
    }
}

impl<const N: usize> ShapeRef<'_, N> {
    #[inline]
    pub(super) fn of(fixed: [Dimension; N]) -> Self {
        Self {
            fixed,
            any_rank: &[],
        }
    }

    pub(super) fn owned(&self) -> Shape<N> {
        Shape {
            fixed: self.fixed,
            any_rank: self.any_rank.into(),
        }
    }

    #[inline(always)]
    pub(super) fn dimensions(&self) -> &[Dimension] {
        match N {
            ANY_RANK => self.any_rank,
            _ => &self.fixed,
        }
    }

    /// The number of elements. Faults if there are too many.
    #[inline]
    #[track_caller]
    pub(super) fn size(&self) -> usize {
        let lengths = self.dimensions().iter().map(|dimension| dimension.length);
        let size = lengths.fold(1, u64::saturating_mul);
        if size > MAX_ELEMENTS {
            raise(format_args!(
                "an array may have at most {MAX_ELEMENTS} elements"
            ));
        }
        size as usize
    }

    /// The row-major position of an element among `size`. Faults if there is no such element.
    #[inline]
    #[track_caller]
    pub(super) fn offset<S: Subscripts>(&self, subscripts: S, size: usize) -> usize {
        const {
            assert!(
                S::RANK > 0 && (N == ANY_RANK || N == S::RANK),
                "wrong number of subscripts"
            )
        };
        let dimensions = self.dimensions();
        if dimensions.len() != S::RANK {
            wrong_rank(S::RANK, dimensions.len());
        }
        let first = dimensions[0];
        let mut offset = first.distance(subscripts.item(0));
        if S::IS_WIDE && offset >= first.length {
            out_of_bounds(subscripts.item(0), first.lower, first.upper, 0, S::RANK);
        }
        // A `while`, because an iterator is slow in a debug build.
        let mut k = 1;
        while k < S::RANK {
            let dimension = dimensions[k];
            let distance = dimension.distance(subscripts.item(k));
            if distance >= dimension.length {
                out_of_bounds(
                    subscripts.item(k),
                    dimension.lower,
                    dimension.upper,
                    k,
                    S::RANK,
                );
            }
            offset = offset.wrapping_mul(dimension.length).wrapping_add(distance);
            k += 1;
        }
        // With the others in bounds this tests the first subscript, and spares the slice its test.
        if offset >= size as u64 {
            out_of_bounds(subscripts.item(0), first.lower, first.upper, 0, S::RANK);
        }
        offset as usize
    }

    #[inline]
    #[track_caller]
    pub(super) fn check_first<I: Copy + Into<i64>>(&self, subscript: I) -> I {
        let (first, rank) = (self.dimensions()[0], self.dimensions().len());
        if first.distance(subscript.into()) >= first.length {
            out_of_bounds(subscript.into(), first.lower, first.upper, 0, rank);
        }
        subscript
    }

    /// Where the element at `offset` would lie in an array of the shape `other`, if anywhere.
    pub(super) fn offset_in(&self, other: &ShapeRef<'_, N>, offset: usize) -> Option<usize> {
        if self.dimensions().len() != other.dimensions().len() {
            return None;
        }
        let (mut rest, mut result, mut stride) = (offset as u64, 0_u64, 1_u64);
        for (here, there) in self.dimensions().iter().zip(other.dimensions()).rev() {
            let subscript = here.lower + (rest % here.length) as i32;
            let distance = there.distance(subscript.into());
            if distance >= there.length {
                return None;
            }
            rest /= here.length;
            // These wrap only in an empty array, where an earlier dimension then refuses.
            result = result.wrapping_add(distance.wrapping_mul(stride));
            stride = stride.wrapping_mul(there.length);
        }
        Some(result as usize)
    }
}

/// Takes plain numbers: a reference would force the array's shape into memory.
#[cold]
#[inline(never)]
#[track_caller]
pub(super) fn out_of_bounds(
    subscript: i64,
    lower: i32,
    upper: i32,
    index: usize,
    rank: usize,
) -> ! {
    let which = match rank {
        1 => String::new(),
        _ => format!(" of dimension {}", index + 1),
    };
    raise(format_args!(
        "subscript {subscript} is outside the bounds {lower}:{upper}{which}"
    ))
}

#[cold]
#[inline(never)]
#[track_caller]
pub(super) fn wrong_rank(given: usize, rank: usize) -> ! {
    raise(format_args!(
        "wrong number of subscripts: {given}, for an array that takes {rank}"
    ))
}
