//! Type definitions, and the types that are written out.

use std::rc::Rc;

use super::cursor::Name;
use super::routines::{FILE, SET};
use super::scope::Symbol;
use super::types::{Form, TypeId, UNKNOWN};
use super::{Checker, Parsed, unowned};
use crate::ir::*;
use crate::source::Span;
use crate::syntax::pascal::Kind;

/// A variable with more components than this would not fit a program's stack.
const LARGEST_TYPE: u64 = 1 << 26;
/// Records of records can double their fields at each definition, and each is laid out.
const MOST_FIELDS: u64 = 10_000;
const LARGEST_MEMBER: i64 = 255;

impl Checker<'_> {
    pub(super) fn type_definitions(&mut self) {
        self.domains = Some(Vec::new());
        self.each_definition(Self::type_definition);
        for (pointer, name) in self.domains.take().unwrap_or_default() {
            let domain = self.type_named(&name);
            self.point(pointer, domain, &name);
        }
    }

    fn type_definition(&mut self) -> Parsed<()> {
        let mut doc = self.comment_texts();
        let name = self.name()?;
        self.expect("=")?;
        let known = self.types.ids().count();
        let ty = self.denoter(&name.spelling);
        let is_new = |ty: TypeId| ty.index() >= known;
        self.declare(
            &name,
            ty.as_ref().map_or(Symbol::Unknown, |&ty| Symbol::Type(ty)),
        );
        let ty = ty?;
        self.expect(";")?;
        doc.extend(self.trailing_comment());
        if is_new(ty) {
            self.types[ty].name = Some(name.spelling.clone());
        }
        match (&self.types[ty].form, self.types[ty].scalar) {
            (&Form::Record { id, .. }, _) if is_new(ty) => {
                _ = self.program.records[id].doc.splice(0..0, doc)
            }
            (
                Form::Array { .. }
                | Form::Enumeration { .. }
                | Form::File { .. }
                | Form::VarString { .. },
                Scalar::Data(data),
            ) if is_new(ty) => {
                let data = &mut self.program.data[data.id];
                (data.name, data.doc) = (Some(name.spelling.to_string()), doc);
            }
            _ => {
                let remarks = doc
                    .iter()
                    .map(|text| Decl::Comment(format!("`{}`: {text}", name.spelling)));
                self.open().decls.extend(remarks);
            }
        }
        Ok(())
    }

    /// Takes a type. A record or an enumeration is called after `owner`, the name that it is for.
    pub(super) fn denoter(&mut self, owner: &str) -> Parsed<TypeId> {
        self.nested(|this| {
            let (start, is_packed) = (this.span(), this.eat("packed"));
            let ty = match *this.kind() {
                Kind::Symbol("array") => this.array_type(owner, is_packed)?,
                Kind::Symbol("record") => this.record_type(owner, is_packed)?,
                Kind::Symbol("set") => this.set_type(owner)?,
                Kind::Symbol("file") => this.file_type(owner)?,
                _ if is_packed => return Err(this.expected("`array`, `record`, `set` or `file`")),
                Kind::Symbol("^") => return this.pointer_type(),
                _ => return this.simple_type(owner),
            };
            if ty != UNKNOWN {
                this.types[ty].is_packed = is_packed;
            }
            let excess = match &this.types[ty] {
                it if it.size > LARGEST_TYPE => format!("{LARGEST_TYPE} components"),
                it if it.field_count > MOST_FIELDS => format!("{MOST_FIELDS} fields"),
                _ => return Ok(ty),
            };
            this.error(
                this.since(start),
                format!("this type has more than {excess}"),
            );
            Ok(UNKNOWN)
        })
    }

    fn simple_type(&mut self, owner: &str) -> Parsed<TypeId> {
        if self.at("(") {
            return self.enumeration(owner);
        } else if self.at_name() && *self.ahead(1) != Kind::Symbol("..") {
            let name = self.name()?;
            if &*name.key == "string"
                && self.is_burroughs
                && self.at("(")
                && matches!(self.lookup(&name), Symbol::Standard(_))
            {
                return self.var_string_type();
            }
            return Ok(self.type_named(&name));
        } else if matches!(self.kind(), Kind::Symbol(symbol) if !["+", "-"].contains(symbol)) {
            return Err(self.expected("a type"));
        }
        let low = self.constant()?;
        self.expect("..")?;
        let (high, host) = (self.constant()?, self.types.host(low.ty));
        if !self.types.is_ordinal(host) {
            self.mismatch(&low, "an ordinal constant");
        } else if !self.types.are_compatible(host, high.ty) {
            self.mismatch(&high, &self.types.describe(host));
        } else if let Some((first, last)) = low.number().zip(high.number()) {
            if first > last {
                self.error(
                    low.span.to(high.span),
                    "the bounds of this subrange are in the wrong order",
                );
                return Ok(UNKNOWN);
            }
            let form = Form::Subrange {
                host,
                low: Rc::new(low),
                high: Rc::new(high),
            };
            return Ok(self.types.add(form, self.types[host].scalar));
        }
        Ok(UNKNOWN)
    }

    fn ordinal_type(&mut self, owner: &str) -> Parsed<TypeId> {
        let start = self.span();
        let ty = self.denoter(owner)?;
        Ok(self.as_ordinal(ty, self.since(start)))
    }

    pub(super) fn as_ordinal(&mut self, ty: TypeId, span: Span) -> TypeId {
        if self.types.is_ordinal(ty) {
            return ty;
        }
        self.error(
            span,
            format!(
                "expected an ordinal type, found {}",
                self.types.describe(ty)
            ),
        );
        UNKNOWN
    }

    fn enumeration(&mut self, owner: &str) -> Parsed<TypeId> {
        self.advance();
        let (mut names, mut values) = (Vec::new(), Vec::new());
        let mut has_more = true;
        while has_more {
            let name = self.name()?;
            has_more = self.eat(",");
            values.push((name.spelling.to_string(), self.trailing_comment()));
            names.push(name);
        }
        self.expect(")")?;
        let scalar = self.data(Some(owner), DataKind::Enumeration(values), true);
        let ty = self.types.add(
            Form::Enumeration {
                count: names.len() as i64,
            },
            scalar,
        );
        for (number, name) in (0..).zip(&names) {
            self.declare(name, Symbol::Constant(self.numbered(number, ty, name.span)));
        }
        Ok(ty)
    }

    pub(super) fn data(&mut self, name: Option<&str>, kind: DataKind, is_copy: bool) -> Scalar {
        let has_parts = matches!(
            kind,
            DataKind::Array { .. }
                | DataKind::Structure { .. }
                | DataKind::Generic {
                    length: Some(_),
                    ..
                }
        );
        let id = self.program.data.push(Data {
            name: name.map(String::from),
            doc: Vec::new(),
            kind,
        });
        Scalar::Data(DataType {
            id,
            is_copy,
            has_parts,
        })
    }

    fn array_type(&mut self, owner: &str, is_packed: bool) -> Parsed<TypeId> {
        self.advance();
        self.expect("[")?;
        let indices = self.list(|this| this.ordinal_type(&format!("{owner} index")))?;
        self.expect("]")?;
        self.expect("of")?;
        let mut element = self.component_type(&format!("{owner} entry"))?;
        for index in indices.into_iter().rev() {
            let Some((low, high)) = self.types.bounds(index).filter(|_| element != UNKNOWN) else {
                return Ok(UNKNOWN);
            };
            let (inner, length) = (self.types[element].clone(), (high - low) as usize + 1);
            let kind = DataKind::Array {
                low,
                length,
                element: inner.scalar,
            };
            let scalar = self.data(None, kind, !inner.scalar.is_handle());
            element = self.types.add(Form::Array { index, element }, scalar);
            let array = &mut self.types[element];
            (array.is_packed, array.has_file) = (is_packed, inner.has_file);
            array.size = inner.size.saturating_mul(length as u64);
            array.field_count = inner.field_count;
        }
        Ok(element)
    }

    /// Takes the type of an array's elements or of a field.
    pub(super) fn component_type(&mut self, owner: &str) -> Parsed<TypeId> {
        let start = self.span();
        let ty = self.denoter(owner)?;
        self.refuse_inner_file(ty, self.since(start));
        Ok(ty)
    }

    fn refuse_inner_file(&mut self, ty: TypeId, span: Span) {
        if self.is_burroughs && self.types.is_file(ty) {
            self.error(
                span,
                "Burroughs Pascal has no file in an array, a record or the heap",
            );
        }
    }

    fn set_type(&mut self, owner: &str) -> Parsed<TypeId> {
        self.advance();
        self.expect("of")?;
        let start = self.span();
        let base = self.ordinal_type(&format!("{owner} member"))?;
        if self
            .types
            .bounds(base)
            .is_some_and(|(low, high)| low < 0 || high > LARGEST_MEMBER)
        {
            self.error(
                self.since(start),
                format!("a set can hold only values numbered 0 to {LARGEST_MEMBER}"),
            );
        }
        Ok(self.types.add(
            Form::Set {
                base,
                is_constructed: false,
            },
            Scalar::Runtime(&SET),
        ))
    }

    fn file_type(&mut self, owner: &str) -> Parsed<TypeId> {
        self.advance();
        self.expect("of")?;
        let start = self.span();
        let component = self.denoter(&format!("{owner} entry"))?;
        if self.types[component].has_file {
            self.error(self.since(start), "a file cannot hold files");
        }
        let element = Some(self.types[component].scalar);
        let scalar = self.data(
            None,
            DataKind::Generic {
                path: FILE,
                element,
                length: None,
            },
            false,
        );
        Ok(self.types.add(Form::File { component }, scalar))
    }

    fn pointer_type(&mut self) -> Parsed<TypeId> {
        self.advance();
        let name = self.name()?;
        if self.domains.is_some() {
            self.use_in_records(&name);
        }
        let scalar = Scalar::Reference(self.program.references.push(Vec::new()));
        let pointer = self.types.add(Form::Pointer { domain: UNKNOWN }, scalar);
        match &mut self.domains {
            Some(later) => later.push((pointer, name)),
            None => {
                let domain = self.type_named(&name);
                self.point(pointer, domain, &name);
            }
        }
        Ok(pointer)
    }

    /// What is no record is the one field of a record in the heap.
    fn point(&mut self, pointer: TypeId, domain: TypeId, name: &Name) {
        self.refuse_inner_file(domain, name.span);
        let is_other = |&other: &TypeId| matches!(self.types[other].form, Form::Pointer { domain: its } if its == domain);
        let earlier = self
            .types
            .ids()
            .find(is_other)
            .filter(|_| domain != UNKNOWN);
        let record = match (
            &self.types[domain].form,
            earlier.map(|other| self.types[other].scalar),
        ) {
            (&Form::Record { id, .. }, _) => id,
            (_, Some(Scalar::Reference(other))) => self.program.references[other][0],
            _ => {
                let (name, scalar) = (format!("{} cell", name.spelling), self.types[domain].scalar);
                let record = self.program.records.push(Record {
                    name,
                    doc: Vec::new(),
                    fields: Vec::new(),
                    runtime: None,
                });
                let field =
                    self.program
                        .variables
                        .push(unowned("value", scalar, Role::Field(record)));
                self.program.records[record].fields.push(field);
                self.data(
                    None,
                    DataKind::Structure {
                        record,
                        is_stored: false,
                    },
                    !scalar.is_handle(),
                );
                record
            }
        };
        self.types[pointer].form = Form::Pointer { domain };
        if let Scalar::Reference(id) = self.types[pointer].scalar {
            self.program.references[id] = vec![record];
        }
        let variables = &mut self.program.variables;
        self.heaps
            .entry(record)
            .or_insert_with(|| variables.push(unowned("heap", Scalar::Unit, Role::Local)));
    }
}
