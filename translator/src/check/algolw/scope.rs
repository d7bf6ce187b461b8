//! What names stand for.

use std::collections::{BTreeMap, BTreeSet};

use super::Checker;
use super::call::Callable;
use super::environment;
use super::transput::Transput;
use crate::Diagnostic;
use crate::check::Import;
use crate::check::MOST_DIAGNOSTICS;
use crate::check::wording::most_similar;
use crate::ir::{LabelId, RecordId, Routine, Scalar, Type, VarId};
use crate::source::Span;
use crate::syntax::algolw::System;
use crate::syntax::algolw::ast::Name;

#[derive(Clone)]
pub enum Entity {
    Variable(VarId),
    /// The variable of a `for` statement.
    Control(VarId),
    /// A predeclared number.
    Constant(&'static Routine, Scalar),
    /// With its number of subscripts.
    Array(VarId, usize),
    Field(VarId, RecordId),
    Record(RecordId),
    Label(LabelId),
    Procedure(Callable),
    Transput(Transput),
    /// Its declaration has an error, so its uses need none.
    Faulty,
}

struct Symbol {
    name: Name,
    entity: Entity,
}

#[derive(Default)]
pub struct Scopes {
    /// The innermost is last. Keys are in lower case.
    open: Vec<BTreeMap<String, Symbol>>,
    /// The Rust variables around an embedded block.
    imported: BTreeMap<String, Symbol>,
    /// The predeclared names that have been used.
    pub predeclared: BTreeMap<String, Entity>,
    /// The last declaration of each name whose scope has closed, for hints.
    closed: BTreeMap<String, Span>,
    /// The names of a block whose array bounds are being checked, for hints.
    pub too_new: Vec<Name>,
    undeclared: BTreeSet<String>,
}

impl Scopes {
    /// The keys and meanings of the names in the outermost scope.
    pub fn outermost(&self) -> impl Iterator<Item = (&str, &Entity)> {
        self.open
            .iter()
            .take(1)
            .flatten()
            .map(|(key, symbol)| (key.as_str(), &symbol.entity))
    }

    fn find(&self, key: &str) -> Option<&Symbol> {
        let mut outward = self.open.iter().rev().chain([&self.imported]);
        outward.find_map(|scope| scope.get(key))
    }

    /// The label that `key` stands for, if it does.
    pub fn label(&self, key: &str) -> Option<LabelId> {
        match self.find(key)?.entity {
            Entity::Label(label) => Some(label),
            _ => None,
        }
    }
}

impl Checker {
    /// Runs `check` in a new scope.
    pub(super) fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        self.scopes.open.push(BTreeMap::new());
        let checked = check(self);
        let symbols = self.scopes.open.pop().into_iter().flatten();
        self.scopes
            .closed
            .extend(symbols.map(|(key, symbol)| (key, symbol.name.span)));
        checked
    }

    /// Declares `name` in the innermost scope.
    pub(super) fn declare(&mut self, name: &Name, entity: Entity) {
        let Some(scope) = self.scopes.open.last_mut() else {
            return;
        };
        let Some(other) = scope.get_mut(&name.key()) else {
            scope.insert(
                name.key(),
                Symbol {
                    name: name.clone(),
                    entity,
                },
            );
            return;
        };
        let (first, second) = (
            other.name.span.min(name.span),
            other.name.span.max(name.span),
        );
        let mut error = Diagnostic::error(second, format!("`{}` is declared twice", name.text))
            .related(first, "first declared here");
        if other.name.text != name.text {
            error = error.help("upper and lower case are alike in names");
        } else if [&other.entity, &entity]
            .iter()
            .any(|e| matches!(e, Entity::Field(..)))
        {
            error = error.help("a field's name belongs to the block that declares its record");
        }
        other.entity = Entity::Faulty;
        self.diagnostics.push(error);
    }

    /// Declares the Rust variables around an embedded block.
    pub(super) fn declare_imports(&mut self, imports: &[Import]) {
        self.scopes.open.push(BTreeMap::new());
        imports
            .iter()
            .for_each(|import| self.declare_import(import));
        self.scopes.imported = self.scopes.open.pop().unwrap_or_default();
    }

    fn declare_import(&mut self, import: &Import) {
        let variable = self.add_local(&import.name, import.ty);
        self.program.procedures[self.current].params.push(variable);
        let name = Name::new(import.name.clone(), Span::default());
        let entity = match import.ty {
            Type::Array(array) => Entity::Array(variable, array.rank.unwrap_or(1)),
            _ => Entity::Variable(variable),
        };
        self.declare(&name, entity);
    }

    pub(super) fn lookup(&mut self, name: &Name) -> Option<Entity> {
        let key = name.key();
        let declared = self.scopes.find(&key).map(|symbol| symbol.entity.clone());
        let long_form = |this: &mut Self| match name.is_long {
            true => this.predeclared(&format!("long{key}")),
            false => None,
        };
        let entity = declared.or_else(|| long_form(self));
        match entity.or_else(|| self.predeclared(&key)) {
            Some(Entity::Faulty) => None,
            Some(entity) => Some(entity),
            // The search for a hint is slow, and further errors would not be shown.
            None if self.scopes.undeclared.len() > MOST_DIAGNOSTICS => None,
            None if self.scopes.undeclared.insert(key) => self.refuse(self.undeclared(name)),
            None => None,
        }
    }

    fn undeclared(&self, name: &Name) -> Diagnostic {
        let (key, text) = (name.key(), &name.text);
        if let Some(declared) = self.scopes.too_new.iter().find(|other| other.key() == key) {
            let message =
                format!("array bounds cannot use `{text}`, which is declared in the same block");
            return Diagnostic::error(name.span, message)
                .related(declared.span, "declared here")
                .help("declare the array in an inner block");
        }
        if let Some(reason) = environment::refusal(self.system, &key) {
            let message = format!("`{text}` exists only on MTS itself");
            return Diagnostic::error(name.span, message)
                .label(reason)
                .help("declare a procedure of this name, or take the call out");
        }
        let error = Diagnostic::error(name.span, format!("`{text}` is not declared"))
            .label("not found in this scope");
        let symbols = self.scopes.open.iter().flat_map(BTreeMap::values);
        let in_scope = symbols.map(|symbol| symbol.name.text.as_str());
        let standard = environment::rows(self.system).map(|row| -> &str { row.0 });
        if let Some(&span) = self.scopes.closed.get(&key) {
            error.related(span, "this declaration does not reach there")
        } else if environment::rows(System::Mts).any(|row| row.0 == key) {
            error.help("it is predeclared with `--dialect mts`")
        } else if let Some(similar) = most_similar(&key, in_scope.chain(standard)) {
            error.help(format!("did you mean `{similar}`?"))
        } else {
            error.help("declare it at the head of an enclosing block")
        }
    }

    /// An error that says what `name` is, and shows its declaration.
    pub(super) fn misuse(&self, name: &Name, entity: &Entity, message: String) -> Diagnostic {
        let what = match entity {
            Entity::Variable(id) => format!("{} variable", self.a_type(self.scalar_of(*id))),
            Entity::Control(_) => "the variable of a `for` statement".to_owned(),
            Entity::Constant(..) => "a predeclared constant".to_owned(),
            Entity::Array(..) => "an array".to_owned(),
            Entity::Field(..) => "a field".to_owned(),
            Entity::Record(_) => "a record class".to_owned(),
            Entity::Label(_) => "a label".to_owned(),
            Entity::Procedure(_) | Entity::Transput(_) | Entity::Faulty => "a procedure".to_owned(),
        };
        let error = Diagnostic::error(name.span, message).label(format!("this is {what}"));
        self.with_declaration(error, name)
    }

    pub(super) fn with_declaration(&self, error: Diagnostic, name: &Name) -> Diagnostic {
        match self.scopes.find(&name.key()) {
            Some(symbol) if symbol.name.span != Span::default() => {
                error.related(symbol.name.span, "declared here")
            }
            _ => error,
        }
    }

    pub(super) fn record_class(&mut self, name: &Name) -> Option<RecordId> {
        match self.lookup(name)? {
            Entity::Record(record) => Some(record),
            other => {
                let message = format!("`{}` is not a record class", name.text);
                self.refuse(self.misuse(name, &other, message))
            }
        }
    }
}
