use std::process::ExitCode;

use algol_rt::algolw::{assert, decode, number, shr, write};
use algol_rt::{Text, fail, text};

fn mirror(s: Text<8>) -> Text<8> {
    let mut image: Text<8> = text("");
    for i in 0..8 {
        image.set_sub(7 - i, s.sub::<1>(i));
    }
    image
}

fn program() {
    let mut word: Text<8> = text("stressed");
    write().item(mirror(word));
    word.set_sub(0, text::<3>("ab"));
    write().item(word).item("|");
    // EBCDIC puts small letters first and digits last
    assert(text::<1>("a") < "A" && text::<1>("A") < "0");
    let flags = shr(0xF0_u32, 4) | 0x100_u32;
    write().i_w(1).item(decode("A")).item(number(flags & !0x1_u32));
    write()
        .item(
            match 2 {
                1 => text::<3>("one"),
                2 => text::<3>("two"),
                _ => fail("the case index is out of range"),
            },
        );
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
