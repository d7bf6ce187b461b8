//! The functions and operators of ALGOL W, as Awe has them.

use algol_rt::algolw::*;
use algol_rt::{Complex, Global, Name, Ref};

fn allow(condition: &Global<Ref<Exception>>, xcpaction: i32) {
    condition.set(Ref::new(Exception {
        xcplimit: 99,
        xcpaction,
        ..Exception::default()
    }));
}

#[test]
fn steps_reach_the_ends_of_the_range() {
    assert!(steps(i32::MAX - 3, 3, i32::MAX).eq([i32::MAX - 3, i32::MAX]));
    assert!(steps(0, i32::MIN, i32::MIN).eq([0, i32::MIN]));
    assert_eq!(steps(2, 1, 1).count(), 0);
}

#[test]
fn each_fault_says_what_is_wrong() {
    let faults: [(fn(), &str); 9] = [
        (|| _ = steps(1, 0, 2), "step"),
        (|| assert(false), "assertion"),
        (|| case_out_of_range(4), "case index 4"),
        (|| _ = bounds(1, -1), "1::-1"),
        (|| _ = add(MAXINTEGER, 1), "overflow in addition"),
        (|| _ = truncate(2147483648.0), "range of integers"),
        (|| _ = power(0.0, -1), "0 ** -1"),
        (|| _ = exp(710.0), "domain of exp"),
        (|| _ = in_range(MAXREAL * 2.0), "real overflow"),
    ];
    for (program, expected) in faults {
        let payload = std::panic::catch_unwind(program).unwrap_err();
        assert!(payload.downcast_ref::<String>().unwrap().contains(expected));
    }
}

#[test]
fn the_action_chooses_the_result() {
    for (action, quotient, root) in [(0, -3.0, 0.0), (1, MAXREAL, 2.0), (2, 0.0, 0.0)] {
        allow(&DIVZERO, action);
        allow(&SQRTERR, action);
        assert_eq!((divide(-3.0, 0.0), sqrt(-4.0)), (quotient, root));
        assert_eq!(divide(Complex::from(-3.0), 0.0.into()), quotient.into());
        assert_eq!(DIVZERO.get().xcplimit(), 97);
    }
    assert!(divide(0.0_f64, 0.0).is_nan() && ln(-1.0).is_nan());
}

#[test]
fn an_invalid_result_has_one_sign_however_it_is_built() {
    for invalid in [divide(0.0, 0.0), ln(-1.0)] {
        assert!(invalid.is_nan() && invalid.is_sign_negative());
    }
}

#[test]
fn allowed_integer_exceptions_wrap_or_keep_the_dividend() {
    INTOVFL.set(Ref::null());
    allow(&INTDIVZERO, 2);
    assert_eq!([add(MAXINTEGER, 1), negate(i32::MIN)], [i32::MIN; 2]);
    assert_eq!(
        [subtract(i32::MIN, 1), multiply(1 << 16, 1 << 16)],
        [MAXINTEGER, 0]
    );
    assert_eq!(
        [div(7, 0), rem(7, 0), div(-7, 2), rem(-7, 2)],
        [7, 7, -3, -1]
    );
}

#[test]
fn transfers() {
    assert_eq!(
        [round(2.5), round(-2.5), truncate(-2.7), entier(-2.2)],
        [3, -3, -2, -3]
    );
    assert_eq!((decode("8"), decode(code(-230))), (248, 230));
    assert!(code(230) == "W" && odd(-1) && number(bitstring(-1)) == -1);
    assert_eq!(
        [int_base10(21), int_base16(-21)],
        [" +0000000021", "    FFFFFFEB"]
    );
    assert_eq!(
        [base10(5.3e8), base10(-1e-100)],
        [" +08+5300000", "-100-1000000"]
    );
    assert_eq!(long_base10(0.5), " -01+500000000000000");
    assert_eq!(
        [base16(1.0), base16(-1.0 / 256.0)],
        ["  +01 100000", "  -01-100000"]
    );
    assert_eq!([exponent(0.0), exponent(15.0), exponent(16.0)], [0, 1, 2]);
    assert_eq!([shl(1, 32), shr(8, -2)], [1, 2]);
    assert_eq!((power(2.0, -2), power(imag(1.0), 2)), (0.25, (-1.0).into()));
}

#[test]
fn a_predeclared_variable_is_an_argument() {
    let increment = |x: &dyn Name<i32>| x.set(x.get() + 1);
    increment(&I_W);
    increment(&expression(|| 1));
    assert_eq!(I_W.get(), 15);
    assert_eq!(std::thread::spawn(|| I_W.get()).join().unwrap(), 14);
}

#[test]
fn clocks_are_in_range() {
    assert!((0..24 * 60 * 60 * 60).contains(&time(-1)));
    assert!([-2, 0, 1, 2, 3, 4].map(time).iter().all(|&t| t >= 0));
}
