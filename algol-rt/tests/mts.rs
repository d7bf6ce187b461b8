//! The functions of MTS, and its formats on strings. Most cases follow examples in the manual.

use std::panic::{self, catch_unwind};

use algol_rt::mts::*;
use algol_rt::{Complex, Ref, Text, text};

fn written(list: Output) -> Text<60> {
    list.into_text()
}

fn fault(program: impl FnOnce() + panic::UnwindSafe) -> String {
    *catch_unwind(program).unwrap_err().downcast().unwrap()
}

#[test]
fn numbers_under_a_format() {
    let z = Complex::new(-7.8, 6.7);
    assert_eq!(
        written(
            put_string("X,2(I3,2X),F5.2")
                .item(34)
                .item(-56)
                .item(56.7895)
        ),
        "  34  -56  56.79"
    );
    assert_eq!(
        written(put_string("E14.3,e9.1").item(908.7348).item(z)),
        "     9.087'+02( -7.8'+00,  6.7'+00)"
    );
    assert_eq!(
        written(
            put_string("J6,I2,L6,L")
                .item(4059)
                .item(-4059)
                .item(false)
                .item(1)
        ),
        "4059  -4059FALSE T"
    );
    assert_eq!(written(put_string("I1").item(1).i_w(3).item(2)), "1  2");
}

#[test]
fn strings_under_a_format() {
    assert_eq!(
        written(put_string("A,T,H.,A").item("SIMRTN  ").item("SA")),
        "SIMRTN.SA"
    );
    assert_eq!(
        written(put_string("A3/A2, 2'''s'").item("a").item("bcd")),
        "a  bc's's"
    );
    assert_eq!(
        written(
            put_string("Z,X,Z16.2,X,Z")
                .item(59)
                .item("ABCDEFGH")
                .item(1.0)
        ),
        "0000003B C1C2C3C4  C5C6C7C8 41100000"
    );
    assert_eq!(
        written(put_string("RT,R'ab',RX,H|").item(3).item(2).item(-1)),
        "  abab|"
    );
}

#[test]
fn input_under_a_format() {
    get_string("12345106781090123", "3(2X,I3)");
    assert_eq!(
        [get_integer(), get_integer(), get_integer()],
        [345, 678, 901]
    );
    get_string("TFT 5.6E8  3.4+6.7i     (3.456,7.892)", "3L1,E8,2E5");
    assert_eq!((get_logical(), get_integer(), get_bits()), (true, 0, 1));
    assert_eq!(get_real(), 5.6e8);
    assert_eq!(get_complex(), Complex::new(3.4, 6.7));
    assert_eq!(get_complex(), Complex::new(3.456, 7.892));
    get_string("0000003BC1C2C3C4  C54110000000000000", "Z,Z10.2,Z");
    assert_eq!((get_integer(), get_text()), (59, text::<5>("ABCDE")));
    assert_eq!(get_long_real(), 1.0);
    get_string("6.7  8.9", "E8");
    assert!(fault(|| _ = get_real()).contains("`6.7  8.9` is not a real number"));
}

#[test]
fn a_command_scanner() {
    let words = |line: &str| {
        iocontrol("GSRETURNS, GSORIGIN");
        let mut words = Vec::new();
        loop {
            get_string(line, FREE);
            let word = get_text::<20>().to_string();
            iocontrol("GSCONTINUE");
            if SYSCODE.get() != 0 {
                return (words.join("|"), SYSCODE.get());
            }
            words.push(word.trim_end().to_owned());
        }
    };
    iocontrol("NOQUOTES");
    assert_eq!(words("ABC \"DEF GHI\""), ("ABC|\"DEF|GHI\"".into(), 4));
    iocontrol("RESETSCAN BRACKETS");
    assert_eq!(words("(A, B),(F(3,8),S),X").0, "(A, B)|(F(3,8),S)|X");
    iocontrol("DELB");
    assert_eq!(words("(A, B),F(3,8) (a)(b)").0, "A, B|F(3,8)|(a)(b)");
    assert_eq!(words("a far_too_long_for_the_variable"), ("a".into(), 8));
}

#[test]
fn a_wrong_format_is_named() {
    for (format, problem) in [
        ("I5 I5", "needs a comma before `I5`"),
        ("2(I5", "unbalanced"),
        ("'abc", "no closing prime"),
        ("Q", "unknown code `Q`"),
        ("2X2", "both sides"),
        ("RI5", "has R before"),
        ("A257", "too large"),
        ("(((((((((X)))))))))", "more than 8"),
        ("9999(9999(9999(T)))", "repeats too much"),
        ("F5.2", "F does not suit an integer"),
    ] {
        let message = fault(|| _ = put_string(format).item(1));
        assert!(message.contains(problem), "{format}: {message}");
    }
}

#[test]
fn any_format_and_input_give_a_result_or_a_fault() {
    // A fault is reported in this file, and a bug's panic in the runtime's own.
    thread_local! {
        static IS_BUG: std::cell::Cell<Option<bool>> = const { std::cell::Cell::new(None) };
    }
    let for_other_tests = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        let is_fault = info.location().is_some_and(|place| place.file() == file!());
        if IS_BUG.get().is_none() || !is_fault {
            for_other_tests(info);
        }
        IS_BUG.set(IS_BUG.get().map(|was| was || !is_fault));
    }));
    IS_BUG.set(Some(false));
    let mut state = 1_u64;
    let mut random = |pieces: &str, count| -> String {
        let pieces: Vec<_> = pieces.split('|').collect();
        let mut pick = || {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1);
            pieces[(state >> 33) as usize % pieces.len()]
        };
        (0..count).map(|_| pick()).collect()
    };
    let items = "A,|B,|Z3.8,|Z,|E,|F9.3,|I,|L,|T,|T7,|RX,|RT,|H|'|(|)|/|3|99|X,|é|.";
    let data = "1|-|.|'|\"|(|)|,| |I|T|#|é|\t|\u{c}";
    for round in 0..20_000 {
        let (format, line) = (random(items, round % 5), random(data, round % 13));
        let (format, line) = (format.as_str(), line.as_str());
        iocontrol([406, 407, 408][round % 3]);
        let _ = catch_unwind(|| match round % 7 {
            0 => _ = put_string(format).item(line).item(i32::MIN),
            1 => _ = put_string(format).item(-1e300).item(f64::NAN),
            2 => _ = put_string(format).item(9).item(line),
            kind => {
                get_string(line, format);
                match kind {
                    3 => _ = (get_text::<9>(), get_integer()),
                    4 => _ = (get_complex(), get_text::<1>()),
                    5 => _ = (get_real(), get_logical()),
                    _ => _ = (get_bits(), get_long_complex()),
                }
            }
        });
    }
    assert_eq!(IS_BUG.take(), Some(false));
}

/// The values are those of mpmath, at 40 digits.
#[test]
fn special_functions_are_accurate() {
    type Row = (fn(f64) -> f64, f64, f64);
    let table: &[Row] = &[
        (gamma, 0.001, 999.4237724845955),
        (gamma, 0.7, 1.298055332647558),
        (gamma, 4.3, 8.855343360454034),
        (gamma, 50.5, 4.29046291235196e+63),
        (ln_gamma, 0.1, 2.252712651734206),
        (ln_gamma, 1.001, -0.0005763935982833062),
        (ln_gamma, 1.999, -0.0004224618006921073),
        (ln_gamma, 30.2, 71.93460296839498),
        (ln_gamma, 10000000000.0, 220258509288.81058),
        (erf, 1e-10, 1.1283791670955126e-10),
        (erf, -0.4, -0.42839235504666845),
        (erf, 1.5, 0.9661051464753108),
        (erfc, -1.0, 1.8427007929497148),
        (erfc, 0.5, 0.4795001221869535),
        (erfc, 3.3, 3.0577097964381654e-06),
        (erfc, 20.1, 9.735977140428878e-178),
    ];
    for (function, x, expected) in table {
        assert!(
            (function(*x) / expected - 1.0).abs() < 4.0 * f64::EPSILON,
            "at {x}"
        );
    }
    assert_eq!(
        [gamma(1.0), gamma(11.0), ln_gamma(2.0)],
        [1.0, 3628800.0, 0.0]
    );
}

#[test]
fn complex_functions_obey_their_identities() {
    let z = Complex::new(-0.7, 1.3);
    let is_near = |a: Complex, b: Complex| complex_abs(a - b) < 1e-14;
    assert!(is_near(cx_exp(cx_ln(z)), z) && is_near(power(cx_sqrt(z), 2), z));
    assert!(is_near(
        cx_cos(z) + imag(1.0) * cx_sin(z),
        cx_exp(imag(1.0) * z)
    ));
    assert_eq!(cx_sqrt(-Complex::from(4.0)), imag(2.0));
    assert_eq!(cx_ln(-Complex::from(1.0)), imag(PI));
}

#[test]
fn functions_have_defaults_outside_their_domains() {
    assert!(fault(|| _ = exp(175.0)).contains("175.0 is outside the domain of exp"));
    FUNCTION.set(Ref::null());
    assert_eq!([sqrt(-4.0), log(-100.0), ln(0.0)], [2.0, 2.0, -MAXREAL]);
    assert_eq!(
        [
            exp(175.0),
            cosh(176.0),
            -sinh(-176.0),
            cot(0.0),
            gamma(58.0),
            ln_gamma(0.0)
        ],
        [MAXREAL; 6]
    );
    assert_eq!(
        [
            exp(-181.0),
            sin(4e15),
            cos(4e15),
            tan(4e15),
            arcsin(2.0),
            arccos(2.0)
        ],
        [0.0; 6]
    );
    FUNCTION.set(Ref::new(Exception {
        xcplimit: 2,
        xcpaction: 1,
        ..Exception::default()
    }));
    FN_VALUE.set(7.0);
    assert_eq!((sqrt(-1.0), cx_ln(Complex::default())), (7.0, 7.0.into()));
}

#[test]
fn arithmetic_is_the_machines() {
    assert!(fault(|| _ = divide(0.0, 0.0)).contains("division by zero"));
    OVFL.set(Ref::null());
    assert_eq!(
        [in_range(16_f64.powi(64)), in_range(1e-80)],
        [16_f64.powi(-64), 0.0]
    );
    assert_eq!([shl(1, 32), shr(8, -2)], [0, 2]);
    assert!(steps(3, 0, 1).take(2).eq([3, 3]));
    assert_eq!(round_to_real(1.0 + 0.6 * EPSILON), 1.0 + EPSILON);
    assert_eq!([halfword(-2), fullword(halfword(-2))], [-2 << 16, -2]);
}

#[test]
fn strings_and_registers() {
    assert_eq!(
        [int_base10(21), int_base10(-21)],
        ["  0000000021", " -0000000021"]
    );
    assert_eq!(
        [base10(5.3e8), base10(-0.05)],
        [" +09 5300000", " -01-5000000"]
    );
    assert_eq!(long_base10(0.0), " +00 000000000000000");
    assert_eq!(translate(text::<3>("a1b"), UPPERCASE), "A1B");
    let table = text::<256>("").with_sub(decode("A"), text::<1>("x"));
    assert_eq!(translate_first(text::<2>("AB"), table, 1), "xB");
    R01.set(text("   A1234"));
    assert_eq!(
        [R0.get(), R1.get()].map(bitstring),
        [0x4040_40C1, 0xF1F2_F3F4]
    );
    R_FLOAT.set(2.0);
    assert_eq!(R_CMPLX.get(), 2.0.into());
}
