//! Writing a [`Dump`] back: first a plan, which only reads, and then its writes.

use std::vec::Vec;

use super::backend::{Backend, JobResult};
use super::job::{Family, Job};
use super::sectors::OpenSector;
use super::type_a;
use crate::card::classic::Trailer;
use crate::card::dump::{SectorView, StoredKey, UnusableTrailer};
use crate::card::jobs::plan::Route;
use crate::card::ultralight::{PageMap, PageRole};
use crate::card::{BlockSet, Cause, Consent, Dump, Memory, Progress, Rejection, RestorePlan, SkipReason};
use crate::common::{Key, KeyType, TagUid};

impl<B: Backend> Job<'_, B> {
    pub(super) async fn plan_restore(&mut self, dump: &Dump, consent: Consent) -> JobResult<RestorePlan, B> {
        let memory = Memory { block_count: dump.block_count() as u16, block_size: dump.block_size() as u8 };
        if self.memory().await? != memory || self.card.kind != dump.kind() {
            return Err(Rejection::OtherCard { kind: dump.kind(), memory }.into());
        }
        let mut plan =
            RestorePlan { card: self.card, writes: Vec::new(), skipped: Vec::new(), unchanged: BlockSet::default() };
        match self.family()? {
            Family::Classic(_) => {
                for view in dump.sectors() {
                    self.plan_sector(&mut plan, dump, view, consent).await?;
                }
                self.reader.confirm_full_uid(&self.card).await?;
            }
            Family::Pages(map) => self.plan_pages(&mut plan, dump, map).await?,
            Family::Tag(uid) => self.plan_tag(&mut plan, dump, uid).await?,
        }
        Ok(plan)
    }

    async fn plan_sector(
        &mut self,
        plan: &mut RestorePlan,
        dump: &Dump,
        view: SectorView<'_>,
        consent: Consent,
    ) -> JobResult<(), B> {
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
        let (mut open, found) = self.read_sector(sector, &spare).await?;
        for (block, data) in wanted {
            let found = found.get(usize::from(block - sector.first_block())).copied().flatten();
            if plan.differs(block, found.ok_or(Cause::Denied(block))?.into(), data) {
                plan.push(
                    block,
                    data,
                    Consent::NONE,
                    Route::Classic(self.prepare_classic(&mut open, block, data).await?),
                );
            }
        }

        let block = sector.trailer_block();
        match trailer {
            Some(new) if open.trailer.to_block() == new.as_read() && self.has_trailer(block, new).await? => {
                plan.unchanged.insert(block);
            }
            Some(new) => {
                let (data, needs) = (new.to_block().into(), Consent::for_trailer(new));
                consent.check(block, needs)?;
                plan.push(block, data, needs, Route::Classic(self.prepare_classic(&mut open, block, data).await?));
            }
            None if !with_trailer && is_seen_to_differ(&open, view) => plan.skip(block, SkipReason::Trailer),
            None => {}
        }
        Ok(())
    }

    async fn plan_pages(&mut self, plan: &mut RestorePlan, dump: &Dump, map: PageMap) -> JobResult<(), B> {
        let mut found = Vec::new();
        match self.read_pages(0..=super::dump::last_public_page(map), &mut |_, data| found.push(data)).await {
            Err(Cause::Denied(_)) => {}
            other => other?,
        }
        let guards = self.page_guards(map).await?;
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

    async fn plan_tag(&mut self, plan: &mut RestorePlan, dump: &Dump, uid: TagUid) -> JobResult<(), B> {
        for (block, _) in dump.blocks() {
            let Some(data) = plan.wanted(dump, block) else { continue };
            let (found, locked) = self.inspect_tag(uid, block).await?;
            match plan.differs(block, found, data) {
                true if locked => return Err(Cause::Locked(block)),
                true => plan.push(block, data, Consent::NONE, Route::Tag(uid)),
                false => {}
            }
        }
        Ok(())
    }

    pub(super) async fn restore(
        &mut self,
        plan: &RestorePlan,
        progress: &mut impl FnMut(Progress),
    ) -> JobResult<BlockSet, B> {
        // Time may have passed since the plan, while a user thought it over.
        if !matches!(self.family()?, Family::Tag(_)) && !plan.writes.is_empty() {
            type_a::confirm(self.reader, &self.card).await?;
        }
        for (write, done) in plan.writes.iter().zip(1..) {
            match write.route {
                Route::Classic(write) => self.write_classic(&write).await.map(drop),
                Route::Page(map) => self.write_page(map, write.block, write.data).await.map(drop),
                Route::Tag(uid) => self.write_tag(uid, write.block, write.data).await.map(drop),
            }?;
            progress(Progress { done, total: plan.writes.len() });
        }
        Ok(self.reader.account().written)
    }
}

fn usable_trailer(
    plan: &mut RestorePlan,
    view: SectorView<'_>,
    consent: Consent,
) -> Result<Option<Trailer>, Rejection> {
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
fn is_seen_to_differ(open: &OpenSector<'_>, view: SectorView) -> bool {
    let other_key = |key_type| match (open.known_key(key_type), view.key(key_type)) {
        (Some(ours), StoredKey::Known(theirs)) => ours != theirs,
        _ => false,
    };
    view.access().is_some_and(|access| access != Ok(open.trailer.access))
        || other_key(KeyType::A)
        || other_key(KeyType::B)
}
