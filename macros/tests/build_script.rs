//! What `algol::Build` tells its caller. `tests/embedding` compiles what it writes.

use std::fs;
use std::path::Path;

use algol::{Build, BuildError, Built};

fn translate(name: &str, text: &str, adjust: fn(Build) -> Build) -> Result<Built, BuildError> {
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&file, text).unwrap();
    adjust(Build::new(&file).output(file.with_extension("rs"))).translate()
}

#[test]
fn it_names_its_input_and_warns_of_all_but_rust_functions() {
    let text = "begin procedure p; code; begin p end\n p(1) end";
    let built = translate("warned.alg", text, |build| build).unwrap();
    let input = built.output.with_extension("alg");
    assert_eq!(
        built.directives(),
        format!("cargo::rerun-if-changed={}\n", input.display())
    );
    assert_eq!(built.warnings.len(), 1, "{:?}", built.warnings);
    assert!(built.warnings[0].contains("this is a comment"));
}

#[test]
fn an_error_reads_well_when_main_returns_it() {
    let error = translate("refused.alg", "begin\n  x := 1\nend", |build| build).unwrap_err();
    let shown = format!("{error:?}");
    assert!(shown.contains("error: `x` is not declared\n"), "{shown}");
    assert!(shown.contains("refused.alg:2:3"), "{shown}");
}

#[test]
fn a_bad_import_and_a_missing_file_are_errors() {
    let error = translate("import.alg", "begin end", |build| build.import("n")).unwrap_err();
    assert!(
        error.to_string().starts_with("cannot import `n`"),
        "{error}"
    );
    let error = Build::new("absent.alg")
        .output("absent.rs")
        .translate()
        .unwrap_err();
    assert!(
        error.to_string().starts_with("cannot read `absent.alg`"),
        "{error}"
    );
}

#[test]
fn an_included_file_is_an_input() {
    let part = Path::new(env!("CARGO_TARGET_TMPDIR")).join("part");
    fs::write(&part, "Write(1).").unwrap();
    let built = translate("deck.alw", "/COMPILE\n/COPY part\n/EXECUTE\n", |build| {
        build
    })
    .unwrap();
    assert_eq!(built.inputs[1..], [part]);
}
