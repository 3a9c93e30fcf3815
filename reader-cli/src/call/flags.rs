//! The flags of a request: one for each field, with structs and choices opened up.

use reader_proto::wire::catalogue::{Field, Kind};
use serde_json::Value;

use crate::parse::kebab;

#[derive(Debug, Clone)]
pub(crate) struct Flag {
    /// Its name, without the dashes.
    pub(crate) long: String,
    /// The names of the members that lead to it, with dots. Variants do not count, so they share their namesakes.
    pub(crate) path: String,
    pub(crate) field: &'static Field,
    pub(crate) kind: &'static Kind,
    pub(crate) default: Option<Value>,
    /// Whether every request has it.
    always_present: bool,
}

impl Flag {
    /// A choice is not required, since its members' flags can imply it.
    pub(crate) fn is_required(&self) -> bool {
        self.always_present && self.default.is_none() && !matches!(self.kind, Kind::Choice(_))
    }
}

pub(crate) fn flags(fields: &'static [Field]) -> Vec<Flag> {
    let mut flags = Vec::new();
    collect(fields, "", None, true, &mut flags);
    // Namesakes are told apart by what holds them: `--uplink-rate` and `--downlink-rate`.
    let names: Vec<_> = flags.iter().map(|flag| flag.long.clone()).collect();
    let has_namesake = |flag: &Flag| names.iter().filter(|name| **name == flag.long).count() > 1;
    for flag in flags.iter_mut().filter(|flag| has_namesake(flag)) {
        let qualified = kebab(&flag.path).replace('.', "-");
        flag.long = if names.contains(&qualified) { kebab(&flag.path) } else { qualified };
    }
    flags
}

/// Adds the flags of `fields`, which are members of what is at the path `parent`. `present` says if that always is.
fn collect(fields: &'static [Field], parent: &str, defaults: Option<&Value>, present: bool, flags: &mut Vec<Flag>) {
    for (field, kind) in members(fields) {
        let path = join(parent, field.name);
        let default = default_of(field, defaults);
        let always_present = present && !field.optional;
        if let Kind::Struct(fields) = kind {
            collect(fields, &path, default.as_ref(), always_present, flags);
            continue;
        }
        if flags.iter().all(|flag| flag.path != path) {
            flags.push(Flag { long: kebab(field.name), path: path.clone(), field, kind, default, always_present });
        }
        if let Kind::Choice(variants) = kind {
            for variant in *variants {
                collect(variant.fields, &path, None, false, flags);
            }
        }
    }
}

/// The fields that are neither constant nor derived.
pub(super) fn members(fields: &'static [Field]) -> impl Iterator<Item = (&'static Field, &'static Kind)> {
    fields.iter().filter_map(|field| Some((field, field.kind?)))
}

pub(super) fn join(parent: &str, name: &str) -> String {
    if parent.is_empty() { name.to_owned() } else { format!("{parent}.{name}") }
}

/// What the default of its struct says about a field, or else its own default.
pub(super) fn default_of(field: &Field, of_parent: Option<&Value>) -> Option<Value> {
    let inherited = of_parent.and_then(|parent| parent.get(field.name)).cloned();
    inherited.or_else(|| serde_json::from_str(field.default?).ok())
}
