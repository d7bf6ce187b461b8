//! The `mod` and `use` declarations that tie the files together.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenStream;
use quote::quote;

use super::file::File;
use super::layout::{FileId, Layout};
use crate::Options;
use crate::ir::{Arena, Id};
use crate::rust::print::{self, Links, ident};

pub(super) fn declarations(
    layout: &Layout,
    files: &Arena<FileId, File>,
    bodies: &[TokenStream],
    id: FileId,
    options: &Options,
) -> Links {
    let (place, file) = (&layout.files[id], &files[id]);
    // A function's name may also be a local's, so only what was printed as a path counts.
    let types = print::words(bodies[id.index()].clone())
        .into_iter()
        .filter(|word| is_camel(word));
    let wanted: BTreeSet<_> = types
        .chain(file.printer.imports.own_paths().cloned())
        .collect();
    let mut links = Links::default();
    let mut imports = BTreeMap::<String, BTreeSet<&String>>::new();
    let library = layout.files[FileId::from_index(0)].head;
    for name in wanted.iter().filter(|name| !file.defined.contains(*name)) {
        let defines = |head| {
            files
                .iter()
                .find(|(other, f)| layout.files[*other].head == head && f.defined.contains(name))
        };
        let Some((other, definer)) = defines(place.head).or_else(|| defines(library)) else {
            continue;
        };
        let path = match (&layout.files[other].module, &place.module) {
            _ if layout.files[other].head != place.head => options.library_name().into(),
            (Some(_), None) if definer.exported.contains(name) => continue,
            (Some(module), None) => module.clone(),
            (Some(module), Some(_)) if !definer.exported.contains(name) => {
                format!("crate::{module}")
            }
            _ => "crate".into(),
        };
        imports.entry(path).or_default().insert(name);
    }
    links.imports.extend(
        imports
            .iter()
            .map(|(path, names)| print::import(path, names)),
    );
    if place.module.is_none() {
        let mut modules: Vec<_> = layout.modules_of(place.head).collect();
        modules.sort_by_key(|&(_, name)| name);
        for (module, name) in modules {
            let (exported, module) = (&files[module].exported, ident(name));
            links.modules.extend(quote!(mod #module;));
            if !exported.is_empty() {
                let import = print::import(name, exported);
                links.exports.extend(quote!(pub #import));
            }
        }
    }
    links
}

fn is_camel(word: &str) -> bool {
    word.starts_with(char::is_uppercase)
}
