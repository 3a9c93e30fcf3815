//! Reading and writing the blocks of any card that has them. Each family of cards has its own files beside this one.

use core::ops::RangeInclusive;

use super::backend::{Backend, JobResult};
use super::job::{Family, Job};
use crate::card::classic::{BLOCK_SIZE, Sector};
use crate::card::jobs::consent;
use crate::card::ultralight::PAGE_SIZE;
use crate::card::{BlockData, Consent, Memory, Rejection};

impl<B: Backend> Job<'_, B> {
    pub(super) async fn memory(&mut self) -> JobResult<Memory> {
        Ok(match self.family()? {
            Family::Classic(size) => Memory { block_count: size.block_count() as u16, block_size: BLOCK_SIZE as u8 },
            Family::Pages(map) => Memory { block_count: map.page_count().into(), block_size: PAGE_SIZE as u8 },
            Family::Tag(uid) => self.describe_tag(uid).await?.memory,
        })
    }

    /// Reads blocks in order, as many in each exchange as the card and the reader allow.
    pub(super) async fn read(
        &mut self,
        blocks: RangeInclusive<u8>,
        each: &mut impl FnMut(u8, BlockData),
    ) -> JobResult<()> {
        let memory = self.memory().await?;
        if let Some(block) = blocks.clone().find(|block| *block > memory.last_block()) {
            return Err(Rejection::NoSuchBlock { block, memory }.into());
        }
        match self.family()? {
            _ if blocks.is_empty() => Ok(()),
            Family::Classic(_) => self.read_classic(blocks, each).await,
            Family::Pages(map) => self.read_pages(map, blocks, each).await,
            Family::Tag(uid) => self.read_tag_blocks(uid, blocks, false, &mut |block, data, _| each(block, data)).await,
        }
    }

    pub(super) async fn read_one(&mut self, block: u8) -> JobResult<BlockData> {
        let mut found = BlockData::new(&[]);
        self.read(block..=block, &mut |_, data| found = data).await?;
        Ok(found)
    }

    /// Writes exactly one block, and returns what it reads as afterwards.
    pub(super) async fn write(&mut self, block: u8, data: &[u8], consent: Consent) -> JobResult<BlockData> {
        let memory = self.memory().await?;
        consent::needed(self.card.kind, memory, block, data)?;
        let mut stored = BlockData::new(&[]);
        self.write_blocks(block, data, consent, &mut |_, data| stored = data).await?;
        Ok(stored)
    }

    /// Writes whole blocks from `first` on, and hands `each` what each reads as afterwards.
    ///
    /// All of them pass every check before the first is written.
    pub(super) async fn write_blocks(
        &mut self,
        first: u8,
        data: &[u8],
        consent: Consent,
        each: &mut impl FnMut(u8, BlockData),
    ) -> JobResult<()> {
        let memory = self.memory().await?;
        let blocks = memory.blocks_for(first, data.len())?;
        consent.check_all(self.card.kind, memory, first, data)?;
        match self.family()? {
            Family::Classic(_) => self.write_classic_blocks(blocks, data, each).await,
            Family::Pages(map) => self.write_pages(map, blocks, data, each).await,
            Family::Tag(uid) => self.write_tag_blocks(uid, blocks, data, each).await,
        }
    }

    /// Goes through the blocks twice, since there may be no room to keep what the checks found.
    async fn write_classic_blocks(
        &mut self,
        blocks: RangeInclusive<u8>,
        data: &[u8],
        each: &mut impl FnMut(u8, BlockData),
    ) -> JobResult<()> {
        let mut open = self.open(Sector::containing(*blocks.start()), &[]).await?;
        for is_rehearsal in [true, false] {
            for (block, data) in blocks.clone().zip(data.as_chunks::<BLOCK_SIZE>().0) {
                let sector = Sector::containing(block);
                if sector != open.sector {
                    open = self.open(sector, &[]).await?;
                }
                let write = self.prepare_classic(&mut open, block, BlockData::new(data)).await?;
                if !is_rehearsal {
                    let stored = self.write_classic(&write).await?;
                    each(block, stored.into());
                }
            }
        }
        Ok(())
    }
}
