//! Which files of a folder are translated, and what happens around those that fail.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use algol_tests::finish;

use crate::sandbox::{Expect, Sandbox};
use crate::{HELLO, LIBRARY, UNDECLARED};

/// The names in a folder, in order.
pub fn names(sandbox: &Sandbox, folder: &str) -> Vec<String> {
    let entries = sandbox.path(folder).read_dir().unwrap();
    let mut names: Vec<_> = entries
        .map(|it| it.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths = folder
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let below = |path: PathBuf| match path.is_dir() {
        true => contents(&path),
        false => [(path.clone(), fs::read(path).unwrap())].into(),
    };
    paths.flat_map(below).collect()
}

#[test]
fn sources_are_found_by_extension_outside_hidden_and_generated_folders() {
    let sandbox = Sandbox::with(&[
        ("a.alg", HELLO),
        ("deep/er/B.A60", HELLO),
        ("c.Algol", HELLO),
        ("d.alw", "write(1)."),
        ("notes.txt", UNDECLARED),
        (".git/e.alg", UNDECLARED),
        ("target/f.alg", UNDECLARED),
        ("out/g.alg", UNDECLARED),
    ]);
    let translated = sandbox.algol(&["translate", ".", "a.alg", "-o", "out"]);
    translated.ends(0, &["with 4 programs"]);
    assert_eq!(names(&sandbox, "out/programs"), ["a", "b", "c", "d"]);
}

#[test]
fn a_folder_without_sources_is_a_mistake() {
    let sandbox = Sandbox::with(&[("old/notes.txt", "")]);
    sandbox
        .algol(&["check", "old"])
        .ends(2, &["no ALGOL source in `old`"]);
}

#[test]
fn bad_files_do_not_stop_the_rest_and_the_status_is_the_highest() {
    let sandbox = Sandbox::with(&[
        ("bad.alg", UNDECLARED),
        ("p.alg", HELLO),
        ("l/p.alg", LIBRARY),
    ]);
    let args = [
        "translate",
        "bad.alg",
        "absent.alg",
        "l/p.alg",
        "p.alg",
        "-o",
        "out",
    ];
    let summary = "2 of 4 files failed\n  bad.alg:2: `x` is not declared (and 1 more)\n  cannot read `absent.alg`";
    sandbox
        .algol(&args)
        .ends(2, &[summary, "1 program and 1 library"]);
    assert_eq!(names(&sandbox, "out/programs"), ["p"]);
    assert_eq!(names(&sandbox, "out/libraries"), ["algol60-procedures"]);
}

#[test]
fn a_missing_name_is_not_blamed_on_a_local_of_another_file() {
    let sandbox = Sandbox::with(&[
        ("s/a.alg", "procedure a; begin real y; y := 1 end;"),
        ("s/b.alg", "procedure b; y := 2;"),
    ]);
    let hint = "not found in this scope or in another file";
    sandbox.algol(&["check", "s"]).ends(1, &[hint]);
}

#[test]
fn a_library_loses_only_its_bad_files_and_their_callers() {
    let sandbox = Sandbox::with(&[
        ("s/a.alg", LIBRARY),
        ("s/again.alg", &LIBRARY.replace("2 * n", "n + n")),
        ("s/broken.alg", "procedure broken; missing;"),
        ("s/caller.alg", "procedure caller; broken;"),
        ("s/fine.alg", "begin outinteger(1, twice(2)) end"),
        ("s/misuse.alg", "begin\n outinteger(1, twice(2, 3)) end"),
        ("s/orphan.alg", "begin caller end"),
    ]);
    let reasons = [
        "5 of 7 files failed",
        "  s/again.alg:1: `twice` is declared twice",
        "  s/broken.alg:1: `missing` is not declared",
        "  s/caller.alg:1: `broken` is not declared",
        "  s/misuse.alg:2: ",
        "  s/orphan.alg:1: `caller` is not declared",
    ];
    sandbox
        .algol(&["translate", "s", "-o", "out"])
        .ends(1, &reasons);
    assert_eq!(names(&sandbox, "out/programs"), ["fine"]);
    assert!(
        sandbox
            .read("out/libraries/algol60-procedures/src/lib.rs")
            .contains("2 * n")
    );

    let before = contents(&sandbox.path(""));
    sandbox.algol(&["check", "--rust", "s"]).ends(1, &reasons);
    assert!(contents(&sandbox.path("")) == before);
}

#[test]
fn only_programs_that_need_the_library_depend_on_it() {
    let external = |name| {
        format!(
            "begin integer procedure {name}(n); value n; integer n; code; outinteger(1, {name}(1)) end"
        )
    };
    let sandbox = Sandbox::with(&[
        ("s/l.alg", LIBRARY),
        ("s/alone.alg", HELLO),
        ("s/supplied.alg", &external("twice")),
        ("s/unsupplied.alg", &external("thrice")),
    ]);
    let translated = sandbox.algol(&["translate", "s", "-o", "out"]);
    translated.ends(0, &["`thrice` has a `code` body"]);
    assert!(!translated.stderr.contains("`twice`"));
    let depends = |name| {
        sandbox
            .read(&format!("out/programs/{name}/Cargo.toml"))
            .contains("procedures")
    };
    assert_eq!(
        ["alone", "supplied", "unsupplied"].map(depends),
        [false, true, false]
    );
}

#[test]
fn a_file_that_is_only_included_is_no_program() {
    let deck = "/COMPILE\n/COPY part.alw\n/EXECUTE\n";
    let sandbox = Sandbox::with(&[("s/deck.alw", deck), ("s/part.alw", "write(1).")]);
    sandbox.algol(&["translate", "s", "-o", "out"]).ends(0, &[]);
    assert_eq!(names(&sandbox, "out/programs"), ["deck"]);
}

#[test]
fn output_and_messages_do_not_depend_on_the_threads() {
    let sandbox = Sandbox::with(&[("s/l.alg", LIBRARY)]);
    let texts = [HELLO, UNDECLARED, "begin outinteger(1, twice(2)) end"];
    for number in 0..12 {
        sandbox.write(&format!("s/p{number}.alg"), texts[number % 3]);
    }
    let run = |threads| {
        let mut command = sandbox.command(&["translate", "s", "-o", "out", "--report=out/r.html"]);
        let finished = finish(command.env("RAYON_NUM_THREADS", threads), b"");
        finished.ends(1, &["4 of 13 files failed"]);
        let written = contents(&sandbox.path("out"));
        fs::remove_dir_all(sandbox.path("out")).unwrap();
        (finished.stderr, written)
    };
    assert!(run("1") == run("8"));
}

#[test]
fn translating_again_drops_what_has_gone_and_spares_edits() {
    let sandbox = Sandbox::with(&[("s/a.alg", HELLO), ("s/b.alg", HELLO)]);
    let args = ["translate", "s", "-o", "out"];
    sandbox.algol(&args).ends(0, &[]);
    fs::remove_file(sandbox.path("s/b.alg")).unwrap();
    sandbox.algol(&args).ends(0, &[]);
    assert_eq!(names(&sandbox, "out/programs"), ["a"]);

    sandbox.write("out/programs/a/src/main.rs", "mine");
    sandbox.algol(&args).ends(2, &["main.rs has been edited"]);
}

#[cfg(unix)]
#[test]
fn odd_file_names_stay_inside_the_output_and_out_of_the_manifests() {
    let sandbox = Sandbox::with(&[
        ("s/a\"]\n[patch.x]\n.alg", HELLO),
        ("s/algol60_procedures.alg", HELLO),
        (
            "s/x\\..\\..\\y.alg",
            "begin outinteger(1, twice(2) + one) end",
        ),
        ("s/l\n*` fn.alg", LIBRARY),
        ("s/self.alg", "integer procedure one; one := 1;"),
    ]);
    std::os::unix::fs::symlink(".", sandbox.path("s/circle")).unwrap();
    sandbox.algol(&["translate", "s", "-o", "out"]).ends(0, &[]);
    assert_eq!(names(&sandbox, ""), ["out", "s"]);
    assert_eq!(
        names(&sandbox, "out/programs"),
        ["a-patch-x", "algol60-procedures-2", "x-y"]
    );
    assert!(!sandbox.read("out/Cargo.toml").contains("[patch"));
    sandbox.algol(&["check", "--rust", "s"]).prints("");
}
