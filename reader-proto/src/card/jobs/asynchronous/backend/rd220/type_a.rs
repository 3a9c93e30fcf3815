//! ISO 14443 A cards on the RD220.

use super::super::super::type_a;
use super::super::{Heard, JobResult, Selected, TypeA, Wake};
use super::{Rd220Backend, heard};
use crate::client::AsyncLink;
use crate::common::{Atqa, ShortUid};
use crate::rd220;
use crate::rd220::iso14443a::CascadeLevel;
use crate::rd220::{CollisionBit, iso14443a};

impl<L: AsyncLink, const N: usize> TypeA for Rd220Backend<'_, L, N> {
    async fn wake(&mut self, wake: Wake) -> JobResult<Heard<Atqa>> {
        self.set_up_for_type_a().await?;
        let outcome = match wake {
            Wake::Idle => self.seek(&iso14443a::RequestRequest, |reply| reply.atqa).await,
            Wake::HaltedToo => self.seek(&iso14443a::WakeUpRequest, |reply| reply.atqa).await,
        };
        outcome.map(heard)
    }

    async fn anticollision(&mut self, level: u8) -> JobResult<Option<([u8; 4], bool)>> {
        let request =
            iso14443a::AnticollisionRequest { level: cascade_level(level), collision_bit: CollisionBit::Zero };
        self.set_up_for_type_a().await?;
        Ok(self.seek(&request, |reply| (reply.uid.to_bytes(), false)).await?.ok())
    }

    async fn select(&mut self, level: u8, part: [u8; 4]) -> JobResult<Option<u8>> {
        let request = iso14443a::SelectRequest { level: cascade_level(level), uid: ShortUid::new(part) };
        self.set_up_for_type_a().await?;
        Ok(self.seek(&request, |reply| reply.sak).await?.ok())
    }

    async fn activate(&mut self, wake: Wake) -> JobResult<Option<Selected>> {
        let which = if wake == Wake::HaltedToo { rd220::Wake::All } else { rd220::Wake::Idle };
        let request = iso14443a::ActivateRequest { wake: which, collision_bit: CollisionBit::Zero };
        self.set_up_for_type_a().await?;
        let Ok(reply) = self.seek(&request, |reply| reply).await? else { return Ok(None) };
        let selected = Selected { uid: reply.uid, sak: Some(reply.sak), crowded: false };
        type_a::unless_replaced(self, selected, wake, self.client.was_resent()).await
    }

    async fn activate_with_atqa(&mut self) -> JobResult<Option<(Selected, Option<Atqa>)>> {
        // A card that was left selected misses this request. Its ATQA is not worth another.
        let atqa = if let Heard::One(atqa) = self.wake(Wake::HaltedToo).await? { Some(atqa) } else { None };
        Ok(type_a::activate(self, Wake::HaltedToo).await?.map(|selected| (selected, atqa)))
    }

    async fn halt(&mut self) -> JobResult<()> {
        self.set_up_for_type_a().await?;
        self.seek(&iso14443a::HaltRequest, drop).await.map(drop)
    }
}

fn cascade_level(level: u8) -> CascadeLevel {
    match level {
        0 => CascadeLevel::One,
        1 => CascadeLevel::Two,
        _ => CascadeLevel::Three,
    }
}
