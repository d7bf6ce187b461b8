//! Blocks as expressions, and jumps out of them

use std::process::ExitCode;

use algol_rt::algolw::{I_W, imag, imag_part, odd, real_part, round, write};
use algol_rt::Complex;

fn program() {
    let mut n = 27;
    let mut steps = 0;
    loop {
        steps += 1;
        if n == 1 {
            break;
        }
        n = if odd(n) { 3 * n + 1 } else { n / 2 };
    }
    I_W.set(1);
    write().item(steps);

    let z = (Complex::from(1.0) + imag(2.0)) * (Complex::from(3.0) - imag(1.0));
    write().item(round(real_part(z))).item(round(imag_part(z)));

    if steps <= 100 {
        n = 1 + 5;
        write().item("not reached");
    }
    write().item(n);
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
