//! `prettyplease` keeps no comments, blank lines or positions, so they travel through it as macro
//! calls that each fill a line, and are put back afterwards.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::{comments, ident};

const PREFIX: &str = "__algol_";
const WIDTH: usize = 100;

/// The text of the comments that are on their way.
#[derive(Default)]
pub struct Markers {
    comments: Vec<String>,
}

fn marker(name: &str, number: usize) -> TokenStream {
    let (name, number) = (
        ident(&format!("{PREFIX}{name}")),
        Literal::usize_unsuffixed(number),
    );
    quote!(#name!(#number);)
}

impl Markers {
    pub fn blank() -> TokenStream {
        marker("blank", 0)
    }

    /// What follows comes from this ALGOL line.
    pub fn line(line: u32) -> TokenStream {
        marker("line", line as usize)
    }

    /// The `else if` that opened this block comes from this ALGOL line.
    pub(super) fn else_if(line: u32) -> TokenStream {
        marker("else_if", line as usize)
    }

    /// A call of one of the runtime's macros on `item`, laid out as a module would be.
    pub fn macro_call(name: &str, item: TokenStream) -> TokenStream {
        let name = ident(&format!("{PREFIX}{name}"));
        quote!(mod #name { #item })
    }

    pub fn comment(&mut self, text: &str, trailing: bool) -> TokenStream {
        self.comments.push(text.into());
        marker(
            if trailing { "trailing" } else { "comment" },
            self.comments.len() - 1,
        )
    }

    /// The final text, and the ALGOL line for each of its lines.
    pub(super) fn resolve(&self, printed: &str) -> (String, Vec<u32>) {
        let mut page = Page::default();
        for text in printed.lines() {
            let content = text.trim_start();
            match parse(content) {
                None => page.push(
                    match text
                        .strip_prefix("mod ")
                        .and_then(|rest| rest.strip_prefix(PREFIX))
                    {
                        Some(call) => format!("algol_rt::{}", call.replace(" {", "! {")),
                        None => text.into(),
                    },
                ),
                Some(("blank", _)) => page.wants_blank = true,
                Some(("line", line)) => page.line = line as u32,
                Some(("else_if", line)) => page.reassign_else_if(line as u32),
                Some((name, index)) => {
                    let indent = &text[..text.len() - content.len()];
                    page.comment(
                        indent,
                        &comments::lines(&self.comments[index]),
                        name == "trailing",
                    );
                }
            }
        }
        page.lines
            .into_iter()
            .map(|(text, line)| (text + "\n", line))
            .unzip()
    }
}

fn parse(content: &str) -> Option<(&str, usize)> {
    let (name, number) = content
        .strip_prefix(PREFIX)?
        .strip_suffix(");")?
        .split_once("!(")?;
    Some((name, number.parse().ok()?))
}

/// The lines so far, each with its ALGOL line.
#[derive(Default)]
struct Page {
    lines: Vec<(String, u32)>,
    line: u32,
    wants_blank: bool,
    ends_in_comment: bool,
}

impl Page {
    fn push(&mut self, text: String) {
        let is_inside = self
            .lines
            .last()
            .is_some_and(|(last, _)| self.ends_in_comment || !last.ends_with('{'));
        if std::mem::take(&mut self.wants_blank) && is_inside && !text.trim_start().starts_with('}')
        {
            self.lines.push((String::new(), self.line));
        }
        self.ends_in_comment = text.trim_start().starts_with("//");
        self.lines.push((text, self.line));
        self.unbrace_arm();
    }

    /// Joins `pattern => {`, a one-line value and `}`, which only a marker kept apart.
    fn unbrace_arm(&mut self) {
        let [.., (head, _), (value, line), (end, _)] = &self.lines[..] else {
            return;
        };
        let Some(pattern) = head
            .strip_suffix('{')
            .filter(|pattern| pattern.ends_with("=> "))
        else {
            return;
        };
        let (arm, line) = (format!("{pattern}{},", value.trim_start()), *line);
        if end.trim_start() == "}"
            && !value.contains("//")
            && !value.ends_with([';', '{'])
            && arm.len() <= WIDTH
        {
            self.lines.truncate(self.lines.len() - 3);
            self.lines.push((arm, line));
        }
    }

    fn comment(&mut self, indent: &str, lines: &[String], trailing: bool) {
        if let ([text], Some((last, _))) = (lines, self.lines.last_mut())
            && trailing
            && !self.ends_in_comment
            && last.len() + text.len() + " // ".len() <= WIDTH
        {
            *last = format!("{last} // {}", text.trim_start());
            self.ends_in_comment = true;
            return;
        }
        lines
            .iter()
            .for_each(|line| self.push(format!("{indent}// {line}").trim_end().into()));
    }

    fn reassign_else_if(&mut self, line: u32) {
        let start = self
            .lines
            .iter()
            .rposition(|(text, _)| text.trim_start().starts_with("} else if"));
        let start = start.unwrap_or(self.lines.len());
        self.lines[start..]
            .iter_mut()
            .for_each(|(_, old)| *old = line);
        self.line = line;
    }
}

#[cfg(test)]
mod tests {
    use super::Markers;

    #[test]
    fn an_arm_loses_its_braces_only_round_a_whole_value() {
        let resolved = |printed| Markers::default().resolve(printed).0;
        assert_eq!(resolved("1 => {\n    x\n}\n"), "1 => x,\n");
        let empty_if = "1 => {\n    if b {\n    }\n    f();\n}\n";
        assert_eq!(resolved(empty_if), empty_if);
    }
}
