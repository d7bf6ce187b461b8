//! The Rust test that a program's sample input and output become.

use std::fs;
use std::path::Path;

use super::File;
use crate::cli::failure::{FileContext, Outcome};

/// The test's files, from the package's folder; none unless `NAME.out` lies beside `program`.
pub fn files(program: &Path, package: &str) -> Outcome<Vec<File>> {
    let sample = |extension: &str| {
        let spellings = [extension.into(), extension.to_uppercase()];
        let mut paths = spellings.into_iter().map(|it| program.with_extension(it));
        let path = paths.find(|path| path.is_file() && path != program);
        let read = |path: &Path| fs::read(path).or_cannot("read", path);
        path.as_deref().map(read).transpose()
    };
    let Some(output) = sample("out")? else {
        return Ok(Vec::new());
    };
    let input = sample("in")?;
    let mut files = vec![
        (
            "tests/sample.rs".into(),
            test(package, input.is_some()).into(),
        ),
        ("tests/sample.out".into(), output),
    ];
    files.extend(input.map(|input| ("tests/sample.in".into(), input)));
    Ok(files)
}

fn test(package: &str, has_input: bool) -> String {
    let (import, input) = match has_input {
        true => (
            "use std::fs::File;\n",
            r#"
        .stdin(File::open("tests/sample.in").expect("the sample input is there"))"#,
        ),
        false => ("", ""),
    };
    format!(
        r#"//! Runs the program on the sample that lay beside its ALGOL source.

{import}use std::process::Command;

#[test]
fn prints_the_sample_output() {{
    let run = Command::new(env!("CARGO_BIN_EXE_{package}"))
        .current_dir(env!("CARGO_TARGET_TMPDIR")){input}
        .output()
        .expect("the program starts");
    let expected = include_bytes!("sample.out");
    // As text first, for a readable failure.
    let text = String::from_utf8_lossy;
    assert_eq!(text(&run.stdout), text(expected), "{{}}", text(&run.stderr));
    assert_eq!(run.stdout, expected);
}}
"#
    )
}
