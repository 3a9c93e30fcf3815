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

pub(crate) fn notice_type(notice: &str) -> String {
    format!("{}Notice", camel(notice))
}

/// A notice's variant in the enum of all responses.
pub(crate) fn notice_variant(group: &str, notice: &str) -> String {
    format!("{}{}", camel(group), notice_type(notice))
}

/// A command's variant in the enums of all requests and all responses.
pub(crate) fn command_variant(group: &str, command: &str) -> String {
    format!("{}{}", camel(group), camel(command))
}

/// Words that cannot be raw identifiers.
pub(crate) const UNUSABLE: &[&str] = &["self", "Self", "super", "crate"];

/// Files and modules beside a reader's groups.
pub(crate) const TAKEN_GROUPS: &[&str] = &["any", "index", "reader", "status", "types"];

/// Files and modules beside the readers.
pub(crate) const TAKEN_READERS: &[&str] = &["common", "examples", "inferred", "main"];

/// Whether a module of this name would hide something that generated code uses.
pub(crate) fn is_taken_module(name: &str) -> bool {
    let own = ["check", "core", "fmt", "mod", "reader_proto", "std"];
    let primitives = ["bool", "str", "usize", "u8", "u16", "u32", "u64", "i8", "i16", "i32", "i64"];
    [UNUSABLE, &own, &primitives]
        .into_iter()
        .chain(RUNTIME_NAMES.iter().map(|(_, names)| *names))
        .any(|names| names.contains(&name))
}

/// Types that generated code declares or uses by their bare names, besides those of `RUNTIME_NAMES`.
const OWN_TYPES: &[&str] = &[
    "AnyRequest",
    "AnyResponse",
    "AsRef",
    "CATALOGUE",
    "Clone",
    "Copy",
    "DETAILS",
    "Debug",
    "Default",
    "Detail",
    "Eq",
    "Err",
    "From",
    "GROUPS",
    "Hash",
    "Into",
    "Markers",
    "None",
    "Ok",
    "Option",
    "Ord",
    "PartialEq",
    "PartialOrd",
    "Result",
    "STATUSES",
    "Self",
    "Some",
    "Status",
];

/// What generated code imports from the runtime, by the path after the crate's name.
pub(crate) const RUNTIME_NAMES: &[(&str, &[&str])] = &[
    ("", &["wire"]),
    (
        "::wire",
        &[
            "AnyMessage",
            "Command",
            "CommandId",
            "DecodeError",
            "Effect",
            "EncodeError",
            "Hex",
            "HexError",
            "List",
            "Named",
            "Request",
            "Response",
            "Text",
            "Unknown",
            "catalogue",
        ],
    ),
    (
        "::wire::codec",
        &[
            "Be",
            "Choice",
            "Cursor",
            "Decode",
            "Encode",
            "Inline",
            "Le",
            "Unsigned",
            "Writer",
            "serde_any",
            "serde_bytes",
            "serde_choice",
            "serde_enum",
            "serde_struct",
        ],
    ),
];

pub(crate) fn is_taken_type(name: &str) -> bool {
    OWN_TYPES.contains(&name) || RUNTIME_NAMES.iter().any(|(_, names)| names.contains(&name))
}
