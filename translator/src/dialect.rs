//! The languages that the translator reads.

/// A source language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// ALGOL 60 of the Revised and Modified Reports.
    Algol60,
}
