//! The DL990's buzzer, light and pass-through commands.

use super::super::{Direct, JobResult};
use super::Dl990Backend;
use crate::card::{Cause, Signal, Technology};
use crate::client::AsyncLink;
use crate::dl990::mifare::{self, Crc};
use crate::dl990::{iso14443b, iso15693, system};

/// In ticks of 20 ms.
const SHORT: u8 = 5;
const LONG: u8 = 40;

impl<L: AsyncLink, const N: usize> Direct for Dl990Backend<'_, L, N> {
    async fn signal(&mut self, signal: Signal) -> JobResult<()> {
        let on_time = match signal {
            Signal::Ok => SHORT,
            Signal::Error => LONG,
        };
        self.tell_reader(&system::BeepRequest { on_time, cycles: 1 }).await?;
        // Every model has the second LED, and not all have the first.
        self.tell_reader(&system::BlinkLed2Request { on_time, cycles: 1 }).await
    }

    async fn pass_through<T>(
        &mut self,
        technology: Technology,
        data: &[u8],
        keep: impl FnOnce(&[u8]) -> T,
    ) -> JobResult<Option<T>> {
        let outcome = match technology {
            Technology::Iso14443A => {
                self.ask(&mifare::TransceiveRequest { crc: Crc::Append, data }, |reply| keep(reply.data)).await?
            }
            Technology::Iso14443B => self.ask(&iso14443b::TransceiveRequest { data }, |reply| keep(reply.data)).await?,
            Technology::Iso15693 => self.ask(&iso15693::TransceiveRequest { data }, |reply| keep(reply.data)).await?,
            Technology::Felica => return Err(Cause::Unsupported(technology)),
        };
        Ok(outcome.ok())
    }
}
