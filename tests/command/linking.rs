//! The programs of `linked/`, which call libraries in two languages, as one workspace.

use algol_tests::workspace;

use crate::projects::cargo;
use crate::sandbox::{Expect, Sandbox};

#[test]
fn programs_call_libraries_by_name_procedure_and_label_and_faults_name_the_library() {
    let sandbox = Sandbox::with(&[]);
    let sources = workspace().join("tests/command/linked");
    let translated = sandbox.algol(&["translate", sources.to_str().unwrap(), "-o", "out"]);
    translated.ends(0, &["3 programs and 2 libraries"]);
    assert!(
        !translated.stderr.contains("warning"),
        "{}",
        translated.stderr
    );

    let samples = cargo(&sandbox, "out", &["test", "--test=sample"], b"");
    samples.ends(0, &[]);
    assert_eq!(samples.stdout.matches("1 passed").count(), 2);

    let run = |program, input| cargo(&sandbox, "out", &["run", "--bin", program], input);
    let words = run("caller", b"2\n").stdout;
    assert_eq!(
        words.split_whitespace().collect::<Vec<_>>(),
        ["30", "81", "7"]
    );
    run("client", b"4\n").ends(3, &["subscript 4", " sixty/tickets.alg:11\n"]);
    run("caller", b"4\n").ends(3, &[" w/checks.alw:7\n"]);

    let lint = ["clippy", "--all-targets", "--", "-Dwarnings"];
    cargo(&sandbox, "out", &lint, b"").ends(0, &[]);
}
