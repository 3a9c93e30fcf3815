//! What was guessed or lost.

use core::fmt;
use std::prelude::rust_2024::*;

use crate::card::{CardKind, classic::Sector};

/// Something that was guessed or lost in reading or writing a dump, and that its user should hear.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Warning {
    /// The format cannot mark unknown bytes, so they were written as zeros.
    #[non_exhaustive]
    ZeroFilled {
        /// How many.
        bytes: usize,
        /// The blocks that they are in.
        blocks: Vec<u8>,
    },
    /// The written file does not hold these.
    Dropped(Vec<Detail>),
    /// The format needs these and the dump lacks them, so the file has placeholders.
    Placeholders(Vec<Detail>),
    /// A [`Dump`](super::Dump) has no place for these fields of the file.
    Ignored(Vec<&'static str>),
    /// The file does not say what card it is from, so that was guessed from its size.
    #[non_exhaustive]
    GuessedCard {
        /// The kind taken.
        kind: CardKind,
        /// The number of blocks taken.
        block_count: usize,
        /// The bytes in each.
        block_size: usize,
    },
    /// This many zeros after the card's memory were left out. Older tools pad every dump to 4K.
    Padding(usize),
    /// The card seems to be of this kind, which has more memory than the file, so the file may be cut.
    MayBeCut(CardKind),
    /// Block 0 has neither form of UID; its first four bytes were taken.
    UncheckedUid,
    /// The file leaves these sectors out, or holds only zeros for them; their bytes are unknown.
    UnreadSectors(Vec<Sector>),
    /// These sectors have a key of zeros, which is also what a card sends for a hidden key.
    ZeroKeys(Vec<Sector>),
    /// The access bits of these sectors do not match their inverted copy.
    InvalidAccessBits(Vec<Sector>),
    /// The written file has zeros for the unknown access bits of these sectors. A tool that writes trailers as they
    /// are, such as libnfc's `nfc-mfclassic w`, would block them for good.
    ZeroTrailers(Vec<Sector>),
    /// The written `.mct` file leaves out these unread sectors. Proxmark takes no notice, and shifts the later ones.
    SectorsLeftOut(Vec<Sector>),
    /// The file ends after sectors 16 and 17, so it was taken for a Classic 1K EV1. Of those, only the signature is kept.
    SignatureSectors,
    /// The file ends before the password or key pages of this kind of card, which are unknown.
    NoSecretPages(CardKind),
    /// The file has 32 bytes after the pages of this kind of card, which were taken for its signature.
    AppendedSignature(CardKind),
    /// The file is all text, and was taken for the raw memory of an ISO 15693 tag that is full of text.
    TextAsMemory,
}

impl Warning {
    pub(super) fn unless_empty<T>(warning: fn(Vec<T>) -> Self, items: Vec<T>) -> Option<Self> {
        (!items.is_empty()).then(|| warning(items))
    }
}

/// Something known of a card apart from its memory.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Detail {
    /// The kind of card, with the number and size of its blocks.
    Kind,
    /// The UID.
    Uid,
    /// The ATQA.
    Atqa,
    /// The SAK.
    Sak,
    /// The answer to GET_VERSION.
    Version,
    /// The maker's signature.
    Signature,
    /// The DSFID.
    Dsfid,
    /// The AFI.
    Afi,
    /// The IC reference.
    IcReference,
    /// Which of the blocks, the DSFID and the AFI are locked.
    Locks,
}

impl fmt::Display for Detail {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Kind => "kind of card",
            Self::Uid => "UID",
            Self::Atqa => "ATQA",
            Self::Sak => "SAK",
            Self::Version => "chip version",
            Self::Signature => "signature",
            Self::Dsfid => "DSFID",
            Self::Afi => "AFI",
            Self::IcReference => "IC reference",
            Self::Locks => "locks",
        })
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sectors = |sectors: &[Sector]| numbered("sector", sectors.iter().map(|sector| sector.number()).collect());
        match self {
            Self::ZeroFilled { bytes, blocks } => write!(
                f,
                "this format cannot mark unknown bytes: wrote zeros for {bytes} of them, in {}",
                numbered("block", blocks.clone())
            ),
            Self::Dropped(details) => write!(f, "this format does not keep the {}", listed(details)),
            Self::Placeholders(details) => write!(f, "wrote a placeholder for the unknown {}", listed(details)),
            Self::Ignored(fields) => write!(f, "left out these fields of the file: {}", listed(fields)),
            Self::GuessedCard { kind, block_count, block_size } => write!(
                f,
                "the file does not name its card: took it for {kind}, with {block_count} blocks of {block_size} bytes"
            ),
            Self::Padding(bytes) => write!(f, "took the last {bytes} bytes, all zeros, for padding"),
            Self::MayBeCut(kind) => {
                write!(f, "the card seems to be {kind}, which has more memory: the file may be cut")
            }
            Self::UncheckedUid => {
                f.write_str("block 0 has no valid UID check byte: took its first four bytes as the UID")
            }
            Self::UnreadSectors(list) => write!(f, "the file has no data for {}: taken as unknown", sectors(list)),
            Self::ZeroKeys(list) => {
                write!(f, "a key of zeros in {} may stand for one that could not be read", sectors(list))
            }
            Self::InvalidAccessBits(list) => write!(f, "invalid access bits in {}", sectors(list)),
            Self::ZeroTrailers(list) => write!(
                f,
                "the file has zero trailers for {}: do not write it with a tool that copies them, such as libnfc's \
                 `nfc-mfclassic w`, which would block those sectors for good",
                sectors(list)
            ),
            Self::SectorsLeftOut(list) => write!(
                f,
                "the file leaves out the unread {}: Proxmark ignores the sector numbers, and would shift the later sectors",
                sectors(list)
            ),
            Self::SignatureSectors => f.write_str(
                "the file ends after sector 17: took it for a Classic 1K EV1, and kept only the signature of sectors 16-17",
            ),
            Self::NoSecretPages(kind) => {
                write!(f, "took the file for an {kind} without its password or key pages, which are unknown")
            }
            Self::AppendedSignature(kind) => write!(f, "took the last 32 bytes for the signature of an {kind}"),
            Self::TextAsMemory => {
                f.write_str("the file is all text: took its characters for the raw memory of an ISO 15693 tag")
            }
        }
    }
}

fn listed<T: fmt::Display>(items: &[T]) -> String {
    items.iter().map(T::to_string).collect::<Vec<_>>().join(", ")
}

/// Numbers with their runs joined: `sectors 1, 4-7`.
fn numbered(noun: &str, numbers: Vec<u8>) -> String {
    let runs = numbers.chunk_by(|a, b| a.checked_add(1) == Some(*b)).map(|run| match run {
        [first, .., last] => std::format!("{first}-{last}"),
        _ => listed(run),
    });
    std::format!("{noun}{} {}", if numbers.len() == 1 { "" } else { "s" }, listed(&runs.collect::<Vec<_>>()))
}
