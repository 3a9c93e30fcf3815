//! The list of jobs. Each entry becomes a method of the trait that programs use: see [`card_jobs`].

use core::ops::RangeInclusive;

use super::declare::card_jobs;
use super::job::Job;
use super::purse::Direction;
use super::scan;
use crate::card::classic::Sector;
#[cfg(feature = "std")]
use crate::card::{Backup, BlockSet, Dump, Progress, RestorePlan};
use crate::card::{BlockData, Card, CardId, Cards, Consent, JobError, Keys, Memory, Receipt, Technology};

card_jobs! {
    /// Every card in the field, of every technology that the reader has.
    async fn scan(&mut self) -> Cards {
        |reader| scan::all(reader).await
    }

    /// The cards of one technology.
    async fn scan_for(&mut self, technology: Technology) -> Cards {
        |reader| scan::scan(reader, &[technology]).await
    }

    /// A card, found in the fewest exchanges: one with blocks, if any. Before a write, prefer [`Self::only_card`].
    async fn any_card(&mut self) -> Card {
        |reader| scan::any(reader).await
    }

    /// The card in the field. It fails if there are several.
    async fn only_card(&mut self) -> Card {
        |reader| scan::only(reader).await
    }

    /// The card with this UID.
    async fn find(&mut self, uid: CardId) -> Card {
        |reader| scan::find(reader, uid).await
    }

    /// Whether a card is still in the field.
    async fn is_present(&mut self, card: &Card) -> bool {
        |reader| scan::is_present(reader, card).await
    }

    /// The number and size of a card's blocks.
    async fn memory(&mut self, card: &Card) -> Memory {
        |reader| Job::new(reader, card, Keys::FACTORY).memory().await
    }

    /// Reads a block or page. A trailer comes with zeros for the keys that the card hides.
    async fn read(&mut self, card: &Card, block: u8, keys: Keys<'_>) -> BlockData {
        |reader| Job::new(reader, card, keys).read_one(block).await
    }

    /// Reads a run of blocks or pages, and hands each to `each` with its number.
    async fn read_blocks(
        &mut self,
        card: &Card,
        blocks: RangeInclusive<u8>,
        keys: Keys<'_>,
        each: &mut impl FnMut(u8, BlockData),
    ) -> () {
        |reader| Job::new(reader, card, keys).read(blocks, each).await
    }

    /// Writes a block or page, reads it back, and returns what was read.
    ///
    /// A trailer is read back with its new keys. If the reply to the write is lost, the read decides.
    async fn write(&mut self, card: &Card, block: u8, data: &[u8], keys: Keys<'_>, consent: Consent) -> BlockData {
        |reader| Job::new(reader, card, keys).write(block, data, consent).await
    }

    /// The balance of the purse in a sector of a Classic card.
    async fn balance(&mut self, card: &Card, sector: Sector, keys: Keys<'_>) -> i32 {
        |reader| Job::new(reader, card, keys).balance(sector).await
    }

    /// Makes a purse, which overwrites blocks 1 and 2 of the sector.
    async fn init_purse(&mut self, card: &Card, sector: Sector, balance: i32, keys: Keys<'_>) -> () {
        |reader| Job::new(reader, card, keys).init_purse(sector, balance).await
    }

    /// Adds to a purse, as [`Self::debit`] takes from it.
    async fn credit(&mut self, card: &Card, sector: Sector, amount: u32, keys: Keys<'_>) -> Receipt {
        |reader| Job::new(reader, card, keys).change_purse(sector, Direction::Credit, amount).await
    }

    /// Takes an amount off a purse, at most once. The balance may become negative.
    ///
    /// If the reply is lost, the balance tells what happened. After an error the purse is as it
    /// was, unless the error has a [`doubt`](JobError::doubt).
    async fn debit(&mut self, card: &Card, sector: Sector, amount: u32, keys: Keys<'_>) -> Receipt {
        |reader| Job::new(reader, card, keys).change_purse(sector, Direction::Debit, amount).await
    }

    /// Reads all of a card that the keys open. They are tried as key A and as key B, whatever [`Keys::only`] says.
    ///
    /// Once some of the card is read, a failure gives a partial dump and not an error.
    #[cfg(feature = "std")]
    async fn dump(&mut self, card: &Card, keys: Keys<'_>) -> Backup<Self::Error> {
        |reader| Job::new(reader, card, keys).dump(&mut |_| {}).await
    }

    /// Like [`Self::dump`], and tells how far it has come.
    #[cfg(feature = "std")]
    async fn dump_with_progress(
        &mut self,
        card: &Card,
        keys: Keys<'_>,
        progress: &mut impl FnMut(Progress),
    ) -> Backup<Self::Error> {
        |reader| Job::new(reader, card, keys).dump(progress).await
    }

    /// Compares a card with a dump of the same kind, and checks each write that would make them alike.
    ///
    /// It writes nothing. Trailers are part of the plan only with [`Consent::TRAILERS`]. After `keys`,
    /// each sector is tried with its keys in the dump.
    #[cfg(feature = "std")]
    async fn plan_restore(&mut self, card: &Card, dump: &Dump, keys: Keys<'_>, consent: Consent) -> RestorePlan {
        |reader| Job::new(reader, card, keys).plan_restore(dump, consent).await
    }

    /// Makes the writes of a plan, reads each back, and returns the blocks.
    ///
    /// After a failure, make a new plan: it holds only what is still to do.
    #[cfg(feature = "std")]
    async fn restore(&mut self, plan: &RestorePlan) -> BlockSet {
        |reader| Job::new(reader, plan.card(), Keys::FACTORY).restore(plan, &mut |_| {}).await
    }

    /// Like [`Self::restore`], and tells how far it has come.
    #[cfg(feature = "std")]
    async fn restore_with_progress(&mut self, plan: &RestorePlan, progress: &mut impl FnMut(Progress)) -> BlockSet {
        |reader| Job::new(reader, plan.card(), Keys::FACTORY).restore(plan, progress).await
    }
}
