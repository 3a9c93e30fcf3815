//! What a card is wanted for.

use super::Card;
use crate::card::{CardKind, Technology};

/// In a SAK: the card speaks ISO 14443-4.
const TAKES_APDUS: u8 = 0x20;

/// What a card is wanted for. A search then asks first for the cards that can do that, and passes over the others.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Purpose {
    /// Reading, writing, dumping or restoring blocks: a Classic, an Ultralight, an NTAG or an ISO 15693 tag.
    Blocks,
    /// A purse: a Classic.
    Purse,
    /// A password: an Ultralight EV1 or an NTAG that has one.
    Password,
    /// An AFI or a DSFID: an ISO 15693 tag.
    Afi,
    /// An NDEF message: a card that has blocks or takes APDUs.
    Ndef,
    /// APDUs: an ISO 14443-4 card of type A, or any card of type B.
    Apdu,
}

impl Purpose {
    /// Whether a card is of a kind that can serve for this.
    pub fn suits(self, card: &Card) -> bool {
        let is_classic = card.kind.classic_size().is_some();
        let is_tag = card.kind == CardKind::Iso15693;
        let page_map = card.kind.page_map();
        let has_blocks = is_classic || is_tag || page_map.is_some();
        let takes_apdus = card.kind == CardKind::Iso14443B || card.sak.is_some_and(|sak| sak & TAKES_APDUS != 0);
        match self {
            Self::Blocks => has_blocks,
            Self::Purse => is_classic,
            Self::Password => page_map.is_some_and(|map| map.version().is_some()),
            Self::Afi => is_tag,
            Self::Ndef => has_blocks || takes_apdus,
            Self::Apdu => takes_apdus,
        }
    }

    /// The technologies of the cards that suit it.
    pub(super) fn technologies(self) -> &'static [Technology] {
        match self {
            Self::Blocks => &[Technology::Iso14443A, Technology::Iso15693],
            Self::Purse | Self::Password => &[Technology::Iso14443A],
            Self::Afi => &[Technology::Iso15693],
            Self::Ndef => &[Technology::Iso14443A, Technology::Iso15693, Technology::Iso14443B],
            Self::Apdu => &[Technology::Iso14443A, Technology::Iso14443B],
        }
    }
}
