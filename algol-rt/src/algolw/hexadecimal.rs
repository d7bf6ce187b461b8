//! Real numbers as the System/360 holds them: a fraction times a power of 16.

use super::transfer::right_justified;
use crate::Text;

/// The magnitude of a finite `x` as a fraction, from 1/16 up to 1 unless zero, and its exponent.
pub(crate) fn split(x: f64) -> (f64, i32) {
    let (mut fraction, mut exponent) = (x.abs(), 0);
    if fraction == 0.0 || !fraction.is_finite() {
        return (0.0, 0);
    }
    while fraction >= 1.0 {
        (fraction, exponent) = (fraction / 16.0, exponent + 1);
    }
    while fraction < 1.0 / 16.0 {
        (fraction, exponent) = (fraction * 16.0, exponent - 1);
    }
    (fraction, exponent)
}

/// The power of 16 by which a fraction from 1/16 up to 1 gives `x`. It is 0 for zero.
pub fn exponent(x: f64) -> i32 {
    split(x).1
}

/// The signed [`exponent`], a sign or blank, and six digits of the fraction: `  +01 100000` for 1.
pub fn base16(x: f64) -> Text<12> {
    exponent_and_digits(x)
}

/// Like [`base16`], with fourteen digits.
pub fn long_base16(x: f64) -> Text<20> {
    exponent_and_digits(x)
}

fn exponent_and_digits<const N: usize>(x: f64) -> Text<N> {
    if !x.is_finite() {
        return right_justified(&x.to_string());
    }
    let (fraction, exponent) = split(x);
    let count = N - 6;
    let digits = (fraction * 16_f64.powi(count as i32)) as u64;
    let exponent_sign = if exponent < 0 { '-' } else { '+' };
    let sign = if x < 0.0 { '-' } else { ' ' };
    let exponent = exponent.unsigned_abs();
    right_justified(&format!(
        "{exponent_sign}{exponent:02X}{sign}{digits:0count$X}"
    ))
}
