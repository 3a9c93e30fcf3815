//! The error that a caller gets, and how it is shown.

use std::path::Path;
use std::{fmt, io};

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::{Diagnostic, Report, Sources, counted, is_control};

/// Everything that went wrong in one run.
///
/// `Display` and `Debug` both show each mistake at its line, so `unwrap` and `?` in a build script read well.
pub struct Error(Box<(Report, Sources)>);

impl Error {
    pub(super) fn new(report: Report, mut sources: Sources) -> Self {
        sources.mask_controls();
        Self(Box::new((report, sources)))
    }

    pub(crate) fn io(path: &Path, error: io::Error) -> Self {
        let mut report = Report::default();
        report.file_error("io", path, error.to_string());
        Self::new(report, Sources::default())
    }

    /// About no file, and so without a code.
    pub(crate) fn other(title: String) -> Self {
        let mut report = Report::default();
        report.add(Diagnostic { title, ..Diagnostic::default() });
        Self::new(report, Sources::default())
    }

    /// The text of `Display`, with a terminal's colour codes.
    pub fn to_ansi_string(&self) -> String {
        self.render(&Renderer::styled())
    }

    fn render(&self, renderer: &Renderer) -> String {
        let (report, sources) = &*self.0;
        let renderer = renderer.clone().term_width(160);
        let mut groups: Vec<_> = report.diagnostics.iter().map(|diagnostic| group(diagnostic, sources)).collect();
        if groups.len() > 1 {
            let more = if report.overflowed { "more than " } else { "" };
            let total = format!("the specs have {more}{}", counted(groups.len(), "error"));
            groups.push(Group::with_title(Level::ERROR.primary_title(total)));
        }
        groups.into_iter().map(|group| renderer.render(&[group])).collect::<Vec<_>>().join("\n\n")
    }
}

fn group<'a>(diagnostic: &'a Diagnostic, sources: &'a Sources) -> Group<'a> {
    let title = Level::ERROR.primary_title(printable(&diagnostic.title));
    let mut group = Group::with_title(if diagnostic.code.is_empty() { title } else { title.id(diagnostic.code) });
    if let Some(path) = &diagnostic.path {
        group = group.element(Origin::path(shown(path)));
    }
    let mut snippets = Vec::new();
    for (index, (span, label)) in diagnostic.labels.iter().enumerate() {
        let Some(source) = sources.find(*span) else { continue };
        let place = |offset: usize| source.text.floor_char_boundary(offset - source.base);
        let kind = if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
        let label = (!label.is_empty()).then(|| printable(label));
        let annotation = kind.span(place(span.start)..place(span.end)).label(label);
        let snippet = match snippets.pop_if(|(base, _)| *base == source.base) {
            Some((_, snippet)) => snippet,
            None => Snippet::source(&source.text).path(shown(&source.path)),
        };
        snippets.push((source.base, snippet.annotation(annotation)));
    }
    let help = diagnostic.help.iter().map(|help| Level::HELP.message(printable(help)));
    group.elements(snippets.into_iter().map(|(_, snippet)| snippet)).elements(help)
}

fn shown(path: &Path) -> String {
    printable(&path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/"))
}

fn printable(text: &str) -> String {
    text.replace(is_control, "\u{FFFD}")
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(&Renderer::plain()))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // It follows `Error: ` or a panic's own words, which would push the first line out of true.
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Error {}
