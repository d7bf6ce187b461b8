//! Small programs, each kept in a snapshot beside the Rust that it becomes.
//!
//! `INSTA_UPDATE=always` rewrites the snapshots. Read what changes.

/// Declares a test for each `name: "source"`.
macro_rules! translations {
    ($dialect:ident; $($name:ident: $source:literal,)*) => {$(
        #[test]
        fn $name() {
            let text = crate::side_by_side($source, algol::Dialect::$dialect);
            insta::with_settings!({ omit_expression => true, snapshot_path => "expected" }, {
                insta::assert_snapshot!(text);
            });
        }
    )*};
}

mod algolw;
mod expressions;
mod jumps;
mod loops;
mod names;
mod parameters;
mod variables;

use algol::{Dialect, Options, Source};

/// The source, then its Rust without the imports and `main`, which are much the same for all.
fn side_by_side(text: &str, dialect: Dialect) -> String {
    let lines = text.trim_matches('\n').lines();
    let text: String = lines
        .map(|line| format!("{}\n", line.strip_prefix("        ").unwrap_or(line)))
        .collect();
    let source = Source::new("test", text.as_bytes());
    let mut options = Options::default();
    options.dialect = Some(dialect);
    let translation = algol::translate(&source, &options).unwrap_or_else(|errors| {
        let rendered: Vec<_> = errors
            .iter()
            .map(|error| error.render(&source, false))
            .collect();
        panic!("{}", rendered.join("\n"))
    });
    let lines = translation
        .rust
        .lines()
        .take_while(|line| !line.starts_with("fn main("));
    let rust: Vec<_> = lines.filter(|line| !line.starts_with("use ")).collect();
    format!(
        "----- ALGOL\n{text}\n----- Rust\n{}",
        rust.join("\n").trim()
    )
}
