//! The functions that the macros call, shared by all generated types.
//!
//! Serde's own `Deserialize` has no room for an arena, so values are read through seeds that carry it: a [`Seed`] reads
//! one value, [`Members`] the map of a struct or a variant, and [`Variants`] a choice. A [`Key`] reads a member's name.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{DeserializeSeed, Unexpected, Visitor};
pub use serde::de::{Error, MapAccess};
pub use serde::ser::SerializeMap;
pub use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub use super::values::UnknownFields;
use super::{Arena, DeserializeIn};
use crate::wire::Named;
use crate::wire::reader::same_name;

/// The name of a member, which may be a raw identifier.
pub const fn plain(name: &'static str) -> &'static str {
    match name.as_bytes() {
        [b'r', b'#', ..] => name.split_at(2).1,
        _ => name,
    }
}

#[derive(Debug)]
pub struct Member<'r, T>(pub &'r T);

impl<'a, T: DeserializeIn<'a>> Serialize for Member<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize_member(serializer)
    }
}

#[derive(Debug)]
pub struct Seed<'r, 'a, T>(&'r mut Arena<'a>, PhantomData<T>);

impl<'r, 'a, T> Seed<'r, 'a, T> {
    pub fn new(arena: &'r mut Arena<'a>) -> Self {
        Self(arena, PhantomData)
    }
}

impl<'de, 'a, T: DeserializeIn<'a>> DeserializeSeed<'de> for Seed<'_, 'a, T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        T::deserialize_in(deserializer, self.0)
    }
}

pub fn from_str<'de, D: Deserializer<'de>, T, E: fmt::Display>(
    deserializer: D,
    expected: &'static str,
    parse: impl FnOnce(&str) -> Result<T, E>,
) -> Result<T, D::Error> {
    struct Parse<F>(&'static str, F);

    impl<T, E: fmt::Display, F: FnOnce(&str) -> Result<T, E>> Visitor<'_> for Parse<F> {
        type Value = T;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str(self.0)
        }

        fn visit_str<X: Error>(self, text: &str) -> Result<T, X> {
            self.1(text).map_err(X::custom)
        }
    }

    deserializer.deserialize_str(Parse(expected, parse))
}

/// Deserializes one of these names, in any spelling, as its index.
#[derive(Debug, Clone, Copy)]
pub struct Key(pub &'static [&'static str]);

impl Key {
    fn find(self, name: &str) -> Option<usize> {
        let exact = self.0.iter().position(|known| *known == name);
        exact.or_else(|| self.0.iter().position(|known| same_name(known, name)))
    }
}

impl<'de> DeserializeSeed<'de> for Key {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<usize, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for Key {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a name")
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<usize, E> {
        self.find(name).ok_or_else(|| unknown_name(name, self.0.iter().copied()))
    }
}

fn unknown_name<E: Error>(name: &str, known: impl Iterator<Item = &'static str> + Clone) -> E {
    let known = fmt::from_fn(|f| match known.clone().next() {
        None => f.write_str("none"),
        Some(first) => {
            write!(f, "`{first}`")?;
            known.clone().skip(1).try_for_each(|name| write!(f, ", `{name}`"))
        }
    });
    E::custom(format_args!("unknown name {name:?}; allowed: {known}"))
}

/// Reads a member's value into its slot. An error gets the member's name.
pub fn read_member<'de, 'a, T: DeserializeIn<'a>, A: MapAccess<'de>>(
    slot: &mut Option<T>,
    name: &'static str,
    map: &mut A,
    arena: &mut Arena<'a>,
) -> Result<(), A::Error> {
    let with_name = |error| A::Error::custom(format_args!("`{name}`: {error}"));
    let value = map.next_value_seed(Seed::new(arena)).map_err(with_name)?;
    if slot.is_some() {
        return Err(A::Error::duplicate_field(name));
    }
    *slot = Some(value);
    Ok(())
}

pub fn missing<'a, T: DeserializeIn<'a>, E: Error>(name: &'static str) -> Result<T, E> {
    T::absent().ok_or_else(|| E::missing_field(name))
}

/// A struct or a choice, made from the map of its members. A struct has one variant.
pub trait FromMembers<'a>: Sized {
    fn from_members<'de, A: MapAccess<'de>>(variant: usize, map: A, arena: &mut Arena<'a>) -> Result<Self, A::Error>;
}

#[derive(Debug)]
pub struct Members<'r, 'a, T>(pub usize, pub Seed<'r, 'a, T>);

impl<'de, 'a, T: FromMembers<'a>> DeserializeSeed<'de> for Members<'_, 'a, T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_map(self)
    }
}

impl<'de, 'a, T: FromMembers<'a>> Visitor<'de> for Members<'_, 'a, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map of fields")
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<T, A::Error> {
        let Self(variant, Seed(arena, _)) = self;
        T::from_members(variant, map, arena)
    }
}

#[derive(Debug)]
pub struct Variants<'r, 'a, T>(pub Key, pub Seed<'r, 'a, T>);

impl<'de, 'a, T: FromMembers<'a>> Visitor<'de> for Variants<'_, 'a, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a variant's name, or a map from one name to its fields")
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<T, E> {
        let no_members = serde::de::value::MapDeserializer::new(core::iter::empty::<((), ())>());
        let Self(names, Seed(arena, _)) = self;
        T::from_members(names.visit_str(name)?, no_members, arena)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        let variant = map.next_key_seed(self.0)?.ok_or_else(|| A::Error::invalid_length(0, &self))?;
        let value = map.next_value_seed(Members(variant, self.1))?;
        match map.next_key_seed(self.0)? {
            None => Ok(value),
            Some(_) => Err(A::Error::custom("two variants are given, expected one")),
        }
    }
}

/// Serializes one variant of a choice as the map of its members.
pub trait ToMembers {
    fn to_members<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
}

pub fn serialize_variant<S: Serializer>(
    choice: &impl ToMembers,
    name: &'static str,
    members: &[&str],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    struct Inner<'r, T>(&'r T);

    impl<T: ToMembers> Serialize for Inner<'_, T> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            self.0.to_members(serializer)
        }
    }

    if members.is_empty() { serializer.serialize_str(name) } else { serializer.collect_map([(name, Inner(choice))]) }
}

pub fn serialize_enum<S: Serializer>(name: Option<&str>, code: u64, serializer: S) -> Result<S::Ok, S::Error> {
    match name {
        Some(name) => serializer.serialize_str(name),
        None => serializer.serialize_u64(code),
    }
}

pub fn deserialize_enum<'de, T: Named + From<C>, C: TryFrom<u64>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    deserializer.deserialize_any(NameOrCode {
        values: T::ALL.iter().copied(),
        name_of: T::name,
        from_code: |code| C::try_from(code).ok().map(T::from),
    })
}

/// Reads a value that is given by its name or by its code.
pub(super) struct NameOrCode<I, N, C> {
    pub(super) values: I,
    pub(super) name_of: N,
    pub(super) from_code: C,
}

impl<T: Copy, I, N, C> Visitor<'_> for NameOrCode<I, N, C>
where
    I: Iterator<Item = T> + Clone,
    N: Fn(T) -> Option<&'static str> + Copy,
    C: Fn(u64) -> Option<T>,
{
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a name, or a number that fits the field")
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<T, E> {
        let Self { values, name_of, .. } = self;
        let found = values.clone().find(|&value| name_of(value).is_some_and(|known| same_name(known, name)));
        found.ok_or_else(|| unknown_name(name, values.filter_map(name_of)))
    }

    fn visit_u64<E: Error>(self, code: u64) -> Result<T, E> {
        (self.from_code)(code).ok_or_else(|| E::invalid_value(Unexpected::Unsigned(code), &self))
    }

    fn visit_i64<E: Error>(self, code: i64) -> Result<T, E> {
        let unsigned = u64::try_from(code).map_err(|_| E::invalid_value(Unexpected::Signed(code), &self))?;
        self.visit_u64(unsigned)
    }
}
