//! MIFARE Classic sectors on the RD220.
//!
//! A sector stays open from one command to the next, until the card refuses one. So a command forgets the
//! [`Authentication`] before it is sent, and remembers it again once it has succeeded.

use super::super::super::type_a;
use super::super::classic::{ValueChange, could_name};
use super::super::exchange::CardRefusal;
use super::super::{Classic, JobResult, WriteResult};
use super::Rd220Backend;
use crate::card::classic::{Sector, authentication_uid};
use crate::card::jobs::keys::SectorKey;
use crate::card::{Card, Cause, Direction};
use crate::client::AsyncLink;
use crate::common::{Block, ShortUid};
use crate::rd220;
use crate::rd220::mifare::AccessStep;
use crate::rd220::{CollisionBit, Detail, Rd220, Status, mifare};
use crate::wire::Request;

/// A sector that is open.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Authentication {
    sector: Sector,
    key: SectorKey,
    /// The card's whole UID was checked, so it may be written.
    uid_confirmed: bool,
}

impl<L: AsyncLink, const N: usize> Classic for Rd220Backend<'_, L, N> {
    const ALWAYS_BACKS_UP: bool = false;

    async fn read_blocks(&mut self, card: &Card, key: SectorKey, first: u8, blocks: &mut [Block]) -> JobResult<()> {
        for (slot, block) in blocks.iter_mut().zip(first..=u8::MAX) {
            *slot = self.read_block(card, key, block).await?;
        }
        Ok(())
    }

    async fn confirm_full_uid(&mut self, card: &Card) -> JobResult<()> {
        if core::mem::take(&mut self.uid_unconfirmed) { type_a::confirm(self, card).await } else { Ok(()) }
    }

    async fn write_block(&mut self, card: &Card, key: SectorKey, block: u8, data: Block) -> WriteResult {
        self.write(card, key, block, &mifare::WriteBlockRequest { block, data }).await
    }

    async fn change_value(
        &mut self,
        card: &Card,
        key: SectorKey,
        block: u8,
        direction: Direction,
        amount: u32,
    ) -> WriteResult<ValueChange> {
        let amount = amount.cast_signed();
        let destination = block;
        match direction {
            Direction::Credit => {
                let request = mifare::IncrementAndTransferRequest { block, amount, destination };
                self.write(card, key, block, &request).await?;
            }
            Direction::Debit => {
                let request = mifare::DecrementAndTransferRequest { block, amount, destination };
                self.write(card, key, block, &request).await?;
            }
        }
        Ok(ValueChange::Alone)
    }

    async fn back_up_value(&mut self, card: &Card, key: SectorKey, block: u8) -> WriteResult<bool> {
        let destination = block.wrapping_add(1);
        self.write(card, key, destination, &mifare::RestoreAndTransferRequest { block, destination }).await?;
        Ok(true)
    }
}

impl<L: AsyncLink, const N: usize> Rd220Backend<'_, L, N> {
    /// Opens a sector of the card with this whole UID. After that, no other card can take a command.
    async fn open(&mut self, card: &Card, key: SectorKey, block: u8) -> JobResult<Authentication> {
        let authentication = Authentication { sector: Sector::containing(block), key, uid_confirmed: true };
        if self.state.authentication != Some(authentication) {
            type_a::confirm(self, card).await?;
            self.uid_unconfirmed = false;
            self.tell_reader(&mifare::LoadKeyRequest { key: key.key }).await?;
            let uid = ShortUid::new(card.uid.to_uid().map(authentication_uid).unwrap_or_default());
            let request = mifare::AuthenticateRequest { key_type: key.key_type, block, uid };
            self.ask(&request, drop).await?.map_err(|_| Cause::WrongKey(authentication.sector))?;
        }
        Ok(authentication)
    }

    /// Opens a sector and reads in one exchange; `None` if that did not settle it.
    async fn open_and_read(&mut self, card: &Card, key: SectorKey, block: u8) -> JobResult<Option<Block>> {
        let sector = Sector::containing(block);
        // The reply names the card by four bytes.
        let uid_confirmed = card.uid.as_bytes().len() == 4;
        let request = mifare::OpenAndReadRequest {
            wake: rd220::Wake::All,
            collision_bit: CollisionBit::Zero,
            key_type: key.key_type,
            key: key.key,
            block,
        };
        self.set_up_for_type_a().await?;
        match self.ask(&request, |reply| reply).await? {
            Ok(reply) if could_name(reply.uid, card) => {
                // The reply may be a late one to the first try, while the second has opened another card.
                if !self.client.was_resent() {
                    self.state.authentication = Some(Authentication { sector, key, uid_confirmed });
                }
                self.uid_unconfirmed |= !uid_confirmed;
                Ok(Some(reply.data))
            }
            Ok(reply) if uid_confirmed => Err(Cause::Swapped(reply.uid.to_bytes().into())),
            Err(refusal) if is_about_the_key(&refusal) => Err(Cause::WrongKey(sector)),
            _ => Ok(None),
        }
    }

    /// Reads in the fewest exchanges, and if that fails, opens the sector step by step.
    async fn read_block(&mut self, card: &Card, key: SectorKey, block: u8) -> JobResult<Block> {
        let quick = match self.state.authentication {
            Some(open) if open.sector == Sector::containing(block) && open.key == key => {
                self.read_open(open, block).await?
            }
            _ if card.shadowed => None,
            _ => self.open_and_read(card, key, block).await?,
        };
        if let Some(data) = quick {
            return Ok(data);
        }
        let authentication = self.open(card, key, block).await?;
        self.read_open(authentication, block).await?.ok_or(Cause::Denied(block))
    }

    async fn read_open(&mut self, authentication: Authentication, block: u8) -> JobResult<Option<Block>> {
        self.state.authentication = None;
        let data = self.ask(&mifare::ReadBlockRequest { block }, |reply| reply.data).await?.ok();
        self.state.authentication = data.map(|_| authentication);
        Ok(data)
    }

    /// Sends a command that changes a block of the card.
    async fn write(
        &mut self,
        card: &Card,
        key: SectorKey,
        block: u8,
        request: &impl Request<Reader = Rd220>,
    ) -> WriteResult {
        self.stop_repeating().await?;
        let authentication = match self.open(card, key, block).await {
            Err(cause @ Cause::WrongKey(_)) => return Err(type_a::unless_gone(self, card, cause).await.into()),
            other => other?,
        };
        self.state.authentication = None;
        let before_the_write = |refusal: &CardRefusal<Rd220>| {
            refusal.status == Status::NotAuthenticated
                || refusal.detail == Some(Detail::ValueLocation(mifare::ValueStep::Operation))
        };
        if let Err(refusal) = self.change(request, |_| (), before_the_write).await? {
            // The job has checked the access bits, so a card that was silent was out of reach, even if it is back.
            let cause = if refusal.status == Status::NoResponse { Cause::CardGone } else { Cause::Denied(block) };
            return Err(type_a::unless_gone(self, card, cause).await.into());
        }
        // New keys count only from the next authentication on.
        if block != authentication.sector.trailer_block() {
            self.state.authentication = Some(authentication);
        }
        Ok(())
    }
}

fn is_about_the_key(refusal: &CardRefusal<Rd220>) -> bool {
    refusal.status == Status::AuthenticationFailed
        || refusal.detail == Some(Detail::AccessLocation(AccessStep::Authenticate))
}
