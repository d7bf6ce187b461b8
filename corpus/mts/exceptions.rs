//! Goes on after each kind of exceptional condition, until a limit is spent

use std::process::ExitCode;

use algol_rt::algolw::Exception;
use algol_rt::mts::{
    DIVZERO, ENDFILE, FN_VALUE, FUNCTION, INTDIVZERO, INTOVFL, I_W, MAXINTEGER, MAXREAL,
    OVFL, R_D, R_FORMAT, R_W, UNFL, add, arcsin, div, divide, in_range, ln, next_card,
    read_integer, sqrt, subtract, write,
};
use algol_rt::{Ref, text};

fn program() {
    I_W.set(1);
    R_FORMAT.set(text("F"));
    R_W.set(4);
    R_D.set(1);
    next_card();
    let zero = read_integer();

    // Action 1 gives Fn_Value, and action 2 gives zero
    FUNCTION
        .set(
            Ref::new(Exception {
                xcpnoted: false,
                xcplimit: 2,
                xcpaction: 1,
                xcpmark: false,
                xcpmsg: text("no such root"),
            }),
        );
    FN_VALUE.set(9.5);
    write()
        .item(sqrt(f64::from(subtract(zero, 1))))
        .item(FUNCTION.get().xcpnoted())
        .item(FUNCTION.get().xcplimit());
    FUNCTION.get().set(Exception::xcpaction, 2);
    write().item(arcsin(f64::from(add(zero, 2))));

    DIVZERO.set(Ref::null());
    INTDIVZERO.set(Ref::null());
    INTOVFL.set(Ref::null());
    write()
        .long_item(in_range(divide(3.0, f64::from(zero))))
        .item(div(7, zero))
        .item(add(MAXINTEGER, add(zero, 1)));
    OVFL.set(
        Ref::new(Exception {
            xcpnoted: false,
            xcplimit: 1,
            xcpaction: 1,
            xcpmark: false,
            xcpmsg: text(" "),
        }),
    );
    UNFL.set(
        Ref::new(Exception {
            xcpnoted: false,
            xcplimit: 1,
            xcpaction: 2,
            xcpmark: false,
            xcpmsg: text(" "),
        }),
    );
    let x = in_range(1e60 + f64::from(zero));
    write()
        .item(in_range(x * x) == MAXREAL)
        .item(in_range(divide(in_range(divide(1.0, x)), x)) == 0.0)
        .item(UNFL.get().xcpnoted());

    ENDFILE
        .set(
            Ref::new(Exception {
                xcpnoted: false,
                xcplimit: 1,
                xcpaction: 0,
                xcpmark: false,
                xcpmsg: text(" "),
            }),
        );
    let mut sum = 0;
    loop {
        let item = read_integer();
        if ENDFILE.get().xcpnoted() {
            break;
        }
        sum = add(sum, item);
    }
    write()
        .item(sum)
        .item(ENDFILE.get().xcpmark())
        .item(FUNCTION.get().xcpmsg().sub::<7>(0));

    write().item(ln(f64::from(zero)));
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
