//! A frame as its spec describes it. Generated code lists these parts, and [`FrameFormat`](super::FrameFormat) turns
//! them into offsets.

use super::{Check, Coding, Direction};

/// A part of a frame, as in a spec. `first` and `last` are indices into the list of parts.
#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub enum Part {
    Start {
        size: usize,
    },
    /// A start marker that tells who sent the frame.
    DirectedStart {
        size: usize,
    },
    End {
        size: usize,
    },
    Length {
        width: Width,
        first: usize,
        last: usize,
    },
    SecondLength {
        width: Width,
        first: usize,
        last: usize,
        complement: bool,
    },
    Address {
        width: Width,
        silent_mask: u8,
        broadcast: u16,
    },
    Sequence,
    Category,
    Opcode {
        reply_offset: u8,
        failure: Option<FailedOpcode>,
    },
    Status {
        width: Width,
    },
    Kind(Kinds),
    Constant(&'static [u8]),
    Payload,
    Checksum {
        check: Check,
        first: usize,
        last: usize,
    },
    Only(Direction, &'static Part),
    /// It takes no bytes, and stands last.
    Coding {
        coding: Coding,
        first: usize,
        last: usize,
    },
}

/// What stands in the opcode's place when a command fails.
#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub enum FailedOpcode {
    Fixed(u8),
    /// The request's opcode with these bits flipped.
    Flipped(u8),
}

/// The values of the byte that says what a frame is.
#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub struct Kinds {
    pub request: Option<u8>,
    pub reply: u8,
    pub failure: Option<u8>,
    pub notice: Option<u8>,
}

/// The size and byte order of a number in a frame.
#[doc(hidden)]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Width {
    U8,
    U16Le,
    U16Be,
    U32Le,
    U32Be,
}

impl Part {
    pub(super) const fn seen_in(self, direction: Direction) -> Option<Self> {
        match self {
            Self::Only(only, part) if only as u8 == direction as u8 => Some(*part),
            Self::Only(..) => None,
            part => Some(part),
        }
    }

    /// Its size in a frame with an empty payload.
    pub(super) const fn size(self, direction: Direction) -> usize {
        match self.seen_in(direction) {
            Some(Self::Start { size } | Self::DirectedStart { size } | Self::End { size }) => size,
            Some(Self::Length { width, .. } | Self::SecondLength { width, .. }) => width.size(),
            Some(Self::Address { width, .. } | Self::Status { width }) => width.size(),
            Some(Self::Checksum { check, .. }) => check.width.size(),
            Some(Self::Constant(bytes)) => bytes.len(),
            Some(Self::Sequence | Self::Category | Self::Opcode { .. } | Self::Kind(_)) => 1,
            Some(Self::Payload | Self::Coding { .. } | Self::Only(..)) | None => 0,
        }
    }
}

impl Width {
    #[inline(always)]
    pub(in crate::wire) const fn size(self) -> usize {
        match self {
            Self::U8 => 1,
            Self::U16Le | Self::U16Be => 2,
            Self::U32Le | Self::U32Be => 4,
        }
    }

    #[inline(always)]
    pub(super) const fn max(self) -> u32 {
        match self {
            Self::U8 => 0xFF,
            Self::U16Le | Self::U16Be => 0xFFFF,
            Self::U32Le | Self::U32Be => u32::MAX,
        }
    }

    /// The number at the start of `bytes`.
    #[inline(always)]
    pub(in crate::wire) fn read(self, bytes: &[u8]) -> Option<u32> {
        Some(match self {
            Self::U8 => u32::from(*bytes.first()?),
            Self::U16Le => u16::from_le_bytes(*bytes.first_chunk()?).into(),
            Self::U16Be => u16::from_be_bytes(*bytes.first_chunk()?).into(),
            Self::U32Le => u32::from_le_bytes(*bytes.first_chunk()?),
            Self::U32Be => u32::from_be_bytes(*bytes.first_chunk()?),
        })
    }

    /// Writes a number to the start of `target`, without the bits that do not fit.
    #[inline(always)]
    pub(in crate::wire) fn write(self, value: u32, target: &mut [u8]) {
        #[inline(always)]
        fn put<const N: usize>(bytes: [u8; N], target: &mut [u8]) {
            if let Some(target) = target.first_chunk_mut() {
                *target = bytes;
            }
        }
        match self {
            Self::U8 => put([value as u8], target),
            Self::U16Le => put((value as u16).to_le_bytes(), target),
            Self::U16Be => put((value as u16).to_be_bytes(), target),
            Self::U32Le => put(value.to_le_bytes(), target),
            Self::U32Be => put(value.to_be_bytes(), target),
        }
    }
}
