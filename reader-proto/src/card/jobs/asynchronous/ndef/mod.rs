//! The NDEF jobs. A Type 4 tag keeps its message in a file; all other cards keep it among TLVs in their blocks.
//!
//! ```text
//! type4.rs    the file, through APDUs
//! tlv.rs      finding, reading and replacing the message among TLVs
//! format.rs   making a blank card such a tag
//! memory.rs   a card's blocks as bytes, with few exchanges
//! ```

mod format;
mod memory;
mod tlv;
mod type4;

use self::memory::CardBytes;
use super::backend::{Backend, JobResult};
use super::job::Job;
use crate::card::ndef::encode::Encoder;
use crate::card::ndef::{Error, Message, Record};
#[cfg(feature = "std")]
use crate::card::ndef::{MessageBuf, type4::REACHABLE_SIZE};
use crate::card::{Cause, Consent, Purpose};

impl<B: Backend> Job<'_, B> {
    #[cfg(feature = "std")]
    pub(super) async fn read_ndef(&mut self) -> JobResult<MessageBuf> {
        // No other tag holds as much as a Type 4 tag can.
        let mut buffer = std::vec![0; REACHABLE_SIZE];
        Ok(self.read_ndef_into(&mut buffer).await?.into())
    }

    pub(super) async fn read_ndef_into<'b>(&mut self, buffer: &'b mut [u8]) -> JobResult<Message<'b>> {
        let mut size = None;
        if self.takes_apdus() {
            let read = type4::read(self.reader, &self.card, buffer).await;
            size = self.unless_blocks_remain(read)?;
        }
        let size = match size {
            Some(size) => size,
            None => CardBytes::of(self).await?.read_message(buffer).await?,
        };
        Ok(Message::parse(buffer.get(..size).unwrap_or_default()).map_err(Error::from)?)
    }

    pub(super) async fn write_ndef(&mut self, records: &[Record<'_>]) -> JobResult<()> {
        let message = Encoder::new(records).map_err(Error::from)?;
        if self.write_type4(message.clone()).await? {
            return Ok(());
        }
        let mut bytes = CardBytes::of(self).await?;
        let area = bytes.area_to_write().await?;
        let place = bytes.find_message(area).await?;
        bytes.replace_message(&place, message).await
    }

    pub(super) async fn format_ndef(&mut self, consent: Consent) -> JobResult<()> {
        match self.write_type4(Encoder::empty()).await {
            Ok(true) => Ok(()),
            Ok(false) => CardBytes::of(self).await?.format(consent).await,
            // No standard command makes the application and its files.
            Err(Cause::Ndef(Error::NotFormatted)) => Err(Error::CannotFormat.into()),
            Err(cause) => Err(cause),
        }
    }

    /// `false` if the message is for the card's blocks.
    async fn write_type4(&mut self, message: Encoder<'_>) -> JobResult<bool> {
        if !self.takes_apdus() {
            return Ok(false);
        }
        let written = type4::write(self.reader, &self.card, message).await;
        Ok(self.unless_blocks_remain(written)?.is_some())
    }

    fn takes_apdus(&self) -> bool {
        Purpose::Apdu.suits(&self.card)
    }

    /// `None` if the card is no Type 4 tag but also has blocks, as one that emulates a Classic does.
    fn unless_blocks_remain<T>(&self, as_type4: JobResult<T>) -> JobResult<Option<T>> {
        match as_type4 {
            Err(Cause::Ndef(Error::NotFormatted)) if Purpose::Blocks.suits(&self.card) => Ok(None),
            other => other.map(Some),
        }
    }
}
