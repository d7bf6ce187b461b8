use std::process::ExitCode;

use algol_rt::algol60::{out_integer, out_real, out_string};
use algol_rt::{Array, within};

fn program() {
    let mut a: Array<i32, 1> = Array::new(1..=2);
    for i in (1..=10).rev().step_by(3) {
        out_integer(1, i);
    }
    out_string(1, "\n");
    for i in [2, 3].into_iter().chain((5..=9).step_by(2)).chain([20]) {
        out_integer(1, i);
    }
    out_string(1, "\n");
    let mut x = 0.0;
    while x <= 1.0 {
        out_real(1, x);
        x += 0.25;
    }
    out_string(1, "\n");
    let mut i = 1;
    loop {
        out_integer(1, i);
        i *= 2;
        if i >= 20 {
            break;
        }
    }
    out_string(1, "\n");
    let mut phase = 1;
    loop {
        match phase {
            1..=2 => {
                if phase == 1 {
                    i = 1;
                    phase = 2;
                } else {
                    i += 1;
                }
                if i > 2 {
                    phase = 3;
                    continue;
                }
            }
            3 => {
                i += 5;
                if i >= 15 {
                    phase = 4;
                    continue;
                }
            }
            4 => {
                i = 0;
                phase = 5;
            }
            _ => break,
        }
        out_integer(1, i);
    }
    out_string(1, "\n");

    // The limit and the step are evaluated at each turn
    let mut n = 9;
    i = 1;
    let mut step = i;
    while within(i, step, n) {
        out_integer(1, i);
        n -= 1;
        step = i;
        i += step;
    }
    out_integer(1, i);
    out_string(1, "\n");

    a[2] = 1;
    while a[2] <= 3 {
        a[1] += a[2];
        a[2] += 1;
    }
    out_integer(1, a[1]);
    out_string(1, "\n");
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
