//! The Rust back end: `lower` makes a tree for each procedure, `tidy` improves it, `print` turns it
//! into text, and `output` puts the pieces in order.

mod lower;
mod names;
mod output;
mod places;
mod print;
mod tidy;
mod tree;

pub(crate) use lower::{ENTRY, HOST, forwarder_name};
pub(crate) use names::snake;
pub(crate) use output::{Crate, Text, write};
