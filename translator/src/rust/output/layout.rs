//! Decides which crate and which module each procedure goes into.

use proc_macro2::TokenStream;
use quote::quote;

use crate::ir::{Arena, Id, ProcId, Program, id_type};
use crate::rust::lower::Unit;
use crate::rust::names::{self, Namespace};

id_type!(
    /// Names a Rust file.
    FileId
);

/// A source file with more statements than this is split.
const LONG_FILE: usize = 500;
/// In a file that is split, a procedure with at least this many statements gets a module.
const LONG_PROCEDURE: usize = 25;
/// Names that a module would hide, or that are the crate root's.
const NOT_MODULES: [&str; 9] = [
    "algol_rt", "bin", "f64", "i32", "lib", "main", "name", "std", "u32",
];

/// A Rust file's place in the output.
pub(super) struct Place {
    /// The procedure that is the crate's program, or the root.
    pub head: ProcId,
    /// `None` for the crate root.
    pub module: Option<String>,
    pub doc: Vec<String>,
}

pub(super) struct Layout {
    /// Each crate root comes before its modules.
    pub files: Arena<FileId, Place>,
    pub homes: Arena<ProcId, FileId>,
}

impl Layout {
    pub fn new(unit: &Unit, splits: bool) -> Self {
        let program = unit.program;
        let mut layout = Self {
            files: Arena::default(),
            homes: program.procedures.map(|_, _| FileId::from_index(0)),
        };
        for head in [program.root]
            .into_iter()
            .chain(program.entries.iter().copied())
        {
            let root = layout.files.push(Place {
                head,
                module: None,
                doc: program.procedures[head].doc.clone(),
            });
            layout.settle(program, head, root);
            if splits {
                layout.split(unit, head, root);
            }
        }
        layout
    }

    pub fn modules_of(&self, head: ProcId) -> impl Iterator<Item = (FileId, &str)> {
        let files = self
            .files
            .iter()
            .filter(move |(_, place)| place.head == head);
        files.filter_map(|(id, place)| Some((id, place.module.as_deref()?)))
    }

    pub fn visibility(&self, unit: &Unit, id: ProcId) -> Option<TokenStream> {
        let is_away = |parent| {
            self.homes[parent] != self.homes[id] && self.files[self.homes[id]].module.is_some()
        };
        match unit.program.is_public(id) {
            true => Some(quote!(pub)),
            false => unit.program.procedures[id]
                .parent
                .is_some_and(is_away)
                .then(|| quote!(pub(crate))),
        }
    }

    /// Gives a module to each source file, if there are several, and to each long procedure of a
    /// long one.
    fn split(&mut self, unit: &Unit, head: ProcId, root: FileId) {
        let program = unit.program;
        let mut taken = Namespace::default();
        NOT_MODULES
            .iter()
            .for_each(|name| _ = taken.claim(&[name.to_string()]));
        let mut outermost = children(program, head);
        outermost.retain(|id| !program.entries.contains(id));
        let file_of = |id: &ProcId| unit.source.file_at(program.procedures[*id].span.start);
        let groups: Vec<_> = outermost
            .chunk_by(|a, b| head != program.root || file_of(a) == file_of(b))
            .collect();
        for group in &groups {
            let mut module = |layout: &mut Self, name: String, doc: String| {
                let module = Some(taken.claim(&[name.clone(), format!("{name}_module")]));
                layout.files.push(Place {
                    head,
                    module,
                    doc: vec![doc],
                })
            };
            let mut shared = (groups.len() == 1).then_some(root);
            let is_long = group.iter().map(|&id| size(program, id)).sum::<usize>()
                + own_size(program, head)
                > LONG_FILE;
            for &id in *group {
                let home = if is_long && group.len() > 1 && size(program, id) >= LONG_PROCEDURE {
                    let name = &unit.names.functions[id];
                    module(
                        self,
                        name.clone(),
                        format!("`{name}`, and what only it needs."),
                    )
                } else {
                    *shared.get_or_insert_with(|| {
                        let path = std::path::Path::new(file_of(&id));
                        let [stem, name] = [path.file_stem(), path.file_name()]
                            .map(|part| part.unwrap_or_default().to_string_lossy());
                        module(
                            self,
                            names::snake(&stem),
                            format!("The procedures of `{name}`."),
                        )
                    })
                };
                self.settle(program, id, home);
            }
        }
    }

    /// Puts a procedure, and all those inside it, in `home`.
    fn settle(&mut self, program: &Program, id: ProcId, home: FileId) {
        self.homes[id] = home;
        children(program, id)
            .into_iter()
            .for_each(|child| self.settle(program, child, home));
    }
}

fn children(program: &Program, id: ProcId) -> Vec<ProcId> {
    let mut children = Vec::new();
    program.procedures[id]
        .body
        .walk_blocks(&mut |block| children.extend(block.procedures()));
    children
}

fn own_size(program: &Program, id: ProcId) -> usize {
    let mut statements = 0;
    program.procedures[id]
        .body
        .walk(&mut |stmt| statements += usize::from(!stmt.is_layout()));
    statements
}

/// The statements in a procedure and in those inside it.
fn size(program: &Program, id: ProcId) -> usize {
    own_size(program, id)
        + children(program, id)
            .into_iter()
            .map(|child| size(program, child))
            .sum::<usize>()
}
