//! The parameters of `/COMPILE`, `/GLOBAL` and `/EXECUTE`.

use super::{Reader, State};
use crate::Diagnostic;
use crate::source::Span;
use crate::source::control::{abbreviates, parameters};
use crate::syntax::algolw::ast::Execution;
use Effect::*;

const LONGEST_SYSPARM: usize = 256;

/// What the compiler's parameters have asked for.
#[derive(Default)]
pub struct Settings {
    /// Every real and complex is long.
    pub is_long: bool,
    /// The run-time parameters that come before those of each `/EXECUTE`.
    stored: Option<Span>,
}

#[derive(Clone, Copy)]
enum Effect {
    Long(bool),
    RunParameters,
    SourceFile,
    DataFile,
    CarriageControl(bool),
    DataParameter,
    /// It is not honoured, which a program can notice. A warning says this.
    Unheeded(&'static str),
    Refused(&'static str),
}

/// Each keyword, and the fewest letters that it may be cut to.
type Keywords = [(&'static str, usize, Effect)];

const NO_TIME_LIMIT: Effect = Unheeded("the program's time is not limited");
const NO_PAGE_LIMIT: Effect = Unheeded("the program's output is not limited");

#[rustfmt::skip]
const LIMITS: &Keywords = &[
    ("ETIME", 2, NO_TIME_LIMIT), ("TIME", 1, NO_TIME_LIMIT),
    ("EPAGES", 2, NO_PAGE_LIMIT), ("PAGES", 1, NO_PAGE_LIMIT),
];

#[rustfmt::skip]
const COMPILER: &Keywords = &[
    ("LONG",      3, Long(true)),
    ("SHORT",     3, Long(false)),
    ("RUNPARM",   3, RunParameters),
    ("FILE",      1, SourceFile),
    ("NOCHECK",   3, Unheeded("subscripts, substrings, cases and references are always checked")),
    ("LIBSEARCH", 3, Unheeded("object files are not read; supply the procedures as ALGOL W text")),
    ("SYNTAX",    3, Refused("`algol check` looks for errors and runs nothing")),
];

#[rustfmt::skip]
const RUN_TIME: &Keywords = &[
    ("FILE",     1, DataFile),
    ("CC",       2, CarriageControl(true)),
    ("NOCC",     3, CarriageControl(false)),
    ("DATAPARM", 3, DataParameter),
];

/// These govern listings, object decks, storage and dumps. Any start of one is taken for it.
const IDLE_COMPILER: &str = "DECK EXECUTE SLIST FULLSLIST NOSLIST XREF NOXREF LINECNT INDENT \
    NOINDENT NUMBER NONUMBER PSKIP NOPSKIP TRIDENTIFIER TRRESERVED ULRESERVED TRLITERAL TRCOMMENT \
    SIZE TERSE VERBOSE ECHO NOECHO MAP NOMAP PROMPT NOPROMPT DEBUG NODEBUG CHECK ARRAYDUMP ID \
    GENERATE ALIST TABLES CTRACE PTRACE PSTACK";
const IDLE_RUN_TIME: &str =
    "SIZE DEBUG NODEBUG ARRAYDUMP ALLTIMES NOTIMES TOTALCPU PROBLEMCPU SUPERCPU ELAPSED";

impl<'a> Reader<'a> {
    pub(super) fn compiler_parameters(&mut self, list: Span) {
        for parameter in self.parameters(list) {
            match self.effect(parameter, COMPILER, IDLE_COMPILER) {
                Some((Long(is_long), _)) => self.current().settings.is_long = is_long,
                Some((RunParameters, mut value)) => {
                    if self.text(value).starts_with('(') && self.text(value).ends_with(')') {
                        (value.start, value.end) = (value.start + 1, value.end - 1);
                    }
                    self.current().settings.stored = Some(value);
                }
                Some((SourceFile, _)) if self.global == Some(list) => {
                    self.refuse(
                        parameter,
                        "a program's file can only be named by `/COMPILE`",
                    );
                }
                _ => {}
            }
        }
    }

    /// Adds a run of the current program. Only one that an `/EXECUTE` asks for has `given` parameters.
    pub(super) fn execute(&mut self, given: Option<Span>, span: Span) {
        let mut run = Execution {
            is_first: false,
            cards: given.map(|_| Vec::new()),
            file: None,
            omits_carriage_control: false,
            parameter: None,
        };
        let stored = self.current().settings.stored;
        let is_data = stored.is_some_and(|list| self.run_parameters(list, &mut run));
        match given {
            Some(list) if is_data => self.set_parameter(self.text(list).to_owned(), list, &mut run),
            Some(list) => _ = self.run_parameters(list, &mut run),
            None => {}
        }
        self.current().executions.push((run, span));
        self.state = State::Executing;
    }

    /// Applies `list`, and says whether it makes the next list plain data for the program.
    fn run_parameters(&mut self, list: Span, run: &mut Execution) -> bool {
        let mut next_is_data = false;
        for parameter in self.parameters(list) {
            if let Some(string) = unquoted(self.text(parameter)) {
                self.set_parameter(string, parameter, run);
                continue;
            }
            match self.effect(parameter, RUN_TIME, IDLE_RUN_TIME) {
                Some((DataFile, value)) => run.file = Some(self.text(value).to_owned()),
                Some((CarriageControl(is_on), _)) => run.omits_carriage_control = !is_on,
                Some((DataParameter, _)) => next_is_data = true,
                _ => {}
            }
        }
        next_is_data
    }

    fn set_parameter(&mut self, text: String, span: Span, run: &mut Execution) {
        if text.chars().count() > LONGEST_SYSPARM || text.chars().any(|c| u8::try_from(c).is_err())
        {
            let message = format!("`Sysparm` holds only {LONGEST_SYSPARM} Latin-1 characters");
            self.refuse(span, &message);
        } else if !text.is_empty() {
            run.parameter = Some(text);
        }
    }

    /// What `parameter` does and what follows its `=`, if that is more than a message.
    fn effect(&mut self, parameter: Span, own: &Keywords, idle: &str) -> Option<(Effect, Span)> {
        let text = self.text(parameter);
        let (word, value) = text.split_once('=').unwrap_or((text, ""));
        let mut keywords = own.iter().chain(LIMITS);
        let found = keywords.find(|(name, shortest, _)| abbreviates(word, name, *shortest));
        let problem = match found {
            Some((name, _, Unheeded(reason))) => {
                Diagnostic::warning(parameter, format!("`{name}` has no effect")).label(*reason)
            }
            Some((name, _, Refused(help))) => {
                Diagnostic::error(parameter, format!("`{name}` is not supported")).help(*help)
            }
            Some((_, _, SourceFile | DataFile)) if value.is_empty() => {
                Diagnostic::error(parameter, "`FILE=` needs a file's name")
            }
            Some(&(.., effect)) => {
                return Some((effect, self.span_of(&text[text.len() - value.len()..])));
            }
            None if idle.split(' ').any(|name| abbreviates(word, name, 1)) => return None,
            None => Diagnostic::error(
                parameter,
                format!("`{word}` is not a parameter of this record"),
            ),
        };
        self.diagnostics.push(problem);
        None
    }

    fn parameters(&self, list: Span) -> Vec<Span> {
        let all = parameters(self.text(list));
        all.map(|parameter| self.span_of(parameter)).collect()
    }

    fn text(&self, span: Span) -> &'a str {
        &self.source.text()[span.range()]
    }

    /// Where `part` lies in the source, of whose text it is a slice.
    fn span_of(&self, part: &str) -> Span {
        let start = part.as_ptr().addr() - self.source.text().as_ptr().addr();
        Span::new(start, start + part.len())
    }
}

/// The string that `text` spells between quotes or primes.
fn unquoted(text: &str) -> Option<String> {
    ["\"", "'"].into_iter().find_map(|mark| {
        let inner = text.strip_prefix(mark)?.strip_suffix(mark)?;
        Some(inner.replace(&mark.repeat(2), mark))
    })
}
