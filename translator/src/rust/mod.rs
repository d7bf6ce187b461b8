//! The Rust back end: `lower` makes a tree for each procedure, `tidy` improves it, `print` turns it
//! into text, and `file` puts the pieces in order.

mod file;
mod lower;
mod names;
mod print;
mod tidy;
mod tree;
mod types;

pub(crate) use file::write;
