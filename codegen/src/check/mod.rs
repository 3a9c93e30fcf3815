//! From syntax to the model. Each pass goes on after an error, and keeps quiet about what follows from it.
//!
//! So a check returns an `Option`, and `None` means that an error has been reported, here or earlier. A function first runs
//! all of its checks into locals, and only then uses `?` on them: that is how one run shows every mistake. `sound()` is
//! `None` for a value that the loader has already refused.

mod bits;
mod choices;
mod client;
mod commands;
mod conditions;
mod example_coding;
mod example_frames;
mod examples;
mod field;
mod field_links;
mod field_lists;
mod frame;
mod keys;
mod names;
mod notes;
mod notices;
mod opcodes;
mod reader;
mod replies;
mod rules;
mod scope;
mod statuses;
mod type_order;
mod types;
mod values;

use std::collections::BTreeMap;
use std::path::Path;
use std::rc::Rc;

use crate::diagnostic::{Report, Sources, Span};
use crate::load::{self, files::Input};
use crate::{Error, model};
use names::Namespace;
use scope::Scope;

pub(crate) fn specs(dir: &Path) -> Result<model::Specs, Error> {
    files(dir, load::files::read(dir)?)
}

/// The paths of `inputs` are relative to `dir`.
pub(crate) fn files(dir: &Path, inputs: Vec<Input>) -> Result<model::Specs, Error> {
    let mut report = Report::default();
    let mut sources = Sources::default();
    let folders = load::folders(&mut report, &mut sources, dir, inputs);
    if folders.readers.is_empty() {
        let error = report.file_error("no-reader", dir, "this folder holds no reader's spec");
        error.help("it should hold a `reader.toml`, or folders that each hold one");
    }
    let budget = Some(Context::BUDGET + sources.size());
    let library = load::library(&mut report, &mut sources);
    let mut cx = Context { report, scope: Scope::default(), budget, library_types: BTreeMap::new() };
    type_order::declare(&mut cx, &library);
    cx.scope = Scope { library: cx.scope.declared, ..Scope::default() };
    cx.library_types.clear();
    let common = folders.common.as_ref().map(|folder| model::Common {
        doc: folder.files.iter().filter_map(|file| file.syntax.doc.clone()).collect(),
        types: type_order::declare(&mut cx, folder),
        tasks: folder.files.iter().flat_map(|file| &file.syntax.task).map(task).collect(),
    });
    let common_scope = cx.scope.clone();
    let mut reader_names = Namespace::variants("reader");
    let readers = all(folders.readers.iter().map(|folder| {
        cx.scope = common_scope.clone();
        // The reader's own Rust name hides a type of the library, as a declaration does.
        cx.scope.library.remove(model::names::camel(&folder.name).as_str());
        reader_names.declare_file(&mut cx.report, &folder.name, &folder.path, model::names::TAKEN_READERS);
        reader::check(&mut cx, folder)
    }));
    let library = cx.library_types.into_values().collect();
    cx.report.finish(readers.map(|readers| model::Specs { library, common, readers }), sources)
}

fn task(raw: &load::syntax::Task) -> model::Task {
    model::Task { name: raw.name.clone(), cli: raw.cli.clone(), job: raw.job.clone(), page: raw.page.clone() }
}

struct Context<'s> {
    report: Report,
    scope: Scope<'s>,
    /// How many more fields and values the specs may expand to; `None` once that has run out.
    budget: Option<usize>,
    /// The library's types that the specs use, by name.
    library_types: BTreeMap<String, Rc<model::NamedType>>,
}

impl Context<'_> {
    /// Each byte of the specs adds one, so time and memory stay in proportion to their size.
    const BUDGET: usize = 500_000;

    fn spend(&mut self, cost: usize, span: Span) -> Option<()> {
        self.budget = self.budget?.checked_sub(cost);
        if self.budget.is_none() {
            let error = self.report.error("too-complex", span, "the specs expand to too many fields and values");
            error.label("the limit is reached here").help("includes, nested types and defaults count at each use");
        }
        self.budget.map(drop)
    }
}

/// Like `collect`, but it runs every check before it gives up.
fn all<T>(checked: impl IntoIterator<Item = Option<T>>) -> Option<Vec<T>> {
    let results: Vec<Option<T>> = checked.into_iter().collect();
    results.into_iter().collect()
}

/// Checks a key that may be left out. The outer `None` is failure.
fn if_given<T, U>(key: Option<T>, check: impl FnOnce(T) -> Option<U>) -> Option<Option<U>> {
    match key {
        Some(key) => check(key).map(Some),
        None => Some(None),
    }
}
