//! The Rust back end: `lower` makes a tree for each procedure, `tidy` improves it, `print` turns it
//! into text, and `output` puts the pieces in order.

mod lower;
mod names;
mod output;
mod print;
mod tidy;
mod tree;

pub(crate) use output::{Crate, Text, write};
