//! The table of streams, of which each thread has one.

use std::cell::RefCell;

use super::composer::Composer;
use super::device::{Device, Devices};
use super::scanner::{Card, Miss, Scanner};
use super::stream::{Stream, binding_hint};
use super::streams::{Key, NAMED, RDR, WTR};
use crate::algolw::or_fault;
use crate::io;

const NUMBERED: usize = 20;
const PREDEFINED: usize = NAMED.len() + NUMBERED;
const MOST_USER_STREAMS: usize = 25;
const LONGEST_NAME: usize = 30;

/// A place in the table: the named streams, then the numbered ones, then the user's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct StreamId(pub(super) usize);

impl StreamId {
    pub(super) const INPUT: Self = Self(0);
    pub(super) const PRINT: Self = Self(1);
    /// `PRINT`, `PUNCH` and `ERROR`.
    const OUTPUTS: [Self; 3] = [Self::PRINT, Self(2), Self(3)];

    pub(super) fn is_named(self) -> bool {
        self.0 < NAMED.len()
    }

    pub(super) fn is_predefined(self) -> bool {
        self.0 < PREDEFINED
    }
}

pub(super) struct System {
    /// A released stream of the user's has an empty name.
    streams: Vec<Stream>,
    pub(super) devices: Devices,
    /// The basic streams.
    pub(super) reader: StreamId,
    pub(super) writer: StreamId,
}

thread_local! {
    static SYSTEM: RefCell<System> = {
        io::at_end(finish);
        RefCell::new(System::new())
    };
}

/// Faults if `action` fails.
#[track_caller]
pub(super) fn with_system<T>(action: impl FnOnce(&mut System) -> Result<T, io::Error>) -> T {
    or_fault(SYSTEM.with_borrow_mut(action))
}

/// Completes every record and saves every file, even after one has failed.
fn finish() -> Result<(), io::Error> {
    SYSTEM.with(|system| {
        // It is in use only if this is called from a panic within it.
        let Ok(mut system) = system.try_borrow_mut() else {
            return Ok(());
        };
        let (mut written, mut saved) = (Ok(()), Ok(()));
        for index in 0..system.streams.len() {
            written = written.and(system.end_record(StreamId(index)));
        }
        for (_, file) in &mut system.devices.files {
            saved = saved.and(file.save().map_err(io::Error::from));
        }
        // Files come first, so that a closed pipe never hides their errors.
        saved.and(written).and(system.devices.close_line())
    })
}

fn binding(stream_name: &str) -> Option<String> {
    let name = std::env::var_os(format!("ALGOL_STREAM_{stream_name}"))?;
    (!name.is_empty()).then(|| name.to_string_lossy().into())
}

impl System {
    fn new() -> Self {
        let mut system = Self::with(Devices::new());
        // The program may not empty these itself.
        for id in StreamId::OUTPUTS {
            if let Some(Device::File(index)) = system.stream(id).link.device {
                system.devices.files[index].1.empty();
            }
        }
        system
    }

    /// The predefined streams, and no others.
    fn with(devices: Devices) -> Self {
        let mut system = Self {
            streams: Vec::new(),
            devices,
            reader: StreamId::INPUT,
            writer: StreamId::PRINT,
        };
        for (_, name, default) in NAMED {
            let mut stream = system.bound(name);
            if stream.link.device.is_none() {
                stream.attach(default, Some(system.devices.named(default)));
            }
            system.streams.push(stream);
        }
        for number in 0..NUMBERED {
            let stream = system.bound(&number.to_string());
            system.streams.push(stream);
        }
        system
    }

    /// Starts again with the same files, in which the named output streams keep their places.
    pub(super) fn restart(&mut self) {
        let mut fresh = Self::with(std::mem::replace(&mut self.devices, Devices::new()));
        for id in StreamId::OUTPUTS {
            fresh.stream(id).link.written = self.stream(id).link.written;
        }
        *self = fresh;
    }

    /// A new stream, attached to whatever the environment says.
    fn bound(&mut self, name: &str) -> Stream {
        let mut stream = Stream::new(name);
        if let Some(device) = binding(name) {
            stream.attach(&device, Some(self.devices.named(&device)));
            stream.link.is_default = false;
        }
        stream
    }

    pub(super) fn stream(&mut self, id: StreamId) -> &mut Stream {
        &mut self.streams[id.0]
    }

    pub(super) fn with_devices(&mut self, id: StreamId) -> (&mut Stream, &mut Devices) {
        (&mut self.streams[id.0], &mut self.devices)
    }

    pub(super) fn find(&mut self, key: &Key) -> Result<StreamId, io::Error> {
        self.find_or_add(key, false)
    }

    /// Adds a stream of the user's if that is `allowed`, or if the environment binds its name.
    pub(super) fn find_or_add(&mut self, key: &Key, allowed: bool) -> Result<StreamId, io::Error> {
        let name = match *key {
            Key::Bits(RDR) => return Ok(self.reader),
            Key::Bits(WTR) => return Ok(self.writer),
            Key::Bits(bits) => {
                let index = NAMED.iter().position(|&(known, ..)| known == bits);
                let index = index.ok_or_else(|| format!("#{bits:08X} designates no stream"))?;
                return Ok(StreamId(index));
            }
            Key::Number(number) => {
                return match usize::try_from(number) {
                    Ok(number @ ..NUMBERED) => Ok(StreamId(NAMED.len() + number)),
                    _ => Err(format!("there is no stream {number}, only 0 to 19").into()),
                };
            }
            Key::Name(ref name) => name,
        };
        let is_legal = |c: char| !c.is_control() && c != ' ';
        if !(1..=LONGEST_NAME).contains(&name.chars().count()) || !name.chars().all(is_legal) {
            return Err(format!("{name:?} cannot be the name of a stream").into());
        }
        if let Some(id) = self.called(name) {
            return Ok(id);
        }
        if !allowed && binding(name).is_none() {
            let hint = binding_hint(name);
            return Err(format!("there is no stream {name}; {hint}").into());
        }
        let id = self.called("").unwrap_or(StreamId(self.streams.len()));
        if id.0 == PREDEFINED + MOST_USER_STREAMS {
            return Err(format!("a program may add only {MOST_USER_STREAMS} streams").into());
        }
        let stream = self.bound(name);
        match self.streams.get_mut(id.0) {
            Some(released) => *released = stream,
            None => self.streams.push(stream),
        }
        Ok(id)
    }

    fn called(&self, name: &str) -> Option<StreamId> {
        let mut names = self.streams.iter().map(|stream| &stream.link.stream_name);
        names.position(|known| known == name).map(StreamId)
    }

    /// Lets `action` add to a stream's output, and writes the records that it finishes.
    pub(super) fn compose(
        &mut self,
        id: StreamId,
        is_controlled: bool,
        action: impl FnOnce(&mut Composer) -> Result<(), String>,
    ) -> Result<(), io::Error> {
        let (stream, devices) = self.with_devices(id);
        // Records are written later, but this is the line to blame.
        if stream.link.attached()? == Device::StandardInput {
            return Err(stream.link.refusal("write to").into());
        }
        stream.output.is_controlled = is_controlled;
        let outcome = action(&mut stream.output);
        stream.pass_on(devices)?;
        Ok(outcome?)
    }

    pub(super) fn end_record(&mut self, id: StreamId) -> Result<(), io::Error> {
        let (stream, devices) = self.with_devices(id);
        stream.output.end_record();
        stream.pass_on(devices)
    }

    /// Lets `action` read from a stream. A complaint about the data then says where that is.
    pub(super) fn scan<T>(
        &mut self,
        id: StreamId,
        action: impl FnOnce(&mut Scanner<'_>) -> Result<T, Miss>,
    ) -> Result<T, Miss> {
        let (stream, devices) = self.with_devices(id);
        let (link, length) = (&mut stream.link, stream.input_length);
        let outcome = action(&mut Scanner {
            card: &mut stream.card,
            fetch: &mut || Ok(link.fetch(devices)?.map(|line| Card::new(line, length, 0))),
        });
        outcome.map_err(|miss| match miss {
            Miss::Wrong(problem) => {
                let (line, name) = (link.read as f64 / 1000.0, &link.stream_name);
                Miss::Wrong(format!("{problem}, on line {line} of stream {name}"))
            }
            other => other,
        })
    }
}
