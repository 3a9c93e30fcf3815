//! ISO 14443 A cards on the DL990.

use super::super::super::type_a;
use super::super::{Heard, JobResult, Selected, TypeA, Wake};
use super::{Dl990Backend, heard};
use crate::card::check_byte;
use crate::client::AsyncLink;
use crate::common::Atqa;
use crate::dl990::mifare::{Crc, TransceiveRequest};
use crate::dl990::{CardsSeen, RequestMode, iso14443a, mifare};

// The reader's own commands stop at the first cascade level, and tell no SAK.
const SEL_LEVEL_1: u8 = 0x93;
const NO_UID_BITS: u8 = 0x20;
const ALL_UID_BITS: u8 = 0x70;

impl<L: AsyncLink, const N: usize> TypeA for Dl990Backend<'_, L, N> {
    async fn wake(&mut self, wake: Wake) -> JobResult<Heard<Atqa>> {
        self.seek(&iso14443a::RequestRequest { mode: request_mode(wake) }, |reply| reply.atqa).await.map(heard)
    }

    async fn anticollision(&mut self, level: u8) -> JobResult<Option<([u8; 4], bool)>> {
        if level == 0 {
            let part =
                |reply: iso14443a::AnticollisionResponse| (reply.uid.to_bytes(), reply.cards == CardsSeen::Several);
            return Ok(self.seek(&iso14443a::AnticollisionRequest, part).await?.ok());
        }
        let request = TransceiveRequest { crc: Crc::Omit, data: &[sel(level), NO_UID_BITS] };
        self.seek_by_pass_through(&request, |reply| reply.data.first_chunk().map(|part| (*part, false))).await
    }

    async fn select(&mut self, level: u8, part @ [a, b, c, d]: [u8; 4]) -> JobResult<Option<u8>> {
        let request =
            TransceiveRequest { crc: Crc::Append, data: &[sel(level), ALL_UID_BITS, a, b, c, d, check_byte(part)] };
        self.seek_by_pass_through(&request, |reply| reply.data.first().copied()).await
    }

    async fn activate(&mut self, wake: Wake) -> JobResult<Option<Selected>> {
        let Some(selected) = self.get_uid(wake, false).await? else { return Ok(None) };
        type_a::unless_replaced(self, selected, wake, self.client.was_resent()).await
    }

    async fn activate_with_atqa(&mut self) -> JobResult<Option<(Selected, Option<Atqa>)>> {
        // Halted, the card answers the next request and not the one after it.
        let Some(selected) = self.get_uid(Wake::HaltedToo, true).await? else { return Ok(None) };
        let Heard::One(atqa) = self.wake(Wake::HaltedToo).await? else { return Ok(Some((selected, None))) };
        let sak = type_a::select_ready(self, selected.uid).await?;
        Ok(Some((Selected { sak, ..selected }, Some(atqa))))
    }

    async fn halt(&mut self) -> JobResult<()> {
        self.seek(&iso14443a::HaltRequest, drop).await.map(drop)
    }
}

impl<L: AsyncLink, const N: usize> Dl990Backend<'_, L, N> {
    async fn get_uid(&mut self, wake: Wake, halt: bool) -> JobResult<Option<Selected>> {
        let selected = |reply: mifare::GetUidResponse| Selected {
            uid: reply.uid,
            sak: None,
            crowded: reply.cards == CardsSeen::Several,
        };
        Ok(self.seek(&mifare::GetUidRequest { mode: request_mode(wake), halt }, selected).await?.ok())
    }
}

fn request_mode(wake: Wake) -> RequestMode {
    if wake == Wake::Idle { RequestMode::Idle } else { RequestMode::All }
}

/// The command byte of a cascade level, counted from 0.
fn sel(level: u8) -> u8 {
    SEL_LEVEL_1.wrapping_add(level.wrapping_mul(2))
}
