//! Card images: the columns that count, and the cards that the options leave in.

use std::ops::{Range, RangeInclusive};

use super::Machine;
use super::options::Options;
use crate::source::{Inclusion, Span};
use crate::{Columns, Diagnostic, Source};

const TEXT_COLUMNS: usize = 72;
/// Even an empty line takes the memory of a whole card.
const MOST_CARDS: usize = 250_000;
const SEQUENCE_COLUMNS: Range<usize> = 72..80;

/// The program text of one file: its cards, padded and joined with nothing between.
pub struct Deck {
    pub machine: Machine,
    pub(super) chars: Vec<char>,
    /// In order. One starts with each card, and after each character of several bytes.
    runs: Vec<Run>,
    /// The position after each card.
    card_ends: Vec<usize>,
    options: Options,
}

/// Characters that stand on consecutive bytes of the source, and then any padding.
struct Run {
    position: u32,
    bytes: Span,
}

/// The last line of each open include, and the sequence numbers that it asks for.
#[derive(Default)]
pub struct Included(Vec<(u32, Option<RangeInclusive<u64>>)>);

impl Included {
    /// Whether every include around the line with this `number` asks for it.
    pub fn admits(&mut self, source: &Source, number: u32) -> bool {
        self.0.retain(|&(last, _)| number <= last);
        let mut ranges = self.0.iter().filter_map(|(_, range)| range.as_ref());
        ranges.all(|range| sequence_number(source, number).is_none_or(|it| range.contains(&it)))
    }

    /// Opens the include that `record` asks for, or gives the reason why its text is not there.
    pub fn enter(
        &mut self,
        source: &Source,
        record: Span,
        (name, range): (&str, Option<RangeInclusive<u64>>),
    ) -> Option<Diagnostic> {
        let number = source.line_of(record.start);
        match source.inclusion(number) {
            Some(Inclusion::Done(lines)) => self.0.push((number + lines, range)),
            failure => return Some(Inclusion::problem(failure, name, record)),
        }
        None
    }
}

impl Deck {
    /// The deck and the problems of its `$` cards, or the error that the file is too long.
    pub fn read(
        source: &Source,
        file: Span,
        machine: Machine,
    ) -> Result<(Self, Vec<Diagnostic>), Diagnostic> {
        let text = &source.text()[file.range()];
        if let Some((at, _)) = text.match_indices('\n').nth(MOST_CARDS) {
            let at = file.start as usize + at;
            let problem = format!("the source has more than {MOST_CARDS} lines");
            return Err(Diagnostic::error(Span::new(at, at), problem));
        }
        let bytes = Span::new(file.range().start, file.range().start);
        let mut deck = Self {
            machine,
            // Growing would copy it.
            chars: Vec::with_capacity(text.len() + (text.lines().count() + 1) * TEXT_COLUMNS),
            runs: vec![Run { position: 0, bytes }],
            card_ends: Vec::new(),
            options: Options::default(),
        };
        let mut problems = Vec::new();
        let (mut start, mut is_numbered, mut segment) = (file.start as usize, false, 0..0);
        let mut included = Included::default();
        // The cards up to this sequence number are left out.
        let mut omitted_through = None;
        for line in text.split_terminator('\n') {
            if !segment.contains(&start) {
                segment = source.segment_at(start as u32);
                is_numbered = match source.columns(source.line_of(start as u32)) {
                    Some(columns) => columns == Columns::First(TEXT_COLUMNS),
                    None => has_sequence_numbers(&source.text()[segment.clone()]),
                };
            }
            let (number, span) = (
                source.line_of(start as u32),
                Span::new(start, start + line.len()),
            );
            start += line.len() + 1;
            let is_omitted = omitted_through
                .is_some_and(|last| sequence_number(source, number).is_some_and(|it| it <= last));
            if is_omitted || !included.admits(source, number) {
                continue;
            }
            let text = if is_numbered { columns(line) } else { line };
            match control_record(text, machine) {
                None if deck.options.omits() || text.starts_with('?') => {}
                None => deck.add(text, span, is_numbered),
                Some(record)
                    if machine == Machine::B5500
                        && record.starts_with('$')
                        && !deck.options.omits() =>
                {
                    problems.push(
                        Diagnostic::error(
                            span,
                            "`$$` takes text from a library tape, which is not here",
                        )
                        .help("put the text in its place, or in a file that `$ INCLUDE` names"),
                    )
                }
                // On the MCP a second dollar only keeps the card in the new source.
                Some(record) => match include(record.trim_start_matches('$')) {
                    None => omitted_through = deck.options.obey(record.trim_start_matches('$')),
                    Some(_) if deck.options.omits() => {}
                    Some(wanted) => problems.extend(included.enter(source, span, wanted)),
                },
            }
        }
        Ok((deck, problems))
    }

    fn add(&mut self, text: &str, line: Span, is_numbered: bool) {
        let start = self.chars.len();
        let run = |position: usize, at: usize| Run {
            position: position as u32,
            bytes: Span::new(line.range().start + at, line.range().start + text.len()),
        };
        self.runs.push(run(start, 0));
        for (at, c) in text.char_indices() {
            self.chars.push(c);
            if !c.is_ascii() {
                self.runs.push(run(self.chars.len(), at + c.len_utf8()));
            }
        }
        // Only a full card runs on into the next.
        let length = self.chars.len() - start;
        let end =
            start + TEXT_COLUMNS.max(length + usize::from(!is_numbered && length != TEXT_COLUMNS));
        self.chars.resize(end, ' ');
        self.card_ends.push(end);
    }

    /// Whether the option is set at the end of the file.
    pub fn has_option(&self, name: &str) -> bool {
        self.options.is_set(name)
    }

    /// The numbers of `$ VERSION`.
    pub fn version(&self) -> [i64; 3] {
        self.options.version
    }

    /// The position after the card that holds `at`.
    pub(super) fn card_end(&self, at: usize) -> usize {
        let card = self.card_ends.partition_point(|&end| end <= at);
        self.card_ends
            .get(card)
            .map_or(self.chars.len(), |&end| end)
    }

    /// The place in the source of the character at `position`.
    fn offset(&self, position: usize) -> u32 {
        let position = position as u32;
        let run = &self.runs[self.runs.partition_point(|run| run.position <= position) - 1];
        run.bytes.end.min(run.bytes.start + position - run.position)
    }

    pub(super) fn span(&self, range: Range<usize>) -> Span {
        let start = self.offset(range.start);
        let last = range.rev().find(|&at| self.chars[at] != ' ');
        let end = last.map_or(start, |at| {
            self.offset(at) + self.chars[at].len_utf8() as u32
        });
        Span { start, end }
    }

    /// These characters, with a line end after each card.
    pub(super) fn lines(&self, range: Range<usize>) -> String {
        let (mut text, mut at) = (String::new(), range.start);
        while at < range.end {
            let end = self.card_end(at).min(range.end);
            text.extend(&self.chars[at..end]);
            text.push('\n');
            at = end;
        }
        text
    }
}

/// Whether the lines that pass column 72 do so with a sequence field, rather than with text.
fn has_sequence_numbers(text: &str) -> bool {
    let long = text
        .lines()
        .filter(|line| line.trim_end().chars().count() > TEXT_COLUMNS);
    let numbered = long.clone().filter(|line| ends_in_sequence_field(line));
    2 * numbered.count() >= long.count()
}

fn ends_in_sequence_field(line: &str) -> bool {
    let (text, rest) = line.split_at(columns(line).len());
    let field: String = rest.chars().take(SEQUENCE_COLUMNS.len()).collect();
    let is_made_of = |text: &str, marks: &str| {
        (text.chars()).all(|c| c.is_ascii_alphanumeric() || marks.contains(c))
    };
    // Only a number that starts in the field has a patch mark after it. Anything else is text.
    let has_mark = rest.trim_end().len() > field.len();
    let is_number = field.chars().all(|c| c.is_ascii_digit() || c == ' ')
        && !text.ends_with(|c: char| c.is_ascii_digit());
    if !is_made_of(&field, " /-") || has_mark && !is_number {
        return false;
    }
    let is_full = field.len() == SEQUENCE_COLUMNS.len();
    let ends_in_digit = field.trim_end().ends_with(|c: char| c.is_ascii_digit());
    match text.ends_with(' ') {
        // A deck's name, or a number that stands further right, is one word. `DO BEGIN` is text.
        true => ends_in_digit || is_full && is_made_of(rest.trim(), "/-."),
        false => ends_in_digit && is_full,
    }
}

/// The line without its sequence number and mark.
fn columns(line: &str) -> &str {
    let end = line.char_indices().nth(TEXT_COLUMNS);
    end.map_or(line, |(end, _)| &line[..end])
}

/// The number in columns 73 to 80 of a line of `source`, if there is one.
pub fn sequence_number(source: &Source, line: u32) -> Option<u64> {
    if source.columns(line).is_some() {
        return source.sequence_number(line);
    }
    let rest = &source.text()[source.start_of_line(line).range().start..];
    let field = rest
        .lines()
        .next()?
        .chars()
        .skip(SEQUENCE_COLUMNS.start)
        .take(SEQUENCE_COLUMNS.len());
    field.collect::<String>().trim().parse().ok()
}

/// What follows the `$` of a control record.
fn control_record(card: &str, machine: Machine) -> Option<&str> {
    let record = card.trim_start().strip_prefix('$')?;
    // Further in, a B5500 card may as well be the middle of a comment or a string.
    let has_verb = || {
        let verb = record.split_whitespace().next().unwrap_or_default();
        ["SET", "RESET", "POP", "INCLUDE"].contains(&verb)
    };
    (machine == Machine::Mcp || card.len() - record.len() <= 2 || has_verb()).then_some(record)
}

/// The file that this line includes.
pub fn included_file(line: &str) -> Option<&str> {
    Some(include(columns(line).trim_start().strip_prefix('$')?)?.0)
}

/// The title after `INCLUDE`, and the sequence numbers after that.
pub fn include(record: &str) -> Option<(&str, Option<RangeInclusive<u64>>)> {
    let (verb, rest) = record.trim_start().split_at_checked("INCLUDE".len())?;
    let rest = Some(rest.trim_start()).filter(|_| verb.eq_ignore_ascii_case("INCLUDE"))?;
    let rest = rest
        .trim_start_matches('+')
        .trim_start()
        .trim_start_matches("COPY ")
        .trim_start();
    let (title, rest) = match rest.strip_prefix('"') {
        Some(quoted) => quoted.split_once('"')?,
        None => rest.split_once(' ').unwrap_or((rest, "")),
    };
    if title.starts_with(|c: char| c.is_ascii_digit())
        && title.trim_end_matches(',').parse::<u64>().is_ok()
    {
        return None;
    }
    // Pascal's `NAME = "TITLE"`.
    let quoted = rest
        .trim_start()
        .strip_prefix('=')
        .and_then(|it| it.trim_start().strip_prefix('"'));
    let (title, rest) = quoted
        .and_then(|it| it.split_once('"'))
        .unwrap_or((title, rest));
    let title = title.split(" ON ").next()?.trim_end_matches(['.', ' ']);
    let mut numbers = rest.split('%').next()?.split(|c: char| !c.is_ascii_digit());
    let mut next = || numbers.find_map(|digits| digits.parse().ok());
    let has_only_end = rest.trim_start().to_ascii_uppercase().starts_with("TO");
    let first = if has_only_end { Some(0) } else { next() };
    let range = first.map(|first| first..=next().unwrap_or(u64::MAX));
    Some((title, range))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn places_count_bytes_and_leave_out_padding() {
        let source = Source::new("p", "A←B\nCD\n".as_bytes());
        let (deck, _) = Deck::read(&source, source.units()[0], Machine::Mcp).unwrap();
        let text = |range| &source.text()[deck.span(range).range()];
        assert_eq!([1..2, 2..72, 2..74].map(text), ["←", "B", "B\nCD"]);
    }

    #[test]
    fn text_that_runs_through_the_sequence_field_is_no_number() {
        let is_numbered = |rest| has_sequence_numbers(&format!("{:72}{rest}", "BEGIN"));
        assert!(
            is_numbered("00000100") && is_numbered("00000100PATCH.01") && is_numbered("PROG0010")
        );
        assert!(!has_sequence_numbers(&format!(
            "{:>72}55813887 + 1;",
            "X := 5497"
        )));
        assert!(is_numbered("          00000900") && !is_numbered("          X := 1;"));
        assert!(
            !is_numbered("ARRAY A9[0:1];")
                && !is_numbered("THEN GO TO L;")
                && !is_numbered("DO BEGIN")
        );
    }
}
