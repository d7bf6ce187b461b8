use std::process::ExitCode;

use algol_rt::algolw::{EPSILON, write};
use algol_rt::{Array, Ref};

algol_rt::record! {
    struct Link {
        mark: i32,
        next: Ref<Link>,
    }
}

#[allow(unused_assignments)]
fn program() {
    let mut epsilon = EPSILON;
    let mut a: Array<i32, 1> = Array::new(1..=3);
    // the places of an assignment are taken from right to left
    let i = 3;
    a[i] = 3;
    let mut last = Ref::new(Link { mark: 1, next: Ref::null() });
    let first = last.clone();
    let value = Ref::new(Link { mark: 2, next: Ref::null() });
    last.set(Link::next, value.clone());
    last = value;
    {
        let value = Ref::new(Link { mark: 3, next: Ref::null() });
        last = value.clone();
        last.set(Link::next, value);
    }
    write()
        .i_w(1)
        .item(a[1])
        .item(a[3])
        .item(first.next().mark())
        .item(last.next().mark());

    // a list is evaluated before the first turn
    let mut low = 1;
    let mut high = 2;
    {
        let element = low;
        let element_2 = high;
        let element_3 = low + high;
        for k in [element, element_2, element_3] {
            write().i_w(1).item(k);
            low = 10 * k;
            high = low;
        }
    }

    // the predeclared constants are variables to a program that wants them so
    write().item(epsilon < 0.25);
    epsilon = 0.5;
    write().item(epsilon < 0.25);
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
