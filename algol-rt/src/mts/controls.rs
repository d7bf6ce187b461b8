//! `Iocontrol`, `Newline`, `Stop` and `Attntrap`.

use super::input::STATE;
use super::keywords::{look_up, words};
use super::scanner::{Brackets, Delimiters};
use super::streams::trimmed;
use super::system::with_system;
use super::{ATTNMARK, ERROR, WRITE_CC, WTR, flush, next_card, put_card, stop};
use crate::AsText;
use crate::algolw::item::{Item, Value};
use crate::fault::{fail, raise};
use crate::text::to_latin1;

const LONGEST_SKIP: i32 = 60;

const KEYWORDS: &[(&str, i32)] = &[
    ("NEXTCARD", 1),
    ("SPACE", 2),
    ("EJECT", 3),
    ("NORMAL", 4),
    ("FULLPAGE", 5),
    ("DOUBLESKIP", 6),
    ("TRIPLESKIP", 7),
    ("OVERPRINT", 8),
    ("TOTALCPU", 101),
    ("PROBLEMCPU", 102),
    ("SUPERCPU", 103),
    ("ELAPSED", 104),
    ("NOTIMES", 105),
    ("ALLTIMES", 106),
    ("DISPLAY", 201),
    ("NODISPLAY", 202),
    ("PSW", 203),
    ("GRS", 204),
    ("FRS", 205),
    ("SYSPGNT", 206),
    ("ALWPGNT", 207),
    ("GSFIELDED", 301),
    ("GSRETURNS", 302),
    ("GSCONTINUE", 303),
    ("GSORIGIN", 304),
    ("RESETSCAN", 401),
    ("NOQUOTES", 402),
    ("QUOTES", 403),
    ("NOPRIMES", 404),
    ("PRIMES", 405),
    ("BRACKETS", 406),
    ("NOBRACKETS", 407),
    ("DELBRACKETS", 408),
];

/// Controls input and output, by an integer or by a string of keywords. It ignores other types.
///
/// | Integer | Keyword | Effect |
/// | --- | --- | --- |
/// | 1 | `NEXTCARD` | [`next_card`] |
/// | 2, 6, 7, 3, 8 | `SPACE`, `DOUBLESKIP`, `TRIPLESKIP`, `EJECT`, `OVERPRINT` | end the record, and choose the next one's carriage control; one further right here wins |
/// | 301, 302 | `GSFIELDED`, `GSRETURNS` | a failure of `get_string` faults, or sets `SYSCODE` |
/// | 303, 304 | `GSCONTINUE`, `GSORIGIN` | `get_string` starts where the last ended, or afresh |
/// | 402 to 405 | `NOQUOTES`, `QUOTES`, `NOPRIMES`, `PRIMES` | what delimits a string in input |
/// | 406 to 408 | `BRACKETS`, `NOBRACKETS`, `DELBRACKETS` | parentheses group a string, do not, or do and are removed |
/// | 401 | `RESETSCAN` | undo 402 to 408 |
///
/// A keyword may be cut to three letters, and an unknown one faults. Other integers do nothing, nor
/// do the keywords for timing and dumps, of which none is printed.
#[track_caller]
pub fn iocontrol(request: impl Item) {
    match request.value() {
        Value::Integer(code) => obey(code),
        Value::String(list) => {
            for word in words(&list) {
                match look_up(word, KEYWORDS) {
                    Ok(code) => obey(code),
                    Err(problem) => fail(&problem),
                }
            }
        }
        _ => {}
    }
}

#[track_caller]
fn obey(code: i32) {
    match code {
        1 => next_card(),
        2 => request_control(b' '),
        3 => request_control(b'1'),
        6 => request_control(b'0'),
        7 => request_control(b'-'),
        8 => request_control(b'+'),
        _ => STATE.with_borrow_mut(|input| match code {
            301 | 302 => input.string_returns = code == 302,
            303 | 304 => input.string_continues = code == 303,
            401 => input.delimiters = Delimiters::INITIAL,
            402 | 403 => input.delimiters.quotes = code == 403,
            404 | 405 => input.delimiters.primes = code == 405,
            406 => input.delimiters.brackets = Brackets::Kept,
            407 => input.delimiters.brackets = Brackets::Ordinary,
            408 => input.delimiters.brackets = Brackets::Deleted,
            _ => {}
        }),
    }
}

#[track_caller]
fn request_control(control: u8) {
    with_system(|system| {
        system.stream(system.writer).output.request_control(control);
        system.end_record(system.writer)
    });
}

/// Ends the record of the basic output stream, and for an integer or a string starts another.
///
/// An integer from 1 to 60 moves on that many lines, 0 overprints, and any other faults. A string's
/// first character is the new record's carriage control. `Newline(null)` is also `flush(WTR)`.
#[track_caller]
pub fn new_line(control: impl Item) {
    let (control, count) = match control.value() {
        Value::Integer(0) => (b'+', 1),
        Value::Integer(count @ 1..=LONGEST_SKIP) => (b' ', count),
        Value::Integer(count) => raise(format_args!(
            "newline takes 0 to {LONGEST_SKIP} lines, not {count}"
        )),
        Value::String(string) => (to_latin1(&string).first().copied().unwrap_or(b' '), 1),
        _ => return flush(WTR),
    };
    with_system(|system| {
        system.compose(system.writer, WRITE_CC.get(), |output| {
            (0..count).for_each(|_| output.start_record(control));
            Ok(())
        })
    });
}

/// Writes `message` on [`ERROR`], and then does [`stop`].
#[track_caller]
pub fn stop_with(message: impl AsText) -> ! {
    stop_message(message);
    stop()
}

/// Completes the output, and writes `message` on [`ERROR`]. It is for a stop that a deck outlasts.
#[track_caller]
pub fn stop_message(message: impl AsText) {
    super::finish();
    put_card(ERROR, format!(" {}", trimmed(&message)).as_str());
}

/// Clears [`ATTNMARK`] if `is_on`. Nothing is trapped: an interrupt still ends the program.
pub fn attention_trap(is_on: bool) {
    if is_on {
        ATTNMARK.set(false);
    }
}
