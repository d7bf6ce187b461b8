//! The procedures that write a list of items.

use super::composer::Composer;
use super::format::{Cursor, Format};
use super::formatted_output::PutList;
use super::system::{StreamId, with_system};
use super::{
    Designator, I_W, R_D, R_EXPCHAR, R_FORMAT, R_SIG, R_W, S_W, WRITE_CC, WTR, iocontrol, new_line,
};
use crate::algolw::editing::{EDITING, SavedEditing, save_editing, setters};
use crate::algolw::item::{Item, Value};
use crate::algolw::or_fault;
use crate::algolw::transfer::first_character;
use crate::text::to_latin1;
use crate::{AsText, Text, io};

/// A write list or put list, as a chain of calls. Its end restores the editing variables.
///
/// A record of `PRINT` has 133 columns and any other 256, unless [`qualify`](super::qualify) says
/// otherwise. A string that does not fit is split, and any other field starts a new record.
#[derive(Debug)]
pub struct Output {
    target: Target,
    list: PutList,
    _editing: SavedEditing,
}

#[derive(Debug)]
enum Target {
    /// The basic output stream, which may change as the list goes on.
    Basic,
    BasicCards,
    Stream(StreamId),
    String(Composer),
}

/// Starts a write list in a new record of the basic output stream.
#[track_caller]
pub fn write() -> Output {
    super::flush(WTR);
    write_on()
}

/// Starts a write list that continues the record.
pub fn write_on() -> Output {
    Output::new(Target::Basic)
}

/// Starts a write list in which each item has a record to itself, and is cut to fit it.
pub fn write_card() -> Output {
    Output::new(Target::BasicCards)
}

/// Starts a put list in a new record of `stream`. It adds no carriage control.
#[track_caller]
pub fn put(stream: impl Designator, format: impl Format) -> Output {
    let stream = stream.key();
    let id = with_system(|system| {
        let id = system.find(&stream)?;
        system.end_record(id).map(|()| id)
    });
    Output::new(Target::Stream(id)).formatted(&format.items())
}

/// Starts a put list that continues the record.
#[track_caller]
pub fn put_on(stream: impl Designator, format: impl Format) -> Output {
    let stream = stream.key();
    let id = with_system(|system| system.find(&stream));
    Output::new(Target::Stream(id)).formatted(&format.items())
}

/// Starts a put list for a string, which [`Output::into_text`] ends. It ignores `/` in the format.
#[track_caller]
pub fn put_string(format: impl Format) -> Output {
    Output::new(Target::String(Composer::new(usize::MAX))).formatted(&format.items())
}

impl Output {
    fn new(target: Target) -> Self {
        Self {
            list: PutList {
                cursor: Cursor::default(),
                is_string: matches!(target, Target::String(_)),
            },
            target,
            _editing: save_editing(),
        }
    }

    #[track_caller]
    fn formatted(mut self, format: &[u8]) -> Self {
        self.list.cursor = or_fault(Cursor::new(format).map_err(io::Error::from));
        self.compose(PutList::advance);
        self
    }

    #[track_caller]
    fn compose(&mut self, action: impl FnOnce(&mut PutList, &mut Composer) -> Result<(), String>) {
        let action = |output: &mut Composer| action(&mut self.list, output);
        match &mut self.target {
            Target::String(output) => or_fault(action(output).map_err(io::Error::from)),
            Target::Stream(id) => with_system(|system| system.compose(*id, false, action)),
            Target::Basic | Target::BasicCards => {
                with_system(|system| system.compose(system.writer, WRITE_CC.get(), action));
            }
        }
    }

    #[track_caller]
    fn value(mut self, value: &Value<'_>, is_long: bool) -> Self {
        let is_card = matches!(self.target, Target::BasicCards);
        self.compose(|list, output| match value {
            Value::String(string) if is_card => {
                output.card(&to_latin1(string));
                Ok(())
            }
            _ if is_card => Err("writecard takes only strings".into()),
            _ => list.item(value, is_long, &EDITING.get(), output),
        });
        self
    }

    /// Writes `item`. A real number has at most 7 digits in free format. Faults on a reference.
    #[track_caller]
    pub fn item(self, item: impl Item) -> Self {
        self.value(&item.value(), false)
    }

    /// Writes a long real or long complex `item`, with at most 15 digits in free format.
    #[track_caller]
    pub fn long_item(self, item: impl Item) -> Self {
        self.value(&item.value(), true)
    }

    setters! {
        i_w I_W,
        s_w S_W,
        r_w R_W,
        r_d R_D,
        r_sig R_SIG,
    }

    /// Assigns [`R_FORMAT`] until the chain ends.
    pub fn r_format(self, letter: impl AsText) -> Self {
        R_FORMAT.set(first_character(&letter));
        self
    }

    /// Assigns [`R_EXPCHAR`] until the chain ends.
    pub fn r_expchar(self, mark: impl AsText) -> Self {
        R_EXPCHAR.set(first_character(&mark));
        self
    }

    /// Calls [`iocontrol`].
    #[track_caller]
    pub fn iocontrol(self, request: impl Item) -> Self {
        iocontrol(request);
        self
    }

    /// Calls [`new_line`].
    #[track_caller]
    pub fn new_line(self, control: impl Item) -> Self {
        new_line(control);
        self
    }

    /// What a [`put_string`] has written, padded or cut to `N`. Any other list gives blanks.
    pub fn into_text<const N: usize>(self) -> Text<N> {
        let Target::String(mut output) = self.target else {
            return Text::default();
        };
        output.end_record();
        let first = output.finished.first();
        first.map_or_else(Text::default, |record| Text::from_latin1(record))
    }
}
