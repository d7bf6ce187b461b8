//! The output procedures.

use std::cell::RefCell;

use super::editing::{EDITING, SavedEditing, save_editing, setters};
use super::item::{Item, Value};
use super::printer::Printer;
use super::transfer::first_character;
use super::{I_W, R_D, R_FORMAT, R_W, S_W, next_card, or_fault};
use crate::{AsText, io};

#[derive(Default)]
struct Printers {
    standard: Printer,
    error: Printer,
    uses_error: bool,
}

thread_local! {
    static PRINTERS: RefCell<Printers> = {
        io::at_end(finish);
        RefCell::default()
    };
}

impl Printers {
    fn operate(
        &mut self,
        on_error: bool,
        operation: impl FnOnce(&mut Printer) -> Result<(), String>,
    ) -> Result<(), io::Error> {
        let (printer, pass_on): (_, fn(&str) -> _) = match on_error {
            true => (&mut self.error, io::print_error),
            false => (&mut self.standard, io::print),
        };
        let outcome = operation(printer);
        let passed_on = pass_on(&printer.paper);
        printer.paper.clear();
        passed_on.and(outcome.map_err(io::Error::from))
    }
}

fn finish() -> Result<(), io::Error> {
    PRINTERS.with(|printers| {
        // They are in use only if this is called from a panic among them.
        let Ok(mut printers) = printers.try_borrow_mut() else {
            return Ok(());
        };
        let standard = printers.operate(false, Printer::finish);
        standard.and(printers.operate(true, Printer::finish))
    })
}

#[track_caller]
fn print(operation: impl FnOnce(&mut Printer) -> Result<(), String>) {
    or_fault(PRINTERS.with_borrow_mut(|printers| printers.operate(printers.uses_error, operation)));
}

/// A write list, as a chain of calls. Its end restores the editing variables.
///
/// A line has 132 columns, and a field that does not fit starts the next. Blanks at the end of a
/// line are dropped.
#[derive(Debug)]
pub struct Output {
    _editing: SavedEditing,
    is_cards: bool,
}

/// Starts a write list on a new line, unless the current one is empty.
#[track_caller]
pub fn write() -> Output {
    print(Printer::end_line);
    write_on()
}

/// Starts a write list that continues the line.
#[inline]
pub fn write_on() -> Output {
    Output {
        _editing: save_editing(),
        is_cards: false,
    }
}

/// Starts a write list in which each item has a line to itself.
#[track_caller]
pub fn write_card() -> Output {
    Output {
        is_cards: true,
        ..write()
    }
}

impl Output {
    /// Writes `item`.
    #[inline]
    #[track_caller]
    pub fn item(self, item: impl Item) -> Self {
        self.value(item.value());
        self
    }

    /// Writes a long real or long complex `item`, which in Awe is as [`item`](Self::item) does.
    #[inline]
    #[track_caller]
    pub fn long_item(self, item: impl Item) -> Self {
        self.item(item)
    }

    #[track_caller]
    fn value(&self, value: Value<'_>) {
        if self.is_cards {
            print(Printer::end_line);
        }
        print(|printer| printer.item(value, &EDITING.get()));
        if self.is_cards {
            print(Printer::end_line);
        }
    }

    setters! {
        i_w I_W,
        s_w S_W,
        r_w R_W,
        r_d R_D,
    }

    /// Assigns [`R_FORMAT`] until the chain ends.
    #[inline]
    pub fn r_format(self, letter: impl AsText) -> Self {
        R_FORMAT.set(first_character(&letter));
        self
    }

    /// Calls [`iocontrol`].
    #[track_caller]
    pub fn iocontrol(self, code: i32) -> Self {
        iocontrol(code);
        self
    }
}

/// Controls input and output. Faults on a code that is not in this table.
///
/// | `code` | Effect |
/// | --- | --- |
/// | 1 | [`next_card`] |
/// | 2 | go to a new line, unless this one is empty |
/// | 3 | go to a new page, of 60 lines |
/// | 4, 5 | end pages with a line feed, as at first, or a form feed |
/// | 1*nnnn*, 2*nnnn*, 3*nnnn* | set the width, height or number of pages; 9999 lifts the limit |
/// | 40001 | count lines and pages afresh |
/// | 40002 | go to a new line |
/// | 40004, 40005 | rule a line between pages: off, on |
/// | 40006, 40007 | fault on a field wider than the page: off, on |
/// | 40008, 40009 | drop the blanks that end a line's last string: off, on |
/// | 40010, 40011 | eject the last page: off, on |
/// | 50000, 50001 | write to standard output, or to standard error |
#[track_caller]
pub fn iocontrol(code: i32) {
    match code {
        1 => next_card(),
        50_000 | 50_001 => PRINTERS.with_borrow_mut(|it| it.uses_error = code == 50_001),
        _ => print(|printer| printer.control(code)),
    }
}
