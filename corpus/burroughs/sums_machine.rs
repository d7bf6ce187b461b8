//! A sum that passes 39 bits is rounded to a multiple of 8 before it is used.

use std::process::ExitCode;

use algol_rt::burroughs::{Attribute, File, Format, Word, fit};
use algol_rt::burroughs::value::{PRINTER, READER};

const NEAR: i64 = 549_755_813_887_i64 - 1;

fn past() -> Word {
    Word::from(549_755_813_887_i64 + 2) - 2
}

fn half(x: Word) -> Word {
    x.quotient(2)
}

fn lesstwo(n: Word) -> i64 {
    (n - 2).round()
}

fn program() {
    let line = File::mcp("LINE").with(Attribute::Kind, PRINTER);
    let card = File::mcp("CARD").with(Attribute::Kind, READER);
    let cards = card.read(Format::FREE);
    let mut big: i64 = 0;
    big = cards.item(big);
    let mut two: i64 = 0;
    two = cards.item(two);
    cards.end();
    line.write(Format::new("I13, I2, I13"))
        .item(Word::from(big + two) - two)
        .item(Word::from(big + 5) % 10)
        .item(lesstwo(Word::from(big + two)))
        .end();
    line.write(Format::new("3I13"))
        .item(NEAR)
        .item(past())
        .item(half(Word::from(big + 5)))
        .end();
    big = fit(big + 1);
    line.write(Format::new("I13")).item(big).end();
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
