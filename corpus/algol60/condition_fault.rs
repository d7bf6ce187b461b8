//! A fault in an inner condition names that condition's line

use std::process::ExitCode;

use algol_rt::algol60::{in_integer, out_string};
use algol_rt::Array;

fn program() {
    let a: Array<i32, 1> = Array::new(1..=2);
    let i = in_integer(0);
    if i > 0 && a[i] > 0 {
        out_string(1, "positive");
    }
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
