//! Procedures as parameters

use std::cell::Cell;
use std::process::ExitCode;

use algol_rt::algol60::{out_integer, out_real, sqrt};
use algol_rt::stack_guard;

/// The formal procedure `self_`, with a closure for each way in which it is called.
#[derive(Clone, Copy)]
struct SelfProcedure<'a> {
    call: &'a dyn Fn(SelfProcedure, i32) -> i32,
}

fn twice(f: impl Fn(f64) -> f64, x: f64) -> f64 {
    f(f(x))
}

fn half(x: f64) -> f64 {
    x / 2.0
}

fn counting(user: impl Fn(&dyn Fn())) {
    let _stack = stack_guard();
    let count = Cell::new(0);
    user(&|| bump(&count));
    out_integer(1, count.get());
}

fn bump(count: &Cell<i32>) {
    count.set(count.get() + 1);
}

fn thrice(action: impl Fn()) {
    action();
    action();
    action();
}

/// Recursion without a procedure that names itself
fn factorial(self_: SelfProcedure, n: i32) -> i32 {
    let _stack = stack_guard();
    if n == 0 { 1 } else { n * (self_.call)(self_, n - 1) }
}

#[allow(clippy::redundant_closure)]
fn program() {
    out_real(1, twice(half, 10.0));
    out_real(1, twice(|x| sqrt(x), 81.0));
    counting(|action| thrice(action));
    out_integer(1, factorial(SelfProcedure { call: &factorial }, 5));
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
