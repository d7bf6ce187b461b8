//! The file `main.lines`, which leads from a line of Rust to its line of ALGOL.
//!
//! ```text
//! algol-lines 1
//! rust 8d3c5a0f61e2b794 main.rs
//! source sieve.alg
//! 0 0 1 3 3 4
//! ```
//!
//! Each Rust file has a section that starts with its hash and name. The numbers are the ALGOL line
//! of each Rust line, or 0, in the source that was last named.

use std::fmt::Write;

const HEADER: &str = "algol-lines 1";
const NUMBERS_PER_ROW: usize = 20;

/// The [`LineMap`] for the files beside the calling one: `line_map!("main.lines": "main.rs",
/// "a.rs")`.
///
/// Without arguments it is for `main.rs` alone.
#[macro_export]
macro_rules! line_map {
    () => {
        $crate::line_map!("main.lines": "main.rs")
    };
    ($map:literal: $($file:literal),+ $(,)?) => {
        $crate::LineMap::new(
            ::core::file!(),
            &[$(($file, ::core::include_bytes!($file))),+],
            ::core::include_str!($map),
        )
    };
}

/// Where the lines of a translated crate came from. It is read only when the program faults.
///
/// Once a file has been edited its part of the map is ignored, and faults name the Rust line.
#[derive(Clone, Copy, Debug)]
pub struct LineMap {
    root_path: &'static str,
    files: &'static [(&'static str, &'static [u8])],
    text: &'static str,
    library: Option<&'static LineMap>,
}

/// The name and the line of the ALGOL source that a Rust line came from.
type Origin<'a> = Option<(&'a str, u32)>;

impl LineMap {
    #[doc(hidden)]
    pub const fn new(
        root_path: &'static str,
        files: &'static [(&'static str, &'static [u8])],
        text: &'static str,
    ) -> Self {
        Self {
            root_path,
            files,
            text,
            library: None,
        }
    }

    /// This map, and that of a library which the program calls.
    pub const fn with(self, library: &'static LineMap) -> Self {
        Self {
            library: Some(library),
            ..self
        }
    }

    /// The text of a map, given the name, the text and the lines' origins of each Rust file.
    #[doc(hidden)]
    pub fn write(files: &[(&str, &str, Vec<Origin<'_>>)]) -> String {
        let mut text = HEADER.to_owned();
        for (name, rust, origins) in files {
            _ = write!(text, "\nrust {} {name}", hash(rust.as_bytes()));
            let (mut current, mut in_row) = (None, 0);
            for origin in origins {
                if let Some((source, _)) = origin.filter(|(source, _)| current != Some(*source)) {
                    _ = write!(text, "\nsource {}", source.replace(char::is_control, "?"));
                    (current, in_row) = (Some(source), 0);
                }
                let separator = if in_row % NUMBERS_PER_ROW == 0 {
                    '\n'
                } else {
                    ' '
                };
                _ = write!(text, "{separator}{}", origin.map_or(0, |(_, line)| line));
                in_row += 1;
            }
        }
        text + "\n"
    }

    /// `FILE:LINE` in the ALGOL source, if the map is readable and still true.
    pub(crate) fn locate(&self, rust_path: &str, rust_line: u32) -> Option<String> {
        let in_library = || self.library?.locate(rust_path, rust_line);
        self.locate_here(rust_path, rust_line).or_else(in_library)
    }

    fn locate_here(&self, rust_path: &str, rust_line: u32) -> Option<String> {
        let folder = self.root_path.trim_end_matches(|c| c != '/' && c != '\\');
        let name = rust_path.strip_prefix(folder)?;
        let (_, rust) = self.files.iter().find(|(file, _)| *file == name)?;
        let mut rows = self.text.lines();
        let heading = format!("rust {} {name}", hash(rust));
        rows.next().filter(|&header| header == HEADER)?;
        rows.find(|&row| row == heading)?;

        // A line with no origin of its own continues the one above it.
        let (mut source, mut found, mut left) = ("", None, rust_line as usize);
        for row in rows.take_while(|row| !row.starts_with("rust ")) {
            if let Some(name) = row.strip_prefix("source ") {
                source = name;
                continue;
            }
            for number in row.split(' ').take(left) {
                found = Some((source, number)).filter(|_| number != "0").or(found);
                left -= 1;
            }
        }
        let (source, line) = found?;
        Some(format!("{source}:{}", line.parse::<u32>().ok()?))
    }
}

/// 64-bit FNV-1a. It skips carriage returns, which a checkout on Windows may add.
fn hash(text: &[u8]) -> String {
    let bytes = text.iter().filter(|&&byte| byte != b'\r');
    let hash = bytes.fold(0xcbf2_9ce4_8422_2325_u64, |hash, &byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    format!("{hash:016x}")
}

#[cfg(test)]
mod tests {
    use super::*;

    const RUST: &str = "a\nb\nc\nd\n";

    fn text() -> String {
        let main = vec![None, Some(("a b.alg", 7)), None, Some(("c\nd.alg", 9))];
        LineMap::write(&[
            ("main.rs", RUST, main),
            ("part.rs", "e\n", vec![Some(("e.alg", 3))]),
        ])
    }

    fn map(root: &'static str, main_now: &'static str, text: String) -> LineMap {
        let files = vec![
            ("main.rs", main_now.as_bytes()),
            ("part.rs", b"e\n".as_slice()),
        ];
        LineMap::new(root, files.leak(), text.leak())
    }

    #[test]
    fn finds_the_line_or_the_one_above() {
        let map = map("src/main.rs", RUST, text());
        assert_eq!(map.locate("src/main.rs", 1), None);
        assert_eq!(map.locate("src/main.rs", 2).unwrap(), "a b.alg:7");
        assert_eq!(map.locate("src/main.rs", 3).unwrap(), "a b.alg:7");
        assert_eq!(map.locate("src/main.rs", 4).unwrap(), "c?d.alg:9");
        assert_eq!(map.locate("src/part.rs", 1).unwrap(), "e.alg:3");
    }

    #[test]
    fn survives_new_line_ends_but_no_edit() {
        assert!(
            map("main.rs", "a\r\nb\r\nc\r\nd\r\n", text())
                .locate("main.rs", 2)
                .is_some()
        );
        let edited = map("main.rs", "\na\nb\nc\nd\n", text());
        assert_eq!(edited.locate("main.rs", 2), None);
        assert!(edited.locate("part.rs", 1).is_some());
    }

    #[test]
    fn ignores_other_files_and_other_versions() {
        let later = text().replace(HEADER, "algol-lines 2");
        assert_eq!(map("main.rs", RUST, text()).locate("other.rs", 2), None);
        assert_eq!(map("main.rs", RUST, later).locate("main.rs", 2), None);
    }

    #[test]
    fn looks_in_the_library() {
        let library = Box::leak(Box::new(map("library/lib.rs", RUST, text())));
        let program = map("program/main.rs", RUST, text()).with(library);
        assert_eq!(program.locate("library/part.rs", 1).unwrap(), "e.alg:3");
    }

    #[test]
    fn the_hash_is_fnv_1a() {
        assert_eq!(hash(b"foobar"), "85944171f73967e8");
    }
}
