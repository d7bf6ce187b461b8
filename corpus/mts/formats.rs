//! Prints an invoice from fixed columns, with format strings

use std::process::ExitCode;

use algol_rt::mts::{
    FREE, INPUT, PRINT, R0, R1, RDR, SYSCODE, WTR, get, get_integer, get_logical, get_on,
    get_real, get_string, get_text, iocontrol, put, put_on, put_string, write,
};
use algol_rt::Text;

#[allow(unused_assignments)]
fn program() {
    put(PRINT, "X,A,T12,A,T20,A").item("Article").item("Count").item("Amount");
    let mut total = 0.0;
    let mut article: Text<8>;
    let mut count;
    for _row in 1..=2 {
        get(INPUT, "A8,I3,X,F6.2,X,L1");
        article = get_text();
        count = get_integer();
        let price = get_real();
        let taxed = get_logical();
        put(PRINT, "X,A8,T12,I5,T20,F6.2")
            .item(article)
            .item(count)
            .long_item(f64::from(count) * price);
        if taxed {
            put_on(PRINT, "X,H*");
        }
        total += f64::from(count) * price;
    }
    put(WTR, "X,RH-/X,'Total',T20,F6.2").item(24).item(total);

    // A list may outlast its format, and may hold statements
    put(PRINT, "X,2(I2,H;)")
        .item(1)
        .item({
            count = 7;
            count
        })
        .i_w(3)
        .s_w(0)
        .item(8)
        .item(9);
    put(PRINT, "X,J4,H|,Z8,H|,E9.2").item(12).item(0xBEEF_u32).item(1250.0);

    // Strings stand in for records
    let mut line: Text<20> = put_string("I3,H/,I2").item(355).item(13).into_text();
    let value = put_string("A").item("done").into_text();
    line.set_sub::<4>(10, value);
    write().item("[").item(line).item("]");
    get_string(line, "I3,X,I2");
    count = get_integer();
    R1.set(get_integer());
    write().i_w(1).item(count).item(R1.get());

    // The rest of a record, in free format
    get(RDR, "I2");
    count = get_integer();
    get_on(RDR, FREE);
    article = get_text();
    write().i_w(1).item(count).item(article).item(R0.get());

    iocontrol("GSRETURNS");
    get_string("twelve", FREE);
    count = get_integer();
    write().i_w(1).item(SYSCODE.get());
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
