//! An ISO 15693 tag.
//!
//! A request is flags, a command, the UID if it is addressed, and parameters. A tag is ready, quiet (it answers only
//! requests with its UID) or selected (it also answers those for the selected tag). In an inventory it answers if the
//! low bits of its UID equal the mask, in the slot that its next four bits name.

use std::collections::BTreeSet;
use std::{vec, vec::Vec};

use super::family_matches;
use super::memory::Memory;
use super::tag_chip::{TAG_IT_UID_BLOCKS, TagChip};
use crate::common::TagUid;

/// The bits of a request's first byte.
pub(in crate::sim) mod flag {
    pub(in crate::sim) const HIGH_RATE: u8 = 0x02;
    pub(in crate::sim) const INVENTORY: u8 = 0x04;
    pub(in crate::sim) const EXTENSION: u8 = 0x08;
    pub(in crate::sim) const SELECTED: u8 = 0x10;
    pub(in crate::sim) const ADDRESSED: u8 = 0x20;
    pub(in crate::sim) const OPTION: u8 = 0x40;
    // In an inventory, two of them mean something else.
    pub(in crate::sim) const MATCH_AFI: u8 = 0x10;
    pub(in crate::sim) const ONE_SLOT: u8 = 0x20;
}

/// A request's second byte.
pub(in crate::sim) mod command {
    pub(in crate::sim) const INVENTORY: u8 = 0x01;
    pub(in crate::sim) const STAY_QUIET: u8 = 0x02;
    pub(in crate::sim) const READ_BLOCK: u8 = 0x20;
    pub(in crate::sim) const WRITE_BLOCK: u8 = 0x21;
    pub(in crate::sim) const LOCK_BLOCK: u8 = 0x22;
    pub(in crate::sim) const READ_BLOCKS: u8 = 0x23;
    pub(in crate::sim) const WRITE_BLOCKS: u8 = 0x24;
    pub(in crate::sim) const SELECT: u8 = 0x25;
    pub(in crate::sim) const RESET_TO_READY: u8 = 0x26;
    pub(in crate::sim) const WRITE_AFI: u8 = 0x27;
    pub(in crate::sim) const LOCK_AFI: u8 = 0x28;
    pub(in crate::sim) const WRITE_DSFID: u8 = 0x29;
    pub(in crate::sim) const LOCK_DSFID: u8 = 0x2A;
    pub(in crate::sim) const SYSTEM_INFORMATION: u8 = 0x2B;
    pub(in crate::sim) const BLOCK_SECURITY: u8 = 0x2C;
    pub(in crate::sim) const EXTENDED_READ_BLOCK: u8 = 0x30;
    pub(in crate::sim) const EXTENDED_SYSTEM_INFORMATION: u8 = 0x3B;
}

/// The code that follows an answer's error flag.
pub(in crate::sim) mod error {
    pub(in crate::sim) const NOT_SUPPORTED: u8 = 0x01;
    pub(in crate::sim) const NOT_RECOGNISED: u8 = 0x02;
    pub(in crate::sim) const OPTION_NOT_SUPPORTED: u8 = 0x03;
    pub(in crate::sim) const UNSPECIFIED: u8 = 0x0F;
    pub(in crate::sim) const NO_SUCH_BLOCK: u8 = 0x10;
    pub(in crate::sim) const ALREADY_LOCKED: u8 = 0x11;
    pub(in crate::sim) const LOCKED: u8 = 0x12;
}

pub(in crate::sim) const ANSWER_OK: u8 = 0x00;
pub(in crate::sim) const ANSWER_ERROR: u8 = 0x01;

// Which facts the system information has.
const HAS_DSFID: u8 = 0x01;
const HAS_AFI: u8 = 0x02;
const HAS_SIZE: u8 = 0x04;
const HAS_IC_REFERENCE: u8 = 0x08;
const ALL_INFORMATION: u8 = HAS_DSFID | HAS_AFI | HAS_SIZE | HAS_IC_REFERENCE;
/// In the extended system information: block numbers have two bytes.
const LONG_ADDRESSES: u8 = 0x10;

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Ready,
    Quiet,
    Selected,
}

/// The AFI or the DSFID.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Lockable {
    pub(super) value: u8,
    pub(super) locked: bool,
}

#[derive(Clone, PartialEq)]
pub(in crate::sim) struct Tag {
    pub(in crate::sim) uid: TagUid,
    chip: TagChip,
    pub(super) memory: Memory,
    pub(super) locked_blocks: BTreeSet<u8>,
    pub(super) afi: Lockable,
    pub(super) dsfid: Lockable,
    pub(super) ic_reference: u8,
    state: State,
    /// How many more slots of an inventory pass before it answers.
    slots_to_wait: Option<u8>,
}

impl Tag {
    pub(super) fn blank(uid: TagUid) -> Self {
        let chip = TagChip::of(uid);
        Self {
            uid,
            chip,
            memory: chip.delivered_memory(uid),
            locked_blocks: if chip.is_small_tag_it() { TAG_IT_UID_BLOCKS.collect() } else { BTreeSet::new() },
            afi: Lockable::default(),
            dsfid: Lockable::default(),
            ic_reference: 0x01,
            state: State::Ready,
            slots_to_wait: None,
        }
    }

    /// Gives it the size of a dump. A tag that is larger than any dump keeps its own.
    pub(super) fn resize(&mut self, block_count: usize, block_size: usize) {
        let own_size = (self.memory.block_count().min(256), self.memory.block_size);
        if own_size != (block_count, block_size) {
            self.memory = Memory::zeros(block_count, block_size);
        }
    }

    pub(super) fn power_up(&mut self) {
        self.state = State::Ready;
        self.slots_to_wait = None;
    }

    pub(in crate::sim) fn hear(&mut self, frame: &[u8]) -> Option<Vec<u8>> {
        self.slots_to_wait = None;
        let &[flags, command, ref rest @ ..] = frame else { return None };
        if flags & flag::INVENTORY != 0 {
            self.slots_to_wait = self.inventory_slot(flags, rest).filter(|_| command == command::INVENTORY);
            return self.next_slot();
        }
        if command == command::EXTENDED_SYSTEM_INFORMATION && self.chip == TagChip::St25dv {
            // This command alone has its parameter before the UID.
            let (&wanted, rest) = rest.split_first()?;
            self.parameters_if_meant(flags, command, rest)?;
            return Some([&[ANSWER_OK][..], &self.extended_system_information(wanted)].concat());
        }
        let parameters = self.parameters_if_meant(flags, command, rest)?;
        match command {
            _ if self.chip.ignores(command) => None,
            command::STAY_QUIET | command::SELECT if flags & flag::ADDRESSED == 0 => None,
            command::STAY_QUIET => {
                self.state = State::Quiet;
                None
            }
            _ => Some(match self.execute(flags, command, parameters) {
                Ok(data) => [&[ANSWER_OK][..], &data].concat(),
                Err(code) => vec![ANSWER_ERROR, code],
            }),
        }
    }

    /// Hears the start of an inventory's slot.
    pub(in crate::sim) fn next_slot(&mut self) -> Option<Vec<u8>> {
        let slots_to_wait = self.slots_to_wait.take()?;
        if slots_to_wait > 0 {
            self.slots_to_wait = Some(slots_to_wait - 1);
            return None;
        }
        Some([&[ANSWER_OK, self.dsfid.value][..], &self.uid.to_wire()].concat())
    }

    fn inventory_slot(&self, flags: u8, mut parameters: &[u8]) -> Option<u8> {
        let afi = if flags & flag::MATCH_AFI == 0 { 0 } else { *parameters.split_off_first()? };
        let (&length, mask) = parameters.split_first()?;
        let slot_bits = if flags & flag::ONE_SLOT == 0 { 4 } else { 0 };
        if length > 64 - slot_bits || mask.len() != usize::from(length.div_ceil(8)) {
            return None;
        }
        let mut mask_bytes = [0; 8];
        mask_bytes[..mask.len()].copy_from_slice(mask);
        let uid = u64::from_le_bytes(self.uid.to_wire());
        let equal_low_bits = (uid ^ u64::from_le_bytes(mask_bytes)).trailing_zeros();
        let is_called = equal_low_bits >= u32::from(length) && family_matches(afi, self.afi.value);
        if !is_called || self.state == State::Quiet {
            return None;
        }
        Some(if slot_bits == 0 { 0 } else { (uid >> length) as u8 & 0x0F })
    }

    /// The parameters after any UID, if the request is for this tag.
    fn parameters_if_meant<'a>(&mut self, flags: u8, command: u8, rest: &'a [u8]) -> Option<&'a [u8]> {
        if flags & flag::SELECTED != 0 && self.state != State::Selected {
            return None;
        }
        if flags & flag::ADDRESSED == 0 {
            return (self.state != State::Quiet).then_some(rest);
        }
        let parameters = rest.strip_prefix(&self.uid.to_wire());
        if parameters.is_none() && command == command::SELECT && self.state == State::Selected {
            self.state = State::Ready;
        }
        parameters
    }

    fn execute(&mut self, flags: u8, command: u8, parameters: &[u8]) -> Result<Vec<u8>, u8> {
        let option = flags & flag::OPTION != 0;
        match (command, parameters) {
            _ if flags & flag::EXTENSION != 0 => Err(error::OPTION_NOT_SUPPORTED),
            (command::READ_BLOCK, &[block]) => self.read(block, 0, option),
            (command::READ_BLOCKS, &[first, more]) => self.read(first, more, option),
            (command::BLOCK_SECURITY, &[first, more]) => Ok(self.run(first, more)?.map(|n| self.security(n)).collect()),
            (command::SYSTEM_INFORMATION, []) => Ok(self.system_information()),
            (command::EXTENDED_READ_BLOCK, &[low, high]) if self.chip == TagChip::St25dv => {
                self.read_far(u16::from_le_bytes([low, high]), option)
            }
            (command::SELECT | command::RESET_TO_READY, []) => {
                self.state = if command == command::SELECT { State::Selected } else { State::Ready };
                Ok(Vec::new())
            }
            (command::WRITE_BLOCK | command::LOCK_BLOCK | command::WRITE_BLOCKS, _)
            | (command::WRITE_AFI..=command::LOCK_DSFID, _) => {
                self.change(command, parameters, option).map(|()| vec![])
            }
            (command::READ_BLOCK..=command::BLOCK_SECURITY, _) => Err(error::NOT_RECOGNISED),
            _ => Err(error::NOT_SUPPORTED),
        }
    }

    /// A size that does not fit its one byte is left out.
    fn system_information(&self) -> Vec<u8> {
        match u8::try_from(self.memory.block_count() - 1) {
            Ok(last_block) => self.information(ALL_INFORMATION, &[last_block]),
            Err(_) => self.information(ALL_INFORMATION & !HAS_SIZE, &[]),
        }
    }

    fn extended_system_information(&self, wanted: u8) -> Vec<u8> {
        let last_block = (self.memory.block_count() - 1) as u16;
        let addresses = if last_block > 0xFF { LONG_ADDRESSES } else { 0 };
        self.information((wanted & ALL_INFORMATION) | addresses, &last_block.to_le_bytes())
    }

    /// The facts that `info_flags` announces.
    fn information(&self, info_flags: u8, last_block: &[u8]) -> Vec<u8> {
        let size = [last_block, &[(self.memory.block_size - 1) as u8]].concat();
        let facts: [(u8, &[u8]); 4] = [
            (HAS_DSFID, &[self.dsfid.value]),
            (HAS_AFI, &[self.afi.value]),
            (HAS_SIZE, &size),
            (HAS_IC_REFERENCE, &[self.ic_reference]),
        ];
        let mut answer = vec![info_flags];
        answer.extend(self.uid.to_wire());
        for (flag, bytes) in facts {
            if info_flags & flag != 0 {
                answer.extend(bytes);
            }
        }
        answer
    }

    fn change(&mut self, command: u8, parameters: &[u8], option: bool) -> Result<(), u8> {
        self.chip.check_change(command, option)?;
        match (command, parameters) {
            (command::WRITE_BLOCK, [block, data @ ..]) => self.write(*block, 0, data),
            (command::WRITE_BLOCKS, [first, more, data @ ..]) => self.write(*first, *more, data),
            (command::LOCK_BLOCK, &[block]) => {
                self.memory.block(block).ok_or(error::NO_SUCH_BLOCK)?;
                let was_unlocked = self.locked_blocks.insert(block);
                if was_unlocked { Ok(()) } else { Err(error::ALREADY_LOCKED) }
            }
            (command::WRITE_AFI, &[value]) => self.afi.write(value),
            (command::LOCK_AFI, []) => self.afi.lock(),
            (command::WRITE_DSFID, &[value]) => self.dsfid.write(value),
            (command::LOCK_DSFID, []) => self.dsfid.lock(),
            _ => Err(error::NOT_RECOGNISED),
        }
    }

    fn read(&self, first: u8, more: u8, with_security: bool) -> Result<Vec<u8>, u8> {
        let mut data = Vec::new();
        for block in self.run(first, more)? {
            data.extend(with_security.then(|| self.security(block)));
            data.extend(self.memory.block(block).unwrap_or_default());
        }
        Ok(data)
    }

    /// Reads a block whose number has two bytes.
    fn read_far(&self, block: u16, with_security: bool) -> Result<Vec<u8>, u8> {
        if let Ok(block) = u8::try_from(block) {
            return self.read(block, 0, with_security);
        }
        let data = self.memory.bytes.chunks(self.memory.block_size).nth(block.into()).ok_or(error::NO_SUCH_BLOCK)?;
        let security: &[u8] = if with_security { &[0] } else { &[] };
        Ok([security, data].concat())
    }

    fn write(&mut self, first: u8, more: u8, data: &[u8]) -> Result<(), u8> {
        let blocks = self.run(first, more)?;
        let size = self.memory.block_size;
        if data.len() != blocks.len() * size {
            return Err(error::NOT_RECOGNISED);
        }
        if blocks.clone().any(|block| self.locked_blocks.contains(&block)) {
            return Err(error::LOCKED);
        }
        for (block, data) in blocks.zip(data.chunks(size)) {
            self.memory.store(block, data).ok_or(error::NO_SUCH_BLOCK)?;
        }
        Ok(())
    }

    /// A block and `more` after it, if the tag has them all.
    fn run(&self, first: u8, more: u8) -> Result<core::ops::RangeInclusive<u8>, u8> {
        let last = first.checked_add(more).filter(|last| self.memory.block(*last).is_some());
        last.map(|last| first..=last).ok_or(error::NO_SUCH_BLOCK)
    }

    fn security(&self, block: u8) -> u8 {
        self.locked_blocks.contains(&block).into()
    }
}

impl Lockable {
    fn write(&mut self, value: u8) -> Result<(), u8> {
        if self.locked {
            return Err(error::LOCKED);
        }
        self.value = value;
        Ok(())
    }

    fn lock(&mut self) -> Result<(), u8> {
        if self.locked {
            return Err(error::ALREADY_LOCKED);
        }
        self.locked = true;
        Ok(())
    }
}
