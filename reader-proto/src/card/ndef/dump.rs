//! The message in a dump.

use core::ops::Range;
use std::vec::Vec;

use super::area::SectorSet;
use super::container::{Container, TYPE2_ADDRESS};
use super::mad::{self, Part};
use super::tlv::{TlvWalk, WalkState};
use super::{Error, Message, MessageBuf};
use crate::card::classic::Size;
use crate::card::{CardKind, Dump};

impl Dump {
    /// The NDEF message that the card held, even if the card would not have shown it to everyone.
    ///
    /// # Errors
    ///
    /// [`Error::NotFormatted`] if it was no NDEF tag. Others if the message is malformed, or the dump lacks part of it.
    pub fn ndef(&self) -> Result<MessageBuf, Error> {
        let mut walk = TlvWalk::new(self.ndef_container()?.area);
        let mut state = walk.begin()?;
        let place = loop {
            match state {
                WalkState::Needs(address) => state = walk.feed(self.byte_at(address)?)?,
                WalkState::Found(place) => break place,
            }
        };
        place.message_size()?;
        let bytes = place.message_addresses().map(|address| self.byte_at(address)).collect::<Result<Vec<_>, _>>()?;
        Ok(Message::parse(&bytes)?.into())
    }

    fn ndef_container(&self) -> Result<Container, Error> {
        if let Some(size) = self.kind().classic_size() {
            return self.classic_container(size);
        }
        if let Some(map) = self.kind().page_map() {
            return Container::of_type2(self.array_at(TYPE2_ADDRESS)?, map);
        }
        if self.kind() == CardKind::Iso15693 && self.bytes().len() >= 8 {
            return Container::of_type5(self.array_at(0)?, self.bytes().len());
        }
        Err(Error::NotFormatted)
    }

    fn classic_container(&self, size: Size) -> Result<Container, Error> {
        let user_byte = self.byte_at(mad::user_byte_address(Part::First.sector()))?;
        let mut sectors = SectorSet::default();
        for part in Part::listed_by(user_byte, size)? {
            part.add_ndef_sectors(&self.bytes_at(part.addresses())?, size, &mut sectors)?;
        }
        let first = sectors.iter().next().ok_or(Error::NotFormatted)?;
        mad::container(sectors, self.byte_at(mad::user_byte_address(first))?)
    }

    fn byte_at(&self, address: usize) -> Result<u8, Error> {
        let block = u8::try_from(address / self.block_size()).unwrap_or(u8::MAX);
        self.bytes().get(address).copied().flatten().ok_or(Error::UnknownBlock(block))
    }

    fn bytes_at(&self, addresses: Range<usize>) -> Result<Vec<u8>, Error> {
        addresses.map(|address| self.byte_at(address)).collect()
    }

    fn array_at<const N: usize>(&self, start: usize) -> Result<[u8; N], Error> {
        let mut array = [0; N];
        array.copy_from_slice(&self.bytes_at(start..start + N)?);
        Ok(array)
    }
}
