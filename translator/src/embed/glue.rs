//! The module around a translation, and the items that lead into it and out of it.

use std::collections::BTreeSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Item, Visibility};

use super::{Expansion, rust_functions, signatures};
use crate::ir::{ProcId, Program};
use crate::{UnitKind, rust};

/// Wraps `text`, the Rust for `program`, whose `called` procedures are Rust functions.
pub fn wrap(program: &Program, text: &str, called: &BTreeSet<ProcId>) -> Expansion {
    let items = syn::parse_file(text).expect("printed Rust parses").items;
    // Several of these modules can stand in one scope.
    let mut hasher = DefaultHasher::new();
    text.hash(&mut hasher);
    let module = format_ident!("__algol_{:016x}", hasher.finish());
    let (quiet, host) = (quiet(), format_ident!("{}", rust::HOST));

    let (mut exports, mut wrappers) = (Vec::new(), Vec::new());
    for item in &items {
        if let Item::Fn(function) = item
            && let Visibility::Public(_) = function.vis
        {
            let (name, wrapper) = (
                &function.sig.ident,
                signatures::with_plain_closures(function),
            );
            let inner = wrapper.is_some().then(|| quote!(__plain::));
            exports.push(quote!(#inner #name));
            wrappers.extend(wrapper);
        }
    }
    let is_library = program.kind == UnitKind::Library;
    // A glob lets two libraries each have a `Jump` or a `State`, and yields to the user's own.
    let exports = is_library.then(|| quote!(#quiet pub use #module::{*, #(#exports),*};));
    // An `impl` sees the functions of the user's scope, even in a function, which `super` cannot.
    let forwarders = called
        .iter()
        .map(|&id| rust_functions::forwarder(program, id));
    let forwarders =
        (!called.is_empty()).then(|| quote!(#quiet impl #module::#host { #(#forwarders)* }));

    let declared = program.procedures.iter();
    let names = declared
        .filter(|(id, _)| called.contains(id) || program.is_public(*id))
        .map(|(_, procedure)| (rust::snake(&procedure.name), procedure.span.range()));
    Expansion {
        module: print(quote! {
            #quiet
            mod #module {
                #(#items)*
                pub(super) struct #host;
                pub(super) mod __plain { use super::*; #(#wrappers)* }
            }
        }),
        glue: print(quote!(#exports #forwarders)),
        entry: (!is_library).then(|| format!("{module}::{}", rust::ENTRY)),
        names: names.collect(),
        warnings: Vec::new(),
    }
}

/// Nobody can act on a lint in this code. `warnings` covers none that the user has set to `deny`.
fn quiet() -> TokenStream {
    quote! {
        #[allow(
            warnings, unused, nonstandard_style, rust_2018_idioms, ambiguous_glob_reexports,
            missing_copy_implementations, missing_debug_implementations, missing_docs,
            unnameable_types, unreachable_pub, unused_lifetimes, unused_qualifications, unused_results,
            clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction
        )]
    }
}

fn print(items: TokenStream) -> String {
    prettyplease::unparse(&syn::parse2(items).expect("these are items"))
}
