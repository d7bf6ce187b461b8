//! Faults, in a package that is built without overflow checks.

use std::hint::black_box;

use algol_macros::algol;
use algol_rt::{capture, Array, Fault};

fn fault<T: Send + std::fmt::Debug>(code: impl FnOnce() -> T + Send) -> Fault {
    capture("", code).unwrap_err()
}

fn assert_line(fault: Fault, line: u32) {
    assert_eq!(fault.place, Some(format!("{}:{line}", file!())));
}

algol! {
    integer procedure operate(k, i, j); value k, i, j; integer k, i, j;
    operate := if k = 1 then i + j else if k = 2 then i - j else if k = 3 then i * j
        else if k = 4 then i % j else -i;
}

#[test]
fn every_integer_operation_is_checked() {
    assert_eq!(black_box(i32::MAX) + 1, i32::MIN, "Rust's checks are off");
    for (k, i, j, message) in [
        (1, i32::MAX, 1, "integer overflow in addition"),
        (2, i32::MIN, 1, "integer overflow in subtraction"),
        (3, 1 << 16, 1 << 15, "integer overflow in multiplication"),
        (4, i32::MIN, -1, "integer overflow in division"),
        (4, 1, 0, "integer division by zero"),
        (5, i32::MIN, 0, "integer overflow in negation"),
    ] {
        assert_eq!(fault(|| operate(k, i, j)).message, message);
    }
}

#[test]
fn a_loop_cannot_wrap_around() {
    algol! {
        integer procedure ranged(n); value n; integer n;
        begin integer i; for i := n - 1 step 1 until n do ranged := i end;

        integer procedure stepped(n, d); value n, d; integer n, d;
        begin integer i; for i := n step d until n do; stepped := i end;

        integer procedure downward(n); value n; integer n;
        begin integer i; for i := n step -1 until n do; downward := i end;
    }
    assert_eq!((ranged(5), stepped(5, 2), downward(5)), (5, 7, 4));
    assert!(fault(|| ranged(i32::MAX)).message.contains("overflow"));
    assert!(fault(|| stepped(i32::MAX, 2)).message.contains("overflow"));
    assert!(fault(|| downward(i32::MIN)).message.contains("overflow"));
}

#[test]
fn tokens_name_the_line_of_the_statement() {
    let above = line!();
    algol! {
        integer procedure divide(k); value k; integer k;
        begin
            integer i;
            integer procedure same(x); integer x; begin i := i + 0; same := x end;
            i := same(1) % (k - 1);
            i := same(i % (k - 2));
            for i := i + 1 while 6 % (k - i) > 0 do
                divide := i + 1
        end;
    }
    assert_line(fault(|| divide(1)), above + 6);
    assert_line(fault(|| divide(2)), above + 7);
    assert_line(fault(|| divide(4)), above + 8);
}

#[test]
fn a_string_names_the_line_in_the_rust_file() {
    let fault = fault(|| {
        algol!(
            "begin
                outinteger(1, 7);
                outreal(1, sqrt(-1))
            end"
        )
    });
    assert_eq!(fault.output, "7 ");
    assert_line(fault, line!() - 5);
}

#[test]
fn a_string_with_escaped_line_ends_counts_its_own() {
    let place = fault(|| algol!("begin real x;\n x := ln(0) end")).place;
    let expected = format!("<string at {}:{}>:2", file!(), line!() - 1);
    assert_eq!(place, Some(expected));
}

#[test]
#[should_panic(expected = "--> algol/scale.alg:4")]
fn outside_capture_it_is_a_panic_that_names_the_line() {
    let _ = crate::scale(Array::from([1.0]), 2.0);
}

#[test]
fn the_place_is_forgotten_when_the_algol_returns() {
    let fault = fault(|| Array::from([0])[operate(1, 1, 1)]);
    assert_line(fault, line!() - 1);
}
