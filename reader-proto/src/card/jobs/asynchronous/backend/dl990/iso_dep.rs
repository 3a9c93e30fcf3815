//! ISO 14443-4 on the DL990, through its pass-through commands.

use super::super::{BlockAnswer, Heard, IsoDep, JobResult};
use super::{Dl990Backend, heard};
use crate::card::Technology;
use crate::client::AsyncLink;
use crate::common::Pupi;
use crate::dl990::iso14443b;
use crate::dl990::mifare::{self, Crc};

/// The manual does not say how long the reader listens. This is about what one exchange takes at 9600 baud.
const ASSUMED_WAIT_MS: u32 = 15;

/// The most that one request holds.
const LONGEST_DATA: usize = 253;

impl<L: AsyncLink, const N: usize> IsoDep for Dl990Backend<'_, L, N> {
    const MAY_NUMBER_TYPE_B_BLOCKS: bool = true;

    async fn prepare_session(&mut self) -> JobResult<()> {
        Ok(())
    }

    async fn attrib(&mut self, pupi: Pupi) -> JobResult<bool> {
        Ok(self.ask(&iso14443b::AttribRequest { pupi }, drop).await?.is_ok())
    }

    async fn pass_block<T>(
        &mut self,
        technology: Technology,
        data: &[u8],
        _wait_ms: u32,
        keep: impl FnOnce(&[u8]) -> T,
    ) -> JobResult<BlockAnswer<T>> {
        let outcome = if technology == Technology::Iso14443B {
            self.ask(&iso14443b::TransceiveRequest { data }, |reply| keep(reply.data)).await?
        } else {
            self.ask(&mifare::TransceiveRequest { crc: Crc::Append, data }, |reply| keep(reply.data)).await?
        };
        Ok(match heard(outcome) {
            Heard::One(kept) => BlockAnswer::Given(kept),
            Heard::Noise => BlockAnswer::Damaged,
            Heard::Silence => BlockAnswer::Silence { waited_ms: ASSUMED_WAIT_MS },
        })
    }

    /// The manual's examples put two zeros and the APDU's size before it.
    async fn pass_apdu<T>(&mut self, apdu: &[u8], keep: impl FnOnce(&[u8]) -> T) -> JobResult<Option<T>> {
        let prefix = [0, 0, apdu.len() as u8];
        let mut buffer = [0; LONGEST_DATA];
        let Some(data) = buffer.get_mut(..apdu.len().saturating_add(prefix.len())) else { return Ok(None) };
        for (slot, byte) in data.iter_mut().zip(prefix.iter().chain(apdu)) {
            *slot = *byte;
        }
        Ok(self.ask(&iso14443b::TransceiveRequest { data }, |reply| keep(reply.data)).await?.ok())
    }
}
