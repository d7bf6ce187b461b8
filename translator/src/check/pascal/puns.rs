//! Variants that a program reads through one another.
//!
//! Each variant has fields of its own in the structure. Where they may be meant to share storage, a
//! store in one is followed by a call of a procedure that brings those it overlaps up to date.

use std::collections::{BTreeMap, BTreeSet};

use super::Checker;
use super::records::{Field, Fields, VariantPart};
use super::routines::{self, call};
use super::stmt::{assignment, evaluation};
use super::types::{CHAR, Form, TypeId};
use super::value::{calls_procedure, integer};
use crate::Diagnostic;
use crate::ir::*;
use crate::source::Span;

const WORD: u64 = 48;

/// A field that is no record, or the like inside one that is.
#[derive(Clone)]
struct Piece {
    /// From the field of the variant inward.
    path: Vec<Field>,
    start: u64,
    bits: u64,
    /// Of each number or character in it; `None` if its bits mean nothing here, as a pointer's.
    leaf: Option<u64>,
}

impl Piece {
    fn ty(&self) -> TypeId {
        self.path[self.path.len() - 1].ty
    }

    fn of(&self, record: &Expr, checker: &Checker) -> Expr {
        self.path.iter().fold(record.clone(), |whole, field| {
            Expr::new(
                ExprKind::Member(Box::new(whole), field.var),
                checker.types[field.ty].scalar,
            )
        })
    }

    fn place(&self) -> Option<Expr> {
        let numbers =
            [self.start, self.leaf?].map(|number| integer(number as i64, Scalar::Integer));
        Some(call(&routines::ITEMS, numbers, Scalar::Unit))
    }
}

/// The fields that the program reads, and those that it may assign.
#[derive(Default)]
struct Uses {
    read: BTreeSet<VarId>,
    written: BTreeSet<VarId>,
}

/// For a field: each piece of it, with one of another variant that it overlaps.
type Overlaps = BTreeMap<VarId, Vec<(Piece, Piece)>>;

impl Checker<'_> {
    pub(super) fn keep_variants_together(&mut self) {
        let (uses, mut overlaps, mut sharers) =
            (self.field_uses(), Overlaps::new(), BTreeMap::new());
        for ty in self.types.ids() {
            if let Form::Record { fields, .. } = self.types[ty].form.clone() {
                self.find_overlaps(&fields, self.types[ty].is_packed, &uses, &mut overlaps);
            }
        }
        for id in self
            .program
            .procedures
            .ids()
            .filter(|_| !overlaps.is_empty())
        {
            let mut body = std::mem::take(&mut self.program.procedures[id].body);
            body.walk_lists_mut(&mut |list| {
                for stmt in std::mem::take(list) {
                    let places = stored_places(&stmt);
                    let stores: Vec<_> = places
                        .iter()
                        .flat_map(|place| self.spread(place, &overlaps, &mut sharers, stmt.span))
                        .collect();
                    list.push(stmt);
                    list.extend(stores);
                }
            });
            self.program.procedures[id].body = body;
        }
        let root = self.program.root;
        self.program.private.extend(sharers.values());
        self.program.procedures[root]
            .body
            .decls
            .extend(sharers.into_values().map(Decl::Procedure));
    }

    fn field_uses(&self) -> Uses {
        let (mut uses, mut mentions) = (Uses::default(), BTreeMap::<VarId, i64>::new());
        for (_, procedure) in self.program.procedures.iter() {
            procedure.body.walk_exprs(&mut |expr| {
                if let ExprKind::Member(_, field) = expr.kind {
                    *mentions.entry(field).or_default() += 1;
                }
            });
            procedure.body.walk(&mut |stmt| {
                for (_, field) in stored_places(stmt).into_iter().flat_map(members) {
                    uses.written.insert(field);
                    *mentions.entry(field).or_default() -=
                        i64::from(matches!(stmt.kind, StmtKind::Assign { .. }));
                }
            });
        }
        uses.read.extend(
            mentions
                .into_iter()
                .filter(|&(_, count)| count > 0)
                .map(|(field, _)| field),
        );
        uses
    }

    fn find_overlaps(
        &mut self,
        fields: &Fields,
        is_packed: bool,
        uses: &Uses,
        overlaps: &mut Overlaps,
    ) {
        let Some(part) = &fields.part else {
            return;
        };
        for (_, inner) in &part.variants {
            self.find_overlaps(inner, is_packed, uses, overlaps);
        }
        if !may_be_punned(part, uses) {
            return;
        }
        let lay_out = |(_, fields): &(_, Fields)| self.pieces(fields, is_packed, 0);
        let variants: Vec<_> = part.variants.iter().map(lay_out).collect();
        let pieces = || {
            variants
                .iter()
                .enumerate()
                .flat_map(|(at, all)| all.iter().map(move |piece| (at, piece)))
        };
        for (variant, stored) in
            pieces().filter(|(_, piece)| uses.written.contains(&piece.path[0].var))
        {
            for (_, seen) in pieces().filter(|(other, piece)| {
                *other != variant && uses.read.contains(&piece.path[0].var)
            }) {
                let (from, to) = (&stored.path[0], &seen.path[0]);
                if stored.start >= seen.start + seen.bits
                    || seen.start >= stored.start + stored.bits
                {
                } else if self.cards.is_ascii
                    && self.has_characters(stored.ty()) != self.has_characters(seen.ty())
                {
                    self.error(to.name.span, "characters that share storage with numbers cannot be translated under `STRINGS ASCII`");
                } else if is_same_storage(stored, seen) || stored.leaf.and(seen.leaf).is_some() {
                    overlaps
                        .entry(from.var)
                        .or_default()
                        .push((stored.clone(), seen.clone()));
                } else if !uses.written.contains(&to.var) {
                    let message = format!(
                        "`{}` does not show the bits of `{}`, as it did on the machine",
                        to.name.spelling, from.name.spelling
                    );
                    self.diagnostics.push(
                        Diagnostic::warning(to.name.span, message)
                            .label("this is read, and never assigned"),
                    );
                }
            }
        }
    }

    fn has_characters(&self, ty: TypeId) -> bool {
        match self.types[ty].form {
            Form::Array { element, .. } => self.has_characters(element),
            _ => self.types.host(ty) == CHAR,
        }
    }

    /// The pieces of `fields`, which start at the bit `at`.
    fn pieces(&self, fields: &Fields, is_packed: bool, at: u64) -> Vec<Piece> {
        let mut pieces = Vec::new();
        self.lay_out(fields, is_packed, at, &mut |whole| {
            let ty = &self.types[whole.ty()];
            let Form::Record { fields, .. } = &ty.form else {
                return pieces.push(whole);
            };
            for mut piece in self.pieces(fields, ty.is_packed, whole.start) {
                piece.path.insert(0, whole.path[0].clone());
                pieces.push(piece);
            }
        });
        pieces
    }

    /// Has `visit` see each of `fields` in its place from the bit `at` on, and gives the bit after them.
    fn lay_out(
        &self,
        fields: &Fields,
        is_packed: bool,
        mut at: u64,
        visit: &mut dyn FnMut(Piece),
    ) -> u64 {
        for field in &fields.fixed {
            let (bits, leaf) = self.measure(field.ty, is_packed);
            let straddles = at % WORD + bits > WORD;
            at = match self.is_burroughs {
                true if straddles => at.next_multiple_of(WORD),
                false if !is_packed => at.next_multiple_of(leaf.unwrap_or(64).max(8)),
                _ => at,
            };
            visit(Piece {
                path: vec![field.clone()],
                start: at,
                bits,
                leaf,
            });
            at += bits;
        }
        let variants = fields.part.iter().flat_map(|part| &part.variants);
        let ends = variants.map(|(_, variant)| self.lay_out(variant, is_packed, at, visit));
        ends.fold(at, u64::max)
    }

    /// The bits of a `ty`, and of each of its leaves, as a component of something that `is_packed`.
    fn measure(&self, ty: TypeId, is_packed: bool) -> (u64, Option<u64>) {
        let whole = |bits: u64| bits.next_multiple_of(if self.is_burroughs { WORD } else { 8 });
        let bits = match (&self.types[ty].form, self.types.bounds(ty)) {
            (&Form::Array { index, element }, _) => {
                let (low, high) = self.types.bounds(index).unwrap_or_default();
                let (bits, leaf) = self.measure(element, self.types[ty].is_packed);
                let widened = |bits: u64| {
                    [4, 8]
                        .into_iter()
                        .find(|&it| self.is_burroughs && bits <= it)
                        .unwrap_or(if self.is_burroughs { whole(bits) } else { bits })
                };
                return (
                    whole(widened(bits) * (high - low + 1) as u64),
                    leaf.map(|leaf| if leaf == bits { widened(bits) } else { leaf }),
                );
            }
            (Form::Record { fields, .. }, _) => {
                return (
                    whole(self.lay_out(fields, self.types[ty].is_packed, 0, &mut |_| {})),
                    None,
                );
            }
            (&Form::VarString { capacity }, _) => return (WORD + whole(8 * capacity as u64), None),
            (Form::Set { .. }, _) => return (whole(256), (!self.is_burroughs).then_some(8)),
            (_, Some((0.., high))) if is_packed => u64::from(64 - high.max(1).leading_zeros()),
            (Form::Real, _) | (_, Some(_)) if self.is_burroughs => WORD,
            (Form::Real, _) => 64,
            (Form::Enumeration { .. }, _) => 32,
            (_, Some((0.., ..=255))) => 8,
            (_, Some((0.., ..=65535))) if self.types.host(ty) != CHAR => 16,
            (_, Some(_)) => 32,
            _ => return (if self.is_burroughs { WORD } else { 64 }, None),
        };
        (bits, Some(bits))
    }

    /// The calls that must follow a store in `place`.
    fn spread(
        &mut self,
        place: &Expr,
        overlaps: &Overlaps,
        sharers: &mut BTreeMap<VarId, ProcId>,
        span: Span,
    ) -> Vec<Stmt> {
        let mut calls = Vec::new();
        for (record, field) in members(place) {
            let Some(pieces) = overlaps.get(&field) else {
                continue;
            };
            if calls_procedure(record) {
                self.error(span, "a store in a variant that shares storage cannot be translated if a function selects the record");
            }
            let sharer = *sharers
                .entry(field)
                .or_insert_with(|| self.sharer(record.ty, pieces));
            let args = vec![Arg::Name {
                value: record.clone(),
                assignable: true,
            }];
            let call = ExprKind::Call(Call {
                callee: Callee::Procedure(sharer),
                args,
            });
            calls.push(evaluation(Expr::new(call, Scalar::Unit), span));
        }
        calls
    }

    /// The procedure that lays the first of each pair of `pieces` over the second.
    fn sharer(&mut self, ty: Scalar, pieces: &[(Piece, Piece)]) -> ProcId {
        let field = &pieces[0].0.path[0].name;
        let (name, span, root) = (
            format!("share {}", field.spelling),
            field.span,
            self.program.root,
        );
        let doc = vec![format!(
            "Shows `{}` through the variants that lie over it.",
            field.key
        )];
        let blank = Procedure {
            name,
            span,
            doc,
            parent: Some(root),
            body: Block::default(),
            ..self.program.procedures[root].clone()
        };
        let id = self.program.procedures.push(blank);
        let param = Variable {
            owner: Owner::Procedure(id),
            ..super::unowned("record", ty, Role::Reference)
        };
        let param = self.program.variables.push(param);
        let record = Expr::new(ExprKind::Variable(param), ty);
        let store = |(stored, seen): &(Piece, Piece)| {
            let (old, new) = (seen.of(&record, self), stored.of(&record, self));
            let value = match seen.place().zip(stored.place()) {
                Some((to, from)) if !is_same_storage(stored, seen) => call(
                    self.own(&routines::OVERLAY),
                    [old.clone(), to, new, from],
                    old.ty,
                ),
                _ => new,
            };
            assignment(old, value, span)
        };
        let body = pieces.iter().map(store).collect();
        let procedure = &mut self.program.procedures[id];
        (procedure.params, procedure.body.body) = (vec![param], body);
        id
    }
}

/// A program that keeps a tag, and assigns every field that it reads, is taken to keep to the rules.
fn may_be_punned(part: &VariantPart, uses: &Uses) -> bool {
    let mut fields = part.variants.iter().flat_map(|(_, fields)| fields.all());
    !part.tag.is_some_and(|tag| uses.written.contains(&tag))
        || fields.any(|field| uses.read.contains(&field.var) && !uses.written.contains(&field.var))
}

fn is_same_storage(a: &Piece, b: &Piece) -> bool {
    a.ty() == b.ty() && a.start == b.start
}

/// What a statement assigns, or passes as a variable.
fn stored_places(stmt: &Stmt) -> Vec<&Expr> {
    let mut places = match &stmt.kind {
        StmtKind::Assign { targets, .. } => targets.iter().collect(),
        _ => Vec::new(),
    };
    for expr in stmt.exprs() {
        expr.walk(&mut |part| {
            if let ExprKind::Call(call) = &part.kind {
                places.extend(
                    call.args
                        .iter()
                        .filter(|arg| matches!(arg, Arg::Name { .. }))
                        .flat_map(Arg::exprs),
                );
            }
        });
    }
    places
}

/// Each field on the way to `place`, innermost first, with the record that has it.
fn members(mut place: &Expr) -> Vec<(&Expr, VarId)> {
    let mut found = Vec::new();
    while let ExprKind::Member(whole, _) | ExprKind::Component(whole, _) = &place.kind {
        if let ExprKind::Member(_, field) = place.kind {
            found.push((&**whole, field));
        }
        place = whole;
    }
    found
}
