//! Ultralight and NTAG pages on the DL990.

use super::super::{AnswerBytes, JobResult, Pages};
use super::Dl990Backend;
use crate::client::AsyncLink;
use crate::dl990::mifare::{Crc, TransceiveRequest};

impl<L: AsyncLink, const N: usize> Pages for Dl990Backend<'_, L, N> {
    async fn transceive(&mut self, data: &[u8]) -> JobResult<Option<AnswerBytes>> {
        Ok(self.ask(&TransceiveRequest { crc: Crc::Append, data }, |reply| AnswerBytes::new(reply.data)).await?.ok())
    }
}
