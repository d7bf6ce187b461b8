//! The model as source text.

mod algol;
mod expressions;
mod pascal;

use ::algol::Dialect;

use crate::model::{Block, LAST_INDEX};

struct Printer {
    dialect: Dialect,
    /// How many more elements an array has at each end.
    spare: i8,
    text: String,
    indent: usize,
}

pub fn source(dialect: Dialect, program: &Block) -> String {
    with_spare_elements(dialect, program, 0)
}

pub fn with_spare_elements(dialect: Dialect, program: &Block, spare: i8) -> String {
    let mut printer = Printer {
        dialect,
        spare,
        text: String::new(),
        indent: 0,
    };
    match dialect {
        Dialect::Pascal => printer.pascal_program(program),
        _ => printer.algol_program(program),
    }
    match dialect {
        Dialect::Burroughs => printer.text.to_ascii_uppercase(),
        _ => printer.text,
    }
}

impl Printer {
    fn bounds(&self, lower: i8, between: &str) -> String {
        let upper = LAST_INDEX as i8 + self.spare;
        format!("{}{between}{upper}", lower - self.spare)
    }

    /// An empty line is left out.
    fn line(&mut self, text: impl AsRef<str>) {
        if !text.as_ref().is_empty() {
            self.text += &format!("{}{}\n", "  ".repeat(self.indent), text.as_ref());
        }
    }

    /// Indents what `inside` prints between two lines.
    fn between(&mut self, first: &str, last: &str, inside: impl FnOnce(&mut Self)) {
        self.line(first);
        self.indent += 1;
        inside(self);
        self.indent -= 1;
        self.line(last);
    }
}

fn joined<T>(
    items: impl IntoIterator<Item = T>,
    separator: &str,
    text: impl FnMut(T) -> String,
) -> String {
    items
        .into_iter()
        .map(text)
        .collect::<Vec<_>>()
        .join(separator)
}

/// A list of parameters, which is left out if it is empty.
fn in_parentheses(list: String) -> String {
    if list.is_empty() {
        list
    } else {
        format!("({list})")
    }
}
