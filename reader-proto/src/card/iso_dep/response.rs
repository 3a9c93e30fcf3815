//! A card's response to an APDU.

use core::fmt;

use super::Error;

/// The two bytes that end a response. It prints as they are usually written: `9000`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Status(pub u16);

impl Status {
    /// The command was carried out.
    pub const OK: Self = Self(0x9000);

    /// Whether it says that the card checked the command and did nothing: `67` to `6F`.
    pub(crate) fn is_refusal(self) -> bool {
        matches!(self.0.to_be_bytes(), [0x67..=0x6F, _])
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04X}", self.0)
    }
}

impl fmt::Debug for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Status({self})")
    }
}

/// A card's response to an APDU. `B` is a `Vec<u8>`, or a slice of the caller's buffer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Response<B> {
    /// All that comes before the status.
    pub data: B,
    /// How the command went, in the card's own terms.
    pub status: Status,
}

impl<B> Response<B> {
    /// Whether the status is `9000`.
    pub fn is_ok(&self) -> bool {
        self.status == Status::OK
    }
}

impl<'a> Response<&'a [u8]> {
    pub(crate) fn parse(bytes: &'a [u8]) -> Result<Self, Error> {
        let (data, status) = bytes.split_last_chunk().ok_or(Error::NoStatus)?;
        Ok(Self { data, status: Status(u16::from_be_bytes(*status)) })
    }

    /// The same response with a copy of its data.
    #[cfg(feature = "std")]
    pub fn into_owned(self) -> Response<std::vec::Vec<u8>> {
        Response { data: self.data.to_vec(), status: self.status }
    }
}
