//! What can go wrong on a channel.

use std::path::PathBuf;
use std::{fmt, io};

use super::{CHANNELS, STANDARD_OUTPUT};

#[derive(Debug)]
pub(crate) enum Error {
    NoSuchChannel(i32),
    WriteToInput,
    ReadFromOutput,
    Open(usize, PathBuf, io::Error),
    Read(usize, io::Error),
    Write(usize, io::Error),
    EndOfInput(usize),
    /// Nobody reads standard output any more, as after `| head`.
    ClosedPipe,
    /// A dialect's own complaint.
    Other(String),
}

impl From<String> for Error {
    fn from(message: String) -> Self {
        Self::Other(message)
    }
}

impl Error {
    pub(super) fn writing(channel: usize, cause: io::Error) -> Self {
        match (channel, cause.kind()) {
            (STANDARD_OUTPUT, io::ErrorKind::BrokenPipe) => Self::ClosedPipe,
            _ => Self::Write(channel, cause),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSuchChannel(channel) => {
                let last = CHANNELS - 1;
                write!(f, "there is no channel {channel}, only 0 to {last}")
            }
            Self::WriteToInput => write!(f, "cannot write to channel 0, which is standard input"),
            Self::ReadFromOutput => write!(f, "cannot read channel 1, which is standard output"),
            Self::Open(channel, path, cause) => write!(
                f,
                "cannot open `{}` as channel {channel}: {cause}; FILE_{channel} can name another file",
                path.display()
            ),
            Self::Read(channel, cause) => write!(f, "cannot read channel {channel}: {cause}"),
            Self::Write(channel, cause) => write!(f, "cannot write to channel {channel}: {cause}"),
            Self::EndOfInput(channel) => write!(f, "end of input on channel {channel}"),
            Self::ClosedPipe => write!(f, "standard output is closed"),
            Self::Other(message) => f.write_str(message),
        }
    }
}
