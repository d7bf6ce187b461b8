//! The file `main.lines`, which leads from a line of Rust to its line of ALGOL.
//!
//! ```text
//! algol-lines 1
//! source sieve.alg
//! rust 8d3c5a0f61e2b794
//! 0 0 1 3 3 4
//! ```
//!
//! After the version come the source's name, a hash of `main.rs`, and the ALGOL line of each Rust
//! line, or 0.

const HEADER: &str = "algol-lines 1";
const NUMBERS_PER_ROW: usize = 20;

/// The [`LineMap`] made of `main.rs` and `main.lines` beside the calling file.
#[macro_export]
macro_rules! line_map {
    () => {
        $crate::LineMap::new(
            ::core::file!(),
            ::core::include_bytes!("main.rs"),
            ::core::include_str!("main.lines"),
        )
    };
}

/// Where the lines of a translated program came from. It is read only when the program faults.
///
/// Once `main.rs` has been edited the map is ignored, and faults name the Rust line.
#[derive(Clone, Copy, Debug)]
pub struct LineMap {
    rust_path: &'static str,
    rust: &'static [u8],
    text: &'static str,
}

impl LineMap {
    #[doc(hidden)]
    pub const fn new(rust_path: &'static str, rust: &'static [u8], text: &'static str) -> Self {
        Self {
            rust_path,
            rust,
            text,
        }
    }

    /// The text of `main.lines`, given the ALGOL line of each line of `rust`.
    #[doc(hidden)]
    pub fn write(source_name: &str, rust: &str, lines: &[u32]) -> String {
        let name = source_name.replace(char::is_control, "?");
        let hash = hash(rust.as_bytes());
        let mut text = format!("{HEADER}\nsource {name}\nrust {hash}\n");
        for row in lines.chunks(NUMBERS_PER_ROW) {
            let numbers: Vec<String> = row.iter().map(u32::to_string).collect();
            text += &numbers.join(" ");
            text.push('\n');
        }
        text
    }

    /// `FILE:LINE` in the ALGOL source, if the map is readable and still true.
    pub(crate) fn locate(&self, rust_path: &str, rust_line: u32) -> Option<String> {
        let mut rows = self.text.lines();
        let header = rows.next()?;
        let name = rows.next()?.strip_prefix("source ")?;
        let written_for = rows.next()?.strip_prefix("rust ")?;
        if header != HEADER || rust_path != self.rust_path || written_for != hash(self.rust) {
            return None;
        }
        // A line with no origin of its own continues the one above it.
        let numbers = rows.flat_map(str::split_whitespace);
        let up_to_here = numbers.take(rust_line as usize);
        let line = up_to_here.filter(|&number| number != "0").last()?;
        Some(format!("{name}:{}", line.parse::<u32>().ok()?))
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

    fn locate(name: &str, rust_now: &'static str, line: u32) -> Option<String> {
        let text = LineMap::write(name, RUST, &[0, 7, 0, 9]).leak();
        LineMap::new("main.rs", rust_now.as_bytes(), text).locate("main.rs", line)
    }

    #[test]
    fn finds_the_line_or_the_one_above() {
        assert_eq!(locate("a b.alg", RUST, 1), None);
        assert_eq!(locate("a b.alg", RUST, 2).unwrap(), "a b.alg:7");
        assert_eq!(locate("a b.alg", RUST, 3).unwrap(), "a b.alg:7");
        assert_eq!(locate("a\nb.alg", RUST, 4).unwrap(), "a?b.alg:9");
    }

    #[test]
    fn survives_new_line_ends_but_no_edit() {
        assert!(locate("a.alg", "a\r\nb\r\nc\r\nd\r\n", 2).is_some());
        assert_eq!(locate("a.alg", "\na\nb\nc\nd\n", 2), None);
    }

    #[test]
    fn ignores_other_files_and_other_versions() {
        let text = LineMap::write("a.alg", RUST, &[1]);
        let later = text.replace(HEADER, "algol-lines 2");
        let map = |text: String| LineMap::new("main.rs", RUST.as_bytes(), text.leak());
        assert_eq!(map(text).locate("other.rs", 1), None);
        assert_eq!(map(later).locate("main.rs", 1), None);
    }

    #[test]
    fn the_hash_is_fnv_1a() {
        assert_eq!(hash(b"foobar"), "85944171f73967e8");
    }
}
