//! Record types. The fields of all the variants stand side by side in one structure.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::cursor::Name;
use super::scope::Symbol;
use super::types::{Form, TypeId};
use super::{Checker, Parsed, unowned};
use crate::ir::*;
use crate::syntax::pascal::Kind;

#[derive(Clone)]
pub struct Field {
    pub name: Name,
    pub var: VarId,
    pub ty: TypeId,
    pub is_tag: bool,
}

/// A field list. Any tag is the last of its fixed fields.
#[derive(Default)]
pub struct Fields {
    pub fixed: Vec<Field>,
    pub part: Option<VariantPart>,
}

pub struct VariantPart {
    pub tag: Option<VarId>,
    pub tag_type: TypeId,
    /// Each with the numbers of its constants.
    pub variants: Vec<(Vec<i64>, Fields)>,
}

impl Fields {
    /// In the order of their declaration.
    pub fn all(&self) -> Vec<&Field> {
        let variants = self.part.iter().flat_map(|part| &part.variants);
        self.fixed
            .iter()
            .chain(variants.flat_map(|(_, fields)| fields.all()))
            .collect()
    }
}

impl Checker<'_> {
    pub(super) fn record_type(&mut self, owner: &str, is_packed: bool) -> Parsed<TypeId> {
        self.advance();
        let record = self.program.records.push(Record {
            name: owner.into(),
            doc: Vec::new(),
            fields: Vec::new(),
            runtime: None,
        });
        let fields = self.scoped(true, |this| this.field_list(record))?;
        let remarks = self.comment_texts();
        self.program.records[record].doc.extend(remarks);
        self.expect("end")?;
        let types: Vec<_> = fields
            .all()
            .iter()
            .map(|field| self.types[field.ty].clone())
            .collect();
        let is_copy = !types.iter().any(|ty| ty.scalar.is_handle());
        let scalar = self.data(
            None,
            DataKind::Structure {
                record,
                is_stored: false,
            },
            is_copy,
        );
        let id = self.types.add(
            Form::Record {
                id: record,
                fields: Rc::new(fields),
            },
            scalar,
        );
        let whole = &mut self.types[id];
        (whole.is_packed, whole.has_file) = (is_packed, types.iter().any(|ty| ty.has_file));
        whole.size = types.iter().map(|ty| ty.size).sum();
        whole.field_count = types.iter().map(|ty| 1 + ty.field_count).sum();
        Ok(id)
    }

    fn field_list(&mut self, record: RecordId) -> Parsed<Fields> {
        let mut fields = Fields::default();
        while self.at_name() {
            let mut remarks = self.comment_texts();
            let names = self.list(Self::name)?;
            names
                .iter()
                .for_each(|name| self.declare(name, Symbol::Field));
            self.expect(":")?;
            let ty = self.component_type(&names[0].spelling)?;
            let has_more = self.eat(";");
            remarks.extend(self.trailing_comment());
            for name in names {
                let field = self.field(record, name, ty, false);
                let remarks = std::mem::take(&mut remarks);
                self.program.variables[field.var].comment =
                    (!remarks.is_empty()).then(|| remarks.join("\n"));
                fields.fixed.push(field);
            }
            if !has_more {
                return Ok(fields);
            }
        }
        if self.eat("case") {
            fields.part = Some(self.nested(|this| this.variant_part(record, &mut fields.fixed))?);
        }
        Ok(fields)
    }

    fn field(&mut self, record: RecordId, name: Name, ty: TypeId, is_tag: bool) -> Field {
        let field = unowned(&name.spelling, self.types[ty].scalar, Role::Field(record));
        let var = self.program.variables.push(field);
        self.program.records[record].fields.push(var);
        Field {
            name,
            var,
            ty,
            is_tag,
        }
    }

    fn variant_part(&mut self, record: RecordId, fixed: &mut Vec<Field>) -> Parsed<VariantPart> {
        let has_tag = *self.ahead(1) == Kind::Symbol(":");
        let tag = has_tag.then(|| self.name()).transpose()?;
        if let Some(name) = &tag {
            self.declare(name, Symbol::Field);
            self.advance();
        }
        let name = self.name()?;
        let tag_type = self.type_named(&name);
        let tag_type = self.as_ordinal(tag_type, name.span);
        fixed.extend(tag.map(|name| self.field(record, name, tag_type, true)));
        self.expect("of")?;
        let tag = fixed.last().filter(|_| has_tag).map(|field| field.var);
        let (mut variants, mut seen) = (Vec::new(), BTreeSet::new());
        loop {
            let numbers = self.list(|this| {
                let start = this.span();
                let (number, bounds) = (this.case_constant(tag_type)?, this.types.bounds(tag_type));
                if number
                    .zip(bounds)
                    .is_some_and(|(number, (low, high))| number < low || number > high)
                {
                    this.error(this.since(start), "the tag cannot have this value");
                } else if number.is_some_and(|number| !seen.insert(number)) {
                    this.error(this.since(start), "another variant has this constant");
                }
                Ok(number)
            })?;
            self.expect(":")?;
            self.expect("(")?;
            variants.push((
                numbers.into_iter().flatten().collect(),
                self.field_list(record)?,
            ));
            self.expect(")")?;
            if !self.eat(";") || self.at("end") || self.at(")") {
                return Ok(VariantPart {
                    tag,
                    tag_type,
                    variants,
                });
            }
        }
    }
}
