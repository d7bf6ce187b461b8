//! Errors and warnings about a source file.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use crate::source::{Source, Span};

/// Whether a [`Diagnostic`] stops the translation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// The source is refused.
    Error,
    /// The source is translated all the same.
    Warning,
}

/// One problem, at one place in the source.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub(crate) severity: Severity,
    pub(crate) message: String,
    pub(crate) span: Span,
    label: Option<String>,
    related: Vec<(Span, String)>,
    help: Option<String>,
}

impl Diagnostic {
    pub(crate) fn error(span: Span, message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Error,
            message: message.into(),
            span,
            label: None,
            related: Vec::new(),
            help: None,
        }
    }

    pub(crate) fn warning(span: Span, message: impl Into<String>) -> Self {
        Self::error(span, message).into_warning()
    }

    pub(crate) fn into_warning(mut self) -> Self {
        self.severity = Severity::Warning;
        self
    }

    /// Adds the words that stand beside the mark.
    pub(crate) fn label(mut self, label: impl Into<String>) -> Self {
        self.label = Some(label.into());
        self
    }

    /// Marks a second place that explains the first.
    pub(crate) fn related(mut self, span: Span, label: impl Into<String>) -> Self {
        self.related.push((span, label.into()));
        self
    }

    /// Moves each of its places, as [`Span::shift`] does.
    pub(crate) fn shift(&mut self, offset: u32) {
        self.span.shift(offset);
        self.related
            .iter_mut()
            .for_each(|(span, _)| span.shift(offset));
    }

    /// Says what to do next.
    pub(crate) fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    /// Whether this stops the translation.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The problem in one line.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The line of [`Source::text`] at which the problem starts, counted from 1.
    pub fn line(&self, source: &Source) -> u32 {
        source.line_of(self.span.start)
    }

    /// The problem's words, for a reader who is shown its place by other means.
    pub(crate) fn summary(&self, source: &Source) -> String {
        let related = self.related.iter().map(|(span, label)| {
            let (_, line) = source.locate(source.line_of(span.start));
            format!("note: line {line}: {label}")
        });
        let label = self
            .label
            .iter()
            .filter(|label| !self.message.contains(*label));
        let lines = std::iter::once(self.message.clone())
            .chain(label.map(|label| format!("note: {label}")))
            .chain(related)
            .chain(self.help.iter().map(|help| format!("help: {help}")));
        lines.collect::<Vec<_>>().join("\n")
    }

    /// The problem as rustc would show it, with terminal colours if `colour` is set.
    pub fn render(&self, source: &Source, colour: bool) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let related = self
            .related
            .iter()
            .map(|(span, label)| (AnnotationKind::Context, *span, Some(&**label)));
        let marks = [(AnnotationKind::Primary, self.span, self.label.as_deref())]
            .into_iter()
            .chain(related);
        // Each run of lines from one file is a snippet of its own.
        let mut segments: Vec<(Range<usize>, Vec<_>)> = Vec::new();
        for (kind, span, label) in marks {
            let segment = source.segment_at(span.start);
            let bytes = span.range().start..span.range().end.min(segment.end);
            match segments.iter_mut().find(|(known, _)| *known == segment) {
                Some((_, marks)) => marks.push((kind, bytes, label)),
                None => segments.push((segment, vec![(kind, bytes, label)])),
            }
        }
        let snippets = segments.into_iter().map(|(segment, marks)| {
            // The renderer takes time and memory for every line that it is given.
            let ends = marks.iter().flat_map(|(_, it, _)| [it.start, it.end]);
            let shown = source.lines_around(ends);
            let shown = shown.start.max(segment.start)..shown.end.min(segment.end);
            let (name, line) = source.locate(source.line_of(shown.start as u32));
            let marks = marks.into_iter().map(|(kind, bytes, label)| {
                let bytes = bytes.start.min(shown.end) - shown.start..bytes.end - shown.start;
                kind.span(bytes).label(label)
            });
            Snippet::source(&source.text()[shown.clone()])
                .path(name)
                .line_start(line as usize)
                .annotations(marks)
        });
        let report = level
            .primary_title(&self.message)
            .elements(snippets)
            .elements(self.help.iter().map(|help| Level::HELP.message(help)));
        let renderer = if colour {
            Renderer::styled()
        } else {
            Renderer::plain()
        };
        renderer.render(&[report])
    }
}
