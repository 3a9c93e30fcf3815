//! The types that a field can have.

use std::rc::Rc;

use super::{Field, Members, Size, Value};

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Type {
    Int(Int),
    Bool,
    /// With its size, if that is fixed.
    Bytes(Option<usize>),
    Text(Option<usize>),
    Status,
    Named(Rc<NamedType>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Int {
    /// 1, 2, 3, 4 or 8.
    pub size: usize,
    pub signed: bool,
    pub big_endian: bool,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct NamedType {
    pub name: String,
    pub doc: String,
    pub home: Home,
    pub shape: Shape,
    /// `shape.size()`, kept because types are shared, and walking them again can take exponential time.
    pub size: Size,
}

/// The module that a type stands in.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Home {
    /// `reader-proto`'s own `common`, as other crates use it.
    Library,
    Common,
    Reader,
    Group(String),
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Shape {
    Enum(Enum),
    Bits(Bits),
    Bytes(ByteString),
    Record(Vec<Field>),
    Choice(Choice),
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Enum {
    /// Unsigned.
    pub int: Int,
    pub values: Vec<EnumValue>,
    pub default: Option<String>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct EnumValue {
    pub name: String,
    pub doc: String,
    pub value: u64,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Bits {
    /// Unsigned.
    pub int: Int,
    /// None is named `reserved`.
    pub parts: Vec<BitsPart>,
    /// The mask of the reserved bits.
    pub reserved: u64,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct BitsPart {
    pub name: String,
    pub doc: String,
    pub low: u32,
    pub width: u32,
    pub kind: PartType,
    /// A part that `when` names is a `Flag`. One that `select` names is at most eight bits wide.
    pub derived: bool,
    pub default: Option<Value>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum PartType {
    Flag,
    Number,
    /// Each of its values fits the part, and the part fits its integer.
    Enum(Rc<NamedType>),
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct ByteString {
    /// The allowed sizes, ascending; none is zero. With more than one, the type is not `reversed` and has no default.
    pub sizes: Vec<usize>,
    pub reversed: bool,
    pub secret: bool,
    /// In printed order.
    pub default: Option<Vec<u8>>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Choice {
    /// A `u8`, `Status` or a one-byte enum; `None` if the size picks the variant.
    pub tag: Option<Type>,
    pub variants: Vec<Variant>,
    pub default: Option<String>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Variant {
    pub name: String,
    pub doc: String,
    pub picked_by: Pick,
    pub fields: Vec<Field>,
    /// Bytes that may stand before the fields of a variant that its size picks. Empty for none.
    pub prefix: Vec<u8>,
    /// How many bytes may follow the fields, if the prefix is there.
    pub discards: usize,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Pick {
    Tag(u8),
    /// The last variant of a choice with a tag, which it keeps in a member of this name, before its fields.
    OtherTag(String),
    Size(usize),
    /// The last variant of a choice without a tag, if it is open-ended.
    OtherSize,
}

impl Int {
    pub(crate) const U8: Self = Self { size: 1, signed: false, big_endian: false };

    pub(crate) fn min(self) -> i128 {
        if self.signed { -(1 << (self.size * 8 - 1)) } else { 0 }
    }

    pub(crate) fn max(self) -> i128 {
        (1 << (self.size * 8 - usize::from(self.signed))) - 1
    }

    /// As a spec writes it: `u16le`.
    pub(crate) fn name(self) -> String {
        let order = match (self.size, self.big_endian) {
            (1, _) => "",
            (_, true) => "be",
            (_, false) => "le",
        };
        format!("{}{}{order}", self.sign_letter(), self.size * 8)
    }

    /// The smallest of Rust's integers that holds it.
    pub(crate) fn rust_name(self) -> String {
        format!("{}{}", self.sign_letter(), self.size.next_power_of_two() * 8)
    }

    fn sign_letter(self) -> char {
        if self.signed { 'i' } else { 'u' }
    }
}

impl Bits {
    pub(crate) fn members(&self) -> impl Iterator<Item = &BitsPart> {
        self.parts.iter().filter(|part| !part.derived)
    }
}

impl BitsPart {
    /// The type of its member.
    pub(crate) fn ty(&self) -> Type {
        match &self.kind {
            PartType::Flag => Type::Bool,
            PartType::Number => Type::Int(Int { size: self.width.div_ceil(8).next_power_of_two() as usize, ..Int::U8 }),
            PartType::Enum(named) => Type::Named(named.clone()),
        }
    }

    /// Its own default, or else its enum's.
    pub(crate) fn default_value(&self) -> Option<Value> {
        match (&self.default, &self.kind) {
            (None, PartType::Enum(ty)) => ty.default_value(),
            (default, _) => default.clone(),
        }
    }
}

impl NamedType {
    pub(crate) fn default_value(&self) -> Option<Value> {
        match &self.shape {
            Shape::Enum(shape) => shape.default.clone().map(Value::Name),
            Shape::Bytes(shape) => shape.default.clone().map(Value::Bytes),
            Shape::Choice(shape) => shape.default.clone().map(|name| Value::Variant(name, Members::new())),
            Shape::Record(fields) => Field::default_members(fields).map(Value::Struct),
            Shape::Bits(shape) => {
                let defaults = shape.members().map(|part| Some((part.name.clone(), part.default_value()?)));
                defaults.collect::<Option<_>>().map(Value::Struct)
            }
        }
    }
}
