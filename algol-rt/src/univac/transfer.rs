//! `READ` and `WRITE`. A statement's state is kept here, where a `LIST` that it calls can find it.

use std::cell::RefCell;

use super::format::{Format, Phrase, Walk};
use super::items::{Item, Value, Variable};
use super::{Str, StrArray};
use crate::array::{Destination, Source};
use crate::io::{self, Error};
use crate::run::give_up;

const CARD_COLUMNS: usize = 80;

/// Where a `WRITE` goes. All three are standard output.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Device {
    /// Lines of 120 columns.
    Printer,
    /// Lines of 72 columns.
    Punch,
    /// Lines of 72 columns.
    Console,
}

#[derive(Clone, Copy, PartialEq)]
enum Failure {
    EndOfFile = 1,
    BadData = 2,
}

#[derive(Default)]
struct Statement {
    /// `None` for input.
    device: Option<Device>,
    walk: Option<Walk>,
    /// How many labels it has for its failures.
    labels: i64,
    failure: Option<Failure>,
    has_card: bool,
    has_printed: bool,
}

#[derive(Default)]
struct State {
    /// A function in a list can start another.
    statements: Vec<Statement>,
    line: String,
    card: Vec<u8>,
    column: usize,
}

thread_local! {
    static STATE: RefCell<State> = RefCell::default();
}

/// The innermost `READ` or `WRITE` that has not ended.
#[derive(Clone, Copy)]
pub struct Transfer(());

/// Starts a `WRITE`.
pub fn write(device: Device) -> Transfer {
    start(Statement {
        device: Some(device),
        ..Statement::default()
    })
}

/// Starts a `READ` from standard input, which has this many labels for its failures.
pub fn read(labels: i64) -> Transfer {
    start(Statement {
        labels,
        ..Statement::default()
    })
}

/// The statement that is in progress.
pub fn transfer() -> Transfer {
    Transfer(())
}

fn start(statement: Statement) -> Transfer {
    STATE.with_borrow_mut(|state| state.statements.push(statement));
    Transfer(())
}

#[track_caller]
fn with<T>(action: impl FnOnce(&mut State, &mut Statement) -> Result<T, Error>) -> T {
    let outcome = STATE.with_borrow_mut(|state| {
        let mut statement = state
            .statements
            .pop()
            .ok_or(String::from("a list is used outside READ and WRITE"))?;
        let outcome = action(state, &mut statement);
        state.statements.push(statement);
        outcome
    });
    match outcome {
        Ok(value) => value,
        Err(error) => give_up(error),
    }
}

impl Statement {
    fn fail(&mut self, failure: Failure, message: &str) -> Result<(), Error> {
        if self.labels < failure as i64 {
            return Err(String::from(message).into());
        }
        self.failure.get_or_insert(failure);
        Ok(())
    }
}

impl State {
    fn print(
        &mut self,
        statement: &mut Statement,
        before: &str,
        after: usize,
    ) -> Result<(), Error> {
        statement.has_printed = true;
        let line = std::mem::take(&mut self.line);
        io::print(&format!(
            "{before}{}\n{}",
            line.trim_end(),
            "\n".repeat(after)
        ))
    }

    fn next_card(&mut self, statement: &mut Statement) -> Result<(), Error> {
        (statement.has_card, self.column) = (true, 0);
        match io::read_line()? {
            Some(card) => self.card = card,
            None => return statement.fail(Failure::EndOfFile, "READ has no more cards"),
        }
        self.card.resize(self.card.len().max(CARD_COLUMNS), b' ');
        Ok(())
    }

    /// Obeys the format as far as the phrase for an item, which it gives if there `is_item`.
    fn obey(
        &mut self,
        statement: &mut Statement,
        is_item: bool,
    ) -> Result<Option<(char, usize, usize)>, Error> {
        while statement.failure.is_none()
            && let Some(walk) = &mut statement.walk
            && let Some(phrase) = walk.next(is_item)?
        {
            match (phrase, statement.device.is_some()) {
                (Phrase::Text(text), true) => self.line += &text,
                (Phrase::Text(text), false) => self.column += text.chars().count(),
                (Phrase::Code('X', width, _), true) => self.line += &" ".repeat(width),
                (Phrase::Code('X', width, _), false) => self.column += width,
                (Phrase::Code('A', lines, after), true) => {
                    self.print(statement, &"\n".repeat(lines.max(1) - 1), after)?
                }
                (Phrase::Code('E', ..), true) if self.line.is_empty() => io::print("\u{c}")?,
                (Phrase::Code('E', line, _), true) => self.print(
                    statement,
                    &format!("\u{c}{}", "\n".repeat(line.max(1) - 1)),
                    0,
                )?,
                (Phrase::Code('A' | 'E', ..), false) => self.next_card(statement)?,
                (Phrase::Code(letter, width, decimals), _) => {
                    return Ok(Some((letter, width, decimals)));
                }
            }
        }
        match is_item && statement.walk.is_some() && statement.failure.is_none() {
            true => Err(String::from("the format has no phrase for an item").into()),
            false => Ok(None),
        }
    }

    fn put(&mut self, statement: &mut Statement, value: &Value) -> Result<(), Error> {
        let misfit = |letter| format!("the phrase `{letter}` does not suit this item");
        let width = match statement.device {
            Some(Device::Printer) => 120,
            Some(_) => 72,
            None => return Err(String::from("READ needs a variable").into()),
        };
        if let Some((letter, width, decimals)) = self.obey(statement, true)? {
            self.line += &value
                .edited(letter, width, decimals)
                .ok_or_else(|| misfit(letter))?;
            return Ok(());
        }
        let (text, is_string) = (
            value.unformatted().unwrap_or_default(),
            matches!(value, Value::Text(_)),
        );
        if !self.line.is_empty() && (is_string || self.line.len() + text.len() > width) {
            self.print(statement, "", 0)?;
        }
        self.line += &text;
        if is_string {
            self.print(statement, "", 0)
        } else {
            Ok(())
        }
    }

    fn columns(&mut self, width: usize) -> Vec<u8> {
        self.column += width;
        self.card
            .iter()
            .skip(self.column - width)
            .take(width)
            .copied()
            .collect()
    }

    /// The next constant before the column `end`.
    fn word(&mut self, end: usize) -> Option<Vec<u8>> {
        let rest = self.card.get(self.column..end.min(self.card.len()))?;
        let start = rest
            .iter()
            .position(|c| !c.is_ascii_whitespace())
            .filter(|&at| rest[at] != b'*')?;
        let closer = if rest[start] == b'\'' { b'\'' } else { b' ' };
        let length = rest[start + 1..]
            .iter()
            .take_while(|&&c| c != closer && !(closer == b' ' && c.is_ascii_whitespace()))
            .count()
            + 1;
        self.column += start + length + usize::from(closer != b' ');
        Some(rest[start + usize::from(closer != b' ')..start + length].to_vec())
    }

    /// The next field, as it is if it `is_text`.
    fn get(&mut self, statement: &mut Statement, is_text: bool) -> Result<Option<Value>, Error> {
        let phrase = self.obey(statement, true)?;
        let (field, decimals) = loop {
            match phrase {
                _ if statement.failure.is_some() => return Ok(None),
                Some(_) if self.card.is_empty() => self.next_card(statement)?,
                Some(('F', width, _)) => {
                    let end = self.column + width;
                    let word = self.word(end).unwrap_or_default();
                    self.column = end;
                    break (word, 0);
                }
                Some((letter, width, decimals)) => {
                    break (
                        self.columns(width),
                        if letter == 'D' { decimals } else { 0 },
                    );
                }
                None => match statement.has_card.then(|| self.word(usize::MAX)).flatten() {
                    Some(word) => break (word, 0),
                    None => self.next_card(statement)?,
                },
            }
        };
        let text = String::from_utf8_lossy(&field).into_owned();
        let value = if is_text {
            Some(Value::Text(field))
        } else {
            Value::parse(&text, decimals)
        };
        if value.is_none() {
            statement.fail(
                Failure::BadData,
                &format!("READ has met `{}`, which is no constant", text.trim()),
            )?;
        }
        Ok(value)
    }
}

/// The position of each element in its array, with the first subscript changing fastest.
fn by_columns(lengths: &[usize]) -> impl Iterator<Item = usize> {
    (0..lengths.iter().product()).map(move |mut rest: usize| {
        lengths.iter().fold(0, |position, length| {
            let subscript = rest % length;
            rest /= length;
            position * length + subscript
        })
    })
}

impl Transfer {
    /// Has the items edited by `format`.
    #[track_caller]
    pub fn format(self, format: Format) -> Self {
        with(|_, statement| {
            statement.walk = Some(Walk::new(format)?);
            Ok(self)
        })
    }

    /// Whether it is a `READ`.
    #[track_caller]
    pub fn is_reading(self) -> bool {
        with(|_, statement| Ok(statement.device.is_none()))
    }

    /// Writes a value.
    #[track_caller]
    pub fn item(self, item: impl Item) -> Self {
        let values = item.values();
        with(|state, statement| {
            values
                .iter()
                .try_for_each(|value| state.put(statement, value))
        });
        self
    }

    /// Writes every element, with the first subscript changing fastest.
    #[track_caller]
    pub fn array<T: Item + Clone>(self, array: &impl Source<T>) -> Self {
        let (lengths, elements) = array.contents();
        for at in by_columns(&lengths) {
            self.item(elements[at].clone());
        }
        self
    }

    /// Reads a value. Once the statement has failed, it is zero.
    #[track_caller]
    pub fn value<T: Variable>(self) -> T {
        let _blame = crate::fault::BlameCaller::new();
        let value = T::take(&mut || with(|state, statement| state.get(statement, false)));
        if value.is_none() {
            with(|_, statement| match statement.failure {
                None => statement.fail(
                    Failure::BadData,
                    "READ has met a constant of the wrong type",
                ),
                Some(_) => Ok(()),
            });
        }
        value.unwrap_or_default()
    }

    /// Reads into a string.
    #[track_caller]
    pub fn read_string(self, string: &Str) -> Self {
        if let Some(Value::Text(text)) = with(|state, statement| state.get(statement, true)) {
            string.set_bytes(&text);
        }
        self
    }

    /// Reads into each string of an array.
    #[track_caller]
    pub fn read_strings(self, array: &StrArray) -> Self {
        for string in array.elements() {
            self.read_string(&string);
        }
        self
    }

    /// Ends the statement. Gives 1 if it met the end of the file, 2 for bad data, and otherwise 0.
    #[track_caller]
    pub fn end(self) -> i64 {
        let failure = with(|state, statement| {
            state.obey(statement, false)?;
            match (statement.device, &statement.walk) {
                (Some(_), None) if !state.line.is_empty() || !statement.has_printed => {
                    state.print(statement, "", 0)?
                }
                (None, None) if !statement.has_card => state.next_card(statement)?,
                _ => {}
            }
            Ok(statement.failure)
        });
        STATE.with_borrow_mut(|state| state.statements.pop());
        failure.map_or(0, |failure| failure as i64)
    }
}

/// Reads every element for the statement in progress, with the first subscript changing fastest.
#[track_caller]
pub fn read_array<T: Variable>(array: impl Destination<T>) {
    let (lengths, mut elements) = array.contents();
    for at in by_columns(&lengths) {
        elements[at] = transfer().value();
    }
    array.replace(elements);
}
