//! Declarations, as Rust functions.

use algol_macros::algol;
use algol_rt::{capture, Array};

use crate::library::{dot, normalise, Jump, State};

#[test]
fn a_formal_procedure_takes_a_plain_closure() {
    assert_eq!(crate::twice(|x| x * x, 3.0), 81.0);
    let step = 0.5;
    assert_eq!(crate::iterate(|x| x + step, 4, 1.0), 3.0);
}

#[test]
fn a_file_gives_functions_and_their_types() {
    let mut a = Array::from(vec![3.0, 4.0]);
    assert_eq!(dot(2, &a, &a), 25.0);
    assert_eq!(normalise(0, &mut a, Jump::Caller(7)), Err(Jump::Caller(7)));
    assert_eq!(State::default().random(), 75);
}

#[test]
fn a_build_script_gives_functions() {
    assert_eq!(crate::triangle(4), 10);
}

#[test]
fn a_string_holds_what_rust_cannot_lex() {
    algol!(
        r"'BOOLEAN' 'PROCEDURE' ODD(N); 'VALUE' N; 'INTEGER' N;
          ODD := ¬(N // 2 × 2 = N);"
    );
    assert!(odd(7) && !odd(8));
}

#[test]
fn tokens_keep_their_spacing_and_lose_rusts_comments() {
    algol! {
        //! Nothing to do with ALGOL.
        #![dialect = "algolw"]
        #![numerics = "native"]
        /// Nor is this.
        integer procedure masked(integer value n);
            number(bitstring(n) and #FF)--1 // Nor this.
            + truncate(.5 * 4.)
    }
    assert_eq!(masked(0x102), 5);
}

#[test]
fn another_macro_can_write_the_algol() {
    macro_rules! adder {
        ($name:ident, $amount:expr) => {
            algol! { integer procedure $name(n); value n; integer n; $name := n + $amount; }
        };
    }
    macro_rules! quoted {
        ($text:literal) => {
            algol!($text);
        };
    }
    adder!(add_two, 2);
    adder!(add_six, 2 * 3);
    quoted!("integer procedure one; one := 1;");
    assert_eq!(add_two(add_six(one())), 9);
}

#[test]
fn names_on_either_side_leave_the_other_alone() {
    #![allow(dead_code, non_upper_case_globals, non_camel_case_types, unused_macros)]
    const n: u8 = 0;
    struct Array;
    struct State(u8);
    struct Cell;
    struct result;
    macro_rules! record {
        () => {};
    }
    fn sqrt() -> u8 {
        1
    }
    fn inner() -> u8 {
        2
    }
    algol! {
        real procedure root(n); value n; integer n;
        begin
            array a[1:1];
            real procedure inner; inner := sqrt(n);
            a[1] := inner; root := a[1]
        end;
        integer procedure count; begin own integer k; count := k := k + 1 end;
    }
    algol! {
        #![dialect = "algolw"]
        integer procedure boxed(integer value n);
        begin
            record option(integer some);
            integer procedure inner; some(option(n));
            inner
        end.
    }
    assert_eq!((root(9), boxed(4)), (3.0, 4));
    assert_eq!((sqrt(), inner(), State(3).0), (1, 2, 3));
}

#[test]
fn a_procedure_without_a_body_is_the_rust_function() {
    fn byte_count(text: &str, extra: i32) -> i32 {
        text.len() as i32 + extra
    }
    algol! {
        integer procedure byteCount(s, extra); value extra; string s; integer extra; code;
        integer procedure five; five := byteCount("four", 1);
    }
    assert_eq!(five(), 5);
}

#[test]
fn capture_completes_the_output_of_a_procedure() {
    algol! {
        #![dialect = "algolw"]
        procedure greet; write("hello").
    }
    assert_eq!(capture("", greet).unwrap().output, "hello\n");
}
