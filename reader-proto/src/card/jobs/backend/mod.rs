//! The few things that jobs ask of a reader. Each reader does them with its own commands.

#[cfg(feature = "dl990")]
mod dl990;
mod exchange;
#[cfg(feature = "rd220")]
mod rd220;

#[cfg(feature = "dl990")]
pub(super) use dl990::Dl990Backend;
#[cfg(feature = "rd220")]
pub(super) use rd220::Rd220Backend;

use super::keys::SectorKey;
use super::{BlockData, Card, Cards, Cause};
use crate::card::{CASCADE_TAG, CardId, Technology};
use crate::common::{Atqa, Block, BlockSecurity, MemorySize, Pupi, ShortUid, SlotCount, TagUid, Uid};

/// The result of a step of a job.
pub(super) type Step<T, B> = Result<T, Cause<<B as Backend>::Error>>;

/// The result of a command that changes a card.
pub(super) type Written<B, T = ()> = Result<T, WriteFault<<B as Backend>::Error>>;

/// Which cards a request is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Wake {
    Idle,
    HaltedToo,
}

/// What came back from a request to all cards.
pub(super) enum Heard<T> {
    Silence,
    /// Something answered, but not clearly: most likely several cards at once.
    Noise,
    One(T),
}

/// An ISO 14443 A card that won an anticollision and is now selected.
#[derive(Clone, Copy)]
pub(super) struct Selected {
    pub(super) uid: Uid,
    pub(super) sak: Option<u8>,
    /// The reader believes that other cards answered too.
    pub(super) crowded: bool,
}

/// What an ISO 15693 tag says of itself.
#[derive(Clone, Copy, Default)]
#[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only a dump keeps the identifiers"))]
pub(super) struct TagInfo {
    pub(super) memory: Option<MemorySize>,
    pub(super) dsfid: Option<u8>,
    pub(super) afi: Option<u8>,
    pub(super) ic_reference: Option<u8>,
}

/// The low bits that an ISO 15693 UID must have.
#[derive(Clone, Copy, Default)]
pub(super) struct Mask {
    pub(super) bits: u64,
    pub(super) len: u8,
}

/// The card's answer to a command that was addressed to it.
pub(super) enum Answer<T> {
    Given(T),
    Refused,
    Silence,
}

/// How a command that changes a card failed.
pub(super) enum WriteFault<E> {
    /// It changed nothing.
    NotDone(Cause<E>),
    /// Only the card can tell whether it was done.
    Unsure(Cause<E>),
    /// It was done to this other card.
    #[cfg_attr(not(feature = "dl990"), expect(dead_code, reason = "only the DL990 writes blindly"))]
    Stray(CardId),
}

impl<E> From<Cause<E>> for WriteFault<E> {
    fn from(cause: Cause<E>) -> Self {
        Self::NotDone(cause)
    }
}

/// A reader, for the length of one job.
pub(super) trait Backend {
    /// The client's error.
    type Error;

    /// What the reader can talk to.
    const TECHNOLOGIES: &'static [Technology];
    /// Whether a Classic write goes to whichever card answers.
    const WRITES_BLINDLY: bool;

    /// Makes sure that cards have power.
    fn power_field(&mut self) -> Step<(), Self>;
    /// Makes every card idle, and returns whether the reader can.
    fn reset_field(&mut self) -> Step<bool, Self>;

    // ISO 14443 A

    /// Sends one REQA or WUPA.
    fn wake(&mut self, wake: Wake) -> Step<Heard<Atqa>, Self>;
    /// Reads one level, counted from 0, of the UID of a card that is ready.
    fn anticollision(&mut self, level: u8) -> Step<Option<([u8; 4], bool)>, Self>;
    /// Selects one level of a UID, and returns the SAK.
    fn select(&mut self, level: u8, part: [u8; 4]) -> Step<Option<u8>, Self>;
    /// Finds and selects a card in one step.
    fn activate(&mut self, wake: Wake) -> Step<Option<Selected>, Self>;
    /// Like [`Self::activate`], with the SAK and the ATQA of all cards together, in the fewest exchanges.
    fn glance(&mut self) -> Step<Option<(Selected, Option<Atqa>)>, Self>;
    /// Halts the selected card.
    fn halt(&mut self) -> Step<(), Self>;
    /// Sends bytes and a CRC to the selected card.
    fn transceive(&mut self, command: &[u8]) -> Step<Option<BlockData>, Self>;

    // MIFARE Classic

    /// Reads up to four blocks of a sector. Fails with `WrongKey` or `Denied` if the card refuses.
    fn read_blocks(&mut self, card: &Card, key: SectorKey, first: u8, blocks: &mut [Block]) -> Step<(), Self>;
    /// Makes sure that what was read came from this card, where replies name only part of a UID.
    fn vouch(&mut self, card: &Card) -> Step<(), Self>;
    /// Writes one block.
    fn write_block(&mut self, card: &Card, key: SectorKey, block: u8, data: Block) -> Written<Self>;
    /// Adds `change` to a purse, and returns the new balance if the reader also made the backup and tells it.
    fn change_value(&mut self, card: &Card, key: SectorKey, block: u8, change: i32) -> Written<Self, Option<i32>>;
    /// Copies a purse's value to the next block, and returns false if the reader has no command for that.
    fn back_up_value(&mut self, card: &Card, key: SectorKey, block: u8) -> Written<Self, bool>;

    // ISO 14443 B and FeliCa

    /// Sends one REQB or WUPB.
    fn wake_b(&mut self, wake: Wake, slots: SlotCount) -> Step<Heard<Pupi>, Self>;
    /// Halts a type B card.
    fn halt_b(&mut self, pupi: Pupi) -> Step<(), Self>;
    /// Polls once, and returns whether cards collided.
    fn poll_felica(&mut self, cards: &mut Cards) -> Step<bool, Self>;

    // ISO 15693

    /// Adds the tags that answer clearly, and returns a bit for each of the 16 slots that may hold more.
    fn inventory(&mut self, mask: Mask, cards: &mut Cards) -> Step<u16, Self>;
    /// Asks for the system information.
    fn tag_info(&mut self, uid: TagUid) -> Step<Answer<TagInfo>, Self>;
    /// Reads a block, and with `option` whether it is locked.
    fn read_tag(&mut self, uid: TagUid, block: u8, option: bool) -> Step<Answer<(BlockData, bool)>, Self>;
    /// Writes a block, and returns false if the tag wants `option` the other way.
    fn write_tag(&mut self, uid: TagUid, block: u8, data: &[u8], option: bool) -> Written<Self, bool>;
}

/// Whether the four bytes in a reply can stand for this card. No manual says which of a long UID they are.
fn could_name(part: ShortUid, card: &Card) -> bool {
    match (part.as_bytes(), card.uid.as_bytes()) {
        ([CASCADE_TAG, start @ ..], uid @ [_, _, _, _, _, ..]) if uid.starts_with(start) => true,
        (part, uid) => uid.starts_with(part) || uid.ends_with(part),
    }
}

/// Cuts the reply to an ISO 15693 read into the block and its lock bit.
fn tag_block(reply: &[u8], option: bool) -> Answer<(BlockData, bool)> {
    match reply {
        [security, data @ ..] if option && !data.is_empty() => {
            Answer::Given((BlockData::new(data), BlockSecurity::from_bits(*security).locked))
        }
        [_, ..] if !option => Answer::Given((BlockData::new(reply), false)),
        _ => Answer::Refused,
    }
}
