//! A card that has been activated for APDUs.

use super::block::Number;
use super::terms::Terms;
use crate::card::Technology;

/// The most that a reader which numbers the blocks takes in one request.
const LONGEST_WHOLE_APDU: usize = 250;

/// One activation of a card, in which it remembers what was selected and who has authenticated.
///
/// Give it back with `close_session`: until then, the card answers no scan. Any other job on the reader may end it.
#[derive(Debug)]
#[must_use = "a card answers no scan until its session is closed"]
pub struct Session {
    pub(crate) technology: Technology,
    pub(crate) terms: Terms,
    pub(crate) number: Number,
    pub(crate) numbered_by_reader: bool,
    /// An APDU was begun and not finished, so the card's block number is unknown.
    pub(crate) is_broken: bool,
}

impl Session {
    pub(crate) fn new(technology: Technology, terms: Terms) -> Self {
        Self { technology, terms, number: Number::default(), numbered_by_reader: false, is_broken: false }
    }

    /// Whether the reader passes no blocks on, and makes its own of each APDU, as a DL990 may for type B.
    ///
    /// An APDU and its response must then fit one frame each, and a lost reply cannot be asked for again.
    pub fn is_numbered_by_reader(&self) -> bool {
        self.numbered_by_reader
    }

    /// The longest command or response that is sure to get through.
    pub(crate) fn longest_apdu(&self) -> usize {
        // The reader's blocks have a first byte, a CID and a CRC.
        let in_one_frame = self.terms.frame_size().saturating_sub(4).min(LONGEST_WHOLE_APDU);
        if self.numbered_by_reader { in_one_frame } else { usize::MAX }
    }
}
