//! Operands go left to right, and left parts are found before the right side

use std::cell::Cell;
use std::process::ExitCode;

use algol_rt::algol60::{out_integer, out_string};
use algol_rt::{Array, Name, name};

fn next(n: &Cell<i32>) -> i32 {
    n.set(n.get() + 1);
    n.get()
}

fn shown(b: bool) -> bool {
    out_string(1, "shown ");
    b
}

fn store(place: &dyn Name<i32>, content: impl Fn() -> i32) {
    let place = place.locate();
    place.set(content());
}

fn program() {
    let mut a: Array<i32, 1> = Array::new(0..=5);
    let a = a.cells();
    let n = Cell::new(0);
    n.set(n.get() + next(&n));
    out_integer(1, n.get());
    let index = n.get();
    a[index].set(next(&n));
    out_integer(1, a[1].get());
    let index = n.get();
    n.set(4);
    a[index].set(4);
    out_integer(1, a[2].get());
    store(&name::element(|| &a[n.get()]), || next(&n));
    out_integer(1, a[4].get());
    a[a[1].get()].set(9);
    out_integer(1, a[2].get());
    if shown(false) & shown(true) {
        out_string(1, "wrong");
    }
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
