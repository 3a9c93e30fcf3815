//! Reading Ultralight and NTAG pages, through the readers' pass-through commands.
//!
//! A chip that refuses a command falls asleep, and neither manual says how a refusal is reported: it may look like
//! silence, as a card that is out of reach does. So a command that got no answer is sent again once the card has been
//! selected anew, and only a second failure counts as a refusal.
//!
//! A wrong password counts against the chip's limit. So the job's password is sent only when a page turns out to need
//! it, and never again unless it was right.

use core::ops::RangeInclusive;

use super::backend::{AnswerBytes, Backend, JobResult};
use super::job::Job;
use super::page_writes::Guards;
use super::type_a::{self, ATTEMPTS};
use crate::card::ultralight::{PAGE_SIZE, PageMap, PageRole};
use crate::card::{BlockData, Cause, Password};

pub(super) const READ: u8 = 0x30;
const FAST_READ: u8 = 0x3A;
const GET_VERSION: u8 = 0x60;
const PWD_AUTH: u8 = 0x1B;

/// The bytes in the answer to READ: four pages.
pub(super) const READ_SIZE: usize = 4 * PAGE_SIZE;
/// The bytes in the answer to the right password.
const PACK_SIZE: usize = 2;

pub(super) type Page = [u8; PAGE_SIZE];

/// What a job knows of its chip.
#[derive(Default)]
pub(super) struct PageState {
    selected: bool,
    /// The chip has accepted the job's password, and needs it again after each selection.
    unlocked: bool,
    pub(super) guards: Option<Guards>,
}

impl<B: Backend> Job<'_, B> {
    /// Selects the card, unless this job has done so.
    pub(super) async fn select_pages(&mut self) -> JobResult<()> {
        if self.pages.selected { Ok(()) } else { self.select_pages_again().await }
    }

    /// Selects the card, and gives it the password if it has accepted that before.
    pub(super) async fn select_pages_again(&mut self) -> JobResult<()> {
        self.pages.selected = false;
        let mut is_last_try = false;
        loop {
            type_a::confirm(self.reader, &self.card).await?;
            let Some(password) = self.keys.password.filter(|_| self.pages.unlocked) else { break };
            match self.send_password(password).await {
                Ok(()) => break,
                Err(Cause::WrongPassword | Cause::Link(_)) if !is_last_try => is_last_try = true,
                Err(cause) => return Err(cause),
            }
        }
        self.pages.selected = true;
        Ok(())
    }

    /// Gives the selected card the job's password. `false` if there is none, or the chip has no use for one.
    pub(super) async fn unlock(&mut self) -> JobResult<bool> {
        if self.pages.unlocked {
            return Ok(true);
        }
        if self.card.kind.page_map().and_then(|map| map.first_page(PageRole::Password)).is_none() {
            return Ok(false);
        }
        // It is put back only if it is right.
        let Some(password) = self.keys.password.take() else { return Ok(false) };
        self.send_password(password).await?;
        self.keys.password = Some(password);
        self.pages.unlocked = true;
        Ok(true)
    }

    /// The chip's password is about to change, so the job's must not be sent again.
    pub(super) fn forget_password(&mut self) {
        self.keys.password = None;
        self.pages.unlocked = false;
    }

    /// Whether the chip has accepted this password.
    pub(super) fn is_unlocked_by(&self, password: Password) -> bool {
        self.pages.unlocked && self.keys.password == Some(password)
    }

    async fn send_password(&mut self, password: Password) -> JobResult<()> {
        let [a, b, c, d] = password.to_bytes();
        match self.reader.transceive(&[PWD_AUTH, a, b, c, d]).await? {
            Some(answer) if answer.len() >= PACK_SIZE => Ok(()),
            _ => Err(type_a::unless_gone(self.reader, &self.card, Cause::WrongPassword).await),
        }
    }

    /// Sends a command that changes nothing. `None` if the card refuses it, or has no answer of `size` bytes.
    ///
    /// The card is left selected.
    pub(super) async fn ask_chip(&mut self, command: &[u8], size: usize) -> JobResult<Option<AnswerBytes>> {
        self.select_pages().await?;
        let mut refusals = 0;
        let mut losses = 0;
        while refusals < 2 {
            match self.reader.transceive(command).await {
                Ok(Some(answer)) if answer.len() >= size => return Ok(Some(answer)),
                Ok(_) => refusals += 1,
                // The client never resends a pass-through command.
                Err(Cause::Link(_)) if losses < ATTEMPTS => losses += 1,
                Err(cause) => return Err(cause),
            }
            self.select_pages_again().await?;
        }
        Ok(None)
    }

    /// The answer to GET_VERSION, if the chip has that command.
    pub(super) async fn version(&mut self) -> JobResult<Option<[u8; 8]>> {
        let answer = self.ask_chip(&[GET_VERSION], 8).await?;
        Ok(answer.and_then(|answer| answer.first_chunk().copied()))
    }

    /// The answer to READ, with the password if it takes that. Past the last readable page, it goes on with page 0.
    pub(super) async fn four_pages(&mut self, first: u8) -> JobResult<Option<[u8; READ_SIZE]>> {
        let mut answer = self.ask_chip(&[READ, first], READ_SIZE).await?;
        if answer.is_none() && !self.pages.unlocked && self.unlock().await? {
            answer = self.ask_chip(&[READ, first], READ_SIZE).await?;
        }
        Ok(answer.and_then(|answer| answer.first_chunk().copied()))
    }

    /// A page, unless the chip hides it.
    pub(super) async fn try_page(&mut self, page: u8) -> JobResult<Option<Page>> {
        Ok(self.four_pages(page).await?.map(|[a, b, c, d, ..]| [a, b, c, d]))
    }

    /// Reads pages in order, and fails with `Denied` at the first that the chip hides.
    pub(super) async fn read_pages(
        &mut self,
        map: PageMap,
        mut pages: RangeInclusive<u8>,
        each: &mut impl FnMut(u8, BlockData),
    ) -> JobResult<()> {
        self.fast_read(map, &mut pages, each).await?;
        // READ does not tell where it went back to page 0. So all of its pages count only if the last one is readable.
        let mut pages_a_read = 1;
        if pages.len() > 1 {
            let was_unlocked = self.pages.unlocked;
            if self.try_page(*pages.end()).await?.is_some() {
                pages_a_read = 4;
            }
            if self.pages.unlocked && !was_unlocked {
                self.fast_read(map, &mut pages, each).await?;
            }
        }
        while !pages.is_empty() {
            let first = *pages.start();
            let answer = self.four_pages(first).await?.ok_or(Cause::Denied(first))?;
            hand_out(&answer, pages_a_read, &mut pages, each);
        }
        Ok(())
    }

    /// Takes pages off the start of `pages` for as long as FAST_READ gives them.
    async fn fast_read(
        &mut self,
        map: PageMap,
        pages: &mut RangeInclusive<u8>,
        each: &mut impl FnMut(u8, BlockData),
    ) -> JobResult<()> {
        // The chips that tell a version have this command.
        let most = if map.version().is_some() { B::LARGEST_READ / PAGE_SIZE } else { 0 };
        while let count @ 2.. = pages.len().min(most) {
            let first = *pages.start();
            let last = first.saturating_add((count - 1) as u8);
            match self.ask_chip(&[FAST_READ, first, last], count * PAGE_SIZE).await {
                Ok(Some(answer)) => hand_out(&answer, count, pages, each),
                Ok(None) => break,
                // A reader that cannot take so long an answer may have left the card in any state.
                Err(Cause::Refused(_) | Cause::Link(_)) => return self.select_pages_again().await,
                Err(cause) => return Err(cause),
            }
        }
        Ok(())
    }
}

/// Gives `each` up to `count` pages of an answer, and takes their numbers off the start of `pages`.
fn hand_out(answer: &[u8], count: usize, pages: &mut RangeInclusive<u8>, each: &mut impl FnMut(u8, BlockData)) {
    let (contents, _) = answer.as_chunks::<PAGE_SIZE>();
    for (data, page) in contents.iter().take(count).zip(pages) {
        each(page, BlockData::new(data));
    }
}
