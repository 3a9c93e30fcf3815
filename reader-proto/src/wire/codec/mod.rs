//! What generated code is made of. You need it only to decode or encode a payload outside a frame.
//!
//! A generated decoder is a line for each field, on a [`Cursor`] that borrows the payload. A generated encoder is a line
//! for each field too, on a [`Writer`], and runs twice: first on an empty buffer, which checks the value and measures it,
//! and then for real. So nothing is written unless all of it can be.

mod bytes;
mod cursor;
mod int;
mod int24;
mod writer;

#[doc(hidden)]
pub use bytes::Inline;
pub use cursor::Cursor;
#[doc(hidden)]
pub use cursor::Wrapping;
#[doc(hidden)]
pub use int::Unsigned;
pub use int::{Be, Le};
pub use int24::{Be24, Le24};
pub use writer::Writer;

use super::{DecodeError, EncodeError};
#[doc(hidden)]
pub use crate::{
    __serde_any as serde_any, __serde_bytes as serde_bytes, __serde_choice as serde_choice, __serde_enum as serde_enum,
    __serde_struct as serde_struct,
};

/// A value that can be read from a payload, and may borrow from it.
pub trait Decode<'a>: Sized {
    /// The size, if it is fixed and any bytes of that size are valid. A list of such items is checked in one step.
    #[doc(hidden)]
    const PLAIN_SIZE: Option<usize> = None;

    /// No value is smaller. A list checks this first, which stands in for the checks of the leading fields.
    #[doc(hidden)]
    const MIN_SIZE: usize = if let Some(size) = Self::PLAIN_SIZE { size } else { 0 };

    /// Reads one value, and leaves the cursor after it.
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError>;

    /// Reads a value that takes all of `payload`.
    #[inline]
    fn from_payload(payload: &'a [u8]) -> Result<Self, DecodeError> {
        Cursor::new(payload).finish(Self::decode)
    }
}

/// A value that can be written to a payload.
pub trait Encode {
    /// Checks the value and writes it. A frame calls this twice, first to measure.
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError>;

    /// Writes the value alone to the start of `buffer`, and returns that part.
    ///
    /// Each field's own range is checked. The rules between a request's fields are checked when it is put in a frame.
    fn to_payload<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b [u8], EncodeError> {
        let size = Writer::without_rules(&mut []).size_of(self, 0)?;
        let payload = writer::reserve(buffer, size)?;
        self.encode(&mut Writer::without_rules(payload))?;
        Ok(payload)
    }
}

/// An enum whose variant an earlier field picks.
#[doc(hidden)]
pub trait Choice<'a>: Sized {
    fn decode(tag: u8, cursor: &mut Cursor<'a>) -> Result<Self, DecodeError>;

    fn tag(&self) -> u8;
}

pub(super) use writer::reserve;
