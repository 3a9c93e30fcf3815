//! Telling apart the chips of the Ultralight family, which all give the same ATQA and SAK.
//!
//! Silence is no answer: a card that is out of reach for a moment is silent too. So each kind is told by something
//! that only it says, and a question that got nothing is asked again once the card has been selected anew.

use super::backend::{Backend, JobResult};
use super::job::Job;
use crate::card::CardKind;
use crate::card::ultralight::PAGE_SIZE;

/// The first step of an Ultralight C's authentication. Its answer is `AF` and eight bytes, and changes nothing.
const AUTHENTICATE: [u8; 2] = [0x1A, 0x00];
const CHALLENGE_SIZE: usize = 9;

impl<B: Backend> Job<'_, B> {
    /// The member of the Ultralight family that the card is.
    ///
    /// An unknown chip is just an ISO 14443 A card. Its pages are not guessed at: any of them might be its locks.
    pub(super) async fn ultralight_kind(&mut self) -> JobResult<CardKind> {
        if let Some(version) = self.version().await? {
            return Ok(CardKind::from_version(version).unwrap_or(CardKind::Iso14443A));
        }
        // This comes before the sizes, since protected pages make an Ultralight C look smaller.
        if let Some([0xAF, ..]) = self.ask_chip(&AUTHENTICATE, CHALLENGE_SIZE).await?.as_deref() {
            self.select_pages_again().await?;
            return Ok(CardKind::UltralightC);
        }
        for kind in [CardKind::Ultralight, CardKind::Ntag203, CardKind::UltralightC] {
            if let Some(map) = kind.page_map()
                && self.ends_with_page(map.last_public_page()).await?
            {
                return Ok(kind);
            }
        }
        Ok(CardKind::Iso14443A)
    }

    /// Whether a READ goes on with page 0 after this page.
    async fn ends_with_page(&mut self, page: u8) -> JobResult<bool> {
        let Some(pages) = self.four_pages(page).await? else { return Ok(false) };
        let Some(first_pages) = self.four_pages(0).await? else { return Ok(false) };
        Ok(pages.get(PAGE_SIZE..).is_some_and(|after_it| first_pages.starts_with(after_it)))
    }
}
