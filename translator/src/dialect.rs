//! The languages that the translator reads.

/// A source language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// ALGOL 60 of the Revised and Modified Reports.
    Algol60,
    /// Stanford's ALGOL W of 1972, as the Awe compiler has it.
    AlgolW,
    /// The ALGOL W of the Michigan Terminal System.
    Mts,
}

impl Dialect {
    /// How its own machine's reals differed from ours, for a dialect that had one machine.
    pub(crate) fn original_reals(self) -> Option<&'static str> {
        match self {
            Self::Algol60 => None,
            Self::AlgolW | Self::Mts => Some(
                "ALGOL W on System/370 had hexadecimal floating point that truncated, with about \
                 7 digits in a `real`, 16 in a `long real`, and a largest value near 7e75",
            ),
        }
    }
}
