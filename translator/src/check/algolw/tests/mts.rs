use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use super::errors::assert_each_refused;
use crate::check::algolw::{Checker, Facts, environment, mts};
use crate::check::tests;
use crate::syntax::algolw::{System, parse};
use crate::{Dialect, Source};

fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// The corpus test compiles and runs each of these programs, and compares what it prints.
#[test]
fn the_corpus_uses_every_predeclared_name() {
    let mut unused: BTreeSet<_> = environment::rows(System::Mts).map(|row| row.0).collect();
    for entry in workspace().join("corpus/mts").read_dir().unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "alw") {
            let text = fs::read_to_string(path).unwrap();
            tests::program(&text, Dialect::Mts);
            let (units, _) = parse(&Source::new("test", text.as_bytes()), System::Mts);
            let checker = Checker::walk(&units[0], System::Mts, &[], Facts::default());
            unused.retain(|name| !checker.scopes.predeclared.contains_key(*name));
        }
    }
    assert_eq!(unused, BTreeSet::new());
}

#[test]
fn each_refused_name_is_documented_with_its_reason() {
    let page = fs::read_to_string(workspace().join("docs/mts.md")).unwrap();
    let page = page.to_lowercase();
    for (name, reason) in mts::REFUSED {
        let parts = [format!("`{name}`"), reason.to_lowercase()];
        let is_its_row = |line: &str| parts.iter().all(|part| line.contains(part));
        assert!(page.lines().any(is_its_row), "{name}");
        let message = format!("`{name}` exists only on MTS itself");
        assert_each_refused(Dialect::Mts, &[(&format!("{name}(i, j)"), &message)]);
    }
}

#[test]
#[rustfmt::skip]
fn parameters() {
    assert_each_refused(Dialect::Mts, &[
        ("put(1)", "`put` takes at least 2 parameters"),
        ("assign(1)", "`assign` takes 2 parameters"),
        ("translate(s, uppercase, 1, 2)", "`translate` takes at most 3 parameters"),
        ("xgetcard(1, 1000)", "`xgetcard` takes at least 3 parameters"),
        ("rewind(x)", "expected a stream's number, name or bits, found a real"),
        ("get(1, n, i)", "expected a format string or `null`, found a reference(Node)"),
        ("get(1, null, i + 1)", "expected a variable that can be read, or a statement, found an integer"),
        ("getcard(1, \"abc\")", "expected a string variable, found a string(3)"),
        ("putcard(1, i)", "expected a string, found an integer"),
        ("put(1, null, n)", "expected a value that can be written, found a reference(Node)"),
        ("translate(s, i)", "expected a string(256), `Uppercase` or `Lowercase`, found an integer"),
        ("newline(p)", "expected an integer, a string or `null`, found a logical"),
        ("print := b", "cannot assign to `print`"),
    ]);
    assert_each_refused(Dialect::AlgolW, &[("rewind(1)", "`rewind` is not declared")]);
}
