//! Generated types in self-describing formats such as JSON.
//!
//! Integers are numbers, bytes and text are uppercase hex, and an enum is its name, or its number if it has none. Keys
//! are written out like other bytes. A member that is left out takes its default from the spec; an unknown one is an error.
//!
//! Every generated type is `Serialize`, and one without a lifetime is `Deserialize`. One that borrows has nothing to
//! borrow from, since hex is not bytes, so it is deserialized into an [`Arena`].
//!
//! ```
//! # #[cfg(feature = "dl990")] {
//! use reader_proto::dl990::mifare::DecrementRequest;
//!
//! let request: DecrementRequest = serde_json::from_str(r#"{"sector": 4, "amount": 1}"#).unwrap();
//! assert_eq!(
//!     serde_json::to_string(&request).unwrap(),
//!     r#"{"mode":{"wake_all":true,"key_type":"a"},"sector":4,"key":"FFFFFFFFFFFF","amount":1}"#,
//! );
//! # }
//! ```

mod arena;
mod failure;
mod macros;
#[doc(hidden)]
pub mod support;
mod values;

pub use arena::Arena;
use serde::{Deserializer, Serialize, Serializer};

use super::{Command, CommandId};

/// A value that can be deserialized with its bytes and lists kept in an [`Arena`].
pub trait DeserializeIn<'a>: Sized {
    /// Deserializes one value.
    fn deserialize_in<'de, D: Deserializer<'de>>(deserializer: D, arena: &mut Arena<'a>) -> Result<Self, D::Error>;

    /// Like `Serialize`, which for bytes is not ours to define.
    #[doc(hidden)]
    fn serialize_member<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;

    /// The value of a member that is left out.
    #[doc(hidden)]
    fn absent() -> Option<Self> {
        None
    }
}

/// An enum of all requests or responses. It serializes as its fields alone, so the command must be known to read it back.
pub trait DeserializeFields<'a>: Serialize + Sized {
    /// Deserializes the fields of the command `id`. Those of an unknown command are `{"data": hex}`.
    fn deserialize_fields<'de, D: Deserializer<'de>>(
        id: CommandId,
        deserializer: D,
        arena: &mut Arena<'a>,
    ) -> Result<Self, D::Error>;

    /// The same, also for a notice or a command that shares its opcode.
    fn deserialize_fields_of<'de, D: Deserializer<'de>>(
        command: &Command,
        deserializer: D,
        arena: &mut Arena<'a>,
    ) -> Result<Self, D::Error> {
        Self::deserialize_fields(command.id, deserializer, arena)
    }
}
