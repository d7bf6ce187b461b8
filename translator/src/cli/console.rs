//! Printing. Results go to standard output, and all else to standard error.

use std::env;
use std::io::{self, IsTerminal, Write};

use algol::{Diagnostic, Source};
use clap::builder::styling::{AnsiColor, Style};

use super::failure::{Failure, Outcome};

/// Prints a command's result. A reader that has seen enough and left is no failure.
pub fn output(bytes: &[u8]) -> Outcome {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(Failure::usage(format!(
            "cannot write to standard output: {cause}"
        ))),
        _ => Ok(()),
    }
}

pub fn diagnostics(diagnostics: &[Diagnostic], source: &Source) {
    for diagnostic in diagnostics {
        rendered(&diagnostic.render(source, has_colour()));
    }
}

pub fn rendered(diagnostic: &str) {
    say(&format!("{diagnostic}\n\n"));
}

pub fn error(message: &str) {
    labelled("error:", AnsiColor::BrightRed, message);
}

pub fn help(message: &str) {
    labelled("help:", AnsiColor::BrightCyan, message);
}

pub fn wrote(message: &str) {
    labelled("wrote", AnsiColor::BrightGreen, message);
}

fn labelled(label: &str, colour: AnsiColor, message: &str) {
    let style = if has_colour() {
        colour.on_default().bold()
    } else {
        Style::new()
    };
    say(&format!("{style}{label}{style:#} {message}\n"));
}

/// Unlike `eprint!`, it does not panic when nobody is listening.
fn say(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

pub fn has_colour() -> bool {
    io::stderr().is_terminal()
        && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && env::var_os("TERM").is_none_or(|terminal| terminal != "dumb")
}
