//! Streams and files under MTS. Most cases follow examples in the manual.

use algol_rt::mts::*;
use algol_rt::{Complex, Text, text};

use super::{Case, PLAIN};

pub const CASES: &[Case] = &[
    Case {
        name: "formats move through records",
        program: || {
            get(2, "T4,2I3,T4,I4///A3");
            assert_eq!(
                [get_integer(), get_integer(), get_integer()],
                [123, 456, 9876]
            );
            assert_eq!(get_text::<5>(), "abc");
            get_on("2", "X,I1");
            assert_eq!([get_integer(), get_integer()], [1, 23]);
            get(2, "/");
            assert!(FILEMARK.get());
            write().item("the end is not met yet");
            get_integer();
        },
        files: &[("2", NUMBERS, NUMBERS)],
        output: "the end is not met yet\n",
        report: "fault: end of input",
        ..PLAIN
    },
    Case {
        name: "writing replaces lines until the file is emptied",
        program: || {
            put_card(1, "new");
            empty(7);
            put(7, FREE).i_w(2).item(1);
            put_on(7, "'é'");
            get_card::<1>(8);
        },
        files: &[("1", "a\nb\n", "new\nb\n"), ("7", "a\nb\n", " 1  é\n")],
        report: "fault: stream 8 is attached to no file; `algol run --stream 8=FILE` or ALGOL_STREAM_8 can name a file for it",
        ..PLAIN
    },
    Case {
        name: "lines are numbered",
        program: || {
            x_put_card("catalog", 1001, "between");
            x_delete("CATALOG", 2000);
            assert_eq!(x_get_card::<7>("catalog", 1000), "a");
            assert_eq!(get_card::<7>("catalog"), "between");
            assert_eq!((SYSINDEX.get(), FILEMARK.get()), (1001, false));
            assert_eq!(x_get_card::<7>("catalog", 2000), "");
            assert!(FILEMARK.get());
            assert_eq!(get_card::<7>("catalog"), "c");
        },
        files: &[("CATALOG", "a\nb\nc", "a\nbetween\nc\n")],
        ..PLAIN
    },
    Case {
        name: "bytes survive in a file",
        program: || {
            // The integers hold the EBCDIC codes of a line feed, a carriage return and blanks.
            let z = Complex::new(0.1, -2.0);
            assign("TAPE", "data");
            put("TAPE", "9B")
                .item(0x250D_4040)
                .item(1.5)
                .long_item(z)
                .item(true)
                .item(0x4040_4040);
            protect("TAPE");
            std::fs::copy("data", "copy").unwrap();
            release("TAPE");
            assign(3, "copy");
            get(3, "9B");
            assert_eq!((get_integer(), get_real()), (0x250D_4040, 1.5));
            assert_eq!((get_long_complex(), get_logical()), (z, true));
            assert_eq!(get_bits(), 0x4040_4040);
            flush("TAPE");
        },
        report: "fault: there is no stream TAPE",
        ..PLAIN
    },
    Case {
        name: "a scratch file is read back through the basic streams",
        program: || {
            assign(9, "-T");
            sense(WTR, "STREAM");
            let saved: Text<30> = get_text();
            writer(9);
            write().item(42);
            writer(saved);
            reader(9);
            let first = read_integer();
            rewind(9);
            write().i_w(1).item(first + read_integer());
            assert!(!std::fs::exists("-T").unwrap());
            rewind(PRINT);
        },
        output: "84\n",
        report: "fault: a program may not rewind stream PRINT",
        ..PLAIN
    },
    Case {
        name: "sense describes a stream",
        program: || {
            put(4, "3X");
            sense(4, "TYPECODE, fdn,LFDNAME,INDEX,DEF,POSO,MAXI");
            assert_eq!(
                (get_text(), get_text()),
                (text::<4>("FILE"), text::<44>("4"))
            );
            assert_eq!((get_integer(), get_logical(), get_bits()), (1, true, 0));
            assert_eq!([get_integer(), get_integer()], [3, 256]);
            sense(9, "TYP,OUTPUT");
            assert_eq!((get_text(), get_logical()), (text::<4>("NONE"), false));
            qualify(4, "CTRETURNS");
            control(4, "POSN=*15*");
            assert_eq!(SYSCODE.get(), 4);
            sense(4, "MAX");
        },
        files: &[("4", "", "\n")],
        report: "fault: the keyword MAX could be MAXINPUT or MAXOUTPUT",
        ..PLAIN
    },
    Case {
        name: "a file must exist to be read",
        program: || {
            assign(0, "absent");
            get_card::<1>(0);
        },
        report: "fault: cannot read `absent`",
        ..PLAIN
    },
    Case {
        name: "a bad path faults at its first record",
        program: || {
            assign(0, "absent/file");
            put_card(0, "x");
        },
        report: "fault: cannot write `absent/file`",
        ..PLAIN
    },
    Case {
        name: "there is room for 25 streams of the user's",
        program: || {
            for n in 0..26 {
                assign(format!("S{n}").as_str(), "*DUMMY*");
                if n == 0 {
                    release("S0");
                }
            }
            write().item("full");
            assign("MORE", "*DUMMY*");
        },
        output: "full\n",
        report: "fault: a program may add only 25 streams",
        ..PLAIN
    },
];

const NUMBERS: &str = "XY 123456  789\nZZ 98765\n\n\nabcd123\n";
