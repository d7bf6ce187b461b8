//! No construct may double the translator's work each time that it is nested or chained.
//!
//! In the programs of `growth/`, `«a¦b¦c»` is `b` inside many of `a` and `c`. `«a»` is `a` many times,
//! where `@` is its number and `~` the one before. Elsewhere `@` is the last number. The simulator is
//! spared the lines that start with `!`, which nest more procedures than it has levels.

use std::time::Duration;

use algol_tests::finish_within;

use crate::sandbox::{Expect, Sandbox};

/// Work that doubles would take hours.
const LEVELS: usize = 40;
const PATIENCE: Duration = Duration::from_secs(120);

const NATIVE: &str = "--numerics=native";
const MACHINE: &str = "--numerics=machine";
const FIDELITY: &str = "--fidelity";

#[test]
fn algol60() {
    translates(
        "algol60",
        include_str!("growth/algol60.txt"),
        &[NATIVE, FIDELITY],
    );
}

#[test]
fn algolw() {
    translates("algolw", include_str!("growth/algolw.txt"), &[NATIVE]);
}

#[test]
fn burroughs() {
    translates(
        "burroughs",
        include_str!("growth/burroughs.txt"),
        &[NATIVE, MACHINE, FIDELITY],
    );
}

#[test]
fn pascal() {
    translates(
        "pascal",
        include_str!("growth/pascal.txt"),
        &[NATIVE, MACHINE, FIDELITY],
    );
}

fn translates(dialect: &str, program: &str, modes: &[&str]) {
    for &mode in modes {
        let lines = program
            .lines()
            .filter(|it| mode != FIDELITY || !it.starts_with('!'));
        let text: String = lines
            .map(|it| grown(it.trim_start_matches('!')) + "\n")
            .collect();
        let sandbox = Sandbox::with(&[("p", &text)]);
        let args = [
            "translate",
            "--dialect",
            dialect,
            "--columns=all",
            mode,
            "p",
        ];
        finish_within(PATIENCE, &mut sandbox.command(&args), b"")
            .unwrap_or_else(|| panic!("with {mode} it does not end"))
            .ends(0, &[]);
    }
}

fn grown(line: &str) -> String {
    let many = |part: &str| -> String {
        let numbered = |n: usize| {
            part.replace('@', &n.to_string())
                .replace('~', &(n - 1).to_string())
        };
        (1..=LEVELS).map(|n| numbered(n) + "\n").collect()
    };
    let parts = line.split(['«', '»']).enumerate().map(|(at, part)| {
        match part.split('¦').collect::<Vec<_>>()[..] {
            [open, core, close] => format!("{}{core} {}", many(open), many(close)),
            _ if at % 2 == 1 => many(part),
            _ => part.replace('@', &LEVELS.to_string()),
        }
    });
    parts.collect()
}
