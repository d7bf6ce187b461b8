//! Arrays of two or more dimensions.

use std::cell::{Cell, RefCell};
use std::ops::RangeInclusive;
use std::rc::Rc;

use super::area::{Area, Unit, assigned, extent, offset};
use super::{Address, Code, Row, row};
use crate::burroughs::Word;
use crate::fault::raise;

const MOST_DIMENSIONS: usize = 16;

/// An array of two or more dimensions: a tree of rows, each made when first used.
///
/// A clone is another name for the same storage.
#[derive(Clone, Debug, Default)]
pub struct Table {
    dope: Option<Rc<Dope>>,
    lower: [i32; MOST_DIMENSIONS],
    unit: Unit,
}

/// One level of the tree. The last has rows, and the others have parts.
#[derive(Debug)]
pub(super) struct Dope {
    pub(super) size: Cell<usize>,
    /// The sizes of the levels below, and last the bits of a row.
    pub(super) below: Vec<usize>,
    pub(super) rows: RefCell<Vec<Rc<Area>>>,
    pub(super) parts: RefCell<Vec<Rc<Dope>>>,
}

impl Dope {
    fn new(sizes: &[usize]) -> Rc<Self> {
        Rc::new(Self {
            size: Cell::new(sizes[0]),
            below: sizes[1..].to_vec(),
            rows: RefCell::default(),
            parts: RefCell::default(),
        })
    }

    #[track_caller]
    pub(super) fn part(&self, index: i64, lower: i32) -> Rc<Self> {
        self.require(self.below.len() > 1);
        let mut parts = self.parts.borrow_mut();
        parts.resize_with(self.size.get(), || Self::new(&self.below));
        parts[offset(index, lower.into(), parts.len())].clone()
    }

    #[track_caller]
    pub(super) fn row(&self, index: i64, lower: i32) -> Rc<Area> {
        self.require(self.below.len() == 1);
        let mut rows = self.rows.borrow_mut();
        rows.resize_with(self.size.get(), || Area::new(self.below[0]));
        rows[offset(index, lower.into(), rows.len())].clone()
    }

    #[track_caller]
    fn require(&self, dimensions_agree: bool) {
        if !dimensions_agree {
            raise(format_args!(
                "invalid operator: the array has another number of dimensions"
            ));
        }
    }
}

macro_rules! widths {
    ($($new:ident $unit:expr, $what:literal;)*) => {$(
        #[doc = concat!("A table of ", $what, ", all zero.")]
        #[track_caller]
        pub fn $new<const N: usize>(bounds: [RangeInclusive<i64>; N]) -> Self {
            const { assert!(2 <= N && N <= MOST_DIMENSIONS) };
            Self::with_unit(&bounds, $unit)
        }
    )*};
}

impl Table {
    widths! {
        new Unit::Word, "words";
        doubles Unit::Pair, "double or complex numbers";
        ebcdic Unit::Character(Code::Ebcdic), "EBCDIC characters";
        ascii Unit::Character(Code::Ascii), "ASCII characters";
        bcl Unit::Character(Code::Bcl), "6-bit characters";
        hex Unit::Character(Code::Hex), "4-bit digits";
    }

    #[track_caller]
    fn with_unit(bounds: &[RangeInclusive<i64>], unit: Unit) -> Self {
        let mut lower = [0; MOST_DIMENSIONS];
        let mut sizes = Vec::new();
        for (lower, bounds) in lower.iter_mut().zip(bounds) {
            *lower = narrow(*bounds.start());
            sizes.push(extent(*bounds.start(), *bounds.end()));
        }
        sizes[bounds.len() - 1] *= unit.bits();
        let dope = Some(Dope::new(&sizes));
        Self { dope, lower, unit }
    }

    /// The same table, with these lower bounds.
    #[inline]
    #[track_caller]
    pub fn based<const N: usize>(&self, lower: [i64; N]) -> Self {
        let mut table = self.clone();
        for (target, lower) in table.lower.iter_mut().zip(lower) {
            *target = narrow(lower);
        }
        table
    }

    #[inline]
    #[track_caller]
    pub(super) fn dope(&self) -> &Rc<Dope> {
        assigned(&self.dope, "the array reference")
    }

    /// The size of the first dimension.
    #[track_caller]
    pub fn size(&self) -> i64 {
        self.dope().size.get() as i64
    }

    /// The lower bound of a dimension, counted from 0.
    pub fn lower(&self, dimension: usize) -> i64 {
        self.lower[dimension].into()
    }

    /// Gives `subscript` back. Faults if it is outside the bounds of the first dimension.
    #[track_caller]
    pub fn check_first(&self, subscript: i64) -> i64 {
        offset(subscript, self.lower(0), self.dope().size.get());
        subscript
    }

    #[track_caller]
    fn descend(&self, subscripts: &[i64]) -> Rc<Dope> {
        let mut dope = self.dope().clone();
        for (&index, lower) in subscripts.iter().zip(self.lower) {
            dope = dope.part(index, lower);
        }
        dope
    }

    #[inline(never)]
    #[track_caller]
    fn area(&self, subscripts: &[i64]) -> Rc<Area> {
        let last = subscripts.len() - 1;
        self.descend(&subscripts[..last])
            .row(subscripts[last], self.lower[last])
    }

    /// The element at these subscripts.
    #[inline]
    #[track_caller]
    pub fn get<const N: usize>(&self, subscripts: [i64; N]) -> Word {
        let (lower, index) = (self.lower(N - 1), subscripts[N - 1]);
        let first = subscripts[0].wrapping_sub(self.lower(0)) as usize;
        if N == 2
            && let Some(area) = self.dope().rows.borrow().get(first)
        {
            return Word::from_bits(row::load(area, self.unit, lower, index));
        }
        let area = self.area(&subscripts[..N - 1]);
        Word::from_bits(row::load(&area, self.unit, lower, index))
    }

    /// Assigns the element at these subscripts.
    #[inline]
    #[track_caller]
    pub fn set<const N: usize>(&self, subscripts: [i64; N], value: Word) {
        let (lower, index) = (self.lower(N - 1), subscripts[N - 1]);
        let first = subscripts[0].wrapping_sub(self.lower(0)) as usize;
        if N == 2
            && let Some(area) = self.dope().rows.borrow().get(first)
        {
            return row::store(area, self.unit, lower, index, value.to_bits());
        }
        let area = self.area(&subscripts[..N - 1]);
        row::store(&area, self.unit, lower, index, value.to_bits());
    }

    /// Where the element at these subscripts is.
    #[track_caller]
    pub fn at<const N: usize>(&self, subscripts: [i64; N]) -> Address {
        self.row_at(&subscripts[..N - 1]).at(subscripts[N - 1])
    }

    /// `A[I, *]`.
    #[track_caller]
    pub fn row<const N: usize>(&self, subscripts: [i64; N]) -> Row {
        self.row_at(&subscripts)
    }

    #[track_caller]
    fn row_at(&self, subscripts: &[i64]) -> Row {
        Row {
            area: Some(self.area(subscripts)),
            lower: self.lower(subscripts.len()),
            unit: self.unit,
        }
    }

    /// `A[I, *, *]`.
    #[track_caller]
    pub fn part<const N: usize>(&self, subscripts: [i64; N]) -> Self {
        let mut lower = self.lower;
        lower.rotate_left(N);
        Self {
            dope: Some(self.descend(&subscripts)),
            lower,
            unit: self.unit,
        }
    }

    /// `RESIZE` of the first dimension. Rows that are added have the declared size.
    #[track_caller]
    pub fn resize(&self, size: i64, retain: bool) {
        let dope = self.dope();
        dope.size.set(extent(1, size));
        let kept = if retain { dope.size.get() } else { 0 };
        dope.rows.borrow_mut().truncate(kept);
        dope.parts.borrow_mut().truncate(kept);
    }

    /// `DEALLOCATE`: every element is zero when next used.
    #[track_caller]
    pub fn deallocate(&self) {
        self.resize(self.size(), false);
    }
}

#[inline]
#[track_caller]
fn narrow(lower: i64) -> i32 {
    match i32::try_from(lower) {
        Ok(lower) => lower,
        Err(_) => raise(format_args!(
            "invalid operator: an array cannot have the lower bound {lower}"
        )),
    }
}
