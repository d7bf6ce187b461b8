//! Where a token stands. The fuzzer has its own, since it runs the macros without the compiler.

use std::env;
use std::path::{Path, PathBuf};

use proc_macro::Span;

/// Its file, as a message should name it.
pub fn file(span: Span) -> String {
    span.file()
}

/// The folder that holds its file.
pub fn folder(span: Span) -> PathBuf {
    match span.local_file().as_deref().and_then(Path::parent) {
        Some(folder) => folder.into(),
        // An editor may not say which file it is expanding.
        None => Path::new(&env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join("src"),
    }
}

/// The line and the column of its first character, counted from 1.
pub fn start(span: Span) -> (usize, usize) {
    (span.line(), span.column())
}

/// The line and the column just after it.
pub fn end(span: Span) -> (usize, usize) {
    start(span.end())
}
