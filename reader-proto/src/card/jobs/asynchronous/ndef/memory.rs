//! A card's blocks as a row of bytes, with few exchanges and no allocator.
//!
//! Reads go through a window of neighbouring blocks, which one exchange fills. Writes take bytes with their addresses,
//! merge them into the blocks that hold them, and send only the blocks that change.

use core::ops::Range;

use super::super::backend::{Backend, JobResult, TagChange, TagVerdict};
use super::super::job::{Family, Job};
use super::super::page_writes::Reaction;
use super::super::sectors::{BLANK, OpenSector};
use super::super::tag_writes;
use crate::card::classic::Sector;
use crate::card::jobs::keys::{ClassicWrite, SectorKey};
use crate::card::ndef::tlv::Placed;
use crate::card::ndef::window::Window;
use crate::card::ndef::{Error, mad};
use crate::card::{BlockData, BlockSet, Cause};
use crate::common::KeyType;

/// A reader's radio chip may buffer only 64 bytes, and two of them are the CRC.
const READ_AHEAD: usize = 60;

/// How the writes of a run of blocks are checked.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Check {
    /// Each block is read back at once.
    Each,
    /// The card's acknowledgement is enough for now.
    Later,
}

pub(super) struct CardBytes<'j, 'a, B> {
    pub(super) job: &'j mut Job<'a, B>,
    pub(super) family: Family,
    /// The bytes in all blocks that can be reached, but for those that a tag keeps for itself.
    pub(super) size: usize,
    window: Window,
    /// The Classic sector that was opened last.
    open: Option<OpenSector<'static>>,
}

impl<'j, 'a, B: Backend> CardBytes<'j, 'a, B> {
    pub(super) async fn of(job: &'j mut Job<'a, B>) -> JobResult<Self> {
        let family = job.family()?;
        let memory = job.memory().await?;
        let block_count = match family {
            Family::Tag(uid) => memory.block_count.min(u16::from(tag_writes::last_user_block(uid)) + 1),
            _ => memory.block_count,
        };
        let size = usize::from(block_count).saturating_mul(memory.block_size.into());
        Ok(Self { job, family, size, window: Window::new(memory.block_size), open: None })
    }

    pub(super) fn block_of(&self, address: usize) -> u8 {
        self.window.block_of(address)
    }

    /// The byte at an address. If it has to be read, so are those that follow, up to `end`.
    pub(super) async fn byte(&mut self, address: usize, end: usize) -> JobResult<u8> {
        if let Some(byte) = self.window.byte(address) {
            return Ok(byte);
        }
        let mut last = self.block_of(end.saturating_sub(1));
        if let Family::Classic(_) = self.family {
            last = last.min(Sector::containing(self.block_of(address)).trailer_block().saturating_sub(1));
        }
        self.load(self.block_of(address), last).await?;
        self.window.byte(address).ok_or(Cause::Denied(self.block_of(address)))
    }

    /// Fills `bytes` from these addresses, and reads ahead up to `end`.
    pub(super) async fn fill(&mut self, bytes: &mut [u8], addresses: Range<usize>, end: usize) -> JobResult<()> {
        for (slot, address) in bytes.iter_mut().zip(addresses) {
            *slot = self.byte(address, end).await?;
        }
        Ok(())
    }

    /// Reads block `first` into the window, and as many of those up to `last` as come with it.
    pub(super) async fn load(&mut self, first: u8, last: u8) -> JobResult<()> {
        self.window.start_at(first);
        let read = if let Family::Classic(_) = self.family {
            // Four blocks from a multiple of four are always in one sector.
            let last_of_four = (first / 4 * 4).saturating_add(3);
            self.load_classic(first, last.min(last_of_four).max(first)).await
        } else {
            let reach = self.block_of(self.window.address_of(first).saturating_add(READ_AHEAD)).saturating_sub(1);
            let window = &mut self.window;
            self.job.read(first..=last.min(reach).max(first), &mut |_, data| window.push(&data)).await
        };
        match read {
            // A block that was only read ahead may never be needed.
            Err(Cause::Denied(block)) if block > first && !self.window.is_empty() => Ok(()),
            other => other,
        }
    }

    async fn load_classic(&mut self, first: u8, last: u8) -> JobResult<()> {
        let mut buffer = [BLANK; 4];
        let blocks = buffer.get_mut(..=usize::from(last.saturating_sub(first))).unwrap_or_default();
        let sector = Sector::containing(first);
        if self.is_open(sector) || !self.job.try_read(public_key(sector), first, blocks).await? {
            let mut open = self.take_sector(sector).await?;
            for (slot, block) in blocks.iter_mut().zip(first..=last) {
                *slot = self.job.read_open(&mut open, block).await?;
            }
            self.open = Some(open);
        }
        self.job.reader.confirm_full_uid(&self.job.card).await?;
        for block in blocks {
            self.window.push(block.as_bytes());
        }
        Ok(())
    }

    fn is_open(&self, sector: Sector) -> bool {
        self.open.as_ref().is_some_and(|open| open.sector == sector)
    }

    /// Opens a sector with its public key, or else with the job's keys.
    pub(super) async fn take_sector(&mut self, sector: Sector) -> JobResult<OpenSector<'static>> {
        if let Some(open) = self.open.take().filter(|open| open.sector == sector) {
            return Ok(open);
        }
        let key = public_key(sector);
        let trailer = self.job.try_block(key, sector.trailer_block()).await?;
        match trailer.and_then(|trailer| OpenSector::new(sector, key, trailer, &[])) {
            Some(open) => Ok(open),
            // The public key gets a second try, since a card that was out of reach refuses it too.
            None => self.job.open(sector, core::slice::from_ref(mad::public_key(sector))).await,
        }
    }

    /// Fails if the card would refuse a write to any of these bytes, whose addresses ascend.
    pub(super) async fn check_writable(&mut self, bytes: impl Iterator<Item = Placed> + Clone) -> JobResult<()> {
        let mut blocks = BlockSet::default();
        for (address, _) in bytes {
            blocks.insert(self.block_of(address));
        }
        match self.family {
            Family::Pages(map) => {
                for page in blocks.iter() {
                    self.job.check_page(map, page).await?;
                }
            }
            Family::Tag(uid) => {
                let Some(first) = blocks.iter().next() else { return Ok(()) };
                let last = blocks.iter().last().unwrap_or(first);
                let mut first_locked = None;
                let mut note = |block, _, is_locked| {
                    if is_locked {
                        first_locked.get_or_insert(block);
                    }
                };
                self.job.read_tag_blocks(uid, first..=last, true, &mut note).await?;
                if let Some(block) = first_locked {
                    return Err(Cause::Locked(block));
                }
            }
            Family::Classic(_) => {
                for block in blocks.iter() {
                    self.prepare_classic(block, BlockData::from(BLANK)).await?;
                }
            }
        }
        Ok(())
    }

    /// Writes these bytes, whose addresses ascend, and returns once all of them have been read back.
    pub(super) async fn store(&mut self, bytes: impl Iterator<Item = Placed> + Clone) -> JobResult<()> {
        let end = bytes.clone().last().map_or(0, |(address, _)| address.saturating_add(1));
        let first_block = bytes.clone().next().map(|(address, _)| self.block_of(address));
        let is_one_block = first_block == Some(self.block_of(end.saturating_sub(1)));
        // To read many blocks back at once halves the exchanges. The second pass does that, and mends what differs.
        if !is_one_block && !matches!(self.family, Family::Classic(_)) {
            self.write_changed(bytes.clone(), end, Check::Later).await?;
            self.window.clear();
        }
        self.write_changed(bytes, end, Check::Each).await
    }

    /// Merges the bytes into their blocks, and writes those that change. `end` is the address after the last.
    async fn write_changed(
        &mut self,
        mut bytes: impl Iterator<Item = Placed>,
        end: usize,
        mut check: Check,
    ) -> JobResult<()> {
        let mut next = bytes.next();
        while let Some((address, _)) = next {
            let block = self.block_of(address);
            self.byte(address, end).await?;
            let old = BlockData::new(self.window.block(block));
            while let Some((address, byte)) = next
                && self.block_of(address) == block
            {
                self.window.set(address, byte);
                next = bytes.next();
            }
            let new = BlockData::new(self.window.block(block));
            if new == old {
                continue;
            }
            if check == Check::Later && !self.send(block, new).await? {
                // This reader or card gives no clear acknowledgement.
                check = Check::Each;
            }
            if check == Check::Each {
                self.write_checked(block, old, new).await?;
            }
        }
        Ok(())
    }

    /// Sends a block once, and returns whether the card acknowledged it. If not, it is in doubt until it is checked.
    async fn send(&mut self, block: u8, data: BlockData) -> JobResult<bool> {
        match (self.family, data.first_chunk()) {
            (Family::Pages(_), Some(page)) => {
                self.job.select_pages().await?;
                let (_, reaction) = self.job.send_page(block, *page).await?;
                if reaction != Reaction::Ack {
                    self.job.select_pages_again().await?;
                }
                Ok(reaction == Reaction::Ack)
            }
            (Family::Tag(uid), _) => {
                let doubt = *self.job.before_write(block);
                let option = tag_writes::needs_option_flag(uid);
                let verdict = self.job.reader.change_tag(uid, TagChange::Block(block, &data), option).await;
                let is_done = matches!(verdict, Ok(TagVerdict::Done));
                let account = self.job.reader.account();
                if is_done {
                    account.written.insert(block);
                } else {
                    account.doubt = Some(doubt);
                }
                Ok(is_done)
            }
            _ => Ok(false),
        }
    }

    async fn write_checked(&mut self, block: u8, old: BlockData, new: BlockData) -> JobResult<()> {
        match self.family {
            Family::Pages(map) => {
                let page = new.first_chunk().copied().unwrap_or_default();
                self.job.write_page(map, block, page, old.first_chunk().copied()).await.map(drop)
            }
            Family::Tag(uid) => self.job.write_tag_block(uid, block, new, Some(old)).await,
            Family::Classic(_) => {
                let write = self.prepare_classic(block, new).await?;
                self.job.write_classic(&ClassicWrite { old: old.to_block(), ..write }).await.map(drop)
            }
        }
    }

    async fn prepare_classic(&mut self, block: u8, data: BlockData) -> JobResult<ClassicWrite> {
        let mut open = self.take_sector(Sector::containing(block)).await?;
        if mad::is_marked_read_only(open.trailer.user_byte) {
            return Err(Error::ReadOnly.into());
        }
        let write = self.job.prepare_classic(&mut open, block, data).await?;
        self.open = Some(open);
        Ok(write)
    }
}

fn public_key(sector: Sector) -> SectorKey {
    SectorKey { key_type: KeyType::A, key: *mad::public_key(sector) }
}
