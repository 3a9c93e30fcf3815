//! Turns the words after each flag into the JSON that the generated code reads.

use std::collections::BTreeMap;

use clap::ArgMatches;
use reader_proto::wire::Hex;
use reader_proto::wire::catalogue::{self, Field, Kind, Variant};
use serde_json::{Map, Value, json};

use super::flags::{Flag, default_of, flags, join, members};
use super::grammar::argument_id;
use crate::parse::{self, kebab};

/// The fields of a request as JSON, or what is wrong with its flags.
pub(super) fn fields(fields: &'static [Field], matches: &ArgMatches) -> Result<Value, String> {
    let flags = flags(fields);
    let mut words = BTreeMap::new();
    for flag in &flags {
        if let Ok(Some(given)) = matches.try_get_many::<String>(&argument_id(flag)) {
            words.insert(flag.path.clone(), given.cloned().collect());
        }
    }
    Given { flags, words }.members(fields, "", None)
}

struct Given {
    flags: Vec<Flag>,
    /// The words after each flag that was given, by its path.
    words: BTreeMap<String, Vec<String>>,
}

impl Given {
    fn members(&self, fields: &'static [Field], parent: &str, defaults: Option<&Value>) -> Result<Value, String> {
        let mut map = Map::new();
        for (field, kind) in members(fields) {
            let path = join(parent, field.name);
            let default = default_of(field, defaults);
            let untouched = self.words(&path).is_none() && self.below(&path).next().is_none();
            let value = match (kind, default) {
                _ if untouched && field.optional => continue,
                (_, Some(default)) if untouched => default,
                (Kind::Struct(fields), default) => self.members(fields, &path, default.as_ref())?,
                (Kind::Choice(variants), _) => self.choice(variants, &path)?,
                _ => {
                    let words = self.words(&path).ok_or_else(|| format!("{} is required", self.name(&path)))?;
                    value(kind, field.range, words).map_err(|fault| format!("{}: {fault}", self.name(&path)))?
                }
            };
            map.insert(field.name.to_owned(), value);
        }
        Ok(map.into())
    }

    /// The variant that is named, or else the first that has all the members that are given.
    fn choice(&self, variants: &'static [Variant], path: &str) -> Result<Value, String> {
        // A flag that was given, and that the variant has no member for.
        let foreign_flag = |variant: &Variant| {
            let has = |flag: &Flag| variant.fields.iter().any(|field| is_within(&flag.path, &join(path, field.name)));
            self.below(path).find(|flag| !has(flag))
        };
        let variant = match self.words(path) {
            Some(words) => variants.iter().find(|variant| kebab(variant.name) == kebab(&words.concat())),
            None if self.below(path).next().is_none() => None,
            None => variants.iter().find(|variant| foreign_flag(variant).is_none()),
        };
        let variant = variant.ok_or_else(|| {
            format!("{}: expected one of {}", self.name(path), names(variants.iter().map(|variant| variant.name)))
        })?;
        match foreign_flag(variant) {
            Some(flag) => Err(format!("--{} does not go with {} {}", flag.long, self.name(path), kebab(variant.name))),
            None => Ok(json!({ variant.name: self.members(variant.fields, path, None)? })),
        }
    }

    fn words(&self, path: &str) -> Option<&[String]> {
        self.words.get(path).map(Vec::as_slice)
    }

    fn name(&self, path: &str) -> String {
        let flag = self.flags.iter().find(|flag| flag.path == path);
        format!("--{}", flag.map_or(path, |flag| &flag.long))
    }

    /// The flags that were given for members of what is at `path`.
    fn below(&self, path: &str) -> impl Iterator<Item = &Flag> {
        let given = self.flags.iter().filter(|flag| self.words.contains_key(&flag.path));
        given.filter(move |flag| flag.path != path && is_within(&flag.path, path))
    }
}

fn is_within(path: &str, ancestor: &str) -> bool {
    path.strip_prefix(ancestor).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

fn value(kind: &Kind, range: Option<(i128, i128)>, words: &[String]) -> Result<Value, String> {
    let text = words.join(" ");
    match *kind {
        Kind::Integer(min, max) => {
            let (min, max) = range.unwrap_or((min, max));
            let number: i128 = parse::number(&text).map_err(|fault| format!("`{text}`: {fault}"))?;
            let fitting = serde_json::Number::from_i128(number).filter(|_| (min..=max).contains(&number));
            fitting.map(Value::Number).ok_or_else(|| format!("{number} is out of range, expected {min} to {max}"))
        }
        Kind::Bool => match kebab(&text).as_str() {
            "true" | "yes" | "on" | "1" => Ok(true.into()),
            "false" | "no" | "off" | "0" => Ok(false.into()),
            _ => Err(format!("expected `true` or `false`, found `{text}`")),
        },
        Kind::Bytes(_) | Kind::Secret(_) | Kind::Text(_) => Ok(json!(Hex(&parse::hex(&text)?))),
        Kind::Enum(values) => name_or_code(values, &text),
        Kind::List(item) => list(item, words),
        _ => serde_json::from_str(&text).map_err(|error| format!("expected JSON: {error}")),
    }
}

fn name_or_code(values: &[catalogue::Value], text: &str) -> Result<Value, String> {
    if let Some(value) = values.iter().find(|value| kebab(value.name) == kebab(text)) {
        return Ok(value.name.into());
    }
    // `--rate 9600` is a slip for the name that holds those digits, so a code may have no more bytes than the known ones.
    let byte_count = |code: u64| code.max(1).ilog(256) + 1;
    let widest = values.iter().map(|value| byte_count(value.code)).max().unwrap_or(1);
    match parse::number::<u64>(text) {
        Ok(code) if byte_count(code) <= widest => Ok(code.into()),
        _ => Err(format!("expected {} or a code, found `{text}`", names(values.iter().map(|value| value.name)))),
    }
}

fn list(item: &Kind, words: &[String]) -> Result<Value, String> {
    let one = |word: &str| value(item, None, &[word.to_owned()]);
    match *item {
        Kind::Bytes(&[size]) | Kind::Secret(&[size]) | Kind::Text(&[size]) if size > 0 => {
            let bytes = parse::hex(&words.join(" ").replace(',', " "))?;
            if !bytes.len().is_multiple_of(size) {
                return Err(format!("expected {size} bytes for each item, found {} in all", bytes.len()));
            }
            Ok(bytes.chunks(size).map(|item| json!(Hex(item))).collect())
        }
        Kind::Struct(_) | Kind::Choice(_) | Kind::List(_) => {
            let parsed = words.iter().map(|word| serde_json::from_str::<Value>(word));
            parsed.collect::<Result<_, _>>().map_err(|error| format!("expected JSON for each item: {error}"))
        }
        _ => words.iter().flat_map(|word| word.split(',')).map(one).collect(),
    }
}

fn names<'a>(names: impl Iterator<Item = &'a str>) -> String {
    names.map(|name| format!("`{}`", kebab(name))).collect::<Vec<_>>().join(", ")
}
