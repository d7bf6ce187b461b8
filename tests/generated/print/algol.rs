//! Declarations and statements of ALGOL 60 and Burroughs ALGOL.

use std::mem;

use algol::Dialect::Burroughs;

use super::{Printer, in_parentheses, joined};
use crate::model::*;

/// A real is shown bit for bit.
const BURROUGHS_OUTPUT: [&str; 3] = [
    "file line(kind=printer);",
    "procedure show(v); value v; integer v; write(line, <i14>, v);",
    "procedure showword(v); value v; real v; write(line, <h12>, v);",
];

impl Printer {
    pub(super) fn algol_program(&mut self, program: &Block) {
        let is_burroughs = self.dialect == Burroughs;
        self.between("begin", if is_burroughs { "end." } else { "end" }, |this| {
            if is_burroughs {
                BURROUGHS_OUTPUT.iter().for_each(|line| this.line(line));
            }
            this.algol_block(program);
        });
    }

    fn algol_block(&mut self, block: &Block) {
        let mut variables = Vec::new();
        for decl in &block.decls {
            if matches!(decl, Decl::Switch(..) | Decl::Procedure(_)) {
                self.line(mem::take(&mut variables).join(" "));
            }
            match decl {
                Decl::Label(name) if self.dialect == Burroughs => {
                    variables.push(format!("label {name};"))
                }
                Decl::Label(_) => {}
                Decl::Scalar { name, ty, is_own } => variables.push(format!(
                    "{}{} {name};",
                    if *is_own { "own " } else { "" },
                    type_name(*ty)
                )),
                Decl::Array {
                    name,
                    ty,
                    layout,
                    lower,
                } => {
                    let bounds = per_dimension(*layout, &self.bounds(*lower, ":"));
                    variables.push(format!("{} array {name}[{bounds}];", type_name(*ty)));
                }
                Decl::Switch(name, entries) => self.line(format!(
                    "switch {name} := {};",
                    joined(entries, ", ", |it| self.expr(it))
                )),
                Decl::Procedure(procedure) => {
                    self.line(self.algol_heading(
                        &procedure.name,
                        &procedure.params,
                        &procedure.signature,
                        procedure.specifies_formals,
                    ));
                    self.between("begin", "end;", |this| this.algol_block(&procedure.block));
                }
            }
        }
        self.line(variables.join(" "));
        self.algol_statements(&block.body);
    }

    fn algol_heading(
        &self,
        name: &str,
        names: &[Name],
        signature: &Signature,
        specifies_formals: bool,
    ) -> String {
        let params = || names.iter().zip(&signature.params);
        let mut text = format!(
            "{} {name}{};",
            procedure_kind(signature),
            in_parentheses(names.join(", "))
        );
        let values = joined(
            params().filter(|(_, (_, passing))| *passing == Passing::Value),
            ", ",
            |(name, _)| name.clone(),
        );
        if !values.is_empty() {
            text += &format!(" value {values};");
        }
        for (name, (kind, _)) in params() {
            let is_burroughs = self.dialect == Burroughs;
            text += &match kind {
                Kind::Scalar(ty) => format!(" {} {name};", type_name(*ty)),
                Kind::Array(ty, layout) if is_burroughs => format!(
                    " {} array {name}[{}];",
                    type_name(*ty),
                    per_dimension(*layout, "*")
                ),
                Kind::Array(ty, _) => format!(" {} array {name};", type_name(*ty)),
                Kind::Procedure(formal) if is_burroughs && specifies_formals => {
                    let names: Vec<_> = (0..formal.params.len())
                        .map(|at| format!("{name}v{at}"))
                        .collect();
                    format!(
                        " {} formal;",
                        self.algol_heading(name, &names, formal, true)
                    )
                }
                Kind::Procedure(formal) => format!(" {} {name};", procedure_kind(formal)),
                Kind::Label => format!(" label {name};"),
                Kind::Switch => format!(" switch {name};"),
            };
        }
        text
    }

    fn algol_statements(&mut self, list: &[Stmt]) {
        list.iter().for_each(|stmt| self.algol_statement(stmt));
    }

    fn algol_statement(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::Assign(targets, value) => self.line(format!(
                "{} := {};",
                joined(targets, " := ", |it| self.expr(it)),
                self.expr(value)
            )),
            Stmt::Update(place, amount) => self.line(format!(
                "{} := * + {};",
                self.expr(place),
                self.operand(amount)
            )),
            Stmt::New(_) => unreachable!("only Pascal has pointers"),
            Stmt::Call(call) => self.line(self.expr(call) + ";"),
            Stmt::Print(values) => self.line(joined(values, " ", |(ty, value)| {
                self.algol_output(*ty, value)
            })),
            Stmt::If(condition, then, otherwise) => {
                let head = format!("if {} then begin", self.expr(condition));
                if otherwise.is_empty() {
                    return self.algol_compound(&head, "end;", then);
                }
                self.algol_compound(&head, "", then);
                self.algol_compound("end else begin", "end;", otherwise);
            }
            Stmt::Case(selector, arms) => self.between(
                &format!("case {} of begin", self.expr(selector)),
                "end;",
                |this| {
                    arms.iter()
                        .for_each(|arm| this.algol_compound("begin", "end;", arm));
                },
            ),
            Stmt::For(variable, elements, body) => {
                let elements = joined(elements, ", ", |element| match element {
                    ForElement::Once(value) => self.expr(value),
                    ForElement::Step { from, step, limit } => format!(
                        "{} step {} until {}",
                        self.expr(from),
                        self.expr(step),
                        self.expr(limit)
                    ),
                    ForElement::While { value, condition } => {
                        format!("{} while {}", self.expr(value), self.expr(condition))
                    }
                });
                self.algol_compound(
                    &format!("for {} := {elements} do begin", self.expr(variable)),
                    "end;",
                    body,
                );
            }
            Stmt::While(condition, body) => self.algol_compound(
                &format!("while {} do begin", self.expr(condition)),
                "end;",
                body,
            ),
            Stmt::Until(body, condition) => self.algol_compound(
                "do begin",
                &format!("end until {};", self.expr(condition)),
                body,
            ),
            Stmt::Goto(label) => self.line(format!("go to {};", self.expr(label))),
            Stmt::Label(name) => self.line(format!("{name}:")),
            Stmt::Block(block) => self.between("begin", "end;", |this| this.algol_block(block)),
        }
    }

    fn algol_compound(&mut self, first: &str, last: &str, list: &[Stmt]) {
        self.between(first, last, |this| this.algol_statements(list));
    }

    fn algol_output(&self, ty: Type, value: &Expr) -> String {
        let value = self.expr(value);
        match (ty, self.dialect == Burroughs) {
            (Type::Boolean, true) => format!("showword(real({value}));"),
            (Type::Real, true) => format!("showword({value});"),
            (_, true) => format!("show({value});"),
            (Type::Boolean, false) => format!("outinteger(1, if {value} then 1 else 0);"),
            (Type::Real, false) => format!("outreal(1, {value});"),
            (_, false) => format!("outinteger(1, {value});"),
        }
    }
}

fn type_name(ty: Type) -> &'static str {
    match ty {
        Type::Index | Type::Integer => "integer",
        Type::Real => "real",
        Type::Boolean => "Boolean",
    }
}

fn procedure_kind(signature: &Signature) -> String {
    signature.result.map_or("procedure".into(), |ty| {
        format!("{} procedure", type_name(ty))
    })
}

fn per_dimension(layout: Layout, bounds: &str) -> String {
    vec![bounds; if layout == Layout::Matrix { 2 } else { 1 }].join(", ")
}
