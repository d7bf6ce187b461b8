//! Basic input and output under MTS. Most cases follow examples in the manual.

use algol_rt::mts::*;
use algol_rt::{Complex, text};

use super::{Case, PLAIN};

pub const CASES: &[Case] = &[
    Case {
        name: "free output of each type",
        program: || {
            write()
                .item(-8)
                .item(4.8)
                .item(true)
                .item(0xAB69_u32)
                .item("x")
                .item(false);
            write().item(Complex::new(-0.3, 67.5));
            write().r_w(32).item(PI).long_item(PI);
            write()
                .r_format("E")
                .r_w(13)
                .r_expchar("E")
                .item(-4976.253)
                .i_w(1)
                .item(4802)
                .item(9);
        },
        output: concat!(
            "            -8       4.800000   TRUE   #0000AB69  xFALSE\n",
            "(    -0.3000000,    67.50000  )\n",
            "              3.141593                          3.14159265358979\n",
            " -4.97625E+03  4802  9\n"
        ),
        ..PLAIN
    },
    Case {
        name: "strings are split and numbers are not",
        program: || {
            qualify(PRINT, "maxo=9, -MCC PL=OFF");
            write().item("abcdefghijk").i_w(6).item(1).item("z");
            write_card().item("cut to the record");
        },
        output: "abcdefgh\nijk\n     1\nz\ncut to t\n",
        ..PLAIN
    },
    Case {
        name: "a printer obeys column 1",
        program: || {
            write().item("a").iocontrol("SPACE").iocontrol(2).item("b");
            write().iocontrol("eject,dou").item("c");
            write().iocontrol("OVERPRINT").item("_");
            write().iocontrol(7).item("d");
            write_on().new_line(2).item("e").new_line("&").item("? ");
            write().item("f");
            put(WTR, "H0,'g'/'Heading'//3X,'Index'");
        },
        output: "a\nb\n\x0Cc\r_\n\n\nd\n\ne\n? f\n\ng\nHeading\n\n  Index\n",
        ..PLAIN
    },
    Case {
        name: "a file keeps column 1",
        program: || {
            write().iocontrol("EJECT").item("a");
            WRITE_CC.set(false);
            write().item("b");
            writer(PUNCH);
            write_card().item("1 card");
            stop_with("that is all");
        },
        files: &[("PRINT", "old\nold\nold\n", "1a\nb\n")],
        output: "1 card\n",
        report: "that is all\n",
        ..PLAIN
    },
    Case {
        name: "free input of each type",
        program: || {
            assert_eq!([read_integer(), read_integer()], [99, 169]);
            assert_eq!([read_real(), read_real()], [1e5, 9.7e-8]);
            next_card();
            let complexes = [(0.0, 4.9), (6.9e-3, -8.45e-4), (3.0, 4.0), (-2.3, 0.0)];
            for (re, im) in complexes {
                assert_eq!(read_complex(), Complex::new(re, im));
            }
            assert_eq!([read_logical(), read_logical()], [true, false]);
            assert_eq!([read_bits(), read_bits()], [0xFF, 0x100]);
            for expected in ["JOHN BULL", "\"", "There's", "\"XX\"", "'tis"] {
                assert_eq!(read_text::<9>(), expected);
                assert_eq!(R0.get(), expected.len() as i32);
            }
            assert_eq!(read_card::<4>(), "\"a b");
            assert_eq!(SYSINDEX.get(), 6000);
            read_integer();
        },
        input: b"+99,#A9 '5 +9.7d-8 skipped\n4.9I 6.9e-3-8.45e-4i ( 3, 4 ),(-2.3)\ntr F #ff 100\n\
                 \"JOHN BULL\" \"\"\"\" 'There''s' '\"XX\"'\n'tis\n\"a b c\"\n",
        report: "fault: end of input",
        ..PLAIN
    },
    Case {
        name: "a long real constant is no item",
        program: || _ = read_real(),
        input: b"\n1.5L\n",
        report: "fault: `1.5L` is not a real number, on line 2 of stream INPUT",
        ..PLAIN
    },
    Case {
        name: "a deck carries its data",
        program: || {
            data_cards("1 2\n3\n");
            qualify(INPUT, "MAXI=2");
            ENDFILE.set(algol_rt::Ref::null());
            write()
                .i_w(1)
                .item(read_integer())
                .item(read_integer())
                .item(read_integer());
            write_on().item(FILEMARK.get()).item(get_card::<5>(USER));
        },
        input: b"typed\n",
        output: "1  3  0  TRUE   typed\n",
        ..PLAIN
    },
    Case {
        name: "a bound file replaces the deck's data",
        program: || {
            data_cards("deck");
            write_card().item(read_card::<4>());
        },
        files: &[("INPUT", "file\n", "file\n")],
        output: "file\n",
        ..PLAIN
    },
    Case {
        name: "a table under a format",
        program: || {
            let x = 1.6;
            put(WTR, text::<40>("X,F8.1,3(2X,F10.3),2X,E12.2"))
                .item(x)
                .item(sqrt(x))
                .item(ln(x))
                .item(log(x))
                .item(power(exp(x), 3));
            put(PRINT, "T5,'NAME',T7,'TWO'");
            put_on(PRINT, "RH*,X2,H#").item(3);
            assert(true);
            assert(false);
        },
        output: concat!(
            "     1.6       1.265       0.470       0.204      1.22'+02\n",
            "   NAME\n     TWO***  #\n"
        ),
        report: "fault: assertion 2 failed",
        ..PLAIN
    },
];
