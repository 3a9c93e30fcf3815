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
use crate::card::{Cause, Consent, Purpose};

impl<B: Backend> Job<'_, B> {
    #[cfg(feature = "std")]
    pub(super) async fn read_ndef(&mut self) -> JobResult<crate::card::ndef::MessageBuf> {
        // No other tag holds as much as a Type 4 tag can.
        let mut buffer = std::vec![0; crate::card::ndef::type4::REACHABLE_SIZE];
        Ok(self.read_ndef_into(&mut buffer).await?.into())
    }

    pub(super) async fn read_ndef_into<'b>(&mut self, buffer: &'b mut [u8]) -> JobResult<Message<'b>> {
        let size = if self.is_type4() {
            type4::read(self.reader, &self.card, buffer).await?
        } else if Purpose::Blocks.suits(&self.card) {
            CardBytes::of(self).await?.read_message(buffer).await?
        } else {
            return Err(Error::NotFormatted.into());
        };
        Ok(Message::parse(buffer.get(..size).unwrap_or_default()).map_err(Error::from)?)
    }

    pub(super) async fn write_ndef(&mut self, records: &[Record<'_>]) -> JobResult<()> {
        let message = Encoder::new(records).map_err(Error::from)?;
        if self.is_type4() {
            return type4::write(self.reader, &self.card, message).await;
        }
        let mut bytes = CardBytes::of(self).await?;
        let slot = bytes.slot_to_write().await?;
        bytes.replace_message(&slot, message).await
    }

    pub(super) async fn format_ndef(&mut self, consent: Consent) -> JobResult<()> {
        if !self.is_type4() {
            return CardBytes::of(self).await?.format(consent).await;
        }
        // No standard command makes the application and its files.
        match type4::write(self.reader, &self.card, Encoder::empty()).await {
            Err(Cause::Ndef(Error::NotFormatted)) => Err(Error::CannotFormat.into()),
            other => other,
        }
    }

    /// A card that has both blocks and APDUs, as one that emulates a Classic does, is taken by its blocks.
    fn is_type4(&self) -> bool {
        Purpose::Apdu.suits(&self.card) && !Purpose::Blocks.suits(&self.card)
    }
}
