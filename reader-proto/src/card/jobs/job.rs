//! One job on one card: its keys, and the account of what it has written.

use core::ops::RangeInclusive;

use super::backend::{Backend, Step, WriteFault, Written};
use super::{BlockData, BlockSet, Card, Cause, Consent, Doubt, JobError, Keys, Memory, Rejection, consent};
use crate::card::CardKind;
use crate::card::classic::{BLOCK_SIZE, Sector, Size};
use crate::card::ultralight::{PAGE_SIZE, PageMap};
use crate::common::TagUid;

/// The three kinds of memory that jobs know.
#[derive(Clone, Copy)]
pub(super) enum Family {
    Classic(Size),
    Pages(PageMap),
    Tag(TagUid),
}

pub(super) struct Job<'a, B> {
    pub(super) reader: B,
    pub(super) card: Card,
    pub(super) keys: Keys<'a>,
    /// Where in `keys` the last key A and key B were found. The next sector's are often the same or the next.
    pub(super) last_found: [usize; 2],
    pub(super) written: BlockSet,
    pub(super) doubt: Option<Doubt>,
}

impl<'a, B: Backend> Job<'a, B> {
    pub(super) fn run<T>(
        reader: B,
        card: &Card,
        keys: Keys<'a>,
        work: impl FnOnce(&mut Self) -> Step<T, B>,
    ) -> Result<T, JobError<B::Error>> {
        let mut job = Self { reader, card: *card, keys, last_found: [0; 2], written: BlockSet::default(), doubt: None };
        work(&mut job).map_err(|cause| JobError { cause, written: job.written, doubt: job.doubt })
    }

    pub(super) fn family(&self) -> Step<Family, B> {
        let (kind, technology) = (self.card.kind, self.card.technology());
        if !B::TECHNOLOGIES.contains(&technology) {
            return Err(Cause::Unsupported(technology));
        }
        let tag = self.card.uid.to_tag_uid().filter(|_| kind == CardKind::Iso15693);
        let family = kind.classic_size().map(Family::Classic).or(kind.page_map().map(Family::Pages));
        family.or(tag.map(Family::Tag)).ok_or(Rejection::Kind(kind).into())
    }

    pub(super) fn memory(&mut self) -> Step<Memory, B> {
        Ok(match self.family()? {
            Family::Classic(size) => Memory { block_count: size.block_count() as u16, block_size: BLOCK_SIZE as u8 },
            Family::Pages(map) => Memory { block_count: map.page_count().into(), block_size: PAGE_SIZE as u8 },
            Family::Tag(uid) => self.describe_tag(uid)?.0,
        })
    }

    pub(super) fn read(&mut self, blocks: RangeInclusive<u8>, each: &mut dyn FnMut(u8, BlockData)) -> Step<(), B> {
        let memory = self.memory()?;
        if let Some(block) = blocks.clone().find(|block| *block > memory.last_block()) {
            return Err(Rejection::NoSuchBlock { block, memory }.into());
        }
        match self.family()? {
            _ if blocks.is_empty() => Ok(()),
            Family::Classic(_) => self.read_classic(blocks, each),
            Family::Pages(_) => self.read_pages(blocks, each),
            Family::Tag(uid) => blocks.into_iter().try_for_each(|block| {
                each(block, self.read_tag(uid, block)?);
                Ok(())
            }),
        }
    }

    pub(super) fn read_one(&mut self, block: u8) -> Step<BlockData, B> {
        let mut found = BlockData::new(&[]);
        self.read(block..=block, &mut |_, data| found = data)?;
        Ok(found)
    }

    pub(super) fn write(&mut self, block: u8, data: &[u8], consent: Consent) -> Step<BlockData, B> {
        let memory = self.memory()?;
        consent.check(block, consent::needed(self.card.kind, memory, block, data)?)?;
        let data = BlockData::new(data);
        match self.family()? {
            Family::Classic(_) => {
                let mut sector = self.open(Sector::containing(block), &[])?;
                let write = self.prepare_classic(&mut sector, block, data)?;
                self.write_classic(&write).map(BlockData::from)
            }
            Family::Pages(map) => {
                self.page_guards(map)?.check(block)?;
                // A password that hides the configuration hides where it starts, too.
                if map.user_pages().contains(&block) {
                    self.try_page(block)?.ok_or(Cause::Denied(block))?;
                }
                self.write_page(map, block, data)
            }
            Family::Tag(uid) if self.inspect_tag(uid, block)?.1 => Err(Cause::Locked(block)),
            Family::Tag(uid) => self.write_tag(uid, block, data),
        }
    }

    /// Keeps the account of a write. `took` looks at the card, and tells whether it holds the new data.
    pub(super) fn settle(
        &mut self,
        block: u8,
        sent: Written<B>,
        took: impl FnOnce(&mut Self) -> Step<bool, B>,
    ) -> Step<(), B> {
        let other_card = B::WRITES_BLINDLY && self.card.kind.classic_size().is_some();
        let doubt = Doubt { block, other_card, reached: None, balance_before: None };
        match sent {
            Ok(()) => {
                self.written.insert(block);
                if took(self)? { Ok(()) } else { Err(Cause::Mismatch(block)) }
            }
            Err(WriteFault::NotDone(cause)) => Err(cause),
            Err(WriteFault::Stray(uid)) => {
                self.doubt = Some(Doubt { reached: Some(uid), ..doubt });
                Err(Cause::Swapped(uid))
            }
            Err(WriteFault::Unsure(cause)) => {
                self.doubt = Some(doubt);
                let took = took(self)?;
                self.doubt = None;
                if took {
                    self.written.insert(block);
                }
                if took { Ok(()) } else { Err(cause) }
            }
        }
    }
}
