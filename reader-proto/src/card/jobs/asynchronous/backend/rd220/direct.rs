//! The RD220's buzzer, light and pass-through commands.

use super::super::{Direct, JobResult};
use super::Rd220Backend;
use crate::card::{Signal, Technology};
use crate::client::AsyncLink;
use crate::rd220::{Timeout, config, felica, iso14443a, iso14443b, iso15693};

/// The manual gives these times no unit, so only their ratio is known.
const SHORT: u8 = 10;
const LONG: u8 = 80;

/// Long enough for a card to write, and short enough for the reply to be in time.
const CARD_TIMEOUT: Timeout = Timeout::Ms128;

impl<L: AsyncLink, const N: usize> Direct for Rd220Backend<'_, L, N> {
    async fn signal(&mut self, signal: Signal) -> JobResult<()> {
        let time = match signal {
            Signal::Ok => SHORT,
            Signal::Error => LONG,
        };
        self.stop_repeating().await?;
        self.tell_reader(&config::BeepRequest { time }).await?;
        self.tell_reader(&config::BlinkRequest { time }).await
    }

    async fn pass_through<T>(
        &mut self,
        technology: Technology,
        data: &[u8],
        keep: impl FnOnce(&[u8]) -> T,
    ) -> JobResult<Option<T>> {
        self.stop_repeating().await?;
        let timeout = CARD_TIMEOUT;
        // Whatever chose the card has set the reader up for its technology. To do so again might end a dialogue.
        let outcome = match technology {
            Technology::Iso14443A => {
                self.ask(&iso14443a::TransceiveRequest { timeout, data }, |reply| keep(reply.data)).await?
            }
            Technology::Iso14443B => {
                self.ask(&iso14443b::TransceiveRequest { timeout, data }, |reply| keep(reply.data)).await?
            }
            Technology::Iso15693 => {
                self.ask(&iso15693::TransceiveRequest { timeout, data }, |reply| keep(reply.data)).await?
            }
            Technology::Felica => {
                self.ask(&felica::TransceiveRequest { timeout, data }, |reply| keep(reply.data)).await?
            }
        };
        Ok(outcome.ok())
    }
}
