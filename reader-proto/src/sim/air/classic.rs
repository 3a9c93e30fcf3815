//! The reader's side of MIFARE Classic commands.

use super::{AirError, Field, Heard, OpeningStep, merge};
use crate::card::classic::authentication_uid;
use crate::common::{Block, Key, KeyType, ShortUid};
use crate::sim::card::classic::{READ, TRANSFER, WRITE};
use crate::sim::card::type_a::Answer;

impl Field {
    /// Finds a card and opens a sector. Returns the UID bytes that authenticated: the last four.
    pub(in crate::sim) fn classic_open(
        &mut self,
        wake: bool,
        winning_bit: bool,
        key_type: KeyType,
        key: Key,
        block: u8,
    ) -> Result<ShortUid, (OpeningStep, AirError)> {
        let uid = ShortUid::new(authentication_uid(self.a_activate(wake, winning_bit)?.uid));
        self.classic_authenticate(key_type, key, block, uid).map_err(|error| (OpeningStep::Authenticate, error))?;
        Ok(uid)
    }

    pub(in crate::sim) fn classic_authenticate(
        &mut self,
        key_type: KeyType,
        key: Key,
        block: u8,
        uid: ShortUid,
    ) -> Heard<()> {
        let accepted = merge(self.each_a(|card, _| card.authenticate(key_type, block, key, uid.to_bytes())))?;
        if accepted { Ok(()) } else { Err(AirError::WrongKey) }
    }

    pub(in crate::sim) fn classic_read(&mut self, block: u8) -> Heard<Block> {
        match self.a_exchange(&[READ, block])? {
            Answer::Data(data) => data.try_into().map(Block::new).map_err(|_| AirError::Invalid),
            Answer::Ack => Err(AirError::Invalid),
            Answer::Nak(_) => Err(AirError::Refused),
        }
    }

    pub(in crate::sim) fn classic_write(&mut self, block: u8, data: Block) -> Heard<()> {
        self.acknowledged(&[WRITE, block])?;
        self.acknowledged(data.as_bytes())
    }

    /// An increment, a decrement or a restore.
    pub(in crate::sim) fn classic_calculate(&mut self, command: u8, block: u8, operand: i32) -> Heard<()> {
        self.acknowledged(&[command, block])?;
        // A card that takes the operand says nothing.
        match self.acknowledged(&operand.to_le_bytes()) {
            Err(AirError::Silence) => Ok(()),
            other => other,
        }
    }

    pub(in crate::sim) fn classic_transfer(&mut self, block: u8) -> Heard<()> {
        self.acknowledged(&[TRANSFER, block])
    }

    fn acknowledged(&mut self, frame: &[u8]) -> Heard<()> {
        match self.a_exchange(frame)? {
            Answer::Ack => Ok(()),
            Answer::Nak(_) => Err(AirError::Refused),
            Answer::Data(_) => Err(AirError::Invalid),
        }
    }
}
