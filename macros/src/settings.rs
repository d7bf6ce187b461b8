//! The attributes that lead an invocation.

use algol::embed::Import;
use algol::{Dialect, Numerics};
use proc_macro::{Delimiter, Group, Span, TokenStream, TokenTree};

use crate::error::Error;
use crate::expand::parse;
use crate::input::string_value;

#[derive(Default)]
pub struct Settings {
    pub dialect: Option<Dialect>,
    pub numerics: Numerics,
    pub fidelity: bool,
    pub imports: Vec<Import>,
    /// What to pass for each import, with a comma after each.
    pub arguments: TokenStream,
}

impl Settings {
    /// Reads each `#![...]` at the start of `tokens`, and gives the rest.
    pub fn read(mut tokens: &[TokenTree]) -> Result<(Self, &[TokenTree]), Error> {
        let mut settings = Self::default();
        while let [hash, bang, TokenTree::Group(attribute), rest @ ..] = tokens
            && is(hash, '#')
            && is(bang, '!')
            && attribute.delimiter() == Delimiter::Bracket
        {
            settings.attribute(attribute)?;
            tokens = rest;
        }
        Ok((settings, tokens))
    }

    fn attribute(&mut self, attribute: &Group) -> Result<(), Error> {
        let tokens: Vec<_> = attribute.stream().into_iter().collect();
        let name = tokens.first().map(TokenTree::to_string).unwrap_or_default();
        match (name.as_str(), &tokens[..]) {
            ("dialect", [_, equals, value]) if is(equals, '=') => {
                let refuse = |problem: String| Error::new(value.span(), problem);
                let dialect = string(value)?.parse::<Dialect>();
                match self
                    .dialect
                    .replace(dialect.map_err(|error| refuse(error.to_string()))?)
                {
                    Some(_) => Err(refuse("the dialect is given twice".into())),
                    None => Ok(()),
                }
            }
            ("numerics", [_, equals, value]) if is(equals, '=') => {
                self.numerics = match string(value)?.as_str() {
                    "native" => Numerics::Native,
                    "machine" => Numerics::Machine,
                    _ => {
                        return Err(Error::new(
                            value.span(),
                            "the numerics are `native` or `machine`",
                        ));
                    }
                };
                Ok(())
            }
            ("fidelity", [_]) => {
                self.fidelity = true;
                Ok(())
            }
            ("import", [_, TokenTree::Group(list)]) => {
                let tokens: Vec<_> = list.stream().into_iter().collect();
                entries(&tokens).try_for_each(|entry| self.import(entry))
            }
            // A comment that starts with `//!`.
            ("doc", _) => Ok(()),
            _ => Err(Error::new(
                attribute.span(),
                "expected `dialect = \"...\"`, `numerics = \"...\"`, `fidelity` or `import(...)`",
            )),
        }
    }

    /// Reads `mut name: Type = expression`, in which `mut` and the expression are optional.
    fn import(&mut self, entry: &[TokenTree]) -> Result<(), Error> {
        let equals = entry.iter().position(|token| is(token, '='));
        let declaration = &entry[..equals.unwrap_or(entry.len())];
        let words: Vec<_> = declaration.iter().map(TokenTree::to_string).collect();
        let import = words.join(" ").parse::<Import>();
        let import = import.map_err(|problem| Error::across(declaration, problem))?;
        let name = &declaration[usize::from(words[0] == "mut")];
        let value = match equals.map(|at| &entry[at + 1..]) {
            None => name.clone(),
            Some([]) => return Err(Error::across(entry, "expected an expression after `=`")),
            Some(value) => {
                let mut group = Group::new(Delimiter::Parenthesis, value.iter().cloned().collect());
                group.set_span(Span::call_site().located_at(name.span()));
                group.into()
            }
        };
        // A type that does not fit is then reported at the import.
        let borrow = parse(import.prefix()).into_iter().map(|mut token| {
            token.set_span(Span::call_site().located_at(name.span()));
            token
        });
        self.arguments
            .extend(borrow.chain([value]).chain(parse(",")));
        self.imports.push(import);
        Ok(())
    }
}

/// Splits at each comma that is not between a type's angle brackets.
fn entries(tokens: &[TokenTree]) -> impl Iterator<Item = &[TokenTree]> {
    let (mut in_brackets, mut in_value) = (false, false);
    let entries = tokens.split(move |token| {
        in_value |= is(token, '=');
        in_brackets = !in_value && !is(token, '>') && (in_brackets || is(token, '<'));
        let ends = is(token, ',') && !in_brackets;
        in_value &= !ends;
        ends
    });
    entries.filter(|entry| !entry.is_empty())
}

fn string(token: &TokenTree) -> Result<String, Error> {
    string_value(token).ok_or_else(|| Error::new(token.span(), "expected a string"))
}

pub fn is(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}
