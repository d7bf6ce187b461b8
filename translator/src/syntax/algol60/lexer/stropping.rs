//! How a file tells its keywords from its identifiers.

use super::{is_blank, is_word_character};
use crate::syntax::algol60::token::{Kind, WORDS, keyword};

/// The combining character that underlines the one before it.
pub const UNDERLINE: char = '\u{332}';

/// No keyword has more letters.
const LONGEST_WORD: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stropping {
    /// `begin`
    Reserved(Case),
    /// `'BEGIN'` or `"BEGIN"`
    Quoted(char),
    /// `b̲e̲g̲i̲n̲`
    Underlined,
    /// `_b_e_g_i_n`
    Underscored,
    /// `!begin`
    Exclaimed,
}

/// The case in which words are reserved. In any other, they are identifiers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    Lower,
    Upper,
    Any,
}

/// A word that is marked as a keyword, whether or not the language has it.
pub struct Word {
    /// In lower case, without blanks or marks.
    pub text: String,
    /// The bytes that it takes in the source.
    pub length: usize,
}

impl Stropping {
    /// The style of the first word in `text` that can open a program or a procedure.
    pub fn detect(text: &str) -> Self {
        const STYLES: [Stropping; 8] = [
            Stropping::Quoted('\''),
            Stropping::Quoted('"'),
            Stropping::Underlined,
            Stropping::Underscored,
            Stropping::Exclaimed,
            Stropping::Reserved(Case::Lower),
            Stropping::Reserved(Case::Upper),
            Stropping::Reserved(Case::Any),
        ];
        let opens = |style: &Self, at: usize| {
            let kind = style.word_at(text, at).and_then(|word| keyword(&word.text));
            matches!(kind, Some(Kind::Begin | Kind::Comment | Kind::Procedure))
        };
        text.char_indices()
            .find_map(|(at, _)| STYLES.into_iter().find(|style| opens(style, at)))
            .unwrap_or(Self::Reserved(Case::Lower))
    }

    /// The keyword that starts at byte `at` of `text`. `go to` is one word, however it is marked.
    pub fn word_at(self, text: &str, at: usize) -> Option<Word> {
        let word = self.single_word_at(text, at)?;
        if word.text != "go" {
            return Some(word);
        }
        let second = text.len()
            - text[at + word.length..]
                .trim_start_matches(|c| is_blank(c) || c == '_' && self == Self::Underlined)
                .len();
        match self.single_word_at(text, second) {
            Some(to) if to.text == "to" => Some(Word {
                text: "goto".to_owned(),
                length: second + to.length - at,
            }),
            _ => Some(word),
        }
    }

    fn single_word_at(self, text: &str, at: usize) -> Option<Word> {
        let rest = &text[at..];
        match self {
            Self::Reserved(_) if !starts_word(text, at) => None,
            Self::Reserved(case) => reserved(rest, case),
            Self::Quoted(quote) => quoted(rest, quote),
            Self::Underlined => marked(rest, |letter, mark| (mark == UNDERLINE).then_some(letter)),
            Self::Underscored => marked(rest, |mark, letter| (mark == '_').then_some(letter)),
            Self::Exclaimed => {
                let letters = leading(rest.strip_prefix('!')?, |c| c.is_ascii_alphabetic())?;
                Some(Word {
                    text: letters.to_ascii_lowercase(),
                    length: 1 + letters.len(),
                })
            }
        }
    }
}

/// The longest start of `text` whose characters all pass `test`, unless it is empty.
fn leading(text: &str, test: impl Fn(char) -> bool) -> Option<&str> {
    let length = text.len() - text.trim_start_matches(test).len();
    (length > 0).then(|| &text[..length])
}

/// Whether a letter stands at byte `at`, and is not in the middle of an identifier. It may follow
/// a number directly, as in `1step`.
fn starts_word(text: &str, at: usize) -> bool {
    text[at..].starts_with(|c: char| c.is_ascii_alphabetic())
        && !text[..at]
            .trim_end_matches(|c: char| c.is_ascii_digit())
            .ends_with(is_word_character)
}

fn reserved(rest: &str, case: Case) -> Option<Word> {
    let word = leading(rest, is_word_character)?;
    let fits = match case {
        Case::Lower => word == "Boolean" || !word.contains(|c: char| c.is_ascii_uppercase()),
        Case::Upper => !word.contains(|c: char| c.is_ascii_lowercase()),
        Case::Any => true,
    };
    fits.then(|| Word {
        text: word.to_ascii_lowercase(),
        length: word.len(),
    })
}

fn quoted(rest: &str, quote: char) -> Option<Word> {
    let inside = rest.strip_prefix(quote)?;
    let word = leading(inside, |c| c.is_ascii_alphabetic() || is_blank(c))?;
    let text = word.replace(is_blank, "").to_ascii_lowercase();
    (inside[word.len()..].starts_with(quote) && !text.is_empty()).then(|| Word {
        text,
        length: word.len() + 2,
    })
}

/// Reads letters that each come paired with a mark. Such keywords may run together, so this takes
/// the longest keyword that the letters start with, or else all the letters up to a gap.
fn marked(rest: &str, letter_of: impl Fn(char, char) -> Option<char>) -> Option<Word> {
    let mut letters = String::new();
    let mut ends = Vec::new();
    let mut before_gap = None;
    let mut unread = rest;
    while letters.len() < LONGEST_WORD {
        let mut characters = unread.chars();
        let pair = characters.next().zip(characters.next());
        match pair.and_then(|(first, second)| letter_of(first, second)) {
            Some(letter) if letter.is_ascii_alphabetic() => {
                letters.push(letter.to_ascii_lowercase());
                unread = characters.as_str();
                ends.push(rest.len() - unread.len());
            }
            _ if letters.is_empty() => return None,
            Some(' ' | '_') => unread = characters.as_str(),
            _ if unread.starts_with(' ') => {
                before_gap.get_or_insert(letters.len());
                unread = &unread[1..];
            }
            _ => break,
        }
    }
    let keywords = WORDS.iter().filter(|(word, _)| letters.starts_with(word));
    let longest = keywords.map(|(word, _)| word.len()).max();
    letters.truncate(longest.or(before_gap).unwrap_or(letters.len()));
    Some(Word {
        length: ends[letters.len() - 1],
        text: letters,
    })
}
