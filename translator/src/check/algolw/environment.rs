//! The names that a program may use without declaring them.

use super::mts;
use super::routines::{Routines, Signalling, method, routines, signalling};
use super::transput::Transput;
use crate::ir::Behaviour::{InputOutput, MayFault, Pure};
use crate::ir::Scalar::*;
use crate::ir::{Routine, Scalar};
use crate::syntax::algolw::System;
use Meaning::{Constant, Editing, Function, Handler, Partial};

/// A name, in lower case, and what it stands for.
pub type Row = (&'static str, Meaning);

pub enum Meaning {
    /// With the types of its value parameters and of its result.
    Function(&'static [Scalar], Scalar, Routines),
    /// A function from this type to this type, which has no value for some arguments.
    Partial(Scalar, Signalling),
    Constant(Scalar, Routines),
    Variable(Scalar, Paths),
    /// An editing variable, and the method that sets it in a write list.
    Editing(Scalar, Paths, Routine),
    /// The reference that says what to do about an exceptional condition.
    Handler(Paths),
    /// The class of the records that handlers refer to.
    ExceptionClass,
    /// One of [`EXCEPTION_FIELDS`].
    ExceptionField,
    Transput(Transput),
}

/// Something's Rust paths in the runtimes of `algolw` and `mts`.
pub struct Paths(pub &'static str, pub &'static str);

impl Paths {
    pub fn of(&self, system: System) -> &'static str {
        match system {
            System::Awe => self.0,
            System::Mts => self.1,
        }
    }
}

macro_rules! paths {
    ($name:literal) => {
        Paths(
            concat!("algol_rt::algolw::", $name),
            concat!("algol_rt::mts::", $name),
        )
    };
}
pub(super) use paths;

pub const EXCEPTION: Paths = paths!("Exception");
pub const EXCEPTION_FIELDS: [(&str, Scalar); 5] = [
    ("xcpnoted", Boolean),
    ("xcplimit", Integer),
    ("xcpaction", Integer),
    ("xcpmark", Boolean),
    ("xcpmsg", Text(64)),
];

/// The names that `system` predeclares.
pub fn rows(system: System) -> impl Iterator<Item = &'static Row> {
    let own = match system {
        System::Awe => AWE_ONLY,
        System::Mts => mts::ROWS,
    };
    COMMON.iter().chain(own)
}

/// Why a name that `system` predeclares cannot be translated.
pub fn refusal(system: System, key: &str) -> Option<&'static str> {
    let row = mts::REFUSED.iter().find(|row| row.0 == key)?;
    (system == System::Mts).then_some(row.1)
}

#[rustfmt::skip]
static COMMON: &[Row] = &[
    ("write",        Meaning::Transput(Transput::Write)),
    ("writeon",      Meaning::Transput(Transput::WriteOn)),
    ("writecard",    Meaning::Transput(Transput::WriteCard)),
    ("read",         Meaning::Transput(Transput::Read)),
    ("readon",       Meaning::Transput(Transput::ReadOn)),
    ("readcard",     Meaning::Transput(Transput::ReadCard)),
    ("iocontrol",    Meaning::Transput(Transput::Control)),

    ("i_w",          Editing(Integer, paths!("I_W"),      method(".i_w"))),
    ("s_w",          Editing(Integer, paths!("S_W"),      method(".s_w"))),
    ("r_w",          Editing(Integer, paths!("R_W"),      method(".r_w"))),
    ("r_d",          Editing(Integer, paths!("R_D"),      method(".r_d"))),
    ("r_format",     Editing(Text(1), paths!("R_FORMAT"), method(".r_format"))),

    ("maxinteger",   Constant(Integer,  routines!("MAXINTEGER", Pure))),
    ("maxreal",      Constant(LongReal, routines!("MAXREAL", Pure))),
    ("epsilon",      Constant(Real,     routines!("EPSILON", Pure))),
    ("longepsilon",  Constant(LongReal, routines!("LONGEPSILON", Pure))),
    ("pi",           Constant(LongReal, routines!("PI", Pure))),

    ("truncate",     Function(&[Real],        Integer,     routines!("truncate", MayFault))),
    ("entier",       Function(&[Real],        Integer,     routines!("entier", MayFault))),
    ("round",        Function(&[Real],        Integer,     routines!("round", MayFault))),
    ("exponent",     Function(&[Real],        Integer,     routines!("exponent", Pure))),
    ("roundtoreal",  Function(&[LongReal],    Real,        routines!("round_to_real", Pure))),
    ("realpart",     Function(&[Complex],     Real,        routines!("real_part", Pure))),
    ("imagpart",     Function(&[Complex],     Real,        routines!("imag_part", Pure))),
    ("longrealpart", Function(&[LongComplex], LongReal,    routines!("real_part", Pure))),
    ("longimagpart", Function(&[LongComplex], LongReal,    routines!("imag_part", Pure))),
    ("imag",         Function(&[Real],        Complex,     routines!("imag", Pure))),
    ("longimag",     Function(&[LongReal],    LongComplex, routines!("imag", Pure))),
    ("odd",          Function(&[Integer],     Boolean,     routines!("odd", Pure))),
    ("bitstring",    Function(&[Integer],     Bits,        routines!("bitstring", Pure))),
    ("number",       Function(&[Bits],        Integer,     routines!("number", Pure))),
    ("decode",       Function(&[Text(1)],     Integer,     routines!("decode", Pure))),
    ("code",         Function(&[Integer],     Text(1),     routines!("code", Pure))),
    ("base10",       Function(&[Real],        Text(12),    routines!("base10", Pure))),
    ("base16",       Function(&[Real],        Text(12),    routines!("base16", Pure))),
    ("longbase10",   Function(&[LongReal],    Text(20),    routines!("long_base10", Pure))),
    ("longbase16",   Function(&[LongReal],    Text(20),    routines!("long_base16", Pure))),
    ("intbase10",    Function(&[Integer],     Text(12),    routines!("int_base10", Pure))),
    ("intbase16",    Function(&[Integer],     Text(12),    routines!("int_base16", Pure))),
    ("time",         Function(&[Integer],     Integer,     routines!("time", InputOutput))),
    ("arctan",       Function(&[Real],        Real,        routines!("arctan", Pure))),
    ("longarctan",   Function(&[LongReal],    LongReal,    routines!("arctan", Pure))),

    ("sqrt",         Partial(Real,     signalling!("sqrt", "sqrterr", "function"))),
    ("exp",          Partial(Real,     signalling!("exp", "experr", "function", "unfl"))),
    ("ln",           Partial(Real,     signalling!("ln", "lnlogerr", "function"))),
    ("log",          Partial(Real,     signalling!("log", "lnlogerr", "function"))),
    ("gamma",        Partial(Real,     signalling!("gamma", "lnlogerr", "function"))),
    ("sin",          Partial(Real,     signalling!("sin", "function"))),
    ("cos",          Partial(Real,     signalling!("cos", "function"))),
    ("longsqrt",     Partial(LongReal, signalling!("sqrt", "sqrterr", "function"))),
    ("longexp",      Partial(LongReal, signalling!("exp", "experr", "function", "unfl"))),
    ("longln",       Partial(LongReal, signalling!("ln", "lnlogerr", "function"))),
    ("longlog",      Partial(LongReal, signalling!("log", "lnlogerr", "function"))),
    ("longgamma",    Partial(LongReal, signalling!("gamma", "lnlogerr", "function"))),
    ("longsin",      Partial(LongReal, signalling!("sin", "function"))),
    ("longcos",      Partial(LongReal, signalling!("cos", "function"))),

    ("exception",    Meaning::ExceptionClass),
    ("xcpnoted",     Meaning::ExceptionField),
    ("xcplimit",     Meaning::ExceptionField),
    ("xcpaction",    Meaning::ExceptionField),
    ("xcpmark",      Meaning::ExceptionField),
    ("xcpmsg",       Meaning::ExceptionField),
    ("endfile",      Handler(paths!("ENDFILE"))),
    ("ovfl",         Handler(paths!("OVFL"))),
    ("unfl",         Handler(paths!("UNFL"))),
    ("divzero",      Handler(paths!("DIVZERO"))),
    ("intovfl",      Handler(paths!("INTOVFL"))),
    ("intdivzero",   Handler(paths!("INTDIVZERO"))),
];

#[rustfmt::skip]
static AWE_ONLY: &[Row] = &[
    ("sqrterr",      Handler(paths!("SQRTERR"))),
    ("experr",       Handler(paths!("EXPERR"))),
    ("lnlogerr",     Handler(paths!("LNLOGERR"))),
    ("sincoserr",    Handler(paths!("SINCOSERR"))),
];
