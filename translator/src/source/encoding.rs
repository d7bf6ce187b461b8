//! Bytes to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, WINDOWS_1252};

/// Old systems pad a file with NULs, or end it with Ctrl-Z.
const PADDING: [char; 2] = ['\0', '\u{1a}'];

/// The text of `bytes`, with `\n` for every line end.
pub(super) fn decode(bytes: &[u8]) -> String {
    let text = match (Encoding::for_bom(bytes), str::from_utf8(bytes)) {
        (Some((encoding, _)), _) => encoding.decode_with_bom_removal(bytes).0,
        (None, Ok(text)) => Cow::Borrowed(text),
        (None, Err(_)) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
    };
    text.trim_end_matches(PADDING)
        .replace("\r\n", "\n")
        .replace('\r', "\n")
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn every_encoding_gives_the_same_text() {
        for bytes in [
            &b"a\xc3\x97b"[..],
            b"\xef\xbb\xbfa\xc3\x97b",
            b"\xff\xfea\0\xd7\0b\0",
            b"\xfe\xff\0a\0\xd7\0b",
            b"a\xd7b",
        ] {
            assert_eq!(decode(bytes), "a×b");
        }
    }

    #[test]
    fn line_ends_are_unified_and_padding_is_cut() {
        assert_eq!(decode(b"a\r\nb\rc\n\x1a\0\0"), "a\nb\nc\n");
    }
}
