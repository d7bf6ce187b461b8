//! The standard functions, and the three kinds of power.

use super::fault;
use super::numerals::Real;
use crate::fault::{fail, raise};

/// The largest `x` whose exponential is finite: the logarithm of `f64::MAX`.
const LARGEST_EXPONENT: f64 = 709.782712893384;

/// The absolute value. By the report's definition it leaves `-0.0` as it is.
#[inline]
pub fn abs(x: f64) -> f64 {
    if x >= 0.0 { x } else { -x }
}

/// The absolute value. Faults on overflow.
#[inline]
#[track_caller]
pub fn iabs(i: i32) -> i32 {
    match i.checked_abs() {
        Some(magnitude) => magnitude,
        None => fail("integer overflow in iabs"),
    }
}

/// 1, 0 or -1, as `x` is positive, zero or negative.
#[inline]
pub fn sign(x: f64) -> i32 {
    i32::from(x > 0.0) - i32::from(x < 0.0)
}

/// The square root. Faults below zero.
#[inline]
#[track_caller]
pub fn sqrt(x: f64) -> f64 {
    if x < 0.0 {
        fault("sqrt of a negative number:", x);
    }
    x.sqrt()
}

/// The natural logarithm. Faults at zero and below.
#[inline]
#[track_caller]
pub fn ln(x: f64) -> f64 {
    if x <= 0.0 {
        fault("ln of a number that is not positive:", x);
    }
    x.ln()
}

/// The exponential function. Faults on overflow.
#[inline]
#[track_caller]
pub fn exp(x: f64) -> f64 {
    if x > LARGEST_EXPONENT {
        fault("real overflow in exp of", x);
    }
    x.exp()
}

/// The number of characters in `string`.
#[inline]
pub fn length(string: &str) -> i32 {
    string.chars().count().try_into().unwrap_or(i32::MAX)
}

/// An integer to an integer power. Faults for a negative exponent, for 0 ↑ 0 and on overflow.
#[inline]
#[track_caller]
pub fn int_pow(base: i32, exponent: i32) -> i32 {
    if exponent < 0 || (base == 0 && exponent == 0) {
        undefined_power("integer", base.into(), "integer", exponent.into());
    }
    match base.checked_pow(exponent.unsigned_abs()) {
        Some(power) => power,
        None => fail("integer overflow in exponentiation"),
    }
}

/// A real to an integer power. Faults for zero to a power that is not positive.
#[inline]
#[track_caller]
pub fn powi(base: f64, exponent: i32) -> f64 {
    if base == 0.0 && exponent <= 0 {
        undefined_power("real", base, "integer", exponent.into());
    }
    // `f64::powi` leaves the order of operations open, and so the last digit.
    let mut square = if exponent < 0 { 1.0 / base } else { base };
    let mut bits = exponent.unsigned_abs();
    let mut power = 1.0;
    while bits != 0 {
        if bits & 1 == 1 {
            power *= square;
        }
        square *= square;
        bits >>= 1;
    }
    power
}

/// A real to a real power. Faults unless the base is positive, or zero with a positive exponent.
#[inline]
#[track_caller]
pub fn powf(base: f64, exponent: f64) -> f64 {
    if base > 0.0 {
        base.powf(exponent)
    } else if base == 0.0 && exponent > 0.0 {
        0.0
    } else {
        undefined_power("real", base, "real", exponent)
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn undefined_power(base_type: &str, base: f64, exponent_type: &str, exponent: f64) -> ! {
    let (base, exponent) = (Real(base), Real(exponent));
    raise(format_args!(
        "the {base_type} {base} to the {exponent_type} power {exponent} is undefined"
    ))
}

#[cfg(test)]
mod tests {
    use std::panic::catch_unwind;

    use super::*;
    use crate::algol60::entier;

    #[test]
    fn simple_functions_follow_the_report() {
        assert!(abs(-0.0).is_sign_negative());
        assert_eq!([-2.5, -0.0, 3.0].map(sign), [-1, 0, 1]);
        assert_eq!([-2.5, -2.0, 2.9].map(entier), [-3, -2, 2]);
        assert_eq!(length("a≤b"), 3);
    }

    #[test]
    fn powers() {
        assert_eq!(int_pow(-2, 31), i32::MIN);
        assert_eq!(int_pow(-1, i32::MAX), -1);
        assert_eq!(powi(-2.0, -3), -0.125);
        assert_eq!(powi(1.0, i32::MIN), 1.0);
        assert_eq!(powi(5.0, -2), 0.2 * 0.2);
        assert_eq!(powf(0.0, 0.5), 0.0);
    }

    #[test]
    fn exp_faults_exactly_where_it_would_overflow() {
        assert!(exp(LARGEST_EXPONENT).is_finite());
        assert!(LARGEST_EXPONENT.next_up().exp().is_infinite());
    }

    #[test]
    fn undefined_values_fault() {
        let calls: [fn() -> f64; 12] = [
            || sqrt(-1.0),
            || ln(0.0),
            || exp(710.0),
            || iabs(i32::MIN).into(),
            || entier(3e9).into(),
            || int_pow(0, 0).into(),
            || int_pow(2, -1).into(),
            || int_pow(2, 31).into(),
            || powi(0.0, 0),
            || powi(0.0, -2),
            || powf(0.0, 0.0),
            || powf(-2.0, 2.0),
        ];
        for (index, call) in calls.into_iter().enumerate() {
            assert!(catch_unwind(call).is_err(), "call {index}");
        }
    }
}
