//! The standard functions that [`algol60`](crate::algol60) lacks, or has only for 32 bits.

pub use crate::extremes::{max, min};
use std::cell::OnceCell;
use std::ops::{Neg, RangeInclusive};
use std::rc::Rc;

use crate::Complex;
use crate::fault::{fail, raise};

/// The magnitude.
#[inline]
pub fn abs<T: Default + PartialOrd + Neg<Output = T>>(x: T) -> T {
    if x < T::default() { -x } else { x }
}

/// -1, 0 or 1.
#[inline]
pub fn sign(x: f64) -> i64 {
    crate::algol60::sign(x).into()
}

/// The largest integer that is not greater.
#[inline]
#[track_caller]
pub fn entier(x: f64) -> i64 {
    crate::nearest(x.floor())
}

macro_rules! functions {
    ($($(#[$doc:meta])* $name:ident = $method:ident;)*) => {$(
        $(#[$doc])*
        #[track_caller]
        pub fn $name(x: f64) -> f64 {
            let result = x.$method();
            if !result.is_finite() {
                raise(format_args!("{} of {x:?} is undefined or too large", stringify!($name)))
            }
            result
        }
    )*};
}

functions! {
    /// The tangent.
    tan = tan;
    /// The inverse sine. Faults beyond 1.
    arcsin = asin;
    /// The inverse cosine. Faults beyond 1.
    arccos = acos;
    /// The hyperbolic sine.
    sinh = sinh;
    /// The hyperbolic cosine.
    cosh = cosh;
    /// The hyperbolic tangent.
    tanh = tanh;
}

/// An integer to a power that is not negative.
#[inline]
#[track_caller]
pub fn int_pow(base: i64, exponent: i64) -> i64 {
    match u32::try_from(exponent)
        .ok()
        .and_then(|exponent| base.checked_pow(exponent))
    {
        Some(power) if base != 0 || exponent != 0 => power,
        _ => raise(format_args!("no integer is {base} to the power {exponent}")),
    }
}

/// A real to a whole power.
#[inline]
#[track_caller]
pub fn powi(base: f64, exponent: i64) -> f64 {
    match i32::try_from(exponent) {
        Ok(exponent) => crate::algol60::powi(base, exponent),
        Err(_) => fail("the exponent is too large"),
    }
}

/// `<re, im>`
#[inline]
pub fn complex(re: f64, im: f64) -> Complex {
    Complex::new(re, im)
}

/// The real part.
#[inline]
pub fn real_part(z: Complex) -> f64 {
    z.re
}

/// The imaginary part.
#[inline]
pub fn imaginary_part(z: Complex) -> f64 {
    z.im
}

/// The modulus.
#[inline]
pub fn complex_abs(z: Complex) -> f64 {
    z.re.hypot(z.im)
}

/// The square root whose real part is not negative.
pub fn complex_sqrt(z: Complex) -> Complex {
    let larger = ((complex_abs(z) + z.re.abs()) / 2.0).sqrt();
    let smaller = if larger == 0.0 {
        0.0
    } else {
        z.im.abs() / (2.0 * larger)
    };
    let (re, im) = if z.re >= 0.0 {
        (larger, smaller)
    } else {
        (smaller, larger)
    };
    Complex::new(re, if z.im < 0.0 { -im } else { im })
}

/// A complex number to a whole power.
pub fn complex_power(base: Complex, exponent: i64) -> Complex {
    let (mut square, mut bits, mut power) = (base, exponent.unsigned_abs(), Complex::from(1.0));
    while bits != 0 {
        power = if bits & 1 == 1 { power * square } else { power };
        (square, bits) = (square * square, bits >> 1);
    }
    if exponent < 0 {
        Complex::from(1.0) / power
    } else {
        power
    }
}

/// The subscripts of one dimension. Faults if there would be none.
#[track_caller]
pub fn bounds(lower: i64, upper: i64) -> RangeInclusive<i64> {
    if lower > upper {
        raise(format_args!(
            "the lower bound {lower} is greater than the upper bound {upper}"
        ))
    }
    lower..=upper
}

/// `n`, if a word of 36 bits holds it. Otherwise it faults.
#[inline]
#[track_caller]
pub fn word(n: i64) -> i64 {
    if n.unsigned_abs() >= 1 << 35 {
        raise(format_args!(
            "integer overflow: {n} does not fit in 36 bits"
        ))
    }
    n
}

/// A bound or a length of something `OWN`. Its clones are the same one.
#[derive(Clone, Default)]
pub struct Frozen(Rc<OnceCell<i64>>);

impl Frozen {
    /// The first size that it was ever given.
    pub fn keep(&self, size: i64) -> i64 {
        *self.0.get_or_init(|| size)
    }
}
