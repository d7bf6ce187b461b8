//! Declarations and statements of Pascal. What an inner block declares moves out to its procedure.

use super::{Printer, in_parentheses, joined};
use crate::model::*;

impl Printer {
    pub(super) fn pascal_program(&mut self, program: &Block) {
        self.pascal_block(program, "end.");
        let mut types = format!("type index = {};\n", self.bounds(0, ".."));
        for ty in [Type::Index, Type::Integer, Type::Real, Type::Boolean].map(type_name) {
            let uses = |layout| self.text.contains(&format!("{ty}{layout}"));
            if uses("vector") {
                types += &format!("  {ty}vector = array [index] of {ty};\n");
            }
            if uses("matrix") {
                types += &format!("  {ty}matrix = array [index, index] of {ty};\n");
            }
            if uses("record") || uses("pointer") {
                types +=
                    &format!("  {ty}record = record one: {ty}; many: array [index] of {ty} end;\n");
                types += &format!("  {ty}pointer = ^{ty}record;\n");
            }
        }
        let after_labels = self
            .text
            .lines()
            .next()
            .filter(|line| line.starts_with("label "))
            .map_or(0, |line| line.len() + 1);
        self.text.insert_str(after_labels, &types);
        self.text.insert_str(0, "program generated(output);\n");
    }

    fn pascal_block(&mut self, block: &Block, end: &str) {
        let mut decls = Vec::from_iter(&block.decls);
        gather_inner(&block.body, &mut decls);
        let (mut labels, mut variables) = (Vec::new(), Vec::new());
        for decl in &decls {
            match decl {
                Decl::Label(name) => labels.push(number(name)),
                Decl::Scalar { name, ty, .. } => {
                    variables.push(format!("{name}: {};", type_name(*ty)))
                }
                Decl::Array {
                    name, ty, layout, ..
                } => variables.push(format!("{name}: {};", array_type(*ty, *layout))),
                Decl::Switch(..) | Decl::Procedure(_) => {}
            }
        }
        if !labels.is_empty() {
            self.line(format!("label {};", labels.join(", ")));
        }
        if !variables.is_empty() {
            self.line(format!("var {}", variables.join(" ")));
        }
        for decl in decls {
            if let Decl::Procedure(Procedure {
                name,
                params,
                signature,
                block,
                ..
            }) = decl
            {
                self.between("", "", |this| {
                    this.line(heading(name, params, signature) + ";");
                    this.pascal_block(block, "end;");
                });
            }
        }
        self.pascal_compound("begin", end, &block.body);
    }

    fn pascal_compound(&mut self, first: &str, last: &str, list: &[Stmt]) {
        self.between(first, last, |this| {
            list.iter().for_each(|stmt| this.pascal_statement(stmt))
        });
    }

    fn pascal_statement(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::Assign(targets, value) => self.line(format!(
                "{} := {};",
                self.expr(&targets[0]),
                self.expr(value)
            )),
            Stmt::Update(..) => unreachable!("only Burroughs ALGOL has updates"),
            Stmt::New(pointer) => self.line(format!("new({pointer});")),
            Stmt::Call(call) => self.line(self.expr(call) + ";"),
            Stmt::Print(values) => self.line(format!(
                "writeln({});",
                joined(values, ", ", |(_, value)| self.expr(value))
            )),
            Stmt::If(condition, then, otherwise) => {
                let head = format!("if {} then begin", self.expr(condition));
                if otherwise.is_empty() {
                    return self.pascal_compound(&head, "end;", then);
                }
                self.pascal_compound(&head, "", then);
                self.pascal_compound("end else begin", "end;", otherwise);
            }
            Stmt::Case(selector, arms) => self.between(
                &format!("case {} of", self.expr(selector)),
                "end;",
                |this| {
                    for (index, arm) in arms.iter().enumerate() {
                        this.pascal_compound(&format!("{index}: begin"), "end;", arm);
                    }
                },
            ),
            Stmt::For(variable, elements, body) => {
                let [ForElement::Step { from, step, limit }] = &elements[..] else {
                    unreachable!("Pascal has no for lists")
                };
                let direction = if matches!(step, Expr::Unary(..)) {
                    "downto"
                } else {
                    "to"
                };
                let head = format!(
                    "for {} := {} {direction} {} do begin",
                    self.expr(variable),
                    self.expr(from),
                    self.expr(limit)
                );
                self.pascal_compound(&head, "end;", body);
            }
            Stmt::While(condition, body) => self.pascal_compound(
                &format!("while {} do begin", self.expr(condition)),
                "end;",
                body,
            ),
            Stmt::Until(body, condition) => {
                self.pascal_compound("repeat", &format!("until {};", self.expr(condition)), body)
            }
            Stmt::Goto(label) => self.line(format!("goto {};", number(&self.expr(label)))),
            Stmt::Label(name) => self.line(format!("{}: ;", number(name))),
            Stmt::Block(block) => self.pascal_compound("begin", "end;", &block.body),
        }
    }
}

fn gather_inner<'a>(list: &'a [Stmt], decls: &mut Vec<&'a Decl>) {
    for stmt in list {
        if let Stmt::Block(block) = stmt {
            decls.extend(&block.decls);
        }
        stmt.lists()
            .into_iter()
            .for_each(|inner| gather_inner(inner, decls));
    }
}

fn heading(name: &str, names: &[Name], signature: &Signature) -> String {
    let params = joined(
        names.iter().zip(&signature.params),
        "; ",
        |(name, (kind, passing))| {
            let var = if *passing == Passing::Variable {
                "var "
            } else {
                ""
            };
            match kind {
                Kind::Scalar(ty) => format!("{var}{name}: {}", type_name(*ty)),
                Kind::Array(ty, layout) => format!("{var}{name}: {}", array_type(*ty, *layout)),
                Kind::Procedure(formal) => {
                    let names: Vec<_> = (0..formal.params.len())
                        .map(|at| format!("{name}v{at}"))
                        .collect();
                    heading(name, &names, formal)
                }
                Kind::Label | Kind::Switch => unreachable!("Pascal passes no labels"),
            }
        },
    );
    match signature.result {
        Some(ty) => format!(
            "function {name}{}: {}",
            in_parentheses(params),
            type_name(ty)
        ),
        None => format!("procedure {name}{}", in_parentheses(params)),
    }
}

fn type_name(ty: Type) -> &'static str {
    match ty {
        Type::Index => "index",
        Type::Integer => "integer",
        Type::Real => "real",
        Type::Boolean => "boolean",
    }
}

fn array_type(ty: Type, layout: Layout) -> String {
    let layout = match layout {
        Layout::Vector => "vector",
        Layout::Matrix => "matrix",
        Layout::Record => "record",
        Layout::Pointer => "pointer",
    };
    format!("{}{layout}", type_name(ty))
}

fn number(label: &str) -> &str {
    label.trim_start_matches(char::is_alphabetic)
}
