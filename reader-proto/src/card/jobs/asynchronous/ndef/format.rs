//! Making a blank card an NDEF tag.
//!
//! Every check comes before the first write. What marks the card as a tag is written last, so a format that is cut
//! leaves a card that is still unformatted, and that the same job can finish.

use core::ops::Range;

use super::super::backend::{Backend, JobResult};
use super::super::job::Family;
use super::super::tag_writes;
use super::memory::CardBytes;
use crate::card::classic::{BLOCK_SIZE, Sector, Size};
use crate::card::jobs::keys::ClassicWrite;
use crate::card::ndef::Error;
use crate::card::ndef::container::{self, TYPE2_ADDRESS, TYPE2_AREA_START, TYPE2_PAGE, TYPE5_SHORT_SIZE};
use crate::card::ndef::encode::Encoder;
use crate::card::ndef::mad::{self, Part};
use crate::card::ndef::tlv::{EMPTY_MESSAGE, MessagePlace, Placed, placed};
use crate::card::ultralight::PageMap;
use crate::card::{Cause, Consent};
use crate::common::{KeyType, TagUid};

impl<B: Backend> CardBytes<'_, '_, B> {
    /// A card that is a tag already is only erased.
    pub(super) async fn format(&mut self, consent: Consent) -> JobResult<()> {
        let area = match self.area_to_write().await {
            Ok(area) => area,
            Err(Cause::Ndef(Error::NotFormatted | Error::UnknownVersion(_) | Error::BadLayout(_))) => {
                return match self.family {
                    Family::Pages(map) => self.format_type2(map, consent).await,
                    Family::Tag(uid) => self.format_type5(uid, consent).await,
                    Family::Classic(size) => self.format_classic(size, consent).await,
                };
            }
            Err(cause) => return Err(cause),
        };
        let place = match self.find_message(area).await {
            Err(Cause::Ndef(Error::BadLayout(_))) => MessagePlace::at_start_of(area),
            other => other?,
        };
        self.replace_message(&place, Encoder::empty()).await
    }

    async fn format_type2(&mut self, map: PageMap, consent: Consent) -> JobResult<()> {
        let container = container::new_type2(map);
        let mut one_time_bits = [0; 4];
        self.fill(&mut one_time_bits, TYPE2_ADDRESS..TYPE2_AREA_START, TYPE2_AREA_START).await?;
        let needs_a_bit_cleared = u32::from_be_bytes(one_time_bits) & !u32::from_be_bytes(container) != 0;
        if needs_a_bit_cleared {
            return Err(Error::CannotFormat.into());
        }
        consent.check(TYPE2_PAGE, Consent::PERMANENT)?;

        let lock_control = container::lock_control(self.job.card.kind);
        let message_address = TYPE2_AREA_START.saturating_add(lock_control.len());
        let tlvs = placed(TYPE2_AREA_START, lock_control).chain(placed(message_address, &EMPTY_MESSAGE));
        self.store_in_turn(tlvs, placed(TYPE2_ADDRESS, &container)).await
    }

    async fn format_type5(&mut self, uid: TagUid, consent: Consent) -> JobResult<()> {
        let size = self.size;
        let container = container::new_type5(size, tag_writes::needs_option_flag(uid)).ok_or(Error::CannotFormat)?;
        let container = placed(0, &container);
        let tlvs = placed(TYPE5_SHORT_SIZE, &EMPTY_MESSAGE);
        self.check_blank(0..size, container.clone().chain(tlvs.clone()), consent).await?;
        self.store_in_turn(tlvs, container).await
    }

    async fn format_classic(&mut self, size: Size, consent: Consent) -> JobResult<()> {
        let first_part = Part::First.for_ndef(size);
        let second_part = Part::Second.for_ndef(size);
        let second_size = if Part::all_of(size).contains(&Part::Second) { second_part.len() } else { 0 };
        let first_directory = placed(Part::First.addresses().start, &first_part).take(Part::First.addresses().len());
        let empty_message = placed(mad::FIRST_NDEF_ADDRESS, &EMPTY_MESSAGE);
        let second_directory = placed(Part::Second.addresses().start, &second_part).take(second_size);
        let data = first_directory.chain(empty_message).chain(second_directory);

        // Data comes first, so that a refusal for want of consent tells all that would be lost.
        for sector in size.sectors() {
            // Block 0 is the maker's.
            let start = usize::from(sector.first_block().max(1)).saturating_mul(BLOCK_SIZE);
            let end = usize::from(sector.trailer_block()).saturating_mul(BLOCK_SIZE);
            self.check_blank(start..end, data.clone(), consent).await?;
        }
        consent.check(Part::First.sector().trailer_block(), Consent::TRAILERS)?;
        for sector in size.sectors() {
            self.prepare_trailer(sector, size, consent).await?;
        }
        self.check_writable(data.clone()).await?;

        self.store(data).await?;
        for sector in size.sectors().rev() {
            if let Some(write) = self.prepare_trailer(sector, size, consent).await? {
                self.job.write_classic(&write).await?;
            }
        }
        Ok(())
    }

    /// The write that gives a sector its public key A and keeps its key B; `None` if it has been made.
    async fn prepare_trailer(
        &mut self,
        sector: Sector,
        size: Size,
        consent: Consent,
    ) -> JobResult<Option<ClassicWrite>> {
        let block = sector.trailer_block();
        let mut open = self.take_sector(sector).await?;
        let mut trailer = mad::trailer(sector, size, open.trailer.key_b);
        let has_public_key = open.known_key(KeyType::A) == Some(trailer.key_a);
        if has_public_key && open.trailer.access == trailer.access && open.trailer.user_byte == trailer.user_byte {
            return Ok(None);
        }
        if !open.trailer.access.key_b_is_readable() {
            trailer.key_b = self.job.key(&mut open, KeyType::B).await?.ok_or(Cause::Denied(block))?;
        }
        consent.check(block, Consent::for_trailer(trailer))?;
        self.job.prepare_classic(&mut open, block, trailer.to_block().into()).await.map(Some)
    }

    /// Without consent, fails if a byte is not as makers leave it, nor as a format that was cut would have.
    async fn check_blank(
        &mut self,
        addresses: Range<usize>,
        planned: impl Iterator<Item = Placed> + Clone,
        consent: Consent,
    ) -> JobResult<()> {
        if consent.covers(Consent::OVERWRITE) {
            return Ok(());
        }
        for address in addresses.clone() {
            let byte = self.byte(address, addresses.end).await?;
            if !matches!(byte, 0x00 | 0xFF) && !planned.clone().any(|placed| placed == (address, byte)) {
                let needed = if let Family::Classic(_) = self.family { Consent::TRAILERS } else { Consent::NONE };
                consent.check(self.block_of(address), needed | Consent::OVERWRITE)?;
            }
        }
        Ok(())
    }

    async fn store_in_turn(
        &mut self,
        tlvs: impl Iterator<Item = Placed> + Clone,
        container: impl Iterator<Item = Placed> + Clone,
    ) -> JobResult<()> {
        self.check_writable(container.clone().chain(tlvs.clone())).await?;
        self.store(tlvs).await?;
        self.store(container).await
    }
}
