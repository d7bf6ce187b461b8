//! The ways a command fails, and their exit statuses.

use std::io;
use std::path::Path;

use super::console;

pub type Outcome<T = ()> = Result<T, Failure>;

#[derive(Clone, Debug, thiserror::Error)]
pub enum Failure {
    /// The source has errors, which have been shown.
    #[error("{name} was refused for {errors} error{}", if *errors == 1 { "" } else { "s" })]
    Refused { name: String, errors: usize },
    /// A mistake in the command, or a problem with the machine.
    #[error("{message}")]
    Usage {
        message: String,
        help: Option<String>,
    },
    #[error("internal error: {0}")]
    Bug(String),
    /// Each has been reported, and `status` is the highest of theirs.
    #[error("{} of {total} files failed\n  {}", reasons.len(), reasons.join("\n  "))]
    Several {
        reasons: Vec<String>,
        total: usize,
        status: u8,
    },
}

impl Failure {
    pub fn usage(message: impl Into<String>) -> Self {
        let message = message.into();
        Self::Usage {
            message,
            help: None,
        }
    }

    pub fn usage_with_help(message: impl Into<String>, help: impl Into<String>) -> Self {
        Self::Usage {
            message: message.into(),
            help: Some(help.into()),
        }
    }

    pub fn status(&self) -> u8 {
        match self {
            Self::Refused { .. } => 1,
            Self::Usage { .. } => 2,
            Self::Bug(_) => 4,
            Self::Several { status, .. } => *status,
        }
    }

    /// Prints the failure, and gives its exit status.
    pub fn report(&self) -> u8 {
        console::error(&self.to_string());
        match self {
            Self::Usage {
                help: Some(help), ..
            } => console::help(help),
            Self::Bug(_) => {
                console::help("this is a bug in algol; please report it with the source file")
            }
            _ => {}
        }
        self.status()
    }
}

/// Says what was being done to which file when the system refused.
pub trait FileContext<T> {
    fn or_cannot(self, verb: &str, path: &Path) -> Outcome<T>;
}

impl<T> FileContext<T> for io::Result<T> {
    fn or_cannot(self, verb: &str, path: &Path) -> Outcome<T> {
        self.map_err(|cause| Failure::usage(format!("cannot {verb} `{}`: {cause}", path.display())))
    }
}
