//! The subscript faults before the right side can jump away

use std::process::ExitCode;

use algol_rt::algol60::out_integer;
use algol_rt::Array;

/// A label outside the running procedure. A jump to it travels as an `Err`.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Jump {
    Done,
}

fn next(i: i32) -> Result<i32, Jump> {
    if i > 2 {
        return Err(Jump::Done);
    }
    Ok(i)
}

fn program() {
    let mut a: Array<i32, 1> = Array::new(1..=2);
    for i in [1, 2, 3] {
        out_integer(1, i);
        _ = a[i]; // A bad subscript faults here.
        a[i] = match next(i) {
            Ok(value) => value,
            Err(_) => break,
        };
    }
    out_integer(1, a[2]);
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
