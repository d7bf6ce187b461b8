//! `algol.toml`.

use crate::code_bases::names;
use crate::sandbox::{Expect, Sandbox};
use crate::{HELLO, UNDECLARED};

#[test]
fn it_adds_and_skips_files_and_gives_dialects_and_includes() {
    let settings = r#"
        version = 1
        dialect = "algol60"
        sources = ["decks/*"]
        skip = ["attic", "**/*-old.alg"]

        [[files]]
        path = "decks"
        dialect = "mts"
        include = ["copy"]
    "#;
    let sandbox = Sandbox::with(&[
        ("s/algol.toml", settings),
        ("s/hello.alw", HELLO),
        ("s/decks/PAYROLL", "/COMPILE\n/COPY part\n/EXECUTE\n"),
        ("s/copy/part", "write(1)."),
        ("s/attic/a.alg", UNDECLARED),
        ("s/new/b-old.alg", UNDECLARED),
    ]);
    sandbox.algol(&["translate", "s", "-o", "out"]).ends(0, &[]);
    assert_eq!(names(&sandbox, "out/programs"), ["hello", "payroll"]);
    sandbox.algol(&["check", "s/decks/PAYROLL"]).prints("");
}

#[test]
fn the_nearest_one_serves_a_single_file_unless_a_flag_overrides_it() {
    let sandbox = Sandbox::with(&[
        ("algol.toml", "dialect = 'algolw'"),
        ("s/algol.toml", "dialect = 'algol60'"),
        ("s/deep/p.alw", HELLO),
        ("p.alg", HELLO),
    ]);
    sandbox.algol(&["run", "s/deep/p.alw"]).prints("hello\n");
    sandbox.algol(&["check", "p.alg"]).ends(1, &["`outstring`"]);
    sandbox
        .algol(&["check", "--dialect=algol60", "p.alg"])
        .prints("");
}

#[test]
fn a_mistake_in_it_names_the_line() {
    let cases = [
        ("\ndialekt = 'mts'", "algol.toml:2: unknown field `dialekt`"),
        (
            "[[files]]\npath = 'a'\nskip = true",
            "algol.toml:3: unknown field `skip`",
        ),
        (
            "[[files]]\ndialect = 'mts'",
            "algol.toml:1: missing field `path`",
        ),
        ("\n\ndialect = 'cobol'", "algol.toml:3: the dialect `cobol`"),
        (
            "new = 1\nversion = 2",
            "algol.toml:2: this algol reads version 1",
        ),
        ("skip = [\n'a[',\n]", "algol.toml:2: error parsing glob"),
        (
            "sources = ['../*']",
            "algol.toml:1: `../*` does not lie below",
        ),
        ("\ninclude = 'a'", "algol.toml:2: invalid type"),
        ("\n= 1", "algol.toml:2: "),
    ];
    for (settings, message) in cases {
        let sandbox = Sandbox::with(&[("algol.toml", settings), ("p.alg", HELLO)]);
        for path in [".", "p.alg"] {
            sandbox.algol(&["check", path]).ends(2, &[message]);
        }
    }
}
