//! What jobs ask of a reader for MIFARE Classic sectors.

use super::{Base, JobResult, WriteResult};
use crate::card::jobs::keys::SectorKey;
use crate::card::{CASCADE_TAG, Card, Direction};
use crate::common::{Block, ShortUid};

/// What a reader did to change a value.
pub(crate) enum ValueChange {
    /// It changed that block alone.
    #[cfg_attr(not(feature = "rd220"), expect(dead_code, reason = "only the RD220 does"))]
    Alone,
    /// It changed the backup too, and reports this balance.
    #[cfg_attr(not(feature = "dl990"), expect(dead_code, reason = "only the DL990 does"))]
    WithBackup { balance: i32 },
}

/// What a reader does with MIFARE Classic sectors.
pub(crate) trait Classic: Base {
    /// Whether it changes a value only in block 1 of a sector, together with a backup in block 2.
    const ALWAYS_BACKS_UP: bool;

    /// Reads up to four blocks of a sector. Fails with `WrongKey` or `Denied` if the card refuses.
    async fn read_blocks(&mut self, card: &Card, key: SectorKey, first: u8, blocks: &mut [Block]) -> JobResult<()>;

    /// Makes sure that what was read came from this card, where replies name only part of a UID.
    async fn confirm_full_uid(&mut self, card: &Card) -> JobResult<()>;

    /// Writes one block.
    async fn write_block(&mut self, card: &Card, key: SectorKey, block: u8, data: Block) -> WriteResult;

    /// Changes the value in a block. The amount is below 2^31.
    async fn change_value(
        &mut self,
        card: &Card,
        key: SectorKey,
        block: u8,
        direction: Direction,
        amount: u32,
    ) -> WriteResult<ValueChange>;

    /// Copies a purse's value to the next block, and returns false if the reader has no command for that.
    async fn back_up_value(&mut self, card: &Card, key: SectorKey, block: u8) -> WriteResult<bool>;
}

/// Whether the four bytes in a reply can stand for this card. No manual says which of a long UID they are.
pub(super) fn could_name(part: ShortUid, card: &Card) -> bool {
    match (part.as_bytes(), card.uid.as_bytes()) {
        ([CASCADE_TAG, start @ ..], uid @ [_, _, _, _, _, ..]) if uid.starts_with(start) => true,
        (part, uid) => uid.starts_with(part) || uid.ends_with(part),
    }
}
