//! Reading a whole card into a [`Dump`].

use std::{vec, vec::Vec};

use super::backend::{Backend, JobResult};
use super::job::{Family, Job};
use super::sectors::{BLANK, OpenSector};
use super::tags::TagState;
use crate::card::classic::{Sector, Size};
use crate::card::ultralight::PageMap;
use crate::card::{Backup, BlockData, BlockSet, CardId, Cause, Dump, Gap, GapReason, Progress, Rejection};
use crate::common::{Block, Key, KeyType, TagUid};

/// A dump that is being filled, block by block.
struct Filling<P> {
    dump: Dump,
    gaps: Vec<Gap>,
    /// The blocks before this one are done.
    next: usize,
    progress: P,
}

impl<P: FnMut(Progress)> Filling<P> {
    fn put(&mut self, block: u8, data: Result<&[u8], GapReason>) {
        let stored = data.and_then(|data| self.dump.set_block(block, data).map_err(|_| GapReason::Denied));
        if let Err(reason) = stored {
            self.lacks(block, reason);
        }
        self.passed(block);
    }

    fn lacks(&mut self, block: u8, reason: GapReason) {
        match self.gaps.iter_mut().find(|gap| gap.reason == reason) {
            Some(gap) => gap.blocks.insert(block),
            None => self.gaps.push(Gap { blocks: BlockSet::from_iter([block]), reason }),
        }
    }

    fn passed(&mut self, block: u8) {
        self.next = usize::from(block) + 1;
        (self.progress)(Progress { done: self.next, total: self.dump.block_count() });
    }
}

impl<B: Backend> Job<'_, B> {
    pub(super) async fn dump(&mut self, progress: &mut impl FnMut(Progress)) -> JobResult<Backup<B::Error>> {
        self.keys.only = None;
        self.look_for_plus_2k().await?;
        let family = self.family()?;
        let mut filling = Filling { dump: self.empty_dump(family).await?, gaps: Vec::new(), next: 0, progress };
        let result = match family {
            Family::Classic(size) => self.dump_classic(size, &mut filling).await,
            Family::Pages(map) => self.dump_pages(map, &mut filling).await,
            Family::Tag(uid) => self.dump_tag(uid, &mut filling).await,
        };
        let interruption = match result {
            // There is no telling which sectors came from a card whose UID looks the same in replies.
            Err(Cause::Swapped(other)) if looks_alike(self.card.uid, other) => return Err(Cause::Swapped(other)),
            Err(cause) if filling.next == 0 => return Err(cause),
            result => result.err(),
        };
        if interruption.is_some() {
            for block in filling.next..filling.dump.block_count() {
                filling.lacks(block as u8, GapReason::Interrupted);
            }
        }
        let interruption = interruption.map(|cause| cause.map(|parked| self.reader.unpark(parked)));
        Ok(Backup { dump: filling.dump, gaps: filling.gaps, interruption })
    }

    /// A dump of the card's size, with what the card tells of itself and no memory yet.
    async fn empty_dump(&mut self, family: Family) -> JobResult<Dump> {
        let unsupported = Rejection::Kind(self.card.kind);
        let mut dump;
        if let Family::Tag(uid) = family {
            let TagState { memory, info, .. } = self.describe_tag(uid).await?;
            dump = Dump::iso15693(memory.block_count.into(), memory.block_size.into()).or(Err(unsupported))?;
            dump.details.dsfid = info.dsfid;
            dump.details.afi = info.afi;
            dump.details.ic_reference = info.ic_reference;
        } else {
            dump = Dump::new(self.card.kind).or(Err(unsupported))?;
            dump.details.atqa = self.card.atqa;
            dump.details.sak = self.card.sak;
        }
        dump.uid = Some(self.card.uid);
        Ok(dump)
    }

    async fn dump_classic(&mut self, size: Size, filling: &mut Filling<impl FnMut(Progress)>) -> JobResult<()> {
        for sector in size.sectors() {
            let (mut open, data) = match self.read_sector(sector, &[]).await {
                Err(Cause::WrongKey(_) | Cause::Denied(_)) => {
                    sector.blocks().for_each(|block| filling.put(block, Err(GapReason::NoKey)));
                    continue;
                }
                other => other?,
            };
            let key_a = self.key(&mut open, KeyType::A).await?;
            let readable = open.trailer.access.key_b_is_readable().then_some(open.trailer.key_b);
            let key_b = if readable.is_some() { readable } else { self.key(&mut open, KeyType::B).await? };
            for (block, data) in sector.data_blocks().zip(&data) {
                filling.put(block, data.as_ref().map(|data| data.as_bytes().as_slice()).ok_or(GapReason::Denied));
            }
            let stored = filling.dump.set_trailer_as_read(sector, open.trailer.to_block(), key_a, key_b);
            stored.map_err(|_| Rejection::Kind(self.card.kind))?;
            for (key, reason) in [(key_a, GapReason::KeyAUnknown), (key_b, GapReason::KeyBUnknown)] {
                if key.is_none() {
                    filling.lacks(sector.trailer_block(), reason);
                }
            }
            filling.passed(sector.trailer_block());
        }
        self.reader.confirm_full_uid(&self.card).await
    }

    /// Opens a sector and reads its data blocks, with `None` for each that the keys may not read.
    pub(super) async fn read_sector<'k>(
        &mut self,
        sector: Sector,
        spare: &'k [Key],
    ) -> JobResult<(OpenSector<'k>, Vec<Option<Block>>)> {
        let mut data = vec![None; sector.data_blocks().len()];
        // Most often the last sector's key fits, and one read gives the trailer and three blocks.
        let mut last_four = [BLANK; 4];
        let likeliest = self.likeliest_key();
        let mut open = match likeliest {
            Some(key) if self.try_read(key, sector.trailer_block() - 3, &mut last_four).await? => {
                let [blocks @ .., trailer] = last_four;
                data.iter_mut().rev().zip(blocks.into_iter().rev()).for_each(|(slot, block)| *slot = Some(block));
                OpenSector::new(sector, key, trailer, spare).ok_or(Cause::Denied(sector.trailer_block()))?
            }
            _ => self.open(sector, spare).await?,
        };
        for (first, run) in sector.data_blocks().step_by(4).zip(data.chunks_mut(4)) {
            if run.iter().all(Option::is_some) {
                continue;
            }
            let access = open.trailer.access;
            let rights = (first..).take(run.len()).filter_map(|block| access.data_rights(block));
            let rights: Vec<_> = rights.map(|rights| rights.read).collect();
            let mut blocks = vec![BLANK; run.len()];
            if let Some(key) = unless_denied(self.key_for(&mut open, first, &rights).await)?
                && self.try_read(key, first, &mut blocks).await?
            {
                run.iter_mut().zip(blocks).for_each(|(slot, block)| *slot = Some(block));
                continue;
            }
            for (slot, block) in run.iter_mut().zip(first..) {
                *slot = unless_denied(self.read_open(&mut open, block).await)?;
            }
        }
        Ok((open, data))
    }

    async fn dump_pages(&mut self, map: PageMap, filling: &mut Filling<impl FnMut(Progress)>) -> JobResult<()> {
        if map.version().is_some() {
            filling.dump.details.version = self.version().await?;
        }
        let last = map.last_public_page();
        match self.read_pages(map, 0..=last, &mut |page, data| filling.put(page, Ok(&data))).await {
            // Protection covers every page from its first on.
            Err(Cause::Denied(first)) => (first..=last).for_each(|page| filling.put(page, Err(GapReason::Denied))),
            other => other?,
        }
        filling.passed(map.page_count() - 1);
        Ok(())
    }

    async fn dump_tag(&mut self, uid: TagUid, filling: &mut Filling<impl FnMut(Progress)>) -> JobResult<()> {
        let tag = self.describe_tag(uid).await?;
        if tag.has_more {
            filling.gaps.push(Gap { blocks: BlockSet::default(), reason: GapReason::TooLarge });
        }
        while filling.next < filling.dump.block_count() {
            let rest = filling.next as u8..=tag.memory.last_block();
            let mut keep = |block, data: BlockData, is_locked| {
                if is_locked {
                    filling.dump.details.locked_blocks.insert(block);
                }
                filling.put(block, Ok(&data));
            };
            match self.read_tag_blocks(uid, rest, true, &mut keep).await {
                Err(Cause::Denied(block)) => filling.put(block, Err(GapReason::Denied)),
                other => other?,
            }
        }
        Ok(())
    }
}

fn unless_denied<T, E>(result: Result<T, Cause<E>>) -> Result<Option<T>, Cause<E>> {
    match result {
        Err(Cause::Denied(_)) => Ok(None),
        other => other.map(Some),
    }
}

/// Whether two whole UIDs can give the same four bytes in a reply.
fn looks_alike(ours: CardId, theirs: CardId) -> bool {
    let (ours, theirs) = (ours.as_bytes(), theirs.as_bytes());
    let same_end = ours.last_chunk::<4>() == theirs.last_chunk();
    ours.len() > 4 && theirs.len() > 4 && (same_end || ours.first_chunk::<3>() == theirs.first_chunk())
}
