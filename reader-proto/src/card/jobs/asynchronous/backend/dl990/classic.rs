//! MIFARE Classic sectors on the DL990.
//!
//! Each command finds a card anew, and names it only in its reply. So a job first aims, and judges the UID afterwards.

use super::super::super::type_a;
use super::super::TypeA;
use super::super::classic::{ValueChange, could_name};
use super::super::exchange::CardRefusal;
use super::super::{Classic, JobResult, Wake, WriteFault, WriteResult};
use super::Dl990Backend;
use crate::card::classic::Sector;
use crate::card::jobs::keys::SectorKey;
use crate::card::{Card, Cards, Cause, Direction};
use crate::client::AsyncLink;
use crate::common::{Block, ShortUid};
use crate::dl990::mifare::AccessMode;
use crate::dl990::{Dl990, Status, mifare};
use crate::wire::{List, Request};

impl<L: AsyncLink, const N: usize> Classic for Dl990Backend<'_, L, N> {
    const ALWAYS_BACKS_UP: bool = true;

    async fn read_blocks(&mut self, card: &Card, key: SectorKey, first: u8, blocks: &mut [Block]) -> JobResult<()> {
        // The status does not tell a card that refuses from one that slipped out of the field, so ask twice.
        for _ in 0..2 {
            let mode = self.aim(card, key).await?;
            let request = mifare::ReadRequest { mode, count: blocks.len() as u8, first_block: first, key: key.key };
            let keep = |reply: mifare::ReadResponse<'_>| {
                for (slot, block) in blocks.iter_mut().zip(reply.blocks.iter()) {
                    *slot = block;
                }
                let is_whole = reply.blocks.len() == blocks.len();
                (reply.uid, is_whole)
            };
            match self.ask(&request, keep).await? {
                Ok((uid, _)) if !could_name(uid, card) => return Err(Cause::Swapped(uid.to_bytes().into())),
                Ok((uid, true)) => {
                    self.uid_unconfirmed |= !card.uid.as_bytes().ends_with(uid.as_bytes());
                    return Ok(());
                }
                Err(refusal) if refusal.status == Status::AuthenticationFailed => {
                    return Err(Cause::WrongKey(Sector::containing(first)));
                }
                _ => type_a::confirm(self, card).await?,
            }
        }
        Err(Cause::Denied(first))
    }

    async fn confirm_full_uid(&mut self, card: &Card) -> JobResult<()> {
        if core::mem::take(&mut self.uid_unconfirmed) { type_a::confirm(self, card).await } else { Ok(()) }
    }

    async fn write_block(&mut self, card: &Card, key: SectorKey, block: u8, data: Block) -> WriteResult {
        self.confirm_full_uid(card).await?;
        let mode = self.aim(card, key).await?;
        let blocks = [data];
        let request = mifare::WriteRequest { mode, first_block: block, key: key.key, blocks: List::new(&blocks) };
        self.write_blindly(card, block, &request, |reply| (reply.uid, ())).await
    }

    async fn change_value(
        &mut self,
        card: &Card,
        key: SectorKey,
        block: u8,
        direction: Direction,
        amount: u32,
    ) -> WriteResult<ValueChange> {
        self.confirm_full_uid(card).await?;
        let mode = self.aim(card, key).await?;
        let sector = Sector::containing(block).number();
        let balance = match direction {
            Direction::Credit => {
                let request = mifare::IncrementRequest { mode, sector, key: key.key, amount };
                self.write_blindly(card, block, &request, |reply| (reply.uid, reply.value)).await?
            }
            Direction::Debit => {
                let request = mifare::DecrementRequest { mode, sector, key: key.key, amount };
                self.write_blindly(card, block, &request, |reply| (reply.uid, reply.value)).await?
            }
        };
        Ok(ValueChange::WithBackup { balance })
    }

    async fn back_up_value(&mut self, _: &Card, _: SectorKey, _: u8) -> WriteResult<bool> {
        Ok(false)
    }
}

impl<L: AsyncLink, const N: usize> Dl990Backend<'_, L, N> {
    /// Sees to it that the next one-step command picks this card, by halting those that would win.
    async fn aim(&mut self, card: &Card, key: SectorKey) -> JobResult<AccessMode> {
        let mode = AccessMode { wake_all: !card.shadowed, key_type: key.key_type, ..AccessMode::default() };
        if !card.shadowed {
            return Ok(mode);
        }
        for _ in 0..Cards::CAPACITY {
            match type_a::activate(self, Wake::Idle).await? {
                Some(found) if card.uid == found.uid.into() => return Ok(mode),
                // Halting more cards is of no use if ours is gone.
                Some(other) => {
                    type_a::confirm(self, card).await?;
                    if type_a::select(self, other.uid.into()).await?.is_some() {
                        self.halt().await?;
                    }
                }
                None => break,
            }
        }
        match type_a::activate(self, Wake::HaltedToo).await? {
            Some(found) if card.uid == found.uid.into() => Ok(AccessMode { wake_all: true, ..mode }),
            _ => Err(type_a::unless_gone(self, card, Cause::Shadowed).await),
        }
    }

    /// Sends a command that changes whichever card answers, and judges the UID in its reply.
    async fn write_blindly<Q: Request<Reader = Dl990>, T>(
        &mut self,
        card: &Card,
        block: u8,
        request: &Q,
        keep: impl FnOnce(Q::Response<'_>) -> (ShortUid, T),
    ) -> WriteResult<T> {
        let before_the_write = |refusal: &CardRefusal<Dl990>| {
            matches!(refusal.status, Status::AuthenticationFailed | Status::AnticollisionFailed)
        };
        match self.change(request, keep, before_the_write).await? {
            Ok((uid, kept)) if could_name(uid, card) => Ok(kept),
            Ok((uid, _)) => Err(WriteFault::Stray(uid.to_bytes().into())),
            Err(_) => Err(type_a::unless_gone(self, card, Cause::Denied(block)).await.into()),
        }
    }
}
