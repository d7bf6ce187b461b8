//! The Rust tree to text, by way of `quote`, `syn` and `prettyplease`.

mod comments;
mod expr;
mod function;
mod imports;
mod markers;

pub use comments::{docs, file_docs};
pub use function::{allow, function};
pub use imports::{IMPORTED_TYPES, Imports, Links, import, words};
pub use markers::Markers;
use proc_macro2::{Ident, Span, TokenStream};

use super::tree::Expr;

/// What is gathered while one file is turned into tokens.
pub struct Printer {
    pub imports: Imports,
    pub markers: Markers,
}

impl Printer {
    /// An expression that stands outside any function.
    pub fn constant(&mut self, value: &Expr) -> TokenStream {
        expr::Body::new(self, &Default::default(), &Default::default()).expr(value)
    }

    /// The file's text, and the ALGOL line for each of its lines.
    pub fn finish(
        self,
        heading: TokenStream,
        links: &Links,
        items: TokenStream,
    ) -> (String, Vec<u32>) {
        let (imports, blank) = (self.imports.declarations(&items, links), Markers::blank());
        let file = syn::parse2(quote::quote!(#heading #blank #imports #items));
        let file =
            file.unwrap_or_else(|error| panic!("the generated Rust does not parse: {error}"));
        self.markers.resolve(&prettyplease::unparse(&file))
    }
}

pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// A path made of our own names, perhaps with a turbofish.
fn path(text: &str) -> TokenStream {
    text.parse().expect("a path is made of identifiers")
}
