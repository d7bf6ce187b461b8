//! Buffered input, decoded as UTF-8. A byte that is no part of valid UTF-8 is taken as Latin-1.

use std::io::{self, Read};

const BUFFER_BYTES: usize = 1 << 16;
const LONGEST_CHARACTER: usize = 4;

pub(super) struct Reader {
    source: Box<dyn Read>,
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    exhausted: bool,
}

impl Reader {
    pub(super) fn new(source: impl Read + 'static) -> Self {
        Self {
            source: Box::new(source),
            buffer: vec![0; BUFFER_BYTES],
            start: 0,
            end: 0,
            exhausted: false,
        }
    }

    /// The next character, if it can be had without waiting.
    pub(super) fn take_buffered(&mut self) -> Option<char> {
        let waiting = &self.buffer[self.start..self.end];
        let first = *waiting.first()?;
        let (mut character, mut length) = (char::from(first), 1);
        if !first.is_ascii() {
            for end in 1..=LONGEST_CHARACTER {
                match waiting.get(..end).map(str::from_utf8) {
                    None if !self.exhausted => return None,
                    Some(Err(error)) if error.error_len().is_none() => continue,
                    Some(Ok(text)) => (character, length) = (text.chars().next()?, end),
                    None | Some(Err(_)) => {}
                }
                break;
            }
        }
        self.start += length;
        Some(character)
    }

    /// Waits for more bytes. Returns false if there is nothing left to take.
    pub(super) fn fill(&mut self) -> io::Result<bool> {
        self.buffer.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        let count = loop {
            match self.source.read(&mut self.buffer[self.end..]) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => break result?,
            }
        };
        self.exhausted = count == 0;
        self.end += count;
        Ok(self.end > 0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Decodes input that arrives in two pieces.
    fn decode(first: &'static [u8], second: &'static [u8]) -> String {
        let mut reader = Reader::new(first.chain(second));
        let mut text = String::new();
        while reader.fill().unwrap() {
            text.extend(std::iter::from_fn(|| reader.take_buffered()));
        }
        text
    }

    #[test]
    fn a_character_may_arrive_in_pieces() {
        assert_eq!(decode(b"a\xe2\x89", b"\xa4\xf0\x9f\x98\x80"), "a≤😀");
    }

    #[test]
    fn stray_bytes_are_latin_1() {
        assert_eq!(decode(b"caf\xe9", b" \xac\xc3\xa9"), "café ¬é");
        assert_eq!(decode(b"\xe2\xa4", b""), "â¤");
    }
}
