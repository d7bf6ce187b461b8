//! Files, formats, lists, sorting, and the services of the host.

mod attributes;
mod files;
mod formats;
mod items;
mod lists;
mod routines;
mod services;
mod sort;
mod statements;
mod switches;
mod transfer;

use std::collections::{BTreeMap, BTreeSet};

pub use routines::FILE;
use routines::*;

use super::parse::{self, Name, Parsed, Parser, Prefix};
use super::tree::*;

/// What a name that is declared here stands for. A file or a format is a variable.
#[derive(Clone)]
pub enum Symbol {
    /// A function from an index to a file, a format or an output message.
    Switch(Callee),
    List(lists::List),
}

#[derive(Default)]
pub struct State {
    /// The formats and switches of them that read only numbers and short strings.
    plain_formats: BTreeSet<VarId>,
    plain_switches: BTreeSet<ProcId>,
    /// The variables that each list's procedure reads into.
    targets: BTreeMap<ProcId, BTreeSet<VarId>>,
    /// Those of the lists that are passed as arguments.
    passed_targets: BTreeSet<VarId>,
    /// A list that is a parameter is read with a format that gives whole words.
    formal_reads_words: bool,
    /// The headings of the parameters that are lists or switches.
    headings: BTreeSet<ProcId>,
}

impl Parser<'_> {
    /// Takes a declaration from its `FILE`, `FORMAT`, `LIST`, `SWITCH`, `OUTPUTMESSAGE` or `DATABASE`.
    pub fn io_declaration(&mut self, prefix: Prefix) -> Parsed<()> {
        let (start, is_switch) = (self.span(), self.eat("SWITCH"));
        let word = self.token.word().unwrap_or_default().to_owned();
        self.advance();
        self.unexpand();
        match (word.as_str(), is_switch) {
            ("FILE", false) => self.file_declaration(prefix),
            ("FILE", true) => self.switch_file_declaration(),
            ("FORMAT", false) => self.format_declaration(),
            ("FORMAT", true) => self.switch_format_declaration(),
            ("LIST", false) => self.list(Self::list_declaration).map(drop),
            ("LIST", true) => self.switch_list_declaration(),
            ("OUTPUTMESSAGE", _) => self.messages_declaration(),
            _ => Err(self.unsupported(
                start,
                "a DMSII database, whose description is not in the program,",
            )),
        }
    }

    /// Gives the parameter `var` its type, shape and role, and `name` its meaning. `word` is `FILE`,
    /// `FORMAT` or `LIST`.
    pub fn io_formal(&mut self, name: &Name, var: VarId, word: &str, is_switch: bool) {
        let ty = match word {
            "FILE" => Type::Runtime(&FILE),
            "FORMAT" => Type::Runtime(&FORMAT),
            _ => Type::Unit,
        };
        let variable = &mut self.unit.variables[var];
        (variable.ty, variable.role) = (ty, Role::Value);
        if !is_switch && ty != Type::Unit {
            return;
        }
        let heading = self.new_procedure(&name.spelling, name.span, ty, ProcedureKind::Heading);
        if is_switch {
            self.new_parameter(heading, "index", Type::Integer, Role::Value);
        }
        let symbol = if ty == Type::Unit {
            self.new_parameter(heading, "list", Type::Runtime(&LIST), Role::Value);
            Symbol::List(lists::List::formal(var, heading, is_switch))
        } else {
            Symbol::Switch(Callee::Formal(var, heading))
        };
        self.io.headings.insert(heading);
        self.unit.variables[var].shape = Shape::Procedure(Some(heading));
        self.redeclare(name, parse::Symbol::Io(symbol));
    }

    /// Takes an argument for `param`, or for an unspecified formal's, if it is a list or a whole switch.
    pub fn io_argument(&mut self, param: Option<VarId>) -> Option<Parsed<Expr>> {
        let heading = param.and_then(|param| match self.unit.variables[param].shape {
            Shape::Procedure(heading) => heading.filter(|it| self.io.headings.contains(it)),
            _ => None,
        });
        let start = self.span();
        let callee = match self.io_symbol() {
            Some(Symbol::List(list)) => self.list_argument(list),
            Some(Symbol::Switch(callee)) if !self.then_at("[") => {
                self.advance();
                Ok(callee)
            }
            _ if heading.is_some() => Err(self.expected("a list or a switch, as the parameter is")),
            _ => return None,
        };
        Some(callee.and_then(|callee| {
            let outline = |id| {
                (
                    self.unit.result_type(id),
                    self.unit.procedures[id].params.len(),
                )
            };
            let span = self.since(start);
            if param.is_some() && heading.map(outline) != Some(outline(callee.heading())) {
                return Err(self.error(span, "the parameter is of another kind than this"));
            }
            let kind = match callee {
                Callee::Procedure(id) => ExprKind::Procedure(id),
                Callee::Formal(var, _) => ExprKind::Formal(var),
            };
            Ok(Expr::new(kind, Type::Unit, span))
        }))
    }

    /// Takes a statement, if it is one of this module. `word` is empty unless it starts with an
    /// undeclared word.
    pub fn io_statement(&mut self, word: &str, out: &mut Vec<Stmt>) -> Option<Parsed<()>> {
        match word {
            "READ" | "WRITE" | "SPACE" => Some(self.transfer_statement(word, out)),
            "SORT" | "MERGE" => Some(self.sort_statement(word == "MERGE", out)),
            "REPLACE" => self.attribute_replacement(out),
            _ => (self.file_statement(word, out)).or_else(|| self.service_statement(word, out)),
        }
    }

    /// Takes a call of the undeclared `word`, which stands next, if it is a function of this module.
    pub fn io_function(&mut self, word: &str) -> Option<Parsed<Expr>> {
        match word {
            "READ" | "WRITE" | "SPACE" if self.is_mcp() => Some(self.transfer_value(word)),
            "OPEN" | "CLOSE" | "LOCK" if self.is_mcp() => Some(self.file_function(word)),
            "VALUE" if self.is_mcp() => Some(self.mnemonic_function()),
            _ => self.service_function(word),
        }
    }

    /// Takes an operand that starts with the name of `symbol`.
    pub fn io_operand(&mut self, symbol: Symbol) -> Parsed<Expr> {
        match symbol {
            Symbol::Switch(callee) => self.switch_entry(callee),
            Symbol::List(_) => Err(self.expected("an expression, and not a list")),
        }
    }

    /// The address of the words of `value`, if it is a format.
    pub fn format_address(&self, value: &Expr) -> Option<Expr> {
        is(value, &FORMAT).then(|| method(FORMAT_ADDRESS, value.clone()))
    }

    /// The address of the buffer of `value`, if it is a file.
    pub fn file_buffer(&self, value: &Expr) -> Option<Expr> {
        let span = value.span;
        is(value, &FILE).then(|| call(BUFFER, [value.clone(), Expr::integer(0, span)], span))
    }

    /// Does what has to wait for the end of the program.
    pub fn finish_io(&mut self) {
        if self.io.formal_reads_words {
            let targets = std::mem::take(&mut self.io.passed_targets);
            self.make_words(&targets);
        }
    }

    fn io_symbol(&self) -> Option<Symbol> {
        match self.symbol()? {
            parse::Symbol::Io(symbol) => Some(symbol),
            _ => None,
        }
    }

    /// The type of the variable, or of the switch's entries, that `word` names.
    fn named_type(&self, word: Option<&str>) -> Option<Type> {
        match self.lookup(word?)? {
            parse::Symbol::Variable(var) => {
                let variable = &self.unit.variables[*var];
                (variable.shape == Shape::Scalar).then_some(variable.ty)
            }
            parse::Symbol::Io(Symbol::Switch(callee)) => {
                Some(self.unit.result_type(callee.heading()))
            }
            _ => None,
        }
    }

    fn at_designator(&self, ty: &'static RuntimeType) -> bool {
        self.named_type(self.token.word()) == Some(Type::Runtime(ty))
    }

    /// Takes a file or a format, or an entry of a switch of them.
    fn designator(&mut self, ty: &'static RuntimeType) -> Parsed<Expr> {
        match self.symbol() {
            Some(parse::Symbol::Variable(var)) if self.at_designator(ty) => {
                let span = self.advance();
                Ok(self.unit.mention(var, span))
            }
            Some(parse::Symbol::Io(Symbol::Switch(callee))) if self.at_designator(ty) => {
                self.switch_entry(callee)
            }
            None | Some(parse::Symbol::Unknown) if self.token.word().is_some() => {
                Err(self.undeclared())
            }
            _ => Err(self.expected(&format!("a {}", ty.name().to_lowercase()))),
        }
    }

    pub fn file(&mut self) -> Parsed<Expr> {
        self.designator(&FILE)
    }

    /// Takes a number that is used as an integer.
    fn whole(&mut self) -> Parsed<Expr> {
        let value = self.number()?;
        Ok(match value.ty {
            Type::Integer => value,
            _ => value.wrap(ExprKind::Round, Type::Integer),
        })
    }

    /// Takes a word that is one of `words`, whatever the program has declared it as.
    fn one_of(&mut self, words: &[&'static str]) -> Option<&'static str> {
        words.iter().copied().find(|word| self.eat(word))
    }

    /// Adds the evaluation of a value that nothing uses, unless that does nothing.
    fn ignore(&mut self, value: Expr, out: &mut Vec<Stmt>) {
        if !value.is_pure() {
            out.push(value.stmt());
        }
    }

    /// Takes the `IN` or `OUT` that may stand before a declaration's first name.
    fn direction(&mut self) -> Option<&'static str> {
        let has_name = self
            .ahead()
            .next()
            .is_some_and(|next| !["(", ",", ";", ":="].iter().any(|it| next.is(it)));
        has_name.then(|| self.one_of(&["IN", "OUT"])).flatten()
    }

    fn machine_expr(&self, span: Span) -> Expr {
        call(if self.is_mcp() { MCP } else { B5500 }, [], span)
    }
}
