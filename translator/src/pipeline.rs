//! The stages, joined: source, syntax, check, analysis, Rust.

use crate::check::front_end;
use crate::{Diagnostic, Dialect, Source, analysis, rust};

/// How to translate.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The source's dialect, or `None` to detect it.
    pub dialect: Option<Dialect>,
    /// Has `main` load a line map from `main.lines`, so that faults name ALGOL lines.
    pub line_map: bool,
    /// Takes the most general form of every construct, as a witness for the analyses.
    #[doc(hidden)]
    pub last_rung: bool,
}

/// What a source file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnitKind {
    /// A program, which becomes a binary crate.
    Program,
    /// Bare procedures, which become a library crate.
    Library,
}

/// The Rust for one source file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Translation {
    /// Whether `rust` is a `main.rs` or a `lib.rs`.
    pub kind: UnitKind,
    /// The text of the crate root.
    pub rust: String,
    /// For each line of `rust`, the ALGOL line that it came from, or 0.
    pub lines: Vec<u32>,
    /// What deserves a look, though it did not stop the translation.
    pub warnings: Vec<Diagnostic>,
}

/// Checks `source` and returns its warnings.
///
/// # Errors
/// Every error found, with the warnings, in source order.
pub fn check(source: &Source, options: &Options) -> Result<Vec<Diagnostic>, Vec<Diagnostic>> {
    on_deep_stack(|| front_end(source, options.dialect).map(|(_, warnings)| warnings))
}

/// Translates `source` to Rust.
///
/// # Errors
/// As for [`check`].
pub fn translate(source: &Source, options: &Options) -> Result<Translation, Vec<Diagnostic>> {
    on_deep_stack(|| {
        let (mut program, warnings) = front_end(source, options.dialect)?;
        let plan = analysis::analyse(&mut program, options.last_rung);
        let (rust, lines) = rust::write(&program, &plan, source, options);
        Ok(Translation {
            kind: program.kind,
            rust,
            lines,
            warnings,
        })
    })
}

/// Every stage recurses over the program's nesting, which the caller's stack may not hold.
fn on_deep_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    const STACK_BYTES: usize = 512 << 20;
    std::thread::scope(|scope| {
        std::thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn_scoped(scope, work)
            .expect("the system can start a thread")
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}
