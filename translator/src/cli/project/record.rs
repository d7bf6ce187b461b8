//! The record of what we wrote into a project, by which we know what the user has changed.
//!
//! After a line with the version, each line is a file's SHA-256, two blanks and its path.

use std::collections::BTreeMap;
use std::path::{Component, Path};

use super::File;
use crate::cli::digest;

pub const FILE_NAME: &str = ".algol-files";
const HEADER: &str = "algol-files 1";

#[derive(Default)]
pub struct Record {
    hashes: BTreeMap<String, String>,
}

impl Record {
    pub fn of(files: &[File]) -> Self {
        let entry = |(path, contents): &File| (path.clone(), digest::of(contents));
        let hashes = files.iter().map(entry).collect();
        Self { hashes }
    }

    /// `None` if this is no record of ours, or names a file outside its project.
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        let mut lines = str::from_utf8(bytes).ok()?.lines();
        lines.next().filter(|&header| header == HEADER)?;
        let entry = |line: &str| {
            let (hash, path) = line.split_once("  ")?;
            let mut parts = Path::new(path).components();
            let is_inside = parts.all(|part| matches!(part, Component::Normal(_)));
            is_inside.then(|| (path.to_owned(), hash.to_owned()))
        };
        let hashes = lines.map(entry).collect::<Option<_>>()?;
        Some(Self { hashes })
    }

    pub fn text(&self) -> String {
        let lines = self
            .hashes
            .iter()
            .map(|(path, hash)| format!("{hash}  {path}\n"));
        format!("{HEADER}\n{}", lines.collect::<String>())
    }

    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.hashes.keys().map(String::as_str)
    }

    pub fn lists(&self, path: &str) -> bool {
        self.hashes.contains_key(path)
    }

    /// Whether `contents` is what we wrote at `path`.
    pub fn matches(&self, path: &str, contents: &[u8]) -> bool {
        self.hashes.get(path) == Some(&digest::of(contents))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn holds_what_sha256sum_prints() {
        let text = Record::of(&[("src/a.rs".into(), "abc".into())]).text();
        let hash = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
        assert_eq!(text, format!("algol-files 1\n{hash}  src/a.rs\n"));
        assert!(
            Record::parse(text.as_bytes())
                .unwrap()
                .matches("src/a.rs", b"abc")
        );
    }

    #[test]
    fn refuses_other_versions_and_paths_that_lead_out() {
        for text in [
            "algol-files 2\n",
            "algol-files 1\n00  ../a",
            "algol-files 1\n00  /a",
        ] {
            assert!(Record::parse(text.as_bytes()).is_none(), "{text}");
        }
    }
}
