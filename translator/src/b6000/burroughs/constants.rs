//! What the compiler works out for the string operators: literals, truth sets and translate tables.

use std::collections::BTreeMap;

use algol_rt::burroughs::Code;

use super::{Operand, operands};
use crate::ir::{Expr, ExprKind, Program, VarId};

const WORD_BITS: usize = 48;
const ALPHANUMERIC: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

/// The characters of a string literal.
#[derive(Clone, PartialEq)]
pub(super) struct Literal {
    pub code: Code,
    pub codes: Vec<u8>,
}

impl Literal {
    fn new(code: Code, text: &str) -> Self {
        let codes = code.encode_text(text).collect();
        Self { code, codes }
    }

    /// What `value` is where it meets characters of the set `met`, if it is a literal.
    pub fn of(value: &Expr, met: Code) -> Option<Self> {
        if let ExprKind::String(text) = &value.kind {
            let code = if met == Code::Bcl { met } else { Code::Ebcdic };
            return Some(Self::new(code, text));
        }
        let Operand { name, args } = operands(value)?;
        let ExprKind::String(text) = &args.first()?.kind else {
            return None;
        };
        match name.strip_prefix("Literal::")? {
            "ebcdic" => Some(Self::new(Code::Ebcdic, text)),
            "ascii" => Some(Self::new(Code::Ascii, text)),
            "bcl" => Some(Self::new(Code::Bcl, text)),
            "hex" => Some(Self::new(Code::Hex, text)),
            _ => Self::new(Code::Hex, text).in_pairs(),
        }
    }

    /// An even number of 4-bit characters, as 8-bit ones.
    pub fn in_pairs(&self) -> Option<Self> {
        let (Code::Hex, (pairs, [])) = (self.code, self.codes.as_chunks()) else {
            return None;
        };
        let codes = pairs.iter().map(|[high, low]| high << 4 | low).collect();
        let code = Code::Ebcdic;
        Some(Self { code, codes })
    }

    /// The words that have it from their left.
    pub fn words(&self) -> Vec<u64> {
        let chunks = self.codes.chunks(self.code.per_word());
        chunks.map(|codes| self.packed(codes.iter())).collect()
    }

    /// One word that is full of it, if it is no longer than that.
    pub fn repeated(&self) -> Option<u64> {
        (self.codes.len() <= self.code.per_word()).then(|| self.packed(self.codes.iter().cycle()))
    }

    fn packed<'a>(&self, codes: impl Iterator<Item = &'a u8>) -> u64 {
        let shifts = (0..WORD_BITS).step_by(self.code.bits()).rev();
        let placed = shifts.zip(codes).map(|(by, &code)| u64::from(code) << by);
        placed.sum()
    }
}

/// The value of a variable that is constant, and otherwise `value` itself.
pub(super) fn resolved<'a>(program: &'a Program, value: &'a Expr) -> &'a Expr {
    match &value.kind {
        ExprKind::Variable(var) => program
            .constants
            .get(var)
            .map_or(value, |it| resolved(program, it)),
        _ => value,
    }
}

pub(super) fn code_of(value: &Expr) -> Option<Code> {
    match operands(value)?.name.strip_prefix("Code::")? {
        "Ebcdic" => Some(Code::Ebcdic),
        "Ascii" => Some(Code::Ascii),
        "Bcl" => Some(Code::Bcl),
        _ => Some(Code::Hex),
    }
}

/// A truth set as `SWTD` reads it: 32 codes in the low bits of each word, from the left.
pub(super) fn truth_set(program: &Program, set: &Expr) -> Option<[u32; 8]> {
    members_of(program, set, &mut BTreeMap::new())
}

/// Each declared set is worked out once, and is then `known`.
fn members_of(
    program: &Program,
    set: &Expr,
    known: &mut BTreeMap<VarId, [u32; 8]>,
) -> Option<[u32; 8]> {
    if let ExprKind::Variable(var) = set.kind {
        if !known.contains_key(&var) {
            let words = members_of(program, program.constants.get(&var)?, known)?;
            known.insert(var, words);
        }
        return Some(known[&var]);
    }
    let Operand { name, args } = operands(set)?;
    let members = |literal: Literal| {
        let mut words = [0; 8];
        for code in literal.codes {
            words[usize::from(code / 32)] |= 1 << (31 - code % 32);
        }
        words
    };
    let mut combined = |combine: fn(u32, u32) -> u32| {
        let (a, b) = (
            members_of(program, args[0], known)?,
            members_of(program, args[1], known)?,
        );
        Some(std::array::from_fn(|at| combine(a[at], b[at])))
    };
    match name.strip_prefix("TruthSet")? {
        "::ALPHA" => Some(members(Literal::new(Code::Ebcdic, ALPHANUMERIC))),
        "::ALPHA7" => Some(members(Literal::new(Code::Ascii, ALPHANUMERIC))),
        "::ALPHA6" => Some(members(Literal::new(
            Code::Bcl,
            &format!("{ALPHANUMERIC}?"),
        ))),
        "::of" | "::of_literal" => Literal::of(args[0], Code::Ebcdic).map(members),
        ".or" => combined(|a, b| a | b),
        ".and" => combined(|a, b| a & b),
        ".implies" => combined(|a, b| !a | b),
        ".equivalent" => combined(|a, b| !(a ^ b)),
        ".complement" => Some(members_of(program, args[0], known)?.map(|word| !word)),
        _ => None,
    }
}

/// A code for each code, and the set that they belong to.
pub(super) struct Translation {
    codes: [u8; 256],
    pub target: Code,
}

impl Translation {
    pub fn of(program: &Program, table: &Expr) -> Option<Self> {
        let Operand { name, args } = operands(resolved(program, table))?;
        let name = name.strip_prefix("TranslateTable")?;
        let (mut table, args) = match name.starts_with('.') {
            true => (Self::of(program, args[0])?, &args[1..]),
            false => (
                Self {
                    codes: [0; 256],
                    target: Code::Ebcdic,
                },
                &args[..],
            ),
        };
        let every = |code: Code| (0..=u8::MAX >> (8 - code.bits())).collect::<Vec<_>>();
        let literal = |at: usize| Literal::of(args[at], Code::Ebcdic);
        let (from, to) = match name {
            "::EMPTY" => return Some(table),
            "::between" | ".convert" => {
                let (from, code) = (code_of(args[0])?, code_of(args[1])?);
                let codes = every(from)
                    .into_iter()
                    .map(|it| code.encode(from.decode(it)));
                (
                    every(from),
                    Literal {
                        code,
                        codes: codes.collect(),
                    },
                )
            }
            ".map_all" => (every(code_of(args[0])?), literal(1)?),
            ".map" | ".map_literal" => (literal(0)?.codes, literal(1)?),
            _ => return None,
        };
        for (at, code) in from.into_iter().enumerate() {
            let target = to.codes.get(at).or(to.codes.last());
            table.codes[usize::from(code)] = target.copied().unwrap_or(0);
        }
        table.target = to.code;
        Some(table)
    }

    /// As `TRNS` reads it: four codes in the low bits of each word.
    pub fn words(&self) -> Vec<u64> {
        let fours = self.codes.as_chunks().0.iter();
        fours.map(|&four| u32::from_be_bytes(four).into()).collect()
    }
}
