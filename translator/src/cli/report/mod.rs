//! The report for whoever reviews a conversion: a page for people, and JSON for scripts.

mod facts;
mod page;

use std::fs;
use std::path::Path;

use super::args::Reports;
use super::codebase::{CodeBase, has_source_extension, identity};
use super::console;
use super::failure::{Failure, FileContext, Outcome};

/// Writes the reports that `wanted` names.
pub fn write(base: &CodeBase, wanted: &Reports) -> Outcome {
    if !wanted.any() {
        return Ok(());
    }
    let facts = facts::Report::of(base);
    if let Some(path) = &wanted.report {
        save(base, path, &page::html(base, &facts))?;
    }
    if let Some(path) = &wanted.report_json {
        let json = serde_json::to_string_pretty(&facts).expect("the facts are plain data");
        save(base, path, &(json + "\n"))?;
    }
    Ok(())
}

fn save(base: &CodeBase, path: &Path, text: &str) -> Outcome {
    let target = identity(path);
    let is_member = base.members.iter().any(|it| identity(&it.path) == target);
    if is_member || path.is_file() && has_source_extension(path) {
        let problem = format!("the report `{}` would replace a source", path.display());
        return Err(Failure::usage(problem));
    }
    let folder = path.parent().unwrap_or(Path::new(""));
    let written = fs::create_dir_all(folder).and_then(|()| fs::write(path, text));
    written.or_cannot("write", path)?;
    console::wrote(&path.to_string_lossy());
    Ok(())
}
