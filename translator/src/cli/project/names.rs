//! Package names from file names.

use std::collections::HashSet;
use std::path::Path;

const LONGEST: usize = 48;

/// Names that Cargo, Rust or Windows keeps for itself, beyond the keywords that `syn` knows.
const RESERVED: &[&str] = &[
    "algol-rt",
    "alloc",
    "aux",
    "build",
    "con",
    "core",
    "deps",
    "examples",
    "gen",
    "incremental",
    "nul",
    "prn",
    "proc-macro",
    "std",
    "test",
];

/// A different name for each source, fit for both a package and a folder, and none of `taken`.
pub fn package_names(
    sources: &[impl AsRef<Path>],
    taken: impl IntoIterator<Item = String>,
) -> Vec<String> {
    let mut taken: HashSet<_> = taken.into_iter().collect();
    let unique = |base: String| {
        let mut name = base.clone();
        let mut count = 1;
        while !taken.insert(name.clone()) {
            count += 1;
            name = format!("{base}-{count}");
        }
        name
    };
    sources
        .iter()
        .map(|source| package_name(source.as_ref()))
        .map(unique)
        .collect()
}

fn package_name(source: &Path) -> String {
    let stem = source.file_stem().unwrap_or_default().to_string_lossy();
    let stem: String = stem.to_ascii_lowercase().chars().take(LONGEST).collect();
    let words = stem.split(|c: char| !c.is_ascii_alphanumeric());
    let name = words
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join("-");
    let is_identifier = syn::parse_str::<syn::Ident>(&name.replace('-', "_")).is_ok();
    if name.is_empty() {
        "program".into()
    } else if !is_identifier || RESERVED.contains(&name.as_str()) {
        format!("alg-{name}")
    } else {
        name
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_file_name_gives_a_usable_package() {
        let cases = [
            ("dir/Man or_boy.alg", "man-or-boy"),
            ("8queens.a60", "alg-8queens"),
            ("loop.alg", "alg-loop"),
            ("test.alg", "alg-test"),
            ("algol_rt.alg", "alg-algol-rt"),
            ("a\"\n[b].alg", "a-b"),
            ("ж.alg", "program"),
            ("taken.alg", "taken-2"),
            ("..", "program-2"),
            ("other/man-or-boy", "man-or-boy-2"),
        ];
        let names = package_names(&cases.map(|(file, _)| file), ["taken".into()]);
        assert_eq!(names, cases.map(|(_, name)| name));
    }
}
