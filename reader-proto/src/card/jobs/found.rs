//! The cards that a reader found.

use core::{fmt, hash, ops::Deref};

use super::Rejection;
use crate::card::{CardId, CardKind, Technology};
use crate::common::Atqa;

/// A card that a reader found. Jobs take one, and stop if any other card answers in its place.
///
/// Two values are equal if they have the same UID and technology.
#[derive(Debug, Clone, Copy)]
pub struct Card {
    pub(super) uid: CardId,
    pub(super) kind: CardKind,
    pub(super) atqa: Option<Atqa>,
    pub(super) sak: Option<u8>,
    /// Another card wins the anticollision, so commands that take any card would miss this one.
    pub(super) shadowed: bool,
    /// Its kind is the user's word.
    #[cfg_attr(not(feature = "std"), allow(dead_code, reason = "only dump and restore would overrule it"))]
    pub(super) is_named: bool,
}

impl Card {
    pub(super) fn new(uid: impl Into<CardId>, kind: CardKind) -> Self {
        Self { uid: uid.into(), kind, atqa: None, sak: None, shadowed: false, is_named: false }
    }

    /// The whole UID; a PUPI for ISO 14443 B, and an IDm for FeliCa.
    pub const fn uid(&self) -> CardId {
        self.uid
    }

    /// What the card is, going by its answers.
    pub const fn kind(&self) -> CardKind {
        self.kind
    }

    /// The same card, to be treated as this kind. Use it where a card's answers do not tell its kind, or mislead.
    ///
    /// A Classic can be named as any size of Classic; an Ultralight, Ultralight C or NTAG203 as any of those three;
    /// and an unknown ISO 14443 A chip as any card with blocks or pages. Jobs then trust the name: one that is too small
    /// gives a dump that lacks the rest, and a wrong one may take a chip's locks for data.
    ///
    /// # Errors
    ///
    /// If the card's answers rule out that kind.
    pub fn named_as(self, kind: CardKind) -> Result<Self, Rejection> {
        let is_classic = |kind: CardKind| kind.classic_size().is_some();
        let tells_no_version = |kind: CardKind| kind.page_map().is_some_and(|map| map.version().is_none());
        let is_possible = match self.kind {
            found if found == kind => true,
            CardKind::Iso14443A => is_classic(kind) || kind.page_map().is_some(),
            found => (is_classic(found) && is_classic(kind)) || (tells_no_version(found) && tells_no_version(kind)),
        };
        if !is_possible {
            return Err(Rejection::NotThatKind { found: self.kind, named: kind });
        }
        Ok(Self { kind, is_named: true, ..self })
    }

    /// The radio protocol that it speaks.
    pub const fn technology(&self) -> Technology {
        self.kind.technology()
    }

    /// An ISO 14443 A card's answer to a request, if it was heard clearly.
    pub const fn atqa(&self) -> Option<Atqa> {
        self.atqa
    }

    /// An ISO 14443 A card's last answer to a select, if the reader told it.
    pub const fn sak(&self) -> Option<u8> {
        self.sak
    }

    fn identity(&self) -> (Technology, CardId) {
        (self.technology(), self.uid)
    }
}

impl PartialEq for Card {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for Card {}

impl hash::Hash for Card {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}

impl fmt::Display for Card {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.kind, self.uid)
    }
}

/// The cards of one scan, ordered by technology and UID. It is used as a slice.
#[derive(Clone)]
pub struct Cards {
    cards: [Card; Self::CAPACITY],
    len: usize,
}

/// There is no room for another card.
pub(super) struct Full;

impl Cards {
    /// The most cards that a scan reports.
    pub const CAPACITY: usize = 64;

    pub(super) fn new() -> Self {
        Self { cards: [Card::new([0; 4], CardKind::Iso14443A); Self::CAPACITY], len: 0 }
    }

    /// Puts a card in its place, and returns whether it is new.
    pub(super) fn insert(&mut self, card: Card) -> Result<bool, Full> {
        if self.contains(&card) {
            return Ok(false);
        }
        if self.len >= Self::CAPACITY {
            return Err(Full);
        }
        // Each card that sorts after the new one moves up a place.
        let mut carried = card;
        for slot in self.cards.get_mut(..self.len).ok_or(Full)? {
            if slot.identity() > carried.identity() {
                core::mem::swap(slot, &mut carried);
            }
        }
        *self.cards.get_mut(self.len).ok_or(Full)? = carried;
        self.len = self.len.saturating_add(1);
        Ok(true)
    }
}

impl Deref for Cards {
    type Target = [Card];

    fn deref(&self) -> &[Card] {
        self.cards.get(..self.len).unwrap_or_default()
    }
}

impl IntoIterator for Cards {
    type Item = Card;
    type IntoIter = core::iter::Take<core::array::IntoIter<Card, { Self::CAPACITY }>>;

    fn into_iter(self) -> Self::IntoIter {
        self.cards.into_iter().take(self.len)
    }
}

impl<'a> IntoIterator for &'a Cards {
    type Item = &'a Card;
    type IntoIter = core::slice::Iter<'a, Card>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl PartialEq for Cards {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl Eq for Cards {}

impl fmt::Debug for Cards {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
