//! A file of bare procedures

use std::cell::Cell;

use algol_rt::algol60::sqrt;
use algol_rt::Array;

/// A label outside the running procedure. A jump to it travels as an `Err`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Jump {
    /// A label of the calling code, by a number that the caller chooses.
    Caller(u32),
}

/// Finds a zero of fx, an expression in x, between low and high
#[allow(clippy::neg_cmp_op_on_partial_ord)]
pub fn bisect(
    x: &Cell<f64>,
    mut low: f64,
    mut high: f64,
    fx: impl Fn() -> f64,
    tolerance: f64,
) -> bool {
    x.set(low);
    let at_low = fx();
    x.set(high);
    let result = at_low * fx() <= 0.0;
    loop {
        x.set((low + high) / 2.0);
        if !(high - low > tolerance) {
            break;
        }
        if at_low * fx() > 0.0 {
            low = x.get();
        } else {
            high = x.get();
        }
    }
    result
}

pub fn dot(n: i32, a: &Array<f64, 1>, b: &Array<f64, 1>) -> f64 {
    let mut s = 0.0;
    for i in 1..n + 1 {
        s += a[i] * b[i];
    }
    s
}

pub fn normalise(n: i32, a: &mut Array<f64, 1>, is_zero: Jump) -> Result<(), Jump> {
    let norm = sqrt(dot(n, a, a));
    if norm == 0.0 {
        return Err(is_zero);
    }
    for i in 1..n + 1 {
        a[i] /= norm;
    }
    Ok(())
}

/// The `own` variables of the procedures.
#[derive(Default)]
pub struct State {
    seed: i32,
}

impl State {
    /// A multiplicative congruential generator
    pub fn random(&mut self) -> i32 {
        self.seed = 75 * (self.seed + 1);
        let value = self.seed - self.seed / 65537 * 65537;
        self.seed = value;
        value
    }
}
