//! Why bytes are no frame.

use core::fmt;

use crate::wire::error::ByteCount;

/// Why bytes are no frame. Offsets count from where the frame would start, and in a stuffed or hex frame they count the
/// bytes that it stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the members are explained by their variants")]
pub enum FrameError {
    /// They do not begin with a start marker.
    NoStart,
    /// The length is one that no frame has, or that the buffer cannot hold.
    BadLength { found: usize, min: usize, max: usize, offset: usize },
    /// A checksum does not match.
    BadChecksum { found: u8, expected: u8, offset: usize },
    /// The end marker is not where the length says.
    BadEnd { found: u8, expected: u8, offset: usize },
    /// The bytes end early. The frame's size is `expected`, if enough came to tell.
    Truncated { found: usize, expected: Option<usize> },
    /// More bytes follow the frame.
    TrailingBytes { found: usize, expected: usize },
    /// A checksum or CRC of two bytes does not match.
    BadWideChecksum { found: u16, expected: u16, offset: usize },
    /// The second length does not agree with the first.
    BadSecondLength { found: usize, expected: usize, offset: usize },
    /// A byte is no hex digit, or lacks its stuffing.
    BadCoding { found: u8, offset: usize },
    /// Another frame starts, or the room for this one ends, before its end marker.
    NoEnd { offset: usize },
    /// The reader's frames travel stuffed or as hex digits, so they take [`Frame::parse_in`](super::Frame::parse_in).
    NeedsScratch,
}

impl FrameError {
    /// Whether a checksum or CRC of any size does not match.
    pub const fn is_bad_checksum(&self) -> bool {
        matches!(self, Self::BadChecksum { .. } | Self::BadWideChecksum { .. })
    }

    /// Where the fault is.
    pub const fn offset(&self) -> usize {
        match *self {
            Self::NoStart | Self::NeedsScratch => 0,
            Self::BadWideChecksum { offset, .. } | Self::BadSecondLength { offset, .. } => offset,
            Self::BadCoding { offset, .. } | Self::NoEnd { offset } => offset,
            Self::BadLength { offset, .. } | Self::BadChecksum { offset, .. } | Self::BadEnd { offset, .. } => offset,
            Self::Truncated { found, .. } => found,
            Self::TrailingBytes { expected, .. } => expected,
        }
    }
}

impl fmt::Display for FrameError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NoStart => f.write_str("no start marker"),
            Self::BadLength { found, min, max, .. } => write!(f, "length is {found}, expected {min} to {max}"),
            Self::BadChecksum { found, expected, .. } => {
                write!(f, "checksum is {found:#04X}, expected {expected:#04X}")
            }
            Self::BadEnd { found, expected, .. } => write!(f, "end marker is {found:#04X}, expected {expected:#04X}"),
            Self::Truncated { found, expected: None } => write!(f, "frame stops after {}", ByteCount(found)),
            Self::Truncated { found, expected: Some(size) } => {
                write!(f, "frame stops after {}, expected {size}", ByteCount(found))
            }
            Self::TrailingBytes { found, expected } => write!(f, "{found} bytes, but the frame ends after {expected}"),
            Self::BadWideChecksum { found, expected, .. } => {
                write!(f, "checksum is {found:#06X}, expected {expected:#06X}")
            }
            Self::BadSecondLength { found, expected, .. } => write!(f, "second length is {found}, expected {expected}"),
            Self::BadCoding { found, .. } => write!(f, "{found:#04X} is not allowed by the frame's coding"),
            Self::NoEnd { .. } => f.write_str("no end marker"),
            Self::NeedsScratch => f.write_str("no room to decode the frame"),
        }
    }
}

impl core::error::Error for FrameError {}
