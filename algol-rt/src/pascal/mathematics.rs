//! The arithmetic functions that Burroughs added.

use super::MAXINT;
pub use crate::extremes::{max, min};
use crate::fault::raise;
use crate::{error_function, gamma_function};

macro_rules! functions {
    ($($(#[$doc:meta])* $name:ident => $function:expr,)*) => {$(
        $(#[$doc])*
        #[inline]
        #[track_caller]
        pub fn $name(x: f64) -> f64 {
            let value: f64 = $function(x);
            if !value.is_finite() {
                raise(format_args!("`{}` has no value at {x:?}", stringify!($name)))
            }
            value
        }
    )*};
}

functions! {
    /// The arccosine, in radians. Faults unless `x` is from −1 to 1.
    arccos => f64::acos,
    /// The arcsine, in radians. Faults unless `x` is from −1 to 1.
    arcsin => f64::asin,
    /// The inverse hyperbolic tangent. Faults unless `x` is between −1 and 1.
    arctanh => f64::atanh,
    /// The hyperbolic cosine.
    cosh => f64::cosh,
    /// The hyperbolic sine.
    sinh => f64::sinh,
    /// The hyperbolic tangent.
    tanh => f64::tanh,
    /// The tangent of `x` radians.
    tan => f64::tan,
    /// The cotangent of `x` radians. Faults at zero.
    cotan => |x: f64| x.tan().recip(),
    /// The error function.
    erf => error_function::erf,
    /// The gamma function. Faults at a pole.
    gamma => gamma_function::reflected_gamma,
    /// The logarithm of the gamma function. Faults unless `x` is positive.
    ln_gamma => |x: f64| if x > 0.0 { gamma_function::ln_gamma(x) } else { f64::NAN },
    /// The logarithm to base 10. Faults unless `x` is positive.
    log => f64::log10,
}

/// What `random` makes of its seed: the next of Burroughs ALGOL's sequence modulo 2³⁹.
pub fn next_seed(seed: f64) -> f64 {
    let bits = match seed.abs() {
        whole if whole.fract() == 0.0 && whole <= MAXINT as f64 => whole as u64,
        other => super::storage::word_of(other),
    };
    crate::random::next_seed(bits) as f64
}

/// The value of `random`, from 0 up to 1, once its variable has become this seed.
pub fn random_fraction(seed: f64) -> f64 {
    seed / (MAXINT + 1) as f64
}
