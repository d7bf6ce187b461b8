//! The procedures that a program may call without declaring them.

use crate::ir::Behaviour::{Diverges, InputOutput, MayFault, Pure};
use crate::ir::Scalar::{Integer, Real, String, Unit};
use crate::ir::{Behaviour, Routine, Scalar};

/// A standard procedure.
#[derive(Debug)]
pub struct Standard {
    /// In lower case.
    pub name: &'static str,
    pub params: &'static [Parameter],
    pub result: Scalar,
    pub routine: Routine,
    /// The last parameter is a variable, which is assigned what the routine returns.
    pub reads: bool,
}

type Parameter = (&'static str, Scalar);

const fn routine(path: &'static str, behaviour: Behaviour) -> Routine {
    Routine { path, behaviour }
}

const fn row(
    name: &'static str,
    params: &'static [Parameter],
    result: Scalar,
    path: &'static str,
    behaviour: Behaviour,
) -> Standard {
    Standard {
        name,
        params,
        result,
        routine: routine(path, behaviour),
        reads: false,
    }
}

const fn input(name: &'static str, params: &'static [Parameter], path: &'static str) -> Standard {
    Standard {
        reads: true,
        ..row(name, params, Unit, path, InputOutput)
    }
}

const X: Parameter = ("x", Real);
const N: Parameter = ("n", Integer);
const TEXT: Parameter = ("text", String);
const CHANNEL: Parameter = ("channel", Integer);

/// The environmental block of the Modified Report.
#[rustfmt::skip]
pub static MODIFIED_REPORT: &[Standard] = &[
    row("abs",           &[X],                Real,    "algol_rt::algol60::abs",            Pure),
    row("iabs",          &[N],                Integer, "algol_rt::algol60::iabs",           MayFault),
    row("sign",          &[X],                Integer, "algol_rt::algol60::sign",           Pure),
    row("entier",        &[X],                Integer, "algol_rt::algol60::entier",         MayFault),
    row("sqrt",          &[X],                Real,    "algol_rt::algol60::sqrt",           MayFault),
    row("sin",           &[X],                Real,    "algol_rt::algol60::sin",            Pure),
    row("cos",           &[X],                Real,    "algol_rt::algol60::cos",            Pure),
    row("arctan",        &[X],                Real,    "algol_rt::algol60::arctan",         Pure),
    row("ln",            &[X],                Real,    "algol_rt::algol60::ln",             MayFault),
    row("exp",           &[X],                Real,    "algol_rt::algol60::exp",            MayFault),
    row("length",        &[TEXT],             Integer, "algol_rt::algol60::length",         Pure),
    row("maxint",        &[],                 Integer, "i32::MAX",                          Pure),
    row("maxreal",       &[],                 Real,    "f64::MAX",                          Pure),
    row("minreal",       &[],                 Real,    "f64::MIN_POSITIVE",                 Pure),
    row("epsilon",       &[],                 Real,    "f64::EPSILON",                      Pure),
    row("stop",          &[],                 Unit,    "algol_rt::algol60::stop",           Diverges),
    row("fault",         &[TEXT, X],          Unit,    "algol_rt::algol60::fault",          Diverges),
    row("outinteger",    &[CHANNEL, N],       Unit,    "algol_rt::algol60::out_integer",    InputOutput),
    row("outreal",       &[CHANNEL, X],       Unit,    "algol_rt::algol60::out_real",       InputOutput),
    row("outstring",     &[CHANNEL, TEXT],    Unit,    "algol_rt::algol60::out_string",     InputOutput),
    row("outchar",       &[CHANNEL, TEXT, N], Unit,    "algol_rt::algol60::out_char",       InputOutput),
    row("outterminator", &[CHANNEL],          Unit,    "algol_rt::algol60::out_terminator", InputOutput),
    input("ininteger",   &[CHANNEL, N],                "algol_rt::algol60::in_integer"),
    input("inreal",      &[CHANNEL, X],                "algol_rt::algol60::in_real"),
    input("inchar",      &[CHANNEL, TEXT, N],          "algol_rt::algol60::in_char"),
];

/// An integer to an integer power.
pub static INTEGER_POWER: Routine = routine("algol_rt::algol60::int_pow", MayFault);
/// A real number to an integer power.
pub static REPEATED_POWER: Routine = routine("algol_rt::algol60::powi", MayFault);
/// A real number to a real power.
pub static REAL_POWER: Routine = routine("algol_rt::algol60::powf", MayFault);
