//! Counts the ways to place queens on a board so that none attacks another

use std::process::ExitCode;

use algol_rt::algol60::{out_integer, out_string};
use algol_rt::{Array, stack_guard};

/// As in chess
const SIZE: i32 = 8;

/// The variables that the procedures share.
struct State {
    solutions: i32,
    /// Whether each is taken
    column: Array<bool, 1>,
    rising: Array<bool, 1>,
    falling: Array<bool, 1>,
}

impl State {
    fn mark(&mut self, row: i32, col: i32, taken: bool) {
        self.falling[row - col] = taken;
        self.rising[row + col] = taken;
        self.column[col] = taken;
    }

    fn place(&mut self, row: i32) {
        let _stack = stack_guard();
        if row > SIZE {
            self.solutions += 1;
        } else {
            for col in 1..=SIZE {
                if !(self.column[col] | self.rising[row + col] | self.falling[row - col])
                {
                    self.mark(row, col, true);
                    self.place(row + 1);
                    self.mark(row, col, false);
                }
            }
        }
    }
}

fn rule() {
    for _i in 1..=SIZE {
        out_string(1, "-");
    }
}

fn program() {
    let mut state = State {
        solutions: 0,
        column: Array::new(1..=8),
        rising: Array::new(2..=16),
        falling: Array::new(-7..=7),
    };
    state.place(1);
    rule();
    out_integer(1, state.solutions);
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
