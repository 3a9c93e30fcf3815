//! Opening a Classic sector, and keeping it open for as long as it is needed.

use super::Rd220Backend;
use crate::card::classic::{Sector, authentication_uid};
use crate::card::jobs::backend::exchange::{ask, change};
use crate::card::jobs::backend::{Step, Written, could_name};
use crate::card::jobs::keys::SectorKey;
use crate::card::jobs::type_a;
use crate::card::{Card, Cause};
use crate::client::{Link, Refusal};
use crate::common::{Block, ShortUid};
use crate::rd220::mifare::{self, AccessStep};
use crate::rd220::{self, CollisionBit, Detail, Rd220, Status};
use crate::wire::Request;

/// A sector that is open.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Session {
    sector: Sector,
    key: SectorKey,
    /// The card's whole UID was checked, so it may be written.
    vouched: bool,
}

impl<L: Link, const N: usize> Rd220Backend<'_, L, N> {
    /// Opens a sector of the card with this whole UID. After that, no other card can take a command.
    fn open(&mut self, card: &Card, key: SectorKey, block: u8) -> Step<Session, Self> {
        let session = Session { sector: Sector::containing(block), key, vouched: true };
        if self.session != Some(session) {
            type_a::confirm(self, card)?;
            self.unvouched = false;
            self.order(&mifare::LoadKeyRequest { key: key.key })?;
            let uid = ShortUid::new(card.uid.to_uid().map(authentication_uid).unwrap_or_default());
            let request = mifare::AuthenticateRequest { key_type: key.key_type, block, uid };
            ask(self.client, &request, drop)?.map_err(|_| Cause::WrongKey(session.sector))?;
        }
        Ok(session)
    }

    /// Opens a sector and reads in one exchange; `None` if that did not settle it.
    fn open_and_read(&mut self, card: &Card, key: SectorKey, block: u8) -> Step<Option<Block>, Self> {
        let (wake, collision_bit) = (rd220::Wake::All, CollisionBit::Zero);
        let request = mifare::OpenAndReadRequest { wake, collision_bit, key_type: key.key_type, key: key.key, block };
        let (sector, vouched) = (Sector::containing(block), card.uid.as_bytes().len() == 4);
        match ask(self.type_a()?, &request, |reply| reply)? {
            Ok(reply) if could_name(reply.uid, card) => {
                self.session = Some(Session { sector, key, vouched });
                self.unvouched |= !vouched;
                Ok(Some(reply.data))
            }
            Ok(reply) if vouched => Err(Cause::Swapped(reply.uid.to_bytes().into())),
            Err(refusal)
                if refusal.status == Status::AuthenticationFailed
                    || refusal.detail == Some(Detail::AccessLocation(AccessStep::Authenticate)) =>
            {
                Err(Cause::WrongKey(sector))
            }
            _ => Ok(None),
        }
    }

    pub(super) fn read_block(&mut self, card: &Card, key: SectorKey, block: u8) -> Step<Block, Self> {
        match self.session.filter(|open| (open.sector, open.key) == (Sector::containing(block), key)) {
            Some(session) => {
                if let Some(data) = self.read_open(session, block)? {
                    return Ok(data);
                }
            }
            None if card.shadowed => {}
            None => {
                if let Some(data) = self.open_and_read(card, key, block)? {
                    return Ok(data);
                }
            }
        }
        let session = self.open(card, key, block)?;
        self.read_open(session, block)?.ok_or(Cause::Denied(block))
    }

    fn read_open(&mut self, session: Session, block: u8) -> Step<Option<Block>, Self> {
        self.session = None;
        let data = ask(self.client, &mifare::ReadBlockRequest { block }, |reply| reply.data)?.ok();
        self.session = data.map(|_| session);
        Ok(data)
    }

    /// Sends a command that changes a block of the card.
    pub(super) fn write(
        &mut self,
        card: &Card,
        key: SectorKey,
        block: u8,
        request: &impl Request<Reader = Rd220>,
    ) -> Written<Self> {
        let unless_gone = |backend: &mut Self, cause| match cause {
            Cause::WrongKey(_) | Cause::Denied(_) => type_a::confirm(backend, card).err().unwrap_or(cause),
            other => other,
        };
        self.stop_repeating()?;
        let session = self.open(card, key, block).map_err(|cause| unless_gone(self, cause))?;
        self.session = None;
        let before_the_write = |refusal: &Refusal<Rd220>| {
            refusal.status == Status::NotAuthenticated
                || refusal.detail == Some(Detail::ValueLocation(mifare::ValueStep::Operation))
        };
        change(self.client, request, |_| (), before_the_write)?.map_err(|_| unless_gone(self, Cause::Denied(block)))?;
        // New keys count only from the next authentication on.
        self.session = Some(session).filter(|_| block != session.sector.trailer_block());
        Ok(())
    }
}
