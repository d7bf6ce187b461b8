//! Plain closures for recursive procedures, which take `&dyn Fn` so that their types are finite.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{FnArg, ItemFn, Pat, Type, TypeParamBound, parse_quote};

/// A function that takes `impl Fn` and calls `super`'s `function`, if that takes any `&dyn Fn`.
pub fn with_plain_closures(function: &ItemFn) -> Option<TokenStream> {
    let mut signature = function.sig.clone();
    let (mut args, mut differs) = (Vec::new(), false);
    for param in &mut signature.inputs {
        let FnArg::Typed(param) = param else {
            return None;
        };
        let Pat::Ident(binding) = &mut *param.pat else {
            return None;
        };
        binding.mutability = None;
        let name = &binding.ident;
        if let Some(bound) = closure_bound(&param.ty) {
            *param.ty = parse_quote!(impl #bound);
            args.push(quote!(&#name));
            differs = true;
        } else {
            args.push(quote!(#name));
        }
    }
    let (attributes, name) = (&function.attrs, &signature.ident);
    differs.then(|| quote!(#(#attributes)* pub #signature { super::#name(#(#args),*) }))
}

fn closure_bound(ty: &Type) -> Option<&TypeParamBound> {
    let Type::Reference(reference) = ty else {
        return None;
    };
    let Type::TraitObject(object) = &*reference.elem else {
        return None;
    };
    object.bounds.first().filter(|bound| {
        matches!(bound, TypeParamBound::Trait(bound) if bound.path.segments[0].ident == "Fn")
    })
}
