//! Statements, apart from loops and jumps.

use super::Lowering;
use crate::ir::{self, StmtKind as Ir};
use crate::rust::tree::{Arm, Block, Expr, Pattern, Stmt, StmtKind, Type};

impl Lowering<'_> {
    pub(super) fn stmt(&mut self, stmt: &ir::Stmt) -> Vec<Stmt> {
        let line = self.unit.line(stmt.span);
        let expr = match &stmt.kind {
            Ir::Assign { targets, value } => {
                return match self.local_constant(&targets[0], value, line) {
                    Some(definition) => definition,
                    None => self.assignment(targets, value, line),
                };
            }
            Ir::For(each) => return self.for_statement(each, line),
            Ir::Goto(label) => return self.goto(label, line),
            Ir::Label(_) => return Vec::new(),
            Ir::Unreachable => {
                let text = self.unit.source.text()[stmt.span.range()]
                    .lines()
                    .map(str::trim)
                    .collect::<Vec<_>>();
                return vec![Stmt::comment(format!(
                    "Never reached: {}",
                    text.join("\n    ")
                ))];
            }
            Ir::Blank => return vec![Stmt::at(StmtKind::Blank, 0)],
            Ir::Comment { text, trailing } => {
                return vec![Stmt::at(
                    StmtKind::Comment {
                        text: text.clone(),
                        trailing: *trailing,
                    },
                    0,
                )];
            }
            Ir::Evaluate(call) => self.discard(call),
            Ir::Block(block) => Expr::Block(Block(self.block(block, &[]))),
            Ir::If {
                condition,
                then,
                otherwise,
            } => self
                .expr(condition)
                .if_else(self.list(then), self.list(otherwise)),
            Ir::Case {
                selector,
                arms,
                otherwise,
            } => {
                let selector = self.expr(selector);
                let patterns = (1..).map(|number| Pattern::Numbers(number, number));
                let arms = patterns.zip(arms).chain([(Pattern::Any, otherwise)]);
                let arms = arms.map(|(pattern, arm)| Arm::new(pattern, self.list(arm)));
                Expr::Match(Box::new(selector), arms.collect())
            }
        };
        vec![expr.at(line)]
    }

    /// The definition of `target`, if it is a constant.
    fn local_constant(
        &mut self,
        target: &ir::Expr,
        value: &ir::Expr,
        line: u32,
    ) -> Option<Vec<Stmt>> {
        let unit = self.unit;
        let var = target
            .root()
            .filter(|var| unit.plan.constants.contains_key(var))?;
        let (name, ty) = (
            unit.names.variables[&var].clone(),
            Type(unit.value_type(var)),
        );
        let definition = Stmt::at(
            StmtKind::Const {
                name,
                ty,
                value: self.expr(value),
            },
            line,
        );
        Some(
            unit.comments[&var]
                .iter()
                .cloned()
                .map(Stmt::comment)
                .chain([definition])
                .collect(),
        )
    }
}
