//! Formal parameters, and the interfaces of those that are procedures.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::Checker;
use crate::ir::{
    ArrayType, Interface, InterfaceId, Owner, Role, Scalar, Signature, SignatureId, Type, VarId,
};
use crate::source::Span;
use crate::syntax::algolw::ast::{self, FormalKind, Mode, Name};

/// What a parameter takes.
#[derive(Clone, PartialEq)]
pub enum Formal {
    Simple(Scalar, Mode),
    /// With the number of subscripts.
    Array(Scalar, usize),
    Procedure(ProcedureType),
    /// `null`, given to a formal procedure without a parameter list. It has no type, and is not passed.
    Null,
}

#[derive(Clone)]
pub struct Param {
    pub name: Name,
    pub formal: Formal,
}

/// What is known of a procedure where it is called.
#[derive(Clone)]
pub struct ProcedureType {
    /// Where it is declared, by which [`Facts`](super::facts::Facts) know it.
    pub key: Span,
    pub result: Scalar,
    /// `None` for a formal procedure that declares none.
    pub params: Option<Rc<[Param]>>,
}

impl PartialEq for ProcedureType {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

/// The interfaces that this walk has made.
#[derive(Default)]
pub struct Interfaces {
    by_leader: BTreeMap<Span, InterfaceId>,
    params: BTreeMap<SignatureId, Rc<[Param]>>,
}

impl Interfaces {
    pub fn params(&self, signature: SignatureId) -> Rc<[Param]> {
        self.params[&signature].clone()
    }
}

impl ProcedureType {
    /// Whether a formal of this type can serve as it is for one of the `other`.
    pub fn is_same(&self, other: &Self) -> bool {
        let is_same = |(a, b): (&Param, &Param)| match (&a.formal, &b.formal) {
            (Formal::Procedure(a), Formal::Procedure(b)) => a.is_same(b),
            (a, b) => a == b,
        };
        self.result == other.result
            && match (&self.params, &other.params) {
                (Some(a), Some(b)) => a.len() == b.len() && a.iter().zip(b.iter()).all(is_same),
                (a, b) => a.is_none() && b.is_none(),
            }
    }

    fn procedure_params(&self) -> impl Iterator<Item = &Self> {
        let params = self.params.iter().flat_map(|params| params.iter());
        params.filter_map(|param| match &param.formal {
            Formal::Procedure(ty) => Some(ty),
            _ => None,
        })
    }
}

impl Checker {
    pub(super) fn params(&mut self, segments: &[ast::Formals]) -> Option<Vec<Param>> {
        let names = segments.iter().flat_map(|segment| {
            segment
                .names
                .iter()
                .map(move |declared| (&declared.name, &segment.kind))
        });
        self.all(names, |this, (name, kind)| {
            Some(Param {
                name: name.clone(),
                formal: this.formal(kind, name.span)?,
            })
        })
    }

    fn formal(&mut self, kind: &FormalKind, key: Span) -> Option<Formal> {
        Some(match kind {
            FormalKind::Simple(ty, mode) => Formal::Simple(self.declared_type(ty)?, *mode),
            FormalKind::Array(ty, rank) => Formal::Array(self.declared_type(ty)?, *rank),
            FormalKind::Procedure(result, list) => {
                let result = self.result_type(result.as_ref())?;
                let params = match list {
                    Some(list) => Some(self.params(list)?.into()),
                    None => None,
                };
                Formal::Procedure(ProcedureType {
                    key,
                    result,
                    params,
                })
            }
        })
    }

    /// The variable for `param`, if it is passed.
    pub(super) fn add_param(&mut self, param: &Param, owner: Owner) -> Option<VarId> {
        let (ty, role) = match param.formal {
            Formal::Simple(ty, Mode::Value) => (Type::Scalar(ty), Role::Value),
            Formal::Simple(ty, _) => (Type::Scalar(ty), Role::Name),
            Formal::Array(element, rank) => (
                Type::Array(ArrayType {
                    element,
                    rank: Some(rank),
                }),
                Role::Name,
            ),
            Formal::Procedure(ref ty) => (
                Type::Procedure(self.interface(ty, &param.name.text)),
                Role::Value,
            ),
            Formal::Null => return None,
        };
        Some(self.add_variable(&param.name.text, ty, role, owner))
    }

    /// Learns that formals of these types, which are the same, are passed to one another.
    pub(super) fn share_interface(&mut self, a: &ProcedureType, b: &ProcedureType) {
        self.facts.share_interface(a.key, b.key);
        for (a, b) in a.procedure_params().zip(b.procedure_params()) {
            self.share_interface(a, b);
        }
    }

    /// The interface of a formal procedure called `name`.
    pub(super) fn interface(&mut self, ty: &ProcedureType, name: &str) -> InterfaceId {
        let leader = self.facts.leader(ty.key);
        if let Some(&id) = self.interfaces.by_leader.get(&leader) {
            return id;
        }
        let interface = Interface {
            name: name.to_owned(),
            signatures: Vec::new(),
        };
        let id = self.program.interfaces.push(interface);
        self.interfaces.by_leader.insert(leader, id);
        let lists = match &ty.params {
            Some(params) => vec![params.clone()],
            None => self
                .facts
                .calls(leader)
                .iter()
                .map(|call| named(call, ty.key))
                .collect(),
        };
        for params in lists {
            self.add_signature(id, params, ty.result);
        }
        id
    }

    fn add_signature(
        &mut self,
        interface: InterfaceId,
        params: Rc<[Param]>,
        result: Scalar,
    ) -> SignatureId {
        let id = self.program.signatures.push(Signature {
            params: Vec::new(),
            result,
        });
        self.program.interfaces[interface].signatures.push(id);
        self.interfaces.params.insert(id, params.clone());
        let variables = params
            .iter()
            .filter_map(|param| self.add_param(param, Owner::Signature(id)));
        self.program.signatures[id].params = variables.collect();
        id
    }

    /// The signature by which a formal procedure is called with arguments of these kinds.
    pub(super) fn signature(
        &mut self,
        ty: &ProcedureType,
        name: &str,
        arguments: &[Formal],
    ) -> SignatureId {
        if ty.params.is_none() {
            self.facts.add_call(ty.key, arguments);
        }
        let interface = self.interface(ty, name);
        let fits = |id: &&SignatureId| {
            ty.params.is_some()
                || self.interfaces.params[id]
                    .iter()
                    .map(|param| &param.formal)
                    .eq(arguments)
        };
        match self.program.interfaces[interface]
            .signatures
            .iter()
            .find(fits)
        {
            Some(&id) => id,
            None => self.add_signature(interface, named(arguments, ty.key), ty.result),
        }
    }
}

/// Parameters for `formals`, which the source does not name.
fn named(formals: &[Formal], span: Span) -> Rc<[Param]> {
    let param = |(at, formal): (usize, &Formal)| {
        let text = ["x", "y", "z"]
            .get(at)
            .map_or_else(|| format!("x{}", at + 1), |&name| name.to_owned());
        Param {
            name: Name::new(text, span),
            formal: formal.clone(),
        }
    };
    formals.iter().enumerate().map(param).collect()
}
