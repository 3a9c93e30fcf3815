//! One job on one card: its keys, and the account of what it has written.

use core::ops::RangeInclusive;

use super::backend::{Backend, JobResult, WriteFault, WriteResult};
use crate::card::classic::{BLOCK_SIZE, Sector, Size};
use crate::card::jobs::consent;
use crate::card::ultralight::{PAGE_SIZE, PageMap};
use crate::card::{BlockData, Card, CardKind, Cause, Consent, Doubt, Keys, Memory, Rejection};
use crate::common::TagUid;

/// The three kinds of memory that jobs know.
#[derive(Clone, Copy)]
pub(super) enum Family {
    Classic(Size),
    Pages(PageMap),
    Tag(TagUid),
}

pub(super) struct Job<'a, B> {
    pub(super) reader: &'a mut B,
    pub(super) card: Card,
    pub(super) keys: Keys<'a>,
    /// Where in `keys` the last key A and key B were found. The next sector's are often the same or the next.
    pub(super) last_found: [usize; 2],
}

impl<'a, B: Backend> Job<'a, B> {
    pub(super) fn new(reader: &'a mut B, card: &Card, keys: Keys<'a>) -> Self {
        Self { reader, card: *card, keys, last_found: [0; 2] }
    }

    pub(super) fn family(&self) -> JobResult<Family, B> {
        let (kind, technology) = (self.card.kind, self.card.technology());
        if !B::TECHNOLOGIES.contains(&technology) {
            return Err(Cause::Unsupported(technology));
        }
        let tag = self.card.uid.to_tag_uid().filter(|_| kind == CardKind::Iso15693);
        let family = kind.classic_size().map(Family::Classic).or(kind.page_map().map(Family::Pages));
        family.or(tag.map(Family::Tag)).ok_or(Rejection::Kind(kind).into())
    }

    pub(super) async fn memory(&mut self) -> JobResult<Memory, B> {
        Ok(match self.family()? {
            Family::Classic(size) => Memory { block_count: size.block_count() as u16, block_size: BLOCK_SIZE as u8 },
            Family::Pages(map) => Memory { block_count: map.page_count().into(), block_size: PAGE_SIZE as u8 },
            Family::Tag(uid) => self.describe_tag(uid).await?.0,
        })
    }

    pub(super) async fn read(
        &mut self,
        blocks: RangeInclusive<u8>,
        each: &mut impl FnMut(u8, BlockData),
    ) -> JobResult<(), B> {
        let memory = self.memory().await?;
        if let Some(block) = blocks.clone().find(|block| *block > memory.last_block()) {
            return Err(Rejection::NoSuchBlock { block, memory }.into());
        }
        match self.family()? {
            _ if blocks.is_empty() => Ok(()),
            Family::Classic(_) => self.read_classic(blocks, each).await,
            Family::Pages(_) => self.read_pages(blocks, each).await,
            Family::Tag(uid) => {
                for block in blocks {
                    each(block, self.read_tag(uid, block).await?);
                }
                Ok(())
            }
        }
    }

    pub(super) async fn read_one(&mut self, block: u8) -> JobResult<BlockData, B> {
        let mut found = BlockData::new(&[]);
        self.read(block..=block, &mut |_, data| found = data).await?;
        Ok(found)
    }

    pub(super) async fn write(&mut self, block: u8, data: &[u8], consent: Consent) -> JobResult<BlockData, B> {
        let memory = self.memory().await?;
        consent.check(block, consent::needed(self.card.kind, memory, block, data)?)?;
        let data = BlockData::new(data);
        match self.family()? {
            Family::Classic(_) => {
                let mut sector = self.open(Sector::containing(block), &[]).await?;
                let write = self.prepare_classic(&mut sector, block, data).await?;
                self.write_classic(&write).await.map(BlockData::from)
            }
            Family::Pages(map) => {
                self.page_guards(map).await?.check(block)?;
                // A password that hides the configuration hides where it starts, too.
                if map.user_pages().contains(&block) {
                    self.try_page(block).await?.ok_or(Cause::Denied(block))?;
                }
                self.write_page(map, block, data).await
            }
            Family::Tag(uid) if self.inspect_tag(uid, block).await?.1 => Err(Cause::Locked(block)),
            Family::Tag(uid) => self.write_tag(uid, block, data).await,
        }
    }

    /// Notes that a write is about to be sent, which leaves a doubt if the job's future is dropped from here on.
    pub(super) fn before_write(&mut self, block: u8) -> &mut Doubt {
        let other_card = B::WRITES_BLINDLY && self.card.kind.classic_size().is_some();
        let doubt = Doubt::about(block, other_card);
        self.reader.account().last_write.insert(doubt)
    }

    /// Notes how the write went. Unless that is an error, look at the card and tell [`Self::settle`] what it holds.
    pub(super) fn after_write(&mut self, block: u8, sent: WriteResult<B>) -> JobResult<Unsettled<B::Error>, B> {
        let account = self.reader.account();
        match sent {
            Ok(()) => {
                account.written.insert(block);
                Ok(Unsettled { block, if_not_taken: Cause::Mismatch(block) })
            }
            Err(WriteFault::NotDone(cause)) => Err(cause),
            Err(WriteFault::Stray(uid)) => {
                account.doubt = account.last_write.map(|doubt| doubt.gone_to(uid));
                Err(Cause::Swapped(uid))
            }
            Err(WriteFault::Unsure(cause)) => {
                account.doubt = account.last_write;
                Ok(Unsettled { block, if_not_taken: cause })
            }
        }
    }

    /// Ends the doubt about a write after which the block holds neither its old data nor the new: it was torn.
    pub(super) fn settle_as_torn(&mut self, write: Unsettled<B::Error>) -> Cause<B::Error> {
        let account = self.reader.account();
        account.doubt = None;
        account.written.insert(write.block);
        Cause::Mismatch(write.block)
    }

    /// Ends the doubt about a write. `taken` is whether the card was seen to hold the new data.
    pub(super) fn settle(&mut self, write: Unsettled<B::Error>, taken: bool) -> JobResult<(), B> {
        let account = self.reader.account();
        account.doubt = None;
        if !taken {
            return Err(write.if_not_taken);
        }
        account.written.insert(write.block);
        Ok(())
    }
}

/// A write that was sent, and is still to be checked against the card.
#[must_use]
pub(super) struct Unsettled<E> {
    block: u8,
    if_not_taken: Cause<E>,
}
