//! What a program asks of a reader with no job in between.

use super::{Base, JobResult};
use crate::card::{Signal, Technology};

/// A reader's buzzer and light, and its pass-through commands.
pub(crate) trait Direct: Base {
    /// Sounds the buzzer and flashes the light.
    async fn signal(&mut self, signal: Signal) -> JobResult<()>;

    /// Sends `frame` and a CRC, once. `keep` gets the answer without its CRC; `None` if there is no valid one.
    async fn pass_through<T>(
        &mut self,
        technology: Technology,
        frame: &[u8],
        keep: impl FnOnce(&[u8]) -> T,
    ) -> JobResult<Option<T>>;
}
