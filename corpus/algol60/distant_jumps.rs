//! Jumps out of procedures

use std::process::ExitCode;

use algol_rt::algol60::{out_integer, out_real, out_string};
use algol_rt::{Activation, stack_guard};

/// A label outside the running procedure. A jump to it travels as an `Err`.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Jump {
    Finish,
    Here(Activation),
    Skip,
}

fn reciprocal(x: f64, singular: Jump) -> Result<f64, Jump> {
    if x == 0.0 {
        return Err(singular);
    }
    Ok(1.0 / x)
}

/// The jump from the deepest call lands in the one that was two above it
fn descend(depth: i32, parent: Jump, grandparent: Jump) -> Result<(), Jump> {
    let _stack = stack_guard();
    let activation = Activation::new();
    if depth == 0 {
        return Err(grandparent);
    }
    match descend(depth - 1, Jump::Here(activation), parent) {
        Ok(_) => {
            out_string(1, "returned ");
        }
        Err(jump) if jump == Jump::Here(activation) => {}
        Err(jump) => return Err(jump),
    }
    out_integer(1, depth);
    Ok(())
}

fn give_up() -> Result<(), Jump> {
    Err(Jump::Finish)
}

fn program() {
    for i in [2, 0, 4] {
        out_real(
            1,
            match reciprocal(f64::from(i), Jump::Skip) {
                Ok(value) => value,
                Err(_) => continue,
            },
        );
    }
    if descend(3, Jump::Finish, Jump::Finish).is_ok() && give_up().is_ok() {
        out_string(1, "wrong ");
    }
    out_string(1, "done");
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
