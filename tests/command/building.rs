//! Executables, the cache and the toolchain.

use std::process::Command;

use algol_tests::finish;

use crate::sandbox::{Expect, Sandbox};
use crate::{BAD_SUBSCRIPT, HELLO};

#[test]
fn a_built_program_stands_alone() {
    let sandbox = Sandbox::with(&[("p.alg", BAD_SUBSCRIPT)]);
    sandbox.algol(&["build", "p.alg", "-o", "p"]).prints("");
    std::fs::remove_file(sandbox.path("p.alg")).unwrap();
    finish(&mut Command::new(sandbox.path("p")), b"3\n").prints("1 ");
    finish(&mut Command::new(sandbox.path("p")), b"4\n").ends(3, &["p.alg:3\n"]);
}

#[test]
fn the_cache_tells_names_and_edits_apart() {
    let sandbox = Sandbox::with(&[("a.alg", BAD_SUBSCRIPT), ("b.alg", BAD_SUBSCRIPT)]);
    let run = |name| finish(&mut sandbox.command(&["run", name]), b"4\n");
    run("a.alg").ends(3, &["a.alg:3\n"]);
    run("b.alg").ends(3, &["b.alg:3\n"]);
    sandbox.write("a.alg", &format!("\n{BAD_SUBSCRIPT}"));
    run("a.alg").ends(3, &["a.alg:4\n"]);
}

#[test]
fn only_compiling_needs_a_toolchain() {
    let sandbox = Sandbox::with(&[("p.alg", HELLO)]);
    let without_rust = |args| {
        let mut command = sandbox.command(args);
        finish(
            command.env("PATH", sandbox.path("")).env_remove("RUSTC"),
            b"",
        )
    };
    without_rust(&["run", "p.alg"]).ends(2, &["cannot find the Rust compiler", "rustup"]);
    without_rust(&["check", "p.alg"]).ends(0, &[]);
    without_rust(&["translate", "p.alg", "-o", "out"]).ends(0, &[]);
}

#[test]
fn an_unusable_cache_folder_is_named() {
    let sandbox = Sandbox::with(&[("p.alg", HELLO), ("file", "")]);
    let mut command = sandbox.command(&["run", "p.alg"]);
    finish(command.env("ALGOL_CACHE_DIR", "file"), b"").ends(2, &["ALGOL_CACHE_DIR"]);
}

#[cfg(unix)]
mod with_a_script_for_rustc {
    use std::os::unix::fs::PermissionsExt;
    use std::thread;

    use algol_tests::Finished;

    use super::*;

    fn sandbox(script: &str) -> Sandbox {
        let sandbox = Sandbox::with(&[
            ("p.alg", HELLO),
            ("script", &format!("#!/bin/sh\n{script}\n")),
        ]);
        // A file that this process wrote could still be open in another test's fork, and not run.
        let mut install = Command::new("install");
        finish(
            install
                .args(["script", "wrapper"])
                .current_dir(sandbox.path("")),
            b"",
        )
        .prints("");
        sandbox
    }

    /// Runs with the script for a compiler, and a cache of the sandbox's own.
    fn run(sandbox: &Sandbox, file: &str) -> Finished {
        let mut command = sandbox.command(&["run", file]);
        command
            .env("RUSTC", "./wrapper")
            .env("LOG", sandbox.path("log"));
        command.env_remove("ALGOL_CACHE_DIR");
        finish(command.env("XDG_CACHE_HOME", sandbox.path("cache")), b"")
    }

    #[test]
    fn parallel_runs_share_one_runtime_and_a_rerun_compiles_nothing() {
        let sandbox = &sandbox(r#"echo "$@" >> "$LOG"; exec rustc "$@""#);
        sandbox.write("q.alg", "begin outinteger(1, 7) end");
        thread::scope(|scope| {
            for _ in 0..2 {
                scope.spawn(|| run(sandbox, "p.alg").prints("hello\n"));
                scope.spawn(|| run(sandbox, "q.alg").prints("7 "));
            }
        });
        let log = sandbox.read("log");
        assert_eq!(log.matches("--crate-name=algol_rt").count(), 1);
        run(sandbox, "p.alg").prints("hello\n");
        assert_eq!(sandbox.read("log"), log);
        let cache = sandbox.path("cache/algol/builds-1").metadata().unwrap();
        assert_eq!(cache.permissions().mode() & 0o777, 0o700);
    }

    #[test]
    fn an_old_or_broken_compiler_is_status_2() {
        run(&sandbox("echo 'release: 1.70.0'"), "p.alg").ends(2, &["1.70.0", "too old"]);
        run(&sandbox("echo 'no default' >&2; exit 1"), "p.alg").ends(2, &["no default"]);
    }

    #[test]
    fn refused_rust_is_our_bug_but_a_missing_linker_is_not() {
        let failing = |message| {
            let script = format!("[ $1 = -vV ] && exec rustc -vV; echo '{message}' >&2; exit 1");
            run(&sandbox(&script), "p.alg")
        };
        failing("src/main.rs:1:1: error[E0308]: mismatched types").ends(4, &["E0308", "a bug"]);
        failing("error: linker `cc` not found").ends(2, &["linker"]);
    }
}
