//! Declarations.

use super::{Descent, Parsed, Parser, layout};
use crate::source::Span;
use crate::syntax::algol60::Variant;
use crate::syntax::algol60::ast::{
    Body, Decl, Expr, Formal, Procedure, Segment, Specifier, Switch, Type, Variables,
};
use crate::syntax::algol60::token::Kind;

impl Parser<'_> {
    pub(super) fn at_procedure(&self) -> bool {
        self.cursor.kind() == Kind::Procedure
            || type_of(self.cursor.kind()).is_some() && self.cursor.next_kind() == Kind::Procedure
    }

    /// Adds a declaration and the comments around it to `decls`, and passes its `;`.
    pub(super) fn declaration(&mut self, decls: &mut Vec<Decl>) {
        if self.at_univac_declaration() {
            self.comment_declarations(decls);
            if self.univac_declaration(decls).is_err() {
                self.cursor.recover();
            }
            self.end_of_declaration();
            return decls.extend(self.trailing_comment().map(Decl::Comment));
        }
        let parsed = if self.at_procedure() {
            self.nested(Self::procedure).map(Decl::Procedure)
        } else {
            self.comment_declarations(decls);
            if self.cursor.eat(Kind::Switch) {
                self.switch().map(Decl::Switch)
            } else {
                self.variables().map(Decl::Variables)
            }
        };
        let Ok(mut decl) = parsed else {
            self.skip_declaration();
            return;
        };
        // The last procedure of a file needs no `;`.
        if !matches!(self.cursor.kind(), Kind::EndOfFile | Kind::EndOfProgram) {
            self.end_of_declaration();
        }
        let mut remark = None;
        match &mut decl {
            Decl::Variables(variables) => variables.comment = self.trailing_comment(),
            Decl::Procedure(Procedure {
                body: Body::Block(block),
                ..
            }) => {
                while let Some(comment) = self.cursor.take_comment_if(|c| c.trailing || c.after_end)
                {
                    layout::push_comment(&mut block.body, comment);
                }
            }
            _ => remark = self.trailing_comment(),
        }
        decls.push(decl);
        decls.extend(remark.map(Decl::Comment));
    }

    fn trailing_comment(&mut self) -> Option<String> {
        let comment = self.cursor.take_comment_if(|comment| comment.trailing);
        comment.map(|comment| comment.text)
    }

    /// Passes the `;` after a declaration or a part of a heading.
    fn end_of_declaration(&mut self) {
        self.pass_semicolon(&[Kind::Begin, Kind::Value]);
    }

    pub(super) fn optional_type(&mut self) -> Option<Type> {
        let ty = type_of(self.cursor.kind())?;
        self.cursor.advance();
        Some(ty)
    }

    fn variables(&mut self) -> Parsed<Variables> {
        let own = self.cursor.eat(Kind::Own);
        if own && self.variant == Variant::Os360 {
            self.lacks(self.cursor.previous().span, "`own` variables");
        }
        let ty = self.optional_type();
        let segments = if self.cursor.eat(Kind::Array) {
            self.list(|this| this.array_segment(own))?
        } else if ty.is_some() {
            let start = self.cursor.span();
            let names = self.list(Self::identifier)?;
            if self.cursor.kind() == Kind::OpenBracket {
                let help = "declare an array with the word `array`, as in `real array a[1:10]`";
                return Err(self.report(self.expectation("`;`").help(help)));
            }
            let (bounds, span) = (Vec::new(), self.cursor.since(start));
            vec![Segment {
                names,
                bounds,
                span,
            }]
        } else {
            return Err(self.expected("a type or `array`"));
        };
        Ok(Variables {
            own,
            ty: ty.unwrap_or(Type::Real),
            segments,
            comment: None,
        })
    }

    fn array_segment(&mut self, own: bool) -> Parsed<Segment> {
        let start = self.cursor.span();
        let names = self.list(Self::identifier)?;
        if self.is_univac() {
            self.expect(Kind::OpenParen, "`(` and the bounds")?;
        } else if !self.cursor.eat(Kind::OpenBracket) {
            let help = "an array's bounds stand in square brackets, as in `a[1:10]`";
            return Err(self.report(self.expectation("`[`").help(help)));
        }
        let bounds = self.list(|this| this.bound_pair(own))?;
        match self.is_univac() {
            true => self.expect(Kind::CloseParen, "`,` or `)`")?,
            false => self.expect(Kind::CloseBracket, "`,` or `]`")?,
        }
        let span = self.cursor.since(start);
        Ok(Segment {
            names,
            bounds,
            span,
        })
    }

    pub(super) fn bound_pair(&mut self, own: bool) -> Parsed<(Expr, Expr)> {
        let lower = self.expression()?;
        if !self.cursor.eat(Kind::Colon) {
            let help = "each dimension has a lower and an upper bound, as in `a[1:10]`";
            return Err(self.report(self.expectation("`:`").help(help)));
        }
        let upper = self.expression()?;
        match own && self.is_univac() {
            true => Ok((self.frozen(lower)?, self.frozen(upper)?)),
            false => Ok((lower, upper)),
        }
    }

    fn switch(&mut self) -> Parsed<Switch> {
        let name = self.identifier()?;
        self.expect(Kind::Assign, "`:=`")?;
        let entries = self.list(Self::expression)?;
        Ok(Switch { name, entries })
    }

    fn procedure(&mut self) -> Parsed<Procedure> {
        let start = self.cursor.span();
        let result = self.optional_type();
        self.cursor.advance();
        // The rest is parsed even after a bad heading, lest it be taken for more declarations.
        let heading = self
            .identifier()
            .and_then(|name| Ok((name, self.formals()?)));
        let span = self.cursor.since(start);
        if heading.is_err() {
            self.cursor.recover();
        }
        self.end_of_declaration();
        let mut values = Vec::new();
        let mut specifications = Vec::new();
        loop {
            let part = if self.cursor.eat(Kind::Value) {
                self.list(Self::identifier)
                    .map(|names| values.extend(names))
            } else if let Some(specifier) = self.specifier() {
                self.list(Self::identifier)
                    .map(|names| specifications.push((specifier, names)))
            } else {
                break;
            };
            if part.is_err() {
                self.cursor.recover();
            }
            self.end_of_declaration();
        }
        let mut doc = Vec::new();
        self.heading_comments(&mut doc, 0);
        let body = match self.cursor.kind() {
            Kind::Code => Body::Code(self.code()),
            _ => Body::Block(layout::into_block(self.procedure_body(&mut doc)?)),
        };
        let (name, formals) = heading?;
        self.cursor.drop_end_comment(&name.text);
        Ok(Procedure {
            name,
            span,
            doc,
            result,
            formals,
            values,
            specifications,
            body,
        })
    }

    fn formals(&mut self) -> Parsed<Vec<Formal>> {
        let mut formals = Vec::new();
        if !self.cursor.eat(Kind::OpenParen) {
            return Ok(formals);
        }
        let mut comment = None;
        loop {
            let name = self.identifier()?;
            formals.push(Formal { name, comment });
            comment = match self.cursor.kind() {
                Kind::ParameterDelimiter => Some(self.cursor.advance().text),
                _ if self.cursor.eat(Kind::Comma) => None,
                _ => {
                    return self
                        .expect(Kind::CloseParen, "`,` or `)`")
                        .map(|()| formals);
                }
            };
        }
    }

    pub(super) fn specifier(&mut self) -> Option<Specifier> {
        if self.is_univac() && self.cursor.eat(Kind::String) {
            let is_array = self.cursor.eat(Kind::Array);
            return Some(Specifier::Simple(if is_array {
                Type::StringArray
            } else {
                Type::String
            }));
        }
        let ty = self.optional_type();
        let specifier = match (ty, self.cursor.kind()) {
            (_, Kind::Array) => Specifier::Array(ty.unwrap_or(Type::Real)),
            (_, Kind::Procedure) => Specifier::Procedure(ty),
            (None, Kind::List) => Specifier::Procedure(None),
            (None, Kind::Format) => Specifier::Simple(Type::Format),
            (None, Kind::Label) => Specifier::Label,
            (None, Kind::Switch) => Specifier::Switch,
            (None, Kind::String) => Specifier::String,
            _ => return ty.map(Specifier::Simple),
        };
        self.cursor.advance();
        Some(specifier)
    }

    /// Passes `code`, and the number or string by which some systems find the body.
    fn code(&mut self) -> Span {
        let span = self.cursor.advance().span;
        if matches!(
            self.cursor.kind(),
            Kind::IntegerLiteral | Kind::StringLiteral
        ) {
            self.cursor.advance();
        }
        span
    }
}

fn type_of(kind: Kind) -> Option<Type> {
    match kind {
        Kind::Integer => Some(Type::Integer),
        Kind::Real => Some(Type::Real),
        Kind::Real2 => Some(Type::LongReal),
        Kind::Complex => Some(Type::Complex),
        Kind::Boolean => Some(Type::Boolean),
        _ => None,
    }
}
