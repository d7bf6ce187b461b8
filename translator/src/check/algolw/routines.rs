//! The functions of the runtime that operators and statements call.

use crate::ir::Behaviour::*;
use crate::ir::Routine;
use crate::syntax::algolw::System;

/// One routine in the runtimes of both dialects.
pub struct Routines {
    pub awe: Routine,
    pub mts: Routine,
}

impl Routines {
    pub fn of(&self, system: System) -> &Routine {
        match system {
            System::Awe => &self.awe,
            System::Mts => &self.mts,
        }
    }
}

/// The [`Routines`] of this name.
macro_rules! routines {
    ($name:literal, $behaviour:expr) => {
        Routines {
            awe: Routine {
                path: concat!("algol_rt::algolw::", $name),
                behaviour: $behaviour,
            },
            mts: Routine {
                path: concat!("algol_rt::mts::", $name),
                behaviour: $behaviour,
            },
        }
    };
}
pub(super) use routines;

/// The routine of this name that only MTS has. Unless told otherwise, it does input or output.
macro_rules! mts {
    ($name:literal) => {
        mts!($name, InputOutput)
    };
    ($name:literal, $behaviour:expr) => {
        Routine {
            path: concat!("algol_rt::mts::", $name),
            behaviour: $behaviour,
        }
    };
}
pub(super) use mts;

/// A method of a write list.
pub const fn method(path: &'static str) -> Routine {
    Routine {
        path,
        behaviour: InputOutput,
    }
}

pub static ASSERT: Routines = routines!("assert", MayFault);
pub static BOUNDS: Routines = routines!("bounds", MayFault);
pub static NO_SUCH_CASE: Routines = routines!("case_out_of_range", Diverges);
pub static STEPS: Routines = routines!("steps", MayFault);

pub static IMAGINARY: Routines = routines!("imag", Pure);
pub static ABS: Routines = routines!("abs", Pure);
pub static COMPLEX_ABS: Routines = routines!("complex_abs", Pure);
pub static POWER: Routines = routines!("power", MayFault);
pub static SHIFT_LEFT: Routines = routines!("shl", Pure);
pub static SHIFT_RIGHT: Routines = routines!("shr", Pure);

/// A routine that can meet an exceptional condition.
pub struct Signalling {
    /// The predeclared references that say what happens then.
    pub exceptions: &'static [&'static str],
    /// For a program that names none of those, where the condition is a fault.
    pub plain: Routines,
    /// For any other, where the routine changes a record that the program can see.
    pub handled: Routines,
}

/// The [`Signalling`] routine of this name.
macro_rules! signalling {
    ($name:literal, $($exception:literal),+) => {
        Signalling {
            exceptions: &[$($exception),+],
            plain: routines!($name, MayFault),
            handled: routines!($name, InputOutput),
        }
    };
}
pub(super) use signalling;

pub static DIVIDE: Signalling = signalling!("divide", "divzero");
pub static IN_RANGE: Signalling = signalling!("in_range", "ovfl", "unfl");
pub static INTEGER_ABS: Signalling = signalling!("iabs", "intovfl");
pub static NEGATE: Signalling = signalling!("negate", "intovfl");
pub static ADD: Signalling = signalling!("add", "intovfl");
pub static SUBTRACT: Signalling = signalling!("subtract", "intovfl");
pub static MULTIPLY: Signalling = signalling!("multiply", "intovfl");
pub static QUOTIENT: Signalling = signalling!("div", "intdivzero", "intovfl");
pub static REMAINDER: Signalling = signalling!("rem", "intdivzero", "intovfl");

pub static WRITE: Routines = routines!("write", InputOutput);
pub static WRITE_ON: Routines = routines!("write_on", InputOutput);
pub static WRITE_CARD: Routines = routines!("write_card", InputOutput);
pub static IOCONTROL: Routines = routines!("iocontrol", InputOutput);
pub static ITEM: Routine = method(".item");
pub static LONG_ITEM: Routine = method(".long_item");
pub static IOCONTROL_ITEM: Routine = method(".iocontrol");
pub static NEW_LINE: Routine = mts!("new_line");
pub static NEW_LINE_ITEM: Routine = method(".new_line");

pub static NEXT_CARD: Routines = routines!("next_card", InputOutput);
pub static READ_INTEGER: Routines = routines!("read_integer", InputOutput);
pub static READ_REAL: Routines = routines!("read_real", InputOutput);
pub static READ_COMPLEX: Routines = routines!("read_complex", InputOutput);
pub static READ_LOGICAL: Routines = routines!("read_logical", InputOutput);
pub static READ_BITS: Routines = routines!("read_bits", InputOutput);
pub static READ_TEXT: Routines = routines!("read_text", InputOutput);
pub static READ_CARD: Routines = routines!("read_card", InputOutput);
