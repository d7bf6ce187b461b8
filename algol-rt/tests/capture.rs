//! Running code with its input given and its output and faults collected.

use std::hint::black_box;

use algol_rt::algol60::{in_integer, out_integer, out_string, stop};
use algol_rt::{Array, algolw, capture, mts, stack_guard};

#[test]
fn the_closure_may_borrow() {
    let mut total = 1;
    let captured = capture("20 21", || {
        total += in_integer(0) + in_integer(0);
        out_integer(1, total);
        "done"
    });
    let captured = captured.unwrap();
    assert_eq!((captured.value, &*captured.output), (Some("done"), "42 "));
    assert_eq!(total, 42);
}

#[test]
fn a_fault_comes_with_its_place_and_the_output_so_far() {
    let array = Array::from([1, 2]);
    let line = line!() + 3;
    let fault = capture("", || {
        algolw::write().item("pending");
        array[3]
    });
    let fault = fault.unwrap_err();
    assert_eq!(fault.output, "pending\n");
    assert!(fault.message.contains("subscript"), "{fault}");
    assert_eq!(fault.place, Some(format!("{}:{line}", file!())));
}

#[test]
fn a_panic_of_arithmetic_is_a_fault() {
    let fault = capture("", || 1 / black_box(0)).unwrap_err();
    let place = format!("{}:{}", file!(), line!() - 1);
    assert_eq!(
        fault.to_string(),
        format!("{place}: integer division by zero")
    );
}

#[test]
fn endless_recursion_is_a_fault() {
    fn descend(depth: u64) -> u64 {
        let _stack = stack_guard();
        let ballast = black_box([depth; 512]);
        if ballast[0] == u64::MAX {
            0
        } else {
            descend(depth + 1) + ballast[1]
        }
    }
    let fault = capture("", || descend(0)).unwrap_err();
    assert!(fault.message.starts_with("stack overflow"), "{fault}");
}

#[test]
#[should_panic(expected = "the caller's own")]
fn any_other_panic_goes_on() {
    let _ = capture("", || panic!("the caller's own"));
}

#[test]
fn stop_ends_the_captured_code_alone() {
    let captured = capture("", || {
        out_string(1, "before");
        stop()
    });
    let captured = captured.unwrap();
    assert!(captured.value.is_none());
    assert_eq!(captured.output, "before");
}

#[test]
#[should_panic(expected = "`stop` has nothing to end")]
fn stop_never_ends_the_callers_process() {
    stop();
}

#[test]
fn standard_error_is_kept_apart() {
    let captured = capture("", || mts::stop_with("given up")).unwrap();
    assert_eq!(captured.output, "");
    assert_eq!(captured.error_output.trim(), "given up");
}

#[test]
fn each_call_starts_afresh_and_calls_can_nest() {
    let outer = capture("", || {
        algolw::I_W.set(1);
        algolw::write().item(1);
        capture("", || drop(algolw::write().item(2)))
            .unwrap()
            .output
    });
    let outer = outer.unwrap();
    assert_eq!(outer.output, "1\n");
    assert_eq!(outer.value.unwrap(), format!("{:14}\n", 2));
}
