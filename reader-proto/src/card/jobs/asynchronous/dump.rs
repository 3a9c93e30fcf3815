//! Reading a whole card into a [`Dump`].
//!
//! The card's kind and size are settled first, since a dump of too small a card would pass for whole. Then each block
//! in turn is either stored or put down as a gap, with its reason. If the card leaves, the rest is a gap too.

use std::vec::Vec;

use super::backend::{Backend, JobResult};
use super::job::{Family, Job};
use super::tags::TagState;
use crate::card::classic::{Sector, Size};
use crate::card::ultralight::PageMap;
use crate::card::{Backup, BlockData, BlockSet, CardId, Cause, Dump, Gap, GapReason, Progress, Rejection};
use crate::common::{KeyType, TagUid};

/// A dump that is being filled, block by block.
struct Filling<P> {
    dump: Dump,
    gaps: Vec<Gap>,
    /// The blocks before this one are done.
    next: usize,
    progress: P,
}

impl<P: FnMut(Progress)> Filling<P> {
    fn store(&mut self, block: u8, data: &[u8]) {
        if self.dump.set_block(block, data).is_err() {
            self.add_gap(block, GapReason::Denied);
        }
        self.advance_past(block);
    }

    fn skip(&mut self, blocks: impl IntoIterator<Item = u8>, reason: GapReason) {
        for block in blocks {
            self.add_gap(block, reason);
            self.advance_past(block);
        }
    }

    fn add_gap(&mut self, block: u8, reason: GapReason) {
        match self.gaps.iter_mut().find(|gap| gap.reason == reason) {
            Some(gap) => gap.blocks.insert(block),
            None => self.gaps.push(Gap { blocks: BlockSet::from_iter([block]), reason }),
        }
    }

    fn advance_past(&mut self, block: u8) {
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
                filling.add_gap(block as u8, GapReason::Interrupted);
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
            self.dump_sector(sector, filling).await?;
        }
        self.reader.confirm_full_uid(&self.card).await
    }

    async fn dump_sector(&mut self, sector: Sector, filling: &mut Filling<impl FnMut(Progress)>) -> JobResult<()> {
        let (mut open, data) = match self.read_sector(sector, &[]).await {
            Err(Cause::WrongKey(_) | Cause::Denied(_)) => {
                filling.skip(sector.blocks(), GapReason::NoKey);
                return Ok(());
            }
            other => other?,
        };
        let key_a = self.key(&mut open, KeyType::A).await?;
        let key_b = if open.trailer.access.key_b_is_readable() {
            Some(open.trailer.key_b)
        } else {
            self.key(&mut open, KeyType::B).await?
        };
        for (block, data) in sector.data_blocks().zip(data) {
            match data {
                Some(data) => filling.store(block, data.as_bytes()),
                None => filling.skip([block], GapReason::Denied),
            }
        }

        let trailer_block = sector.trailer_block();
        let stored = filling.dump.set_trailer_as_read(sector, open.trailer.to_block(), key_a, key_b);
        stored.or(Err(Rejection::Kind(self.card.kind)))?;
        if key_a.is_none() {
            filling.add_gap(trailer_block, GapReason::KeyAUnknown);
        }
        if key_b.is_none() {
            filling.add_gap(trailer_block, GapReason::KeyBUnknown);
        }
        filling.advance_past(trailer_block);
        Ok(())
    }

    async fn dump_pages(&mut self, map: PageMap, filling: &mut Filling<impl FnMut(Progress)>) -> JobResult<()> {
        if map.version().is_some() {
            filling.dump.details.version = self.version().await?;
        }
        let last = map.last_public_page();
        match self.read_pages(map, 0..=last, &mut |page, data| filling.store(page, &data)).await {
            // Protection covers every page from its first on.
            Err(Cause::Denied(first)) => filling.skip(first..=last, GapReason::Denied),
            other => other?,
        }
        filling.advance_past(map.page_count() - 1);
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
                filling.store(block, &data);
            };
            match self.read_tag_blocks(uid, rest, true, &mut keep).await {
                Err(Cause::Denied(block)) => filling.skip([block], GapReason::Denied),
                other => other?,
            }
        }
        Ok(())
    }
}

/// Whether two whole UIDs can give the same four bytes in a reply.
fn looks_alike(ours: CardId, theirs: CardId) -> bool {
    let ours = ours.as_bytes();
    let theirs = theirs.as_bytes();
    let same_start = ours.first_chunk::<3>() == theirs.first_chunk();
    let same_end = ours.last_chunk::<4>() == theirs.last_chunk();
    ours.len() > 4 && theirs.len() > 4 && (same_start || same_end)
}
