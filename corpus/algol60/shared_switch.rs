//! A stack machine whose every instruction jumps through one switch

use std::process::ExitCode;

use algol_rt::algol60::out_integer;
use algol_rt::Array;

enum ProgramLabel {
    One,
    Add,
    Double,
    Copy,
    Negate,
    Show,
    Switch,
}

#[allow(clippy::explicit_counter_loop)]
fn program() {
    let mut text: Array<i32, 1> = Array::new(1..=9);
    let mut stack: Array<i32, 1> = Array::new(1..=4);
    let mut pc = 0;
    for op in [1, 3, 4, 4, 2, 2, 5, 6, 7] {
        pc += 1;
        text[pc] = op;
    }
    pc = 1;
    let mut switch_index = text[pc];
    let mut next = if (1..=7).contains(&switch_index) {
        ProgramLabel::Switch
    } else {
        ProgramLabel::One
    };
    let mut top = 0;
    loop {
        match next {
            ProgramLabel::One => {
                top += 1;
                stack[top] = 1;
                pc += 1;
                switch_index = text[pc];
                if (1..=7).contains(&switch_index) {
                    next = ProgramLabel::Switch;
                } else {
                    next = ProgramLabel::Add;
                }
            }
            ProgramLabel::Add => {
                top -= 1;
                stack[top] += stack[top + 1];
                pc += 1;
                switch_index = text[pc];
                if (1..=7).contains(&switch_index) {
                    next = ProgramLabel::Switch;
                } else {
                    next = ProgramLabel::Double;
                }
            }
            ProgramLabel::Double => {
                stack[top] *= 2;
                pc += 1;
                switch_index = text[pc];
                if (1..=7).contains(&switch_index) {
                    next = ProgramLabel::Switch;
                } else {
                    next = ProgramLabel::Copy;
                }
            }
            ProgramLabel::Copy => {
                top += 1;
                stack[top] = stack[top - 1];
                pc += 1;
                switch_index = text[pc];
                if (1..=7).contains(&switch_index) {
                    next = ProgramLabel::Switch;
                } else {
                    next = ProgramLabel::Negate;
                }
            }
            ProgramLabel::Negate => {
                stack[top] = -stack[top];
                pc += 1;
                switch_index = text[pc];
                if (1..=7).contains(&switch_index) {
                    next = ProgramLabel::Switch;
                } else {
                    next = ProgramLabel::Show;
                }
            }
            ProgramLabel::Show => {
                out_integer(1, stack[top]);
                pc += 1;
                switch_index = text[pc];
                if (1..=7).contains(&switch_index) {
                    next = ProgramLabel::Switch;
                } else {
                    break;
                }
            }
            ProgramLabel::Switch => {
                match switch_index {
                    1 => next = ProgramLabel::One,
                    2 => next = ProgramLabel::Add,
                    3 => next = ProgramLabel::Double,
                    4 => next = ProgramLabel::Copy,
                    5 => next = ProgramLabel::Negate,
                    6 => next = ProgramLabel::Show,
                    _ => break,
                }
            }
        }
    }
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
