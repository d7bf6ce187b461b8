//! Keeps a stock list in a line file, with each entry at its own number

use std::process::ExitCode;

use algol_rt::mts::{
    ERROR, FILEMARK, INPUT, PRINT, PUNCH, R0, R1, SYSCODE, SYSINDEX, USER, WRITE_CC, WTR,
    assign, control, empty, flush, get_card, get_integer, get_logical, get_text,
    next_card, protect, put, put_card, qualify, read_integer, reader, release, rewind,
    sense, write, write_card, writer, x_delete, x_get_card, x_put_card,
};
use algol_rt::{Text, text};

fn list(stream: Text<8>, entry: &mut Text<12>) {
    rewind(stream);
    loop {
        *entry = get_card(stream);
        let index = SYSINDEX.get();
        if FILEMARK.get() {
            break;
        }
        write().i_w(5).item(index).item(*entry);
    }
}

#[allow(unused_assignments)]
fn program() {
    assign("STOCK", "stock.txt");
    put_card("STOCK", "anvil");
    put_card("STOCK", "bellows");
    put_card("STOCK", "chisel");
    x_put_card("STOCK", 1500, "awl");
    x_delete("STOCK", 2000);
    x_delete("STOCK", 9000);
    let mut entry: Text<12> = text("");
    list(text("STOCK"), &mut entry);

    entry = x_get_card("STOCK", 1500);
    let next: Text<12> = get_card("STOCK");
    write().item(entry).item(next);
    entry = x_get_card("STOCK", 2000);
    if FILEMARK.get() {
        write().item("no line 2");
    }

    // The basic streams can be turned to a file and back
    protect("STOCK");
    assign(3, "-SCRATCH");
    qualify(3, "MAXOUTPUT=40, CTRETURNS");
    sense(3, "TYPECODE, MAXOUTPUT, INDEX");
    let kind: Text<4> = get_text();
    let width = get_integer();
    let indexed = get_logical();
    sense(WTR, "STREAM");
    let name: Text<30> = get_text();
    writer(3);
    WRITE_CC.set(false);
    write_card().item("17 25");
    WRITE_CC.set(true);
    writer(name);
    rewind(3);
    reader(3);
    next_card();
    R0.set(read_integer());
    R1.set(read_integer());
    reader(INPUT);
    write()
        .item(kind)
        .item(" ")
        .i_w(1)
        .item(width)
        .item(indexed)
        .item(R0.get() + R1.get());

    control(3, "REW");
    write().i_w(1).item(SYSCODE.get());
    empty("STOCK");
    list(text("STOCK"), &mut entry);
    release(3);
    release("STOCK");
    flush(PRINT);
    entry = get_card(USER);
    put_card(PUNCH, entry);
    put(ERROR, "X,A").item("about to fail");
    entry = get_card(3);
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
