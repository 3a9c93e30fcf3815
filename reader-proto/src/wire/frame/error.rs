//! Why bytes are no frame.

use core::fmt;

use crate::wire::error::ByteCount;

/// Why bytes are no frame. Offsets count from where the frame would start.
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
}

impl FrameError {
    /// Where the fault is.
    pub const fn offset(&self) -> usize {
        match *self {
            Self::NoStart => 0,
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
        }
    }
}

impl core::error::Error for FrameError {}
