//! The runtime that Rust translated from ALGOL calls.
//!
//! A *fault* is an error of the running ALGOL program, such as a subscript out of bounds. Under
//! [`run`] it ends the process with a message and status 3, and under [`capture`] it is an `Err`.
//! Elsewhere it is a panic.
//!
//! ```
//! use algol_rt::Array;
//!
//! let mut squares: Array<i32, 1> = Array::new(-2..=2);
//! for i in -2..=2 {
//!     squares[i] = i * i;
//! }
//! assert_eq!(squares.as_slice(), [4, 1, 0, 1, 4]);
//! ```

#![forbid(unsafe_code)]

mod activation;
#[cfg(feature = "algol60")]
pub mod algol60;
#[cfg(feature = "algolw")]
pub mod algolw;
mod array;
#[cfg(any(feature = "burroughs", feature = "pascal"))]
mod attribute_values;
#[cfg(feature = "b6000")]
pub mod b6000;
#[cfg(feature = "burroughs")]
pub mod burroughs;
mod capture;
mod cell;
#[cfg(any(feature = "algolw", feature = "burroughs", feature = "pascal"))]
#[cfg_attr(not(feature = "burroughs"), allow(dead_code))]
mod clock;
mod complex;
mod ebcdic;
mod embedded;
#[doc(hidden)]
pub mod encoding;
#[cfg(any(feature = "algolw", feature = "burroughs", feature = "pascal"))]
#[cfg_attr(not(feature = "burroughs"), allow(dead_code))]
mod error_function;
#[cfg(any(feature = "algol60", feature = "pascal"))]
mod extremes;
mod fault;
#[cfg(any(feature = "burroughs", feature = "pascal"))]
#[cfg_attr(not(feature = "burroughs"), allow(dead_code))]
mod file_naming;
#[cfg(feature = "algolw")]
mod fixed_point;
#[cfg_attr(not(feature = "algol60"), allow(dead_code, unused_imports))]
mod float;
#[cfg(any(feature = "algolw", feature = "burroughs", feature = "pascal"))]
#[cfg_attr(not(feature = "burroughs"), allow(dead_code))]
mod gamma_function;
#[cfg_attr(not(feature = "algolw"), allow(dead_code))]
mod global;
#[cfg_attr(not(all(feature = "algol60", feature = "algolw")), allow(dead_code))]
mod io;
#[doc(hidden)]
pub mod journal;
mod line_map;
#[cfg(feature = "algolw")]
pub mod mts;
pub mod name;
mod number;
#[cfg(feature = "algol60")]
pub mod os360;
#[cfg(feature = "pascal")]
pub mod pascal;
#[cfg(any(feature = "burroughs", feature = "pascal"))]
mod random;
#[cfg_attr(not(feature = "algolw"), allow(dead_code))]
mod record;
mod run;
pub mod s360;
#[cfg(feature = "sources")]
#[doc(hidden)]
pub mod sources;
mod stack;
#[cfg_attr(not(feature = "algolw"), allow(dead_code))]
mod text;
#[cfg(feature = "algol60")]
pub mod univac;

pub use activation::Activation;
pub use array::{
    ANY_RANK, Array, ArrayStore, Bounds, Cells, Destination, Source, Subscripts, View,
};
pub use capture::{Captured, Fault, capture};
pub use cell::CellExt;
pub use complex::Complex;
pub use fault::fail;
pub use float::{ComplexOf, Float, RealNumber};
pub use global::Global;
pub use io::deck;
pub use line_map::LineMap;
pub use name::{Name, Place};
pub use number::{nearest, round, to_real, within};
pub use record::{Classes, Record, Ref, Reference};
pub use run::{run, run_mapped};
pub use stack::{StackGuard, stack_guard};
pub use text::{AsText, Text, text};

/// What the macros expand to. It is no part of the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::embedded::{
        at, block, enter, int_add, int_div, int_mul, int_neg, int_rem, int_sub, long_add, long_div,
        long_mul, long_neg, long_rem, long_sub,
    };
    pub use crate::record::{Identity, Link, Single, Spares, assign, convert, describe};
}
