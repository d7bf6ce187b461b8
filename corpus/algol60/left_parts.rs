//! Every left part is found before any is assigned, a name parameter included

use std::cell::Cell;
use std::process::ExitCode;

use algol_rt::algol60::out_integer;
use algol_rt::{Array, Name, name};

fn name_last(x: &dyn Name<i32>, i: &Cell<i32>) {
    x.set(2);
    i.set(2);
}

fn name_first(x: &dyn Name<i32>, i: &Cell<i32>) {
    let place = x.locate();
    place.set(3);
    i.set(3);
}

fn program() {
    let mut a: Array<i32, 1> = Array::new(1..=3);
    let a = a.cells();
    let i = Cell::new(1);
    name_last(&name::element(|| &a[i.get()]), &i);
    name_first(&name::element(|| &a[i.get()]), &i);
    for value in [1, 2, 3] {
        i.set(value);
        out_integer(1, a[i.get()].get());
    }
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
