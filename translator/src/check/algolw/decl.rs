//! The declarations of a block, which see each other in any order.

use super::Checker;
use super::routines::BOUNDS;
use super::scope::Entity;
use crate::ir::{ArrayType, Decl, Expr, Owner, Record, RecordId, Role, Scalar, Type, VarId};
use crate::syntax::algolw::System;
use crate::syntax::algolw::ast::{self, Name, Variables};

/// The bounds of one array declaration, if they are sound.
pub type Bounds = Option<Vec<(Expr, Expr)>>;

impl Checker {
    /// The bounds of each array declaration. They belong to the scope around the block.
    pub(super) fn array_bounds(&mut self, decls: &[ast::Decl]) -> Vec<Bounds> {
        let names = decls.iter().flat_map(simple_names).cloned().collect();
        let outer = std::mem::replace(&mut self.scopes.too_new, names);
        let mut all = Vec::new();
        for decl in decls {
            if let ast::Decl::Arrays { bounds, .. } = decl {
                all.push(self.all(bounds, |this, (lower, upper)| {
                    this.value(lower, Scalar::Integer)
                        .zip(this.value(upper, Scalar::Integer))
                }));
            }
        }
        self.scopes.too_new = outer;
        all
    }

    /// Declares everything in the innermost scope, and checks the procedures' bodies.
    pub(super) fn declarations(&mut self, decls: &[ast::Decl], bounds: Vec<Bounds>) -> Vec<Decl> {
        let records = decls.iter().filter_map(|decl| match decl {
            ast::Decl::Record(record) => Some((record, self.record_class_declaration(record))),
            _ => None,
        });
        for (record, id) in records.collect::<Vec<_>>() {
            self.fields(record, id);
        }
        let mut bounds = bounds.into_iter();
        let mut procedures = Vec::new();
        let mut out = Vec::new();
        for decl in decls {
            match decl {
                ast::Decl::Variables(variables) => {
                    let ids =
                        self.variables(variables, Type::Scalar, Role::Local, Entity::Variable);
                    out.extend(ids.into_iter().map(Decl::Variable));
                }
                ast::Decl::Arrays {
                    arrays,
                    bounds: pairs,
                    span,
                } => {
                    let rank = pairs.len();
                    let ty = |element| {
                        Type::Array(ArrayType {
                            element,
                            rank: Some(rank),
                        })
                    };
                    let arrays =
                        self.variables(arrays, ty, Role::Local, |id| Entity::Array(id, rank));
                    let bounds = bounds.next().flatten();
                    out.extend(bounds.map(|bounds| Decl::Arrays {
                        arrays,
                        bounds,
                        range: (self.system == System::Awe).then_some(&BOUNDS.awe),
                        span: *span,
                    }));
                }
                ast::Decl::Procedure(procedure) => {
                    if let Some(supplier) = self.supplier(procedure) {
                        self.declare(&procedure.name, supplier);
                    } else if let Some(heading) = self.procedure_heading(procedure) {
                        out.push(Decl::Procedure(heading.id));
                        procedures.push((procedure, heading));
                    }
                }
                ast::Decl::Comment(text) => out.push(Decl::Comment(text.clone())),
                ast::Decl::Record(_) => {}
            }
        }
        for (procedure, heading) in procedures {
            self.procedure_body(procedure, &heading);
        }
        out
    }

    fn record_class_declaration(&mut self, record: &ast::Record) -> RecordId {
        let id = self.program.records.push(Record {
            name: record.name.text.clone(),
            doc: record.doc.clone(),
            fields: Vec::new(),
            runtime: None,
        });
        self.declare(&record.name, Entity::Record(id));
        id
    }

    fn fields(&mut self, record: &ast::Record, id: RecordId) {
        for fields in &record.fields {
            let entity = |field| Entity::Field(field, id);
            let fields = self.variables(fields, Type::Scalar, Role::Field(id), entity);
            self.program.records[id].fields.extend(fields);
        }
    }

    fn variables(
        &mut self,
        variables: &Variables,
        ty: impl Fn(Scalar) -> Type,
        role: Role,
        entity: impl Fn(VarId) -> Entity,
    ) -> Vec<VarId> {
        let owner = match role {
            Role::Field(_) => Owner::Nothing,
            _ => Owner::Procedure(self.current),
        };
        let scalar = self.declared_type(&variables.ty);
        let declare = |declared: &ast::Declared| {
            // A field of no sound type still takes its place among the record's.
            let ty = ty(scalar.unwrap_or(Scalar::Unit));
            let id = self.add_variable(&declared.name.text, ty, role, owner);
            self.program.variables[id].comment = declared.comment.clone();
            self.declare(
                &declared.name,
                scalar.map_or(Entity::Faulty, |_| entity(id)),
            );
            id
        };
        variables.names.iter().map(declare).collect()
    }
}

/// The variables and procedures that `decl` declares.
fn simple_names(decl: &ast::Decl) -> Vec<&Name> {
    match decl {
        ast::Decl::Variables(variables)
        | ast::Decl::Arrays {
            arrays: variables, ..
        } => variables
            .names
            .iter()
            .map(|declared| &declared.name)
            .collect(),
        ast::Decl::Procedure(procedure) => vec![&procedure.name],
        ast::Decl::Record(_) | ast::Decl::Comment(_) => Vec::new(),
    }
}
