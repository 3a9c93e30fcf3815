//! Writing a [`Dump`] back: first a plan, which only reads, and then its writes.
//!
//! The plan compares each block with the dump. One that differs becomes a write only once the card's keys, access bits
//! and locks are known to allow it, so a restore that would fail halfway fails before it starts. Each write keeps what
//! its block held, by which a torn write is told from one that never happened.

use std::vec::Vec;

use super::backend::{Backend, JobResult};
use super::job::{Family, Job};
use super::plus::SHARED_SAK;
use super::sectors::OpenSector;
use super::tag_writes::last_user_block;
use super::type_a;
use crate::card::classic::{BLOCK_SIZE, Size, Trailer};
use crate::card::dump::{SectorView, StoredKey, UnusableTrailer};
use crate::card::jobs::keys::ClassicWrite;
use crate::card::jobs::plan::Route;
use crate::card::ultralight::{PageMap, PageRole};
use crate::card::{BlockSet, CardKind, Cause, Consent, Dump, Memory, Progress, Rejection, RestorePlan, SkipReason};
use crate::common::{Key, KeyType, TagUid};

impl<B: Backend> Job<'_, B> {
    pub(super) async fn plan_restore(&mut self, dump: &Dump, consent: Consent) -> JobResult<RestorePlan> {
        self.check_fit(dump).await?;
        let mut plan = RestorePlan::empty(self.card, self.keys.password);
        match self.family()? {
            Family::Classic(size) => {
                for view in dump.sectors().take(size.sector_count().into()) {
                    self.plan_sector(&mut plan, dump, view, consent).await?;
                }
                self.reader.confirm_full_uid(&self.card).await?;
            }
            Family::Pages(map) => self.plan_pages(&mut plan, dump, map).await?,
            Family::Tag(uid) => self.plan_tag(&mut plan, dump, uid).await?,
        }
        Ok(plan)
    }

    /// Fails unless the dump is of a card of this kind and size.
    async fn check_fit(&mut self, dump: &Dump) -> JobResult<()> {
        let memory = Memory { block_count: dump.block_count() as u16, block_size: dump.block_size() as u8 };
        let fits = if is_of_a_2k(dump) {
            self.look_for_plus_2k().await?;
            self.card.kind == CardKind::Classic2K || self.card.kind == dump.kind()
        } else {
            self.memory().await? == memory && self.card.kind == dump.kind()
        };
        if fits { Ok(()) } else { Err(Rejection::OtherCard { kind: dump.kind(), memory }.into()) }
    }

    async fn plan_sector(
        &mut self,
        plan: &mut RestorePlan,
        dump: &Dump,
        view: SectorView<'_>,
        consent: Consent,
    ) -> JobResult<()> {
        let sector = view.sector();
        let mut wanted = Vec::new();
        // Block 0 holds the UID.
        for block in sector.data_blocks().filter(|block| *block != 0) {
            if let Some(data) = plan.wanted(dump, block) {
                wanted.push((block, data));
            }
        }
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
            let found = found.ok_or(Cause::Denied(block))?;
            if plan.needs_write(block, found.into(), data) {
                let write = self.prepare_classic(&mut open, block, data).await?;
                plan.push(block, data, Consent::NONE, Route::Classic(ClassicWrite { old: Some(found), ..write }));
            }
        }

        if let Some(trailer) = trailer {
            return self.plan_trailer(plan, &mut open, trailer, consent).await;
        }
        if !with_trailer && is_seen_to_differ(&open, view) {
            plan.skip(sector.trailer_block(), SkipReason::Trailer);
        }
        Ok(())
    }

    async fn plan_trailer(
        &mut self,
        plan: &mut RestorePlan,
        open: &mut OpenSector<'_>,
        wanted: Trailer,
        consent: Consent,
    ) -> JobResult<()> {
        let block = open.sector.trailer_block();
        // The keys that the card hides are compared by trying them.
        if open.trailer.to_block() == wanted.as_read() && self.has_trailer(block, wanted).await? {
            plan.unchanged.insert(block);
            return Ok(());
        }
        let needs = Consent::for_trailer(wanted);
        consent.check(block, needs)?;
        let data = wanted.to_block().into();
        let write = self.prepare_classic(open, block, data).await?;
        plan.push(block, data, needs, Route::Classic(write));
        Ok(())
    }

    async fn plan_pages(&mut self, plan: &mut RestorePlan, dump: &Dump, map: PageMap) -> JobResult<()> {
        let mut found = Vec::new();
        match self.read_pages(map, 0..=map.last_public_page(), &mut |_, data| found.push(data)).await {
            Err(Cause::Denied(_)) => {}
            other => other?,
        }
        for page in 0..map.page_count() {
            let found = found.get(usize::from(page)).copied();
            match map.role(page) {
                Some(PageRole::User) => {
                    let Some(wanted) = plan.wanted(dump, page) else { continue };
                    let found = found.ok_or(Cause::Denied(page))?;
                    if plan.needs_write(page, found, wanted) {
                        self.check_page(map, page).await?;
                        plan.push(page, wanted, Consent::NONE, Route::Page(map, found));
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

    async fn plan_tag(&mut self, plan: &mut RestorePlan, dump: &Dump, uid: TagUid) -> JobResult<()> {
        for (block, _) in dump.blocks() {
            if block > last_user_block(uid) {
                plan.skip(block, SkipReason::NotUserData);
            }
        }
        let last = self.describe_tag(uid).await?.memory.last_block();
        let last = last.min(last_user_block(uid));
        let mut found = Vec::new();
        match self.read_tag_blocks(uid, 0..=last, true, &mut |_, data, is_locked| found.push((data, is_locked))).await {
            // The dump may not have that block either. Those after it are read one by one.
            Err(Cause::Denied(_)) => {}
            other => other?,
        }
        for block in 0..=last {
            let Some(wanted) = plan.wanted(dump, block) else { continue };
            let (data, is_locked) = match found.get(usize::from(block)) {
                Some(found) => *found,
                None => self.read_tag_block(uid, block, true).await?,
            };
            if plan.needs_write(block, data, wanted) {
                if is_locked {
                    return Err(Cause::Locked(block));
                }
                plan.push(block, wanted, Consent::NONE, Route::Tag(uid, data));
            }
        }
        Ok(())
    }

    pub(super) async fn restore(
        &mut self,
        plan: &RestorePlan,
        progress: &mut impl FnMut(Progress),
    ) -> JobResult<BlockSet> {
        self.keys.password = plan.password;
        // Time may have passed since the plan, while a user thought it over.
        if matches!(self.family()?, Family::Classic(_)) && !plan.writes.is_empty() {
            type_a::confirm(self.reader, &self.card).await?;
        }
        for (write, done) in plan.writes.iter().zip(1..) {
            match write.route {
                Route::Classic(classic) => {
                    self.write_classic(&classic).await?;
                }
                Route::Page(map, old) => {
                    self.check_page(map, write.block).await?;
                    let data = write.data.first_chunk().copied().unwrap_or_default();
                    self.write_page(map, write.block, data, old.first_chunk().copied()).await?;
                }
                Route::Tag(uid, old) => self.write_tag_block(uid, write.block, write.data, Some(old)).await?,
            }
            progress(Progress { done, total: plan.writes.len() });
        }
        Ok(self.reader.account().written)
    }
}

/// Flipper has no type for a 2K, so its file of a Plus 2K is a 4K with the SAK of a 1K and an unknown second half.
fn is_of_a_2k(dump: &Dump) -> bool {
    match dump.kind() {
        CardKind::Classic2K => true,
        CardKind::Classic4K if dump.details.sak == Some(SHARED_SAK) => {
            dump.bytes().iter().skip(Size::TwoK.block_count() * BLOCK_SIZE).all(Option::is_none)
        }
        _ => false,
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
