//! What changed between two versions of the specs, and whom it breaks.
//!
//! A change is breaking if it can stop a user's Rust from compiling, change what JSON or a command line means, or
//! change the bytes on the wire.

mod fields;
mod readers;
mod replies;
mod rules;
mod types;

use std::collections::HashMap;
use std::fmt::{self, Display};

use crate::model::Specs;

/// One difference between two versions of the specs. It displays as the item's path and what happened to it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Change {
    impact: Impact,
    path: String,
    what: String,
    correction: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Impact {
    Compatible,
    Breaking,
}

impl Change {
    /// Whether it can break a user of the generated Rust, of the JSON form or of the wire. A correction does not.
    pub fn is_breaking(&self) -> bool {
        self.impact == Impact::Breaking && self.correction.is_none()
    }

    /// The reason, if it would be breaking but the spec marks it as `corrected`.
    pub fn correction(&self) -> Option<&str> {
        self.correction.as_deref()
    }
}

impl Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.path, self.what)
    }
}

pub(crate) fn changes(old: &Specs, new: &Specs) -> Vec<Change> {
    let mut changes = Vec::new();
    let mut log = Log { changes: &mut changes, path: String::new() };
    let [old_common, new_common] = [old, new].map(|specs| specs.common.as_ref());
    let mut common = log.at("common");
    common.docs(old_common.map(|it| &it.doc), new_common.map(|it| &it.doc));
    let [old_types, new_types] = [old_common, new_common].map(|it| it.into_iter().flat_map(|it| &it.types));
    types::compare(&mut common, old_types, new_types, &types::users(&new.readers));
    let same_reader = |_: &_, _: &_| false;
    for (old, new) in log.pair("reader", &old.readers, &new.readers, |reader| reader.name.clone(), same_reader) {
        readers::compare(&mut log.at(&new.name), old, new);
    }
    changes
}

/// Takes the changes of one item.
struct Log<'a> {
    changes: &'a mut Vec<Change>,
    path: String,
}

impl Log<'_> {
    fn at(&mut self, name: impl Display) -> Log<'_> {
        Log { path: format!("{} {name}", self.path).trim_start().into(), changes: self.changes }
    }

    fn add(&mut self, impact: Impact, what: impl Into<String>) {
        self.changes.push(Change { impact, path: self.path.clone(), what: what.into(), correction: None });
    }

    /// Accepts what `compare` finds breaking, if the item's `corrected` is new. An old one has had its use.
    fn correctable(&mut self, old_mark: Option<&str>, new_mark: Option<&str>, compare: impl FnOnce(&mut Self)) {
        let first = self.changes.len();
        compare(self);
        let Some(reason) = new_mark.filter(|_| new_mark != old_mark) else { return };
        for change in self.changes[first..].iter_mut().filter(|change| change.is_breaking()) {
            change.correction = Some(reason.into());
        }
    }

    fn docs<T: PartialEq>(&mut self, old: T, new: T) {
        self.differs(Impact::Compatible, "docs", old, new);
    }

    fn differs<T: PartialEq>(&mut self, impact: Impact, noun: &str, old: T, new: T) {
        if old != new {
            self.add(impact, format!("{noun} changed"));
        }
    }

    fn discards(&mut self, old: usize, new: usize) {
        if old != new {
            let impact = if new < old { Impact::Breaking } else { Impact::Compatible };
            self.add(impact, format!("`discards` changed from {old} to {new}"));
        }
    }

    /// Of something that must stay as it is.
    fn fixed(&mut self, noun: &str, old: impl Display, new: impl Display) {
        self.optional(Impact::Breaking, noun, Some(old), Some(new));
    }

    /// Of something that must stay as it is once it is there.
    fn optional(&mut self, if_added: Impact, noun: &str, old: Option<impl Display>, new: Option<impl Display>) {
        match (old.map(|old| old.to_string()), new.map(|new| new.to_string())) {
            (Some(old), Some(new)) if old != new => {
                self.add(Impact::Breaking, format!("{noun} changed from {old} to {new}"));
            }
            (Some(old), None) => self.add(Impact::Breaking, format!("{noun} {old} removed")),
            (None, Some(new)) => self.add(if_added, format!("{noun} {new} added")),
            _ => {}
        }
    }

    /// Pairs the items of a list that may grow.
    fn pair<'t, T>(
        &mut self,
        noun: &str,
        old: &'t [T],
        new: &'t [T],
        name: impl Fn(&T) -> String,
        same: impl Fn(&T, &T) -> bool,
    ) -> Vec<(&'t T, &'t T)> {
        let pairing = Pairing::new(old, new, &name, |from, to| same(&old[from], &new[to]));
        pairing.log(self, Impact::Compatible, noun, old, new, name);
        pairing.pairs.iter().map(|&(from, to)| (&old[from], &new[to])).collect()
    }
}

/// Which old item became which new one, by index.
struct Pairing {
    pairs: Vec<(usize, usize)>,
    removed: Vec<usize>,
    added: Vec<usize>,
}

impl Pairing {
    /// An item whose name is gone was renamed if an item with a new name is the `same`.
    fn new<T>(old: &[T], new: &[T], name: impl Fn(&T) -> String, same: impl Fn(usize, usize) -> bool) -> Self {
        let mut by_name: HashMap<_, _> = new.iter().enumerate().map(|(index, item)| (name(item), index)).collect();
        let found: Vec<_> = old.iter().map(|item| by_name.remove(&name(item))).collect();
        let mut pairing = Self { pairs: Vec::new(), removed: Vec::new(), added: by_name.into_values().collect() };
        pairing.added.sort_unstable();
        for (from, to) in found.into_iter().enumerate() {
            match to.or_else(|| pairing.added.extract_if(.., |to| same(from, *to)).next()) {
                Some(to) => pairing.pairs.push((from, to)),
                None => pairing.removed.push(from),
            }
        }
        pairing
    }

    fn log<T>(
        &self,
        log: &mut Log<'_>,
        if_added: Impact,
        noun: &str,
        old: &[T],
        new: &[T],
        name: impl Fn(&T) -> String,
    ) {
        for &from in &self.removed {
            log.at(name(&old[from])).add(Impact::Breaking, format!("{noun} removed"));
        }
        for (from, to) in self.pairs.iter().map(|&(from, to)| (name(&old[from]), name(&new[to]))) {
            if from != to {
                log.at(from).add(Impact::Breaking, format!("{noun} renamed to `{to}`"));
            }
        }
        for &to in &self.added {
            log.at(name(&new[to])).add(if_added, format!("{noun} added"));
        }
    }
}

fn quoted(name: impl Display) -> String {
    format!("`{name}`")
}

fn byte(value: impl Into<u16>) -> String {
    format!("{:#04X}", value.into())
}

fn hex(bytes: &[u8]) -> String {
    format!("\"{}\"", crate::load::syntax::Hex::format(bytes))
}
