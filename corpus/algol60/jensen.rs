use std::cell::Cell;
use std::process::ExitCode;

use algol_rt::algol60::out_real;

/// Sum of term for i from low to high
fn sum(i: &Cell<i32>, low: i32, high: i32, term: impl Fn() -> f64) -> f64 {
    let mut s = 0.0;
    i.set(low);
    while i.get() <= high {
        s += term();
        i.set(i.get() + 1);
    }
    s
}

fn program() {
    let k = Cell::new(0);
    out_real(1, sum(&k, 1, 100, || 1.0 / f64::from(k.get())));
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
