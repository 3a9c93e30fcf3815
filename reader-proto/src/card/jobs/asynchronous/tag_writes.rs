//! Writing the blocks, the AFI and the DSFID of ISO 15693 tags. Every command names its tag, so no other is changed.
//!
//! Some makers' chips need the option flag to write, and others refuse it: with an error code, with a vague one, or
//! with silence, and sometimes after they have written. So the maker's usual form goes first, reading back decides,
//! and a write that did not take is sent in the other form.

use core::ops::RangeInclusive;

use super::backend::{Backend, JobResult, TagChange, TagVerdict, WriteFault};
use super::job::Job;
use crate::card::{BlockData, CardKind, Cause, Doubt, Identifier, Rejection};
use crate::common::TagUid;

/// The maker's code in a UID. Its Tag-it chips need the option flag to write.
const TEXAS_INSTRUMENTS: u8 = 0x07;

/// The last block that may be its user's. A Tag-it Standard or Pro keeps its UID, AFI and password after eight.
pub(super) fn last_user_block(uid: TagUid) -> u8 {
    let is_small_tag_it = matches!(uid.to_bytes(), [_, TEXAS_INSTRUMENTS, 0xC0 | 0xC1 | 0xC4 | 0xC5, ..]);
    if is_small_tag_it { 7 } else { u8::MAX }
}

/// Whether the tag's maker wants the option flag on a write.
pub(super) fn needs_option_flag(uid: TagUid) -> bool {
    let [_, maker, ..] = uid.to_bytes();
    maker == TEXAS_INSTRUMENTS
}

/// The option flag for each try. The third is for a tag that was out of reach at the first.
fn option_flags(uid: TagUid) -> [bool; 3] {
    let usual = needs_option_flag(uid);
    [usual, !usual, usual]
}

impl<B: Backend> Job<'_, B> {
    /// Checks that none of the blocks is locked, then writes each. `data` has a block for each number.
    pub(super) async fn write_tag_blocks(
        &mut self,
        uid: TagUid,
        blocks: RangeInclusive<u8>,
        data: &[u8],
        each: &mut impl FnMut(u8, BlockData),
    ) -> JobResult<()> {
        let mut first_locked = None;
        // So that a first write which fails can be known to have changed nothing.
        let mut first_was = None;
        let mut note = |block, data, is_locked| {
            first_was.get_or_insert(data);
            if is_locked {
                first_locked.get_or_insert(block);
            }
        };
        self.read_tag_blocks(uid, blocks.clone(), true, &mut note).await?;
        if let Some(block) = first_locked {
            return Err(Cause::Locked(block));
        }
        let memory = self.describe_tag(uid).await?.memory;
        for (block, data) in blocks.zip(memory.blocks_of(data)) {
            let data = BlockData::new(data);
            self.write_tag_block(uid, block, data, first_was.take()).await?;
            each(block, data);
        }
        Ok(())
    }

    /// Writes a block, and reads it back. `old` is what it holds now, if that is known.
    pub(super) async fn write_tag_block(
        &mut self,
        uid: TagUid,
        block: u8,
        data: BlockData,
        old: Option<BlockData>,
    ) -> JobResult<()> {
        // If the size is still to be asked for, that must not leave a write in doubt.
        self.describe_tag(uid).await?;
        let mut last_failure = None;
        for option in option_flags(uid) {
            self.before_write(block);
            let verdict = self.reader.change_tag(uid, TagChange::Block(block, &data), option).await;
            let may_try_again = matches!(verdict, Ok(TagVerdict::Unclear));
            let sent = match verdict {
                Ok(TagVerdict::Done) => Ok(()),
                Ok(TagVerdict::WrongForm) => continue,
                Ok(TagVerdict::Locked) => Err(WriteFault::NotDone(Cause::Locked(block))),
                Ok(TagVerdict::Unclear) => Err(WriteFault::Unsure(Cause::Denied(block))),
                Err(cause) => Err(WriteFault::Unsure(cause)),
            };
            let write = self.after_write(block, sent)?;
            let (found, _) = self.read_tag_block(uid, block, false).await?;
            if found == data {
                return self.settle(write, true);
            }
            last_failure = Some((write, old.map(|old| old == found)));
            if !may_try_again {
                break;
            }
        }
        match last_failure {
            Some((write, is_as_before)) => Err(self.settle_as_failed(write, is_as_before)),
            None => Err(Cause::Denied(block)),
        }
    }

    /// The AFI or the DSFID, from the system information.
    pub(super) async fn identifier(&mut self, identifier: Identifier) -> JobResult<u8> {
        let uid = self.tag_uid()?;
        let info = self.tag_info(uid).await?;
        let value = match identifier {
            Identifier::Afi => info.afi,
            Identifier::Dsfid => info.dsfid,
        };
        value.ok_or(Cause::NoIdentifier(identifier))
    }

    /// Writes the AFI or the DSFID, and reads it back. One that could not be read back is not written.
    pub(super) async fn write_identifier(&mut self, identifier: Identifier, value: u8) -> JobResult<()> {
        let uid = self.tag_uid()?;
        if self.identifier(identifier).await? == value {
            return Ok(());
        }
        for option in option_flags(uid) {
            self.reader.account().last_write = Some(Doubt::OWN_COMMAND);
            let verdict = self.reader.change_tag(uid, TagChange::Identifier(identifier, value), option).await;
            match verdict {
                Ok(TagVerdict::WrongForm) => continue,
                Ok(TagVerdict::Locked) => return Err(Cause::IdentifierLocked(identifier)),
                _ => {}
            }
            self.reader.account().doubt = Some(Doubt::OWN_COMMAND);
            let found = self.identifier(identifier).await?;
            self.reader.account().doubt = None;
            if found == value {
                return Ok(());
            }
            if verdict? == TagVerdict::Done {
                break;
            }
        }
        Err(Cause::IdentifierMismatch(identifier))
    }

    fn tag_uid(&self) -> Result<TagUid, Rejection> {
        let kind = self.card.kind;
        self.card.uid.to_tag_uid().filter(|_| kind == CardKind::Iso15693).ok_or(Rejection::Kind(kind))
    }
}
