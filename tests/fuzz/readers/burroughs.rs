//! The formats, free-field input, pictures and files of Burroughs ALGOL.

use algol_rt::burroughs::{
    Attribute, Chars, Double, File, Format, Machine, Picture, Row, Word, value,
};
use algol_tests::random::Random;

use super::running::{format_and_data, integer, real, run};
use crate::seeds;
use crate::targets::Reader;

pub const READERS: &[Reader] = &[
    Reader {
        name: "burroughs-formats+write",
        seeds: || seeds::of(FORMATS),
        read: |bytes, random| {
            let (text, _) = format_and_data(bytes);
            run(b"", || write(format(text, random), random))
        },
    },
    Reader {
        name: "burroughs-formats+read",
        seeds: || seeds::formats_with_data(FORMATS, DATA),
        read: |bytes, random| {
            let (text, data) = format_and_data(bytes);
            run(data, || {
                let format = format(text, random);
                read(&cards(random), format, random);
                write(format, random);
            })
        },
    },
    Reader {
        name: "free-field",
        seeds: || seeds::of(DATA),
        read: |bytes, random| {
            let format = *random.pick(&[Format::FREE, Format::FREE, Format::SPACED, Format::WORDS]);
            run(bytes, || {
                read(&cards(random), format, random);
                write(
                    format
                        .columns(integer(random, 39))
                        .width(integer(random, 39)),
                    random,
                );
            })
        },
    },
    Reader {
        name: "pictures",
        seeds: || {
            seeds::of(&[
                "F(3)J9I99",
                "8 B* Z(*)D9(2)S\"CR\"",
                "E(4)R:A(2)X(3)<(2)>Q9",
                "N/U£6 99IM-P+C.Z(5)",
            ])
        },
        read: picture,
    },
    Reader {
        name: "decimal",
        seeds: || seeds::of(&["12", " -1.5@-3", "+.25E10", "123456789012345678901234@@5"]),
        read: |bytes, _| {
            run(b"", || {
                _ = Chars::of(&*String::from_utf8_lossy(bytes)).decimal()
            })
        },
    },
    Reader {
        name: "records",
        seeds: || {
            seeds::of(&[
                "algol-records 1 6\n123456ABCDEF",
                "algol-records 1 1\nAB",
                DATA[0],
            ])
        },
        read: |bytes, random| {
            std::fs::write("DISK", bytes).unwrap();
            run(b"", || {
                let disk = match random.one_in(2) {
                    true => File::b5500("DISK", value::DISK, 10),
                    false => File::mcp("DISK").with(Attribute::Kind, value::DISK),
                };
                read(&disk, *random.pick(&[Format::FREE, Format::WORDS]), random);
            })
        },
    },
];

const FORMATS: &[&str] = &[
    "X2, 'IT''S', I4, F8.2, /, E15.6, L5, A6",
    "3(I3, 2(F6.1, X1), '*'), 2/, T20, R12.4, O, D",
    "*I*, X*, *(F*.*, '-'), V*.*, V8.2, S*, R10.3",
    "S-2, G12.4, D25.15, J, J5, K8, H6, C3, Z10.2, U, U10, U10.2, B",
    "PI12, $F10.2, P$F14.2, 0(I2, /), A12",
    "'HEAD', 5I1, T1, 10A1, 2E9.1",
];

const DATA: &[&str] = &[
    "  12 345-6.75  1.5@+03 TRUE ABCDEF 777 1E5\n1234567890123456789012345678901234567890\n\n-.5\n",
    "1, -2.5@3,, \"AB\"\"C\", %17, TRUE, / rest\n@-2, 3\"17\", 4\"F0\", 1.5@@20, WORD, * 8,\n1 2 3\n",
];

/// Sometimes by way of the B5500's words for it, which a stream procedure may have changed.
fn format(text: &'static str, random: &mut Random) -> Format {
    let format = Format::new(text);
    if random.one_in(8) {
        let word = format.address();
        let flipped = random.bits() & random.bits() & random.bits() >> 16;
        word.set(Word::from_bits(word.get().to_bits() ^ flipped));
    }
    format
}

fn cards(random: &mut Random) -> File {
    match random.one_in(2) {
        true => File::b5500("CARD", value::READER, 10),
        false => File::mcp("CARD").with(Attribute::Kind, value::READER),
    }
}

fn write(format: Format, random: &mut Random) {
    let row = Row::new(0..=random.below(20) as i64);
    let file = match random.below(6) {
        0 => File::over(*random.pick(&[Machine::B5500, Machine::Mcp]), &row),
        1 | 2 => File::b5500("LINE", value::PRINTER, 17),
        _ => File::mcp("LINE").with(Attribute::Kind, value::PRINTER),
    };
    let output = file.write(format);
    for _ in 0..random.below(12) {
        match random.below(12) {
            0 => output.item(random.one_in(2)),
            1 => output.item(Word::from_bits(random.bits() >> 16)),
            2 => output.item(Double::from(real(random))),
            3 => output.text(random.pick(&["", "F", "SOME TEXT"])),
            4 => output.characters_for(&row, integer(random, 39)),
            5..=7 => output.item(real(random)),
            _ => output.item(integer(random, 39)),
        };
    }
    output.end();
}

fn read(file: &File, format: Format, random: &mut Random) {
    let (input, row) = (file.try_read(format), Row::ebcdic(0..=11));
    for _ in 0..random.below(16) {
        match random.below(10) {
            0 => _ = input.item(false),
            1 => _ = input.item(Word::from_bits(random.bits() >> 16)),
            2 => _ = input.item(Double::default()),
            3 => _ = input.text(&Chars::default()),
            4 => input.characters_for(&row, integer(random, 39)),
            5..=7 => _ = input.item(1.0),
            _ => _ = input.item(integer(random, 39)),
        }
    }
    input.end();
}

fn picture(bytes: &[u8], random: &mut Random) -> String {
    let picture = Picture::new(format_and_data(bytes).0);
    let counts = [(); 3].map(|()| integer(random, 39));
    run(b"", || {
        let (source, target) = (Row::ebcdic(0..=99).start(), Row::new(0..=19));
        let target = if random.one_in(2) {
            target.start()
        } else {
            target.bcl_start()
        };
        source.put("0012500");
        match random.below(3) {
            0 => target.edit(&source, picture, counts),
            1 => target.edit_number(integer(random, 39), picture, counts),
            _ => source.after_picture(picture, counts),
        };
    })
}
