//! What can be wrong with a message, a record or a tag.

use core::fmt;

/// Why a message cannot be read or written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The card is no NDEF tag.
    NotFormatted,
    /// The tag's layout has this major version, which is unknown here.
    UnknownVersion(u8),
    /// The tag says that its message is not for everyone to read.
    ReadProtected,
    /// The tag says that its message may not be changed.
    ReadOnly,
    /// The message is malformed. The offset counts from its first byte.
    Malformed(Malformed),
    /// What the tag keeps around its message is malformed. The offset counts from the start of the card's memory, or
    /// on a Type 4 tag from the start of the file.
    BadLayout(Malformed),
    /// A record to be written breaks the format's rules.
    InvalidRecord(InvalidRecord),
    /// The message does not fit the tag. Nothing was written.
    TooLong {
        /// The bytes in the message.
        size: u32,
        /// The most that the tag holds.
        capacity: u32,
    },
    /// The message does not fit the caller's buffer.
    BufferTooSmall {
        /// The bytes in the message.
        size: u32,
    },
    /// The card cannot be made an NDEF tag with standard commands.
    CannotFormat,
    /// A Type 4 tag refused a command with this status.
    Refused(u16),
    /// What a Type 4 tag sent is not what was asked for, or not what was written.
    Mismatch,
    /// A dump lacks this block, which the message depends on.
    UnknownBlock(u8),
}

impl Error {
    pub(crate) fn bad_layout(offset: usize, flaw: Flaw) -> Self {
        Self::BadLayout(Malformed::at(offset, flaw))
    }

    pub(crate) fn too_long(size: usize, capacity: usize) -> Self {
        Self::TooLong { size: narrow(size), capacity: narrow(capacity) }
    }

    pub(crate) fn buffer_too_small(size: usize) -> Self {
        Self::BufferTooSmall { size: narrow(size) }
    }
}

/// Errors hold 32 bits of a size, which keeps every job's result small.
fn narrow(size: usize) -> u32 {
    u32::try_from(size).unwrap_or(u32::MAX)
}

/// Bytes that break the format's rules, and where.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Malformed {
    /// Where the record, chunk or field with the flaw starts.
    pub offset: u32,
    /// What is wrong there.
    pub flaw: Flaw,
}

impl Malformed {
    pub(crate) fn at(offset: usize, flaw: Flaw) -> Self {
        Self { offset: narrow(offset), flaw }
    }
}

/// A rule that is broken.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Flaw {
    /// A record runs past the end of the message.
    Truncated,
    /// The first record lacks the flag that begins a message, or a later one has it.
    BeginFlag,
    /// The bytes end, though no record has the flag that ends a message.
    NoEnd,
    /// Bytes follow the record that ends the message.
    AfterEnd,
    /// A record has a type, an ID or a payload that its TNF forbids, or lacks the type that it needs.
    FieldsForTnf,
    /// A chunked record is not continued, or a chunk continues nothing.
    Chunks,
    /// A URI record is empty, or not UTF-8.
    Uri,
    /// A text record's language runs past its end, or its text is not in the encoding that it names.
    Text,
    /// A length runs past the end of the space for NDEF, or of the part of it that can be reached.
    PastTheEnd,
    /// A TLV that reserves bytes has the wrong size, or there are more than eight such TLVs.
    ControlTlv,
    /// A Type 4 tag's capability container describes no usable NDEF file.
    Container,
    /// The checksum of a MIFARE application directory is wrong.
    DirectoryChecksum,
}

/// A record that cannot be written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum InvalidRecord {
    /// Its type or its ID has more than 255 bytes, or its payload more than 32 bits can count.
    Size,
    /// It has a type, an ID or a payload that its TNF forbids, or lacks the type that it needs.
    FieldsForTnf,
    /// Its language is not 1 to 63 ASCII letters, digits and hyphens.
    Language,
}

impl From<Malformed> for Error {
    fn from(malformed: Malformed) -> Self {
        Self::Malformed(malformed)
    }
}

impl From<InvalidRecord> for Error {
    fn from(invalid: InvalidRecord) -> Self {
        Self::InvalidRecord(invalid)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotFormatted => f.write_str("the card is not formatted for NDEF"),
            Self::UnknownVersion(major) => write!(f, "the tag's NDEF layout has the unknown version {major}"),
            Self::ReadProtected => f.write_str("the tag's NDEF message is protected against reading"),
            Self::ReadOnly => f.write_str("the tag's NDEF message is read-only"),
            Self::Malformed(malformed) => malformed.fmt(f),
            Self::BadLayout(Malformed { offset, flaw }) => {
                write!(f, "the tag's NDEF layout is malformed at offset {offset}: {flaw}")
            }
            Self::InvalidRecord(invalid) => invalid.fmt(f),
            Self::TooLong { size, capacity } => {
                write!(f, "the NDEF message has {size} bytes, and the tag holds {capacity}")
            }
            Self::BufferTooSmall { size } => write!(f, "the NDEF message needs a buffer of {size} bytes"),
            Self::CannotFormat => f.write_str("the card cannot be formatted for NDEF with standard commands"),
            Self::Refused(status) => write!(f, "the tag refused an NDEF command with status {status:04X}"),
            Self::Mismatch => f.write_str("the tag's NDEF file did not read back as expected"),
            Self::UnknownBlock(block) => write!(f, "the dump lacks block {block}, which the NDEF message depends on"),
        }
    }
}

impl fmt::Display for Malformed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the NDEF message is malformed at offset {}: {}", self.offset, self.flaw)
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Truncated => "the record runs past the end of the message",
            Self::BeginFlag => "the first record, and no other, must be marked as the beginning",
            Self::NoEnd => "no record is marked as the last",
            Self::AfterEnd => "bytes follow the last record",
            Self::FieldsForTnf => "the record's type, ID or payload does not suit its TNF",
            Self::Chunks => "the chunks of a record do not follow each other",
            Self::Uri => "the URI record is empty or not UTF-8",
            Self::Text => "the text record's language or encoding is not valid",
            Self::PastTheEnd => "the length runs past the end of the space that can be read",
            Self::ControlTlv => "a lock or memory control TLV has the wrong size, or is one too many",
            Self::Container => "the capability container describes no usable NDEF file",
            Self::DirectoryChecksum => "the application directory's checksum is wrong",
        })
    }
}

impl fmt::Display for InvalidRecord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Size => "a record's type and ID hold at most 255 bytes, and its payload 4 GiB",
            Self::FieldsForTnf => "a record lacks its type, or has a field that its TNF forbids",
            Self::Language => "a language is 1 to 63 letters, digits and hyphens, such as en or pt-BR",
        })
    }
}

impl core::error::Error for Error {}
impl core::error::Error for Malformed {}
impl core::error::Error for InvalidRecord {}
