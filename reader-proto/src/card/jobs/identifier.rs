//! The two bytes that an ISO 15693 tag keeps beside its blocks.

use core::fmt;

/// A byte that an ISO 15693 tag keeps beside its blocks.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Identifier {
    /// The application family identifier, by which an inventory or a library's gate picks tags.
    Afi,
    /// The data storage format identifier, which says how the blocks are laid out.
    Dsfid,
}

impl fmt::Display for Identifier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Afi => "AFI",
            Self::Dsfid => "DSFID",
        })
    }
}
