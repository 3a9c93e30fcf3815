//! One job on one card: its keys, and the account of what it has written.
//!
//! Every write takes the same four steps, so that the account is true wherever the job stops:
//!
//! ```text
//! before_write ── send, once ── after_write ── read the block back ── settle
//! ```

use super::backend::{Backend, JobCause, JobResult, WriteFault, WriteResult};
use super::pages::PageState;
use super::tags::TagState;
use crate::card::classic::Size;
use crate::card::ultralight::PageMap;
use crate::card::{Card, CardKind, Cause, Doubt, Keys, Rejection};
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
    pub(super) pages: PageState,
    pub(super) tag: Option<TagState>,
}

impl<'a, B: Backend> Job<'a, B> {
    pub(super) fn new(reader: &'a mut B, card: &Card, keys: Keys<'a>) -> Self {
        Self { reader, card: *card, keys, last_found: [0; 2], pages: PageState::default(), tag: None }
    }

    pub(super) fn family(&self) -> JobResult<Family> {
        let kind = self.card.kind;
        let technology = kind.technology();
        if !B::TECHNOLOGIES.contains(&technology) {
            return Err(Cause::Unsupported(technology));
        }
        if let Some(size) = kind.classic_size() {
            Ok(Family::Classic(size))
        } else if let Some(map) = kind.page_map() {
            Ok(Family::Pages(map))
        } else if kind == CardKind::Iso15693
            && let Some(uid) = self.card.uid.to_tag_uid()
        {
            Ok(Family::Tag(uid))
        } else {
            Err(Rejection::Kind(kind).into())
        }
    }

    /// Notes that a write is about to be sent, which leaves a doubt if the job's future is dropped from here on.
    pub(super) fn before_write(&mut self, block: u8) -> &mut Doubt {
        let other_card = B::WRITES_BLINDLY && self.card.kind.classic_size().is_some();
        let doubt = Doubt::about(block, other_card);
        self.reader.account().last_write.insert(doubt)
    }

    /// Notes how the write went. Unless that is an error, look at the card and tell [`Self::settle`] what it holds.
    pub(super) fn after_write(&mut self, block: u8, sent: WriteResult) -> JobResult<Unsettled> {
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
    pub(super) fn settle_as_torn(&mut self, write: Unsettled) -> JobCause {
        let account = self.reader.account();
        account.doubt = None;
        account.written.insert(write.block);
        Cause::Mismatch(write.block)
    }

    /// The cause for a write whose block does not hold the new data. `is_as_before` is `None` if the old is not known.
    pub(super) fn settle_as_failed(&mut self, write: Unsettled, is_as_before: Option<bool>) -> JobCause {
        match is_as_before {
            Some(true) => {
                self.reader.account().doubt = None;
                write.if_not_taken
            }
            Some(false) => self.settle_as_torn(write),
            // It may be torn, so the doubt stays.
            None => Cause::Mismatch(write.block),
        }
    }

    /// Ends the doubt about a write. `taken` is whether the card was seen to hold the new data.
    pub(super) fn settle(&mut self, write: Unsettled, taken: bool) -> JobResult<()> {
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
pub(super) struct Unsettled {
    block: u8,
    if_not_taken: JobCause,
}
