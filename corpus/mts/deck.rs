//! The harmonic mean of the data, in long precision

use std::process::ExitCode;

use algol_rt::mts::{
    PRINT, SYSPARM, data_card, divide, next_card, put, read_integer, read_real, sqrt,
    write,
};
use algol_rt::text;

fn program() {
    data_card("3");
    data_card("1 2");
    data_card("4");
    SYSPARM.set(text("Mean "));

    next_card();
    let count = read_integer();
    let mut sum = 0.0;
    for _i in 1..=count {
        let x = read_real();
        sum += divide(1.0, x);
    }
    write()
        .item(SYSPARM.get().sub::<5>(0))
        .r_w(1)
        .r_format("F")
        .r_d(3)
        .long_item(divide(f64::from(count), sum));
    put(PRINT, "X,Z16,X,Z16").long_item(sum).long_item(sqrt(4.0));
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
