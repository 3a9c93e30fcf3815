//! What jobs ask of a reader for FeliCa cards.

use super::{Base, JobResult};
use crate::card::Cards;

/// What a reader does with FeliCa cards.
pub(crate) trait Felica: Base {
    /// Polls once, and returns whether cards collided.
    async fn poll_felica(&mut self, cards: &mut Cards) -> JobResult<bool>;
}
