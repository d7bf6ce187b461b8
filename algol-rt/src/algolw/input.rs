//! The input procedures. A line of standard input is a card, on which blanks separate the items.

use std::cell::RefCell;

use super::exception::end_of_file;
use super::{numerals, or_fault};
use crate::fault::raise;
use crate::text::from_latin1;
use crate::{Complex, Text, io};

#[derive(Default)]
struct Card {
    characters: Vec<u8>,
    position: usize,
    line_number: u64,
}

thread_local! {
    static CARD: RefCell<Card> = RefCell::default();
}

impl Card {
    fn next_line(&mut self) -> Result<Option<Vec<u8>>, io::Error> {
        (self.characters, self.position) = (Vec::new(), 0);
        self.line_number += 1;
        io::read_line()
    }

    /// The next item as it is spelt, from this card or a later one.
    fn next_item(&mut self) -> Result<Option<String>, io::Error> {
        loop {
            let rest = &self.characters[self.position..];
            if let Some(start) = rest.iter().position(|c| !c.is_ascii_whitespace()) {
                let mut in_string = false;
                let length = rest[start..].iter().position(|&c| {
                    in_string ^= c == b'"';
                    !in_string && c.is_ascii_whitespace()
                });
                let end = length.map_or(rest.len(), |length| start + length);
                self.position += end;
                return Ok(Some(from_latin1(&rest[start..end]).into()));
            }
            match self.next_line()? {
                Some(line) => self.characters = line,
                None => return Ok(None),
            }
        }
    }
}

#[track_caller]
fn read<T: Default>(wanted: &str, convert: impl FnOnce(&str) -> Option<T>) -> T {
    let Some(item) = or_fault(CARD.with_borrow_mut(Card::next_item)) else {
        return end_of_file();
    };
    match convert(&item) {
        Some(value) => value,
        None => raise(format_args!(
            "`{item}` on line {} of the input is not {wanted}",
            CARD.with_borrow(|card| card.line_number)
        )),
    }
}

/// Skips what is left of the current card. `read` does this first, and `readon` does not.
pub fn next_card() {
    CARD.with_borrow_mut(|card| card.position = card.characters.len());
}

/// Reads an integer. Like its siblings it faults on another item, and the end of the input is the
/// condition [`ENDFILE`](super::ENDFILE).
#[track_caller]
pub fn read_integer() -> i32 {
    read("an integer", |item| item.parse().ok())
}

/// Reads a real number or an integer.
#[track_caller]
pub fn read_real() -> f64 {
    read("a real number", |item| numerals::real(&shortened(item)))
}

/// Reads any number.
#[track_caller]
pub fn read_complex() -> Complex {
    read("a complex number", |item| {
        numerals::complex(&shortened(item))
    })
}

/// Takes the `L` from the end of a number and of its real part.
fn shortened(numeral: &str) -> String {
    let numeral = numeral.to_ascii_uppercase();
    let short = numeral.strip_suffix('L').unwrap_or(&numeral);
    short.replace("L+", "+").replace("L-", "-")
}

/// Reads `true` or `false`, in any case.
#[track_caller]
pub fn read_logical() -> bool {
    read("a logical value", |item| item.to_lowercase().parse().ok())
}

/// Reads `#` and hexadecimal digits.
#[track_caller]
pub fn read_bits() -> u32 {
    read("bits", |item| numerals::bits(item.strip_prefix('#')?))
}

/// Reads a string in quotes. As in Awe, a doubled quote inside it stays doubled.
#[track_caller]
pub fn read_text<const N: usize>() -> Text<N> {
    let wanted = format!("a quoted string of at most {N} characters");
    read(&wanted, |item| {
        let inside = item.strip_prefix('"')?.strip_suffix('"')?;
        let is_one_string = !inside.replace("\"\"", "").contains('"');
        (is_one_string && inside.chars().count() <= N).then(|| crate::text(inside))
    })
}

/// Reads the whole of the next card, padded or cut to `N` characters.
#[track_caller]
pub fn read_card<const N: usize>() -> Text<N> {
    match or_fault(CARD.with_borrow_mut(Card::next_line)) {
        Some(line) => Text::from_latin1(&line),
        None => end_of_file(),
    }
}
