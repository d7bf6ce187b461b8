//! CASE in all its forms, loops, switches, and jumps into statements.

use std::process::ExitCode;

use algol_rt::burroughs::{Attribute, File, Format, real, round};
use algol_rt::burroughs::value::PRINTER;
use algol_rt::{Array, fail};

/// A label outside the running procedure. A jump to it travels as an `Err`.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Jump {
    One,
    Two,
    /// What a switch gives for an index that it lacks. A jump to it does nothing.
    Nowhere,
}

fn way(index: i64) -> Jump {
    match index {
        1 => Jump::One,
        2 => Jump::Two,
        _ => Jump::Nowhere,
    }
}

fn leave(s: impl Fn(i64) -> Jump, k: i64) -> Result<(), Jump> {
    match s(k) {
        Jump::Nowhere => {}
        jump => return Err(jump),
    }
    Ok(())
}

fn program() {
    let line = File::mcp("LINE").with(Attribute::Kind, PRINTER);
    let mut a: Array<i64, 1> = Array::new(0..=4);
    for i in 0..3 {
        match i {
            0 => {
                line.write(Format::new("I4")).item(10).end();
            }
            1 => {}
            2 => {
                line.write(Format::new("I4")).item(12).end();
            }
            _ => {
                fail("invalid index: the CASE has no such alternative");
            }
        }
    }
    let mut n: i64;
    for i in [1, 4, 7, 9] {
        match i {
            1 | 7 => {
                n = 1;
                line.write(Format::new("I4")).item(n + i).end();
            }
            3..=5 => {
                let out = line.write(Format::new("I4"));
                match i - 3 {
                    0 => {
                        out.item(30);
                    }
                    1 => {
                        out.item(40);
                    }
                    2 => {
                        out.item(50);
                    }
                    _ => {
                        fail("invalid index: the CASE has no such alternative");
                    }
                }
                out.end();
            }
            _ => {
                line.write(Format::new("I4")).item(-1).end();
            }
        }
    }

    n = 2;
    let count: i64 = n;
    for _turn in 1..count + 1 {
        n *= 3;
    }
    line.write(Format::new("I4")).item(n).end();
    loop {
        n /= 2;
        if n < 3 {
            break;
        }
    }
    line.write(Format::new("I4")).item(n).end();
    let mut x = 1.0;
    while x < 20.0 {
        n = round(real(n) + x);
        x += x;
    }
    line.write(Format::new("I4")).item(n).end();

    // An integer rounds, and passes the rounded value on.
    let mut i = round(2.5);
    x = real(i);
    line.write(Format::new("I4")).item(x * 10.0).end();
    let mut j: i64 = i + 1;
    if j == 4 {
        line.write(Format::new("I4")).item(j).end();
    }
    i -= 2;
    let value = i * 5;
    a[i + 1] = value;
    a[i] = value;
    line.write(Format::new("I4")).item(a[1] * 10 + a[2]).end();
    loop {
        j -= 1;
        if j <= 1 {
            break;
        }
        a[j] += j;
    }
    line.write(Format::new("I4")).item(a[2] * 10 + a[3]).end();

    i = 8;
    // Never reached: FOR I := 1 STEP 1 UNTIL 9 DO
    //     BEGIN
    //     SHOW(0);
    //     INSIDE:
    //     SHOW(I)
    //     END
    loop {
        line.write(Format::new("I4")).item(i).end();
        i += 1;
        if i > 9 {
            break;
        }
        line.write(Format::new("I4")).item(0).end();
    }

    'two: {
        match 3 {
            1 => {}
            2 => break 'two,
            _ => {
                match leave(way, 2) {
                    Ok(_) => {}
                    Err(Jump::One) => {}
                    Err(_) => break 'two,
                }
            }
        }
        line.write(Format::new("I4")).item(1).end();
    }
    // Never reached: CASE I OF BEGIN SHOW(0); ARM: SHOW(2); SHOW(0) END

    line.write(Format::new("I4")).item(2).end();
    if i == 0 {
        line.write(Format::new("I4")).item(0).end();
    } else {
        fail("invalid index: the CASE has no such alternative");
    }
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
