//! The predeclared variables that MTS adds.

use std::cell::Cell;

use super::storage::{from_ebcdic, to_ebcdic};
use crate::algolw::Exception;
use crate::algolw::editing::{EDITING, Editing, editing_variable};
use crate::algolw::exception::{Condition, handler};
use crate::{Complex, Global, Ref, Text, text};

macro_rules! variables {
    ($($(#[$documentation:meta])* $NAME:ident: $type:ty = $initial:expr;)*) => {
        $(
            $(#[$documentation])*
            pub const $NAME: Global<$type> = {
                thread_local! {
                    static VALUE: Cell<$type> = Cell::new($initial);
                }
                Global::new(|| VALUE.get(), |value| VALUE.set(value))
            };
        )*

        /// Gives each of these variables its first value.
        pub(super) fn reset() {
            $($NAME.set($initial);)*
        }
    };
}

variables! {
    /// One more than the number of assertions that have held.
    A_COUNT: i32 = 1;
    /// Whether an attention interrupt was trapped. The runtime traps none.
    ATTNMARK: bool = false;
    /// Whether standard input is a terminal.
    CANREPLY: bool = crate::io::is_terminal(std::io::stdin());
    /// Whether the last attempt to fetch a record found none.
    FILEMARK: bool = false;
    /// The adjustment for the condition [`FUNCTION`].
    FN_VALUE: f64 = 0.0;
    /// An external routine's complex result.
    R_CMPLX: Complex = Complex::default();
    /// An external routine's return code.
    R_CODE: i32 = 0;
    /// General register 0. Free input leaves the length of a string here.
    R0: i32 = 0;
    /// General register 1.
    R1: i32 = 0;
    /// How `get_string` ended under `GSRETURNS`: 0 well, 4 with no item left, 8 on a wrong one.
    SYSCODE: i32 = 0;
    /// The line number, times 1000, of the record last fetched or written.
    SYSINDEX: i32 = 0;
    /// The program's parameter: at first the environment variable `ALGOL_SYSPARM`.
    SYSPARM: Text<256> = text(&std::env::var("ALGOL_SYSPARM").unwrap_or_default());
    /// Whether `write` and its like put carriage control in column 1, as at first.
    WRITE_CC: bool = true;
}

/// The real part of [`R_CMPLX`].
pub const R_FLOAT: Global<f64> = Global::new(
    || R_CMPLX.get().re,
    |re| R_CMPLX.set(Complex::new(re, R_CMPLX.get().im)),
);

/// The bytes of [`R0`] and [`R1`], as EBCDIC characters.
pub const R01: Global<Text<8>> = Global::new(
    || {
        let words = [R0.get(), R1.get()].map(i32::to_be_bytes);
        Text::from_latin1(&from_ebcdic(words.as_flattened()))
    },
    |characters| {
        let bytes = to_ebcdic(characters.as_latin1());
        let word = |at: usize| i32::from_be_bytes(std::array::from_fn(|k| bytes[at + k]));
        R0.set(word(0));
        R1.set(word(4));
    },
);

/// The form of a real number: `F` or `A` fixed point; `E`, `D` or `S` with an exponent; any other
/// letter general, as `G` is at first.
pub const R_FORMAT: Global<Text<1>> = editing_variable!(mts_format);

/// The fewest significant digits that general form writes in fixed point, at first 3.
pub const R_SIG: Global<i32> = editing_variable!(r_sig);

/// What is written before an exponent, at first `'`.
pub const R_EXPCHAR: Global<Text<1>> = editing_variable!(r_expchar);

/// Handles an argument outside a function's domain. The adjustment is [`FN_VALUE`].
pub const FUNCTION: Global<Ref<Exception>> = handler!(Function);
