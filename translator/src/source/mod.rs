//! Source files: bytes to text, and positions in that text.

mod cards;
pub(crate) mod control;
mod files;
mod form;
mod includes;
mod job;

use std::collections::BTreeMap;
use std::ops::Range;

use form::Doubt;
pub use form::{Columns, Form};
pub(crate) use includes::Inclusion;
use job::Job;

/// Decoded source text: one file, or parts of several.
#[derive(Clone, Debug)]
pub struct Source {
    text: String,
    line_starts: Vec<u32>,
    /// Where the lines came from, in order. There is at least one.
    segments: Vec<Segment>,
    /// The bytes of each file, with all that it includes, that is parsed by itself.
    units: Vec<Span>,
    /// By the line that names the file.
    inclusions: BTreeMap<u32, Inclusion>,
    /// By the first line of the deck.
    jobs: BTreeMap<u32, Job>,
    /// By the line that each was cut from.
    sequence_numbers: BTreeMap<u32, u64>,
    /// By the line.
    doubts: BTreeMap<u32, Doubt>,
}

/// Consecutive lines of one file.
#[derive(Clone, Debug)]
struct Segment {
    name: String,
    /// Its first line in [`Source::text`], and in the file.
    line: u32,
    line_in_file: u32,
    /// Those that were asked for or are evident. The lines have been cut to them.
    columns: Option<Columns>,
}

impl Source {
    /// Decodes `bytes`: UTF-8, UTF-16, EBCDIC, or else Windows-1252. Messages call the file `name`.
    ///
    /// Evident sequence numbers are cut off. Of a job deck, the text is only the program, on the
    /// lines that it has there. More than 16 MiB are an error when the result is checked.
    pub fn new(name: impl Into<String>, bytes: &[u8]) -> Self {
        Self::with_form(name, bytes, Form::default())
    }

    /// Files of one dialect, to be translated together. Each can call the bare procedures of all.
    ///
    /// # Panics
    /// If there are none.
    pub fn link<'a>(files: impl IntoIterator<Item = &'a Source>) -> Self {
        let files: Vec<_> = files.into_iter().collect();
        let mut linked = Self::splice(files.iter().map(|file| (*file, 1..file.line_count() + 1)));
        let mut line = 1;
        let units = files.iter().map(|file| {
            let start = linked.start_of(line);
            line += file.line_count();
            Span::new(start, linked.start_of(line))
        });
        linked.units = units.collect();
        linked
    }

    /// One text made of these lines of other sources, which messages still place there.
    pub(crate) fn splice<'a>(parts: impl IntoIterator<Item = (&'a Source, Range<u32>)>) -> Self {
        let (mut text, mut segments, mut line) = (String::new(), Vec::new(), 1);
        let (mut inclusions, mut jobs) = (BTreeMap::new(), BTreeMap::new());
        let (mut sequence_numbers, mut doubts) = (BTreeMap::new(), BTreeMap::new());
        for (source, lines) in parts.into_iter().filter(|(_, lines)| !lines.is_empty()) {
            let later = source.segments.iter().map(|segment| segment.line);
            for start in [lines.start]
                .into_iter()
                .chain(later.filter(|&at| lines.start < at && at < lines.end))
            {
                let (name, line_in_file) = source.locate(start);
                segments.push(Segment {
                    name: name.into(),
                    line: line + start - lines.start,
                    line_in_file,
                    columns: source.segment_of(start).columns,
                });
            }
            inclusions.extend(moved(&source.inclusions, &lines, line));
            jobs.extend(moved(&source.jobs, &lines, line));
            sequence_numbers.extend(moved(&source.sequence_numbers, &lines, line));
            doubts.extend(moved(&source.doubts, &lines, line));
            let part = &source.text[source.start_of(lines.start)..source.start_of(lines.end)];
            text += part.strip_suffix('\n').unwrap_or(part);
            text.push('\n');
            line += lines.end - lines.start;
        }
        assert!(!segments.is_empty(), "a source has at least one line");
        Self {
            inclusions,
            jobs,
            sequence_numbers,
            doubts,
            ..Self::of_segments(text, segments)
        }
    }

    fn of_segments(text: String, segments: Vec<Segment>) -> Self {
        let later_lines = text.match_indices('\n').map(|(at, _)| at as u32 + 1);
        let line_starts = std::iter::once(0)
            .chain(later_lines.filter(|&at| at < text.len() as u32))
            .collect();
        Self {
            line_starts,
            segments,
            units: vec![Span::new(0, text.len())],
            inclusions: BTreeMap::new(),
            jobs: BTreeMap::new(),
            sequence_numbers: BTreeMap::new(),
            doubts: BTreeMap::new(),
            text,
        }
    }

    /// The name that messages use; of the first file, if there are several.
    pub fn name(&self) -> &str {
        &self.segments[0].name
    }

    /// The text, with `\n` for every line end.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The file that a line of [`text`](Self::text) came from, and its line there. Both count from
    /// 1.
    pub fn locate(&self, line: u32) -> (&str, u32) {
        let segment = self.segment_of(line);
        (
            &segment.name,
            segment.line_in_file + line.saturating_sub(segment.line),
        )
    }

    /// The position, among the files that [`link`](Self::link) joined, of the one that holds this
    /// line of [`text`](Self::text), and the line of that file's own text.
    pub fn unlink(&self, line: u32) -> (usize, u32) {
        let line = line.max(1);
        let position = self.unit_at(self.start_of(line) as u32);
        let first = self.line_of(self.units[position].start);
        (position, line + 1 - first)
    }

    /// The text of each file that [`link`](Self::link) joined, or else the whole.
    pub(crate) fn units(&self) -> &[Span] {
        &self.units
    }

    /// What each of those that is a job deck says, with its first line.
    pub(crate) fn jobs(&self) -> impl Iterator<Item = (u32, &Job)> {
        self.jobs.iter().map(|(&line, job)| (line, job))
    }

    pub(crate) fn start_of_line(&self, line: u32) -> Span {
        Span::new(self.start_of(line), self.start_of(line))
    }

    /// The position among those files of the one that holds the byte at `offset`.
    pub(crate) fn unit_at(&self, offset: u32) -> usize {
        self.units.partition_point(|unit| unit.start <= offset) - 1
    }

    /// The name of that file.
    pub(crate) fn file_at(&self, offset: u32) -> &str {
        self.locate(self.line_of(self.units[self.unit_at(offset)].start))
            .0
    }

    /// The line that holds the byte at `offset`, counted from 1.
    pub(crate) fn line_of(&self, offset: u32) -> u32 {
        self.line_starts.partition_point(|&start| start <= offset) as u32
    }

    /// The columns that this line has been cut to, if the user or its file's numbers settle them.
    pub(crate) fn columns(&self, line: u32) -> Option<Columns> {
        self.segment_of(line).columns
    }

    /// The sequence number that has been cut from this line.
    pub(crate) fn sequence_number(&self, line: u32) -> Option<u64> {
        self.sequence_numbers.get(&line).copied()
    }

    pub(crate) fn line_count(&self) -> u32 {
        self.line_starts.len() as u32
    }

    /// The consecutive lines of one file that hold the byte at `offset`.
    pub(crate) fn segment_at(&self, offset: u32) -> Range<usize> {
        let first = self.segment_of(self.line_of(offset)).line;
        let next = self
            .segments
            .iter()
            .map(|segment| segment.line)
            .find(|&line| line > first);
        self.start_of(first)..next.map_or(self.text.len(), |line| self.start_of(line))
    }

    /// The bytes of all lines from the first of `offsets` to the last.
    pub(crate) fn lines_around(&self, offsets: impl Iterator<Item = usize>) -> Range<usize> {
        let lines = offsets.map(|offset| self.line_of(offset as u32));
        let (first, last) = lines.fold((self.line_count(), 1), |(first, last), line| {
            (first.min(line), last.max(line))
        });
        self.start_of(first)..self.start_of(last + 1)
    }

    fn segment_of(&self, line: u32) -> &Segment {
        &self.segments[self
            .segments
            .partition_point(|segment| segment.line <= line)
            .max(1)
            - 1]
    }

    /// The offset at which `line` starts; the end of the text for a line after the last.
    fn start_of(&self, line: u32) -> usize {
        self.line_starts
            .get(line as usize - 1)
            .map_or(self.text.len(), |&start| start as usize)
    }
}

/// What is known of these `lines`, for a text in which they start at the line `to`.
fn moved<'a, T: Clone>(
    by_line: &'a BTreeMap<u32, T>,
    lines: &'a Range<u32>,
    to: u32,
) -> impl Iterator<Item = (u32, T)> + 'a {
    let within = by_line.range(lines.clone());
    within.map(move |(at, it)| (to + at - lines.start, it.clone()))
}

/// A range of bytes in [`Source::text`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self {
            start: start as u32,
            end: end as u32,
        }
    }

    /// This span of a file, in a text where that file starts at `offset`.
    pub fn shift(&mut self, offset: u32) {
        (self.start, self.end) = (self.start + offset, self.end + offset);
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Self {
        Self {
            start: self.start,
            end: last.end.max(self.end),
        }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}
