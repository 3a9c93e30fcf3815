//! The leaves of a spec file's syntax.

use std::borrow::Cow;
use std::fmt;
use std::ops::Deref;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;
use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::diagnostic::Span;

pub(super) const HEX_PATTERN: &str = r"^\s*([0-9A-Fa-f]{2}\s*)*$";
pub(super) const ONE_LINE_PATTERN: &str = r"^[^\n]+$";

/// A value and its place. A broken one stands in for something that has had its error.
#[derive(Debug, Clone)]
pub(crate) struct At<T> {
    pub value: T,
    pub span: Span,
}

impl<T> At<T> {
    pub(crate) fn sound(&self) -> Option<&T> {
        (!self.span.is_broken()).then_some(&self.value)
    }
}

impl<T> Deref for At<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: fmt::Display> fmt::Display for At<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for At<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let spanned = toml::Spanned::<T>::deserialize(deserializer)?;
        Ok(Self { span: Span::new(0, spanned.span()), value: spanned.into_inner() })
    }
}

impl<T: JsonSchema> JsonSchema for At<T> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        T::schema_name()
    }

    fn schema_id() -> Cow<'static, str> {
        format!("At<{}>", T::schema_id()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        generator.subschema_for::<T>()
    }
}

/// Bytes, as pairs of hex digits with or without spaces.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(inline, extend("pattern" = HEX_PATTERN))]
pub(crate) struct Hex {
    pub bytes: Vec<u8>,
    text: String,
}

impl TryFrom<String> for Hex {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        Ok(Self { bytes: Self::parse(&text)?, text })
    }
}

impl Hex {
    pub(crate) fn parse(text: &str) -> Result<Vec<u8>, String> {
        let mut bytes = Vec::new();
        for word in text.split_whitespace() {
            let digit = |digit: char| digit.to_digit(16).ok_or_else(|| format!("`{digit}` is not a hex digit"));
            let digits = word.chars().map(digit).collect::<Result<Vec<_>, _>>()?;
            let (pairs, []) = digits.as_chunks() else { return Err("each byte takes two digits".into()) };
            bytes.extend(pairs.iter().map(|[high, low]| (high * 16 + low) as u8));
        }
        Ok(bytes)
    }

    pub(crate) fn format(bytes: &[u8]) -> String {
        bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
    }
}

impl At<Hex> {
    /// The place of some of the bytes, or of the whole string if escapes have moved them.
    pub(crate) fn span_of(&self, bytes: std::ops::Range<usize>) -> Span {
        let digits: Vec<_> =
            self.text.match_indices(|c: char| c.is_ascii_hexdigit()).map(|(offset, _)| offset).collect();
        let has_no_escapes = self.span.range().len() == self.text.len() + "\"\"".len();
        let after_quote = self.span.start + 1;
        match digits.get(bytes.start * 2..bytes.end * 2) {
            Some(&[first, .., last]) if has_no_escapes => Span::new(after_quote, first..last + 1),
            _ => self.span,
        }
    }
}

/// A value whose meaning depends on a field's type.
#[derive(Debug, Clone)]
pub(crate) enum Literal {
    Int(i128),
    Bool(bool),
    String(String),
    Array(Vec<At<Literal>>),
    Table(Vec<(At<String>, At<Literal>)>),
}

impl JsonSchema for Literal {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        "Literal".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": ["integer", "boolean", "string", "array", "object"] })
    }
}

impl<'de> Deserialize<'de> for Literal {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(LiteralVisitor)
    }
}

struct LiteralVisitor;

impl<'de> Visitor<'de> for LiteralVisitor {
    type Value = Literal;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a field's value")
    }

    fn visit_bool<E>(self, value: bool) -> Result<Literal, E> {
        Ok(Literal::Bool(value))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Literal, E> {
        Ok(Literal::Int(value.into()))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Literal, E> {
        Ok(Literal::Int(value.into()))
    }

    fn visit_i128<E>(self, value: i128) -> Result<Literal, E> {
        Ok(Literal::Int(value))
    }

    fn visit_u128<E: de::Error>(self, value: u128) -> Result<Literal, E> {
        value.try_into().map(Literal::Int).map_err(E::custom)
    }

    fn visit_str<E>(self, value: &str) -> Result<Literal, E> {
        Ok(Literal::String(value.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Literal, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose()).collect::<Result<_, _>>().map(Literal::Array)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Literal, A::Error> {
        std::iter::from_fn(|| entries.next_entry().transpose()).collect::<Result<_, _>>().map(Literal::Table)
    }
}
