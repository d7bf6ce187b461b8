//! Embedded ALGOL under the strictest lints, none of which may fire.

#![deny(
    warnings,
    missing_docs,
    missing_debug_implementations,
    rust_2018_idioms
)]
#![deny(unreachable_pub, unused, unused_qualifications, unused_results)]
#![deny(clippy::all, clippy::nursery, clippy::pedantic)]

use algol_macros::{algol, include_algol};
use algol_rt::Array;

#[cfg(test)]
mod tests;

algol! {
    real procedure twice(f, x); value x; real procedure f; real x;
    twice := f(f(x));

    real procedure iterate(f, n, x); value n, x; real procedure f; integer n; real x;
    iterate := if n = 0 then x else iterate(f, n - 1, f(x));
}

algol! {
    procedure untidy(a, b, c, d, e, f, g, h, i); value a, b; real a, b, c, d, e, f, g, h, i;
    begin
        integer never Used;
        real procedure never Called; never Called := 3.14159;
        if a = b then c := 1 * a + 0
    end;
}

/// The library of the corpus, which has a `Jump` and a `State`.
pub mod library {
    super::include_algol!("../../../corpus/algol60/library.alg");
}

include!(concat!(env!("OUT_DIR"), "/lists.rs"));

/// Multiplies the first three elements by `factor`.
#[must_use]
pub fn scale(mut a: Array<f64, 1>, factor: f64) -> Array<f64, 1> {
    include!(concat!(env!("OUT_DIR"), "/scale.rs"));
    a
}

/// The sum of the elements, and one more than their number.
#[must_use]
pub fn sum(a: &Array<i32, 1>, n: i32) -> (i32, i32) {
    let mut result = (0, 0);
    algol! {
        #![import(a: Array<i32, 1>, n: i32, mut s: i32 = result.0, mut i: i32 = result.1)]
        begin for i := 1 step 1 until n do s := s + a[i] end
    }
    result
}
