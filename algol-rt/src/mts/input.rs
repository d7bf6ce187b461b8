//! The procedures that read a list of items.

use std::cell::RefCell;
use std::vec;

use super::format::{Cursor, Format};
use super::formatted_input::{Datum, GetList, Kind};
use super::scanner::{Card, Delimiters, Miss, Scanner};
use super::system::{StreamId, System, with_system};
use super::{Designator, SYSCODE};
use crate::algolw::exception::end_of_file;
use crate::algolw::or_fault;
use crate::{AsText, Complex, Text, fail, io};

/// The get list that was last started, and the settings of `iocontrol` for input.
pub(super) struct Input {
    source: Source,
    list: GetList,
    /// How many lists have been started. It wraps.
    started: i32,
    pub(super) delimiters: Delimiters,
    /// Whether `get_string` reports failure in `SYSCODE`.
    pub(super) string_returns: bool,
    /// Whether `get_string` starts at `string_position`, where the last one ended.
    pub(super) string_continues: bool,
    string_position: usize,
}

enum Source {
    Stream(StreamId),
    String(Card),
    /// A string in which an item has been missed, so that the rest of the list is skipped.
    Abandoned,
    Answers(vec::IntoIter<Datum>),
}

thread_local! {
    pub(super) static STATE: RefCell<Input> = RefCell::new(Input::new());
}

impl Input {
    pub(super) fn new() -> Self {
        Self {
            source: Source::Abandoned,
            list: GetList::default(),
            started: 0,
            delimiters: Delimiters::INITIAL,
            string_returns: false,
            string_continues: false,
            string_position: 0,
        }
    }

    fn start(&mut self, source: Source, list: GetList) {
        (self.source, self.list) = (source, list);
        self.started = self.started.wrapping_add(1);
    }

    fn scan<T>(
        &mut self,
        system: &mut System,
        action: impl FnOnce(&mut GetList, &mut Scanner<'_>) -> Result<T, Miss>,
    ) -> Result<T, Miss> {
        match &mut self.source {
            Source::Stream(id) => system.scan(*id, |input| action(&mut self.list, input)),
            Source::String(card) => {
                let fetch = &mut || Ok(None);
                let outcome = action(&mut self.list, &mut Scanner { card, fetch });
                self.string_position = card.position;
                outcome
            }
            Source::Abandoned | Source::Answers(_) => Err(Miss::End),
        }
    }

    /// `None` is an item that was missed under `GSRETURNS`.
    fn item(&mut self, system: &mut System, kind: Kind) -> Result<Option<Datum>, Miss> {
        match &mut self.source {
            Source::Abandoned => return Ok(None),
            Source::Answers(answers) => return answer(answers.next(), kind).map(Some),
            Source::Stream(_) | Source::String(_) => {}
        }
        let delimiters = self.delimiters;
        let outcome = self.scan(system, |list, input| list.item(kind, delimiters, input));
        match (outcome, &self.source) {
            (Err(miss @ (Miss::End | Miss::Wrong(_))), Source::String(_))
                if self.string_returns =>
            {
                SYSCODE.set(if matches!(miss, Miss::End) { 4 } else { 8 });
                self.source = Source::Abandoned;
                Ok(None)
            }
            (Err(Miss::End), Source::String(_)) => {
                Err(format!("the string ends where {} is wanted", kind.name()).into())
            }
            (outcome, _) => outcome.map(Some),
        }
    }
}

fn answer(answer: Option<Datum>, kind: Kind) -> Result<Datum, Miss> {
    match (answer, kind) {
        (Some(word @ Datum::Word(_)), Kind::Integer | Kind::Logical | Kind::Bits) => Ok(word),
        (Some(string @ Datum::String(_)), Kind::String(_)) => Ok(string),
        (Some(_), _) => Err(format!("the answer of sense is not {}", kind.name()).into()),
        (None, _) => Err(String::from("sense has more variables than keywords").into()),
    }
}

/// `None` if the input has ended.
fn unless_ended<T>(outcome: Result<T, Miss>) -> Result<Option<T>, io::Error> {
    match outcome {
        Ok(value) => Ok(Some(value)),
        Err(Miss::End) => Ok(None),
        Err(Miss::Wrong(message)) => Err(message.into()),
        Err(Miss::Error(error)) => Err(error),
    }
}

#[track_caller]
fn start(source: Source, format: &[u8], fetches: bool) {
    let list = GetList {
        cursor: or_fault(Cursor::new(format).map_err(io::Error::from)),
        is_string: matches!(source, Source::String(_)),
    };
    with_system(|system| {
        STATE.with_borrow_mut(|state| {
            state.start(source, list);
            if fetches {
                unless_ended(state.scan(system, |_, input| input.next_record()))?;
            }
            unless_ended(state.scan(system, GetList::advance))
        })
    });
}

/// Starts a get list on a new record of `stream`. [`get_integer`] and its like read the items.
#[track_caller]
pub fn get(stream: impl Designator, format: impl Format) {
    start(source(&stream), &format.items(), true);
}

/// Starts a get list that continues the record.
#[track_caller]
pub fn get_on(stream: impl Designator, format: impl Format) {
    start(source(&stream), &format.items(), false);
}

#[track_caller]
fn source(stream: &impl Designator) -> Source {
    let stream = stream.key();
    Source::Stream(with_system(|system| system.find(&stream)))
}

/// Starts a get list on `string`. It ignores `/` in the format.
///
/// A missing or wrong item faults. After `iocontrol("GSRETURNS")` it sets [`SYSCODE`] instead, and
/// that item and those after it are zero, false or blank.
#[track_caller]
pub fn get_string(string: impl AsText, format: impl Format) {
    let position = STATE.with_borrow(|it| {
        if it.string_continues {
            it.string_position
        } else {
            0
        }
    });
    let characters = string.latin1().into_owned();
    let length = characters.len();
    SYSCODE.set(0);
    let card = Card::new(characters, length, position);
    start(Source::String(card), &format.items(), false);
}

/// Starts a get list whose items are known.
pub(super) fn get_answers(answers: Vec<Datum>) {
    let source = Source::Answers(answers.into_iter());
    STATE.with_borrow_mut(|state| state.start(source, GetList::default()));
}

/// Identifies the get list that was last started, for [`end_get_list`].
pub fn current_get_list() -> i32 {
    STATE.with_borrow(|state| state.started)
}

/// Faults if another get list was started inside `list`, whose later items it will have supplied.
#[track_caller]
pub fn end_get_list(list: i32) {
    if current_get_list() != list {
        fail("one get list was started inside another");
    }
}

/// Skips what is left of the basic input stream's record. `read` does this first; `readon` not.
#[track_caller]
pub fn next_card() {
    with_system(|system| {
        system.stream(system.reader).card = Card::default();
        Ok(())
    });
}

/// What stands for an item that is not there.
const NOTHING: Datum = Datum::Word(0);

#[track_caller]
fn get_item(kind: Kind) -> Datum {
    let item =
        with_system(|system| STATE.with_borrow_mut(|it| unless_ended(it.item(system, kind))));
    match item {
        Some(item) => item,
        None => end_of_file(),
    }
    .unwrap_or(NOTHING)
}

#[track_caller]
fn read_item(kind: Kind) -> Datum {
    let delimiters = STATE.with_borrow(|state| state.delimiters);
    let item = with_system(|system| {
        let read = |input: &mut Scanner<'_>| GetList::default().item(kind, delimiters, input);
        unless_ended(system.scan(system.reader, read))
    });
    if item.is_none() {
        end_of_file::<()>();
    }
    item.unwrap_or(NOTHING)
}

impl Datum {
    fn word(self) -> i32 {
        if let Self::Word(word) = self { word } else { 0 }
    }

    fn number(self) -> Complex {
        match self {
            Self::Number(number) => number,
            _ => Complex::default(),
        }
    }

    fn text<const N: usize>(self) -> Text<N> {
        match self {
            Self::String(characters) => Text::from_latin1(&characters),
            _ => Text::default(),
        }
    }
}

/// Reads an integer, or `#` and its bits, from the basic input stream.
///
/// For this and its siblings blanks and commas separate the items, and a wrong item faults. The end
/// of the input is the condition [`ENDFILE`](super::ENDFILE).
#[track_caller]
pub fn read_integer() -> i32 {
    read_item(Kind::Integer).word()
}

/// Reads a real number, whose exponent may follow `'`, `E` or `D`.
#[track_caller]
pub fn read_real() -> f64 {
    read_item(Kind::Real(true)).number().re
}

/// Reads a complex number, as `3+4I` or `(3, 4)`.
#[track_caller]
pub fn read_complex() -> Complex {
    read_item(Kind::Complex(true)).number()
}

/// Reads `true` or `false`, or their first letters.
#[track_caller]
pub fn read_logical() -> bool {
    read_item(Kind::Logical).word() != 0
}

/// Reads hexadecimal digits, after an optional `#`.
#[track_caller]
pub fn read_bits() -> u32 {
    read_item(Kind::Bits).word().cast_unsigned()
}

/// Reads a string in quotes, in primes or bare, and leaves its length in [`R0`](super::R0).
#[track_caller]
pub fn read_text<const N: usize>() -> Text<N> {
    read_item(Kind::String(N)).text()
}

/// The next item of the list that [`get`], [`get_on`], [`get_string`] or [`sense`](super::sense)
/// has started, as an integer. Faults and the end of the input are as for [`read_integer`].
#[track_caller]
pub fn get_integer() -> i32 {
    get_item(Kind::Integer).word()
}

/// Like [`get_integer`], for a real variable.
#[track_caller]
pub fn get_real() -> f64 {
    get_item(Kind::Real(false)).number().re
}

/// Like [`get_integer`], for a long real variable.
#[track_caller]
pub fn get_long_real() -> f64 {
    get_item(Kind::Real(true)).number().re
}

/// Like [`get_integer`], for a complex variable.
#[track_caller]
pub fn get_complex() -> Complex {
    get_item(Kind::Complex(false)).number()
}

/// Like [`get_integer`], for a long complex variable.
#[track_caller]
pub fn get_long_complex() -> Complex {
    get_item(Kind::Complex(true)).number()
}

/// Like [`get_integer`], for a logical variable.
#[track_caller]
pub fn get_logical() -> bool {
    get_item(Kind::Logical).word() != 0
}

/// Like [`get_integer`], for a bits variable.
#[track_caller]
pub fn get_bits() -> u32 {
    get_item(Kind::Bits).word().cast_unsigned()
}

/// Like [`get_integer`], for a string variable.
#[track_caller]
pub fn get_text<const N: usize>() -> Text<N> {
    get_item(Kind::String(N)).text()
}
