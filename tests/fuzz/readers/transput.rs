//! The formats and the readers of data of the other dialects.

use algol_rt::pascal::{self, Lines, Profile};
use algol_rt::{Complex, algol60, algolw, mts, os360, s360, univac};
use algol_tests::random::Random;

use super::running::{format_and_data, integer, real, run};
use crate::seeds;
use crate::targets::Reader;

/// A reader whose input is all data, from which it reads one item at a time.
macro_rules! of_data {
    ($name:literal, $read_item:expr) => {
        Reader {
            name: $name,
            seeds: || seeds::of(DATA),
            read: |bytes, random| {
                run(bytes, || {
                    (0..random.below(12)).for_each(|_| $read_item(random))
                })
            },
        }
    };
}

pub const READERS: &[Reader] = &[
    Reader {
        name: "mts-formats+put",
        seeds: || seeds::of(MTS_FORMATS),
        read: |bytes, random| run(b"", || mts_put(format_and_data(bytes).0, random)),
    },
    Reader {
        name: "mts-formats+get",
        seeds: || seeds::formats_with_data(MTS_FORMATS, DATA),
        read: mts_get,
    },
    Reader {
        name: "mts-keywords",
        seeds: || {
            seeds::of(&[
                "MAXINPUT=20,¬MCC MAXOUT=5\n1 2",
                "NOQUOTES,DELBRA,GSRET\n(a b) 'c'",
                "STREAM,LFDNAME,POSINPUT",
            ])
        },
        read: mts_keywords,
    },
    Reader {
        name: "univac-formats+write",
        seeds: || seeds::of(UNIVAC_FORMATS),
        read: |bytes, random| run(b"", || univac_write(format_and_data(bytes).0, random)),
    },
    Reader {
        name: "univac-formats+read",
        seeds: || seeds::formats_with_data(UNIVAC_FORMATS, DATA),
        read: univac_read,
    },
    of_data!("algol60-data", algol60_item),
    of_data!("os360-data", os360_item),
    of_data!("algolw-data", algolw_item),
    of_data!("pascal-data", pascal_item),
    Reader {
        name: "pascal-file",
        seeds: || seeds::of(DATA),
        read: |bytes, _| {
            std::fs::write("DATA", bytes).unwrap();
            run(b"", || {
                let file = pascal::File::<pascal::VarString<3>>::permanent("DATA");
                file.reset();
                while !file.eof() {
                    file.read().to_string();
                }
            })
        },
    },
];

const MTS_FORMATS: &[&str] = &[
    "X,I5,F8.3,'IT''S',A10,/,E15.6,L5",
    "3(I3,2(D20.10,2X),H*),T40,J6,Z8.2,B4",
    "RX,I,RH-,F,RT,A,R'ab',Z,T,L,E",
    "8F5.1,8I2",
];

const UNIVAC_FORMATS: &[&str] = &[
    "A, X2, 'SUM', I5, D7.2, R12.5, A1.1",
    "E1, 3(I4.8, T8.3, (B5, S6), A2), F10",
    "A, (F20), 2S3, A",
];

const DATA: &[&str] = &[
    "1 22 -333 +4 5 6 7 8 9 10 11 12\n13 14\n",
    "1.5  -2.5'3  .5E-2  7&2  '-1  1,5  0x1.8p3  1#2  3.0L  4  5\n6.25\n",
    "12 TRUE 'FALSE' #1F \"a\"\"b\" 1+2I 3.5-1'2I (a (b)) 'c''d', word * 9\n\n1234567890123456789012345\n",
];

fn small(random: &mut Random) -> i32 {
    integer(random, 31) as i32
}

fn mts_put(format: &str, random: &mut Random) {
    let mut output = match random.one_in(4) {
        true => mts::put_string(format),
        false => mts::put(mts::PRINT, format),
    };
    for _ in 0..random.below(10) {
        output = match random.below(9) {
            0 => output.item(random.one_in(2)),
            1 => output.item(random.bits() as u32),
            2 => output.item("some text"),
            3 => output.item(Complex::new(real(random), real(random))),
            4 => output.long_item(real(random)),
            5 | 6 => output.item(real(random)),
            _ => output.item(small(random)),
        };
    }
}

fn mts_get(bytes: &[u8], random: &mut Random) -> String {
    let (format, data) = format_and_data(bytes);
    let format = if random.one_in(3) { "" } else { format };
    run(data, || {
        mts::iocontrol(401 + random.below(8) as i32);
        match random.one_in(3) {
            true => mts::get_string(&*String::from_utf8_lossy(data), format),
            false => mts::get(mts::INPUT, format),
        }
        (0..random.below(10)).for_each(|_| mts_item(random));
    })
}

fn mts_item(random: &mut Random) {
    match random.below(11) {
        0 => _ = mts::get_logical(),
        1 => _ = mts::get_bits(),
        2 => _ = mts::get_complex(),
        3 => _ = mts::get_long_real(),
        4 | 5 => _ = mts::get_text::<12>(),
        6 | 7 => _ = mts::get_real(),
        _ => _ = mts::get_integer(),
    }
}

fn mts_keywords(bytes: &[u8], random: &mut Random) -> String {
    let (keywords, data) = format_and_data(bytes);
    run(data, || {
        match random.below(4) {
            0 => mts::iocontrol(keywords),
            1 => mts::qualify(mts::INPUT, keywords),
            2 => mts::qualify(mts::PRINT, keywords),
            _ => {
                mts::sense(mts::INPUT, keywords);
                return mts_item(random);
            }
        }
        mts::write().item(real(random)).item(keywords);
        mts::get(mts::INPUT, mts::FREE);
        mts_item(random);
    })
}

fn univac_write(format: &'static str, random: &mut Random) {
    let output = univac::write(univac::Device::Printer).format(univac::Format::new(format));
    for _ in 0..random.below(10) {
        match random.below(6) {
            0 => output.item(random.one_in(2)),
            1 => output.item("SOME TEXT"),
            2 | 3 => output.item(real(random)),
            _ => output.item(integer(random, 35)),
        };
    }
    output.end();
}

fn univac_read(bytes: &[u8], random: &mut Random) -> String {
    let (format, data) = format_and_data(bytes);
    run(data, || {
        let input = univac::read(random.below(3) as i64);
        if !random.one_in(3) {
            input.format(univac::Format::new(format));
        }
        for _ in 0..random.below(10) {
            match random.below(7) {
                0 => _ = input.value::<bool>(),
                1 => _ = input.read_string(&univac::Str::new(7)),
                2 => _ = input.value::<univac::Real>(),
                3 => _ = input.value::<Complex>(),
                4 => _ = input.value::<f64>(),
                _ => _ = input.value::<i64>(),
            }
        }
        input.end();
    })
}

fn algol60_item(random: &mut Random) {
    match random.below(4) {
        0 => _ = algol60::in_char(0, "1é "),
        1 => _ = algol60::in_integer(0),
        _ => algol60::out_real(1, algol60::in_real(0)),
    }
}

fn os360_item(random: &mut Random) {
    match random.below(8) {
        0 => _ = os360::in_symbol(0, "1é "),
        1 => _ = os360::in_boolean(0),
        2 => os360::sysact_set(0, 1 + random.below(15) as i32, small(random)),
        3 => os360::out_real(1, os360::in_real::<s360::Short>(0)),
        4 | 5 => os360::out_long_real(1, os360::in_real::<f64>(0)),
        _ => _ = os360::in_integer(0),
    }
}

fn algolw_item(random: &mut Random) {
    match random.below(10) {
        0 => _ = algolw::read_logical(),
        1 => _ = algolw::read_bits(),
        2 => _ = algolw::read_text::<5>(),
        3 => _ = algolw::read_card::<80>(),
        4 | 5 => _ = algolw::read_complex(),
        6 | 7 => _ = algolw::write().item(algolw::read_real()),
        _ => _ = algolw::read_integer(),
    }
}

fn pascal_item(random: &mut Random) {
    fn read<P: Profile>(input: Lines<P>, random: &mut Random) {
        match random.below(8) {
            0 => input.readln(),
            1 => _ = input.read_char(),
            2 => _ = input.read_string::<5>(),
            3 => _ = input.read_var_string::<5>(),
            4 | 5 => _ = input.read_real(),
            _ => _ = input.read_integer(),
        }
    }
    match random.one_in(2) {
        true => read(pascal::input(), random),
        false => read(pascal::iso::input(), random),
    }
}
