//! Fields, and the declarations of types.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{At, Hex, Literal, Name, ONE_LINE_PATTERN};

pub(crate) type Fields = At<Vec<At<Field>>>;

/// A field with a `name` and a `type`, or an `include`.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Field {
    /// In `snake_case`.
    pub name: Option<Name>,
    /// An integer such as `u8`, `u16le` or `i32be`; `bool`, `bytes`, `text` or `Status`; or the name of a type.
    #[serde(rename = "type")]
    pub ty: Option<Name>,
    /// What it means.
    pub doc: Option<At<String>>,
    /// The size of `bytes` or `text`, or the earlier integer field that gives this field's size in bytes.
    #[schemars(extend("type" = ["integer", "string"]))]
    pub len: Option<At<Literal>>,
    /// Makes it a list, whose number of items this earlier integer field gives.
    pub count: Option<Name>,
    /// Makes it a list that runs to the end, or for `len = "field"` bytes.
    pub list: Option<At<bool>>,
    /// It is present if this derived bit of an earlier field is set: `"flags.bit"`.
    pub when: Option<Name>,
    /// It is present if any bytes are left. Only optional fields may follow.
    pub optional: Option<At<bool>>,
    /// The earlier field, or the derived bits as `"field.bits"`, that picks this choice's variant.
    pub select: Option<Name>,
    /// A constant: written when encoding, checked when decoding, and no member of the struct.
    #[schemars(extend("type" = ["integer", "string"]))]
    #[serde(rename = "value")]
    pub constant: Option<At<Literal>>,
    /// The payload may end up to this many bytes early; the missing ones are the last of these.
    pub fill: Option<At<Hex>>,
    /// The least and the most: of an integer's value, the size of `bytes` or `text`, or a list's items.
    pub range: Option<At<[i128; 2]>>,
    /// The value that the CLI and `Default` use.
    pub default: Option<At<Literal>>,
    /// A word for docs and help, such as `"ms"`.
    #[schemars(pattern(ONE_LINE_PATTERN))]
    pub unit: Option<At<String>>,
    /// What one step of an integer is worth in its `unit`, such as `0.01`.
    #[schemars(extend("x-refines" = true))]
    pub scale: Option<At<f64>>,
    /// Of a choice without a tag: unless an earlier status or enum has this value, as in `"status.ok"`, it is its last
    /// variant.
    #[schemars(extend("x-refines" = true))]
    pub trusted_if: Option<Name>,
    /// Why a narrower `range` or a new `trusted_if` corrects a wrong result, and so is no breaking change.
    #[schemars(pattern(ONE_LINE_PATTERN), extend("x-refines" = true))]
    pub corrected: Option<At<String>>,
    /// Stands for the fields of this `[[layout]]`. It takes no other key.
    pub include: Option<Name>,
}

/// Named values of an unsigned integer. Any other value survives as `Unknown`.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Enum {
    /// In `UpperCamelCase`.
    pub name: Name,
    /// What it means.
    pub doc: String,
    /// An unsigned integer; `u8` if left out.
    #[serde(rename = "type")]
    pub ty: Option<Name>,
    /// The values that have a name.
    #[schemars(length(min = 1, max = 1024))]
    pub values: Vec<At<EnumValue>>,
    /// The name of the value that the CLI and `Default` use.
    pub default: Option<Name>,
}

/// A value of an enum.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct EnumValue {
    /// In `snake_case`.
    pub name: Name,
    /// The number on the wire.
    #[serde(rename = "value")]
    pub number: At<i128>,
    /// What it means.
    #[serde(default)]
    pub doc: String,
}

/// An unsigned integer cut into parts, which must account for every bit.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Bits {
    /// In `UpperCamelCase`.
    pub name: Name,
    /// What it means.
    pub doc: String,
    /// An unsigned integer; `u8` if left out.
    #[serde(rename = "type")]
    pub ty: Option<Name>,
    /// The parts.
    #[schemars(length(max = 64))]
    pub fields: Vec<At<BitsPart>>,
}

/// One bit, or a run of bits. Bit 0 is the lowest.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct BitsPart {
    /// In `snake_case`.
    pub name: Option<Name>,
    /// What it means.
    #[serde(default)]
    pub doc: String,
    /// One bit, which is a `bool`.
    pub bit: Option<At<u8>>,
    /// The lowest and the highest bit of a number.
    pub bits: Option<At<[u8; 2]>>,
    /// An enum that names the part's values.
    #[serde(rename = "type")]
    pub ty: Option<Name>,
    /// The value that the CLI and `Default` use.
    #[schemars(extend("type" = ["integer", "boolean", "string"]))]
    pub default: Option<At<Literal>>,
    /// It is no member: wherever the type is used, one later field names it in `when` or `select`.
    pub derived: Option<At<bool>>,
    /// These bits have no name, and survive in a `reserved` member.
    pub reserved: Option<At<bool>>,
}

/// A byte string with a name.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Bytes {
    /// In `UpperCamelCase`.
    pub name: Name,
    /// What it means.
    pub doc: String,
    /// Its size, or a list of the allowed sizes.
    #[schemars(extend("type" = ["integer", "array"], "items" = { "type": "integer" }, "minItems" = 1, "maxItems" = 256))]
    pub len: At<Literal>,
    /// It prints in the opposite order to the wire's.
    pub reversed: Option<At<bool>>,
    /// It stays out of `Debug`.
    #[serde(default)]
    pub secret: bool,
    /// The value that the CLI and `Default` use, in hex and in printed order.
    pub default: Option<At<Hex>>,
}

/// A struct, for list items and for fields that are optional together.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Record {
    /// In `UpperCamelCase`.
    pub name: Name,
    /// What it means.
    pub doc: String,
    /// In wire order.
    pub fields: Fields,
}

/// A Rust enum whose variants have fields.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Choice {
    /// In `UpperCamelCase`.
    pub name: Name,
    /// What it means.
    pub doc: String,
    /// The type that picks the variant: `u8`, `Status` or a one-byte enum. If left out, the number of bytes does.
    pub tag: Option<Name>,
    /// With a `tag`, the last variant has no `value` and takes all others.
    #[schemars(length(min = 1, max = 256))]
    pub variants: Vec<At<Variant>>,
    /// The variant that the CLI and `Default` use. It has no fields.
    pub default: Option<Name>,
}

/// A variant of a choice.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Variant {
    /// In `snake_case`.
    pub name: Name,
    /// What it means.
    #[serde(default)]
    pub doc: String,
    /// The tag that picks it: a number, or the name of an enum value or a status.
    #[schemars(extend("type" = ["integer", "string"]))]
    #[serde(rename = "value")]
    pub tag: Option<At<Literal>>,
    /// Of the last variant: the member that holds the tag.
    pub keeps: Option<Name>,
    /// In wire order.
    pub fields: Option<Fields>,
    /// Of a variant that its size picks: bytes that may stand before its fields. Encoding leaves them out.
    pub prefix: Option<At<Hex>>,
    /// How many more bytes may follow the fields if the `prefix` is there. They are dropped.
    #[schemars(range(min = 1, max = 255))]
    pub discards: Option<At<u8>>,
}

/// A run of fields for `include`. It makes no Rust type.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Layout {
    /// In `UpperCamelCase`.
    pub name: Name,
    /// What it is for. Only readers of the spec see this.
    #[serde(rename = "doc")]
    pub _doc: Option<String>,
    /// In wire order.
    pub fields: Fields,
}
