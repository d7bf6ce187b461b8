//! The three ways to give the ALGOL: as tokens, as a string, or as a file.

use std::ops::Range;
use std::path::{self, PathBuf};

use algol::{Diagnostic, Dialect, Source};
use proc_macro::{Delimiter, Span, TokenTree};

use crate::error::Error;
use crate::position;
use crate::text::{self, Spans};

pub struct Input {
    pub source: Source,
    /// `None` to detect it.
    pub dialect: Option<Dialect>,
    /// The crate must be rebuilt when one of these changes.
    pub files: Vec<PathBuf>,
    origin: Origin,
}

enum Origin {
    Tokens(Spans),
    /// rustc cannot point inside a literal, or at a file that it has not read.
    Literal(Span),
}

impl Input {
    /// ALGOL tokens, or one string.
    pub fn inline(tokens: &[TokenTree], dialect: Option<Dialect>) -> Result<Self, Error> {
        let (name, text, origin) = match (tokens, sole_string(tokens)) {
            (_, Some((token, value))) => {
                let (name, text) = place_string(token, value);
                (name, text, Origin::Literal(token.span()))
            }
            ([first, ..], None) => {
                let (text, spans) = text::rebuild(tokens);
                (position::file(first.span()), text, Origin::Tokens(spans))
            }
            ([], None) => return Err(Error::across(tokens, "expected procedures or a block")),
        };
        Ok(Self {
            source: Source::new(name, text.as_bytes()),
            dialect: dialect.or(Some(Dialect::Algol60)),
            files: Vec::new(),
            origin,
        })
    }

    /// A path, as a string.
    pub fn file(tokens: &[TokenTree], dialect: Option<Dialect>) -> Result<Self, Error> {
        let Some((token, path)) = sole_string(tokens) else {
            return Err(Error::across(
                tokens,
                "expected a path, as one string literal",
            ));
        };
        let path = position::folder(token.span()).join(path);
        let name = path.display().to_string();
        let refuse = |cause| Error::new(token.span(), format!("cannot read `{name}`: {cause}"));
        let (source, files) = algol::embed::read(&path, dialect).map_err(refuse)?;
        let files: Result<_, _> = files.iter().map(path::absolute).collect();
        Ok(Self {
            source,
            dialect,
            files: files.map_err(refuse)?,
            origin: Origin::Literal(token.span()),
        })
    }

    /// The token nearest to the start of these `bytes` of the source.
    pub fn span(&self, bytes: &Range<usize>) -> Span {
        match &self.origin {
            Origin::Tokens(spans) => spans.around(bytes).0,
            Origin::Literal(span) => *span,
        }
    }

    pub fn error(&self, diagnostic: &Diagnostic) -> Error {
        let (bytes, message) = algol::embed::summarise(diagnostic, &self.source);
        match &self.origin {
            Origin::Tokens(spans) => {
                let (first, last) = spans.around(&bytes);
                Error {
                    first,
                    last,
                    message,
                }
            }
            Origin::Literal(span) if bytes == (0..0) => Error::new(*span, message),
            Origin::Literal(span) => {
                let text = diagnostic.render(&self.source, false);
                Error::new(*span, text.strip_prefix("error: ").unwrap_or(&text))
            }
        }
    }
}

/// A name and a text for a string, with the lines and columns of the user's file if they can be had.
fn place_string(literal: &TokenTree, value: String) -> (String, String) {
    let (span, spelling) = (literal.span(), literal.to_string());
    let (file, (line, column)) = (position::file(span), position::start(span));
    if spelling.matches('\n').count() != value.matches('\n').count() {
        return (format!("<string at {file}:{line}>"), value);
    }
    let indent = column + spelling.find('"').unwrap_or(0);
    let padding = "\n".repeat(line.saturating_sub(1)) + &" ".repeat(indent);
    (file, padding + &value)
}

fn sole_string(tokens: &[TokenTree]) -> Option<(&TokenTree, String)> {
    let [token] = tokens else { return None };
    Some((token, string_value(token)?))
}

/// What `token` holds, if it is a string literal.
pub fn string_value(token: &TokenTree) -> Option<String> {
    match token {
        TokenTree::Literal(_) => {
            let literal = syn::parse_str::<syn::LitStr>(&token.to_string());
            literal.ok().map(|literal| literal.value())
        }
        // As `macro_rules!` passes on a `$literal`.
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            let inside: Vec<_> = group.stream().into_iter().collect();
            sole_string(&inside).map(|(_, value)| value)
        }
        _ => None,
    }
}
