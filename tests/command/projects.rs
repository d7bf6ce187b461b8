//! The Cargo projects that `translate -o` writes.

use std::fs;
use std::process::Command;

use algol_tests::{Finished, finish};

use crate::sandbox::{Expect, Sandbox};
use crate::{BAD_SUBSCRIPT, HELLO, LIBRARY};

pub fn cargo(sandbox: &Sandbox, folder: &str, args: &[&str], input: &[u8]) -> Finished {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["--offline", "--quiet"]).args(args);
    cargo.current_dir(sandbox.path(folder));
    finish(cargo.env("CARGO_TARGET_DIR", sandbox.path("target")), input)
}

#[test]
fn a_moved_project_builds_and_names_the_algol_line_until_edited() {
    let outer_workspace = ("elsewhere/Cargo.toml", "[workspace]\n");
    let sandbox = Sandbox::with(&[("old/8 fn.alg", BAD_SUBSCRIPT), outer_workspace]);
    sandbox
        .algol(&["translate", "old/8 fn.alg", "-o", "out"])
        .ends(0, &[]);
    let moved = "elsewhere/moved";
    fs::rename(sandbox.path("out"), sandbox.path(moved)).unwrap();
    cargo(&sandbox, moved, &["run"], b"2\n").prints("1 ");
    cargo(&sandbox, moved, &["run"], b"0\n").ends(3, &[" 8 fn.alg:3\n"]);
    cargo(&sandbox, moved, &["clippy", "--", "-Dwarnings"], b"").ends(0, &[]);

    let main = "elsewhere/moved/src/main.rs";
    sandbox.write(main, &format!("// Mine now.\n{}", sandbox.read(main)));
    cargo(&sandbox, moved, &["run"], b"0\n").ends(3, &["subscript 0", "main.rs:"]);
}

#[test]
fn a_project_builds_only_its_own_dialects_runtime() {
    let sandbox = Sandbox::with(&[("old/a.alg", HELLO), ("old/w.alw", "begin write(1) end.")]);
    for (source, folder, package, feature) in [
        ("old/a.alg", "a", "a", "algol60"),
        ("old/w.alw", "w", "w", "algolw"),
        ("old", "both", "a", "algol60"),
        ("old", "both", "w", "algolw"),
    ] {
        sandbox
            .algol(&["translate", source, "-o", folder])
            .ends(0, &[]);
        let args = [
            "tree",
            "--package",
            package,
            "--format={f}",
            "--prefix=none",
        ];
        assert_eq!(cargo(&sandbox, folder, &args, b"").stdout.trim(), feature);
        cargo(&sandbox, folder, &["check", "--package", package], b"").prints("");
    }
}

#[test]
fn overflow_faults_in_a_release_build() {
    let program = "begin integer i; ininteger(0, i);\n outinteger(1, i + 1) end";
    let sandbox = Sandbox::with(&[("p.alg", program)]);
    sandbox
        .algol(&["translate", "p.alg", "-o", "out"])
        .ends(0, &[]);
    let run = cargo(&sandbox, "out", &["run", "--release"], b"2147483647\n");
    run.ends(3, &["overflow", "p.alg:2\n"]);
}

#[test]
fn a_library_serves_a_rust_program_and_loses_no_output() {
    let library = format!("{LIBRARY}procedure show(n); value n; integer n; outinteger(1, n);\n");
    let sandbox = Sandbox::with(&[("maths.alg", &library)]);
    sandbox
        .algol(&["translate", "maths.alg", "-o", "out"])
        .ends(0, &[]);
    let caller = r#"fn main() { maths::show(1); print!("and "); maths::show(maths::twice(21)); }"#;
    sandbox.write("out/examples/caller.rs", caller);
    cargo(&sandbox, "out", &["run", "--example=caller"], b"").prints("1 and 42 ");
}

#[test]
fn an_edited_file_is_overwritten_only_by_force() {
    let sandbox = Sandbox::with(&[("p.alg", BAD_SUBSCRIPT)]);
    let args = ["translate", "p.alg", "-o", "out"];
    sandbox.algol(&args).ends(0, &[]);
    sandbox.write("p.alg", HELLO);
    sandbox.algol(&args).ends(0, &[]);
    assert!(sandbox.read("out/src/main.rs").contains("hello"));

    sandbox.write("out/src/main.rs", "mine");
    sandbox
        .algol(&args)
        .ends(2, &["main.rs has been edited", "--force"]);
    assert_eq!(sandbox.read("out/src/main.rs"), "mine");
    finish(sandbox.command(&args).arg("--force"), b"").ends(0, &[]);
    assert!(sandbox.read("out/src/main.rs").contains("hello"));
}

#[test]
fn somebody_elses_project_is_left_untouched() {
    let sandbox = Sandbox::with(&[("p.alg", HELLO), ("out/Cargo.toml", "mine")]);
    let refused = sandbox.algol(&["translate", "p.alg", "-o", "out"]);
    refused.ends(2, &["Cargo.toml was not written by algol"]);
    assert_eq!(sandbox.path("out").read_dir().unwrap().count(), 1);
    assert_eq!(sandbox.read("out/Cargo.toml"), "mine");
}

#[test]
fn a_sample_beside_the_program_becomes_a_test() {
    let sandbox = Sandbox::with(&[("p.alg", BAD_SUBSCRIPT), ("p.in", "2\n"), ("p.out", "1 ")]);
    let args = ["translate", "p.alg", "-o", "out"];
    sandbox.algol(&args).ends(0, &[]);
    let test = || cargo(&sandbox, "out", &["test", "--test=sample"], b"");
    assert!(test().stdout.contains("1 passed"));

    sandbox.write("p.out", "2 ");
    sandbox.algol(&args).ends(0, &[]);
    assert!(test().stdout.contains("1 failed"));
}
