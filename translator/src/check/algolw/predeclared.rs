//! Gives the IR each predeclared name that the program uses.

use super::Checker;
use super::call::{Callable, Target};
use super::environment::{self, EXCEPTION, EXCEPTION_FIELDS, Meaning};
use super::interface::{Formal, Param, ProcedureType};
use super::routines::Signalling;
use super::scope::Entity;
use crate::ir::{Owner, Record, RecordId, Role, Routine, Scalar, Type, VarId};
use crate::source::Span;
use crate::syntax::algolw::ast::{Mode, Name};

impl Checker {
    /// What `key` stands for outside every block.
    pub(super) fn predeclared(&mut self, key: &str) -> Option<Entity> {
        if let Some(entity) = self.scopes.predeclared.get(key) {
            return Some(entity.clone());
        }
        let (name, meaning) = environment::rows(self.system).find(|row| row.0 == key)?;
        let entity = match meaning {
            Meaning::Function(params, result, routines) => {
                function(name, params, *result, routines.of(self.system))
            }
            Meaning::Partial(ty, routine) => function(name, &[*ty], *ty, self.signalling(routine)),
            Meaning::Constant(ty, routines) => self.constant(name, routines.of(self.system), *ty),
            Meaning::Variable(ty, paths) | Meaning::Editing(ty, paths, _) => {
                self.runtime_variable(name, *ty, paths.of(self.system))
            }
            Meaning::Handler(paths) => {
                let class = self.exception_class();
                let ty = self.reference_to(class);
                self.runtime_variable(name, ty, paths.of(self.system))
            }
            Meaning::ExceptionClass => Entity::Record(self.exception_class()),
            Meaning::ExceptionField => {
                let class = self.exception_class();
                let at = EXCEPTION_FIELDS.iter().position(|field| field.0 == key)?;
                Entity::Field(self.program.records[class].fields[at], class)
            }
            Meaning::Transput(transput) => Entity::Transput(*transput),
        };
        self.scopes
            .predeclared
            .insert(key.to_owned(), entity.clone());
        Some(entity)
    }

    fn runtime_variable(&mut self, name: &'static str, ty: Scalar, path: &'static str) -> Entity {
        self.facts.add_runtime_variable(name);
        Entity::Variable(self.add_variable(
            name,
            Type::Scalar(ty),
            Role::Runtime(path),
            Owner::Nothing,
        ))
    }

    pub(super) fn exception_class(&mut self) -> RecordId {
        let runtime = Some(EXCEPTION.of(self.system));
        if let Some((id, _)) = self
            .program
            .records
            .iter()
            .find(|(_, record)| record.runtime == runtime)
        {
            return id;
        }
        let (name, doc, fields) = ("Exception".to_owned(), Vec::new(), Vec::new());
        let id = self.program.records.push(Record {
            name,
            doc,
            fields,
            runtime,
        });
        for (name, ty) in EXCEPTION_FIELDS {
            let field = self.add_variable(name, Type::Scalar(ty), Role::Field(id), Owner::Nothing);
            self.program.records[id].fields.push(field);
        }
        id
    }

    /// Whether the program could have asked to go on after a condition that `routine` meets.
    pub(super) fn handles(&self, routine: &Signalling) -> bool {
        routine.exceptions.iter().any(|name| self.facts.uses(name))
    }

    pub(super) fn signalling(&self, routine: &'static Signalling) -> &'static Routine {
        let routines = if self.handles(routine) {
            &routine.handled
        } else {
            &routine.plain
        };
        routines.of(self.system)
    }

    /// The editing variables that the program names anywhere, and so may change.
    pub(super) fn editing_variables(&mut self) -> Vec<VarId> {
        let rows =
            environment::rows(self.system).filter(|row| matches!(row.1, Meaning::Editing(..)));
        let used: Vec<_> = rows
            .map(|row| row.0)
            .filter(|name| self.facts.uses(name))
            .collect();
        let variable = |name| match self.predeclared(name)? {
            Entity::Variable(id) => Some(id),
            _ => None,
        };
        used.into_iter().filter_map(variable).collect()
    }

    /// The method that sets `variable` in a write list, if it is an editing variable.
    pub(super) fn setter(&self, variable: VarId) -> Option<&'static Routine> {
        let role = self.program.variables[variable].role;
        environment::rows(self.system).find_map(|row| match &row.1 {
            Meaning::Editing(_, paths, setter) if role == Role::Runtime(paths.of(self.system)) => {
                Some(setter)
            }
            _ => None,
        })
    }
}

fn function(name: &str, params: &[Scalar], result: Scalar, routine: &'static Routine) -> Entity {
    let nowhere = Span::default();
    let param = |&ty| Param {
        name: Name::new("x".to_owned(), nowhere),
        formal: Formal::Simple(ty, Mode::Value),
    };
    let ty = ProcedureType {
        key: nowhere,
        result,
        params: Some(params.iter().map(param).collect()),
    };
    Entity::Procedure(Callable {
        name: name.to_owned(),
        target: Target::Predeclared(routine),
        ty,
    })
}
