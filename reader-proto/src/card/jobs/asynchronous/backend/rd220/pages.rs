//! Ultralight and NTAG pages on the RD220.

use super::super::{AnswerBytes, JobResult, Pages};
use super::Rd220Backend;
use crate::client::AsyncLink;
use crate::rd220::{Timeout, iso14443a};

/// Long enough for a page to be programmed.
const PAGE_TIMEOUT: Timeout = Timeout::Ms16;

impl<L: AsyncLink, const N: usize> Pages for Rd220Backend<'_, L, N> {
    async fn transceive(&mut self, data: &[u8]) -> JobResult<Option<AnswerBytes>> {
        self.stop_repeating().await?;
        let request = iso14443a::TransceiveRequest { timeout: PAGE_TIMEOUT, data };
        Ok(self.set_up_for_type_a().await?.ask(&request, |reply| AnswerBytes::new(reply.data)).await?.ok())
    }
}
