//! The names that only MTS predeclares.

use super::Form::{self, *};
use super::Parameter::{Format, Index, Stream, Words};
use crate::check::algolw::environment::Meaning::{
    self, Constant, Editing, Function, Handler, Partial, Variable,
};
use crate::check::algolw::environment::{Paths, Row, paths};
use crate::check::algolw::routines::{Routines, Signalling, method, mts, routines, signalling};
use crate::check::algolw::transput::Transput;
use crate::ir::Behaviour::{InputOutput, MayFault, Pure};
use crate::ir::Routine;
use crate::ir::Scalar::*;

const fn procedure(form: &'static Form) -> Meaning {
    Meaning::Transput(Transput::Mts(form))
}

#[rustfmt::skip]
pub static ROWS: &[Row] = &[
    ("assign",       procedure(&Plain(&[Stream, Words], mts!("assign")))),
    ("qualify",      procedure(&Plain(&[Stream, Words], mts!("qualify")))),
    ("control",      procedure(&Plain(&[Stream, Words], mts!("control")))),
    ("reader",       procedure(&Plain(&[Stream], mts!("reader")))),
    ("writer",       procedure(&Plain(&[Stream], mts!("writer")))),
    ("release",      procedure(&Each(&[], Stream, mts!("release")))),
    ("rewind",       procedure(&Each(&[], Stream, mts!("rewind")))),
    ("empty",        procedure(&Each(&[], Stream, mts!("empty")))),
    ("flush",        procedure(&Each(&[], Stream, mts!("flush")))),
    ("protect",      procedure(&Each(&[], Stream, mts!("protect")))),
    ("xdelete",      procedure(&Each(&[Stream], Index, mts!("x_delete")))),
    ("getcard",      procedure(&GetCards(&[Stream], mts!("get_card")))),
    ("xgetcard",     procedure(&GetCards(&[Stream, Index], mts!("x_get_card")))),
    ("putcard",      procedure(&PutCards(&[Stream], mts!("put_card")))),
    ("xputcard",     procedure(&PutCards(&[Stream, Index], mts!("x_put_card")))),
    ("get",          procedure(&Get(&[Stream, Format], mts!("get")))),
    ("geton",        procedure(&Get(&[Stream, Format], mts!("get_on")))),
    ("getstring",    procedure(&Get(&[Words, Format], mts!("get_string")))),
    ("sense",        procedure(&Get(&[Stream, Words], mts!("sense")))),
    ("put",          procedure(&Put(mts!("put")))),
    ("puton",        procedure(&Put(mts!("put_on")))),
    ("putstring",    procedure(&PutString)),
    ("newline",      procedure(&NewLine)),
    ("translate",    procedure(&Translate)),
    ("attntrap",     procedure(&AttentionTrap)),
    ("stop",         procedure(&Stop)),
    ("trace",        procedure(&Trace)),

    ("input",        Constant(Bits, routines!("INPUT", Pure))),
    ("print",        Constant(Bits, routines!("PRINT", Pure))),
    ("punch",        Constant(Bits, routines!("PUNCH", Pure))),
    ("error",        Constant(Bits, routines!("ERROR", Pure))),
    ("user",         Constant(Bits, routines!("USER", Pure))),
    ("rdr",          Constant(Bits, routines!("RDR", Pure))),
    ("wtr",          Constant(Bits, routines!("WTR", Pure))),
    ("lowercase",    Constant(Bits, routines!("LOWERCASE", Pure))),
    ("uppercase",    Constant(Bits, routines!("UPPERCASE", Pure))),

    ("r_sig",        Editing(Integer, paths!("R_SIG"),     method(".r_sig"))),
    ("r_expchar",    Editing(Text(1), paths!("R_EXPCHAR"), method(".r_expchar"))),
    ("function",     Handler(paths!("FUNCTION"))),
    ("a_count",      Variable(Integer,     paths!("A_COUNT"))),
    ("attnmark",     Variable(Boolean,     paths!("ATTNMARK"))),
    ("canreply",     Variable(Boolean,     paths!("CANREPLY"))),
    ("filemark",     Variable(Boolean,     paths!("FILEMARK"))),
    ("fn_value",     Variable(LongReal,    paths!("FN_VALUE"))),
    ("r_cmplx",      Variable(LongComplex, paths!("R_CMPLX"))),
    ("r_code",       Variable(Integer,     paths!("R_CODE"))),
    ("r_float",      Variable(LongReal,    paths!("R_FLOAT"))),
    ("r0",           Variable(Integer,     paths!("R0"))),
    ("r01",          Variable(Text(8),     paths!("R01"))),
    ("r1",           Variable(Integer,     paths!("R1"))),
    ("syscode",      Variable(Integer,     paths!("SYSCODE"))),
    ("sysindex",     Variable(Integer,     paths!("SYSINDEX"))),
    ("sysparm",      Variable(Text(256),   paths!("SYSPARM"))),
    ("write_cc",     Variable(Boolean,     paths!("WRITE_CC"))),

    ("date",         Function(&[Integer], Text(24), routines!("date", InputOutput))),
    ("fullword",     Function(&[Integer], Integer, routines!("fullword", Pure))),
    ("halfword",     Partial(Integer, signalling!("halfword", "intovfl"))),
    ("tanh",         Function(&[Real], Real, routines!("tanh", Pure))),
    ("erf",          Function(&[Real], Real, routines!("erf", Pure))),
    ("erfc",         Function(&[Real], Real, routines!("erfc", Pure))),
    ("cxsqrt",       Function(&[Complex], Complex, routines!("cx_sqrt", Pure))),
    ("tan",          Partial(Real, signalling!("tan", "function"))),
    ("cot",          Partial(Real, signalling!("cot", "function"))),
    ("arcsin",       Partial(Real, signalling!("arcsin", "function"))),
    ("arccos",       Partial(Real, signalling!("arccos", "function"))),
    ("sinh",         Partial(Real, signalling!("sinh", "function"))),
    ("cosh",         Partial(Real, signalling!("cosh", "function"))),
    ("lngamma",      Partial(Real, signalling!("ln_gamma", "function"))),
    ("cxln",         Partial(Complex, signalling!("cx_ln", "function"))),
    ("cxexp",        Partial(Complex, signalling!("cx_exp", "function", "unfl"))),
    ("cxsin",        Partial(Complex, signalling!("cx_sin", "function"))),
    ("cxcos",        Partial(Complex, signalling!("cx_cos", "function"))),
    ("longtanh",     Function(&[LongReal], LongReal, routines!("tanh", Pure))),
    ("longerf",      Function(&[LongReal], LongReal, routines!("erf", Pure))),
    ("longerfc",     Function(&[LongReal], LongReal, routines!("erfc", Pure))),
    ("longcxsqrt",   Function(&[LongComplex], LongComplex, routines!("cx_sqrt", Pure))),
    ("longtan",      Partial(LongReal, signalling!("tan", "function"))),
    ("longcot",      Partial(LongReal, signalling!("cot", "function"))),
    ("longarcsin",   Partial(LongReal, signalling!("arcsin", "function"))),
    ("longarccos",   Partial(LongReal, signalling!("arccos", "function"))),
    ("longsinh",     Partial(LongReal, signalling!("sinh", "function"))),
    ("longcosh",     Partial(LongReal, signalling!("cosh", "function"))),
    ("longlngamma",  Partial(LongReal, signalling!("ln_gamma", "function"))),
    ("longcxln",     Partial(LongComplex, signalling!("cx_ln", "function"))),
    ("longcxexp",    Partial(LongComplex, signalling!("cx_exp", "function", "unfl"))),
    ("longcxsin",    Partial(LongComplex, signalling!("cx_sin", "function"))),
    ("longcxcos",    Partial(LongComplex, signalling!("cx_cos", "function"))),
];

const MACHINE_CODE: &str = "it calls System/370 machine code";
const ADDRESSES: &str = "it works with System/370 storage addresses";

/// The names that mean nothing away from MTS itself, and why.
#[rustfmt::skip]
pub static REFUSED: &[(&str, &str)] = &[
    ("cmd",      "it runs an MTS command"),
    ("call",     MACHINE_CODE),
    ("rcall",    MACHINE_CODE),
    ("link",     "it lets System/370 machine code call a procedure"),
    ("external", ADDRESSES),
    ("locate",   ADDRESSES),
    ("fetch",    ADDRESSES),
    ("store",    ADDRESSES),
    ("move",     "it copies raw System/370 storage, even past the end of a variable"),
];
