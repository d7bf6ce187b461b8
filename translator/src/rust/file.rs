//! Lays out the file: constants and types first, then the procedures in source order, then `main`.

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::quote;

use super::lower::{self, Unit};
use super::print::{self, Imports, Markers, Printer, ident};
use super::{tidy, types};
use crate::analysis::{FrameId, Plan};
use crate::ir::{Decl, ProcId, Program};
use crate::{Options, Source, UnitKind};

/// The text of the crate root, and the ALGOL line for each of its lines.
pub(crate) fn write(
    program: &Program,
    plan: &Plan,
    source: &Source,
    options: &Options,
) -> (String, Vec<u32>) {
    let unit = Unit::new(program, plan, source);
    let constants = plan.constants.keys().map(|var| &unit.names.variables[var]);
    let imports = Imports::new(
        unit.names
            .functions
            .iter()
            .map(|(_, name)| name)
            .chain(constants)
            .cloned()
            .collect(),
    );
    let printer = Printer {
        imports,
        markers: Markers::default(),
    };
    let mut file = File {
        unit: &unit,
        printer,
        items: Vec::new(),
        methods: BTreeMap::new(),
    };
    let constants = file.constants();
    file.procedures_in(program.root);
    if program.kind == UnitKind::Program {
        file.procedure(program.root);
        file.items.push(Item::Tokens(main(
            &unit.names.functions[program.root],
            options,
        )));
    }

    let File {
        mut printer,
        items,
        methods,
        ..
    } = file;
    let blank = Markers::blank();
    let items = items.into_iter().map(|item| match item {
        Item::Tokens(tokens) => tokens,
        Item::Frame(frame) => types::frame(&unit, &mut printer, frame, &methods[&frame]),
    });
    let (interfaces, items) = (types::interfaces(&unit), quote!(#(#items #blank)*));
    let body = quote!(#(#interfaces #blank)* #items);
    let records = types::records(&unit, &body);
    let body = quote!(#(#records #blank)* #body);
    let jump = types::jump(&unit, &body);
    let heading = print::file_docs(&program.procedures[program.root].doc);
    printer.finish(heading, quote!(#constants #blank #jump #blank #body))
}

enum Item {
    Tokens(TokenStream),
    /// A struct with its methods, which stands where its first method would.
    Frame(FrameId),
}

struct File<'a> {
    unit: &'a Unit<'a>,
    printer: Printer,
    items: Vec<Item>,
    methods: BTreeMap<FrameId, Vec<TokenStream>>,
}

impl File<'_> {
    fn constants(&mut self) -> TokenStream {
        let unit = self.unit;
        let global = unit
            .plan
            .constants
            .iter()
            .filter(|(_, constant)| constant.is_global);
        let definitions = global.map(|(&var, constant)| {
            let docs = print::docs(&[&unit.comments[&var][..], &constant.comments].concat());
            let (name, ty) = (ident(&unit.names.variables[&var]), unit.value_type(var));
            let value = unit.constant(&constant.value);
            let (allow, value) = (
                print::allow(&tidy::earned_by(&value)),
                self.printer.constant(&value),
            );
            quote!(#docs #allow const #name: #ty = #value;)
        });
        definitions.collect()
    }

    /// Adds the procedures declared in `owner`, each followed by its own.
    fn procedures_in(&mut self, owner: ProcId) {
        let program = self.unit.program;
        let is_library = owner == program.root && program.kind == UnitKind::Library;
        program.procedures[owner].body.walk_blocks(&mut |block| {
            let comments: BTreeMap<_, _> = lower::loose_comments(&block.decls)
                .filter(|_| is_library)
                .collect();
            for (at, decl) in block.decls.iter().enumerate() {
                if let Some(text) = comments.get(&at) {
                    self.items
                        .push(Item::Tokens(self.printer.markers.comment(text, false)));
                } else if let Decl::Procedure(id) = *decl {
                    self.procedure(id);
                    self.procedures_in(id);
                }
            }
        });
    }

    fn procedure(&mut self, id: ProcId) {
        let unit = self.unit;
        let (mut function, label_enums) = lower::procedure(unit, id);
        tidy::tidy(&mut function);
        self.items.extend(
            label_enums
                .iter()
                .map(|labels| Item::Tokens(types::label_enum(labels))),
        );
        let line = Markers::line(unit.line(unit.program.procedures[id].span));
        let function = print::function(&mut self.printer, &function);
        let tokens = quote!(#line #function);

        let frames = unit
            .plan
            .frames
            .needed_by(&unit.plan.summaries.procedures[id], &unit.plan.storage);
        let own_frames = unit
            .names
            .frames
            .keys()
            .filter(|&&frame| unit.plan.frames.all[frame].owner == id);
        let mut tokens = Some(tokens);
        if frames.is_empty() {
            self.items.extend(tokens.take().map(Item::Tokens));
        }
        for &frame in frames.keys().chain(own_frames) {
            self.methods.entry(frame).or_insert_with(|| {
                self.items.push(Item::Frame(frame));
                Vec::new()
            });
        }
        if let Some(methods) = frames
            .keys()
            .next_back()
            .and_then(|frame| self.methods.get_mut(frame))
        {
            methods.extend(tokens);
        }
    }
}

fn main(program: &str, options: &Options) -> TokenStream {
    let program = ident(program);
    let run = match options.line_map {
        true => quote!(algol_rt::run_mapped(#program, algol_rt::line_map!())),
        false => quote!(algol_rt::run(#program)),
    };
    quote!(fn main() -> ExitCode { #run })
}
