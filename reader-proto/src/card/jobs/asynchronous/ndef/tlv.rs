//! The message on a Type 2 or Type 5 tag, or a Classic card.
//!
//! The capability container, or a Classic's directory, gives the [`Area`] that holds TLVs. A [`TlvWalk`] then names
//! each byte that it needs to find the message there. The rules are in `card::ndef`; this file reads and writes for
//! them.

use super::super::backend::{Backend, JobResult};
use super::super::job::Family;
use super::memory::CardBytes;
use crate::card::Cause;
use crate::card::classic::{Sector, Size};
use crate::card::ndef::Error;
use crate::card::ndef::area::{Area, SectorSet};
use crate::card::ndef::container::{self, Container};
use crate::card::ndef::encode::Encoder;
use crate::card::ndef::mad::{self, Part};
use crate::card::ndef::tlv::{MessagePlace, TlvWalk, WalkState};

impl<B: Backend> CardBytes<'_, '_, B> {
    pub(super) async fn read_message(&mut self, buffer: &mut [u8]) -> JobResult<usize> {
        let container = self.container().await?;
        if !container.readable {
            return Err(Error::ReadProtected.into());
        }
        let place = self.find_message(container.area).await?;
        let size = place.message_size()?;
        let message = buffer.get_mut(..size).ok_or(Error::buffer_too_small(size))?;
        let end = place.message_addresses().last().map_or(0, |last| last.saturating_add(1));
        for (byte, address) in message.iter_mut().zip(place.message_addresses()) {
            *byte = self.byte(address, end).await?;
        }
        Ok(size)
    }

    pub(super) async fn area_to_write(&mut self) -> JobResult<Area> {
        let container = self.container().await?;
        if container.writable { Ok(container.area) } else { Err(Error::ReadOnly.into()) }
    }

    pub(super) async fn replace_message(&mut self, place: &MessagePlace, message: Encoder<'_>) -> JobResult<()> {
        let replacement = place.replacement(message)?;
        self.check_writable(replacement.body()).await?;
        self.store([replacement.clear()].into_iter()).await?;
        self.store(replacement.body()).await?;
        self.store([replacement.commit()].into_iter()).await
    }

    pub(super) async fn find_message(&mut self, area: Area) -> JobResult<MessagePlace> {
        let mut walk = TlvWalk::new(area);
        let mut state = walk.begin()?;
        loop {
            match state {
                WalkState::Needs(address) => state = walk.feed(self.byte(address, area.end()).await?)?,
                WalkState::Found(place) => return Ok(place),
            }
        }
    }

    async fn container(&mut self) -> JobResult<Container> {
        match self.family {
            Family::Pages(map) => {
                let mut page = [0; 4];
                let addresses = container::TYPE2_ADDRESS..container::TYPE2_AREA_START;
                self.fill(&mut page, addresses, container::user_end(map)).await?;
                Ok(Container::of_type2(page, map)?)
            }
            Family::Tag(_) => {
                let mut start = [0; 8];
                self.fill(&mut start, 0..self.size, self.size).await?;
                Ok(Container::of_type5(start, self.size)?)
            }
            Family::Classic(size) => self.classic_container(size).await,
        }
    }

    async fn classic_container(&mut self, size: Size) -> JobResult<Container> {
        self.load_directory().await?;
        let user_byte = self.user_byte(Part::First.sector()).await?;
        let mut sectors = SectorSet::default();
        for part in Part::listed_by(user_byte, size)? {
            let mut buffer = [0; mad::MAX_PART_SIZE];
            let bytes = buffer.get_mut(..part.addresses().len()).unwrap_or_default();
            self.fill(bytes, part.addresses(), part.addresses().end).await?;
            part.add_ndef_sectors(bytes, size, &mut sectors)?;
        }

        let first = sectors.iter().next().ok_or(Error::NotFormatted)?;
        self.load(first.first_block(), first.trailer_block()).await?;
        let user_byte = self.user_byte(first).await?;
        Ok(mad::container(sectors, user_byte)?)
    }

    /// Reads the first part of the directory, and the trailer behind it.
    async fn load_directory(&mut self) -> JobResult<()> {
        // A card that is out of reach for a moment refuses every key too, so one refusal proves nothing.
        for _ in 0..2 {
            match self.load(Part::First.blocks().start, Part::First.sector().trailer_block()).await {
                Err(Cause::WrongKey(_) | Cause::Denied(_)) => {}
                other => return other,
            }
        }
        Err(Error::NotFormatted.into())
    }

    /// The free byte of a sector's trailer.
    async fn user_byte(&mut self, sector: Sector) -> JobResult<u8> {
        let address = mad::user_byte_address(sector);
        self.byte(address, address).await
    }
}
