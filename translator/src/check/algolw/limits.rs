//! `pi`, `epsilon` and their like, which are constants unless the program assigns to them.

use super::Checker;
use super::assign::assignment;
use super::scope::Entity;
use crate::UnitKind;
use crate::check::build::routine_call;
use crate::ir::{Block, Decl, Owner, Role, Routine, Scalar, Stmt, StmtKind, Type};
use crate::syntax::algolw::System;

impl Checker {
    /// Only a whole program has a start, at which such a variable can get its value.
    pub(super) fn may_assign_constants(&self) -> bool {
        self.system == System::Awe && self.program.kind == UnitKind::Program && !self.is_linked
    }

    pub(super) fn constant(&mut self, name: &str, value: &'static Routine, ty: Scalar) -> Entity {
        let Some(span) = self.facts.assignment_to(name) else {
            return Entity::Constant(value, ty);
        };
        let owner = Owner::Procedure(self.program.root);
        let id = self.add_variable(name, Type::Scalar(ty), Role::Local, owner);
        let first = assignment(self.variable(id), routine_call(value, [], ty), span);
        self.prelude.decls.push(Decl::Variable(id));
        self.prelude.body.push(first);
        Entity::Variable(id)
    }

    /// `program`, inside the block that declares those to which it assigns.
    pub(super) fn after_prelude(&mut self, program: Block) -> Block {
        let mut outer = std::mem::take(&mut self.prelude);
        let Some(span) = outer.body.first().map(|first| first.span) else {
            return program;
        };
        let kind = StmtKind::Block(program);
        outer.body.push(Stmt { kind, span });
        outer
    }
}
