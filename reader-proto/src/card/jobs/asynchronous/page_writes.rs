//! Writing Ultralight and NTAG pages.
//!
//! Locks and protection are read first, so that a job is refused before its first write. A chip answers a write with
//! four bits, and neither manual says how those are reported. So only a plain ACK counts as one, and reading the page
//! back decides.

use core::ops::RangeInclusive;

use super::backend::{Backend, JobResult, WriteFault};
use super::job::{Job, Unsettled};
use super::pages::Page;
use crate::card::ultralight::{PageMap, PageRole, StaticLocks};
use crate::card::{BlockData, CardKind, Cause, Rejection};

const WRITE: u8 = 0xA2;
const ACK: u8 = 0x0A;

const STATIC_LOCK_PAGE: u8 = 2;

/// The most that one write adds to a counter that is not zero.
const LARGEST_INCREMENT: u16 = 15;

/// What would make a chip refuse a write.
#[derive(Clone, Copy)]
pub(super) struct Guards {
    static_locks: StaticLocks,
    dynamic_locks: [u8; 2],
    protected: Protected,
}

/// The pages that need a password or key.
#[derive(Clone, Copy)]
enum Protected {
    Nothing,
    From(u8),
    /// The configuration is hidden, so the protection covers reading too, and starts somewhere before it.
    WhatIsHidden,
}

/// What came of sending a write.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reaction {
    Ack,
    Nak,
    Silence,
    /// The reader's reply did not come.
    Unknown,
}

impl<B: Backend> Job<'_, B> {
    /// Fails if the chip would refuse a write to this page. If it takes the password, that is sent.
    pub(super) async fn check_page(&mut self, map: PageMap, page: u8) -> JobResult<()> {
        let guards = match self.pages.guards {
            Some(known) => known,
            None => self.read_guards(map).await?,
        };
        self.pages.guards = Some(guards);
        if guards.static_locks.locks(page) || map.is_dynamically_locked(page, guards.dynamic_locks) {
            return Err(Cause::Locked(page));
        }
        let is_allowed = match guards.protected {
            Protected::Nothing => true,
            Protected::From(first) => page < first || self.unlock().await?,
            Protected::WhatIsHidden => self.try_page(page).await?.is_some(),
        };
        if is_allowed { Ok(()) } else { Err(Cause::Denied(page)) }
    }

    async fn read_guards(&mut self, map: PageMap) -> JobResult<Guards> {
        let [_, _, low, high] = self.try_page(STATIC_LOCK_PAGE).await?.unwrap_or_default();
        let static_locks = StaticLocks::from_bytes([low, high]);
        let mut guards = Guards { static_locks, dynamic_locks: [0; 2], protected: Protected::Nothing };
        if let Some(page) = map.first_page(PageRole::DynamicLock) {
            let [low, high, ..] = self.try_page(page).await?.unwrap_or_default();
            guards.dynamic_locks = [low, high];
        }
        if let Some(page) = map.first_page(PageRole::Configuration) {
            let is_ultralight_c = self.card.kind == CardKind::UltralightC;
            guards.protected = match self.try_page(page).await? {
                None => Protected::WhatIsHidden,
                // Its data sheet gives these values no meaning.
                Some([0..3, ..]) if is_ultralight_c => Protected::Nothing,
                Some([auth0, ..]) if is_ultralight_c => Protected::From(auth0),
                Some([.., auth0]) => Protected::From(auth0),
            };
        }
        Ok(guards)
    }

    /// Checks all of the pages, then writes each. `data` has a page for each number.
    pub(super) async fn write_pages(
        &mut self,
        map: PageMap,
        pages: RangeInclusive<u8>,
        data: &[u8],
        each: &mut impl FnMut(u8, BlockData),
    ) -> JobResult<()> {
        for page in pages.clone() {
            self.check_page(map, page).await?;
        }
        // So that a first write which fails can be known to have changed nothing.
        let first = *pages.start();
        let first_was = self.try_page(first).await?;

        // The configuration goes last, from its end: protection must not start before its password is set.
        let is_configuration = |page: &u8| map.role(*page) == Some(PageRole::Configuration);
        let others = pages.clone().filter(|page| !is_configuration(page));
        let (contents, _) = data.as_chunks();
        for page in others.chain(pages.rev().filter(is_configuration)) {
            let Some(wanted) = contents.get(usize::from(page.wrapping_sub(first))) else { break };
            let old = if page == first { first_was } else { None };
            let stored = self.write_page(map, page, *wanted, old).await?;
            each(page, BlockData::new(&stored));
        }
        Ok(())
    }

    /// Writes a page, and returns what it reads as afterwards. `old` is what it holds now, if that is known.
    pub(super) async fn write_page(
        &mut self,
        map: PageMap,
        page: u8,
        wanted: Page,
        old: Option<Page>,
    ) -> JobResult<Page> {
        let role = map.role(page).unwrap_or(PageRole::User);
        self.select_pages().await?;
        if role != PageRole::User {
            self.pages.guards = None;
        }
        match role {
            PageRole::Counter => return self.add_to_counter(page, wanted).await,
            PageRole::Password => self.forget_password(),
            _ => {}
        }
        let mut is_first_try = true;
        loop {
            let (write, reaction) = self.send_page(page, wanted).await?;
            if reaction != Reaction::Ack {
                self.select_pages_again().await?;
            }
            let found = self.try_page(page).await?.filter(|_| !role.is_secret());
            return match (found, reaction) {
                (Some(found), _) if holds(role, found, wanted) => self.settle(write, true).map(|()| found),
                // A secret never reads back, and a configuration can hide itself.
                (None, Reaction::Ack) if role != PageRole::User => self.settle(write, true).map(|()| wanted),
                (_, Reaction::Nak) if is_first_try => Err(self.settle_as_failed(write, Some(true))),
                // The card was out of reach, perhaps in the middle of the write. Another one mends a torn page.
                (Some(_), Reaction::Silence) if is_first_try => {
                    is_first_try = false;
                    continue;
                }
                _ => Err(self.settle_as_failed(write, old.zip(found).map(|(old, found)| old == found))),
            };
        }
    }

    /// Sends one WRITE to the selected card.
    pub(super) async fn send_page(&mut self, page: u8, data: Page) -> JobResult<(Unsettled, Reaction)> {
        let [a, b, c, d] = data;
        self.before_write(page);
        let (sent, reaction) = match self.reader.transceive(&[WRITE, page, a, b, c, d]).await {
            Ok(Some(answer)) if *answer == [ACK] => (Ok(()), Reaction::Ack),
            Ok(Some(answer)) if answer.len() == 1 => (Err(Cause::Denied(page)), Reaction::Nak),
            Ok(_) => (Err(Cause::Denied(page)), Reaction::Silence),
            Err(cause) => (Err(cause), Reaction::Unknown),
        };
        let write = self.after_write(page, sent.map_err(WriteFault::Unsure))?;
        Ok((write, reaction))
    }

    /// What is written to a counter is added to it, so it is sent once whatever happens.
    ///
    /// The chip may show the sum only after it has been without power, which not every reader can bring about.
    async fn add_to_counter(&mut self, page: u8, data: Page) -> JobResult<Page> {
        let count_in = |[low, high, ..]: Page| u16::from_le_bytes([low, high]);
        let (before, _) = self.read_counter(page).await?;
        let counter = count_in(before);
        let increment = count_in(data);
        let is_step = counter == 0 || increment <= LARGEST_INCREMENT;
        let sum = counter.checked_add(increment).filter(|_| is_step).ok_or(Rejection::Increment { counter })?;

        let (write, reaction) = self.send_page(page, data).await?;
        let (after, is_current) = self.read_counter(page).await?;
        let may_show_later = !is_current && count_in(after) == counter;
        if count_in(after) == sum || (reaction == Reaction::Ack && may_show_later) {
            return self.settle(write, true).map(|()| after);
        }
        if may_show_later && reaction != Reaction::Nak {
            // The doubt stays.
            return Err(Cause::NoAnswer);
        }
        let cause = self.settle_as_failed(write, Some(after == before));
        Err(if reaction == Reaction::Silence { Cause::NoAnswer } else { cause })
    }

    /// The counter's page, and whether it certainly shows all that was added.
    async fn read_counter(&mut self, page: u8) -> JobResult<(Page, bool)> {
        let was_reset = self.reader.reset_field().await?;
        self.select_pages_again().await?;
        let contents = self.try_page(page).await?.ok_or(Cause::Denied(page))?;
        Ok((contents, was_reset))
    }
}

/// Whether a page that reads as `found` has taken a write of `wanted`.
fn holds(role: PageRole, found: Page, wanted: Page) -> bool {
    let missing_bits = u32::from_be_bytes(wanted) & !u32::from_be_bytes(found);
    match role {
        PageRole::StaticLock => missing_bits & 0x0000_FFFF == 0,
        PageRole::DynamicLock => missing_bits & 0xFFFF_FF00 == 0,
        PageRole::OneTime => missing_bits == 0,
        _ => found == wanted,
    }
}
