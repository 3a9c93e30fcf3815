//! What jobs ask of a reader for ISO 14443 B cards.

use super::{Base, Heard, JobResult, Wake};
use crate::common::{Pupi, SlotCount};

/// A type B card's answer to a request.
#[derive(Clone, Copy)]
pub(crate) struct Atqb {
    pub(crate) pupi: Pupi,
    /// Its last two bytes: the card's frame size, protocol and timing.
    pub(crate) protocol: [u8; 2],
}

/// What a reader does with ISO 14443 B cards.
pub(crate) trait TypeB: Base {
    /// Sends one REQB or WUPB.
    async fn wake_b(&mut self, wake: Wake, slots: SlotCount) -> JobResult<Heard<Atqb>>;

    /// Halts a type B card.
    async fn halt_b(&mut self, pupi: Pupi) -> JobResult<()>;
}
