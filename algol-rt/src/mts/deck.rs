//! What the `/EXECUTE` records of a deck ask for.

use super::device::Device;
use super::input::{Input, STATE};
use super::line_file::LineFile;
use super::system::{StreamId, with_system};
use super::variables;
use crate::algolw::editing::{EDITING, Editing};
use crate::algolw::exception::reset_handlers;

/// Adds `card` to the data of [`INPUT`](super::INPUT), as [`data_cards`] does.
#[track_caller]
pub fn data_card(card: &str) {
    data_cards(&format!("{card}\n"));
}

/// Adds `cards`, one to a line, to the data of [`INPUT`](super::INPUT).
///
/// They take the place of standard input, but yield to a file that `ALGOL_STREAM_INPUT` names.
#[track_caller]
pub fn data_cards(cards: &str) {
    with_system(|system| {
        let (input, devices) = system.with_devices(StreamId::INPUT);
        match input.link.device {
            _ if !input.link.is_default => {}
            Some(Device::File(index)) => devices.files[index].1.append(cards)?,
            _ => {
                let device = devices.add(String::new(), LineFile::scratch(cards));
                input.attach("*SOURCE*", Some(device));
            }
        }
        Ok(())
    });
}

/// Ends one run of a program, and puts the streams and predeclared variables as they were at first.
///
/// Files keep their lines, and `PRINT`, `PUNCH` and `ERROR` go on from where they are.
#[track_caller]
pub fn next_execution() {
    super::finish();
    with_system(|system| {
        system.restart();
        Ok(())
    });
    STATE.set(Input::new());
    EDITING.set(Editing::INITIAL);
    reset_handlers();
    variables::reset();
}
