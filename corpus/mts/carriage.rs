//! Carriage control, by each of the ways to ask for it

use std::process::ExitCode;

use algol_rt::mts::{
    PRINT, WRITE_CC, WTR, flush, iocontrol, new_line, put, stop, write, write_on,
};

fn program() {
    write().item("first");
    iocontrol("DOUBLESKIP");
    write().item("after one blank line");
    new_line(3);
    write_on().item("after two");
    write().item("TITLE").new_line(0).item("_____");
    iocontrol("SPACE, EJECT");
    write().item("new page");
    new_line("0");
    write_on().item("again");
    flush(WTR);
    put(PRINT, "H0,A").item("by hand");
    WRITE_CC.set(false);
    write().item("-column 1 is the program's");
    stop();
    // Never reached: Write(" never")
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
