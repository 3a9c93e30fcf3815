//! Why an APDU got no response.

use core::fmt;

/// Why an APDU got no response. The job's error tells whether the card may have executed it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The command lacks the four bytes of an APDU's header.
    NoHeader,
    /// The card is there, but did not start ISO 14443-4.
    NotActivated,
    /// An earlier APDU of this session failed or was dropped halfway. Open another session.
    SessionBroken,
    /// The card's answers broke the protocol's rules, also when it was asked again.
    Protocol,
    /// The card asked for more time a thousand times.
    NeverReady,
    /// The response lacks the two bytes of a status.
    NoStatus,
    /// The response does not fit the caller's buffer.
    BufferTooSmall,
    /// The reader numbers the blocks itself, and this APDU needs chaining or more time, which only it could arrange.
    BeyondTheReader,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NoHeader => "an APDU has at least four bytes: class, instruction and two parameters",
            Self::NotActivated => "the card did not start ISO 14443-4",
            Self::SessionBroken => "an earlier APDU of this session did not finish",
            Self::Protocol => "the card's answers break the rules of ISO 14443-4",
            Self::NeverReady => "the card keeps asking for more time",
            Self::NoStatus => "the card's response has no status",
            Self::BufferTooSmall => "the card's response does not fit the buffer",
            Self::BeyondTheReader => "the APDU needs chaining or more time, which this reader does not pass on",
        })
    }
}

impl core::error::Error for Error {}
