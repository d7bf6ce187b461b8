//! The control records of an MTS deck, such as `/COMPILE`.

/// What a control record asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Control {
    Compile,
    /// `/+`: more parameters for `/COMPILE`.
    Continue,
    Global,
    Copy,
    Execute,
    EndOfFile,
    Flush,
    Stop,
    /// It concerns only the listing, or whoever watches the compilation.
    Listing,
    /// It needs MTS itself, for this reason.
    Refused(&'static str),
}

/// Each name, and the fewest letters that it may be cut to.
const NAMES: &[(&str, usize, Control)] = &[
    ("COMPILE", 4, Control::Compile),
    ("GLOBAL", 2, Control::Global),
    ("COPY", 2, Control::Copy),
    ("EXECUTE", 2, Control::Execute),
    ("EOF", 2, Control::EndOfFile),
    ("FLUSH", 2, Control::Flush),
    ("STOP", 2, Control::Stop),
    ("COMMENT", 4, Control::Listing),
    ("MESSAGE", 2, Control::Listing),
    ("LIST", 2, Control::Listing),
    ("NOLIST", 2, Control::Listing),
    ("INDENT", 2, Control::Listing),
    ("NOINDENT", 3, Control::Listing),
    ("SPACE", 2, Control::Listing),
    ("EJECT", 2, Control::Listing),
    ("TITLE", 2, Control::Listing),
    ("CMD", 2, Control::Refused("it runs an MTS command")),
    ("EDIT", 2, Control::Refused("it runs the MTS editor")),
    ("MONITOR", 2, Control::Refused("it calls a batch monitor")),
];

fn is_separator(c: char) -> bool {
    c == ',' || c.is_whitespace()
}

/// Whether `word` is `name` in any case, or at least its first `shortest` letters.
pub(crate) fn abbreviates(word: &str, name: &str, shortest: usize) -> bool {
    let start = name.get(..word.len());
    word.len() >= shortest && start.is_some_and(|start| start.eq_ignore_ascii_case(word))
}

/// What `line` asks for and its parameter text, if it is a control record.
pub(crate) fn record(line: &str) -> Option<(Control, &str)> {
    let line = line.strip_prefix('/')?.trim_end();
    if let Some(rest) = line.strip_prefix('+') {
        return Some((Control::Continue, rest));
    }
    let (word, rest) = line.split_once(is_separator).unwrap_or((line, ""));
    let mut names = NAMES.iter();
    let row = names.find(|(name, shortest, _)| abbreviates(word, name, *shortest))?;
    Some((row.2, rest.trim_start_matches(is_separator)))
}

/// The parameters in `text`. Blanks and commas part them, except in parentheses, quotes or primes.
pub(crate) fn parameters(text: &str) -> impl Iterator<Item = &str> {
    let (mut depth, mut quote) = (0_usize, None);
    let parts = text.split(move |c| {
        match (quote, c) {
            (Some(open), _) if c == open => quote = None,
            (None, '"' | '\'') => quote = Some(c),
            (None, '(') => depth += 1,
            (None, ')') => depth = depth.saturating_sub(1),
            _ => {}
        }
        quote.is_none() && depth == 0 && is_separator(c)
    });
    parts.filter(|part| !part.is_empty())
}

/// The file whose text follows `line`: that of `/COPY`, or of `FILE=` among the compiler's parameters.
pub(crate) fn included_file(line: &str) -> Option<&str> {
    match record(line)? {
        (Control::Copy, text) => parameters(text).next(),
        (Control::Compile | Control::Continue, text) => {
            let settings = parameters(text).filter_map(|parameter| parameter.split_once('='));
            let files = settings.filter(|(keyword, _)| abbreviates(keyword, "FILE", 1));
            files.last().map(|(_, file)| file)
        }
        _ => None,
    }
}
