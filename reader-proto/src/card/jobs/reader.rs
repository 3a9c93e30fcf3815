//! The trait that programs use.

use core::{fmt, ops::RangeInclusive};

#[cfg(feature = "std")]
use super::{Backup, BlockSet, Progress, RestorePlan};
use super::{BlockData, Card, Cards, Consent, JobError, Keys, Memory, Receipt};
#[cfg(feature = "std")]
use crate::card::Dump;
use crate::card::classic::Sector;
use crate::card::{CardId, Technology};

pub(super) mod sealed {
    /// Only this crate's clients are card readers, so that jobs can be added.
    pub trait Sealed {}
}

/// Card jobs, which the blocking client of either reader does alike.
///
/// A job that fails returns a [`JobError`], which says why and what it had changed by then.
pub trait CardReader: sealed::Sealed {
    /// The client's error, for a link that fails.
    type Error: fmt::Debug + fmt::Display;

    /// The technologies that the reader has.
    fn technologies(&self) -> &'static [Technology];

    /// Every card in the field, of every technology that the reader has.
    fn scan(&mut self) -> Result<Cards, JobError<Self::Error>>;

    /// The cards of one technology.
    fn scan_for(&mut self, technology: Technology) -> Result<Cards, JobError<Self::Error>>;

    /// A card, found in the fewest exchanges: one with blocks, if any. Before a write, prefer [`Self::only_card`].
    fn any_card(&mut self) -> Result<Card, JobError<Self::Error>>;

    /// The card in the field. It fails if there are several.
    fn only_card(&mut self) -> Result<Card, JobError<Self::Error>>;

    /// The card with this UID.
    fn find(&mut self, uid: CardId) -> Result<Card, JobError<Self::Error>>;

    /// Whether a card is still in the field.
    fn is_present(&mut self, card: &Card) -> Result<bool, JobError<Self::Error>>;

    /// The number and size of a card's blocks.
    fn memory(&mut self, card: &Card) -> Result<Memory, JobError<Self::Error>>;

    /// Reads a block or page. A trailer comes with zeros for the keys that the card hides.
    fn read(&mut self, card: &Card, block: u8, keys: Keys<'_>) -> Result<BlockData, JobError<Self::Error>>;

    /// Reads a run of blocks or pages, and hands each to `each` with its number.
    fn read_blocks(
        &mut self,
        card: &Card,
        blocks: RangeInclusive<u8>,
        keys: Keys<'_>,
        each: &mut dyn FnMut(u8, BlockData),
    ) -> Result<(), JobError<Self::Error>>;

    /// Writes a block or page, reads it back, and returns what was read.
    ///
    /// A trailer is read back with its new keys. If the reply to the write is lost, the read decides.
    fn write(
        &mut self,
        card: &Card,
        block: u8,
        data: &[u8],
        keys: Keys<'_>,
        consent: Consent,
    ) -> Result<BlockData, JobError<Self::Error>>;

    /// The balance of the purse in a sector of a Classic card.
    fn balance(&mut self, card: &Card, sector: Sector, keys: Keys<'_>) -> Result<i32, JobError<Self::Error>>;

    /// Makes a purse, which overwrites blocks 1 and 2 of the sector.
    fn init_purse(
        &mut self,
        card: &Card,
        sector: Sector,
        balance: i32,
        keys: Keys<'_>,
    ) -> Result<(), JobError<Self::Error>>;

    /// Adds to a purse, as [`Self::debit`] takes from it.
    fn credit(
        &mut self,
        card: &Card,
        sector: Sector,
        amount: u32,
        keys: Keys<'_>,
    ) -> Result<Receipt, JobError<Self::Error>>;

    /// Takes an amount off a purse, at most once. The balance may become negative.
    ///
    /// If the reply is lost, the balance tells what happened. After an error the purse is as it
    /// was, unless the error has a [`doubt`](JobError::doubt).
    fn debit(
        &mut self,
        card: &Card,
        sector: Sector,
        amount: u32,
        keys: Keys<'_>,
    ) -> Result<Receipt, JobError<Self::Error>>;

    /// Reads all of a card that the keys open. They are tried as key A and as key B, whatever [`Keys::only`] says.
    ///
    /// Once some of the card is read, a failure gives a partial dump and not an error.
    #[cfg(feature = "std")]
    fn dump(&mut self, card: &Card, keys: Keys<'_>) -> Result<Backup<Self::Error>, JobError<Self::Error>> {
        self.dump_with_progress(card, keys, &mut |_| {})
    }

    /// Like [`Self::dump`], and tells how far it has come.
    #[cfg(feature = "std")]
    fn dump_with_progress(
        &mut self,
        card: &Card,
        keys: Keys<'_>,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Backup<Self::Error>, JobError<Self::Error>>;

    /// Compares a card with a dump of the same kind, and checks each write that would make them alike.
    ///
    /// It writes nothing. Trailers are part of the plan only with [`Consent::TRAILERS`]. After `keys`,
    /// each sector is tried with its keys in the dump.
    #[cfg(feature = "std")]
    fn plan_restore(
        &mut self,
        card: &Card,
        dump: &Dump,
        keys: Keys<'_>,
        consent: Consent,
    ) -> Result<RestorePlan, JobError<Self::Error>>;

    /// Makes the writes of a plan, reads each back, and returns the blocks.
    ///
    /// After a failure, make a new plan: it holds only what is still to do.
    #[cfg(feature = "std")]
    fn restore(&mut self, plan: &RestorePlan) -> Result<BlockSet, JobError<Self::Error>> {
        self.restore_with_progress(plan, &mut |_| {})
    }

    /// Like [`Self::restore`], and tells how far it has come.
    #[cfg(feature = "std")]
    fn restore_with_progress(
        &mut self,
        plan: &RestorePlan,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<BlockSet, JobError<Self::Error>>;
}
