//! ISO 14443 B cards on the DL990.

use super::super::{Atqb, Heard, JobResult, TypeB, Wake};
use super::{Dl990Backend, heard};
use crate::client::AsyncLink;
use crate::common::{Pupi, SlotCount};
use crate::dl990::iso14443b;

/// The reader has no command of its own that halts a type B card.
const HLTB: u8 = 0x50;

impl<L: AsyncLink, const N: usize> TypeB for Dl990Backend<'_, L, N> {
    async fn wake_b(&mut self, wake: Wake, slots: SlotCount) -> JobResult<Heard<Atqb>> {
        let param = iso14443b::Param { slots, wake_all: wake == Wake::HaltedToo, ..Default::default() };
        let request = iso14443b::RequestRequest { query: Some(iso14443b::Query { afi: 0, param }) };
        let atqb = |reply: iso14443b::RequestResponse<'_>| {
            let [_bit_rates, protocol @ ..] = reply.atqb.protocol_info;
            Atqb { pupi: reply.atqb.pupi, protocol }
        };
        self.seek(&request, atqb).await.map(heard)
    }

    async fn halt_b(&mut self, pupi: Pupi) -> JobResult<()> {
        let [a, b, c, d] = pupi.to_bytes();
        self.seek_by_pass_through(&iso14443b::TransceiveRequest { data: &[HLTB, a, b, c, d] }, |_| Some(()))
            .await
            .map(drop)
    }
}
