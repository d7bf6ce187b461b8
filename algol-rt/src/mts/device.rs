//! What a stream can be attached to.

use std::path::PathBuf;

use super::line_file::LineFile;
use crate::io;
use crate::text::from_latin1;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Device {
    StandardInput,
    Printer,
    /// Standard output, without carriage control.
    Punch,
    ErrorPrinter,
    /// Has no records, and discards those that it is given.
    Dummy,
    /// An index into [`Devices::files`].
    File(usize),
}

pub(super) struct Devices {
    /// Each file with its name, so that streams on the same file see each other's lines.
    pub(super) files: Vec<(String, LineFile)>,
    /// Whether the last line printed still lacks its line feed, so that it can be overprinted.
    is_line_open: bool,
    is_terminal: bool,
}

impl Devices {
    pub(super) fn new() -> Self {
        Self {
            files: Vec::new(),
            is_line_open: false,
            is_terminal: io::is_terminal(std::io::stdout()),
        }
    }

    pub(super) fn named(&mut self, name: &str) -> Device {
        let capitals = name.to_ascii_uppercase();
        match capitals.as_str() {
            "*SOURCE*" | "*MSOURCE*" => Device::StandardInput,
            "*SINK*" | "*PRINT*" => Device::Printer,
            "*PUNCH*" => Device::Punch,
            "*MSINK*" => Device::ErrorPrinter,
            "*DUMMY*" => Device::Dummy,
            _ if name.starts_with('-') => self.file(capitals, || LineFile::scratch("")),
            _ => {
                let path = std::path::absolute(name).unwrap_or_else(|_| PathBuf::from(name));
                self.file(path.display().to_string(), || LineFile::at(name.into()))
            }
        }
    }

    fn file(&mut self, key: String, open: impl FnOnce() -> LineFile) -> Device {
        match self.files.iter().position(|(known, _)| *known == key) {
            Some(index) => Device::File(index),
            None => self.add(key, open()),
        }
    }

    pub(super) fn add(&mut self, key: String, file: LineFile) -> Device {
        self.files.push((key, file));
        Device::File(self.files.len() - 1)
    }

    /// Prints `record` on standard output.
    pub(super) fn print(&mut self, record: &[u8], obeys_control: bool) -> Result<(), io::Error> {
        let (control, line) = match obeys_control {
            true => split_control(record),
            false => (b' ', record),
        };
        let ending = match (self.is_line_open, control) {
            (false, _) => "",
            (true, b'+') => "\r",
            (true, _) => "\n",
        };
        self.is_line_open = control != b'&';
        io::print(&format!("{ending}{}{}", skip(control), from_latin1(line)))?;
        // On a screen overprinting would only erase, and a line should not wait for the next.
        if self.is_terminal {
            self.close_line()?;
        }
        Ok(())
    }

    pub(super) fn print_error(&mut self, record: &[u8]) -> Result<(), io::Error> {
        // The two may go to the same place.
        self.close_line()?;
        let (control, line) = split_control(record);
        let ending = if control == b'&' { "" } else { "\n" };
        io::print_error(&format!("{}{}{ending}", skip(control), from_latin1(line)))
    }

    pub(super) fn close_line(&mut self) -> Result<(), io::Error> {
        match std::mem::take(&mut self.is_line_open) {
            true => io::print("\n"),
            false => Ok(()),
        }
    }
}

fn split_control(record: &[u8]) -> (u8, &[u8]) {
    match record {
        [
            control @ (b' ' | b'0' | b'-' | b'1' | b'+' | b'&'),
            line @ ..,
        ] => (*control, line),
        _ => (b' ', record),
    }
}

/// What comes before a line with this carriage control.
fn skip(control: u8) -> &'static str {
    match control {
        b'0' => "\n",
        b'-' => "\n\n",
        b'1' => "\x0C",
        _ => "",
    }
}
