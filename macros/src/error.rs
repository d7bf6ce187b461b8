//! Errors, as the tokens that make rustc report them.

use proc_macro::{Delimiter, Group, Literal, Punct, Spacing, Span, TokenStream, TokenTree};

/// A message about the tokens from `first` to `last`.
pub struct Error {
    pub first: Span,
    pub last: Span,
    pub message: String,
}

impl Error {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self {
            first: span,
            last: span,
            message: message.into(),
        }
    }

    /// An error about all of `tokens`, or about the whole invocation if there are none.
    pub fn across(tokens: &[TokenTree], message: impl Into<String>) -> Self {
        let span = |token: Option<&TokenTree>| token.map_or(Span::call_site(), TokenTree::span);
        Self {
            last: span(tokens.last()),
            ..Self::new(span(tokens.first()), message)
        }
    }
}

/// Reports all of `errors`.
///
/// Only a single invocation is right both as an item and as an expression, and `concat!` expands
/// every one that it holds.
pub fn report(errors: Vec<Error>) -> TokenStream {
    let each = errors.into_iter().flat_map(|error| {
        let message = TokenTree::from(Literal::string(&error.message)).into();
        let mut tokens = invoke("compile_error", message, error.first, error.last);
        tokens.extend([TokenTree::from(Punct::new(',', Spacing::Alone))]);
        tokens
    });
    invoke(
        "concat",
        each.collect(),
        Span::call_site(),
        Span::call_site(),
    )
}

/// rustc marks an invocation from its path to its braces, which is how two spans become one.
fn invoke(name: &str, arguments: TokenStream, first: Span, last: Span) -> TokenStream {
    let path = crate::expand::parse(&format!("::core::{name}!"));
    let path = path.into_iter().map(|mut token| {
        token.set_span(first);
        token
    });
    let mut braces = Group::new(Delimiter::Brace, arguments);
    braces.set_span(last);
    path.chain([braces.into()]).collect()
}
