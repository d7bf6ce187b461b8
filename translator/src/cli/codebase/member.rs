//! One source file of a code base, and what became of it.

use std::path::PathBuf;

use algol::{Diagnostic, Review, Severity, Source, Survey};

use crate::cli::config::Settings;
use crate::cli::console;
use crate::cli::failure::Failure;

pub struct Member {
    pub path: PathBuf,
    pub settings: Settings,
    /// With the files that it includes. `None` if it cannot be read.
    pub source: Option<Source>,
    pub survey: Option<Survey>,
    pub state: State,
    pub messages: Vec<Message>,
    /// Its lines are those of `source`.
    pub review: Review,
}

pub enum State {
    Waiting,
    Translated,
    /// Another file includes it, and it is translated only there.
    Included,
    Failed(Failure),
}

/// A diagnostic, parted from the source that it was found in.
pub struct Message {
    pub severity: Severity,
    pub path: String,
    pub line: u32,
    pub title: String,
    pub plain: String,
    pub for_console: String,
}

impl Message {
    pub fn new(diagnostic: &Diagnostic, source: &Source) -> Self {
        let (path, line) = source.locate(diagnostic.line(source));
        Self {
            severity: diagnostic.severity(),
            path: path.into(),
            line,
            title: diagnostic.message().into(),
            plain: diagnostic.render(source, false),
            for_console: diagnostic.render(source, console::has_colour()),
        }
    }

    pub fn all(diagnostics: &[Diagnostic], source: &Source) -> Vec<Self> {
        diagnostics.iter().map(|it| Self::new(it, source)).collect()
    }
}

impl Member {
    pub fn name(&self) -> String {
        self.path.to_string_lossy().into_owned()
    }

    pub fn is_waiting(&self) -> bool {
        matches!(self.state, State::Waiting)
    }

    /// The source of a file that could be read.
    pub fn text(&self) -> &Source {
        self.source.as_ref().expect("an unread file has failed")
    }

    pub fn refuse(&mut self, messages: Vec<Message>) {
        self.messages = messages;
        self.state = State::Failed(Failure::Refused {
            name: self.name(),
            errors: self.errors().count(),
        });
    }

    pub fn fail(&mut self, failure: Failure) {
        self.state = State::Failed(match failure {
            Failure::Bug(what) => Failure::Bug(format!("{}: {what}", self.name())),
            other => other,
        });
    }

    /// Why it failed, in one line that names it.
    pub fn reason(&self) -> Option<String> {
        let State::Failed(failure) = &self.state else {
            return None;
        };
        let Some(Message {
            path, line, title, ..
        }) = self.errors().next()
        else {
            return failure.to_string().lines().next().map(String::from);
        };
        let place = match *path == self.name() {
            true => format!("{path}:{line}"),
            false => format!("{}, at {path}:{line}", self.name()),
        };
        Some(match self.errors().count() - 1 {
            0 => format!("{place}: {title}"),
            more => format!("{place}: {title} (and {more} more)"),
        })
    }

    fn errors(&self) -> impl Iterator<Item = &Message> {
        self.messages
            .iter()
            .filter(|it| it.severity == Severity::Error)
    }
}
