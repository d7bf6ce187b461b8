//! Burroughs Extended ALGOL, from the B5500 to ClearPath MCP.
//!
//! Names are declared before use, DEFINEs have scopes, and the grammar depends on types. So one
//! pass, [`parse`], reads, resolves and checks, and writes a typed [`tree`]. The modules for
//! [`numbers`], [`text`], [`stream`] procedures, [`io`] and [`control`] extend that parser, and write
//! their constructs as calls of the runtime. [`formals`] then types the formal procedures,
//! [`represent`] chooses a Rust type for each variable, and [`lower`] writes the IR.

mod control;
mod formals;
mod io;
mod lower;
mod numbers;
mod parse;
mod represent;
mod stream;
mod text;
mod tree;

pub(super) use control::{Exports, Parameter};
pub(super) use tree::{ROW, WORD};

use super::{Checked, Import, conclude, is_error};
use crate::source::Span;
use crate::syntax::burroughs::{Deck, machine};
use crate::{Dialect, Numerics, Source};

pub fn check(source: &Source, dialect: Dialect, numerics: Numerics, imports: &[Import]) -> Checked {
    check_files(
        source,
        source.units(),
        (dialect, numerics, false),
        imports,
        &mut Vec::new(),
    )
}

/// Keeps every variable in a word, as the machine did, and so relies on no inference.
pub fn check_as_words(source: &Source, dialect: Dialect, imports: &[Import]) -> Checked {
    check_files(
        source,
        source.units(),
        (dialect, Numerics::Machine, true),
        imports,
        &mut Vec::new(),
    )
}

/// Checks these `files` of `source`, and gives what each library among them offers.
pub fn check_libraries(
    source: &Source,
    files: &[Span],
    numerics: Numerics,
) -> (Checked, Vec<Exports>) {
    let (settings, mut exports) = ((Dialect::Burroughs, numerics, false), Vec::new());
    (
        check_files(source, files, settings, &[], &mut exports),
        exports,
    )
}

fn check_files(
    source: &Source,
    files: &[Span],
    (dialect, numerics, all_words): (Dialect, Numerics, bool),
    imports: &[Import],
    exports: &mut Vec<Exports>,
) -> Checked {
    let (mut unit, mut diagnostics) = (tree::Unit::new(machine(dialect), numerics), Vec::new());
    for &file in files {
        let (deck, problems) = Deck::read(source, file, unit.machine).map_err(|it| vec![it])?;
        let parse = |unit, is_bare| {
            parse::Parser::new(source, &deck, dialect, unit, is_bare).program_unit(imports)
        };
        // Only reading it tells a procedure from prose that quotes one before a program.
        let errors = |is_bare| {
            let (_, problems) = parse(tree::Unit::new(deck.machine, numerics), is_bare);
            problems.iter().filter(|it| is_error(it)).count()
        };
        let parsed = parse(unit, deck.may_be_bare() && errors(true) < errors(false));
        diagnostics.extend(problems.into_iter().chain(parsed.1));
        unit = parsed.0;
    }
    if !diagnostics.iter().any(is_error) {
        exports.extend(control::exports(&unit));
        diagnostics.extend(control::link(&mut unit, source));
    }
    if diagnostics.iter().any(is_error) {
        return conclude(None, diagnostics);
    }
    let interfaces = formals::infer(&mut unit);
    let layout = represent::choose(&unit, &interfaces, all_words);
    let program = lower::program(&unit, &interfaces, &layout, &mut diagnostics);
    conclude(Some(program), diagnostics)
}
