//! The elements of a list, as statements on the READ or WRITE that is under way.

use std::collections::BTreeSet;

use super::Symbol;
use super::routines::*;
use crate::check::burroughs::parse::{Parsed, Parser};
use crate::check::burroughs::tree::*;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Way {
    Read,
    Write,
}

impl Way {
    pub(super) fn verb(self) -> &'static str {
        match self {
            Way::Read => "read",
            Way::Write => "write",
        }
    }

    /// The name and the type of a statement that is under way.
    pub(super) fn handle(self) -> (&'static str, Type) {
        match self {
            Way::Read => ("cards", Type::Runtime(&INPUT)),
            Way::Write => ("out", Type::Runtime(&OUTPUT)),
        }
    }
}

pub(super) struct Items {
    pub way: Way,
    pub handle: Expr,
    pub shows_names: bool,
    /// The variables and arrays that are read into.
    pub targets: BTreeSet<VarId>,
    /// It reads a list that is a parameter.
    pub has_formal: bool,
}

impl Items {
    pub(super) fn new(way: Way, handle: Expr) -> Self {
        Self {
            way,
            handle,
            shows_names: false,
            targets: BTreeSet::new(),
            has_formal: false,
        }
    }
}

/// The start of the chain of calls that `expr` is, if it is one.
pub(super) fn chain_start(expr: &mut Expr) -> Option<&mut Expr> {
    if !is(expr, &OUTPUT) && !is(expr, &INPUT) {
        return None;
    }
    if matches!(expr.kind, ExprKind::Variable(_)) {
        return Some(expr);
    }
    match &mut expr.kind {
        ExprKind::Builtin(_, args) => chain_start(&mut args[0]),
        ExprKind::Call(_, args) => chain_start(args.last_mut()?),
        _ => None,
    }
}

/// Takes the last of `stmts` if its value is `handle`, so that the chain can go on from there.
pub(super) fn last_link(handle: &Expr, stmts: &mut Vec<Stmt>) -> Expr {
    let link = match stmts.last().map(|last| &last.kind) {
        Some(StmtKind::Evaluate(link)) if link.ty == handle.ty => link.clone(),
        _ => return handle.clone(),
    };
    stmts.pop();
    link
}

/// The most items in one expression, which each make it deeper.
const LONGEST_CHAIN: usize = 24;

/// Joins the writes that follow one another.
fn chain(stmts: Vec<Stmt>) -> Vec<Stmt> {
    let (mut joined, mut length) = (Vec::<Stmt>::new(), 0);
    for mut stmt in stmts {
        for list in stmt.lists_mut() {
            *list = chain(std::mem::take(list));
        }
        length += 1;
        if let StmtKind::Evaluate(next) = &mut stmt.kind
            && let Some(start) = chain_start(next)
            && let Some(Stmt {
                kind: StmtKind::Evaluate(last),
                span,
            }) = joined.last()
            && is(last, &OUTPUT)
            && length <= LONGEST_CHAIN
        {
            (*start, stmt.span) = (last.clone(), span.to(stmt.span));
            joined.pop();
        } else {
            length = 1;
        }
        joined.push(stmt);
    }
    joined
}

/// Puts in the tests that leave a list when its READ is over, wherever going on would move a
/// `FOR` variable or use a subscript that was not read.
struct Exits<'a> {
    handle: &'a Expr,
    end: LabelId,
    is_used: bool,
    /// Something has been read since the last test.
    has_read: bool,
    /// That may be a subscript.
    has_read_variable: bool,
}

impl Exits<'_> {
    fn test(&mut self, span: Span, out: &mut Vec<Stmt>) {
        if self.has_read {
            let is_over = call(IS_OVER, [self.handle.clone()], span);
            out.push(Stmt::when(is_over, vec![Stmt::goto(self.end, span)]));
            (self.is_used, self.has_read, self.has_read_variable) = (true, false, false);
        }
    }

    fn guard(&mut self, stmts: Vec<Stmt>) -> Vec<Stmt> {
        let mut out = Vec::new();
        for mut stmt in stmts {
            let span = stmt.span;
            if let StmtKind::Evaluate(item) = &stmt.kind {
                let is_subscripted = item.any(|part| match &part.kind {
                    ExprKind::Element(_, subscripts) => {
                        subscripts.iter().any(|it| it.constant().is_none())
                    }
                    _ => false,
                });
                let is_call = matches!(item.kind, ExprKind::Call(..));
                if is_subscripted && self.has_read_variable {
                    self.test(span, &mut out);
                }
                self.has_read = true;
                self.has_read_variable |= !is_subscripted || is_call;
            } else {
                self.test(span, &mut out);
                let is_loop = matches!(stmt.kind, StmtKind::For(..) | StmtKind::While { .. });
                let mut has_read = false;
                for list in stmt.lists_mut() {
                    *list = self.guard(std::mem::take(list));
                    if is_loop {
                        self.test(span, list);
                    }
                    has_read |= std::mem::take(&mut self.has_read);
                }
                (self.has_read, self.has_read_variable) = (has_read, has_read);
            }
            out.push(stmt);
        }
        out
    }
}

impl Parser<'_> {
    /// Takes elements with commas between.
    pub(super) fn items(&mut self, items: &mut Items, out: &mut Vec<Stmt>) -> Parsed<()> {
        self.list(|this| this.element(items, out)).map(drop)
    }

    /// The statements of a whole list. `may_end` says that its READ can end before it does.
    pub(super) fn completed(
        &mut self,
        items: &Items,
        stmts: Vec<Stmt>,
        may_end: bool,
    ) -> Vec<Stmt> {
        let is_switch = matches!(
            stmts[..],
            [Stmt {
                kind: StmtKind::Case { .. },
                ..
            }]
        );
        match items.way {
            Way::Write => chain(stmts),
            Way::Read if !may_end || (is_switch && !self.is_mcp()) => stmts,
            Way::Read => {
                let (handle, end) = (&items.handle, self.new_label("list"));
                let mut exits = Exits {
                    handle,
                    end,
                    is_used: false,
                    has_read: true,
                    has_read_variable: true,
                };
                let mut stmts = exits.guard(stmts);
                stmts.extend(exits.is_used.then(|| Stmt::label(end, handle.span)));
                stmts
            }
        }
    }

    pub(super) fn make_words(&mut self, targets: &BTreeSet<VarId>) {
        for &var in targets {
            let variable = &mut self.unit.variables[var];
            variable.is_word |= variable.ty.is_single();
        }
    }

    fn element(&mut self, items: &mut Items, out: &mut Vec<Stmt>) -> Parsed<()> {
        self.nested(|this| {
            if let Some(result) = this.repetition(out, &mut |this, out| this.element(items, out)) {
                return result;
            }
            if this.eat("[") {
                this.items(items, out)?;
                return this.expect("]").map(drop);
            }
            match this.io_symbol() {
                Some(Symbol::List(list)) => out.push(this.list_use(list, items)?),
                _ if this.is_mcp() && this.at("IF") => this.conditional_element(items, out)?,
                _ if this.is_mcp() && this.at_keyword("CASE") => this.case_element(items, out)?,
                _ => this.item(items, out)?,
            }
            Ok(())
        })
    }

    fn conditional_element(&mut self, items: &mut Items, out: &mut Vec<Stmt>) -> Parsed<()> {
        let start = self.advance();
        let condition = self.condition()?;
        self.expect("THEN")?;
        let (mut then, mut otherwise) = (Vec::new(), Vec::new());
        self.element(items, &mut then)?;
        if self.eat("ELSE") {
            self.element(items, &mut otherwise)?;
        }
        out.push(Stmt::new(
            StmtKind::If {
                condition,
                then,
                otherwise,
            },
            self.since(start),
        ));
        Ok(())
    }

    fn case_element(&mut self, items: &mut Items, out: &mut Vec<Stmt>) -> Parsed<()> {
        let start = self.advance();
        let selector = self.whole()?;
        self.expect("OF")?;
        let bodies = self.parenthesised(|this| {
            this.list(|this| {
                let mut body = Vec::new();
                this.element(items, &mut body).map(|()| body)
            })
        })?;
        let arms = (0..)
            .zip(bodies)
            .map(|(number, body)| Arm {
                numbers: vec![number..=number],
                body,
            })
            .collect();
        let otherwise = vec![
            Expr::failure(
                "invalid index: the CASE has no such alternative",
                Type::Unit,
                start,
            )
            .stmt(),
        ];
        out.push(Stmt::new(
            StmtKind::Case {
                selector,
                arms,
                otherwise,
            },
            self.since(start),
        ));
        Ok(())
    }

    fn item(&mut self, items: &mut Items, out: &mut Vec<Stmt>) -> Parsed<()> {
        let value = self.expression()?;
        let (span, handle, is_read) = (value.span, items.handle.clone(), items.way == Way::Read);
        let choose = |read, write| if is_read { read } else { write };
        let has_characters = match value.kind {
            ExprKind::Array(var, _) => self.unit.variables[var]
                .array()
                .is_some_and(|it| it.code.is_some()),
            _ => is(&value, &POINTER),
        };
        let is_literal = matches!(&value.inlined().kind, ExprKind::Literal(it) if it.text.is_some() || value.ty == Type::Str);
        let transfer = if has_characters && !is(&value, &TABLE) {
            match self.eat("FOR") {
                true => call(
                    choose(READ_CHARACTERS_FOR, WRITE_CHARACTERS_FOR),
                    [handle, value, self.whole()?],
                    span,
                ),
                false => call(
                    choose(READ_CHARACTERS, WRITE_CHARACTERS),
                    [handle, value],
                    span,
                ),
            }
        } else if is(&value, &ROW) {
            call(choose(READ_WORDS, WRITE_WORDS), [handle, value], span)
        } else if !is_read && (is(&value, &CHARS) || (is_literal && self.is_mcp())) {
            call(WRITE_TEXT, [handle, self.as_text(value)?], span)
        } else if value.ty == Type::Str && self.is_mcp() {
            Expr::failure("a string in a list cannot be read into", Type::Unit, span)
        } else if !(value.ty.is_number() || value.ty == Type::Boolean || is(&value, &CHARS)) {
            return Err(self.mismatch(&value, Type::Real));
        } else if is_read {
            self.read_into(value, items, out)
        } else if let Some(var) = value.inlined().root().filter(|_| items.shows_names) {
            let name = Expr::string(self.unit.variables[var].name.to_uppercase(), span);
            call(WRITE_NAMED, [handle, name, value], span)
        } else {
            call(WRITE_ITEM, [handle, value], span)
        };
        out.push(transfer.stmt());
        Ok(())
    }

    /// What is no variable can still give a `*` its value.
    fn read_into(&mut self, value: Expr, items: &mut Items, out: &mut Vec<Stmt>) -> Expr {
        let routine = if is(&value, &CHARS) {
            READ_TEXT
        } else {
            READ_ITEM
        };
        let (span, handle) = (value.span, items.handle.clone());
        let is_variable = value.inlined().root().is_some();
        match self.as_target(&value).filter(|_| is_variable) {
            Some(target) => {
                let target = self.pinned(target, out);
                items.targets.extend(target.root());
                let assignment = target.clone().assign(call(routine, [handle, target], span));
                self.traced(assignment)
            }
            None => call(routine, [handle, value], span),
        }
    }
}
