//! ISO 14443-4 on the RD220, through its pass-through commands.

use super::super::{BlockAnswer, Heard, IsoDep, JobResult};
use super::{Rd220Backend, heard};
use crate::card::Technology;
use crate::card::iso_dep::terms::READER_SIZE_CODE;
use crate::client::AsyncLink;
use crate::common::Pupi;
use crate::rd220::iso14443b::{AttribLink, AttribRequest};
use crate::rd220::{BitRate, FrameSize, Timeout, iso14443a, iso14443b};

/// In an ATTRIB: the card is to speak ISO 14443-4.
const ISO_DEP_PROTOCOL: u8 = 1;

impl<L: AsyncLink, const N: usize> IsoDep for Rd220Backend<'_, L, N> {
    async fn prepare_session(&mut self) -> JobResult<()> {
        self.stop_repeating().await
    }

    async fn attrib(&mut self, pupi: Pupi) -> JobResult<bool> {
        let frame_size = FrameSize::from(READER_SIZE_CODE);
        let request = AttribRequest {
            pupi,
            framing: Default::default(),
            link: AttribLink { frame_size, to_card: BitRate::Kbps106, from_card: BitRate::Kbps106 },
            protocol_type: ISO_DEP_PROTOCOL,
            cid: 0,
            higher_layer: &[],
        };
        Ok(self.set_up_for(Technology::Iso14443B).await?.ask(&request, |_| ()).await?.is_ok())
    }

    async fn pass_block<T>(
        &mut self,
        technology: Technology,
        data: &[u8],
        wait_ms: u32,
        keep: impl FnOnce(&[u8]) -> T,
    ) -> JobResult<BlockAnswer<T>> {
        let (timeout, waited_ms) = timeout_for(wait_ms);
        // Whatever activated the card has set the reader up. To do so again might end the session.
        let outcome = if technology == Technology::Iso14443B {
            self.ask(&iso14443b::TransceiveRequest { timeout, data }, |reply| keep(reply.data)).await?
        } else {
            self.ask(&iso14443a::TransceiveRequest { timeout, data }, |reply| keep(reply.data)).await?
        };
        Ok(match heard(outcome) {
            Heard::One(kept) => BlockAnswer::Given(kept),
            Heard::Noise => BlockAnswer::Damaged,
            Heard::Silence => BlockAnswer::Silence { waited_ms },
        })
    }
}

/// The shortest timeout that covers a wait, and its length. The reader's longest would outlast the client's default.
fn timeout_for(wait_ms: u32) -> (Timeout, u32) {
    match wait_ms {
        0..=16 => (Timeout::Ms16, 16),
        17..=32 => (Timeout::Ms32, 32),
        33..=64 => (Timeout::Ms64, 64),
        65..=128 => (Timeout::Ms128, 128),
        129..=256 => (Timeout::Ms256, 256),
        _ => (Timeout::Ms512, 512),
    }
}
