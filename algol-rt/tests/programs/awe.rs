//! Input and output as Awe has them.

use algol_rt::algolw::*;
use algol_rt::{Complex, Ref, record, text};

use super::{Case, PLAIN};

record! { struct ListNode {} }

pub const CASES: &[Case] = &[
    Case {
        name: "a field of each type",
        program: || {
            write().item(-12).item(3.5).item(true).item(0xAB69_u32);
            write()
                .item(Complex::new(1.0, -2.0))
                .item("¬é")
                .item(text::<4>("x"));
            let (first, second) = (Ref::new(ListNode {}), Ref::new(ListNode {}));
            write()
                .i_w(1)
                .item(second)
                .item(&first)
                .item(Ref::<ListNode>::null())
                .item(DIVZERO.get());
        },
        output: concat!(
            "           -12             3.5    TRUE            AB69\n",
            "             1             -2I  ¬éx\n",
            "list_node.2  list_node.1  null  exception.-8\n"
        ),
        ..PLAIN
    },
    Case {
        name: "only a line with a field is ended",
        program: || {
            write();
            write().iocontrol(2).iocontrol(2);
            write().item(" ");
            write_on().item("a");
            write_card().item("b").item("c");
            write_on().i_w(-3).s_w(0).item(1).item("d");
            write().item(2);
        },
        output: " a\nb\nc\n1  d\n             2\n",
        ..PLAIN
    },
    Case {
        name: "fields wrap, and pages are padded",
        program: || {
            write()
                .iocontrol(10_010)
                .iocontrol(20_004)
                .i_w(3)
                .item(1)
                .item(2)
                .item(3);
            write_on()
                .item("too long for the page")
                .iocontrol(3)
                .item("top");
            write_on().iocontrol(5).iocontrol(3);
        },
        output: "  1    2\n  3\ntoo long for the page\n\ntop\n\n\n\x0C",
        ..PLAIN
    },
    Case {
        name: "stop completes the line",
        program: || {
            write().item("out").iocontrol(50_001).item("error");
            stop();
        },
        output: "out\n",
        report: "error\n",
        ..PLAIN
    },
    Case {
        name: "a fault completes the line",
        program: || _ = write().item("out").r_format("G").item(1.0),
        output: "out\n",
        report: "fault: R_FORMAT is \"G\"",
        ..PLAIN
    },
    Case {
        name: "items and cards",
        program: || {
            I_W.set(1);
            R_W.set(-9);
            write()
                .item(read_integer())
                .item(read_real())
                .item(read_text::<4>())
                .item(read_logical());
            next_card();
            write().item(read_complex()).item(read_bits());
            write()
                .item(read_card::<3>())
                .item(read_card::<3>())
                .item(read_integer());
        },
        input: b"+1 2'1L\r\n\n \"a b\" true skipped\n1l-2il #ff skipped\n\xe9\xc3\xa9\nlonger\n7",
        output: "1  20         a b   TRUE\n1         -2       I              FF\néé lon7\n",
        ..PLAIN
    },
    Case {
        name: "an item of the wrong type",
        program: || _ = read_integer(),
        input: b"\n1.5\n",
        report: "fault: `1.5` on line 2 of the input is not an integer",
        ..PLAIN
    },
    Case {
        name: "the end of the input is allowed once",
        program: || {
            ENDFILE.get().set(Exception::xcplimit, 1);
            ENDFILE.get().set(Exception::xcpmark, false);
            write()
                .item(read_card::<2>())
                .item(ENDFILE.get().xcpnoted());
            read_real();
        },
        output: "    TRUE\n",
        report: "fault: end of input",
        ..PLAIN
    },
    Case {
        name: "a marked exception warns",
        program: || {
            DIVZERO.get().set(Exception::xcplimit, 1);
            DIVZERO.get().set(Exception::xcpmsg, text("never mind"));
            write().item(divide(7.0, 0.0));
        },
        output: "             7\n",
        report: "warning: division by zero (never mind)",
        ..PLAIN
    },
    Case {
        name: "a null reference is blamed on the program",
        program: || _ = UNFL.get().xcplimit(),
        report: "fault: a null reference has no field `xcplimit`",
        ..PLAIN
    },
];
