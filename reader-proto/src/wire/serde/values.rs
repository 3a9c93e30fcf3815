//! The types that generated structs are made of.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::support::{Member, Seed, from_str};
use super::{Arena, DeserializeIn};
use crate::wire::codec::{Be, Be24, Decode, Encode, Inline, Le, Le24};
use crate::wire::{Hex, List, Text, Unknown};

macro_rules! as_serde_does {
    ($($ty:ty),*) => {$(
        impl DeserializeIn<'_> for $ty {
            fn deserialize_in<'de, D: Deserializer<'de>>(deserializer: D, _: &mut Arena<'_>) -> Result<Self, D::Error> {
                Self::deserialize(deserializer)
            }

            fn serialize_member<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.serialize(serializer)
            }
        }
    )*};
}

as_serde_does!(bool, u8, i8, u16, i16, u32, i32, u64, i64);

macro_rules! transparent {
    ($($wrapper:ident),*) => {$(
        impl<'a, T: DeserializeIn<'a>> DeserializeIn<'a> for $wrapper<T> {
            fn deserialize_in<'de, D: Deserializer<'de>>(deserializer: D, arena: &mut Arena<'a>) -> Result<Self, D::Error> {
                T::deserialize_in(deserializer, arena).map(Self)
            }

            fn serialize_member<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.0.serialize_member(serializer)
            }
        }

        impl<'a, T: DeserializeIn<'a>> Serialize for $wrapper<T> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.serialize_member(serializer)
            }
        }
    )*};
}

transparent!(Le, Be, Le24, Be24, Text);

impl Serialize for Hex<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<const N: usize> DeserializeIn<'_> for [u8; N] {
    fn deserialize_in<'de, D: Deserializer<'de>>(deserializer: D, _: &mut Arena<'_>) -> Result<Self, D::Error> {
        from_str(deserializer, "hex", |text| Inline::parse(text, const { &[N] }).map(Inline::into_array))
    }

    fn serialize_member<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Hex(self).serialize(serializer)
    }
}

impl<'a> DeserializeIn<'a> for &'a [u8] {
    fn deserialize_in<'de, D: Deserializer<'de>>(deserializer: D, arena: &mut Arena<'a>) -> Result<Self, D::Error> {
        from_str(deserializer, "hex", |text| {
            let start = arena.start();
            Hex::parse(text).try_for_each(|byte| arena.append(&byte.map_err(D::Error::custom)?))?;
            Ok::<_, D::Error>(arena.finish(start))
        })
    }

    fn serialize_member<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Hex(self).serialize(serializer)
    }
}

impl<'a, T: DeserializeIn<'a>> DeserializeIn<'a> for Option<T> {
    fn deserialize_in<'de, D: Deserializer<'de>>(deserializer: D, arena: &mut Arena<'a>) -> Result<Self, D::Error> {
        struct Maybe<'r, 'a, T>(Seed<'r, 'a, T>);

        impl<'de, 'a, T: DeserializeIn<'a>> Visitor<'de> for Maybe<'_, 'a, T> {
            type Value = Option<T>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a value or null")
            }

            fn visit_none<E: Error>(self) -> Result<Self::Value, E> {
                Ok(None)
            }

            fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
                de::DeserializeSeed::deserialize(self.0, deserializer).map(Some)
            }
        }

        deserializer.deserialize_option(Maybe(Seed::new(arena)))
    }

    fn serialize_member<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(Member).serialize(serializer)
    }

    fn absent() -> Option<Self> {
        Some(None)
    }
}

impl<'a, T: DeserializeIn<'a> + Decode<'a> + Encode + Copy> DeserializeIn<'a> for List<'a, T> {
    fn deserialize_in<'de, D: Deserializer<'de>>(deserializer: D, arena: &mut Arena<'a>) -> Result<Self, D::Error> {
        struct Items<'r, 'a, T>(&'r mut Arena<'a>, PhantomData<T>);

        impl<'de, 'a, T: DeserializeIn<'a> + Encode + 'a> Visitor<'de> for Items<'_, 'a, T> {
            type Value = List<'a, T>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a list")
            }

            fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
                let start = self.0.start();
                let mut count = 0;
                while let Some(item) = items.next_element_seed(Seed::<T>::new(self.0))? {
                    self.0.append(&item)?;
                    count += 1;
                }
                Ok(List::encoded(self.0.finish(start), count))
            }
        }

        deserializer.deserialize_seq(Items(arena, PhantomData))
    }

    fn serialize_member<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeSeq;
        let mut items = serializer.serialize_seq(Some(self.len()))?;
        self.iter().try_for_each(|item| items.serialize_element(&Member(&item)))?;
        items.end()
    }
}

impl<'a, T: DeserializeIn<'a> + Decode<'a> + Encode + Copy> Serialize for List<'a, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.serialize_member(serializer)
    }
}

/// The fields of an [`Unknown`].
#[doc(hidden)]
#[derive(Debug)]
pub struct UnknownFields<'a> {
    pub data: &'a [u8],
}

crate::__serde_struct!(UnknownFields<'a> { data });

impl Serialize for Unknown<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        UnknownFields { data: self.data }.serialize(serializer)
    }
}
