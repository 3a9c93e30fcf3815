//! Ultralight and NTAG pages, through the readers' pass-through commands.

use core::ops::RangeInclusive;

use super::backend::{Backend, Step, WriteFault};
use super::job::Job;
use super::type_a::{self, ATTEMPTS};
use super::{BlockData, Card, Cause};
use crate::card::CardKind;
use crate::card::ultralight::{PAGE_SIZE, PageMap, PageRole, StaticLocks};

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
fn ask<const N: usize, B: Backend>(reader: &mut B, card: &Card, command: &[u8]) -> Step<Option<[u8; N]>, B> {
    let (mut refusals, mut losses) = (0, 0);
    while refusals < 2 {
        match reader.transceive(command) {
            Ok(answer) => match answer.and_then(|answer| answer.first_chunk().copied()) {
                Some(bytes) => return Ok(Some(bytes)),
                None => refusals += 1,
            },
            Err(Cause::Link(_)) if losses < ATTEMPTS => losses += 1,
            Err(cause) => return Err(cause),
        }
        type_a::confirm(reader, card)?;
    }
    Ok(None)
}

/// The selected card's answer to GET_VERSION.
pub(super) fn version<B: Backend>(reader: &mut B, card: &Card) -> Step<Option<[u8; 8]>, B> {
    ask(reader, card, &[GET_VERSION])
}

/// Tells the members of the family apart.
pub(super) fn kind<B: Backend>(reader: &mut B, card: &Card) -> Step<CardKind, B> {
    type_a::confirm(reader, card)?;
    Ok(match version(reader, card)? {
        // The pages of an unknown chip are not guessed at: any of them might be its locks.
        Some(version) => CardKind::from_version(version).unwrap_or(CardKind::Iso14443A),
        None if ask::<16, B>(reader, card, &[READ, ULTRALIGHT_C_PAGE])?.is_some() => CardKind::UltralightC,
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
    pub(super) fn try_page(&mut self, page: u8) -> Step<Option<[u8; PAGE_SIZE]>, B> {
        let answer = ask::<16, B>(&mut self.reader, &self.card, &[READ, page])?;
        Ok(answer.map(|[a, b, c, d, ..]| [a, b, c, d]))
    }

    /// A read gives four pages, but wraps to page 0 at the first protected one. All four are
    /// trusted only if the last page that is wanted can be read.
    pub(super) fn read_pages(&mut self, pages: RangeInclusive<u8>, each: &mut dyn FnMut(u8, BlockData)) -> Step<(), B> {
        type_a::confirm(&mut self.reader, &self.card)?;
        let (first, last) = pages.into_inner();
        let step: u8 = if first < last && self.try_page(last)?.is_some() { 4 } else { 1 };
        for start in (first..=last).filter(|page| page.wrapping_sub(first).is_multiple_of(step)) {
            let answer = ask::<16, B>(&mut self.reader, &self.card, &[READ, start])?.ok_or(Cause::Denied(start))?;
            for (page, data) in (start..=last).zip(answer.as_chunks::<PAGE_SIZE>().0).take(step.into()) {
                each(page, BlockData::new(data));
            }
        }
        Ok(())
    }

    pub(super) fn page_guards(&mut self, map: PageMap) -> Step<Guards, B> {
        type_a::confirm(&mut self.reader, &self.card)?;
        let [_, _, low, high] = self.try_page(2)?.unwrap_or_default();
        let static_locks = StaticLocks::from_bytes([low, high]);
        let mut guards = Guards { map, static_locks, dynamic_locks: 0, protected_from: u8::MAX };
        // Only the chips that have a version share one layout of these pages.
        let page_with = |role| (0..map.page_count()).find(|page| map.version().and(map.role(*page)) == Some(role));
        if let Some(page) = page_with(PageRole::DynamicLock) {
            let [low, high, ..] = self.try_page(page)?.unwrap_or_default();
            guards.dynamic_locks = u16::from_le_bytes([low, high]);
        }
        if let Some(page) = page_with(PageRole::Configuration) {
            guards.protected_from = self.try_page(page)?.map_or(page, |[.., auth0]| auth0);
        }
        Ok(guards)
    }

    /// Writes a page of the selected card, and returns what it reads as afterwards.
    pub(super) fn write_page(&mut self, map: PageMap, page: u8, data: BlockData) -> Step<BlockData, B> {
        let wanted @ [a, b, c, d] = data.first_chunk().copied().unwrap_or_default();
        let role = map.role(page).unwrap_or(PageRole::User);
        // Neither manual says how the 4-bit answer is reported, so only a plain ACK counts as one.
        let sent = match self.reader.transceive(&[WRITE, page, a, b, c, d]) {
            Ok(Some(answer)) if *answer == [ACK] => Ok(()),
            Ok(_) => Err(WriteFault::Unsure(Cause::Denied(page))),
            Err(cause) => Err(WriteFault::Unsure(cause)),
        };
        let acknowledged = sent.is_ok();
        let mut stored = wanted;
        self.settle(page, sent, |job| {
            if !acknowledged {
                type_a::confirm(&mut job.reader, &job.card)?;
            }
            match job.try_page(page)? {
                Some(found) if !role.is_secret() => {
                    stored = found;
                    Ok(holds(role, found, wanted))
                }
                // A secret never reads back, and a configuration can hide itself.
                _ if role != PageRole::User && acknowledged => Ok(true),
                _ => Err(Cause::Mismatch(page)),
            }
        })?;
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
