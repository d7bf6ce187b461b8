//! One stream: its buffers, and its place in a file.

use super::composer::Composer;
use super::device::{Device, Devices};
use super::line_file::{INCREMENT, LineFile};
use super::scanner::Card;
use super::{FILEMARK, SYSINDEX};
use crate::io;

/// The columns of a record, unless it is for a printer.
pub(super) const RECORD_LENGTH: usize = 256;

/// With its carriage control.
pub(super) const PRINTER_LENGTH: usize = 133;

pub(super) struct Stream {
    pub(super) link: Link,
    pub(super) card: Card,
    pub(super) input_length: usize,
    pub(super) output: Composer,
    /// Whether `control` reports failure in `SYSCODE`.
    pub(super) control_returns: bool,
}

/// A stream's attachment to a device.
pub(super) struct Link {
    pub(super) stream_name: String,
    pub(super) device_name: String,
    pub(super) device: Option<Device>,
    /// Whether neither the environment nor the program has chosen the device.
    pub(super) is_default: bool,
    /// The numbers of the lines last read and written.
    pub(super) read: i64,
    pub(super) written: i64,
}

impl Stream {
    /// A stream that is attached to nothing.
    pub(super) fn new(name: &str) -> Self {
        let is_printer = matches!(name, "PRINT" | "ERROR");
        Self {
            link: Link {
                stream_name: name.into(),
                device_name: String::new(),
                device: None,
                is_default: true,
                read: 0,
                written: 0,
            },
            card: Card::default(),
            input_length: RECORD_LENGTH,
            output: Composer::new(if is_printer {
                PRINTER_LENGTH
            } else {
                RECORD_LENGTH
            }),
            control_returns: false,
        }
    }

    pub(super) fn attach(&mut self, name: &str, device: Option<Device>) {
        (self.link.device_name, self.link.device) = (name.into(), device);
        self.rewind();
    }

    pub(super) fn rewind(&mut self) {
        (self.card, self.link.read, self.link.written) = (Card::default(), 0, 0);
    }

    /// Writes the records that are finished.
    pub(super) fn pass_on(&mut self, devices: &mut Devices) -> Result<(), io::Error> {
        for record in std::mem::take(&mut self.output.finished) {
            self.link.write(record, devices)?;
        }
        Ok(())
    }
}

impl Link {
    pub(super) fn attached(&self) -> Result<Device, String> {
        let name = &self.stream_name;
        let problem = || {
            format!(
                "stream {name} is attached to no file; {}",
                binding_hint(name)
            )
        };
        self.device.ok_or_else(problem)
    }

    pub(super) fn refusal(&self, action: &str) -> String {
        let (stream, device) = (&self.stream_name, &self.device_name);
        format!("cannot {action} stream {stream}, which is attached to {device}")
    }

    /// The file, for an `action` that no other device allows.
    pub(super) fn file<'a>(
        &self,
        action: &str,
        devices: &'a mut Devices,
    ) -> Result<&'a mut LineFile, String> {
        match self.attached()? {
            Device::File(index) => Ok(&mut devices.files[index].1),
            _ => Err(self.refusal(action)),
        }
    }

    /// The next record, if there is one.
    pub(super) fn fetch(&mut self, devices: &mut Devices) -> Result<Option<Vec<u8>>, io::Error> {
        let line = match self.attached()? {
            Device::StandardInput => io::read_line()?.map(|line| (self.read + INCREMENT, line)),
            Device::Dummy => None,
            _ => {
                let mut later = self.file("read", devices)?.lines()?.range(self.read + 1..);
                later.next().map(|(&number, line)| (number, line.clone()))
            }
        };
        Ok(self.note_fetched(line))
    }

    /// The record with this line number, if there is one.
    pub(super) fn fetch_at(
        &mut self,
        number: i64,
        devices: &mut Devices,
    ) -> Result<Option<Vec<u8>>, io::Error> {
        let line = self.file("index", devices)?.lines()?.get(&number).cloned();
        self.read = number;
        Ok(self.note_fetched(line.map(|line| (number, line))))
    }

    fn note_fetched(&mut self, line: Option<(i64, Vec<u8>)>) -> Option<Vec<u8>> {
        FILEMARK.set(line.is_none());
        let (number, record) = line?;
        self.read = number;
        SYSINDEX.set(number as i32);
        Some(record)
    }

    fn write(&mut self, record: Vec<u8>, devices: &mut Devices) -> Result<(), io::Error> {
        let number = self.written + INCREMENT;
        match self.attached()? {
            Device::Printer => devices.print(trim(&record), true)?,
            Device::Punch => devices.print(trim(&record), false)?,
            Device::ErrorPrinter => devices.print_error(trim(&record))?,
            Device::Dummy => {}
            Device::StandardInput => return Err(self.refusal("write to").into()),
            Device::File(_) => return self.write_at(number, Some(&record), devices),
        }
        self.note_written(number);
        Ok(())
    }

    /// Replaces the line with this number, or deletes it.
    pub(super) fn write_at(
        &mut self,
        number: i64,
        record: Option<&[u8]>,
        devices: &mut Devices,
    ) -> Result<(), io::Error> {
        let lines = self.file("index", devices)?.lines_to_change()?;
        match record {
            Some(record) => lines.insert(number, trim(record).into()),
            None => lines.remove(&number),
        };
        self.note_written(number);
        Ok(())
    }

    fn note_written(&mut self, number: i64) {
        self.written = number;
        SYSINDEX.set(number as i32);
    }
}

/// How the user can attach the stream `name`.
pub(super) fn binding_hint(name: &str) -> String {
    format!("`algol run --stream {name}=FILE` or ALGOL_STREAM_{name} can name a file for it")
}

fn trim(mut record: &[u8]) -> &[u8] {
    // The blanks after a prompt are where the answer is typed.
    while let (Some(shorter), false) = (record.strip_suffix(b" "), record.starts_with(b"&")) {
        record = shorter;
    }
    record
}
