//! Every parser, and the ways in to it.

use algol::Dialect::{self, *};
use algol_tests::random::Random;

use crate::readers::{burroughs, command, files, macros, source, transput};
use crate::seeds::{self, Seeds};

/// How an outcome starts if the input was neither refused nor led to a fault.
pub const ACCEPTED: &str = "accepted";

/// One parser.
pub struct Target {
    pub name: &'static str,
    /// For a run that is given no time.
    pub usual_inputs: usize,
    pub readers: &'static [Reader],
}

/// One way in to a parser.
pub struct Reader {
    /// `PARSER`, or `PARSER+WAY` if the parser has several readers, which stand together.
    pub name: &'static str,
    pub seeds: fn() -> Seeds,
    /// Tells the outcome. An input with a new one is kept, to be mutated further.
    pub read: fn(&[u8], &mut Random) -> String,
}

impl Reader {
    fn parser(&self) -> &'static str {
        self.name.split_once('+').map_or(self.name, |it| it.0)
    }
}

macro_rules! dialect {
    ($name:literal, $dialect:ident, seeded by $seeds:pat) => {
        Reader {
            name: $name,
            seeds: || seeds::programs(|it: Dialect| matches!(it, $seeds)),
            read: |bytes, random| source::translate(bytes, $dialect, random),
        }
    };
}

const SOURCES: &[Reader] = &[
    dialect!("algol60+plain", Algol60, seeded by Algol60),
    dialect!("algol60+os360", Os360, seeded by Os360 | Os360Long),
    dialect!("algol60+univac", Univac, seeded by Univac),
    dialect!("algolw+stanford", AlgolW, seeded by AlgolW),
    dialect!("algolw+mts", Mts, seeded by Mts),
    dialect!("burroughs+mcp", Burroughs, seeded by Burroughs),
    dialect!("burroughs+xalgol", Xalgol, seeded by Burroughs | Xalgol | B5500),
    dialect!("burroughs+b5500", B5500, seeded by B5500),
    dialect!("pascal+burroughs", Pascal, seeded by Pascal),
    dialect!("pascal+iso", IsoPascal, seeded by Pascal | IsoPascal),
];

/// Readers, and how many inputs each of their targets gets in a run that is given no time.
const FAMILIES: [(&[Reader], usize); 6] = [
    (SOURCES, 150),
    (files::READERS, 150),
    (command::READERS, 150),
    (macros::READERS, 150),
    (burroughs::READERS, 400),
    (transput::READERS, 400),
];

pub fn all() -> impl Iterator<Item = Target> {
    FAMILIES.into_iter().flat_map(|(readers, usual_inputs)| {
        let groups = readers.chunk_by(|a, b| a.parser() == b.parser());
        groups.map(move |readers| Target {
            name: readers[0].parser(),
            usual_inputs,
            readers,
        })
    })
}

pub fn reader(name: &str) -> &'static Reader {
    let mut readers = FAMILIES.into_iter().flat_map(|(readers, _)| readers);
    readers
        .find(|it| it.name == name)
        .expect("a reader has that name")
}
