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
