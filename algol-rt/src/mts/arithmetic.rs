//! The operators and statements in which MTS differs from Awe.

use std::ops::RangeInclusive;

use super::A_COUNT;
use crate::algolw::arithmetic::{natural_power, overflow, underflow};
use crate::algolw::exception::Condition;
use crate::algolw::{Number, Steps};
use crate::fault::raise;

/// The largest real number of the System/370, just under 16⁶³.
pub const MAXREAL: f64 = 7.237_005_577_332_261e75;

/// The smallest positive real number of the System/370, 16⁻⁶⁵.
pub(super) const MINREAL: f64 = 5.397_605_346_934_028e-79;

/// The precision of a System/370 real number, 16⁻⁵.
pub const EPSILON: f64 = 1.0 / (1 << 20) as f64;

/// The precision of a System/370 long real number, 16⁻¹³.
pub const LONGEPSILON: f64 = f64::EPSILON;

/// `x / y`, where a zero divisor is the condition [`DIVZERO`](super::DIVZERO).
#[inline]
#[track_caller]
pub fn divide<T: Number>(x: T, y: T) -> T {
    if y == 0.0.into() {
        return divide_by_zero(x);
    }
    x / y
}

#[cold]
#[inline(never)]
#[track_caller]
fn divide_by_zero<T: Number>(x: T) -> T {
    let action = Condition::Division.signal(format_args!("division by zero"));
    action.result(
        x,
        if x.parts()[0] < 0.0 {
            -MAXREAL
        } else {
            MAXREAL
        },
    )
}

/// `x ** n`. A negative power of zero is the condition [`DIVZERO`](super::DIVZERO).
#[inline]
#[track_caller]
pub fn power<T: Number>(x: T, n: i32) -> T {
    let magnitude = natural_power(x, n.unsigned_abs());
    match n {
        0.. => magnitude,
        _ => divide(1.0.into(), magnitude),
    }
}

/// The result `x` of an operation, checked against the range of the System/370.
///
/// Only a program that mentions [`OVFL`](super::OVFL) or [`UNFL`](super::UNFL) needs it. Their
/// default result has an exponent that has wrapped, by 16¹²⁸.
#[inline]
#[track_caller]
pub fn in_range<T: Number>(x: T) -> T {
    let wrap = 16_f64.powi(128);
    let mut parts = x.parts();
    for part in &mut parts {
        if part.abs() > MAXREAL {
            *part = overflow(*part / wrap, MAXREAL);
        } else if *part != 0.0 && part.abs() < MINREAL {
            *part = underflow(*part * wrap);
        }
    }
    T::from_parts(parts)
}

/// Shifts left by the magnitude of `count`.
#[inline]
pub fn shl(bits: u32, count: i32) -> u32 {
    bits.unbounded_shl(count.unsigned_abs())
}

/// Shifts right by the magnitude of `count`.
#[inline]
pub fn shr(bits: u32, count: i32) -> u32 {
    bits.unbounded_shr(count.unsigned_abs())
}

/// `from step step until limit`. With a zero step it never ends.
#[inline]
pub fn steps(from: i32, step: i32, limit: i32) -> Steps {
    Steps::new(from, step, limit)
}

/// The bounds `lower::upper` of an array, which are empty if reversed.
#[inline]
pub fn bounds(lower: i32, upper: i32) -> RangeInclusive<i32> {
    lower..=upper
}

/// Faults unless `condition` holds, and counts in [`A_COUNT`].
#[inline]
#[track_caller]
pub fn assert(condition: bool) {
    let count = A_COUNT.get();
    if !condition {
        raise(format_args!("assertion {count} failed"));
    }
    A_COUNT.set(count.wrapping_add(1));
}
