//! Picks the card that a spelled UID means, or says why there is none.

use core::fmt;

use super::{Card, CardId, SpelledUid, UidFormat};

/// How many UIDs an error keeps. It must stay small, and cannot allocate.
const LISTED: usize = 8;

impl SpelledUid {
    /// The one card with this UID among those of a scan. It never chooses among several that match.
    pub fn pick(self, cards: &[Card]) -> Result<Card, PickError> {
        let mut matching = cards.iter().filter(|card| self.matches(card.uid()));
        let Some(first) = matching.next() else {
            let lookalike = cards.iter().find_map(|card| Some((card.uid(), self.other_format(card.uid())?)));
            return Err(PickError { lookalike, ..PickError::listing(self, cards.iter()) });
        };
        if matching.next().is_some() {
            let matching = cards.iter().filter(|card| self.matches(card.uid()));
            return Err(PickError { is_ambiguous: true, ..PickError::listing(self, matching) });
        }
        Ok(*first)
    }
}

/// No card has a UID, or several have. The message lists the cards.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct PickError {
    wanted: SpelledUid,
    is_ambiguous: bool,
    /// The cards that match if there are several, and otherwise all.
    listed: [Option<CardId>; LISTED],
    unlisted: u16,
    lookalike: Option<(CardId, UidFormat)>,
}

impl PickError {
    fn listing<'a>(wanted: SpelledUid, mut cards: impl Iterator<Item = &'a Card>) -> Self {
        let listed = core::array::from_fn(|_| cards.next().map(Card::uid));
        let unlisted = cards.count().try_into().unwrap_or(u16::MAX);
        Self { wanted, is_ambiguous: false, listed, unlisted, lookalike: None }
    }

    /// Whether several cards match, and not none.
    pub fn is_ambiguous(&self) -> bool {
        self.is_ambiguous
    }

    /// A card whose UID has the wanted digits in another format, and that format.
    pub fn lookalike(&self) -> Option<(CardId, UidFormat)> {
        self.lookalike
    }

    fn list(&self, format: UidFormat, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, &id) in self.listed.iter().flatten().enumerate() {
            let separator = if index == 0 { "" } else { ", " };
            write!(f, "{separator}{}", format.spell(id))?;
        }
        if self.unlisted > 0 {
            write!(f, " and {} more", self.unlisted)?;
        }
        Ok(())
    }
}

impl fmt::Display for PickError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let wanted = self.wanted;
        if self.is_ambiguous {
            write!(f, "several cards have the UID {wanted} as {}; in hex they are ", wanted.format())?;
            return self.list(UidFormat::Hex, f);
        }
        write!(f, "no card in the field has the UID {wanted}; ")?;
        if let [None, ..] = self.listed {
            return f.write_str("the field is empty");
        }
        f.write_str("it holds ")?;
        self.list(wanted.format(), f)?;
        if let Some((id, format)) = self.lookalike {
            write!(f, "; {} matches as {format}", wanted.format().spell(id))?;
        }
        Ok(())
    }
}

impl core::error::Error for PickError {}
