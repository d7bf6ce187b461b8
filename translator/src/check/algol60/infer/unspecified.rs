//! Kinds for the formals that have no specification, as the Revised Report allows.
//!
//! This only proposes. Where no kind fits every use, checking the types reports the misfit.

use std::collections::BTreeMap;

use crate::check::algol60::symbols::{
    Kind, Names, Place, SymbolId, Use, common_type, is_number, is_storable,
};
use crate::ir::Scalar;
use crate::syntax::algol60::ast::{Expr, Suffix};

/// What the program does with one formal.
#[derive(Default)]
struct Evidence<'a> {
    uses: Vec<Use<'a>>,
    actuals: Vec<&'a Expr>,
    /// Its procedure is passed as a parameter, so it may have actuals that are not listed.
    has_hidden_actuals: bool,
}

/// Replaces every [`Kind::Unknown`].
pub fn infer(names: &mut Names) {
    let evidence = gather(names);
    // One formal's kind is evidence for the next. Guessing waits until the facts have spread.
    for may_guess in [false, true] {
        // Only contradictory evidence can keep the kinds changing for longer.
        for _ in 0..3 * evidence.len() {
            let mut changed = false;
            for (&formal, evidence) in &evidence {
                let kind = propose(names, formal, evidence, may_guess).unwrap_or(Kind::Unknown);
                changed |= std::mem::replace(&mut names.symbols[formal].kind, kind) != kind;
            }
            if !changed {
                break;
            }
        }
    }
}

fn gather<'a>(names: &Names<'a>) -> BTreeMap<SymbolId, Evidence<'a>> {
    let unspecified = names
        .symbols
        .iter()
        .filter(|(_, symbol)| symbol.is_unspecified());
    let mut all: BTreeMap<_, _> = unspecified
        .map(|(id, _)| (id, Evidence::default()))
        .collect();
    for used in &names.uses {
        if let Some(evidence) = all.get_mut(&used.symbol) {
            evidence.uses.push(*used);
        }
        for (index, formal) in names.symbols[used.symbol].formals.iter().enumerate() {
            if let Some(evidence) = all.get_mut(formal) {
                evidence
                    .actuals
                    .extend(used.reference.arguments().get(index));
                evidence.has_hidden_actuals |= is_passed_on(used);
            }
        }
    }
    all
}

fn is_passed_on(used: &Use) -> bool {
    matches!(
        (used.place, &used.reference.suffix),
        (Place::Argument { whole: true, .. }, Suffix::None)
    )
}

fn propose(names: &Names, formal: SymbolId, evidence: &Evidence, may_guess: bool) -> Option<Kind> {
    let actuals: Vec<_> = evidence
        .actuals
        .iter()
        .filter_map(|actual| names.kind_of(actual))
        .collect();
    let form =
        form(names, evidence, &actuals).or(may_guess.then_some(Kind::Simple(Scalar::Real)))?;
    let demands: Vec<_> = evidence
        .uses
        .iter()
        .filter_map(|used| demand(names, used))
        .collect();
    let supplied = actuals.iter().filter_map(|kind| kind.scalar());
    let supplied = supplied.reduce(|a, b| common_type(a, b).unwrap_or(a));
    let divided = |used: &Use| matches!(used.place, Place::Operand(Scalar::Integer));
    let is_array = matches!(form, Kind::Array(_));
    let ty = match supplied {
        _ if demands.contains(&Scalar::Label) => Scalar::Label,
        Some(Scalar::Integer) | None if evidence.uses.iter().any(divided) => Scalar::Integer,
        Some(Scalar::Integer) if evidence.has_hidden_actuals && !is_array => Scalar::Real,
        // A function that is only called as a statement may alternate with a proper procedure.
        Some(_) if actuals.contains(&Kind::Procedure(Scalar::Unit)) => Scalar::Unit,
        Some(ty) => ty,
        None if !may_guess => return None,
        None => match demands
            .iter()
            .copied()
            .reduce(|a, b| common_type(a, b).unwrap_or(a))
        {
            // A real formal takes any number without loss.
            Some(ty) if is_number(ty) && !is_array => Scalar::Real,
            Some(ty) => ty,
            None => Scalar::Unit,
        },
    };
    let storable = if is_storable(ty) { ty } else { Scalar::Real };
    let by_value = names.symbols[formal].is_by_value();
    Some(match form {
        Kind::Array(_) | Kind::Switch if ty == Scalar::Label && !by_value => Kind::Switch,
        Kind::Switch if !by_value => Kind::Switch,
        Kind::Array(_) => Kind::Array(storable),
        Kind::Procedure(_) if !by_value => {
            Kind::Procedure(if is_storable(ty) { ty } else { Scalar::Unit })
        }
        _ if ty == Scalar::Unit => Kind::Simple(Scalar::Real),
        _ => Kind::Simple(ty),
    })
}

/// Whether the formal is simple, subscripted or called. The type in the answer means nothing.
fn form(names: &Names, evidence: &Evidence, actuals: &[Kind]) -> Option<Kind> {
    let shown = |used: &Use| match (&used.reference.suffix, used.place) {
        (Suffix::Subscripts(_), _) => Some(Kind::Array(Scalar::Real)),
        (Suffix::Arguments(_), _) | (_, Place::Statement) => Some(Kind::Procedure(Scalar::Unit)),
        _ if is_passed_on(used) => None,
        _ => Some(Kind::Simple(Scalar::Real)),
    };
    let onward = |used: &Use| match used.place {
        Place::Argument { call, index, .. } => {
            Some(names.formal_at(call, index)?.kind).filter(|&kind| kind != Kind::Unknown)
        }
        _ => None,
    };
    // A function without parameters can be both read and called, so a call outranks a read.
    let in_body = evidence.uses.iter().filter_map(shown).max();
    // And it can stand for a simple formal, so a simple actual outranks it.
    in_body
        .or(actuals.iter().copied().min())
        .or_else(|| evidence.uses.iter().find_map(onward))
}

/// The type that the text around a use asks for.
fn demand(names: &Names, used: &Use) -> Option<Scalar> {
    match used.place {
        Place::Statement => None,
        Place::Operand(ty) => Some(ty),
        Place::Jump(_) => Some(Scalar::Label),
        Place::Target(value) => names.type_of(value),
        Place::Assigned(target) => names.type_of_name(&target.name),
        Place::Argument { call, index, .. } => names
            .formal_at(call, index)?
            .kind
            .scalar()
            .filter(|&ty| ty != Scalar::Unit),
    }
}
