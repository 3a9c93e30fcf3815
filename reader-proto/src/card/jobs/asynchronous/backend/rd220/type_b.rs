//! ISO 14443 B cards on the RD220.

use super::super::{Atqb, Heard, JobResult, TypeB, Wake};
use super::{Rd220Backend, heard};
use crate::card::Technology;
use crate::client::AsyncLink;
use crate::common::{Pupi, SlotCount};
use crate::rd220::iso14443b;

impl<L: AsyncLink, const N: usize> TypeB for Rd220Backend<'_, L, N> {
    async fn wake_b(&mut self, wake: Wake, slots: SlotCount) -> JobResult<Heard<Atqb>> {
        self.set_up_for(Technology::Iso14443B).await?;
        let outcome = match wake {
            Wake::Idle => {
                self.seek(&iso14443b::RequestRequest { afi: 0, slots }, |reply| atqb(reply.pupi, reply.protocol)).await
            }
            Wake::HaltedToo => {
                self.seek(&iso14443b::WakeUpRequest { afi: 0, slots }, |reply| atqb(reply.pupi, reply.protocol)).await
            }
        };
        outcome.map(heard)
    }

    async fn halt_b(&mut self, pupi: Pupi) -> JobResult<()> {
        self.set_up_for(Technology::Iso14443B).await?.seek(&iso14443b::HaltRequest { pupi }, drop).await.map(drop)
    }
}

fn atqb(pupi: Pupi, protocol: iso14443b::CardProtocol) -> Atqb {
    // What was decoded always fits its bits again.
    Atqb { pupi, protocol: protocol.to_bits().unwrap_or_default().to_be_bytes() }
}
