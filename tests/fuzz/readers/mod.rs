//! What is done with an input.

pub mod burroughs;
pub mod command;
pub mod files;
pub mod macros;
mod running;
pub mod source;
pub mod transput;
