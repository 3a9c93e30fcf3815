//! The list of jobs. Each entry becomes a method of the trait that programs use: see [`card_jobs`].

use core::ops::RangeInclusive;
#[cfg(feature = "std")]
use std::vec::Vec;

use super::backend::Direct;
use super::declare::card_jobs;
use super::job::Job;
use super::{apdu, pick, raw, scan};
use crate::card::classic::Sector;
use crate::card::iso_dep::{Response, Session};
#[cfg(feature = "std")]
use crate::card::ndef::MessageBuf;
use crate::card::ndef::{Message, Record};
#[cfg(feature = "std")]
use crate::card::{Backup, BlockSet, Dump, Progress, RestorePlan};
use crate::card::{BlockData, Card, CardId, Cards, Consent, JobError, Keys, Memory, Receipt, Technology};
use crate::card::{Doubt, Purpose, Purse, Signal, Transaction};
use crate::card::{Identifier, Protection};

card_jobs! {
    /// Every card in the field, of every technology that the reader has.
    async fn scan(&mut self) -> Cards {
        |reader| scan::all(reader).await
    }

    /// The cards of one technology.
    async fn scan_for(&mut self, technology: Technology) -> Cards {
        |reader| scan::one_technology(reader, technology).await
    }

    /// A card, found in the fewest exchanges: one with blocks, if any. Before a write, prefer [`Self::only_card`].
    async fn any_card(&mut self) -> Card {
        |reader| pick::any_for(reader, Purpose::Blocks).await
    }

    /// The card in the field. It fails if there are several.
    async fn only_card(&mut self) -> Card {
        |reader| pick::only(reader).await
    }

    /// A card that suits a purpose, found in the fewest exchanges. If none does, any other card.
    async fn any_card_for(&mut self, purpose: Purpose) -> Card {
        |reader| pick::any_for(reader, purpose).await
    }

    /// The card in the field that suits a purpose. It fails if several do. If none does, it is [`Self::only_card`].
    async fn only_card_for(&mut self, purpose: Purpose) -> Card {
        |reader| pick::only_for(reader, purpose).await
    }

    /// The MIFARE Classic card in the field. It fails if there are several. Other cards count as none.
    ///
    /// This is the quickest way to wait for a card to charge, and brings no other technology into the program.
    async fn only_classic(&mut self) -> Card {
        |reader| pick::only_classic(reader).await
    }

    /// The card with this UID.
    async fn find(&mut self, uid: CardId) -> Card {
        |reader| pick::by_uid(reader, uid).await
    }

    /// Whether a card is still in the field.
    async fn is_present(&mut self, card: &Card) -> bool {
        |reader| scan::is_present(reader, card).await
    }

    /// Tells the person at the reader how it went, with the buzzer and a light.
    async fn signal(&mut self, signal: Signal) -> () {
        |reader| reader.signal(signal).await
    }

    /// Sends a command of your own to this card, once, and returns the size of its answer. Neither has a CRC.
    ///
    /// A type A card is selected first. An ISO 15693 request is its flags, its code and its parameters, and the tag's
    /// UID is put in. A type B or FeliCa card is made ready, and the command must name it as its standard says.
    ///
    /// Nothing is checked for safety. Once the command is on its way, an error has a doubt.
    async fn transceive(&mut self, card: &Card, command: &[u8], answer: &mut [u8]) -> usize {
        |reader| raw::begin(reader, card, command, answer).await
    }

    /// Goes on with a dialogue that [`Self::transceive`] began, and does not select the card again.
    async fn transceive_next(&mut self, card: &Card, command: &[u8], answer: &mut [u8]) -> usize {
        |reader| raw::send(reader, card, command, answer).await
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
    /// A trailer is read back with its new keys. If the reply to the write is lost, the read decides. What is written
    /// to the counter of an Ultralight C or NTAG203 is added to it, and may show only when the card next comes.
    async fn write(&mut self, card: &Card, block: u8, data: &[u8], keys: Keys<'_>, consent: Consent) -> BlockData {
        |reader| Job::new(reader, card, keys).write(block, data, consent).await
    }

    /// Writes a run of blocks or pages, reads each back, and hands `each` what was read.
    ///
    /// `data` is a whole number of blocks. All of them pass every check before the first is written. They are written
    /// in order, but a chip's configuration pages go last.
    async fn write_blocks(
        &mut self,
        card: &Card,
        first: u8,
        data: &[u8],
        keys: Keys<'_>,
        consent: Consent,
        each: &mut impl FnMut(u8, BlockData),
    ) -> () {
        |reader| Job::new(reader, card, keys).write_blocks(first, data, consent, each).await
    }

    /// Puts the pages of an NTAG21x or Ultralight EV1 behind a password. `keys` has the old one, if the tag has any.
    ///
    /// However it is interrupted, the tag is open, or opens with the old password or the new. To that end the tag is
    /// open while its password changes, so after an error, run it again. It sets no lock and no limit on attempts.
    async fn protect(&mut self, card: &Card, protection: Protection, keys: Keys<'_>) -> () {
        |reader| Job::new(reader, card, keys).protect(protection).await
    }

    /// Opens all pages of an NTAG21x or Ultralight EV1 again, and gives it back the factory password.
    async fn unprotect(&mut self, card: &Card, keys: Keys<'_>) -> () {
        |reader| Job::new(reader, card, keys).unprotect().await
    }

    /// An ISO 15693 tag's application family identifier.
    async fn afi(&mut self, card: &Card) -> u8 {
        |reader| Job::new(reader, card, Keys::FACTORY).identifier(Identifier::Afi).await
    }

    /// Writes an ISO 15693 tag's AFI, with the option flag as its maker wants it, and reads it back.
    async fn write_afi(&mut self, card: &Card, afi: u8) -> () {
        |reader| Job::new(reader, card, Keys::FACTORY).write_identifier(Identifier::Afi, afi).await
    }

    /// An ISO 15693 tag's data storage format identifier.
    async fn dsfid(&mut self, card: &Card) -> u8 {
        |reader| Job::new(reader, card, Keys::FACTORY).identifier(Identifier::Dsfid).await
    }

    /// Writes an ISO 15693 tag's DSFID, as [`Self::write_afi`] does its AFI.
    async fn write_dsfid(&mut self, card: &Card, dsfid: u8) -> () {
        |reader| Job::new(reader, card, Keys::FACTORY).write_identifier(Identifier::Dsfid, dsfid).await
    }

    /// The balance of the purse in a sector of a Classic card.
    async fn balance(&mut self, card: &Card, sector: Sector, keys: Keys<'_>) -> i32 {
        |reader| Job::new(reader, card, keys).balance(sector.into()).await
    }

    /// Makes a purse, which overwrites blocks 1 and 2 of the sector.
    async fn init_purse(&mut self, card: &Card, sector: Sector, balance: i32, keys: Keys<'_>) -> () {
        |reader| Job::new(reader, card, keys).init_purse(sector.into(), balance).await
    }

    /// Adds to a purse, as [`Self::debit`] takes from it.
    async fn credit(&mut self, card: &Card, sector: Sector, amount: u32, keys: Keys<'_>) -> Receipt {
        |reader| Job::new(reader, card, keys).transact(Transaction::credit(sector, amount)).await
    }

    /// Takes an amount off a purse, at most once. The balance may become negative.
    ///
    /// If the reply is lost, the balance tells what happened. After an error the purse is as it
    /// was, unless the error has a [`doubt`](JobError::doubt).
    ///
    /// It is refused if block 2 of the sector holds something other than the purse's backup: see [`Self::transact`].
    async fn debit(&mut self, card: &Card, sector: Sector, amount: u32, keys: Keys<'_>) -> Receipt {
        |reader| Job::new(reader, card, keys).transact(Transaction::debit(sector, amount)).await
    }

    /// Like [`Self::credit`] and [`Self::debit`], with a floor, with consent, or on a value block by itself.
    async fn transact(&mut self, card: &Card, transaction: Transaction, keys: Keys<'_>) -> Receipt {
        |reader| Job::new(reader, card, keys).transact(transaction).await
    }

    /// Learns from the balance whether a transaction that ended in a doubt was applied to this card. It writes nothing.
    ///
    /// `None` means that it was not, and may be tried again. An error has the same doubt. The answer holds only if
    /// nothing else has changed the purse since.
    async fn resolve(&mut self, card: &Card, transaction: Transaction, doubt: Doubt, keys: Keys<'_>) -> Option<Receipt> {
        |reader| Job::new(reader, card, keys).resolve(transaction, doubt).await
    }

    /// The number in a value block of a Classic card.
    async fn read_value(&mut self, card: &Card, block: u8, keys: Keys<'_>) -> i32 {
        |reader| Job::new(reader, card, keys).balance(Purse::Block(block)).await
    }

    /// Makes a value block by itself, with no backup, over whatever the block holds.
    async fn write_value(&mut self, card: &Card, block: u8, value: i32, keys: Keys<'_>) -> () {
        |reader| Job::new(reader, card, keys).init_purse(Purse::Block(block), value).await
    }

    /// The NDEF message on a Type 2, 4 or 5 tag or a Classic card. On an erased tag it has no records.
    ///
    /// A Classic's public keys are always tried, so `keys` matter only for a password or a private sector.
    #[cfg(feature = "std")]
    async fn read_ndef(&mut self, card: &Card, keys: Keys<'_>) -> MessageBuf {
        |reader| Job::new(reader, card, keys).read_ndef().await
    }

    /// The NDEF message on a tag, read into a buffer. It needs no allocator.
    async fn read_ndef_into<'b>(&mut self, card: &Card, keys: Keys<'_>, buffer: &'b mut [u8]) -> Message<'b> {
        |reader| Job::new(reader, card, keys).read_ndef_into(buffer).await
    }

    /// Replaces a tag's NDEF message with these records, and reads it back.
    ///
    /// Wherever it is cut, the tag holds the old message, an empty one or the new one.
    async fn write_ndef(&mut self, card: &Card, records: &[Record<'_>], keys: Keys<'_>) -> () {
        |reader| Job::new(reader, card, keys).write_ndef(records).await
    }

    /// Leaves an empty NDEF message on a tag. Most bytes of the old one stay in its memory.
    async fn erase_ndef(&mut self, card: &Card, keys: Keys<'_>) -> () {
        |reader| Job::new(reader, card, keys).write_ndef(&[]).await
    }

    /// Makes a blank card an NDEF tag with an empty message. A card that is such a tag already is erased.
    ///
    /// An Ultralight needs [`Consent::PERMANENT`], and a Classic [`Consent::TRAILERS`]. A Classic or an ISO 15693 tag
    /// that holds data needs [`Consent::OVERWRITE`].
    async fn format_ndef(&mut self, card: &Card, keys: Keys<'_>, consent: Consent) -> () {
        |reader| Job::new(reader, card, keys).format_ndef(consent).await
    }

    /// Activates an ISO 14443-4 card of type A or B, has it execute one APDU, and deselects it.
    ///
    /// The APDU is never executed twice. After an error it was not executed, unless the error has a
    /// [`doubt`](JobError::doubt). A response is no error, whatever its status.
    #[cfg(feature = "std")]
    async fn apdu(&mut self, card: &Card, command: &[u8]) -> Response<Vec<u8>> {
        |reader| apdu::send_one(reader, card, command).await
    }

    /// Activates an ISO 14443-4 card of type A or B, for APDUs that depend on each other.
    async fn open_session(&mut self, card: &Card) -> Session {
        |reader| apdu::open(reader, card).await
    }

    /// Has the card of a session execute one APDU, as [`Self::transmit_into`] does, and returns its response.
    #[cfg(feature = "std")]
    async fn transmit(&mut self, session: &mut Session, command: &[u8]) -> Response<Vec<u8>> {
        |reader| apdu::transmit_owned(reader, session, command).await
    }

    /// Has the card of a session execute one APDU, and reads its response into a buffer. It needs no allocator.
    ///
    /// The APDU is never executed twice. After an error it was not executed, unless the error has a
    /// [`doubt`](JobError::doubt). A response is no error, whatever its status.
    async fn transmit_into<'b>(
        &mut self,
        session: &mut Session,
        command: &[u8],
        buffer: &'b mut [u8],
    ) -> Response<&'b [u8]> {
        |reader| apdu::transmit(reader, session, command, buffer, apdu::Risk::MayChangeTheCard).await
    }

    /// Deselects the card of a session, so that it can be found again. It is no error if the card has left.
    async fn close_session(&mut self, session: Session) -> () {
        |reader| apdu::close(reader, session).await
    }

    /// Reads all of a card that the keys open. They are tried as key A and as key B, whatever [`Keys::only`] says.
    ///
    /// A MIFARE Plus 2K that passed for a Classic 1K gives the dump of a Classic 2K.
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
