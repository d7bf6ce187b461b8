//! Literals, and the conversions among Rust's types for a value.

use algol_rt::burroughs::{Word, double_literal, literal};

use super::{Lowering, apply, rep_of, routine, scalar};
use crate::check::burroughs::represent::is_failure;
use crate::check::burroughs::tree::Behaviour::{MayFault, Pure};
use crate::check::burroughs::tree::*;
use crate::ir::{self, Routine, Scalar, UnaryOp};
use crate::syntax::burroughs::Number;

const REAL: Routine = routine("algol_rt::burroughs::real", Pure);
const ROUND: Routine = routine("algol_rt::burroughs::round", MayFault);
const FIT: Routine = routine("algol_rt::burroughs::fit", MayFault);
const INTEGER_FROM: Routine = routine("i64::from", Pure);
const WORD_FROM: Routine = routine("algol_rt::burroughs::Word::from", Pure);
const WORD_INTEGER: Routine = routine("algol_rt::burroughs::Word::integer", Pure);
const WORD_REAL: Routine = routine("algol_rt::burroughs::Word::real", Pure);
const WORD_BITS: Routine = routine("algol_rt::burroughs::Word::from_bits", Pure);
const DOUBLE_FROM: Routine = routine("algol_rt::burroughs::Double::from", Pure);
const DOUBLE_BITS: Routine = routine("algol_rt::burroughs::Double::from_bits", Pure);
const COMPLEX_FROM: Routine = routine("algol_rt::burroughs::ComplexWord::from", Pure);
const EBCDIC: Routine = routine("algol_rt::burroughs::ebcdic", Pure);
const BCL: Routine = routine("algol_rt::burroughs::bcl", Pure);
const IS_TRUE: Routine = routine(".is_true", Pure);
const TO_F64: Routine = routine(".to_f64", Pure);
const ROUNDED: Routine = routine(".round", MayFault);
const INTEGERISED: Routine = routine(".integerised", MayFault);
const SINGLE: Routine = routine(".single", MayFault);
const REAL_PART: Routine = routine(".re", Pure);

pub(super) fn integer(value: i64) -> ir::Expr {
    signed(
        ir::Expr::new(ir::ExprKind::Integer(value.abs()), Scalar::Long),
        value < 0,
    )
}

fn float(value: f64, scientific: bool) -> ir::Expr {
    let size = ir::ExprKind::Real {
        value: value.abs(),
        scientific,
    };
    signed(ir::Expr::new(size, Scalar::Real), value < 0.0)
}

pub(super) fn signed(size: ir::Expr, is_negative: bool) -> ir::Expr {
    let ty = size.ty;
    if is_negative {
        ir::Expr::new(ir::ExprKind::Unary(UnaryOp::Negate, Box::new(size)), ty)
    } else {
        size
    }
}

pub(super) fn pattern(bits: u64, radix: u8) -> ir::Expr {
    ir::Expr::new(ir::ExprKind::Pattern { bits, radix }, Scalar::Long)
}

pub(super) fn word_of(bits: u64, radix: u8) -> ir::Expr {
    apply(&WORD_BITS, [pattern(bits, radix)], Rep::Word)
}

pub(super) fn convert(value: ir::Expr, to: Rep) -> ir::Expr {
    let (from, to) = (rep_of(&value), to.stored());
    let (routine, value) = match (from, to, value.literal_number()) {
        _ if from == to || to == Rep::Any => return value,
        (Rep::Integer, Rep::Float, Some(number)) => return float(number, false),
        (Rep::Float, Rep::Integer, Some(number))
            if number.fract() == 0.0 && number.abs() < 1e11 =>
        {
            return integer(number as i64);
        }
        (Rep::Integer, Rep::Word, Some(_)) => (&WORD_INTEGER, value),
        (Rep::Float, Rep::Word, Some(_)) => (&WORD_REAL, value),
        (Rep::Truth | Rep::Integer | Rep::Float, Rep::Word, _) => (&WORD_FROM, value),
        (Rep::Truth, Rep::Integer, _) => (&INTEGER_FROM, value),
        (Rep::Truth | Rep::Integer, Rep::Float, _) => (&REAL, convert(value, Rep::Integer)),
        (Rep::Float, Rep::Integer, _) => (&ROUND, value),
        (Rep::Word | Rep::Double, Rep::Integer, _) => (&ROUNDED, value),
        (Rep::Double, Rep::Word, _) => (&SINGLE, value),
        (Rep::Complex, Rep::Word, _) => (&REAL_PART, value),
        (Rep::Integer | Rep::Float | Rep::Word, Rep::Double, _) => (&DOUBLE_FROM, value),
        (_, Rep::Truth, _) => (&IS_TRUE, convert(value, Rep::Word)),
        (_, Rep::Float, _) => (&TO_F64, convert(value, Rep::Word)),
        (_, Rep::Complex, _) => (&COMPLEX_FROM, convert(value, Rep::Word)),
        _ => unreachable!("the parser lets no {from:?} stand for a {to:?}"),
    };
    apply(routine, [value], to)
}

impl Lowering<'_> {
    /// `expr`, held as `rep`.
    pub(super) fn to(&mut self, expr: &Expr, rep: Rep) -> ir::Expr {
        match (&expr.kind, rep.stored()) {
            (_, rep) if is_failure(expr) => ir::Expr {
                ty: scalar(rep),
                ..self.value(expr)
            },
            (ExprKind::If(..) | ExprKind::Case(..), rep)
                if rep != Rep::Integer && rep != Rep::Any =>
            {
                self.choice(expr, rep)
            }
            (_, Rep::Truth) if expr.ty == Type::Boolean => self.truth(expr),
            (ExprKind::Number(number), Rep::Word) if !number.is_double => {
                self.word_literal(number, false)
            }
            (ExprKind::Negate(size), Rep::Word) if self.may_be_minus_zero(expr) => {
                signed(self.to(size, Rep::Word), true)
            }
            (ExprKind::Literal(literal), Rep::Str) => self.literal(literal, Rep::Str),
            _ => convert(self.value(expr), rep),
        }
    }

    /// Whether it negates an integer that can be zero. Only a word keeps the sign of that.
    fn may_be_minus_zero(&self, expr: &Expr) -> bool {
        expr.negated_zero().is_some() && self.layout.natural(expr) == Rep::Integer
    }

    /// `value`, as a variable of type `ty` that is held as `rep` keeps it.
    pub(super) fn stored(&mut self, value: &Expr, ty: Type, rep: Rep) -> ir::Expr {
        if ty != Type::Integer || rep == Rep::Word && self.may_be_minus_zero(value) {
            return self.to(value, rep);
        }
        // The argument for an `INTEGER` that is called by name can be a real.
        let is_name = |it: &Expr| {
            it.root()
                .is_some_and(|var| self.unit.variables[var].role == Role::Name)
        };
        let is_whole = value.ty == Type::Integer
            && !matches!(value.inlined().kind, ExprKind::Binary(..))
            && !value.any(is_name)
            && !self.layout.can_outgrow(value);
        let lowered = self.value(value);
        match (rep_of(&lowered), rep) {
            (Rep::Word, Rep::Word) if is_whole => lowered,
            (Rep::Word, Rep::Word) => apply(&INTEGERISED, [lowered], rep),
            (Rep::Integer, _) if self.layout.can_outgrow(value) => {
                convert(apply(&FIT, [lowered], Rep::Integer), rep)
            }
            _ => convert(convert(lowered, Rep::Integer), rep),
        }
    }

    pub(super) fn number(&self, number: &Number, is_negative: bool) -> ir::Expr {
        if number.is_double {
            let value = double_literal(&number.digits, number.exponent, self.unit.machine)
                .expect("it is in range");
            let value = if is_negative { -value } else { value };
            let words = [value.first_word(), value.second_word()];
            return apply(
                &DOUBLE_BITS,
                words.map(|word| pattern(word.to_bits(), 16)),
                Rep::Double,
            );
        }
        match self.layout.is_exact() {
            true => self.word_literal(number, is_negative),
            false => signed(float(nearest(number), number.has_exponent), is_negative),
        }
    }

    /// The word that the machine's compiler made of `number`, in decimal if that gives the same.
    fn word_literal(&self, number: &Number, is_negative: bool) -> ir::Expr {
        let word =
            literal(&number.digits, number.exponent, self.unit.machine).expect("it is in range");
        if Word::real(nearest(number)) == word {
            return apply(
                &WORD_REAL,
                [signed(
                    float(nearest(number), number.has_exponent),
                    is_negative,
                )],
                Rep::Word,
            );
        }
        let exact = format!("{:.12e}", word.to_f64())
            .parse()
            .expect("it is a number");
        match Word::real(exact) == word {
            true => apply(
                &WORD_REAL,
                [signed(float(exact, number.has_exponent), is_negative)],
                Rep::Word,
            ),
            false => word_of((if is_negative { -word } else { word }).to_bits(), 8),
        }
    }

    /// A string literal: its characters if it is too long for a word.
    pub(super) fn literal(&self, literal: &Literal, rep: Rep) -> ir::Expr {
        let string = |text: String| ir::Expr::new(ir::ExprKind::String(text), Scalar::String);
        let radix = if literal.is_octal || self.unit.machine == Machine::B5500 {
            8
        } else {
            16
        };
        let (Some(word), false) = (literal.word(), rep == Rep::Str) else {
            let decoded = || {
                literal
                    .code
                    .unwrap_or_default()
                    .decode_text(&literal.characters())
            };
            return string(literal.text.clone().unwrap_or_else(decoded));
        };
        let is_right_justified = !literal.is_left_justified || literal.bits.len() == 48;
        match (
            literal.text.clone().filter(|_| is_right_justified),
            literal.code,
        ) {
            _ if rep == Rep::Integer => pattern(word.to_bits(), radix),
            (Some(text), Some(Code::Ebcdic)) => apply(&EBCDIC, [string(text)], Rep::Word),
            (Some(text), Some(Code::Bcl)) => apply(&BCL, [string(text)], Rep::Word),
            _ => word_of(word.to_bits(), radix),
        }
    }
}

fn nearest(number: &Number) -> f64 {
    format!("{}e{}", number.digits, number.exponent)
        .parse()
        .expect("it is a number")
}
