//! What jobs ask of a reader for Ultralight and NTAG pages.

use super::{AnswerBytes, Base, JobResult};

/// What a reader does with Ultralight and NTAG pages.
pub(crate) trait Pages: Base {
    /// Sends bytes and a CRC to the selected card.
    async fn transceive(&mut self, command: &[u8]) -> JobResult<Option<AnswerBytes>>;
}
