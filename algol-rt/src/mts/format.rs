//! Format strings: parsing one, and stepping through it.

use std::borrow::Cow;

use crate::AsText;
use crate::text::from_latin1;

const DEEPEST: usize = 8;
const LARGEST_NUMBER: usize = 32_767;

/// The most columns and steps between two items. Nested counts could otherwise run for years.
const MOST_WORK: usize = 1 << 20;

/// A format: a string of format items, or [`FREE`]. A malformed one faults.
///
/// | Item | Meaning |
/// | --- | --- |
/// | `Aw` | a string |
/// | `Bw` | the bytes that a System/370 holds |
/// | `Dw.d`, `Ew.d`, `Fw.d` | a real or complex number: with an exponent, or in fixed point |
/// | `Iw`, `Jw` | an integer, to the right or to the left |
/// | `Lw` | a logical value |
/// | `Zw.d` | the bytes of `B` in hexadecimal; for a string, `d` blanks after every eight digits |
/// | `Hc`, `'text'` | those characters, which input skips |
/// | `wX`, `Xw` | blanks |
/// | `Tw` | go to column `w`, in a new record if that is behind; in output `T` backs over blanks |
/// | `/` | a new record |
/// | `3I5`, `3(I5,X)` | repetition, up to 32,767 times and 8 groups deep |
/// | `RX`, `RHc`, `RT`, `R'text'` | in output, the next item gives the count or column |
///
/// A number that is too wide for its field widens it. Items that outlast the format are free.
/// A format that would pass a million columns between two items faults.
pub trait Format {
    #[doc(hidden)]
    fn items(&self) -> Cow<'_, [u8]>;
}

impl<T: AsText> Format for T {
    fn items(&self) -> Cow<'_, [u8]> {
        self.latin1()
    }
}

/// The type of [`FREE`].
#[derive(Clone, Copy, Debug)]
pub struct Free;

/// The format `null`: items are read and written as by `read` and `write`.
pub const FREE: Free = Free;

impl Format for Free {
    fn items(&self) -> Cow<'_, [u8]> {
        Cow::default()
    }
}

/// A format item that takes an item of the list. A number that is omitted is zero.
#[derive(Clone, Copy, Debug)]
pub(super) struct Field {
    pub(super) code: char,
    pub(super) width: usize,
    pub(super) places: usize,
}

impl Field {
    pub(super) fn mismatch(self, kind: &str) -> String {
        format!("the format code {} does not suit {kind}", self.code)
    }
}

/// A format item that takes no value.
#[derive(Clone, Debug)]
pub(super) enum Layout {
    Literal(Vec<u8>),
    Blanks(usize),
    Tab(usize),
    NewRecord,
}

impl Layout {
    /// This item under the factor `R`.
    pub(super) fn counted(self, count: i32) -> Result<Self, String> {
        let size = count.max(0) as usize;
        if size > LARGEST_NUMBER {
            return Err(format!("the count {count} is too large for the factor R"));
        }
        Ok(match self {
            Self::Literal(characters) => Self::Literal(characters.repeat(size)),
            Self::Blanks(_) => Self::Blanks(size),
            Self::Tab(_) => Self::Tab(size),
            Self::NewRecord => self,
        })
    }
}

/// What the format does with the next item of the list.
#[derive(Clone, Debug)]
pub(super) enum Request {
    Field(Field),
    Count(Layout),
}

#[derive(Clone, Debug)]
enum Step {
    Request(Request),
    Layout(Layout),
    Repeat(usize),
    EndRepeat,
}

/// A format, and how far it has been obeyed. The default is free format.
#[derive(Debug, Default)]
pub(super) struct Cursor {
    steps: Vec<Step>,
    next: usize,
    /// The first step of each open group, and how many more times it runs.
    repeats: Vec<(usize, usize)>,
    work: usize,
}

impl Cursor {
    pub(super) fn new(format: &[u8]) -> Result<Self, String> {
        let mut parser = Parser {
            rest: format,
            steps: Vec::new(),
        };
        match parser.list(0) {
            Ok(()) => Ok(Self {
                steps: parser.steps,
                ..Self::default()
            }),
            Err(problem) => Err(format!(
                "the format \"{}\" {problem}",
                from_latin1(format).trim_end()
            )),
        }
    }

    /// The next layout to obey, or `None` at a request or the end.
    pub(super) fn next_layout(&mut self) -> Result<Option<Layout>, String> {
        while let Some(step) = self.steps.get(self.next) {
            self.work += match step {
                Step::Request(_) => break,
                Step::Layout(Layout::Literal(characters)) => characters.len() + 1,
                Step::Layout(Layout::Blanks(size) | Layout::Tab(size)) => size + 1,
                _ => 1,
            };
            if self.work > MOST_WORK {
                return Err("the format repeats too much between two items".into());
            }
            self.next += 1;
            match (step, self.repeats.last_mut()) {
                (Step::Layout(layout), _) => return Ok(Some(layout.clone())),
                (Step::Repeat(count), _) => self.repeats.push((self.next, count - 1)),
                (_, Some((first, left @ 1..))) => (self.next, *left) = (*first, *left - 1),
                _ => _ = self.repeats.pop(),
            }
        }
        Ok(None)
    }

    /// The request that [`next_layout`](Self::next_layout) stopped at, or `None` for free format.
    pub(super) fn take_request(&mut self) -> Option<Request> {
        let Step::Request(request) = self.steps.get(self.next)? else {
            return None;
        };
        (self.next, self.work) = (self.next + 1, 0);
        Some(request.clone())
    }
}

struct Parser<'a> {
    rest: &'a [u8],
    steps: Vec<Step>,
}

impl Parser<'_> {
    fn take(&mut self) -> Option<u8> {
        self.rest.split_off_first().copied()
    }

    fn accept(&mut self, wanted: u8) -> bool {
        let is_there = self.rest.first().map(u8::to_ascii_uppercase) == Some(wanted);
        is_there && self.take().is_some()
    }

    fn number(&mut self) -> Result<Option<usize>, String> {
        let mut number = None;
        while let Some(digit @ b'0'..=b'9') = self.rest.first() {
            number = Some(10 * number.unwrap_or(0) + usize::from(digit - b'0'));
            if number > Some(LARGEST_NUMBER) {
                return Err(format!("has a number above {LARGEST_NUMBER}"));
            }
            self.take();
        }
        Ok(number)
    }

    /// Parses items up to the end of the string, or of the group if `depth` is not zero.
    fn list(&mut self, depth: usize) -> Result<(), String> {
        let mut is_separated = true;
        loop {
            while self.accept(b' ') {}
            if self.accept(b'/') {
                self.steps.push(Step::Layout(Layout::NewRecord));
                is_separated = true;
            } else if self.accept(b',') {
                is_separated = true;
            } else if self.rest.is_empty() || self.rest[0] == b')' {
                return match self.accept(b')') == (depth > 0) {
                    true => Ok(()),
                    false => Err("has unbalanced parentheses".into()),
                };
            } else if is_separated {
                self.item(depth)?;
                is_separated = false;
            } else {
                let rest = from_latin1(self.rest);
                return Err(format!("needs a comma before `{}`", rest.trim_end()));
            }
        }
    }

    fn item(&mut self, depth: usize) -> Result<(), String> {
        if self.accept(b'R') {
            let layout = self
                .layout()?
                .ok_or("has R before neither H, T, X nor text")?;
            self.steps.push(Step::Request(Request::Count(layout)));
            return Ok(());
        }
        let count = self.number()?;
        match (count, self.rest) {
            (Some(0), _) => return Err("repeats an item 0 times".into()),
            (Some(_), [b'X' | b'x', b'0'..=b'9', ..]) => {
                return Err("has a number on both sides of X".into());
            }
            _ => self.steps.push(Step::Repeat(count.unwrap_or(1))),
        }
        if self.accept(b'(') {
            if depth == DEEPEST {
                return Err(format!("nests more than {DEEPEST} groups"));
            }
            self.list(depth + 1)?;
        } else if let Some(layout) = self.layout()? {
            self.steps.push(Step::Layout(layout));
        } else {
            let field = self.field()?;
            self.steps.push(Step::Request(Request::Field(field)));
        }
        self.steps.push(Step::EndRepeat);
        Ok(())
    }

    fn layout(&mut self) -> Result<Option<Layout>, String> {
        Ok(Some(if self.accept(b'X') {
            Layout::Blanks(self.number()?.unwrap_or(1))
        } else if self.accept(b'T') {
            Layout::Tab(self.number()?.unwrap_or(0))
        } else if self.accept(b'H') {
            Layout::Literal(vec![self.take().ok_or("has no character after H")?])
        } else if self.accept(b'\'') {
            let mut characters = Vec::new();
            while !self.accept(b'\'') || self.rest.first() == Some(&b'\'') {
                characters.push(self.take().ok_or("has text with no closing prime")?);
            }
            Layout::Literal(characters)
        } else {
            return Ok(None);
        }))
    }

    fn field(&mut self) -> Result<Field, String> {
        let code = self.take().ok_or("ends with a count")?;
        let code = char::from(code.to_ascii_uppercase());
        let (widest, most_places) = match code {
            'A' | 'B' | 'I' | 'J' | 'L' => (256, 0),
            'D' | 'E' | 'F' => (256, 256),
            'Z' => (512, 8),
            _ => return Err(format!("has the unknown code `{code}`")),
        };
        let width = self.number()?.unwrap_or(0);
        let has_places = most_places > 0 && self.accept(b'.');
        let places = if has_places { self.number()? } else { None }.unwrap_or(0);
        if width > widest || places > most_places {
            return Err(format!("has too large a number after {code}"));
        }
        Ok(Field {
            code,
            width,
            places,
        })
    }
}
