//! Why a payload could not be decoded or encoded.

mod packed;

use core::fmt;
use core::ops::RangeInclusive;

use self::packed::{DecodeFault, EncodeFault, narrow};
use super::{Command, Hex};

/// A frame is whole, but its contents do not fit the command's layout.
///
/// Decoding only borrows, so the frame's bytes are still there as they came.
#[derive(Clone, Copy, PartialEq, Eq)]
// In this order, a `Result` lays its value over whole words. Over the bytes of `fault`, it would be copied in pieces.
#[repr(C)]
pub struct DecodeError {
    place: Place,
    offset: u32,
    fault: DecodeFault,
}

/// What a decoder expected, and what it found.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the members are explained by their variants")]
pub enum DecodeErrorKind {
    /// A field needs more bytes than are left.
    TooShort { needed: usize, left: usize },
    /// Bytes are left after the last field.
    TooLong { extra: usize },
    /// A field can have several sizes, and this is none of them.
    BadSize { found: usize, allowed: &'static [usize] },
    /// A count promises more items than there are bytes left.
    BadCount { count: u64, left: usize },
    /// A byte that can have only one value has another.
    BadConstant { found: u8, expected: u8 },
    /// A `bool` is neither 0 nor 1.
    BadBool { found: u8 },
    /// The frame belongs to another command.
    OtherCommand,
}

/// A value cannot be sent. Nothing was written.
#[derive(Clone, Copy, PartialEq, Eq)]
// With the tag of `fault` first, an enum around it can keep its own tag there.
#[repr(C)]
pub struct EncodeError {
    fault: EncodeFault,
    offset: u32,
    place: Place,
}

/// What an encoder expected, and what it was given.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the members are explained by their variants")]
pub enum EncodeErrorKind {
    /// A number is outside its range.
    OutOfRange { value: i128, min: i128, max: i128 },
    /// There are too few or too many bytes or items.
    BadLength { length: usize, min: usize, max: usize },
    /// `reserved` has bits set that belong to other parts.
    NotReserved { value: u64, mask: u64 },
    /// The variant for unnamed tags holds a tag that has a variant of its own.
    NamedTag { tag: u8 },
    /// An optional field is given without the one before it.
    Needs { field: &'static str },
    /// The frame would be larger than the protocol allows.
    FrameTooLarge { size: usize, max: usize },
    /// The frame is larger than the caller's buffer.
    BufferTooSmall { needed: usize, available: usize },
    /// A choice has a variant other than its raw bytes, although this earlier field says that they cannot be trusted.
    Untrusted { field: &'static str },
    /// The frame has no length and no stuffing, and a marker stands among its data.
    HoldsMarker,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Place {
    command: Option<&'static Command>,
    field: Option<&'static str>,
}

macro_rules! located_error {
    ($error:ident, $kind:ident) => {
        impl $error {
            /// The command, as `group.name`.
            pub const fn command(&self) -> Option<&'static str> {
                match self.place.command {
                    Some(command) => Some(command.name),
                    None => None,
                }
            }

            /// The innermost field.
            pub const fn field(&self) -> Option<&'static str> {
                self.place.field
            }

            /// The place in the frame, counted from 0.
            pub const fn offset(&self) -> usize {
                self.offset as usize
            }

            /// What was expected there.
            pub const fn kind(&self) -> $kind {
                self.fault.kind()
            }

            #[inline]
            pub(crate) fn in_field(mut self, field: &'static str) -> Self {
                self.place.field = self.place.field.or(Some(field));
                self
            }

            #[inline]
            pub(crate) fn in_command(mut self, command: Option<&'static Command>) -> Self {
                self.place.command = command;
                self
            }
        }

        impl fmt::Debug for $error {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($error))
                    .field("command", &self.command())
                    .field("field", &self.field())
                    .field("offset", &self.offset)
                    .field("kind", &self.kind())
                    .finish()
            }
        }

        impl core::error::Error for $error {}
    };
}

located_error!(DecodeError, DecodeErrorKind);
located_error!(EncodeError, EncodeErrorKind);

impl Place {
    const UNKNOWN: Self = Self { command: None, field: None };

    fn print(&self, offset: u32, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(command) = self.command {
            write!(f, "{}: ", command.name)?;
        }
        match (self.field, offset) {
            (Some(field), offset) => write!(f, "`{field}` at byte {offset}: "),
            (None, 0) => Ok(()),
            (None, offset) => write!(f, "at byte {offset}: "),
        }
    }
}

impl DecodeError {
    #[inline(always)]
    pub(crate) fn new(kind: DecodeErrorKind, offset: usize) -> Self {
        Self { place: Place::UNKNOWN, offset: narrow(offset), fault: DecodeFault::new(kind) }
    }

    #[inline]
    pub(crate) fn bad_size(found: usize, allowed: &'static &'static [usize], offset: usize) -> Self {
        Self { place: Place::UNKNOWN, offset: narrow(offset), fault: DecodeFault::bad_size(found, allowed) }
    }
}

impl EncodeError {
    #[inline(always)]
    pub(crate) fn new(kind: EncodeErrorKind, offset: usize) -> Self {
        Self { fault: EncodeFault::new(kind), offset: narrow(offset), place: Place::UNKNOWN }
    }

    #[inline]
    pub(crate) fn broken_rule(value: i64, range: RangeInclusive<i64>, reason: &'static &'static str) -> Self {
        Self { fault: EncodeFault::broken_rule(value, range, reason), offset: 0, place: Place::UNKNOWN }
    }

    /// If the request breaks a rule of its spec, that rule's reason. The [kind](Self::kind) then has the value that
    /// the rule worked out, and the range that it allows, as far as that fits an `i32`.
    pub fn reason(&self) -> Option<&'static str> {
        self.fault.reason()
    }

    #[inline]
    pub(crate) fn at(mut self, offset: usize) -> Self {
        self.offset = narrow(offset);
        self
    }
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.place.print(self.offset, f)?;
        self.kind().fmt(f)
    }
}

impl fmt::Display for EncodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.place.print(self.offset, f)?;
        match self.reason() {
            Some(reason) => f.write_str(reason),
            None => self.kind().fmt(f),
        }
    }
}

impl fmt::Display for DecodeErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::TooShort { needed, left } => write!(f, "expected {}, found {left}", ByteCount(needed)),
            Self::TooLong { extra } => write!(f, "expected the end of the data, found {} more", ByteCount(extra)),
            Self::BadSize { found, allowed } => write!(f, "expected {} bytes, found {found}", OneOf(allowed)),
            Self::BadCount { count, left } => write!(f, "expected {count} items, found only {}", ByteCount(left)),
            Self::BadConstant { found, expected } => {
                write!(f, "expected 0x{}, found 0x{}", Hex(&[expected]), Hex(&[found]))
            }
            Self::BadBool { found } => write!(f, "expected 0 or 1, found {found}"),
            Self::OtherCommand => f.write_str("the frame belongs to another command"),
        }
    }
}

impl fmt::Display for EncodeErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::OutOfRange { value, min, max } => write!(f, "{value} is out of range, expected {min} to {max}"),
            Self::BadLength { length, min, max } => write!(f, "its length is {length}, expected {min} to {max}"),
            Self::NotReserved { value, mask } => write!(f, "{value:#04X} is outside the reserved bits, {mask:#04X}"),
            Self::NamedTag { tag } => write!(f, "{tag} has a variant of its own; use that"),
            Self::Needs { field } => write!(f, "it can be sent only together with `{field}`"),
            Self::Untrusted { field } => write!(f, "with this `{field}`, it can hold only raw bytes"),
            Self::FrameTooLarge { size, max } => write!(f, "the frame would have {size} bytes, expected at most {max}"),
            Self::HoldsMarker => f.write_str(
                "a byte of the data, the head or the checksum equals a marker, which this protocol cannot send",
            ),
            Self::BufferTooSmall { needed, available } => {
                write!(f, "the frame needs a buffer of {needed} bytes, found {available}")
            }
        }
    }
}

/// Prints `1 byte` or `2 bytes`.
pub(super) struct ByteCount(pub(super) usize);

impl fmt::Display for ByteCount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} byte{}", self.0, if self.0 == 1 { "" } else { "s" })
    }
}

/// Prints `4, 7 or 10`.
pub(super) struct OneOf(pub(super) &'static [usize]);

impl fmt::Display for OneOf {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().enumerate().try_for_each(|(index, size)| match index {
            0 => write!(f, "{size}"),
            _ if index + 1 == self.0.len() => write!(f, " or {size}"),
            _ => write!(f, ", {size}"),
        })
    }
}
