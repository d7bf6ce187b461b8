//! Naming streams, and attaching them to files.

use super::device::Device;
use super::line_file::LineFile;
use super::scanner::Card;
use super::stream::Stream;
use super::system::{StreamId, System, with_system};
use crate::text::from_latin1;
use crate::{AsText, io};

/// The main input stream, MTS's SCARDS. This and its siblings are bits, as in the language.
pub const INPUT: u32 = 0x00A1_0010;
/// The main output stream, MTS's SPRINT.
pub const PRINT: u32 = 0x00A1_0020;
/// The stream for punched cards, MTS's SPUNCH.
pub const PUNCH: u32 = 0x00A1_0030;
/// The stream for diagnostics, MTS's SERCOM.
pub const ERROR: u32 = 0x00A1_0040;
/// The stream for the user's replies, MTS's GUSER.
pub const USER: u32 = 0x00A1_0050;
/// Whichever stream is the basic input stream. See [`reader`].
pub const RDR: u32 = 0x00A1_0060;
/// Whichever stream is the basic output stream. See [`writer`].
pub const WTR: u32 = 0x00A1_0070;

/// Each named stream, with its default device.
pub(super) const NAMED: [(u32, &str, &str); 5] = [
    (INPUT, "INPUT", "*SOURCE*"),
    (PRINT, "PRINT", "*SINK*"),
    (PUNCH, "PUNCH", "*PUNCH*"),
    (ERROR, "ERROR", "*MSINK*"),
    (USER, "USER", "*SOURCE*"),
];

/// What names a stream: a number from 0 to 19, bits such as [`PRINT`], or a string in any case.
///
/// One that names no stream faults.
pub trait Designator {
    #[doc(hidden)]
    fn key(&self) -> Key;
}

/// A [`Designator`] of any type.
pub enum Key {
    Number(i32),
    Bits(u32),
    Name(String),
}

impl Designator for i32 {
    fn key(&self) -> Key {
        Key::Number(*self)
    }
}

impl Designator for u32 {
    fn key(&self) -> Key {
        Key::Bits(*self)
    }
}

impl<T: AsText> Designator for T {
    fn key(&self) -> Key {
        Key::Name(trimmed(self).to_ascii_uppercase())
    }
}

pub(super) fn trimmed(string: &impl AsText) -> String {
    from_latin1(&string.latin1()).trim_matches(' ').into()
}

/// Faults if there is no such stream, or `action` fails.
#[track_caller]
pub(super) fn with_stream<T>(
    stream: &impl Designator,
    action: impl FnOnce(&mut System, StreamId) -> Result<T, io::Error>,
) -> T {
    let key = stream.key();
    with_system(|system| {
        let id = system.find(&key)?;
        action(system, id)
    })
}

impl System {
    /// Ends the output record for an `action` that the named streams do not allow.
    fn prepare_to(&mut self, action: &str, id: StreamId) -> Result<(), io::Error> {
        if id.is_named() {
            let name = &self.stream(id).link.stream_name;
            return Err(format!("a program may not {action} stream {name}").into());
        }
        self.end_record(id)
    }

    fn save(&mut self, id: StreamId) -> Result<(), io::Error> {
        match self.stream(id).link.device {
            Some(Device::File(index)) => Ok(self.devices.files[index].1.save()?),
            _ => io::flush(),
        }
    }
}

/// Makes `stream` the one that `read` uses, which is at first [`INPUT`].
#[track_caller]
pub fn reader(stream: impl Designator) {
    with_stream(&stream, |system, id| {
        system.stream(system.reader).card = Card::default();
        system.stream(id).card = Card::default();
        system.reader = id;
        Ok(())
    });
}

/// Makes `stream` the one that `write` uses, which is at first [`PRINT`].
#[track_caller]
pub fn writer(stream: impl Designator) {
    with_stream(&stream, |system, id| {
        system.end_record(system.writer)?;
        system.writer = id;
        system.end_record(id)
    });
}

/// Attaches `stream` to `file`. A new name makes a new stream, of which there may be 25.
///
/// | `file` | Is |
/// | --- | --- |
/// | `*SOURCE*`, `*MSOURCE*` | standard input |
/// | `*SINK*`, `*PRINT*` | standard output, as a printer |
/// | `*PUNCH*` | standard output, column 1 and all |
/// | `*MSINK*` | standard error, as a printer |
/// | `*DUMMY*` | nothing to read, and a sink for what is written |
/// | `-NAME` | a scratch file, which lasts until the program ends |
/// | any other | the file at that path, which writing creates |
///
/// This, [`release`], [`rewind`] and [`empty`] fault on the five named streams.
#[track_caller]
pub fn assign(stream: impl Designator, file: impl AsText) {
    let (key, file) = (stream.key(), trimmed(&file));
    with_system(|system| {
        let id = system.find_or_add(&key, true)?;
        system.prepare_to("assign", id)?;
        system.save(id)?;
        if file.is_empty() {
            return Err(String::from("the name of the file is blank").into());
        }
        let (stream, devices) = system.with_devices(id);
        stream.attach(&file, Some(devices.named(&file)));
        stream.link.is_default = false;
        Ok(())
    });
}

/// Saves and detaches the file of `stream`, and forgets a name that [`assign`] made.
///
/// A basic stream that is forgotten goes back to [`INPUT`] or [`PRINT`].
#[track_caller]
pub fn release(stream: impl Designator) {
    with_stream(&stream, |system, id| {
        system.prepare_to("release", id)?;
        system.save(id)?;
        system.stream(id).attach("", None);
        if !id.is_predefined() {
            *system.stream(id) = Stream::new("");
            if system.reader == id {
                system.reader = StreamId::INPUT;
            }
            if system.writer == id {
                system.writer = StreamId::PRINT;
            }
        }
        Ok(())
    });
}

/// Makes reading and writing start again at the first line of the file.
#[track_caller]
pub fn rewind(stream: impl Designator) {
    with_stream(&stream, |system, id| restart(system, id, "rewind", |_| {}));
}

/// Deletes every line of the file.
#[track_caller]
pub fn empty(stream: impl Designator) {
    with_stream(&stream, |system, id| {
        restart(system, id, "empty", LineFile::empty)
    });
}

fn restart(
    system: &mut System,
    id: StreamId,
    action: &str,
    change: fn(&mut LineFile),
) -> Result<(), io::Error> {
    system.prepare_to(action, id)?;
    let (stream, devices) = system.with_devices(id);
    if stream.link.device != Some(Device::Dummy) {
        change(stream.link.file(action, devices)?);
    }
    stream.rewind();
    Ok(())
}

/// Writes the record that is being built, if any.
#[track_caller]
pub fn flush(stream: impl Designator) {
    with_stream(&stream, System::end_record);
}

/// Does [`flush`], and saves the file.
#[track_caller]
pub fn protect(stream: impl Designator) {
    with_stream(&stream, |system, id| {
        system.end_record(id)?;
        system.save(id)
    });
}
