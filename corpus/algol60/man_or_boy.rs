//! Knuth's test of recursion and call by name

use std::cell::Cell;
use std::process::ExitCode;

use algol_rt::algol60::out_integer;
use algol_rt::stack_guard;

fn a(
    k: i32,
    x1: &dyn Fn() -> i32,
    x2: &dyn Fn() -> i32,
    x3: &dyn Fn() -> i32,
    x4: &dyn Fn() -> i32,
    x5: &dyn Fn() -> i32,
) -> i32 {
    let _stack = stack_guard();
    let k = Cell::new(k);
    let frame = AFrame {
        k,
        x1,
        x2,
        x3,
        x4,
        result: Cell::new(0),
    };
    if frame.k.get() <= 0 {
        frame.result.set((frame.x4)() + x5());
    } else {
        frame.b();
    }
    frame.result.get()
}

/// The variables of `a` that its inner procedures use.
struct AFrame<'a> {
    k: Cell<i32>,
    x1: &'a dyn Fn() -> i32,
    x2: &'a dyn Fn() -> i32,
    x3: &'a dyn Fn() -> i32,
    x4: &'a dyn Fn() -> i32,
    result: Cell<i32>,
}

impl AFrame<'_> {
    fn b(&self) -> i32 {
        let _stack = stack_guard();
        self.k.set(self.k.get() - 1);
        let value = a(self.k.get(), &|| self.b(), self.x1, self.x2, self.x3, self.x4);
        self.result.set(value);
        value
    }
}

fn program() {
    for k in [0, 1, 2, 10, 20] {
        out_integer(1, a(k, &|| 1, &|| -1, &|| -1, &|| 1, &|| 0));
    }
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
