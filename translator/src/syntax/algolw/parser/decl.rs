//! Declarations.

use super::{Descent, Parsed, Parser, Reported};
use crate::Diagnostic;
use crate::source::Span;
use crate::syntax::algolw::ast::{
    BinaryOp, Body, Decl, Declared, Expr, FormalKind, Formals, Mode, Name, Procedure, Record, Type,
    Variables,
};
use crate::syntax::algolw::token::Kind;

const DEFAULT_STRING_LENGTH: usize = 16;

impl Parser<'_> {
    /// Adds a declaration and the comments around it to `decls`, and passes its `;`. Gives false
    /// for a sound declaration that is not a procedure's.
    pub(super) fn declaration(&mut self, decls: &mut Vec<Decl>) -> bool {
        let (apart, adjoining) = self.heading_comments();
        decls.extend(apart.into_iter().map(Decl::Comment));
        let Ok(mut decl) = self.nested(|parser| parser.bare_declaration(adjoining, decls)) else {
            self.skip_declaration();
            return true;
        };
        // The last procedure of a file needs no `;`.
        if !matches!(self.cursor.kind(), Kind::FullStop | Kind::EndOfFile) {
            self.end_of_declaration();
        }
        match &mut decl {
            Decl::Variables(variables)
            | Decl::Arrays {
                arrays: variables, ..
            } => {
                self.remarks_on(&mut variables.names);
            }
            Decl::Record(Record { doc, .. })
            | Decl::Procedure(Procedure {
                doc,
                body: Body::External { .. },
                ..
            }) => {
                doc.extend(self.cursor.take_comment_if(|c| c.trailing).map(|c| c.text));
            }
            Decl::Procedure(Procedure {
                body: Body::Block(block),
                ..
            }) => {
                self.remarks_into(&mut block.items);
            }
            Decl::Comment(_) => {}
        }
        let is_procedure = matches!(decl, Decl::Procedure(_));
        decls.push(decl);
        is_procedure
    }

    /// A declaration that `doc` heads. Variables have no heading, so theirs joins `decls`.
    fn bare_declaration(&mut self, doc: Vec<String>, decls: &mut Vec<Decl>) -> Parsed<Decl> {
        let start = self.cursor.span();
        if self.cursor.eat(Kind::Record) {
            return self.record(doc).map(Decl::Record);
        }
        if self.cursor.eat(Kind::Procedure) {
            return self.procedure(None, doc, start).map(Decl::Procedure);
        }
        let ty = self.simple_type()?;
        if self.cursor.eat(Kind::Procedure) {
            return self.procedure(Some(ty), doc, start).map(Decl::Procedure);
        }
        decls.extend(doc.into_iter().map(Decl::Comment));
        let is_array = self.cursor.eat(Kind::Array);
        let variables = Variables {
            ty,
            names: self.declared_names()?,
        };
        let help = "an array is declared as in `real array a, b(1::10)`";
        match (is_array, self.cursor.kind() == Kind::OpenParen) {
            (false, false) => return Ok(Decl::Variables(variables)),
            (false, true) => return Err(self.report(self.expectation("`;`").help(help))),
            (true, false) => return Err(self.report(self.expectation("`(`").help(help))),
            (true, true) => self.cursor.advance(),
        };
        let bounds = self.list(Self::bound_pair)?;
        self.expect(Kind::CloseParen, "`,` or `)`")?;
        Ok(Decl::Arrays {
            arrays: variables,
            bounds,
            span: self.cursor.since(start),
        })
    }

    fn end_of_declaration(&mut self) {
        self.pass_semicolon(&[Kind::Begin]);
    }

    fn simple_type(&mut self) -> Parsed<Type> {
        let long = self.cursor.eat(Kind::Long);
        let ty = match self.cursor.kind() {
            Kind::Real if long || self.is_long => Type::LongReal,
            Kind::Complex if long || self.is_long => Type::LongComplex,
            _ if long => return Err(self.expected("`real` or `complex`")),
            Kind::Integer => Type::Integer,
            Kind::Real => Type::Real,
            Kind::Complex => Type::Complex,
            Kind::Logical => Type::Logical,
            Kind::Bits => Type::Bits,
            Kind::String => Type::String(DEFAULT_STRING_LENGTH),
            Kind::Reference => Type::Reference(Vec::new()),
            _ => return Err(self.expected("a type")),
        };
        self.cursor.advance();
        let ty = match ty {
            Type::String(_) if self.cursor.eat(Kind::OpenParen) => Type::String(self.length()?),
            Type::Bits if self.cursor.eat(Kind::OpenParen) => {
                let width = self.cursor.advance();
                if width.text != "32" {
                    let error =
                        Diagnostic::error(width.span, "bits of any width but 32 are not supported");
                    self.diagnostics
                        .push(error.help("write `bits`, and mask the value with `and`"));
                }
                Type::Bits
            }
            Type::Reference(_) => {
                self.expect(Kind::OpenParen, "`(` and record classes")?;
                Type::Reference(self.list(Self::identifier)?)
            }
            _ => return Ok(ty),
        };
        self.expect(Kind::CloseParen, "`)`")?;
        Ok(ty)
    }

    /// Names with commas between. Each takes the comments before it that no other has taken.
    fn declared_names(&mut self) -> Parsed<Vec<Declared>> {
        let mut names = Vec::new();
        loop {
            let comments = self.comment_texts();
            let comment = (!comments.is_empty()).then(|| comments.join("\n"));
            names.push(Declared {
                name: self.identifier()?,
                comment,
            });
            if !self.cursor.eat(Kind::Comma) {
                return Ok(names);
            }
            self.remarks_on(&mut names);
        }
    }

    fn bound_pair(&mut self) -> Parsed<(Expr, Expr)> {
        let lower = self.expression()?;
        if !self.cursor.eat(Kind::Bounds) {
            let help = "each dimension has a lower and an upper bound, as in `a(1::10)`";
            return Err(self.report(self.expectation("`::`").help(help)));
        }
        Ok((lower, self.expression()?))
    }

    /// Fields or formals, with semicolons between, and their `)`.
    fn segments<T>(
        &mut self,
        segment: impl Fn(&mut Self) -> Parsed<T>,
        names: impl Fn(&mut T) -> &mut [Declared],
    ) -> Parsed<Vec<T>> {
        let mut segments = Vec::new();
        loop {
            let Ok(mut parsed) = self.nested(&segment) else {
                return Err(self.skip_segments());
            };
            let goes_on = self.cursor.eat(Kind::Semicolon);
            self.remarks_on(names(&mut parsed));
            segments.push(parsed);
            if self.cursor.eat(Kind::CloseParen) {
                return Ok(segments);
            } else if !goes_on {
                self.expected("`;` or `)`");
                return Err(self.skip_segments());
            }
        }
    }

    /// Passes the rest of a faulty list, whose semicolons end no declaration.
    fn skip_segments(&mut self) -> Reported {
        let mut open = 1;
        while open > 0
            && !matches!(
                self.cursor.kind(),
                Kind::Begin | Kind::End | Kind::EndOfFile
            )
        {
            match self.cursor.advance().kind {
                Kind::OpenParen => open += 1,
                Kind::CloseParen => open -= 1,
                _ => {}
            }
        }
        self.cursor.mark_error();
        Reported
    }

    fn record(&mut self, mut doc: Vec<String>) -> Parsed<Record> {
        let name = self.identifier()?;
        self.expect(Kind::OpenParen, "`(` and the fields")?;
        doc.extend(self.cursor.take_comment_if(|c| c.trailing).map(|c| c.text));
        let field = |parser: &mut Self| {
            let ty = parser.simple_type()?;
            if matches!(parser.cursor.kind(), Kind::Array | Kind::Procedure) {
                let help = "the fields of a record are simple variables";
                return Err(parser.report(parser.expectation("a name").help(help)));
            }
            Ok(Variables {
                ty,
                names: parser.declared_names()?,
            })
        };
        let fields = self.segments(field, |field| &mut field.names)?;
        Ok(Record { name, doc, fields })
    }

    fn procedure(
        &mut self,
        result: Option<Type>,
        mut doc: Vec<String>,
        start: Span,
    ) -> Parsed<Procedure> {
        // The body is parsed even after a bad heading, lest it be taken for the block's statements.
        let heading = self.heading();
        let span = self.cursor.since(start);
        if heading.is_err() && self.cursor.kind() != Kind::Begin {
            self.cursor.recover();
        }
        self.end_of_declaration();
        doc.extend(self.comment_texts());
        let body = match self.cursor.kind() {
            Kind::External => self.external()?,
            _ if self.at_declaration() || self.cursor.kind() == Kind::Value => {
                let help = "parameters are specified in the heading, as in `procedure p(integer value n);`";
                return Err(self.report(self.expectation("the procedure's body").help(help)));
            }
            _ => Body::Block(self.body(&mut doc, false)?),
        };
        let (name, formals) = heading?;
        self.cursor.drop_end_comment(&name.text);
        Ok(Procedure {
            name,
            span,
            doc,
            result,
            formals,
            body,
        })
    }

    fn heading(&mut self) -> Parsed<(Name, Vec<Formals>)> {
        Ok((self.identifier()?, self.formal_list()?.unwrap_or_default()))
    }

    fn external(&mut self) -> Parsed<Body> {
        let word = self.cursor.advance();
        let name = self.cursor.token().text.trim().to_owned();
        self.expect(Kind::StringLiteral, "the external name, in quotes")?;
        let (language, span) = (word.text.to_ascii_lowercase(), self.cursor.since(word.span));
        let is_allowed = |c: char| c.is_ascii_alphanumeric() || "_$#@".contains(c);
        if name.is_empty() || !name.chars().all(is_allowed) {
            let error = Diagnostic::error(span, format!("`{name}` cannot be an external name"));
            self.diagnostics
                .push(error.help("such a name has letters, digits, `_`, `$`, `#` and `@`"));
        }
        Ok(Body::External {
            language,
            name,
            span,
        })
    }

    fn formal_list(&mut self) -> Parsed<Option<Vec<Formals>>> {
        if !self.cursor.eat(Kind::OpenParen) {
            return Ok(None);
        }
        if self.cursor.eat(Kind::CloseParen) {
            return Ok(Some(Vec::new()));
        }
        self.segments(Self::formals, |formals| &mut formals.names)
            .map(Some)
    }

    fn formals(&mut self) -> Parsed<Formals> {
        if self.cursor.eat(Kind::Procedure) {
            return self.formal_procedures(None);
        }
        let ty = self.simple_type()?;
        if self.cursor.eat(Kind::Procedure) {
            return self.formal_procedures(Some(ty));
        }
        if !self.cursor.eat(Kind::Array) {
            let kind = FormalKind::Simple(ty, self.mode());
            return Ok(Formals {
                kind,
                names: self.declared_names()?,
            });
        }
        let names = self.declared_names()?;
        let what = "a `*` for each dimension, as in `a(*, *)`";
        self.expect(Kind::OpenParen, what)?;
        let stars = self.list(|parser| parser.expect(Kind::Operator(BinaryOp::Multiply), what))?;
        self.expect(Kind::CloseParen, "`,` or `)`")?;
        Ok(Formals {
            kind: FormalKind::Array(ty, stars.len()),
            names,
        })
    }

    fn formal_procedures(&mut self, result: Option<Type>) -> Parsed<Formals> {
        let names = self.declared_names()?;
        Ok(Formals {
            kind: FormalKind::Procedure(result, self.formal_list()?),
            names,
        })
    }

    fn mode(&mut self) -> Mode {
        let start = self.cursor.span();
        match (self.cursor.eat(Kind::Value), self.cursor.eat(Kind::Result)) {
            (false, false) => Mode::Name,
            (true, false) => Mode::Value,
            (true, true) => Mode::ValueResult,
            (false, true) if self.cursor.eat(Kind::Value) => {
                let error =
                    Diagnostic::error(self.cursor.since(start), "`value` belongs before `result`");
                self.diagnostics.push(self.system.slip(error));
                Mode::ValueResult
            }
            (false, true) => Mode::Result,
        }
    }
}
