//! Formats, and the way through one.

use std::iter::Peekable;
use std::str::Chars;

const LARGEST_COUNT: usize = 65_535;
/// Repeats multiply, so a short format could otherwise print without end.
const MOST_WITHOUT_ITEM: usize = 1_000_000;
const LETTERS: &str = "AEXIDRTSBF";

/// The text between the brackets of a `FORMAT` declaration.
#[derive(Clone, Copy, Debug, Default)]
pub struct Format(&'static str);

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Phrase {
    /// A letter, with its width and its decimals.
    Code(char, usize, usize),
    Text(String),
}

#[derive(Clone)]
enum Step {
    Phrase(Phrase),
    /// With no count, a group is repeated while items last.
    Open(Option<usize>),
    Close,
}

impl Step {
    /// One for itself, and one for each column or line that it may pass.
    fn extent(&self) -> usize {
        1 + match self {
            Step::Phrase(Phrase::Code(_, width, decimals)) => width + decimals,
            Step::Phrase(Phrase::Text(text)) => text.len(),
            Step::Open(_) | Step::Close => 0,
        }
    }
}

impl Format {
    /// The format with this text.
    pub const fn new(text: &'static str) -> Self {
        Self(text)
    }

    /// What is wrong with `text` as a format, if anything.
    pub fn problem(text: &str) -> Option<String> {
        steps(text).err()
    }
}

impl Phrase {
    pub fn needs_item(&self) -> bool {
        matches!(self, Phrase::Code(letter, ..) if !"AEX".contains(*letter))
    }
}

fn number(text: &mut Peekable<Chars>) -> Result<Option<usize>, String> {
    let digits: String = std::iter::from_fn(|| text.next_if(char::is_ascii_digit)).collect();
    match digits.parse() {
        _ if digits.is_empty() => Ok(None),
        Ok(number @ ..=LARGEST_COUNT) => Ok(Some(number)),
        _ => Err(format!("{digits} is too large for a format")),
    }
}

fn steps(text: &str) -> Result<Vec<Step>, String> {
    let (mut text, mut steps, mut depth) = (text.chars().peekable(), Vec::new(), 0usize);
    loop {
        while text.next_if(|&c| c == ',' || c.is_whitespace()).is_some() {}
        let count = number(&mut text)?;
        let phrase = match text
            .find(|c| !c.is_whitespace())
            .map(|c| c.to_ascii_uppercase())
        {
            None if depth == 0 && count.is_none() => return Ok(steps),
            None => return Err("the format ends too soon".into()),
            Some(_) if count == Some(0) => {
                return Err("a format cannot repeat anything 0 times".into());
            }
            Some('(') => {
                depth += 1;
                steps.push(Step::Open(count));
                continue;
            }
            Some(')') if depth > 0 && count.is_none() => {
                depth -= 1;
                steps.push(Step::Close);
                continue;
            }
            Some('\'') => Phrase::Text(text.by_ref().take_while(|&c| c != '\'').collect()),
            Some(':') => return Err("a computed count in a format cannot be translated".into()),
            Some(letter) if LETTERS.contains(letter) => {
                let width = number(&mut text)?.unwrap_or(0);
                let decimals = text
                    .next_if_eq(&'.')
                    .map(|_| number(&mut text))
                    .transpose()?;
                Phrase::Code(letter, width, decimals.flatten().unwrap_or(0))
            }
            Some(other) => return Err(format!("`{other}` starts no phrase of a format")),
        };
        steps.extend([
            Step::Open(count.or(Some(1))),
            Step::Phrase(phrase),
            Step::Close,
        ]);
    }
}

/// A place in a format.
pub(super) struct Walk {
    steps: Vec<Step>,
    at: usize,
    /// For each open group: where it starts, the turns that it has left, and `items` then.
    groups: Vec<(usize, Option<usize>, usize)>,
    /// How many phrases have taken an item.
    items: usize,
    /// The extent of the steps after the last of those.
    since_item: usize,
}

impl Walk {
    pub fn new(format: Format) -> Result<Self, String> {
        let steps = [vec![Step::Open(None)], steps(format.0)?, vec![Step::Close]].concat();
        Ok(Self {
            steps,
            at: 0,
            groups: Vec::new(),
            items: 0,
            since_item: 0,
        })
    }

    /// The next phrase. Unless there `is_item`, there is none at one that needs an item.
    pub fn next(&mut self, is_item: bool) -> Result<Option<Phrase>, String> {
        while let Some(step) = self.steps.get(self.at) {
            self.since_item += step.extent();
            if self.since_item > MOST_WITHOUT_ITEM {
                return Err(format!(
                    "the format passes over {MOST_WITHOUT_ITEM} phrases, columns and lines without an item"
                ));
            }
            match step {
                Step::Phrase(phrase) if phrase.needs_item() && !is_item => break,
                Step::Phrase(phrase) => {
                    if phrase.needs_item() {
                        (self.items, self.since_item) = (self.items + 1, 0);
                    }
                    self.at += 1;
                    return Ok(Some(phrase.clone()));
                }
                Step::Open(count) => self.groups.push((self.at, *count, self.items)),
                Step::Close => {
                    let (start, turns, items) = self.groups.pop().expect("its group is open");
                    if turns.map_or(is_item && self.items > items, |turns| turns > 1) {
                        self.groups
                            .push((start, turns.map(|turns| turns - 1), self.items));
                        self.at = start;
                    }
                }
            }
            self.at += 1;
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use super::{Format, Walk};

    #[test]
    fn repeats_without_an_item_come_to_an_end() {
        let phrases = |text| {
            let mut walk = Walk::new(Format::new(text)).unwrap();
            let all = std::iter::from_fn(|| walk.next(false).transpose());
            all.collect::<Result<Vec<_>, _>>().map(|all| all.len())
        };
        assert_eq!(phrases("1000(X120, A1)"), Ok(2000));
        for endless in ["65535A65535", "65535(65535(65535()))"] {
            assert!(phrases(endless).unwrap_err().contains("without an item"));
        }
    }

    #[test]
    fn a_width_fits_sixteen_bits() {
        assert_eq!(Format::problem("I65535"), None);
        assert!(Format::problem("I65536").unwrap().contains("too large"));
    }
}
