//! The serde impls of generated types. They are macros so that generated code needs no derive and no feature of its own.
//!
//! Generated code calls the first five: one each for a struct, a choice, an enum, a byte string, and the enum of all
//! requests or responses. The others serve those: `__serde_impls` and `__serde_from_members` write the impl blocks,
//! with or without a lifetime, and `__serde_map` and `__serde_build` the bodies that go through the members.

/// `Name { member, member = default, ..reserved }`, with `<'a>` after the name if it borrows.
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_struct {
    ($name:ident { $($member:ident $(= $default:expr)?,)* ..$reserved:ident }) => {
        $crate::__serde_struct!($name { $($member $(= $default)?),*; $reserved });
    };
    ($name:ident $(<$lt:lifetime>)? { $($member:ident $(= $default:expr)?),* $(,)? $(; $reserved:ident)? }) => {
        $crate::__serde_impls!($name $(<$lt>)?, |value, serializer| {
            $crate::__serde_map!(serializer, $($member: &value.$member),* $(; $reserved: value.$reserved)?)
        }, |deserializer, arena| deserializer.deserialize_map(support::Members(0, support::Seed::new(arena))));

        $crate::__serde_from_members!($name $(<$lt>)?, |_variant, map, arena| {
            $crate::__serde_build!(map, arena, (Self) $($member $(= $default)?,)* $($reserved = 0,)?)
        });
    };
}

/// `Name { Variant "name" { member, member = default }, … }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_choice {
    ($name:ident $(<$lt:lifetime>)? { $($variant:ident $text:literal { $($member:ident $(= $default:expr)?),* $(,)? }),* $(,)? }) => {
        $crate::__serde_impls!($name $(<$lt>)?, |value, serializer| match value {
            $(Self::$variant { .. } => support::serialize_variant(value, $text, &[$(stringify!($member)),*], serializer),)*
        }, |deserializer, arena| {
            deserializer.deserialize_any(support::Variants(support::Key(&[$($text),*]), support::Seed::new(arena)))
        });

        $crate::__serde_from_members!($name $(<$lt>)?, |variant, map, arena| {
            let name = [$($text),*].get(variant).copied();
            $(if name == Some($text) {
                return $crate::__serde_build!(map, arena, (Self::$variant) $($member $(= $default)?,)*);
            })*
            Err(support::Error::custom("no such variant"))
        });

        const _: () = {
            use $crate::wire::serde::support;

            impl$(<$lt>)? support::ToMembers for $name$(<$lt>)? {
                fn to_members<__S: support::Serializer>(&self, serializer: __S) -> Result<__S::Ok, __S::Error> {
                    match self {
                        $(Self::$variant { $($member),* } => $crate::__serde_map!(serializer, $($member: $member),*),)*
                    }
                }
            }
        };
    };
}

/// `Name: u8`.
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_enum {
    ($name:ident: $code:ty) => {
        $crate::__serde_impls!(
            $name,
            |value, serializer| support::serialize_enum(
                $crate::wire::Named::name(*value),
                <$code>::from(*value).into(),
                serializer
            ),
            |deserializer, _arena| support::deserialize_enum::<Self, $code, _>(deserializer)
        );
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_bytes {
    ($name:ident) => {
        $crate::__serde_impls!(
            $name,
            |value, serializer| serializer.collect_str(&$crate::wire::Hex(value.as_bytes())),
            |deserializer, _arena| support::from_str(deserializer, "hex", str::parse)
        );
    };
}

/// `Name { Variant = id, …, "name" = Variant, … }`. A name stands for a variant that no id tells apart.
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_any {
    ($name:ident { $($variant:ident = $id:pat,)* $($text:literal = $named:ident,)* }) => {
        const _: () = {
            use $crate::wire::serde::{Arena, DeserializeFields, DeserializeIn, support};

            impl support::Serialize for $name<'_> {
                fn serialize<S: support::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    match self {
                        $(Self::$variant(fields) => fields.serialize(serializer),)*
                        $(Self::$named(fields) => fields.serialize(serializer),)*
                        Self::Unknown(fields) => fields.serialize(serializer),
                    }
                }
            }

            impl<'a> DeserializeFields<'a> for $name<'a> {
                fn deserialize_fields<'de, D: support::Deserializer<'de>>(
                    id: $crate::wire::CommandId,
                    deserializer: D,
                    arena: &mut Arena<'a>,
                ) -> Result<Self, D::Error> {
                    match (id.category, id.opcode) {
                        $($id => DeserializeIn::deserialize_in(deserializer, arena).map(Self::$variant),)*
                        _ => support::UnknownFields::deserialize_in(deserializer, arena)
                            .map(|fields| Self::Unknown($crate::wire::Unknown { id, data: fields.data })),
                    }
                }

                fn deserialize_fields_of<'de, D: support::Deserializer<'de>>(
                    command: &$crate::wire::Command,
                    deserializer: D,
                    arena: &mut Arena<'a>,
                ) -> Result<Self, D::Error> {
                    $(if command.name == $text {
                        return DeserializeIn::deserialize_in(deserializer, arena).map(Self::$named);
                    })*
                    Self::deserialize_fields(command.id, deserializer, arena)
                }
            }
        };
    };
}

// Type parameters are not hygienic, so those below have names that no spec can give a type.

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_impls {
    ($name:ident, $($bodies:tt)*) => {
        $crate::__serde_impls!(@ 'a, $name, $($bodies)*);

        impl<'de> $crate::wire::serde::support::Deserialize<'de> for $name {
            fn deserialize<__D: $crate::wire::serde::support::Deserializer<'de>>(deserializer: __D) -> Result<Self, __D::Error> {
                $crate::wire::serde::DeserializeIn::deserialize_in(deserializer, &mut $crate::wire::serde::Arena::new(&mut []))
            }
        }
    };
    ($name:ident<$lt:lifetime>, $($bodies:tt)*) => {
        $crate::__serde_impls!(@ $lt, $name<$lt>, $($bodies)*);
    };
    (@ $lt:lifetime, $ty:ty, |$value:ident, $serializer:ident| $serialize:expr, |$deserializer:ident, $arena:ident| $deserialize:expr) => {
        const _: () = {
            use $crate::wire::serde::{self, support};

            #[allow(clippy::extra_unused_lifetimes, reason = "one form serves types with and without a lifetime")]
            impl<$lt> support::Serialize for $ty {
                fn serialize<__S: support::Serializer>(&self, serializer: __S) -> Result<__S::Ok, __S::Error> {
                    serde::DeserializeIn::serialize_member(self, serializer)
                }
            }

            impl<$lt> serde::DeserializeIn<$lt> for $ty {
                fn deserialize_in<'de, __D: support::Deserializer<'de>>(
                    $deserializer: __D,
                    $arena: &mut serde::Arena<$lt>,
                ) -> Result<Self, __D::Error> {
                    $deserialize
                }

                fn serialize_member<__S: support::Serializer>(&self, $serializer: __S) -> Result<__S::Ok, __S::Error> {
                    let $value = self;
                    let _ = $value;
                    $serialize
                }
            }
        };
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_from_members {
    ($name:ident, $($body:tt)*) => {
        $crate::__serde_from_members!(@ 'a, $name, $($body)*);
    };
    ($name:ident<$lt:lifetime>, $($body:tt)*) => {
        $crate::__serde_from_members!(@ $lt, $name<$lt>, $($body)*);
    };
    (@ $lt:lifetime, $ty:ty, |$variant:ident, $map:ident, $arena:ident| $body:expr) => {
        const _: () = {
            use $crate::wire::serde::{self, support};

            impl<$lt> support::FromMembers<$lt> for $ty {
                fn from_members<'de, __A: support::MapAccess<'de>>(
                    $variant: usize,
                    mut $map: __A,
                    $arena: &mut serde::Arena<$lt>,
                ) -> Result<Self, __A::Error> {
                    let _ = &$arena;
                    $body
                }
            }
        };
    };
}

/// Serializes members as a map. Reserved bits are left out while they are zero.
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_map {
    ($serializer:ident, $($member:ident: $value:expr),* $(; $reserved:ident: $bits:expr)?) => {{
        use support::SerializeMap as _;
        let count = <[&str]>::len(&[$(stringify!($member)),*]) $(+ usize::from($bits != 0))?;
        let map = $serializer.serialize_map(Some(count))?;
        $(
            let mut map = map;
            map.serialize_entry(const { support::plain(stringify!($member)) }, &support::Member($value))?;
        )*
        $(
            let mut map = map;
            if $bits != 0 {
                map.serialize_entry(stringify!($reserved), &$bits)?;
            }
        )?
        map.end()
    }};
}

/// Builds a struct or a variant from a map.
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_build {
    ($map:ident, $arena:ident, ($($path:tt)*) $($member:ident $(= $default:expr)?,)*) => {{
        let names: &[&str] = const { &[$(support::plain(stringify!($member))),*] };
        $(let mut $member = None;)*
        while let Some(index) = $map.next_key_seed(support::Key(names))? {
            let _name = names.get(index).copied().unwrap_or_default();
            $(if _name == support::plain(stringify!($member)) {
                support::read_member(&mut $member, _name, &mut $map, $arena)?;
            })*
        }
        Ok($($path)* {
            $($member: match $member {
                Some(value) => value,
                None => $crate::__serde_build!(@missing $member $(= $default)?),
            },)*
        })
    }};
    (@missing $member:ident = $default:expr) => {
        $default
    };
    (@missing $member:ident) => {
        support::missing(support::plain(stringify!($member)))?
    };
}
