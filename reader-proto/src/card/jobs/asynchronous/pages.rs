//! Ultralight and NTAG pages, through the readers' pass-through commands.

use core::ops::RangeInclusive;

use super::backend::{Backend, JobResult, WriteFault};
use super::job::Job;
use super::type_a;
use super::type_a::ATTEMPTS;
use crate::card::ultralight::{PAGE_SIZE, PageMap, PageRole, StaticLocks};
use crate::card::{BlockData, Card, CardKind, Cause};

const READ: u8 = 0x30;
const WRITE: u8 = 0xA2;
const GET_VERSION: u8 = 0x60;
const ACK: u8 = 0x0A;

/// The last page that an Ultralight C lets anyone read. The first Ultralight ends long before it.
const ULTRALIGHT_C_PAGE: u8 = 0x2B;

/// Sends a command that changes nothing, and returns the first `N` bytes of the answer.
///
/// The client never resends a pass-through command, and a card that refuses one falls asleep. So
/// after a failure the card is selected again and asked again. It is left selected.
async fn ask<const N: usize, B: Backend>(reader: &mut B, card: &Card, command: &[u8]) -> JobResult<Option<[u8; N]>, B> {
    let (mut refusals, mut losses) = (0, 0);
    while refusals < 2 {
        match reader.transceive(command).await {
            Ok(answer) => match answer.and_then(|answer| answer.first_chunk().copied()) {
                Some(bytes) => return Ok(Some(bytes)),
                None => refusals += 1,
            },
            Err(Cause::Link(_)) if losses < ATTEMPTS => losses += 1,
            Err(cause) => return Err(cause),
        }
        type_a::confirm(reader, card).await?;
    }
    Ok(None)
}

/// The selected card's answer to GET_VERSION.
pub(super) async fn version<B: Backend>(reader: &mut B, card: &Card) -> JobResult<Option<[u8; 8]>, B> {
    ask(reader, card, &[GET_VERSION]).await
}

/// Tells the members of the family apart.
pub(super) async fn kind<B: Backend>(reader: &mut B, card: &Card) -> JobResult<CardKind, B> {
    type_a::confirm(reader, card).await?;
    Ok(match version(reader, card).await? {
        // The pages of an unknown chip are not guessed at: any of them might be its locks.
        Some(version) => CardKind::from_version(version).unwrap_or(CardKind::Iso14443A),
        None if ask::<16, B>(reader, card, &[READ, ULTRALIGHT_C_PAGE]).await?.is_some() => CardKind::UltralightC,
        None => CardKind::Ultralight,
    })
}

/// What would make a chip refuse a write, as far as it can be read.
pub(super) struct Guards {
    map: PageMap,
    static_locks: StaticLocks,
    dynamic_locks: u16,
    /// The first page that needs the password.
    protected_from: u8,
}

impl Guards {
    pub(super) fn check<E>(&self, page: u8) -> Result<(), Cause<E>> {
        let user_pages = self.map.user_pages();
        // The dynamic lock bits start at page 16. Each covers 2 pages of a small chip, or 16 of a large one.
        let pages_a_bit = if user_pages.end > 0x28 { 16 } else { 2 };
        let bit = page.checked_sub(16).filter(|_| user_pages.contains(&page)).map(|offset| offset / pages_a_bit);
        let dynamic = bit.and_then(|bit| self.dynamic_locks.checked_shr(bit.into())).is_some_and(|bits| bits & 1 == 1);
        if self.static_locks.locks(page) || dynamic {
            Err(Cause::Locked(page))
        } else if page >= self.protected_from {
            Err(Cause::Denied(page))
        } else {
            Ok(())
        }
    }
}

impl<B: Backend> Job<'_, B> {
    pub(super) async fn try_page(&mut self, page: u8) -> JobResult<Option<[u8; PAGE_SIZE]>, B> {
        let answer = ask::<16, B>(self.reader, &self.card, &[READ, page]).await?;
        Ok(answer.map(|[a, b, c, d, ..]| [a, b, c, d]))
    }

    /// A read gives four pages, but wraps to page 0 at the first protected one. All four are
    /// trusted only if the last page that is wanted can be read.
    pub(super) async fn read_pages(
        &mut self,
        pages: RangeInclusive<u8>,
        each: &mut impl FnMut(u8, BlockData),
    ) -> JobResult<(), B> {
        type_a::confirm(self.reader, &self.card).await?;
        let (first, last) = pages.into_inner();
        let step: u8 = if first < last && self.try_page(last).await?.is_some() { 4 } else { 1 };
        for start in (first..=last).filter(|page| page.wrapping_sub(first).is_multiple_of(step)) {
            let answer = ask::<16, B>(self.reader, &self.card, &[READ, start]).await?.ok_or(Cause::Denied(start))?;
            for (page, data) in (start..=last).zip(answer.as_chunks::<PAGE_SIZE>().0).take(step.into()) {
                each(page, BlockData::new(data));
            }
        }
        Ok(())
    }

    pub(super) async fn page_guards(&mut self, map: PageMap) -> JobResult<Guards, B> {
        type_a::confirm(self.reader, &self.card).await?;
        let [_, _, low, high] = self.try_page(2).await?.unwrap_or_default();
        let static_locks = StaticLocks::from_bytes([low, high]);
        let mut guards = Guards { map, static_locks, dynamic_locks: 0, protected_from: u8::MAX };
        // Only the chips that have a version share one layout of these pages.
        let page_with = |role| (0..map.page_count()).find(|page| map.version().and(map.role(*page)) == Some(role));
        if let Some(page) = page_with(PageRole::DynamicLock) {
            let [low, high, ..] = self.try_page(page).await?.unwrap_or_default();
            guards.dynamic_locks = u16::from_le_bytes([low, high]);
        }
        if let Some(page) = page_with(PageRole::Configuration) {
            guards.protected_from = self.try_page(page).await?.map_or(page, |[.., auth0]| auth0);
        }
        Ok(guards)
    }

    /// Writes a page of the selected card, and returns what it reads as afterwards.
    pub(super) async fn write_page(&mut self, map: PageMap, page: u8, data: BlockData) -> JobResult<BlockData, B> {
        let wanted @ [a, b, c, d] = data.first_chunk().copied().unwrap_or_default();
        let role = map.role(page).unwrap_or(PageRole::User);
        self.before_write(page);
        // Neither manual says how the 4-bit answer is reported, so only a plain ACK counts as one.
        let sent = match self.reader.transceive(&[WRITE, page, a, b, c, d]).await {
            Ok(Some(answer)) if *answer == [ACK] => Ok(()),
            Ok(_) => Err(WriteFault::Unsure(Cause::Denied(page))),
            Err(cause) => Err(WriteFault::Unsure(cause)),
        };
        let acknowledged = sent.is_ok();
        let write = self.after_write(page, sent)?;
        if !acknowledged {
            type_a::confirm(self.reader, &self.card).await?;
        }
        let (stored, taken) = match self.try_page(page).await? {
            Some(found) if !role.is_secret() => (found, holds(role, found, wanted)),
            // A secret never reads back, and a configuration can hide itself.
            _ if role != PageRole::User && acknowledged => (wanted, true),
            _ => return Err(Cause::Mismatch(page)),
        };
        self.settle(write, taken)?;
        Ok(BlockData::new(&stored))
    }
}

/// Whether a page that reads as `found` has taken a write of `wanted`.
fn holds(role: PageRole, found: [u8; PAGE_SIZE], wanted: [u8; PAGE_SIZE]) -> bool {
    let has_bits = |mask: u32| u32::from_be_bytes(wanted) & !u32::from_be_bytes(found) & mask == 0;
    match role {
        PageRole::StaticLock => has_bits(0x0000_FFFF),
        PageRole::DynamicLock => has_bits(0xFFFF_FF00),
        PageRole::OneTime => has_bits(u32::MAX),
        _ => found == wanted,
    }
}
