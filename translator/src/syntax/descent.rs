//! What the parsers that build a syntax tree share: lists, blocks, and the reporting of errors.

use super::cursor::{Cursor, Landmarks};
use crate::Diagnostic;
use crate::source::Span;

/// Says that an error has been recorded.
pub struct Reported;

pub type Parsed<T> = Result<T, Reported>;

/// A parser by recursive descent, which goes on after an error.
pub trait Descent: Sized {
    type Kind: Landmarks;

    fn cursor(&mut self) -> &mut Cursor<Self::Kind>;

    fn diagnostics(&mut self) -> &mut Vec<Diagnostic>;

    /// The error that the current token is not `what`.
    fn expectation(&self, what: &str) -> Diagnostic;

    fn at_declaration(&self) -> bool;

    /// Reads a declaration only for its errors.
    fn pass_declaration(&mut self);

    /// Records `error`, unless it only follows from an earlier one.
    fn report(&mut self, error: Diagnostic) -> Reported {
        if !self.cursor().is_error_an_echo() {
            self.diagnostics().push(error);
        }
        self.cursor().mark_error();
        Reported
    }

    fn expected(&mut self, what: &str) -> Reported {
        self.report(self.expectation(what))
    }

    fn expect(&mut self, kind: Self::Kind, what: &str) -> Parsed<()> {
        if self.cursor().eat(kind) {
            Ok(())
        } else {
            Err(self.expected(what))
        }
    }

    /// Leaves the rest of the file unread, after an error.
    fn give_up(&mut self) -> Reported {
        self.cursor().skip_to_end();
        self.cursor().mark_error();
        Reported
    }

    fn too_deep(&mut self) -> Reported {
        let span = self.cursor().span();
        self.report(super::too_deep(span));
        self.give_up()
    }

    fn text_after_the_end(&mut self) {
        let error = Diagnostic::error(self.cursor().span(), "text after the end of the program")
            .label("this is outside every block")
            .help("look for an `end` too many, or a missing `begin`, above");
        self.report(error);
    }

    /// One or more of `item`, with commas between.
    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.cursor().eat(Self::Kind::COMMA) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Passes the `;` after a declaration. If it is missing, `starts_more` has what else can follow.
    fn pass_semicolon(&mut self, starts_more: &[Self::Kind]) {
        if self.expect(Self::Kind::SEMICOLON, "`;`").is_err()
            && !self.at_declaration()
            && !starts_more.contains(&self.cursor().kind())
        {
            self.skip_declaration();
        }
    }

    /// Passes what is left of a declaration that has an error.
    fn skip_declaration(&mut self) {
        self.cursor().recover();
        self.cursor().eat(Self::Kind::SEMICOLON);
    }

    /// The head of a block. Each `declaration` passes its own `;`.
    fn declarations(&mut self, mut declaration: impl FnMut(&mut Self)) {
        while self.at_declaration() {
            declaration(self);
            let spare = self.cursor().span();
            while self.cursor().eat(Self::Kind::SEMICOLON) {}
            if self.cursor().span() != spare && self.at_declaration() {
                let warning =
                    Diagnostic::warning(spare, "an extra `;` stands between declarations");
                self.diagnostics().push(warning.label("ignored"));
            }
        }
    }

    /// The rest of a block, up to its `end`: `statement`s with `;` between.
    fn statements(&mut self, mut statement: impl FnMut(&mut Self) -> Parsed<()>) {
        // After one error here, a late declaration is more likely its echo than a second error.
        let mut is_sound = true;
        loop {
            if self.at_declaration() {
                if std::mem::take(&mut is_sound) {
                    let span = self.cursor().span();
                    self.report(late_declaration(span));
                }
                self.pass_declaration();
                continue;
            }
            if statement(self).is_err() {
                is_sound = false;
                self.cursor().recover();
            }
            if !self.cursor().eat(Self::Kind::SEMICOLON) {
                break;
            }
        }
    }

    /// Passes the `end` that matches `begin`, and says whether it is there.
    fn close(&mut self, begin: Span) -> bool {
        let is_closed = self.cursor().eat(Self::Kind::END);
        if !is_closed {
            let error = self.expectation("`end`");
            self.report(error.related(begin, "this `begin` is never closed"));
        }
        is_closed
    }
}

fn late_declaration(span: Span) -> Diagnostic {
    Diagnostic::error(span, "a declaration cannot follow a statement")
        .label("declared too late")
        .help("move it to the head of the block, or start an inner block with `begin`")
}
