//! The facts that `--report-json` gives.

use serde_json::{Value, json};

use crate::sandbox::{Expect, Sandbox};
use crate::{HELLO, LIBRARY, UNDECLARED};

/// Earns one note of each kind that ALGOL 60 can, and two about cells.
pub const AWKWARD: &str = "begin integer k, n;
  comment Jensen's device;
  integer procedure sum(i, term); integer i, term;
  begin integer s; for i := 1, 2 do s := s + term; sum := s end sum;
  procedure elsewhere; code;
  ininteger(0, n);
  outinteger(1, sum(k, k * k));
  if n > 0 then goto second;
first: n := n - 1;
second: n := n - 2;
  if n > 0 then goto first;
  elsewhere
end
";

fn report(sandbox: &Sandbox, path: &str, status: i32) -> Value {
    sandbox
        .algol(&["check", path, "--report-json=r.json"])
        .ends(status, &[]);
    serde_json::from_str(&sandbox.read("r.json")).unwrap()
}

/// These fields of each object in `list`.
fn columns(list: &Value, fields: &[&str]) -> Value {
    let row = |item: &Value| fields.iter().map(|&it| item[it].clone()).collect::<Value>();
    list.as_array().unwrap().iter().map(row).collect()
}

#[test]
fn notes_and_totals_of_one_file() {
    let report = report(&Sandbox::with(&[("p.alg", AWKWARD)]), "p.alg", 0);
    assert_eq!(
        (&report["format"], &report["version"]),
        (&json!("algol-report"), &json!(1))
    );
    assert_eq!(
        columns(&report["files"][0]["notes"], &["line", "topic"]),
        json!([
            [3, "closure"],
            [3, "cell"],
            [5, "external"],
            [7, "cell"],
            [9, "state-machine"]
        ])
    );
    let expected = [
        ("scalar_variables", 3),
        ("scalar_variables_in_cell", 1),
        ("name_parameters", 2),
        ("name_parameters_with_closure", 1),
        ("procedures_with_goto", 1),
        ("procedures_with_state_machine", 1),
        ("comments_in", 1),
        ("comments_out", 1),
    ];
    for (name, count) in expected {
        assert_eq!(report["totals"][name], count, "{name}");
    }
}

#[test]
fn each_file_of_a_code_base_has_its_state_and_its_own_share() {
    let sandbox = Sandbox::with(&[
        ("s/a.alg", LIBRARY),
        ("s/b.alg", "\nprocedure outside; code;"),
        ("s/bad.alg", UNDECLARED),
        (
            "s/deck.alw",
            "/COMPILE\n/COPY part.alw\n/EXECUTE\n50% of 2;\n",
        ),
        ("s/p.alg", "begin outinteger(1, twice(2)) end"),
        (
            "s/part.alw",
            "begin real x;\n write(1);\n x := 1;\n write(x) end.",
        ),
    ]);
    let report = report(&sandbox, "s", 1);
    let files = &report["files"];
    assert_eq!(
        columns(files, &["path", "state", "dialect", "kind", "package"]),
        json!([
            [
                "s/a.alg",
                "translated",
                "algol60",
                "library",
                "algol60-procedures"
            ],
            [
                "s/b.alg",
                "translated",
                "algol60",
                "library",
                "algol60-procedures"
            ],
            ["s/bad.alg", "failed", "algol60", "program", null],
            ["s/deck.alw", "translated", "mts", "program", "deck"],
            ["s/p.alg", "translated", "algol60", "program", "p"],
            ["s/part.alw", "included", null, null, null],
        ])
    );
    let notes = |file: usize| columns(&files[file]["notes"], &["topic", "path", "line"]);
    assert_eq!(notes(1), json!([["external", "s/b.alg", 2]]));
    assert_eq!(notes(3), json!([["numerics", "s/part.alw", 3]]));
    assert_eq!(
        columns(&files[2]["messages"], &["severity", "line"]),
        json!([["error", 2], ["error", 3]])
    );
    assert_eq!(files[4]["totals"]["tokens_in"], 11);
    let states = ["files", "translated", "failed", "included"].map(|it| &report["totals"][it]);
    assert_eq!(states, [6, 4, 1, 1]);
}

#[test]
fn a_refused_file_gets_a_report_too() {
    let report = report(&Sandbox::with(&[("p.alg", "begin (")]), "p.alg", 1);
    assert_eq!(
        columns(&report["files"], &["state", "dialect"]),
        json!([["failed", null]])
    );
}

#[test]
fn a_report_leaves_the_printed_rust_and_the_source_alone() {
    let sandbox = Sandbox::with(&[("p.alg", HELLO)]);
    let with = sandbox.algol(&["translate", "p.alg", "--report=new/r.html"]);
    with.ends(0, &["wrote new/r.html"]);
    assert_eq!(with.stdout, sandbox.algol(&["translate", "p.alg"]).stdout);
    sandbox
        .algol(&["check", "p.alg", "--report=./p.alg"])
        .ends(2, &["would replace a source"]);
    assert_eq!(sandbox.read("p.alg"), HELLO);
}
