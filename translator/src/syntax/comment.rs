//! Comments, and their text.

use super::is_blank;
use crate::source::Span;

const TAB_WIDTH: usize = 8;
const UNDERLINE: char = '\u{332}';

/// A comment. These are kept apart from the tokens.
#[derive(Clone, Debug)]
pub struct Comment {
    /// Never empty.
    pub text: String,
    pub span: Span,
    /// It starts on the line of the token before it, which is not `begin`.
    pub trailing: bool,
    /// It is the text after an `end`.
    pub after_end: bool,
}

impl Comment {
    /// Whether it follows an `end` and says no more than a name. `is_name` is given [`letters`].
    pub fn only_repeats(&self, is_name: impl Fn(&str) -> bool) -> bool {
        const FILLERS: [&str; 6] = ["", "of", "for", "loop", "procedure", "ofprocedure"];
        let text = letters(&self.text);
        let rests = |filler| [text.strip_prefix(filler), text.strip_suffix(filler)];
        self.after_end && FILLERS.into_iter().flat_map(rests).flatten().any(is_name)
    }
}

/// The letters and digits of `text`, in lower case. No respelling or reformatting changes these.
pub fn letters(text: &str) -> String {
    text.to_lowercase()
        .replace(|c: char| !c.is_alphanumeric(), "")
}

/// `raw` without its margins, its common indentation, or characters that do not print.
pub fn tidy(raw: &str) -> String {
    let lines: Vec<String> = raw.split('\n').map(printable).collect();
    let indentation = |line: &String| line.len() - line.trim_start_matches(' ').len();
    let later = lines[1..].iter().filter(|line| !line.is_empty());
    let margin = later.map(indentation).min().unwrap_or(0);
    let mut text = lines[0].trim_start().to_owned();
    for line in &lines[1..] {
        text.push('\n');
        text.push_str(line.get(margin..).unwrap_or_default());
    }
    text.trim_matches('\n').to_owned()
}

fn printable(line: &str) -> String {
    let mut text = String::new();
    let mut column = 0;
    for c in line.chars() {
        let (shown, width) = match c {
            '\t' => (' ', TAB_WIDTH - column % TAB_WIDTH),
            // rustc refuses comments that change the direction of text.
            UNDERLINE | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => continue,
            _ if is_blank(c) || c.is_control() => (' ', 1),
            _ => (c, 1),
        };
        text.extend(std::iter::repeat_n(shown, width));
        column += width;
    }
    text.trim_end().to_owned()
}

/// Whether an empty line stands just before `span` in `text`.
pub fn follows_empty_line(text: &str, span: Span) -> bool {
    let before = text[..span.start as usize].chars().rev();
    let blanks = before.take_while(|c| c.is_whitespace());
    blanks.filter(|&c| c == '\n').count() > 1
}
