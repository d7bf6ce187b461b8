//! The languages that the translator reads.

use std::fmt;
use std::str::FromStr;

/// A source language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// ALGOL 60 of the Revised and Modified Reports.
    Algol60,
    /// IBM's ALGOL for OS/360, in short precision.
    Os360,
    /// The same in long precision.
    Os360Long,
    /// UNIVAC 1108 ALGOL.
    Univac,
    /// Stanford's ALGOL W of 1972, as the Awe compiler has it.
    AlgolW,
    /// The ALGOL W of the Michigan Terminal System.
    Mts,
    /// Burroughs Extended ALGOL, from the B6700 to ClearPath MCP.
    Burroughs,
    /// The B5500's compatible ALGOL, which has pointers and the B6700's bit numbers.
    Xalgol,
    /// Extended ALGOL of the B5500, with stream procedures.
    B5500,
    /// Burroughs Pascal: ISO 7185 with EBCDIC, 39-bit integers and its own extensions.
    Pascal,
    /// ISO 7185 with ASCII, 32-bit integers and Free Pascal's field widths.
    IsoPascal,
}

/// The arithmetic that a translation computes with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Numerics {
    /// Rust's integers and `f64`.
    #[default]
    Native,
    /// That of the original machine, bit for bit.
    Machine,
}

impl Dialect {
    /// Every dialect's name, with the dialect.
    #[doc(hidden)]
    pub const NAMES: &[(&str, Dialect)] = &[
        ("algol60", Dialect::Algol60),
        ("os360", Dialect::Os360),
        ("os360-long", Dialect::Os360Long),
        ("algolw", Dialect::AlgolW),
        ("mts", Dialect::Mts),
        ("burroughs", Dialect::Burroughs),
        ("xalgol", Dialect::Xalgol),
        ("b5500", Dialect::B5500),
        ("univac", Dialect::Univac),
        ("pascal", Dialect::Pascal),
        ("iso-pascal", Dialect::IsoPascal),
    ];

    /// How its own machine's reals differed from ours, for a dialect that had one machine.
    pub(crate) fn original_reals(self) -> Option<&'static str> {
        match self {
            Self::Algol60 | Self::IsoPascal => None,
            Self::Os360 | Self::Os360Long => Some(
                "System/360 had hexadecimal floating point that truncated, with about 7 digits in \
                 short precision and 16 in long, which `--numerics machine` keeps",
            ),
            Self::Univac => Some(
                "the 1108 had about 8 digits in a `REAL` and 18 in a `REAL2`, which \
                 `--numerics machine` keeps",
            ),
            Self::AlgolW | Self::Mts => Some(
                "ALGOL W on System/370 had hexadecimal floating point that truncated, with about \
                 7 digits in a `real`, 16 in a `long real`, and a largest value near 7e75, which \
                 `--numerics machine` keeps",
            ),
            Self::Burroughs | Self::Xalgol | Self::B5500 | Self::Pascal => Some(
                "Burroughs machines had octal floating point, with 11 or 12 digits in a `REAL` and \
                 a largest value near 4e68, which `--numerics machine` keeps",
            ),
        }
    }

    /// What to do about a dialect that the simulator does not run.
    #[doc(hidden)]
    pub const OWN_ARITHMETIC: &str = "`--fidelity` is for `algol60`, `burroughs`, `xalgol`, `b5500` \
        and `pascal`; `--numerics machine` gives a dialect's own arithmetic, where that is supported";

    /// Says that the simulator does not run it.
    #[doc(hidden)]
    pub fn lacks_simulator(self) -> String {
        format!(
            "the B6700 simulator does not run the dialect `{}`",
            self.name()
        )
    }

    /// What `--dialect` calls it.
    pub fn name(self) -> &'static str {
        let row = Self::NAMES.iter().find(|row| row.1 == self);
        row.expect("every dialect has a name").0
    }

    /// Whether it can be translated with [`Numerics::Machine`].
    pub fn has_machine_numerics(self) -> bool {
        self.original_reals().is_some()
    }

    /// Whether it is a form of Pascal.
    pub fn is_pascal(self) -> bool {
        matches!(self, Self::Pascal | Self::IsoPascal)
    }

    /// Whether it is a form of Burroughs Extended ALGOL.
    pub fn is_burroughs(self) -> bool {
        matches!(self, Self::Burroughs | Self::Xalgol | Self::B5500)
    }
}

/// Reads the name that `--dialect` takes.
impl FromStr for Dialect {
    type Err = ParseDialectError;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let row = Self::NAMES.iter().find(|row| row.0 == name);
        row.map(|row| row.1)
            .ok_or_else(|| ParseDialectError { name: name.into() })
    }
}

/// A name that is not that of a [`Dialect`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseDialectError {
    name: String,
}

impl fmt::Display for ParseDialectError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<_> = Dialect::NAMES
            .iter()
            .map(|row| format!("`{}`", row.0))
            .collect();
        write!(
            f,
            "the dialect `{}` is unknown; choose among {}",
            self.name,
            names.join(", ")
        )
    }
}

impl std::error::Error for ParseDialectError {}
