//! Finds a command that was named without its group, or by a word that is only near its name.

use reader_proto::connect::Model;
use reader_proto::wire::catalogue::Entry;

use super::title;
use crate::parse::kebab;
use crate::program;

/// How many near misses a hint lists.
const MOST_SUGGESTIONS: usize = 6;

/// The commands that `word` names in any group: `beep`, `system.beep`, or the manual's name.
pub(crate) fn named(word: &str, chosen: Option<Model>) -> Vec<(Model, &'static Entry)> {
    let word = kebab(word);
    let is_named = |entry: &Entry| {
        let names = [Some(entry.name()), Some(entry.command.name), entry.alias];
        names.into_iter().flatten().any(|name| kebab(name) == word)
    };
    all(chosen).filter(|(_, entry)| is_named(entry)).collect()
}

/// A question that lists the commands which `word` may mean, if there are any.
pub(crate) fn suggestion(word: &str, chosen: Option<Model>) -> Option<String> {
    let word = kebab(word);
    let is_near = |name: &str| name.contains(&word) || strsim::jaro(name, &word) > 0.85;

    let mut found = named(&word, chosen);
    if found.is_empty() && word.len() >= 3 {
        found.extend(all(chosen).filter(|(_, entry)| is_near(&kebab(entry.name()))));
    }
    if found.is_empty() && word.len() >= 3 {
        found.extend(all(chosen).filter(|(_, entry)| kebab(entry.doc).contains(&word)));
    }
    let titles = found.iter().map(|(model, entry)| format!("`{}` ({model})", title(entry.command.name)));
    let titles: Vec<_> = titles.take(MOST_SUGGESTIONS).collect();
    (!titles.is_empty()).then(|| format!("did you mean {}?", titles.join(", ")))
}

fn all(chosen: Option<Model>) -> impl Iterator<Item = (Model, &'static Entry)> {
    let commands_of = |model: Model| model.catalogue().commands().map(move |entry| (model, entry));
    program::candidates(chosen).into_iter().flat_map(commands_of)
}
