//! From files to their syntax, with the place of every value.

mod conform;
pub(crate) mod files;
mod rule;
pub(crate) mod syntax;
mod values;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use toml::Spanned;
use toml::de::{DeTable, Deserializer};

use crate::diagnostic::{Report, Sources, Span};
use conform::Conformer;
pub(crate) use conform::hex;
use files::Input;

#[derive(Debug, Default)]
pub(crate) struct Folders {
    pub common: Option<Folder>,
    /// Sorted by name.
    pub readers: Vec<Folder>,
}

#[derive(Debug)]
pub(crate) struct Folder {
    pub name: String,
    pub path: PathBuf,
    /// Sorted by stem.
    pub files: Vec<SpecFile>,
}

#[derive(Debug)]
pub(crate) struct SpecFile {
    pub stem: String,
    pub path: PathBuf,
    pub kind: Kind,
    /// Empty if the file could not be parsed.
    pub syntax: syntax::File,
    /// Whether `syntax` has every name that the file declares.
    pub complete: bool,
    /// Where to report a key that the file lacks.
    pub first_line: Span,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Reader,
    Status,
    Types,
    Group,
    Common,
    /// The copy of `reader-proto`'s `common/types.toml` that every spec can use.
    Library,
}

impl Kind {
    const ALL: [Self; 5] = [Self::Reader, Self::Status, Self::Types, Self::Group, Self::Common];

    fn required(self) -> &'static [&'static str] {
        match self {
            Self::Reader => &["spec_version", "title", "doc", "line", "frame"],
            Self::Status => &["success", "status"],
            Self::Group => &["title", "doc"],
            Self::Types | Self::Common | Self::Library => &[],
        }
    }

    fn allows(self, key: &str) -> bool {
        let optional: &[_] = match self {
            Self::Reader => &["empty_reply", "note"],
            Self::Status => {
                &["other_successes", "code_type", "wrapper", "always", "unreadable", "sets", "detail", "note"]
            }
            Self::Group => &["category", "command", "notice", "rule", "note"],
            Self::Types => &["doc", "note"],
            Self::Common | Self::Library => &["doc", "task"],
        };
        let types = ["enum", "bits", "bytes", "record", "choice", "layout"];
        self.required().contains(&key) || optional.contains(&key) || types.contains(&key)
    }

    fn noun(self) -> &'static str {
        match self {
            Self::Reader => "`reader.toml`",
            Self::Status => "`status.toml`",
            Self::Types => "`types.toml`",
            Self::Group => "a group's file",
            Self::Common | Self::Library => "`common/types.toml`",
        }
    }
}

impl Folder {
    pub(crate) fn file(&self, kind: Kind) -> Option<&SpecFile> {
        self.files.iter().find(|file| file.kind == kind)
    }
}

/// `dir` is only shown in diagnostics, and names a reader whose files stand directly in it.
pub(crate) fn folders(report: &mut Report, sources: &mut Sources, dir: &Path, mut inputs: Vec<Input>) -> Folders {
    inputs.retain(|(path, _)| files::is_spec(path));
    inputs.sort_by(|(a, _), (b, _)| (a.parent(), a.file_stem(), a).cmp(&(b.parent(), b.file_stem(), b)));
    let is_one_reader = inputs.iter().any(|(path, _)| path.with_extension("") == Path::new("reader"));
    let mut by_name = BTreeMap::new();
    for (relative, bytes) in inputs {
        let path = dir.join(&relative);
        let inside = relative.parent().unwrap_or(Path::new("")).to_string_lossy().into_owned();
        let stem = relative.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let kind = match (inside.as_str(), stem.as_str()) {
            ("common", "types") => Kind::Common,
            (inside, _) if inside == "common" || inside.is_empty() != is_one_reader => {
                let error = report.file_error("stray-file", &path, "this file is part of no reader");
                error.help("a reader's files stand beside its `reader.toml`, and `common` holds only `types.toml`");
                continue;
            }
            (_, "reader") => Kind::Reader,
            (_, "status") => Kind::Status,
            (_, "types") => Kind::Types,
            _ => Kind::Group,
        };
        let folder = by_name.entry(inside).or_insert_with_key(|inside: &String| match inside.as_str() {
            "" => Folder { name: own_name(dir), path: dir.to_owned(), files: Vec::new() },
            _ => Folder { name: inside.clone(), path: dir.join(inside), files: Vec::new() },
        });
        if folder.files.last().is_some_and(|last| last.stem == stem) {
            report.file_error("stray-file", &path, format!("two files of this folder are named `{stem}`"));
            continue;
        }
        let parsed = files::decode(report, &path, &bytes).and_then(|text| {
            let source = sources.add(path.clone(), text);
            parse(report, &source.text, source.base, kind)
        });
        let (syntax, complete, first_line) = parsed.unwrap_or_default();
        folder.files.push(SpecFile { stem, path, kind, syntax, complete, first_line });
    }
    Folders { common: by_name.remove("common"), readers: by_name.into_values().collect() }
}

/// The types and layouts that `reader-proto` has compiled already.
pub(crate) fn library(report: &mut Report, sources: &mut Sources) -> Folder {
    let folder = Path::new("reader-proto").join("common");
    let path = folder.join("types.toml");
    let source = sources.add(path.clone(), include_str!("library.toml").replace("\r\n", "\n"));
    let (syntax, complete, first_line) = parse(report, &source.text, source.base, Kind::Library).unwrap_or_default();
    let file = SpecFile { stem: "types".into(), path, kind: Kind::Library, syntax, complete, first_line };
    Folder { name: "common".into(), path: folder, files: vec![file] }
}

fn own_name(dir: &Path) -> String {
    let name = dir.file_name().map(Into::into).or_else(|| Some(dir.canonicalize().ok()?.file_name()?.to_owned()));
    name.unwrap_or_default().to_string_lossy().into_owned()
}

fn parse(report: &mut Report, text: &str, base: usize, kind: Kind) -> Option<(syntax::File, bool, Span)> {
    let table = DeTable::parse(text).map_err(|error| syntax_errors(report, text, base, &error)).ok()?.into_inner();
    known_version(report, &table, base)?;
    let mut rule = rule::FILE.clone();
    rule.keys.retain(|key| kind.allows(&key.name));
    rule.keys.iter_mut().for_each(|key| key.required = kind.required().contains(&key.name.as_str()));
    let first_line = Span::new(base, 0..text.find('\n').unwrap_or(text.len()));
    let mut conformer = Conformer { report, base, lost_names: false };
    let (table, _) = conformer.table(table, first_line, &rule, true);
    let complete = !conformer.lost_names;
    match syntax::File::deserialize(Deserializer::from(Spanned::new(first_line.range(), table))) {
        Ok(file) => Some((file, complete, first_line)),
        Err(error) => report.error("syntax", first_line, error.message()).fail(),
    }
}

/// The keys of another version would only give errors that mislead.
fn known_version(report: &mut Report, table: &DeTable<'_>, base: usize) -> Option<()> {
    let Some(version) = table.get("spec_version") else { return Some(()) };
    match version.get_ref().as_integer() {
        Some(number) if u8::from_str_radix(number.as_str(), number.radix()) != Ok(1) => {
            let title = format!("this generator does not know version {number} of the spec language");
            report.error("unknown-version", Span::new(base, version.span()), title).help("it knows version 1").fail()
        }
        _ => Some(()),
    }
}

/// A parser that recovers trips over its first error again and again. So each later `[[entry]]` is parsed afresh.
fn syntax_errors(report: &mut Report, text: &str, base: usize, first: &toml::de::Error) {
    let mut add = |offset: usize, error: &toml::de::Error| {
        let span = Span::new(base + offset, error.span().unwrap_or(0..0));
        report.error("syntax", span, "this is not valid TOML").label(error.message());
    };
    add(0, first);
    let after = first.span().map_or(text.len(), |span| span.end);
    let mut starts: Vec<_> = text.match_indices("\n[[").map(|(at, _)| at + 1).filter(|&at| at > after).collect();
    starts.push(text.len());
    for (&start, &end) in starts.iter().zip(&starts[1..]) {
        if let Err(error) = DeTable::parse(&text[start..end]) {
            add(start, &error);
        }
    }
}
