use std::cell::Cell;
use std::process::ExitCode;

use algol_rt::algolw::write;
use algol_rt::{Array, Name, Text, name, text};

fn name_last(x: &dyn Name<i32>, i: &Cell<i32>) {
    x.set(2);
    i.set(2);
}

fn name_first(x: &dyn Name<i32>, i: &Cell<i32>) {
    i.set(3);
    x.set(3);
}

fn mark(c: &dyn Name<Text<1>>) -> i32 {
    c.set(text("*"));
    2
}

#[allow(unused_assignments)]
fn program() {
    let mut a: Array<i32, 1> = Array::new(1..=3);
    let a = a.cells();
    // a name parameter is found in its turn, from right to left
    let i = Cell::new(1);
    name_last(&name::element(|| &a[i.get()]), &i);
    name_first(&name::element(|| &a[i.get()]), &i);
    write().i_w(1).item(a[1].get()).item(a[2].get()).item(a[3].get());

    // a variable that says where an argument is can take the result
    let word: Cell<Text<3>> = Cell::new(text("abc"));
    let mut at = 0;
    at = mark(&name::substring(&word, || at));
    at = mark(&name::substring(&word, || at));
    write().item(word.get());
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
