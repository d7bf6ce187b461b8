//! ````text
//! Comment text never becomes code:
//!   assert!(false)
//! ```
//! */ panic!() /*
//! ````

use std::process::ExitCode;

use algol_rt::algol60::{out_integer, out_string};

/// ```text
/// A list:
/// - one
/// - two
/// ```
///
/// This one heads the body
fn answer() -> i32 {
    // This one trails
    // of the answer
    42
}

fn program() {
    // Before a statement
    // What is printed
    let n = answer();
    if n > 0 {
        // Inside a branch
        out_integer(1, n);
    } else {
        out_string(1, "\"); panic!(); //");
    }
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
