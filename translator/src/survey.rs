//! A first look at a file, to learn what it must be linked with.

use crate::check::{candidates, front_end};
use crate::pipeline::on_deep_stack;
use crate::{Dialect, Options, Severity, Source, UnitKind, syntax};

/// What a source is, whether or not it is whole.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Survey {
    /// The first dialect that accepts it, or else the one that parses it with fewest other errors.
    pub dialect: Dialect,
    /// Whether it is a program or bare procedures.
    pub kind: UnitKind,
    /// Whether [`check`](crate::check()) accepts it. If not, it may only lack another file's procedures.
    pub is_accepted: bool,
    /// If it is accepted, the line of [`Source::text`] of each procedure whose body nothing supplies.
    pub external_lines: Vec<u32>,
}

/// Tells the dialect and the kind of `source`; `None` if it has syntax errors in every likely dialect.
///
/// ```
/// use algol::{Dialect, Options, Source, UnitKind, survey};
///
/// let source = Source::new("quad.alg", b"real procedure quad(x); real x; quad := sq(sq(x));");
/// let found = survey(&source, &Options::default()).unwrap();
/// assert_eq!((found.dialect, found.kind), (Dialect::Algol60, UnitKind::Library));
/// assert!(!found.is_accepted);
/// ```
pub fn survey(source: &Source, options: &Options) -> Option<Survey> {
    on_deep_stack(|| look(source, options.dialect))
}

pub(crate) fn look(source: &Source, dialect: Option<Dialect>) -> Option<Survey> {
    let mut refusals = Vec::new();
    for dialect in dialect.map_or_else(|| candidates(source), |named| vec![named]) {
        match front_end(source, Some(dialect)) {
            Ok((program, _)) => {
                let procedures = program.procedures.iter().map(|(_, procedure)| procedure);
                let external = procedures.filter(|procedure| procedure.external);
                return Some(Survey {
                    dialect,
                    kind: program.kind,
                    is_accepted: true,
                    external_lines: external.map(|p| source.line_of(p.span.start)).collect(),
                });
            }
            Err(problems) => {
                let errors = problems.iter().filter(|p| p.severity == Severity::Error);
                refusals.push((errors.count(), dialect));
            }
        }
    }
    refusals.sort_by_key(|&(errors, _)| errors);
    refusals.into_iter().find_map(|(_, dialect)| {
        Some(Survey {
            dialect,
            kind: syntax::kind(source, dialect)?,
            is_accepted: false,
            external_lines: Vec::new(),
        })
    })
}
