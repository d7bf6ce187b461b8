//! The streams and decks of MTS.

use crate::sandbox::{Expect, Sandbox};

const DOUBLER: &str = r#"begin integer N;
  Get(5, null, N); Put(Punch, "I3", 2 * N); Putcard("Log", "doubled"); Write("ok")
end."#;

#[test]
fn streams_are_bound_to_files() {
    let sandbox = Sandbox::with(&[("p.alw", DOUBLER), ("data.txt", "21\n")]);
    let streams = [
        "05=data.txt",
        "spunch=out.txt",
        "log=log.txt",
        "PRINT=list.txt",
    ];
    let flags = streams.map(|stream| ["--stream", stream]).concat();
    sandbox
        .algol(&[&["run", "p.alw"], &flags[..]].concat())
        .prints("");
    let files = ["out.txt", "log.txt", "list.txt"].map(|name| sandbox.read(name));
    assert_eq!(files, [" 42\n", "doubled\n", " ok\n"]);
    let unbound = sandbox.algol(&["run", "--dialect=mts", "p.alw"]);
    unbound.ends(3, &["--stream 5=FILE", "p.alw:2"]);
}

#[test]
fn a_binding_that_cannot_work_is_refused() {
    let sandbox = Sandbox::with(&[("p.alw", DOUBLER)]);
    for (stream, phrase) in [
        ("5", "a stream and a file"),
        ("20=f", "from 0 to 19"),
        ("a b=f", "no blank"),
    ] {
        sandbox
            .algol(&["run", "--stream", stream, "p.alw"])
            .ends(2, &[phrase]);
    }
    let other = sandbox.algol(&["run", "--dialect=algolw", "--stream=5=f", "p.alw"]);
    other.ends(2, &["only for the dialect `mts`"]);
}

#[test]
fn included_files_keep_their_names_and_lines() {
    let sandbox = Sandbox::with(&[
        (
            "job/deck",
            "/COMPILE FILE=W701:MAIN\n/EXECUTE\n/COPY DATA\n/EXECUTE FILE=more\n",
        ),
        (
            "job/main",
            "begin integer N;\n/COPY SHARE\nRead(N); Write(I_W := 1, Share(N))\nend.\n",
        ),
        ("job/DATA", "4\n"),
        ("more", "0\n"),
        (
            "lib/share",
            "integer procedure Share(integer value N);\n  12 div N;\n",
        ),
    ]);
    let missing = sandbox.algol(&["check", "job/deck"]);
    missing.ends(1, &["the file `SHARE` is not found", "main:2", "1 error"]);
    let run = sandbox.algol(&["run", "--include", "lib", "job/deck"]);
    run.ends(3, &["division by zero", "share:2"]);
    assert_eq!(run.stdout, "3\n");
}

#[test]
fn each_run_of_a_deck_adds_to_the_listing() {
    let deck = "begin integer N; Read(N); Write(I_W := 1, N); Stop(\"enough\") end.
/EXECUTE\n1\n/EXECUTE\n2\n";
    let sandbox = Sandbox::with(&[("deck", deck)]);
    let run = sandbox.algol(&["run", "--stream=PRINT=list.txt", "deck"]);
    run.ends(0, &["enough\nenough\n"]);
    assert_eq!(sandbox.read("list.txt"), " 1\n 2\n");
}
