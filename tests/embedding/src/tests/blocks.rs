//! Blocks, as expressions.

use std::sync::atomic::{AtomicI32, Ordering};

use algol_macros::algol;
use algol_rt::{capture, Array};

#[test]
fn an_import_may_be_any_place() {
    assert_eq!(crate::sum(&Array::from([1, 2, 3]), 3), (6, 4));
}

#[test]
fn a_build_script_gives_a_block() {
    let scaled = crate::scale(Array::from([1.0, 2.0, 3.0]), 2.0);
    assert_eq!(scaled.as_slice(), [2.0, 4.0, 6.0]);
}

#[test]
fn the_last_assignment_to_an_import_is_kept() {
    let (mut n, mut done, mut unchanged) = (0, false, 1.5);
    let () = algol! {
        #![import(mut n: i32, mut done: bool, mut unchanged: f64,)]
        begin n := 7; done := unchanged > 1 end
    };
    assert_eq!((n, done, unchanged), (7, true, 1.5));
}

#[test]
fn imports_can_be_reached_by_two_names() {
    let (mut i, mut total) = (0, 0.0);
    let mut a = Array::from([1.0, 2.0, 3.0]);
    let b = Array::from([10.0]);
    algol! {
        #![import(mut i: i32, mut total: f64, mut a: Array<f64, 1>, b: Array<f64, 1>)]
        begin
            real procedure sum(k, term); integer k; real term;
            begin real s; for k := 1, 2, 3 do s := s + term; sum := s end;
            procedure add(x, y); array x, y; begin x[1] := x[1] + y[1]; a[2] := 0 end;
            add(a, a); add(a, b);
            total := sum(i, a[i])
        end
    }
    assert_eq!((i, total, a.as_slice()), (3, 15.0, &[12.0, 0.0, 3.0][..]));
}

#[test]
fn many_imports_can_be_shared_by_procedures() {
    let (p, mut q, mut r) = (1, 2, 3);
    let mut m = Array::from_rows([[0, 0], [0, 0]]);
    algol! {
        #![import(p: i32, mut q: i32, mut r: i32, mut m: Array<i32, 2>)]
        begin
            procedure mix; begin q := q + p; r := r * q; m[2, 1] := r end;
            mix; mix
        end
    }
    assert_eq!((q, r, m[[2, 1]]), (4, 36, 36));
}

#[test]
fn an_import_can_share_a_parameter_with_a_jump() {
    let mut n = 0;
    algol! {
        #![import(mut n: i32)]
        begin
            integer array a[1:1];
            integer procedure leave; goto out;
            procedure set(x); integer x; x := 5;
            set(n); set(a[leave]); n := 6;
        out:
        end
    }
    assert_eq!(n, 5);
}

#[test]
fn a_rust_function_is_called_as_often_as_the_source_says() {
    static TICKS: AtomicI32 = AtomicI32::new(0);
    fn tick() -> i32 {
        TICKS.fetch_add(1, Ordering::Relaxed) + 1
    }
    let mut n = 0;
    algol! {
        #![import(mut n: i32)]
        begin
            integer procedure tick; code;
            integer procedure both(x); integer x; both := 10 * x + x;
            n := both(tick);
            if false and tick > 0 then n := 0
        end
    }
    assert_eq!((n, tick()), (12, 4));
}

#[test]
fn algol_w_imports_calls_and_completes_its_line() {
    fn half(x: f64) -> f64 {
        x / 2.0
    }
    let mut a = Array::from([8.0]);
    let captured = capture("3", || {
        let mut count = 0;
        algol! {
            #![dialect = "algolw"]
            #![import(mut count: i32, mut a: Array<f64, 1>)]
            begin
                real procedure half(real value x); algol "HALF";
                read(COUNT);
                for i := 1 until count do a(1) := half(a(1));
                write("one")
            end.
        }
        algol! { #![dialect = "algolw"] writeon("two"). }
        count
    });
    let captured = captured.unwrap();
    assert_eq!((captured.value, &*captured.output), (Some(3), "one\ntwo\n"));
    assert_eq!(a[1], 1.0);
}

#[test]
fn stop_ends_the_block_alone() {
    let mut n = 0;
    algol! { #![import(mut n: i32)] begin n := 1; stop; n := 2 end }
    assert_eq!(n, 1);
}
