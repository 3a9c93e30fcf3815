//! A MIFARE Classic chip, once it is selected.
//!
//! A write or a calculation takes two frames: the command with its block, and then the data. A calculation leaves its
//! result in a buffer, which only a transfer stores. Nothing is enciphered. A private method's `None` is a refusal.

use super::memory::Memory;
use super::type_a::Answer;
use crate::card::classic::{BLOCK_SIZE, ManufacturerBlock, Sector, Size, Trailer, ValueBlock, is_trailer};
use crate::common::{Block, Key, KeyType};

pub(in crate::sim) const READ: u8 = 0x30;
pub(in crate::sim) const WRITE: u8 = 0xA0;
pub(in crate::sim) const TRANSFER: u8 = 0xB0;
pub(in crate::sim) const DECREMENT: u8 = 0xC0;
pub(in crate::sim) const INCREMENT: u8 = 0xC1;
pub(in crate::sim) const RESTORE: u8 = 0xC2;

const REFUSED: u8 = 0x4;
const REFUSED_WITH_VALID_BUFFER: u8 = 0x0;

#[derive(Clone, PartialEq)]
pub(super) struct Classic {
    pub(super) memory: Memory,
    authentication: Option<Authentication>,
}

/// What the chip remembers until it loses its authentication.
#[derive(Clone, Copy, PartialEq)]
struct Authentication {
    sector: Sector,
    key: KeyType,
    /// A command and its block, waiting for the frame with the data.
    started: Option<(u8, u8)>,
    buffer: Option<ValueBlock>,
}

impl Classic {
    pub(super) fn blank(size: Size, manufacturer: ManufacturerBlock) -> Self {
        let mut memory = Memory::zeros(size.block_count(), BLOCK_SIZE);
        memory.store(0, manufacturer.to_block().as_bytes());
        for sector in size.sectors() {
            memory.store(sector.trailer_block(), Trailer::FACTORY.to_block().as_bytes());
        }
        Self { memory, authentication: None }
    }

    pub(super) fn end_authentication(&mut self) {
        self.authentication = None;
    }

    pub(super) fn authenticate(&mut self, key_type: KeyType, block: u8, key: Key) -> bool {
        let sector = Sector::containing(block);
        let stored = self.trailer(block).map(|it| if key_type == KeyType::B { it.key_b } else { it.key_a });
        self.authentication =
            (stored == Some(key)).then_some(Authentication { sector, key: key_type, started: None, buffer: None });
        self.authentication.is_some()
    }

    /// `None` means silence from a chip that stays active.
    pub(super) fn hear(&mut self, frame: &[u8]) -> Option<Answer> {
        let Some(mut authentication) = self.authentication else { return Some(Answer::Nak(REFUSED)) };
        let code = if authentication.buffer.is_some() { REFUSED_WITH_VALID_BUFFER } else { REFUSED };
        let answer = match (authentication.started.take(), frame) {
            (Some((WRITE, block)), data) => self.write(block, authentication.key, data).map(|()| Some(Answer::Ack)),
            (Some((command, block)), operand) => {
                authentication.buffer = self.calculate(command, block, operand);
                authentication.buffer.map(|_| None)
            }
            (None, &[command, block]) if Sector::containing(block) == authentication.sector => {
                self.start(&mut authentication, command, block).map(Some)
            }
            (None, _) => None,
        };
        self.authentication = Some(authentication);
        answer.unwrap_or(Some(Answer::Nak(code)))
    }

    fn start(&mut self, authentication: &mut Authentication, command: u8, block: u8) -> Option<Answer> {
        let rights = self.trailer(block)?.access.data_rights(block);
        let permitted = match command {
            READ => return self.read(block, authentication.key).map(|data| Answer::Data(data.as_bytes().to_vec())),
            WRITE => self.written(block, authentication.key, [0; BLOCK_SIZE]).is_some(),
            INCREMENT => rights?.increment.permits(authentication.key),
            DECREMENT | RESTORE | TRANSFER => rights?.decrement.permits(authentication.key),
            _ => false,
        };
        if !permitted {
            return None;
        }
        if command == TRANSFER {
            let result = authentication.buffer?;
            let address = self.value(block).unwrap_or(result).address;
            self.memory.store(block, ValueBlock { address, ..result }.to_block().as_bytes())?;
        } else {
            authentication.started = Some((command, block));
        }
        Some(Answer::Ack)
    }

    fn calculate(&self, command: u8, block: u8, operand: &[u8]) -> Option<ValueBlock> {
        let source = self.value(block)?;
        let operand = i32::from_le_bytes(operand.try_into().ok()?);
        let value = match command {
            INCREMENT => source.value.checked_add(operand)?,
            DECREMENT => source.value.checked_sub(operand)?,
            _ => source.value,
        };
        Some(ValueBlock { value, ..source })
    }

    pub(super) fn read(&self, block: u8, key: KeyType) -> Option<Block> {
        let trailer = self.trailer(block).filter(|trailer| trailer.access.may_read(block, key))?;
        if is_trailer(block) { Some(trailer.as_read()) } else { self.block(block) }
    }

    pub(super) fn write(&mut self, block: u8, key: KeyType, data: &[u8]) -> Option<()> {
        let contents = self.written(block, key, data.try_into().ok()?)?;
        self.memory.store(block, &contents)
    }

    /// What a block holds after a write, if the key may write any of it.
    fn written(&self, block: u8, key: KeyType, data: [u8; BLOCK_SIZE]) -> Option<[u8; BLOCK_SIZE]> {
        let access = self.trailer(block)?.access;
        if !is_trailer(block) {
            return access.may_write(block, key).then_some(data);
        }
        let rights = access.trailer_rights();
        let parts = [(0..6, rights.write_key_a), (6..10, rights.write_access_bits), (10..16, rights.write_key_b)];
        let mut contents = self.block(block)?.to_bytes();
        let mut may_write_any = false;
        for (part, allowed) in parts {
            if allowed.permits(key) {
                contents[part.clone()].copy_from_slice(&data[part]);
                may_write_any = true;
            }
        }
        may_write_any.then_some(contents)
    }

    /// The trailer that governs a block; `None` if there is none, or if invalid access bits have blocked the sector.
    pub(super) fn trailer(&self, block: u8) -> Option<Trailer> {
        Trailer::from_block(self.block(Sector::containing(block).trailer_block())?).ok()
    }

    fn value(&self, block: u8) -> Option<ValueBlock> {
        ValueBlock::from_block(self.block(block)?).ok()
    }

    fn block(&self, block: u8) -> Option<Block> {
        self.memory.array(block).map(Block::new)
    }
}
