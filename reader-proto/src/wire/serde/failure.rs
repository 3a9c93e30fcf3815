//! The fields of a failure: its detail by name, `extra` if there is any, and `wrapped` if it is not as usual.

use core::fmt;

use serde::de::{DeserializeSeed, Error, MapAccess, Visitor};
use serde::ser::SerializeMap;
use serde::{Deserializer, Serialize, Serializer};

use super::Arena;
use super::support::{NameOrCode, from_str, read_member};
use crate::wire::reader::same_name;
use crate::wire::{CommandId, Failure, FailureDetail, Hex, Reader};

/// As its fields, without the status.
impl<R: Reader> Serialize for Failure<'_, R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        if let Some(detail) = self.detail {
            match detail.name() {
                Some(name) => map.serialize_entry(detail.kind(), name)?,
                None => map.serialize_entry(detail.kind(), &detail.code())?,
            }
        }
        if !self.extra.is_empty() {
            map.serialize_entry("extra", &Hex(self.extra))?;
        }
        if self.wrapped != Self::new(self.status).wrapped {
            map.serialize_entry("wrapped", &self.wrapped)?;
        }
        map.end()
    }
}

impl<'a, R: Reader> Failure<'a, R> {
    /// Deserializes the fields that come with this status of this command.
    pub fn deserialize_fields<'de, D: Deserializer<'de>>(
        status: R::Status,
        command: Option<CommandId>,
        deserializer: D,
        arena: &mut Arena<'a>,
    ) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Fields(Context { status, command }, arena))
    }
}

#[derive(Clone, Copy)]
struct Context<R: Reader> {
    status: R::Status,
    command: Option<CommandId>,
}

impl<R: Reader> Context<R> {
    fn detail(self, code: u8) -> Option<R::Detail> {
        R::detail(self.status, self.command, code)
    }
}

enum Member {
    Detail,
    Extra,
    Wrapped,
}

struct MemberName<R: Reader>(Context<R>);

impl<'de, R: Reader> DeserializeSeed<'de> for MemberName<R> {
    type Value = Member;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Member, D::Error> {
        from_str(deserializer, "a name", |name| match name {
            "extra" => Ok(Member::Extra),
            "wrapped" => Ok(Member::Wrapped),
            _ if self.0.detail(0).is_some_and(|detail| same_name(detail.kind(), name)) => Ok(Member::Detail),
            _ => Err(D::Error::custom(format_args!("this failure has no field {name:?}"))),
        })
    }
}

struct DetailValue<R: Reader>(Context<R>);

impl<'de, R: Reader> DeserializeSeed<'de> for DetailValue<R> {
    type Value = R::Detail;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<R::Detail, D::Error> {
        let Self(context) = self;
        deserializer.deserialize_any(NameOrCode {
            values: (0..=u8::MAX).filter_map(|code| context.detail(code)),
            name_of: R::Detail::name,
            from_code: |code| context.detail(u8::try_from(code).ok()?),
        })
    }
}

struct Fields<'r, 'a, R: Reader>(Context<R>, &'r mut Arena<'a>);

impl<'de, 'a, R: Reader> Visitor<'de> for Fields<'_, 'a, R> {
    type Value = Failure<'a, R>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map of fields")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let Self(context, arena) = self;
        let mut detail = None;
        let mut extra = None;
        let mut wrapped = None;
        while let Some(member) = map.next_key_seed(MemberName(context))? {
            match member {
                Member::Detail => detail = Some(map.next_value_seed(DetailValue(context))?),
                Member::Extra => read_member(&mut extra, "extra", &mut map, arena)?,
                Member::Wrapped => read_member(&mut wrapped, "wrapped", &mut map, arena)?,
            }
        }
        let usual = Failure::<R>::new(context.status);
        Ok(Failure { detail, extra: extra.unwrap_or_default(), wrapped: wrapped.unwrap_or(usual.wrapped), ..usual })
    }
}
