use std::process::ExitCode;

use algol_rt::mts::{
    FILEMARK, INPUT, I_W, SYSPARM, WRITE_CC, data_card, data_cards, get_card,
    next_execution, read_integer, write,
};
use algol_rt::{Text, text};

fn square(n: i32) -> i32 {
    n * n
}

/// Sums squares as far as a zero. Each run starts afresh
fn job_1() {
    write().item(SYSPARM.get().sub::<8>(0)).item(I_W.get());
    I_W.set(1);
    let mut sum = 0;
    loop {
        let n = read_integer();
        if n == 0 {
            write().item(sum);
            break;
        }
        sum += square(n);
    }
}

fn job_2() {
    let card: Text<4> = get_card(INPUT);
    write().item(if FILEMARK.get() { text::<8>("0no data") } else { card.pad::<8>() });
}

fn program() {
    data_card("3 4 0");
    data_card("99");
    SYSPARM.set(text("first, 1"));
    job_1();

    next_execution();
    data_card("5 12");
    data_card("0");
    SYSPARM.set(text("second"));
    job_1();

    next_execution();
    data_cards("");
    WRITE_CC.set(false);
    job_2();
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
