//! Reading and writing the blocks of a MIFARE Classic card.
//!
//! A write is first prepared, which finds its key and changes nothing, so a job can check all of its writes before it
//! makes one.

use core::ops::RangeInclusive;

use super::backend::{Backend, JobResult};
use super::job::Job;
use super::sectors::{BLANK, OpenSector};
use super::type_a;
use crate::card::classic::{Allowed, Sector, Trailer, is_trailer};
use crate::card::jobs::keys::{ClassicWrite, SectorKey};
use crate::card::{BlockData, Cause, Rejection};
use crate::common::{Block, KeyType};

/// The most blocks in one read. So many blocks from a multiple of this are always in one sector.
const RUN: u8 = 4;

impl<B: Backend> Job<'_, B> {
    pub(super) async fn read_classic(
        &mut self,
        blocks: RangeInclusive<u8>,
        each: &mut impl FnMut(u8, BlockData),
    ) -> JobResult<()> {
        let (start, end) = blocks.into_inner();
        for first in start..=end {
            if first == start || first % RUN == 0 {
                let end_of_run = (first / RUN * RUN).saturating_add(RUN - 1);
                self.read_run(first, end_of_run.min(end), each).await?;
            }
        }
        Ok(())
    }

    /// Reads up to [`RUN`] blocks of one sector: at once if the likeliest key may, and else each with a key that may.
    async fn read_run(&mut self, first: u8, last: u8, each: &mut impl FnMut(u8, BlockData)) -> JobResult<()> {
        let mut buffer = [BLANK; RUN as usize];
        let run = buffer.get_mut(..=usize::from(last.wrapping_sub(first))).unwrap_or_default();
        if let Some(key) = self.likeliest_key()
            && self.try_read(key, first, run).await?
        {
            self.reader.confirm_full_uid(&self.card).await?;
            for (block, data) in (first..=last).zip(run) {
                each(block, (*data).into());
            }
            return Ok(());
        }

        let mut open = self.open(Sector::containing(first), &[]).await?;
        for block in first..=last {
            let data = self.read_open(&mut open, block).await?;
            self.reader.confirm_full_uid(&self.card).await?;
            each(block, data.into());
        }
        Ok(())
    }

    /// Finds the key for a write, and fails if the card would refuse any of it.
    pub(super) async fn prepare_classic(
        &mut self,
        open: &mut OpenSector<'_>,
        block: u8,
        data: BlockData,
    ) -> JobResult<ClassicWrite> {
        let data = data.to_block().ok_or(Rejection::BlockSize { found: data.len(), expected: 16 })?;
        if let Some(rights) = open.trailer.access.data_rights(block) {
            let key = self.key_for(open, block, &[rights.write]).await?;
            return Ok(ClassicWrite { block, data, old: None, key });
        }
        let new = Trailer::from_block(data).map_err(|bits| Rejection::InvalidAccessBits { block, bits })?;
        let needed = self.rights_to_change(block, open.trailer, new).await?;
        let key = self.key_for(open, block, &needed).await?;
        Ok(ClassicWrite { block, data, old: Some(open.trailer.to_block()), key })
    }

    /// Who may write each of the three parts of a trailer.
    ///
    /// A part that no key may write is no obstacle if it is to stay as it is.
    async fn rights_to_change(&mut self, block: u8, old: Trailer, new: Trailer) -> JobResult<[Allowed; 3]> {
        let rights = old.access.trailer_rights();
        let mut key_a = rights.write_key_a;
        let mut access_bits = rights.write_access_bits;
        let mut key_b = rights.write_key_b;
        if key_a.is_never() && access_bits.is_never() && key_b.is_never() {
            return Err(Cause::Locked(block));
        }
        if key_a.is_never() && self.has_key(block, old, new, KeyType::A).await? {
            key_a = Allowed::Either;
        }
        if access_bits.is_never() && old.access == new.access && old.user_byte == new.user_byte {
            access_bits = Allowed::Either;
        }
        if key_b.is_never() && self.has_key(block, old, new, KeyType::B).await? {
            key_b = Allowed::Either;
        }
        Ok([key_a, access_bits, key_b])
    }

    /// Writes a block and reads it back; a trailer with its new keys.
    pub(super) async fn write_classic(&mut self, write: &ClassicWrite) -> JobResult<Block> {
        let ClassicWrite { block, data, old, key } = *write;
        // Only the old data tells a write that never happened from one that was torn.
        let old = match old {
            Some(old) => old,
            None => self.read_with(key, block).await?,
        };
        let trailer = Trailer::from_block(data).ok().filter(|_| is_trailer(block));
        self.before_write(block);
        let sent = self.reader.write_block(&self.card, key, block, data).await;
        let write = self.after_write(block, sent)?;
        let taken = match trailer {
            Some(trailer) => self.has_trailer(block, trailer).await?,
            None => self.read_with(key, block).await? == data,
        };
        let is_torn = !taken && !self.reads_as(key, block, old).await?;
        self.reader.confirm_full_uid(&self.card).await?;
        if is_torn {
            return Err(self.settle_as_torn(write));
        }
        self.settle(write, taken)?;
        Ok(trailer.map_or(data, Trailer::as_read))
    }

    /// Whether the card has this trailer, hidden keys included.
    pub(super) async fn has_trailer(&mut self, block: u8, wanted: Trailer) -> JobResult<bool> {
        let seen = self.try_block(SectorKey { key_type: KeyType::A, key: wanted.key_a }, block).await?;
        let same = seen == Some(wanted.as_read()) && self.has_key(block, wanted, wanted, KeyType::B).await?;
        if !same {
            type_a::confirm(self.reader, &self.card).await?;
        }
        Ok(same)
    }

    /// Whether the card, whose trailer reads as `seen`, has one of the keys of `wanted`.
    async fn has_key(&mut self, block: u8, seen: Trailer, wanted: Trailer, key_type: KeyType) -> JobResult<bool> {
        let key = if key_type == KeyType::A { wanted.key_a } else { wanted.key_b };
        if key_type == KeyType::B && seen.access.key_b_is_readable() {
            return Ok(seen.key_b == key);
        }
        Ok(self.try_block(SectorKey { key_type, key }, block).await?.is_some())
    }

    /// Whether this key still opens a block, and it still holds this.
    async fn reads_as(&mut self, key: SectorKey, block: u8, data: Block) -> JobResult<bool> {
        let found = self.try_block(key, block).await?;
        if found.is_none() {
            type_a::confirm(self.reader, &self.card).await?;
        }
        Ok(found == Some(data))
    }
}
