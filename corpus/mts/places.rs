//! The procedures of MTS take any kind of variable, and any expression

use std::cell::Cell;
use std::process::ExitCode;

use algol_rt::mts::{
    FREE, I_W, PRINT, R_D, R_FORMAT, R_W, assign, get_bits, get_card, get_complex,
    get_integer, get_long_complex, get_long_real, get_string, get_text, put, put_card,
    put_string, rewind, stop, write,
};
use algol_rt::{Array, Name, Ref, Text, fail, name, text};

algol_rt::record! {
    struct Part {
        label: Text<6>,
        mass: f64,
        flags: u32,
    }
}

fn stream(turn: &Cell<i32>) -> i32 {
    turn.set(turn.get() + 1);
    4
}

fn fill(target: &dyn Name<Text<6>>, number: &Cell<i32>) {
    get_string("abc 31", FREE);
    target.set(get_text());
    number.set(get_integer());
    let value = put_string("J").item(number.get()).into_text();
    target.set(target.get().with_sub::<3>(3, value));
}

fn twice(action: impl Fn()) {
    action();
    action();
}

fn program() {
    let mut names: Array<Text<6>, 1> = Array::new(1..=2);
    let names = names.cells();
    let p: Ref<Part> = Ref::new(Part {
        label: text(""),
        mass: 0.0,
        flags: 0x0_u32,
    });
    let turn = Cell::new(0);
    I_W.set(1);
    R_W.set(4);
    R_FORMAT.set(text("F"));
    R_D.set(1);
    get_string("nut 2.5 F0 1+2I (3,4) xy", FREE);
    p.set(Part::label, get_text());
    p.set(Part::mass, get_long_real());
    p.set(Part::flags, get_bits());
    let z = get_complex();
    let w = get_long_complex();
    let value = get_text();
    let mut text_2: Text<8> = text("");
    text_2.set_sub::<2>(6, value);
    write()
        .item(p.label())
        .long_item(p.mass())
        .item(p.flags())
        .item(z)
        .long_item(w)
        .item(text_2.sub::<2>(6));
    p.set(
        Part::label,
        put_string(if turn.get() == 0 { text::<5>("A2,I2") } else { text::<5>("A") })
            .item(p.label().sub::<2>(1))
            .item(turn.get())
            .into_text(),
    );
    fill(&name::element(|| &names[1]), &turn);
    write().item(p.label()).item(names[1].get());

    turn.set(0);
    assign(stream(&turn), "-T");
    {
        let stream = stream(&turn);
        put_card(stream, "one");
        put_card(
            stream,
            match turn.get() - 1 {
                1 => text::<5>("two"),
                2 => text::<5>("three"),
                _ => fail("the case index is out of range"),
            },
        );
    }
    rewind(stream(&turn));
    {
        let stream = stream(&turn);
        names[2].set(get_card(stream));
        let value = get_card(stream);
        text_2.set_sub::<3>(1, value);
    }
    write().item(names[2].get()).item(text_2.sub::<3>(1)).item(" ").item(turn.get());
    {
        let saved_i_w = I_W.get();
        let saved_r_w = R_W.get();
        let saved_r_d = R_D.get();
        let saved_r_format: Text<1> = R_FORMAT.get();
        let index = stream(&turn) - 3;
        names[index].set(put_string("A,I2").item("at").item(stream(&turn)).into_text());
        I_W.set(saved_i_w);
        R_W.set(saved_r_w);
        R_D.set(saved_r_d);
        R_FORMAT.set(saved_r_format);
    }
    write().item(names[1].get());

    twice(|| {
        put(PRINT, "X,A")
            .item({
                turn.set(turn.get() + 1);
                "again"
            });
    });
    'done: {
        put(PRINT, "X,2I2")
            .item(turn.get())
            .item({
                if turn.get() > 0 {
                    break 'done;
                }
                0
            });
        write().item("skipped");
    }
    stop();
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
