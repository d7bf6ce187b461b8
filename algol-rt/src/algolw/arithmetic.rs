//! The operators that Rust's own do not match.

use std::ops::{Div, Mul};

use super::exception::{Action, Condition};
use crate::Complex;
use crate::fault::raise;

/// The largest integer.
pub const MAXINTEGER: i32 = i32::MAX;

/// The largest real number.
pub const MAXREAL: f64 = f64::MAX;

/// The distance from 1 to the next real number.
pub const EPSILON: f64 = f64::EPSILON;

/// The distance from 1 to the next long real number.
pub const LONGEPSILON: f64 = f64::EPSILON;

/// The ratio of a circle's circumference to its diameter.
pub const PI: f64 = std::f64::consts::PI;

/// Awe's NaN, which it writes as `-nan`. The sign of a computed one is up to the optimiser.
pub(super) const INVALID: f64 = f64::NAN.copysign(-1.0);

/// `f64` or [`Complex`].
pub trait Number: Copy + PartialEq + From<f64> + Mul<Output = Self> + Div<Output = Self> {
    #[doc(hidden)]
    fn parts(self) -> [f64; 2];

    #[doc(hidden)]
    fn from_parts(parts: [f64; 2]) -> Self;
}

impl Number for f64 {
    #[inline]
    fn parts(self) -> [f64; 2] {
        [self, 0.0]
    }

    #[inline]
    fn from_parts([real, _]: [f64; 2]) -> Self {
        real
    }
}

impl Number for Complex {
    #[inline]
    fn parts(self) -> [f64; 2] {
        [self.re, self.im]
    }

    #[inline]
    fn from_parts([re, im]: [f64; 2]) -> Self {
        Self::new(re, im)
    }
}

/// `x / y`, where a zero divisor is the condition [`DIVZERO`](super::DIVZERO). But `0 / 0` is NaN.
#[inline]
#[track_caller]
pub fn divide<T: Number>(x: T, y: T) -> T {
    if y == 0.0.into() {
        return divide_by_zero(x, y);
    }
    x / y
}

#[cold]
#[inline(never)]
#[track_caller]
fn divide_by_zero<T: Number>(x: T, zero: T) -> T {
    if x == zero {
        return T::from_parts([INVALID; 2]);
    }
    // IEEE 754 signals division by zero only where an infinity is new.
    if !x.parts().iter().all(|part| part.is_finite()) {
        return x / zero;
    }
    let action = Condition::Division.signal(format_args!("division by zero"));
    action.result(x, MAXREAL)
}

/// `x ** n`. Faults on a negative power of zero.
#[inline]
#[track_caller]
pub fn power<T: Number>(x: T, n: i32) -> T {
    let magnitude = natural_power(x, n.unsigned_abs());
    if n >= 0 {
        magnitude
    } else if x == 0.0.into() {
        raise(format_args!("division by zero in 0 ** {n}"))
    } else {
        T::from(1.0) / magnitude
    }
}

#[inline]
pub(crate) fn natural_power<T: Number>(mut x: T, mut n: u32) -> T {
    let mut product = T::from(1.0);
    while n > 0 {
        if n % 2 == 1 {
            product = product * x;
        }
        x = x * x;
        n /= 2;
    }
    product
}

/// The result `x` of an operation, checked for [`OVFL`](super::OVFL) and [`UNFL`](super::UNFL).
///
/// Only a program that mentions those needs it. Overflow is an infinite part, and underflow a
/// subnormal one; the default result is that part.
#[inline]
#[track_caller]
pub fn in_range<T: Number>(x: T) -> T {
    let mut parts = x.parts();
    for part in &mut parts {
        if part.is_infinite() {
            *part = overflow(*part, MAXREAL);
        } else if part.is_subnormal() {
            *part = underflow(*part);
        }
    }
    T::from_parts(parts)
}

#[track_caller]
pub(crate) fn overflow(default: f64, largest: f64) -> f64 {
    let action = Condition::Overflow.signal(format_args!("real overflow"));
    action.result(default, largest.copysign(default))
}

#[track_caller]
pub(crate) fn underflow(default: f64) -> f64 {
    match Condition::Underflow.signal(format_args!("real underflow")) {
        Action::Default => default,
        _ => 0.0,
    }
}

/// The absolute value.
#[inline]
pub fn abs(x: f64) -> f64 {
    x.abs()
}

/// The modulus.
#[inline]
pub fn complex_abs(z: Complex) -> f64 {
    z.re.hypot(z.im)
}

#[inline]
#[track_caller]
fn checked((wrapped, overflowed): (i32, bool), operation: &str) -> i32 {
    if overflowed {
        integer_overflow(operation);
    }
    wrapped
}

#[cold]
#[inline(never)]
#[track_caller]
pub(crate) fn integer_overflow(operation: &str) {
    Condition::IntegerOverflow.signal(format_args!("integer overflow in {operation}"));
}

/// The absolute value. Overflow is the condition [`INTOVFL`](super::INTOVFL).
#[inline]
#[track_caller]
pub fn iabs(i: i32) -> i32 {
    checked(i.overflowing_abs(), "abs")
}

/// `i + j`, for a program that mentions [`INTOVFL`](super::INTOVFL).
#[inline]
#[track_caller]
pub fn add(i: i32, j: i32) -> i32 {
    checked(i.overflowing_add(j), "addition")
}

/// `i - j`, for a program that mentions [`INTOVFL`](super::INTOVFL).
#[inline]
#[track_caller]
pub fn subtract(i: i32, j: i32) -> i32 {
    checked(i.overflowing_sub(j), "subtraction")
}

/// `i * j`, for a program that mentions [`INTOVFL`](super::INTOVFL).
#[inline]
#[track_caller]
pub fn multiply(i: i32, j: i32) -> i32 {
    checked(i.overflowing_mul(j), "multiplication")
}

/// `-i`, for a program that mentions [`INTOVFL`](super::INTOVFL).
#[inline]
#[track_caller]
pub fn negate(i: i32) -> i32 {
    checked(i.overflowing_neg(), "negation")
}

/// `i div j`, for a program that mentions [`INTDIVZERO`](super::INTDIVZERO) or `INTOVFL`.
#[inline]
#[track_caller]
pub fn div(i: i32, j: i32) -> i32 {
    match j {
        0 => integer_division_by_zero(i),
        _ => checked(i.overflowing_div(j), "division"),
    }
}

/// `i rem j`, for a program that mentions [`INTDIVZERO`](super::INTDIVZERO) or `INTOVFL`.
#[inline]
#[track_caller]
pub fn rem(i: i32, j: i32) -> i32 {
    match j {
        0 => integer_division_by_zero(i),
        _ => checked(i.overflowing_rem(j), "division"),
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn integer_division_by_zero(dividend: i32) -> i32 {
    Condition::IntegerDivision.signal(format_args!("integer division by zero"));
    dividend
}

/// Shifts left by the magnitude of `count`, modulo 32.
#[inline]
pub fn shl(bits: u32, count: i32) -> u32 {
    bits.wrapping_shl(count.unsigned_abs())
}

/// Shifts right by the magnitude of `count`, modulo 32.
#[inline]
pub fn shr(bits: u32, count: i32) -> u32 {
    bits.wrapping_shr(count.unsigned_abs())
}
