//! What jobs ask of a reader for ISO 14443 A cards.

use super::{Base, Heard, JobResult, Wake};
use crate::common::{Atqa, Uid};

/// An ISO 14443 A card that won an anticollision and is now selected.
#[derive(Clone, Copy)]
pub(crate) struct Selected {
    pub(crate) uid: Uid,
    pub(crate) sak: Option<u8>,
    /// The reader believes that other cards answered too.
    pub(crate) crowded: bool,
}

/// What a reader does with ISO 14443 A cards.
pub(crate) trait TypeA: Base {
    /// Sends one REQA or WUPA.
    async fn wake(&mut self, wake: Wake) -> JobResult<Heard<Atqa>>;

    /// Reads one level, counted from 0, of the UID of a card that is ready.
    async fn anticollision(&mut self, level: u8) -> JobResult<Option<([u8; 4], bool)>>;

    /// Selects one level of a UID, and returns the SAK.
    async fn select(&mut self, level: u8, part: [u8; 4]) -> JobResult<Option<u8>>;

    /// Finds and selects a card in one step.
    async fn activate(&mut self, wake: Wake) -> JobResult<Option<Selected>>;

    /// Like [`Self::activate`], with the SAK and the ATQA of all cards together, in the fewest exchanges.
    async fn activate_with_atqa(&mut self) -> JobResult<Option<(Selected, Option<Atqa>)>>;

    /// Halts the selected card.
    async fn halt(&mut self) -> JobResult<()>;
}
