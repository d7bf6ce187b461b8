use std::cell::Cell;
use std::process::ExitCode;

use algol_rt::algolw::{I_W, write};
use algol_rt::{Array, View};

fn divide(n: i32, d: i32, quotient_result: &Cell<i32>, rest: &mut i32) {
    let quotient = n / d;
    *rest = n % d;
    quotient_result.set(quotient);
}

/// Given the same variable twice, so the copies show
fn both(a_result: &Cell<i32>, b_result: &Cell<i32>) {
    let mut a = a_result.get();
    let mut b = b_result.get();
    a += 1;
    b += 10;
    a_result.set(a);
    b_result.set(b);
}

fn repeat(count: i32, body: impl Fn()) {
    for _i in 1..count + 1 {
        body();
    }
}

fn sum(v: View<i32, 1>, n: i32) -> i32 {
    let mut s = 0;
    for i in 1..n + 1 {
        s += v.get(i);
    }
    s
}

fn program() {
    let mut grid: Array<i32, 2> = Array::new([1..=2, 1..=3]);
    I_W.set(1);
    let q = Cell::new(0);
    let mut r = 0;
    divide(17, 5, &q, &mut r);
    write().item(q.get()).item(r);
    both(&q, &q);
    let ticks = Cell::new(0);
    repeat(
        3,
        || {
            ticks.set(ticks.get() + 2);
        },
    );
    write().item(q.get()).item(ticks.get());
    for i in 1..=2 {
        for j in 1..=3 {
            grid[[i, j]] = 10 * i + j;
        }
    }
    write()
        .item(sum(grid.view().slice([Some(2), None]), 3))
        .item(sum(grid.view().slice([None, Some(3)]), 2));
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
