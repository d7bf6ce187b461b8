//! The stated limits, and what a mishap leaves behind.

use std::fs::{self, File};

use algol_tests::finish;

use crate::sandbox::{Expect, Sandbox};

#[test]
fn nesting_is_limited_in_every_dialect() {
    for (dialect, start, end) in [
        ("algol60", "begin integer x; x :=", "end"),
        ("univac", "BEGIN INTEGER X$ X =", "END"),
        ("algolw", "begin integer x; x :=", "end."),
        ("burroughs", "BEGIN INTEGER X; X :=", "END."),
        ("pascal", "program p; var x: integer; begin x :=", "end."),
    ] {
        let check = |depth| {
            let text = format!(
                "{start}\n{}1{}\n{end}",
                "(".repeat(depth),
                ")".repeat(depth)
            );
            Sandbox::with(&[("p", &text)]).algol(&["check", "--dialect", dialect, "p"])
        };
        check(490).ends(0, &[]);
        check(1001).ends(1, &["more than 1000 levels deep"]);
        check(5000).ends(1, &["more than 1000 levels deep", "1 error"]);
    }
}

#[test]
fn a_statement_is_limited_in_length() {
    for (dialect, start, end) in [
        ("algol60", "begin integer x; x", "end"),
        ("algolw", "begin integer x; write(x", ") end."),
        (
            "pascal",
            "program p(output); var x: integer; begin write(x",
            ") end.",
        ),
    ] {
        let step = if dialect == "algol60" {
            ":= x\n"
        } else {
            ", x\n"
        };
        Sandbox::with(&[("p", &format!("{start}{}{end}", step.repeat(50_001)))])
            .algol(&["check", "--dialect", dialect, "p"])
            .ends(1, &["more than 100000 symbols", "1 error"]);
    }
}

#[test]
fn defines_can_neither_recur_nor_multiply_without_end() {
    let check =
        |text: &str| Sandbox::with(&[("p", text)]).algol(&["check", "--dialect=burroughs", "p"]);
    let doubling = |times: usize| {
        let defines: String = (1..=times)
            .map(|n| format!(",\nA{n} = A{0} A{0}#", n - 1))
            .collect();
        format!("BEGIN INTEGER X; DEFINE A0 = X := 1;#{defines};\nA{times} END.")
    };
    check(&doubling(10)).ends(0, &[]);
    check(&doubling(60)).ends(1, &["DEFINEs of this file expand to more than", "1 error"]);
    check("BEGIN DEFINE A = A A#; A END.").ends(1, &["more than 200 deep"]);
}

#[test]
fn a_burroughs_source_is_limited_in_lines() {
    Sandbox::with(&[("p", &format!("BEGIN{}END.\n", "\n".repeat(250_000)))])
        .algol(&["check", "--dialect=burroughs", "p"])
        .ends(1, &["more than 250000 lines", "1 error"]);
}

#[test]
fn repeated_constants_are_limited() {
    for list in ["65537(0)", "40000(0), 40000(1)", "300(300(0))"] {
        Sandbox::with(&[("p", &format!("BEGIN VALUE ARRAY A({list}); END."))])
            .algol(&["check", "--dialect=burroughs", "p"])
            .ends(1, &["at most 65536 words"]);
    }
}

#[test]
fn a_long_chain_of_monitored_assignments_is_soon_checked() {
    let chain = "X :=\n".repeat(60);
    let text = format!("BEGIN FILE F(KIND=PRINTER); REAL X; MONITOR F(X);\n{chain}2 END.");
    Sandbox::with(&[("p", &text)])
        .algol(&["check", "--dialect=burroughs", "p"])
        .ends(0, &[]);
}

#[test]
fn includes_are_limited_in_depth_number_and_size() {
    let sandbox = Sandbox::with(&[("empty", ""), ("cycle", "$ INCLUDE \"cycle\"\n")]);
    for level in 0..17 {
        sandbox.write(
            &format!("n{level}"),
            &format!("$ INCLUDE \"n{}\"\n", level + 1),
        );
    }
    sandbox.write("n17", "");
    File::create(sandbox.path("huge"))
        .unwrap()
        .set_len(1 << 30)
        .unwrap();
    let including = |name: &str, times| {
        let records = format!("$ INCLUDE \"{name}\"\n").repeat(times);
        sandbox.write("p", &format!("BEGIN\n{records}END.\n"));
        sandbox.algol(&["check", "--dialect=burroughs", "p"])
    };
    including("n2", 1).ends(0, &[]);
    including("n1", 1).ends(1, &["more than 16 deep"]);
    including("cycle", 1).ends(1, &["includes itself"]);
    including("empty", 1000).ends(0, &[]);
    including("empty", 1001).ends(1, &["more than 1000 includes"]);
    including("huge", 900).ends(1, &["would make the source larger than 16 MiB"]);
    sandbox
        .algol(&["check", "huge"])
        .ends(1, &["the file is larger than 16 MiB"]);
}

#[test]
fn a_pascal_type_is_limited_before_it_takes_memory() {
    let text = "program p; var a: array [1..100000, 1..100000] of real; begin end.";
    Sandbox::with(&[("p.pas", text)])
        .algol(&["check", "p.pas"])
        .ends(1, &["more than 67108864 components"]);
    let doublings = (1..40).map(|n| format!("t{n} = record a, b: t{} end;\n", n - 1));
    let doublings: String = doublings.collect();
    let text = format!("program p; type t0 = record end;\n{doublings} begin end.");
    Sandbox::with(&[("p.pas", &text)])
        .algol(&["check", "p.pas"])
        .ends(1, &["more than 10000 fields"]);
}

#[test]
fn strings_comments_and_file_names_stay_text() {
    let hostile = r#""); std::process::exit(9); /* {} \ "#;
    let text = format!(
        "program p(output);\n(* */ compile_error!(\"\"); *)\nbegin writeln('{hostile}') end."
    );
    let name = "a */ compile_error!() {b}.pas";
    Sandbox::with(&[(name, &text)])
        .algol(&["run", name])
        .prints(&format!("{hostile}\n"));
}

#[test]
fn clean_empties_the_cache_and_nothing_beside_it() {
    let sandbox = Sandbox::with(&[("cache/mine", "1"), ("cache/builds-1/program-1", "1")]);
    let mut clean = sandbox.command(&["clean"]);
    finish(clean.env("ALGOL_CACHE_DIR", "cache"), b"").ends(0, &[]);
    let folder = sandbox.path("cache/builds-1");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
    assert_eq!(sandbox.read("cache/mine"), "1");
    #[cfg(unix)]
    assert_eq!(
        std::os::unix::fs::MetadataExt::mode(&folder.metadata().unwrap()) & 0o777,
        0o700
    );
}

#[cfg(unix)]
mod mishaps {
    use std::os::unix::fs::PermissionsExt;
    use std::process::Command;

    use super::*;
    use crate::HELLO;
    use crate::code_bases::names;

    const TRANSLATE: &[&str] = &["translate", "p.alg", "-o", "out"];

    fn assert_whole(sandbox: &Sandbox) {
        for line in sandbox.read("out/.algol-files").lines().skip(1) {
            let path = line.split_once("  ").unwrap().1;
            assert!(sandbox.path("out").join(path).is_file(), "{path}");
        }
        let is_stray = |name: &String| name.starts_with(".algol-") && name != ".algol-files";
        assert_eq!(names(sandbox, "out").into_iter().find(is_stray), None);
    }

    #[test]
    fn a_closed_pipe_is_no_failure() {
        let sandbox = Sandbox::with(&[("p.alg", HELLO)]);
        for args in [&TRANSLATE[..2], TRANSLATE] {
            let (_, writer) = std::io::pipe().unwrap();
            let mut command = sandbox.command(args);
            command.stdout(writer.try_clone().unwrap()).stderr(writer);
            assert!(command.status().unwrap().success());
        }
        assert_whole(&sandbox);
    }

    #[test]
    fn a_full_disk_leaves_the_old_project_or_none() {
        let sandbox = Sandbox::with(&[("p.alg", HELLO)]);
        let on_full_disk = || {
            let mut shell = Command::new("sh");
            shell.args(["-c", "trap '' XFSZ; ulimit -f 1; exec \"$@\"", "sh"]);
            shell
                .arg(sandbox.command(&[]).get_program())
                .args(TRANSLATE);
            finish(shell.current_dir(sandbox.path("")), b"").ends(2, &["cannot write in `out`"]);
        };
        on_full_disk();
        assert!(!sandbox.path("out").exists());

        sandbox.algol(TRANSLATE).ends(0, &[]);
        let before = sandbox.read("out/src/main.rs");
        sandbox.write("p.alg", "begin outinteger(1, 2) end");
        on_full_disk();
        assert_eq!(sandbox.read("out/src/main.rs"), before);
        assert_whole(&sandbox);
    }

    #[test]
    fn an_interrupt_waits_for_the_project_to_be_whole() {
        let sandbox = Sandbox::with(&[("p.alg", HELLO)]);
        let mut child = sandbox.command(TRANSLATE).spawn().unwrap();
        // The shell's own `kill` is quick enough to come during the writing.
        let script = format!(
            "until [ -d out ]; do kill -0 {0} || exit; done; kill -TERM {0}",
            child.id()
        );
        let mut shell = Command::new("sh");
        let mut shell = shell
            .args(["-c", &script])
            .current_dir(sandbox.path(""))
            .spawn()
            .unwrap();
        child.wait().unwrap();
        shell.wait().unwrap();
        assert_whole(&sandbox);
    }

    #[test]
    fn a_compiler_that_is_cut_short_does_not_poison_the_cache() {
        let rustc = "#!/bin/sh\ncase \"$MISHAP $*\" in\n\
            kill*crate-name=program*) echo half > program; kill -TERM $PPID;;\n\
            disk*crate-name=program*) echo half > program; echo 'No space left on device' >&2; exit 1;;\n\
            *) exec rustc \"$@\";;\nesac\n";
        let sandbox = Sandbox::with(&[("p.alg", HELLO), ("cut", rustc)]);
        fs::set_permissions(sandbox.path("cut"), fs::Permissions::from_mode(0o755)).unwrap();
        let run = |mishap| {
            let mut command = sandbox.command(&["run", "p.alg"]);
            finish(
                command
                    .env("RUSTC", sandbox.path("cut"))
                    .env("MISHAP", mishap),
                b"",
            )
        };
        assert_eq!(run("kill").status, None);
        run("disk").ends(2, &["No space left"]);
        run("none").prints("hello\n");
    }
}
