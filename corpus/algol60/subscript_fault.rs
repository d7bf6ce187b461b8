//! The argument faults when it is used, which is after the first output

use std::process::ExitCode;

use algol_rt::algol60::{out_integer, out_string, stop};
use algol_rt::Array;

fn show(x: impl Fn() -> i32) {
    out_string(1, "value: ");
    out_integer(1, x());
}

fn program() {
    let a: Array<i32, 1> = Array::new(1..=3);
    for i in 3..=4 {
        if i < 0 {
            stop();
        } else {
            show(|| a[i]);
        }
    }
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
