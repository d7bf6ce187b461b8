//! Each way to pass a name parameter, best first

use std::cell::Cell;
use std::process::ExitCode;

use algol_rt::algol60::out_integer;
use algol_rt::{Array, Name, name};

/// Nothing can change x during the call
fn square(x: i32) -> i32 {
    x * x
}

/// Only ever given two different variables
fn divide(n: i32, d: i32, quotient: &mut i32, rest: &mut i32) {
    *quotient = n / d;
    *rest = n - *quotient * d;
}

/// Given two elements of one array
fn exchange(x: &Cell<i32>, y: &Cell<i32>) {
    let t = x.get();
    x.set(y.get());
    y.set(t);
}

/// The second argument would fault if it were always evaluated
fn either(wanted: bool, x: impl Fn() -> i32) -> i32 {
    if wanted { x() } else { -1 }
}

/// The place that target stands for moves with index
fn fill(index: &Cell<i32>, target: &dyn Name<f64>, content: impl Fn() -> f64) {
    index.set(1);
    while index.get() <= 3 {
        target.set(content());
        index.set(index.get() + 1);
    }
}

fn program() {
    let mut a: Array<i32, 1> = Array::new(1..=3);
    let mut b: Array<i32, 1> = Array::new(1..=3);
    let b = b.cells();
    let mut q = 0;
    let mut r = 0;
    divide(17, 5, &mut q, &mut r);
    out_integer(1, square(q + r));

    a[1] = 10;
    a[2] = 20;
    let a_cells = a.cells();
    exchange(&a_cells[1], &a_cells[2]);
    out_integer(1, a[1]);
    out_integer(1, a[2]);
    out_integer(1, either(false, || a[q + r]));

    let i = Cell::new(0);
    fill(
        &i,
        &name::as_real(&name::element(|| &b[i.get()])),
        || f64::from(i.get()) * 1.5,
    );
    out_integer(1, b[1].get());
    out_integer(1, b[2].get());
    out_integer(1, b[3].get());
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
