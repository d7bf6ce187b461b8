//! Reading and writing whole records.

use super::scanner::Card;
use super::streams::with_stream;
use super::{Designator, FILEMARK, RDR};
use crate::algolw::exception::end_of_file;
use crate::{AsText, Text};

/// The next record of the basic input stream. Its end is the condition [`ENDFILE`](super::ENDFILE).
#[track_caller]
pub fn read_card<const N: usize>() -> Text<N> {
    let card = get_card(RDR);
    if FILEMARK.get() { end_of_file() } else { card }
}

/// The next record, padded or cut to `N`. At the end it gives blanks, and sets [`FILEMARK`].
#[track_caller]
pub fn get_card<const N: usize>(stream: impl Designator) -> Text<N> {
    Text::from_latin1(&fetch(&stream, None))
}

/// Like [`get_card`], for the line whose number times 1000 is `index`. Reading goes on from there.
#[track_caller]
pub fn x_get_card<const N: usize>(stream: impl Designator, index: i32) -> Text<N> {
    Text::from_latin1(&fetch(&stream, Some(index)))
}

#[track_caller]
fn fetch(stream: &impl Designator, index: Option<i32>) -> Vec<u8> {
    let record = with_stream(stream, |system, id| {
        let (stream, devices) = system.with_devices(id);
        stream.card = Card::default();
        match index {
            Some(index) => stream.link.fetch_at(index.into(), devices),
            None => stream.link.fetch(devices),
        }
    });
    record.unwrap_or_default()
}

/// Writes `card` as a record of its own. It adds no carriage control.
#[track_caller]
pub fn put_card(stream: impl Designator, card: impl AsText) {
    with_stream(&stream, |system, id| {
        system.compose(id, false, |output| {
            output.card(&card.latin1());
            Ok(())
        })
    });
}

/// Writes `card` as the line whose number times 1000 is `index`. Writing goes on from there.
#[track_caller]
pub fn x_put_card(stream: impl Designator, index: i32, card: impl AsText) {
    replace(&stream, index, Some(&card.latin1()));
}

/// Deletes the line whose number times 1000 is `index`, if there is one.
#[track_caller]
pub fn x_delete(stream: impl Designator, index: i32) {
    replace(&stream, index, None);
}

#[track_caller]
fn replace(stream: &impl Designator, index: i32, record: Option<&[u8]>) {
    with_stream(stream, |system, id| {
        system.end_record(id)?;
        let (stream, devices) = system.with_devices(id);
        stream.link.write_at(index.into(), record, devices)
    });
}
