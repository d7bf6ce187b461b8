//! Chooses the dialect of a source whose user has named none.

use std::path::Path;

use super::{Checked, Import, algol60, algolw, in_order, is_error};
use crate::syntax::algolw::{
    System, has_control_record, looks_like_algol_w, starts_with_control_record,
};
use crate::{Diagnostic, Source};

/// Checks `source` as ALGOL W if its name says so, or if it is not ALGOL 60 and resembles ALGOL W.
/// A deck is `mts`.
pub fn check(source: &Source, imports: &[Import]) -> Checked {
    if starts_with_control_record(source.text()) {
        return algolw::check(source, System::Mts, imports).checked;
    }
    if is_named_as_algol_w(source) {
        return algol_w(source, imports);
    }
    algol60::check(source, imports).or_else(|errors| {
        if may_be_algol_w(source) {
            algol_w(source, imports)
        } else {
            Err(errors)
        }
    })
}

fn algol_w(source: &Source, imports: &[Import]) -> Checked {
    let awe = algolw::check(source, System::Awe, imports);
    let errors = match awe.checked {
        Ok(accepted) => {
            let difference = awe
                .difference
                .filter(|_| algolw::check(source, System::Mts, imports).checked.is_ok());
            let warning = difference.map(|(span, label)| {
                Diagnostic::warning(
                    span,
                    "the dialect is taken to be `algolw`, though `mts` fits too",
                )
                .label(label)
                .help("choose with `--dialect algolw` or `--dialect mts`")
            });
            return Ok(with_warning(accepted, warning));
        }
        Err(errors) => errors,
    };
    let mts = algolw::check(source, System::Mts, imports).checked;
    if has_control_record(source.text()) {
        return mts;
    }
    let warning = errors.iter().find(|error| is_error(error)).map(|first| {
        Diagnostic::warning(first.span, "the dialect is taken to be `mts`")
            .label("`algolw` refuses this")
            .help("choose with `--dialect mts`, or correct this for `--dialect algolw`")
    });
    let count = |all: &[Diagnostic]| all.iter().filter(|one| is_error(one)).count();
    match mts {
        Ok(accepted) => Ok(with_warning(accepted, warning)),
        Err(fewer) if count(&fewer) < count(&errors) => Err(with_warning(((), fewer), warning).1),
        Err(_) => Err(errors),
    }
}

fn with_warning<T>(
    (program, mut warnings): (T, Vec<Diagnostic>),
    warning: Option<Diagnostic>,
) -> (T, Vec<Diagnostic>) {
    warnings.extend(warning);
    (program, in_order(warnings))
}

/// The dialects that [`check`] tries, in its order.
pub fn candidates(source: &Source) -> Vec<crate::Dialect> {
    use crate::Dialect::{Algol60, AlgolW, Mts};
    if starts_with_control_record(source.text()) {
        vec![Mts]
    } else if is_named_as_algol_w(source) {
        vec![AlgolW, Mts]
    } else if may_be_algol_w(source) {
        vec![Algol60, AlgolW, Mts]
    } else {
        vec![Algol60]
    }
}

fn may_be_algol_w(source: &Source) -> bool {
    has_control_record(source.text()) || looks_like_algol_w(source.text())
}

fn is_named_as_algol_w(source: &Source) -> bool {
    let extension = Path::new(source.name()).extension();
    extension.is_some_and(|extension| extension.eq_ignore_ascii_case("alw"))
}
