//! The first subscript faults before the second can print

use std::process::ExitCode;

use algol_rt::algol60::{out_integer, out_string};
use algol_rt::Array;

fn column() -> i32 {
    out_string(1, "column ");
    1
}

fn row(a: &mut Array<i32, 2>) -> i32 {
    a[[1, 1]] = 5;
    1
}

fn program() {
    let mut a: Array<i32, 2> = Array::new([1..=2, 1..=2]);
    let first = row(&mut a);
    let index = [a.check_first(first), column()];
    out_integer(1, a[index]);
    for i in [2, 3] {
        out_integer(1, a[[a.check_first(i), column()]]);
    }
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
