//! The structs and enums that a translation declares.

use proc_macro2::TokenStream;
use quote::quote;

use super::lower::{self, LabelEnum, Unit};
use super::print::{self, Markers, Printer, ident};
use super::tidy;
use crate::UnitKind;
use crate::analysis::FrameId;
use crate::ir::Type;

fn public(unit: &Unit) -> Option<TokenStream> {
    (unit.program.kind == UnitKind::Library).then(|| quote!(pub))
}

/// The enum of label values, if `items` use it.
pub fn jump(unit: &Unit, items: &TokenStream) -> Option<TokenStream> {
    print::words(items.clone()).contains("Jump").then(|| {
        let labels = unit.names.jumps.iter().map(|(&label, name)| {
            let name = ident(name);
            match unit.plan.jumps.activations.contains_key(&unit.program.labels[label].owner) {
                true => quote!(#name(Activation)),
                false => quote!(#name),
            }
        });
        // An enum with no variants would make rustc call the code around it unreachable.
let is_empty = unit.names.jumps.is_empty() && !unit.plan.jumps.has_no_label && public(unit).is_none();
let unused = print::allow(if is_empty { &["dead_code"] } else { &[] });
let nowhere = (unit.plan.jumps.has_no_label || is_empty).then(|| { quote!(#[doc = " What a switch gives for an index that it lacks. A jump to it does nothing."] #unused Nowhere,)
        });
        let public = public(unit);
        let caller = public.is_some().then(|| {
            quote!(#[doc = " A label of the calling code, by a number that the caller chooses."] Caller(u32),)
        });
        let allow = print::allow(variant_lints(unit.names.jumps.values()));
        quote! {
            #[doc = " A label outside the running procedure. A jump to it travels as an `Err`."]
            #[derive(Clone, Copy, Debug, PartialEq)]
            #allow
            #public enum Jump { #(#labels,)* #nowhere #caller }
        }
    })
}

pub fn label_enum(LabelEnum { name, variants }: &LabelEnum) -> TokenStream {
    let (name, allow) = (ident(name), print::allow(variant_lints(variants.iter())));
    let variants = variants.iter().map(|variant| ident(variant));
    quote!(#allow enum #name { #(#variants),* })
}

/// Labels often share a word, which clippy frowns on in variants.
fn variant_lints<'a>(variants: impl Iterator<Item = &'a String>) -> &'static [&'static str] {
    let words = |name: &String| {
        heck::ToSnakeCase::to_snake_case(&**name)
            .split('_')
            .map(String::from)
            .collect()
    };
    let variants: Vec<Vec<String>> = variants.map(words).collect();
    let share = |end: fn(&[String]) -> Option<&String>| {
        variants
            .iter()
            .all(|words| words.len() > 1 && end(words) == end(&variants[0]))
    };
    let is_repetitive = variants.len() > 2 && (share(<[_]>::first) || share(<[_]>::last));
    if is_repetitive {
        &["clippy::enum_variant_names"]
    } else {
        &[]
    }
}

/// A struct for each formal procedure that one closure cannot stand for.
pub fn interfaces(unit: &Unit) -> Vec<TokenStream> {
    let public = public(unit);
    let is_used = |id| {
        unit.program
            .variables
            .iter()
            .any(|(_, variable)| variable.ty == Type::Procedure(id))
    };
    let structs = unit.names.interfaces.iter().filter(|(id, _)| is_used(**id)).map(|(&id, name)| {
        let interface = &unit.program.interfaces[id];
        let (name, formal) = (ident(name), super::names::snake(&interface.name));
        if interface.signatures.is_empty() {
            let doc = format!(" The formal procedure `{formal}`, which is never called.");
            return quote!(#[doc = #doc] #[derive(Clone, Copy)] #public struct #name {});
        }
        let fields = interface.signatures.iter().map(|&signature| {
            let (field, bound) = (ident(&unit.names.signatures[&signature]), unit.closure_bound(signature));
            let ty = quote!(&'a dyn #bound);
let allow = print::allow(tidy::earned_by_type(&ty).as_slice());
quote!(#allow #public #field: #ty)
        });
        let doc = format!(" The formal procedure `{formal}`, with a closure for each way in which it is called.");
        quote!(#[doc = #doc] #[derive(Clone, Copy)] #public struct #name<'a> { #(#fields),* })
    });
    structs.collect()
}

/// The struct for a block's variables, and its `impl`.
pub fn frame(
    unit: &Unit,
    printer: &mut Printer,
    id: FrameId,
    methods: &[TokenStream],
) -> TokenStream {
    let (program, frame) = (unit.program, &unit.plan.frames.all[id]);
    let fields = frame.fields.iter().map(|&var| {
        let docs = print::docs(unit.comments.get(&var).map_or(&[], Vec::as_slice));
        let unread = (!unit.plan.summaries.is_read(var)).then_some("dead_code");
        let allow = print::allow(&Vec::from_iter(
            unread
                .into_iter()
                .chain(tidy::earned_by_type(&unit.field_type(var))),
        ));
        let (name, ty) = (ident(&unit.names.variables[&var]), unit.field_type(var));
        quote!(#docs #allow #name: #ty)
    });
    let name = ident(&unit.names.frames[&id]);
    let has_lifetime = unit.frame_has_lifetime(id);
    let (declared, elided) = has_lifetime.then(|| (quote!(<'a>), quote!(<'_>))).unzip();
    let is_library_state = frame.owner == program.root && program.kind == UnitKind::Library;
    let doc = match &unit.names.functions[frame.owner] {
        _ if is_library_state => " The `own` variables of the procedures.".into(),
        _ if frame.owner == program.root => " The variables that the procedures share.".into(),
        owner => format!(" The variables of `{owner}` that its inner procedures use."),
    };

    let (mut derive, mut default) = (None, None);
    if is_library_state
        && frame
            .fields
            .iter()
            .any(|&var| matches!(program.variables[var].ty, Type::Array(_)))
    {
        let mut function = lower::default_state(unit, id);
        tidy::tidy(&mut function);
        let function = print::function(printer, &function);
        default = Some(quote!(impl Default for #name { #function }));
    } else if is_library_state {
        derive = Some(quote!(#[derive(Default)]));
    }
    let (public, blank) = (is_library_state.then(|| quote!(pub)), Markers::blank());
    let methods = (!methods.is_empty()).then(|| quote!(impl #name #elided { #(#methods #blank)* }));
    quote!(#[doc = #doc] #derive #public struct #name #declared { #(#fields),* } #blank #default #blank #methods)
}

/// A struct for each record class, then an enum for each set of classes that they or `items` use.
pub fn records(unit: &Unit, items: &TokenStream) -> Vec<TokenStream> {
    let (program, public) = (unit.program, public(unit));
    let declared = program
        .records
        .iter()
        .filter(|(_, record)| record.runtime.is_none());
    let structs = declared.map(|(id, record)| {
        let fields = record.fields.iter().map(|&field| {
            let docs = print::docs(program.variables[field].comment.as_slice());
            let (name, ty) = (ident(&unit.names.variables[&field]), unit.value_type(field));
            quote!(#docs #name: #ty)
        });
        let (docs, name) = (print::docs(&record.doc), ident(&unit.names.records[id]));
        Markers::macro_call(
            "record",
            quote!(#docs #public struct #name { #(#fields),* }),
        )
    });
    let mut types: Vec<_> = structs.collect();
    let words = print::words(quote!(#(#types)* #items));
    for (id, classes) in program.references.iter() {
        let name = &unit.names.references[id];
        if classes.len() > 1 && words.contains(name) {
            let (name, classes) = (
                ident(name),
                classes
                    .iter()
                    .map(|&class| ident(&unit.names.records[class])),
            );
            types.push(Markers::macro_call(
                "reference",
                quote!(#public enum #name { Null, #(#classes(Ref<#classes>)),* }),
            ));
        }
    }
    types
}
