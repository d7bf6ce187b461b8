//! How much of each feature one program has.
//!
//! A program with much of everything puts every construct on its last rung, and tests no analysis.
//! So each program leaves some features out and leans on others.

use algol_tests::random::Random;

/// Percentages, or weights beside others that sum to about a hundred.
pub struct Mix {
    pub calls_in_expressions: usize,
    /// How often a procedure turns to its own names, where outer ones would do.
    pub locality: usize,
    /// How often an argument or an operand is a variable that has just been used.
    pub repeats: usize,
    pub jumps: usize,
    pub loops: usize,
    pub arrays: usize,
    pub reals: usize,
    pub formal_procedures: usize,
    pub recursion: usize,
    pub printing: usize,
    /// Partial words, and Burroughs' assignments in expressions.
    pub words: usize,
    /// Subscripts and divisors that may be anything.
    pub risks: usize,
    /// Integers so large that two of them outgrow a word.
    pub giants: usize,
}

impl Mix {
    pub fn new(random: &mut Random, has_words: bool) -> Self {
        Self {
            calls_in_expressions: random.choose(&[8, 20, 35]),
            locality: random.choose(&[20, 60, 95]),
            repeats: random.choose(&[5, 25, 50]),
            jumps: random.choose(&[0, 10, 20, 35]),
            loops: random.choose(&[0, 8, 16]),
            arrays: random.choose(&[0, 25, 40, 60]),
            reals: random.choose(&[0, 0, 15, 40]),
            formal_procedures: random.choose(&[0, 25, 60]),
            recursion: random.choose(&[0, 20, 50]),
            printing: random.choose(&[2, 12, 20]),
            words: random.choose(&[0, 8, 20]) * usize::from(has_words),
            risks: random.weighted(&[(85, 0), (15, 15)]),
            giants: random.weighted(&[(80, 0), (20, 25)]) * usize::from(has_words),
        }
    }
}
