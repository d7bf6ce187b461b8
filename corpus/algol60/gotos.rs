//! Jumps within a procedure, and what they become

use std::process::ExitCode;

use algol_rt::algol60::{out_integer, out_string};
use algol_rt::Array;

fn gcd(mut a: i32, mut b: i32) -> i32 {
    while b != 0 {
        let r = a - a / b * b;
        a = b;
        b = r;
    }
    a
}

fn find(a: &Array<i32, 1>, n: i32, x: i32) -> i32 {
    let mut i = 1;
    'found: {
        while i <= n {
            if a[i] == x {
                break 'found;
            }
            i += 1;
        }
        i = 0;
    }
    i
}

fn sign_of(n: i32) {
    if n < 0 {
        out_string(1, "minus ");
    } else {
        out_string(1, "plus ");
    }
}

/// The test is at the bottom, but the loop has one entry
fn digits(mut n: i32) -> i32 {
    let mut count = 0;
    while n > 0 {
        n /= 10;
        count += 1;
    }
    count
}

enum AlternateLabel {
    Tick,
    Tock,
}

/// This loop has two entries
fn alternate(mut n: i32) {
    let mut next = if n / 2 * 2 == n {
        AlternateLabel::Tock
    } else {
        AlternateLabel::Tick
    };
    loop {
        match next {
            AlternateLabel::Tick => {
                out_string(1, "tick ");
                n -= 1;
                next = AlternateLabel::Tock;
            }
            AlternateLabel::Tock => {
                out_string(1, "tock ");
                n -= 1;
                if n > 0 {
                    next = AlternateLabel::Tick;
                } else {
                    break;
                }
            }
        }
    }
}

fn program() {
    let mut a: Array<i32, 1> = Array::new(1..=3);
    a[2] = 7;
    out_integer(1, gcd(84, 36));
    out_integer(1, find(&a, 3, 7));
    out_integer(1, find(&a, 3, 8));
    sign_of(-1);
    sign_of(1);
    out_integer(1, digits(12345));
    alternate(3);
    alternate(2);

    // Never reached: outstring(1, "skipped ")
    // Never reached: if a[1] = 0 then
    // Never reached: outstring(1, "wrong ")

    out_string(1, "inside ");
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
