//! What the Rust back end must know about the whole program.

use crate::ir::Program;

pub(crate) struct Plan;

pub(crate) fn analyse(_program: &mut Program, _last_rung: bool) -> Plan {
    Plan
}
