//! The Rust names that a spec's names become. The checks and the emitters must agree on them.

use heck::{ToSnakeCase, ToUpperCamelCase};

/// Of a field, a bits part or a module. A keyword becomes a raw identifier.
pub(crate) fn snake(name: &str) -> String {
    name.to_snake_case()
}

/// Of an enum value, a variant, a status, a detail, a set of markers or a reader.
pub(crate) fn camel(name: &str) -> String {
    name.to_upper_camel_case()
}

pub(crate) fn request_type(command: &str) -> String {
    format!("{}Request", camel(command))
}

pub(crate) fn response_type(command: &str) -> String {
    format!("{}Response", camel(command))
}

/// A command's variant in the enums of all requests and all responses.
pub(crate) fn command_variant(group: &str, command: &str) -> String {
    format!("{}{}", camel(group), camel(command))
}

/// Words that cannot be raw identifiers.
pub(crate) const UNUSABLE: &[&str] = &["self", "Self", "super", "crate"];

/// Files and modules beside a reader's groups.
pub(crate) const TAKEN_GROUPS: &[&str] = &["any", "catalogue", "index", "mod", "reader", "status", "types"];

/// Modules beside the readers.
pub(crate) const TAKEN_READERS: &[&str] = &["common", "main", "mod", "inferred"];

/// Types that generated code uses by their bare names.
pub(crate) const TAKEN_TYPES: &[&str] = &[
    "Be",
    "Choice",
    "Clone",
    "Command",
    "Copy",
    "Cursor",
    "Debug",
    "Decode",
    "DecodeError",
    "Default",
    "Detail",
    "Effect",
    "Encode",
    "EncodeError",
    "Eq",
    "Err",
    "From",
    "Hash",
    "Into",
    "Le",
    "List",
    "Markers",
    "None",
    "Ok",
    "Option",
    "Ord",
    "PartialEq",
    "PartialOrd",
    "Request",
    "Response",
    "Result",
    "Self",
    "Some",
    "Status",
    "Text",
    "Writer",
];
