//! Setting a stream's attributes, and asking about them.

use super::device::{Device, Devices};
use super::formatted_input::Datum;
use super::input::get_answers;
use super::keywords::{look_up, words};
use super::stream::{PRINTER_LENGTH, RECORD_LENGTH, Stream};
use super::streams::{trimmed, with_stream};
use super::system::StreamId;
use super::{Designator, SYSCODE};
use crate::AsText;
use crate::text::to_latin1;

/// The longest line of an MTS line file.
const LONGEST_RECORD: usize = 32_767;

#[derive(Clone, Copy)]
enum Attribute {
    InputLength,
    OutputLength,
    ControlReturns(bool),
    Ignored,
}

const ATTRIBUTES: &[(&str, Attribute)] = &[
    ("MAXINPUT", Attribute::InputLength),
    ("MAXOUTPUT", Attribute::OutputLength),
    ("CTRETURNS", Attribute::ControlReturns(true)),
    ("CTFIELDED", Attribute::ControlReturns(false)),
    ("MCC", Attribute::Ignored),
    ("ASA", Attribute::Ignored),
    ("IC", Attribute::Ignored),
    ("PAGELIMIT", Attribute::Ignored),
    ("PL", Attribute::Ignored),
];

/// Sets the attributes of `stream` that `keywords` lists. An unknown one faults.
///
/// `MAXINPUT=n` and `MAXOUTPUT=n` set the length of a record. `CTRETURNS` and `CTFIELDED` govern
/// [`control`]. `MCC`, `ASA`, `IC` and `PAGELIMIT` do nothing: there is no machine carriage
/// control, implicit concatenation or page limit.
#[track_caller]
pub fn qualify(stream: impl Designator, keywords: impl AsText) {
    with_stream(&stream, |system, id| {
        let stream = system.stream(id);
        for word in words(&trimmed(&keywords)) {
            let (keyword, value) = word.split_once('=').unwrap_or((word, ""));
            let length = || match value.parse() {
                Ok(length @ 1..=LONGEST_RECORD) => Ok(length),
                _ => Err(format!(
                    "{keyword} needs a length from 1 to {LONGEST_RECORD}"
                )),
            };
            match look_up(keyword.trim_start_matches(['-', '¬']), ATTRIBUTES)? {
                Attribute::InputLength => stream.input_length = length()?,
                Attribute::OutputLength => stream.output.width = length()?,
                Attribute::ControlReturns(returns) => stream.control_returns = returns,
                Attribute::Ignored => {}
            }
        }
        Ok(())
    });
}

/// Sends `command` to the device, which refuses it: only MTS's tapes and terminals took any.
///
/// That faults, or after `qualify(stream, "CTRETURNS")` sets [`SYSCODE`] to 4.
#[track_caller]
pub fn control(stream: impl Designator, command: impl AsText) {
    with_stream(&stream, |system, id| {
        let stream = system.stream(id);
        stream.link.attached()?;
        if !stream.control_returns {
            let action = format!("send the command `{}` to", trimmed(&command));
            return Err(stream.link.refusal(&action).into());
        }
        SYSCODE.set(4);
        Ok(())
    });
}

/// What [`sense`] knows about a stream.
struct Facts<'a> {
    id: StreamId,
    stream: &'a Stream,
    devices: &'a mut Devices,
}

type Question = fn(&mut Facts<'_>) -> Datum;

const QUESTIONS: &[(&str, Question)] = &[
    ("STREAM", |it| string(&it.stream.link.stream_name)),
    ("LSTREAM", |it| {
        word(it.stream.link.stream_name.chars().count())
    }),
    ("FDNAME", |it| string(&it.stream.link.device_name)),
    ("LFDNAME", |it| {
        word(it.stream.link.device_name.chars().count())
    }),
    ("TYPECODE", |it| string(it.type_code())),
    ("INPUT", |it| word(it.can_read())),
    ("OUTPUT", |it| it.if_attached(it.type_code() != "RDR")),
    ("REWIND", |it| word(it.is_file() && !it.id.is_named())),
    ("INDEX", |it| word(it.is_file())),
    ("DEFAULT", |it| it.if_attached(it.stream.link.is_default)),
    ("CONCATENATION", |_| word(false)),
    ("POSINPUT", |it| it.if_attached(it.stream.card.position)),
    ("POSOUTPUT", |it| {
        it.if_attached(it.stream.output.position())
    }),
    ("MAXINPUT", |it| it.if_attached(it.stream.input_length)),
    ("MAXOUTPUT", |it| it.if_attached(it.stream.output.width)),
    ("SYSINPUT", |it| word(it.longest_input())),
    ("SYSOUTPUT", |it| it.if_attached(it.longest_output())),
    ("SYSBLOCK", |it| it.if_attached(it.id.0 + 1)),
    ("IOCBLOCK", |it| word(it.id.0 + 1)),
];

fn string(string: &str) -> Datum {
    Datum::String(to_latin1(string).into())
}

fn word(value: impl Into<usize>) -> Datum {
    Datum::Word(value.into() as i32)
}

impl Facts<'_> {
    fn if_attached(&self, value: impl Into<usize>) -> Datum {
        word(self.stream.link.device.map_or(0, |_| value.into()))
    }

    fn is_file(&self) -> bool {
        matches!(self.stream.link.device, Some(Device::File(_)))
    }

    fn type_code(&self) -> &'static str {
        match self.stream.link.device {
            None => "NONE",
            Some(Device::File(_)) => "FILE",
            Some(Device::StandardInput) => "RDR",
            Some(Device::Printer | Device::ErrorPrinter) => "PTR",
            Some(Device::Punch) => "PCH",
            Some(Device::Dummy) => "DUMY",
        }
    }

    fn can_read(&self) -> bool {
        match self.stream.link.device {
            Some(Device::File(index)) => self.devices.files[index].1.exists(),
            device => matches!(device, Some(Device::StandardInput | Device::Dummy)),
        }
    }

    fn longest_input(&mut self) -> usize {
        let longest = match self.stream.link.device {
            Some(Device::StandardInput) => Some(RECORD_LENGTH),
            Some(Device::File(index)) => (self.devices.files[index].1.lines().ok())
                .and_then(|lines| lines.values().map(Vec::len).max()),
            _ => None,
        };
        longest.unwrap_or(0)
    }

    fn longest_output(&self) -> usize {
        match self.stream.link.device {
            Some(Device::StandardInput) => 0,
            Some(Device::Printer | Device::ErrorPrinter) => PRINTER_LENGTH,
            _ => LONGEST_RECORD,
        }
    }
}

/// Starts a get list that has an answer about `stream` for each of `keywords`.
///
/// | Keywords | Are read by |
/// | --- | --- |
/// | `STREAM`, `FDNAME`, `TYPECODE` (`NONE`, `FILE`, `RDR`, `PTR`, `PCH` or `DUMY`) | `get_text` |
/// | `INPUT`, `OUTPUT`, `REWIND`, `INDEX`, `DEFAULT`, `CONCATENATION` | `get_logical`, `get_integer` or `get_bits` |
/// | `LSTREAM`, `LFDNAME`, `POSINPUT`, `POSOUTPUT`, `MAXINPUT`, `MAXOUTPUT`, `SYSINPUT`, `SYSOUTPUT` | `get_integer` |
/// | `SYSBLOCK`, `IOCBLOCK`, which only tell streams apart | `get_integer` or `get_bits` |
#[track_caller]
pub fn sense(stream: impl Designator, keywords: impl AsText) {
    let answers = with_stream(&stream, |system, id| {
        let (stream, devices) = system.with_devices(id);
        let mut facts = Facts {
            id,
            stream,
            devices,
        };
        let keywords = trimmed(&keywords);
        let answers = words(&keywords).map(|word| Ok(look_up(word, QUESTIONS)?(&mut facts)));
        answers.collect()
    });
    get_answers(answers);
}
