//! The transfer functions, and the variables that describe the machine

use std::process::ExitCode;

use algol_rt::mts::{
    ATTNMARK, A_COUNT, CANREPLY, EPSILON, I_W, LONGEPSILON, LOWERCASE, MAXINTEGER,
    MAXREAL, R0, R01, R1, R_CMPLX, R_CODE, R_FLOAT, SYSPARM, S_W, UPPERCASE, assert,
    attention_trap, base10, base16, bitstring, code, date, decode, entier, exponent,
    fullword, halfword, imag, int_base10, int_base16, long_base10, long_base16, number,
    odd, power, read_card, round, round_to_real, time, translate, translate_first,
    truncate, write,
};
use algol_rt::{Array, Complex, Text, text};

fn next(calls: &mut i32) -> i32 {
    *calls += 1;
    *calls
}

fn program() {
    let mut words: Array<Text<3>, 1> = Array::new(1..=2);
    I_W.set(1);
    S_W.set(1);
    write()
        .item(truncate(-2.7))
        .item(entier(-2.7))
        .item(round(-2.5))
        .item(exponent(256.0))
        .item(odd(7));
    write()
        .item(bitstring(halfword(3)))
        .item(fullword(number(0xFFFE0000_u32)))
        .item(decode("A"))
        .item(code(129));
    write().item(int_base10(-42)).item(int_base16(255));
    write().item(base10(125.0)).item(long_base10(-0.5));
    write().item(base16(255.0)).item(long_base16(1.0));
    write()
        .item(MAXINTEGER)
        .item(MAXREAL > 7e75)
        .item(EPSILON * power(16.0, 5) == 1.0)
        .item(LONGEPSILON * power(16.0, 13) == 1.0);
    write().item(round_to_real(1.0 + LONGEPSILON) == 1.0);
    write().r_format("E").r_w(10).r_expchar("E").item(1500.0);
    write().r_w(10).r_sig(1).item(0.0025).r_format("F").r_d(1).item(2.26);

    let mut motto: Text<11> = read_card();
    motto = translate_first(motto, UPPERCASE, 5);
    write().item(motto);
    motto.set_sub::<3>(1, translate(motto.sub::<3>(1), LOWERCASE));
    write().item(motto);
    let mut table: Text<256> = text("");
    for i in 0..256 {
        table.set_sub::<1>(i, code(i));
    }
    table.set_sub(decode("a"), text::<1>("o"));
    words[1] = text("cat");
    words[2] = text("bat");
    let mut calls = 0;
    {
        let subscript = next(&mut calls);
        words[subscript] = translate(words[subscript], table);
    }
    next(&mut calls);
    write().item(words[1]).item(" ").item(words[2]).item(" ").item(calls);

    // These share their storage
    R01.set(text("ABCDEFGH"));
    R_CMPLX.set(Complex::from(1.0) + imag(2.0));
    R_FLOAT.set(5.0);
    write()
        .item(bitstring(R0.get()))
        .item(bitstring(R1.get()))
        .item(R_CMPLX.get() == Complex::from(5.0) + imag(2.0))
        .item(R_CODE.get());

    assert(time(1) >= 0);
    let today: Text<24> = date(0);
    assert(today.sub::<1>(3) == ":");
    attention_trap(false);
    write()
        .item(A_COUNT.get())
        .item(ATTNMARK.get())
        .item(CANREPLY.get())
        .item(SYSPARM.get() == " ");
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
