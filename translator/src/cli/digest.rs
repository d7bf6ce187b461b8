//! Content hashes.

use sha2::{Digest, Sha256};

/// The SHA-256 of `bytes`, in hexadecimal.
pub fn of(bytes: &[u8]) -> String {
    let hash = Sha256::digest(bytes);
    hash.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// A hash of several texts, which also depends on where each one ends.
pub fn of_all<'a>(texts: impl IntoIterator<Item = &'a str>) -> String {
    let hashes: String = texts.into_iter().map(|text| of(text.as_bytes())).collect();
    of(hashes.as_bytes())
}

#[cfg(test)]
mod tests {
    #[test]
    fn boundaries_count() {
        assert_ne!(super::of_all(["ab", "c"]), super::of_all(["a", "bc"]));
    }
}
