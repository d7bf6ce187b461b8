//! Has embedded code note its ALGOL line as it runs. All of a macro's code is on one line of Rust,
//! so no line map can lead back from a fault.

use super::tree::*;
use crate::Source;

/// Adds the notes to a tidy `function`, whose heading is on `line`.
pub fn note(function: &mut Function, line: u32, source: &Source) {
    if !function.body.any(&can_fault) {
        return;
    }
    let guard = function.locals.push(Local {
        name: "__place".into(),
        is_mutable: false,
    });
    let noter = Noter { source, guard };
    noter.block(&mut function.body, line);
    function.body.0.insert(0, noter.enter(line));
}

struct Noter<'a> {
    source: &'a Source,
    /// Restores the caller's line when a function or a closure ends.
    guard: LocalId,
}

impl Noter<'_> {
    fn block(&self, block: &mut Block, outer_line: u32) {
        for mut stmt in std::mem::take(&mut block.0) {
            let line = if stmt.line == 0 {
                outer_line
            } else {
                stmt.line
            };
            if let Some(expr) = stmt.expr_mut() {
                if faults_outside_blocks(expr) {
                    block.0.push(self.at(line));
                }
                self.expr(expr, line);
            }
            block.0.push(stmt);
        }
    }

    fn expr(&self, expr: &mut Expr, line: u32) {
        for operand in expr.operands_mut() {
            self.expr(operand, line);
        }
        for block in expr.blocks_mut() {
            self.block(block, line);
        }
        match expr {
            Expr::Closure(_, body) if body.any(&can_fault) => precede(body, self.enter(line)),
            Expr::Loop(repeat) => {
                if let LoopKind::While(condition) = &mut repeat.kind
                    && faults_outside_blocks(condition)
                {
                    precede(condition, self.at(line));
                }
            }
            _ => {}
        }
    }

    fn at(&self, line: u32) -> Stmt {
        self.call("algol_rt::__private::at", line).stmt()
    }

    fn enter(&self, line: u32) -> Stmt {
        Stmt::bind(self.guard, self.call("algol_rt::__private::enter", line))
    }

    /// The path is written in full, because the locals have their names already.
    fn call(&self, function: &str, line: u32) -> Expr {
        let (file, line) = self.source.locate(line);
        Expr::path(function).call(vec![Expr::Str(format!("{file}:{line}")).borrow(false)])
    }
}

fn precede(expr: &mut Expr, note: Stmt) {
    *expr = Expr::Block(Block(vec![note, expr.take().value()]));
}

fn can_fault(expr: &Expr) -> bool {
    matches!(expr, Expr::Call(..) | Expr::Method(..) | Expr::Index(..))
}

fn faults_outside_blocks(expr: &Expr) -> bool {
    can_fault(expr) || expr.operands().into_iter().any(faults_outside_blocks)
}
