//! Writing a [`Dump`] back: first a plan, which only reads, and then its writes.

use core::fmt;
use std::vec::Vec;

use super::backend::{Backend, Step};
use super::job::{Family, Job};
use super::sectors::{ClassicWrite, OpenSector};
use super::{BlockData, BlockSet, Card, Cause, Consent, Memory, Progress, Rejection, type_a};
use crate::card::Dump;
use crate::card::classic::Trailer;
use crate::card::dump::{SectorView, StoredKey, UnusableTrailer};
use crate::card::ultralight::{PageMap, PageRole};
use crate::common::{Key, KeyType, TagUid};

/// The writes that would make a card like a dump. Each has passed every check, and none is made yet.
#[derive(Debug, Clone)]
#[must_use = "a plan changes nothing until it is given to `restore`"]
pub struct RestorePlan {
    card: Card,
    writes: Vec<PlannedWrite>,
    skipped: Vec<Skipped>,
    unchanged: BlockSet,
}

impl RestorePlan {
    /// The card that it is for.
    pub fn card(&self) -> &Card {
        &self.card
    }

    /// The writes in order. A sector's trailer follows its data.
    pub fn writes(&self) -> &[PlannedWrite] {
        &self.writes
    }

    /// The blocks that may differ from the dump and are left alone. UID blocks are not listed.
    pub fn skipped(&self) -> &[Skipped] {
        &self.skipped
    }

    /// The blocks that are already as in the dump.
    pub fn unchanged(&self) -> BlockSet {
        self.unchanged
    }

    fn skip(&mut self, block: u8, reason: SkipReason) {
        match self.skipped.iter_mut().find(|skipped| skipped.reason == reason) {
            Some(skipped) => skipped.blocks.insert(block),
            None => self.skipped.push(Skipped { blocks: BlockSet::from_iter([block]), reason }),
        }
    }

    /// The dump's block, unless some of it is unknown.
    fn wanted(&mut self, dump: &Dump, block: u8) -> Option<BlockData> {
        let data = dump.known_block(block).map(|data| BlockData::new(&data));
        if data.is_none() {
            self.skip(block, SkipReason::Unknown);
        }
        data
    }

    fn differs(&mut self, block: u8, found: BlockData, wanted: BlockData) -> bool {
        if found == wanted {
            self.unchanged.insert(block);
        }
        found != wanted
    }

    fn push(&mut self, block: u8, data: BlockData, needs: Consent, route: Route) {
        self.writes.push(PlannedWrite { block, data, needs, route });
    }
}

/// One write of a [`RestorePlan`].
#[derive(Clone, Copy)]
pub struct PlannedWrite {
    /// The block.
    pub block: u8,
    /// Its new contents.
    pub data: BlockData,
    /// What the write does beyond changing data.
    pub needs: Consent,
    route: Route,
}

impl fmt::Debug for PlannedWrite {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PlannedWrite").field("block", &self.block).field("needs", &self.needs).finish_non_exhaustive()
    }
}

#[derive(Clone, Copy)]
enum Route {
    Classic(ClassicWrite),
    Page(PageMap),
    Tag(TagUid),
}

/// Blocks that a restore leaves alone, for one reason.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Skipped {
    /// The blocks.
    pub blocks: BlockSet,
    /// Why.
    pub reason: SkipReason,
}

/// Why a restore leaves some blocks alone.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum SkipReason {
    /// The dump lacks some of their bytes.
    Unknown,
    /// They are trailers that are seen to differ, and [`Consent::TRAILERS`] was not given.
    Trailer,
    /// They are trailers with a key of zeros, and [`Consent::ZERO_KEYS`] was not given.
    ZeroKey,
    /// They are lock, one-time or configuration pages, which only `write` changes.
    Permanent,
}

impl SkipReason {
    /// The name in JSON, such as `zero_key`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Unknown => "unknown",
            Self::Trailer => "trailer",
            Self::ZeroKey => "zero_key",
            Self::Permanent => "permanent",
        }
    }
}

impl fmt::Display for SkipReason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Unknown => "the dump has unknown bytes there",
            Self::Trailer => "keys and access bits are restored only on request",
            Self::ZeroKey => "a key in the dump is zeros, which is what a card shows for a key that it hides",
            Self::Permanent => "lock and configuration pages are never restored",
        })
    }
}

impl<B: Backend> Job<'_, B> {
    pub(super) fn plan_restore(&mut self, dump: &Dump, consent: Consent) -> Step<RestorePlan, B> {
        let memory = Memory { block_count: dump.block_count() as u16, block_size: dump.block_size() as u8 };
        if self.memory()? != memory || self.card.kind != dump.kind() {
            return Err(Rejection::OtherCard { kind: dump.kind(), memory }.into());
        }
        let mut plan =
            RestorePlan { card: self.card, writes: Vec::new(), skipped: Vec::new(), unchanged: BlockSet::default() };
        match self.family()? {
            Family::Classic(_) => {
                dump.sectors().try_for_each(|view| self.plan_sector(&mut plan, dump, view, consent))?;
                self.reader.vouch(&self.card)?;
            }
            Family::Pages(map) => self.plan_pages(&mut plan, dump, map)?,
            Family::Tag(uid) => self.plan_tag(&mut plan, dump, uid)?,
        }
        Ok(plan)
    }

    fn plan_sector(&mut self, plan: &mut RestorePlan, dump: &Dump, view: SectorView, consent: Consent) -> Step<(), B> {
        let sector = view.sector();
        let blocks = sector.data_blocks().filter(|block| *block != 0);
        let wanted: Vec<_> = blocks.filter_map(|block| Some((block, plan.wanted(dump, block)?))).collect();
        let with_trailer = consent.covers(Consent::TRAILERS);
        let trailer = if with_trailer { usable_trailer(plan, view, consent)? } else { None };
        if wanted.is_empty() && trailer.is_none() {
            return Ok(());
        }

        // The dump's own keys open a sector that an earlier restore has already changed.
        let spare: Vec<Key> = [KeyType::A, KeyType::B].into_iter().filter_map(|key| view.key(key).to_try()).collect();
        let (mut open, found) = self.read_sector(sector, &spare)?;
        for (block, data) in wanted {
            let found = found.get(usize::from(block - sector.first_block())).copied().flatten();
            if plan.differs(block, found.ok_or(Cause::Denied(block))?.into(), data) {
                plan.push(block, data, Consent::NONE, Route::Classic(self.prepare_classic(&mut open, block, data)?));
            }
        }

        let block = sector.trailer_block();
        match trailer {
            Some(new) if open.trailer.to_block() == new.as_read() && self.has_trailer(block, new)? => {
                plan.unchanged.insert(block);
            }
            Some(new) => {
                let (data, needs) = (new.to_block().into(), Consent::for_trailer(new));
                consent.check(block, needs)?;
                plan.push(block, data, needs, Route::Classic(self.prepare_classic(&mut open, block, data)?));
            }
            None if !with_trailer && is_seen_to_differ(&open, view) => plan.skip(block, SkipReason::Trailer),
            None => {}
        }
        Ok(())
    }

    fn plan_pages(&mut self, plan: &mut RestorePlan, dump: &Dump, map: PageMap) -> Step<(), B> {
        let mut found = Vec::new();
        match self.read_pages(0..=super::backup::last_public_page(map), &mut |_, data| found.push(data)) {
            Err(Cause::Denied(_)) => {}
            other => other?,
        }
        let guards = self.page_guards(map)?;
        for page in 0..map.page_count() {
            let found = found.get(usize::from(page)).copied();
            match map.role(page) {
                Some(PageRole::User) => {
                    if let Some(data) = plan.wanted(dump, page)
                        && plan.differs(page, found.ok_or(Cause::Denied(page))?, data)
                    {
                        guards.check(page)?;
                        plan.push(page, data, Consent::NONE, Route::Page(map));
                    }
                }
                Some(role) if role.is_permanent() && !role.is_secret() => {
                    // The first half of the static lock page belongs to the UID.
                    let from = if role == PageRole::StaticLock { 2 } else { 0 };
                    if let (Some(found), Some(wanted)) = (found, dump.known_block(page))
                        && found.get(from..) != wanted.get(from..)
                    {
                        plan.skip(page, SkipReason::Permanent);
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn plan_tag(&mut self, plan: &mut RestorePlan, dump: &Dump, uid: TagUid) -> Step<(), B> {
        for (block, _) in dump.blocks() {
            let Some(data) = plan.wanted(dump, block) else { continue };
            let (found, locked) = self.inspect_tag(uid, block)?;
            match plan.differs(block, found, data) {
                true if locked => return Err(Cause::Locked(block)),
                true => plan.push(block, data, Consent::NONE, Route::Tag(uid)),
                false => {}
            }
        }
        Ok(())
    }

    pub(super) fn restore(&mut self, plan: &RestorePlan, progress: &mut dyn FnMut(Progress)) -> Step<BlockSet, B> {
        // Time may have passed since the plan, while a user thought it over.
        if !matches!(self.family()?, Family::Tag(_)) && !plan.writes.is_empty() {
            type_a::confirm(&mut self.reader, &self.card)?;
        }
        for (write, done) in plan.writes.iter().zip(1..) {
            match write.route {
                Route::Classic(write) => self.write_classic(&write).map(drop),
                Route::Page(map) => self.write_page(map, write.block, write.data).map(drop),
                Route::Tag(uid) => self.write_tag(uid, write.block, write.data).map(drop),
            }?;
            progress(Progress { done, total: plan.writes.len() });
        }
        Ok(self.written)
    }
}

fn usable_trailer(plan: &mut RestorePlan, view: SectorView, consent: Consent) -> Result<Option<Trailer>, Rejection> {
    let block = view.sector().trailer_block();
    let reason = match view.trailer_trusting_zeros() {
        Err(UnusableTrailer::InvalidAccessBits(bits)) => return Err(Rejection::InvalidAccessBits { block, bits }),
        Err(_) => SkipReason::Unknown,
        Ok(trailer) if consent.and(Consent::PERMANENT).covers(Consent::for_trailer(trailer)) => {
            return Ok(Some(trailer));
        }
        Ok(_) => SkipReason::ZeroKey,
    };
    plan.skip(block, reason);
    Ok(None)
}

/// Compares what is known of two trailers without asking the card again.
fn is_seen_to_differ(open: &OpenSector, view: SectorView) -> bool {
    let other_key = |key_type| match (open.known_key(key_type), view.key(key_type)) {
        (Some(ours), StoredKey::Known(theirs)) => ours != theirs,
        _ => false,
    };
    view.access().is_some_and(|access| access != Ok(open.trailer.access))
        || other_key(KeyType::A)
        || other_key(KeyType::B)
}
