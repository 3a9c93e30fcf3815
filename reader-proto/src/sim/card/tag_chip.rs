//! What sets the chips of ISO 15693 tags apart. A UID names its maker, and often its chip.

use core::ops::Range;

use super::memory::Memory;
use super::tag::{command, error};
use crate::common::TagUid;

/// Where a Tag-it Standard or Pro keeps its UID, locked. Block 10 is for the AFI, and a Pro's 11 for its password.
pub(super) const TAG_IT_UID_BLOCKS: Range<u8> = 8..10;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum TagChip {
    /// Any chip of NXP.
    Icode,
    /// Any chip of TI but the next two.
    TagItPlus,
    TagItStandard,
    TagItPro,
    /// An ST25DV64K. Only its extended commands reach the blocks past 255, and tell of them.
    St25dv,
    /// A tag that has all of the standard's commands, and takes them in any form.
    Generic,
}

impl TagChip {
    pub(super) fn of(uid: TagUid) -> Self {
        match uid.to_bytes() {
            [_, 0x02, 0x26, ..] => Self::St25dv,
            [_, 0x04, ..] => Self::Icode,
            [_, 0x07, 0xC0 | 0xC1, ..] => Self::TagItStandard,
            [_, 0x07, 0xC4 | 0xC5, ..] => Self::TagItPro,
            [_, 0x07, ..] => Self::TagItPlus,
            _ => Self::Generic,
        }
    }

    pub(super) fn is_small_tag_it(self) -> bool {
        matches!(self, Self::TagItStandard | Self::TagItPro)
    }

    pub(super) fn delivered_memory(self, uid: TagUid) -> Memory {
        let block_count = match self {
            Self::TagItStandard => 11,
            Self::TagItPro => 12,
            Self::St25dv => 2048,
            Self::Icode | Self::TagItPlus | Self::Generic => 28,
        };
        let mut memory = Memory::zeros(block_count, 4);
        if self.is_small_tag_it() {
            for (block, half) in TAG_IT_UID_BLOCKS.zip(uid.to_wire().chunks(4)) {
                memory.store(block, half);
            }
        }
        memory
    }

    /// Whether it stays silent, since it does not have the command.
    pub(super) fn ignores(self, command: u8) -> bool {
        let is_basic = matches!(command, command::STAY_QUIET | command::READ_BLOCK..=command::LOCK_BLOCK);
        self.is_small_tag_it() && !is_basic
    }

    /// The error code with which it refuses a write or a lock in this form.
    pub(super) fn check_change(self, command: u8, option: bool) -> Result<(), u8> {
        match self {
            Self::St25dv | Self::Generic => Ok(()),
            _ if command == command::WRITE_BLOCKS => Err(error::NOT_SUPPORTED),
            Self::Icode if option => Err(error::UNSPECIFIED),
            Self::TagItPlus | Self::TagItStandard | Self::TagItPro if !option => Err(error::OPTION_NOT_SUPPORTED),
            _ => Ok(()),
        }
    }
}
