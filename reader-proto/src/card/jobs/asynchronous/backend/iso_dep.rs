//! What jobs ask of a reader for ISO 14443-4.

use super::{Base, JobResult};
use crate::card::Technology;
use crate::common::Pupi;

/// What came back from a block.
pub(crate) enum BlockAnswer<T> {
    Given(T),
    /// Something was heard, but no valid frame.
    Damaged,
    /// The reader listened for at least this long, in vain.
    Silence {
        waited_ms: u32,
    },
}

/// What a reader does with ISO 14443-4 cards. The job makes the blocks, and the reader adds only a CRC.
pub(crate) trait IsoDep: Base {
    /// Whether the reader may pass no blocks to a type B card, and take whole APDUs in their place.
    const MAY_NUMBER_TYPE_B_BLOCKS: bool = false;

    /// Makes sure that the reader sends nothing to the card on its own.
    async fn prepare_session(&mut self) -> JobResult<()>;

    /// Sends ATTRIB, with CID 0, to a type B card that has answered a request. `false` if the card did not confirm it.
    async fn attrib(&mut self, pupi: Pupi) -> JobResult<bool>;

    /// Sends one frame, once, and listens for up to `wait_ms` if the reader can be told so.
    async fn pass_block<T>(
        &mut self,
        technology: Technology,
        frame: &[u8],
        wait_ms: u32,
        keep: impl FnOnce(&[u8]) -> T,
    ) -> JobResult<BlockAnswer<T>>;

    /// Has a reader that numbers the blocks send an APDU, once. `keep` gets the card's block, if one came.
    async fn pass_apdu<T>(&mut self, _apdu: &[u8], _keep: impl FnOnce(&[u8]) -> T) -> JobResult<Option<T>> {
        Ok(None)
    }
}
