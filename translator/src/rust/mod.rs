//! The Rust back end.

use crate::{Options, Source, analysis::Plan, ir::Program};

pub(crate) fn write(_: &Program, _: &Plan, _: &Source, _: &Options) -> (String, Vec<u32>) {
    unimplemented!("the Rust back end")
}
