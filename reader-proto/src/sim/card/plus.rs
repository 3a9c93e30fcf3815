//! A MIFARE Plus chip at the level of its commands: keys are compared, and nothing is enciphered.

use std::collections::BTreeMap;
use std::vec::Vec;

use super::classic::Classic;
use crate::card::classic::{Sector, Size, is_trailer};
use crate::common::{Block, KeyType};

pub(in crate::sim) type AesKey = [u8; 16];

/// The default of a Plus X, which the 2K gives here. A card's issuer can set another.
pub(super) const ATS: [u8; 12] = [0x0C, 0x75, 0x77, 0x80, 0x02, 0xC1, 0x05, 0x2F, 0x2F, 0x01, 0xBC, 0xD6];

/// The same as a Classic 1K's.
pub(super) const SAK_2K_AT_LEVEL_1: u8 = 0x08;

const FIRST_SECTOR_KEY: u16 = 0x4000;
const LAST_SECTOR_KEY: u16 = 0x404F;
const MASTER_KEY: u16 = 0x9000;
const CONFIGURATION_KEY: u16 = 0x9001;
const LEVEL_2_KEY: u16 = 0x9002;
const LEVEL_3_KEY: u16 = 0x9003;
const LEVEL_1_KEY: u16 = 0x9004;
pub(in crate::sim) const SELECT_KEY: u16 = 0xA000;
pub(in crate::sim) const PROXIMITY_KEY: u16 = 0xA001;
pub(in crate::sim) const POLLING_ENCRYPTION_KEY: u16 = 0xA080;
pub(in crate::sim) const POLLING_MAC_KEY: u16 = 0xA081;
const FIRST_CONFIGURATION_BLOCK: u16 = 0xB000;
pub(in crate::sim) const INSTALLATION_BLOCK: u16 = 0xB001;
const LAST_CONFIGURATION_BLOCK: u16 = 0xB003;

const FACTORY_KEY: AesKey = [0xFF; 16];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
enum Level {
    Zero,
    One,
    Two,
    Three,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::sim) enum PlusError {
    Refused,
    WrongKey,
    NotAuthenticated,
}

#[derive(Clone, PartialEq)]
pub(in crate::sim) struct Plus {
    pub(super) classic: Classic,
    level: Level,
    /// The keys and configuration blocks that have been written.
    written: BTreeMap<u16, [u8; 16]>,
    /// The key of the current authentication.
    authenticated_key: Option<u16>,
}

impl Plus {
    pub(super) fn blank(classic: Classic) -> Self {
        Self { classic, level: Level::Zero, written: BTreeMap::new(), authenticated_key: None }
    }

    /// A chip that was personalised with factory keys, and so acts as a Classic.
    pub(super) fn at_level_1(classic: Classic) -> Self {
        Self { level: Level::One, ..Self::blank(classic) }
    }

    pub(super) fn is_2k(&self) -> bool {
        self.classic.memory.block_count() == Size::TwoK.block_count()
    }

    pub(super) fn sak(&self) -> u8 {
        match self.level {
            Level::One if self.is_2k() => SAK_2K_AT_LEVEL_1,
            Level::One => 0x18,
            Level::Two if self.is_2k() => 0x10,
            Level::Two => 0x11,
            Level::Zero | Level::Three => 0x20,
        }
    }

    pub(in crate::sim) fn end_authentication(&mut self) {
        self.authenticated_key = None;
        self.classic.end_authentication();
    }

    /// The chip as a Classic, if it acts as one just now.
    pub(super) fn as_classic(&mut self) -> Option<&mut Classic> {
        let acts_as_classic = match self.level {
            Level::One => true,
            Level::Two => self.is_authenticated(),
            Level::Zero | Level::Three => false,
        };
        acts_as_classic.then_some(&mut self.classic)
    }

    /// Whether its commands need ISO 14443-4.
    pub(in crate::sim) fn is_at_level_3(&self) -> bool {
        self.level == Level::Three
    }

    pub(in crate::sim) fn is_authenticated(&self) -> bool {
        self.authenticated_key.is_some()
    }

    /// Whether a key or configuration block has these contents.
    pub(in crate::sim) fn holds(&self, block: u16, contents: &[u8; 16]) -> bool {
        self.written.get(&block).unwrap_or(&FACTORY_KEY) == contents
    }

    pub(in crate::sim) fn write_perso(&mut self, block: u16, data: [u8; 16]) -> Result<(), PlusError> {
        if self.level != Level::Zero {
            return Err(PlusError::Refused);
        }
        match u8::try_from(block) {
            Ok(0) => Err(PlusError::Refused),
            Ok(block) => self.classic.memory.store(block, &data).ok_or(PlusError::Refused),
            Err(_) if guardian(block).is_some() => {
                self.written.insert(block, data);
                Ok(())
            }
            Err(_) => Err(PlusError::Refused),
        }
    }

    pub(in crate::sim) fn commit_perso(&mut self) -> Result<(), PlusError> {
        let complete = [MASTER_KEY, CONFIGURATION_KEY, LEVEL_3_KEY].iter().all(|key| self.written.contains_key(key));
        if self.level != Level::Zero || !complete {
            return Err(PlusError::Refused);
        }
        self.level = Level::One;
        Ok(())
    }

    pub(in crate::sim) fn authenticate(&mut self, block: u16, key: &AesKey) -> Result<(), PlusError> {
        self.end_authentication();
        let level = match (block, self.level) {
            (LEVEL_2_KEY, Level::One) if self.written.contains_key(&block) => Level::Two,
            (LEVEL_3_KEY, Level::One | Level::Two) => Level::Three,
            (LEVEL_1_KEY, Level::One) => Level::One,
            (FIRST_SECTOR_KEY..=LAST_SECTOR_KEY | MASTER_KEY | CONFIGURATION_KEY, Level::Two | Level::Three) => {
                self.level
            }
            _ => return Err(PlusError::Refused),
        };
        if !self.holds(block, key) {
            return Err(PlusError::WrongKey);
        }
        self.authenticated_key = (level == self.level).then_some(block);
        self.level = level;
        Ok(())
    }

    /// Reads `count` blocks. A run of several skips trailers.
    pub(in crate::sim) fn read(&self, first: u16, count: u8) -> Result<Vec<Block>, PlusError> {
        let authenticated_key = self.authenticated_key.ok_or(PlusError::NotAuthenticated)?;
        let first = u8::try_from(first).map_err(|_| PlusError::Refused)?;
        let numbers = (first..=u8::MAX).filter(|block| count == 1 || !is_trailer(*block)).take(count.into());
        let blocks: Option<Vec<_>> =
            numbers.map(|block| self.classic.read(block, self.key_to(block, authenticated_key)?)).collect();
        blocks.filter(|blocks| count > 0 && blocks.len() == usize::from(count)).ok_or(PlusError::Refused)
    }

    pub(in crate::sim) fn write(&mut self, block: u16, data: [u8; 16]) -> Result<(), PlusError> {
        let authenticated_key = self.authenticated_key.ok_or(PlusError::NotAuthenticated)?;
        if let Ok(block) = u8::try_from(block) {
            let key = self.key_to(block, authenticated_key).ok_or(PlusError::Refused)?;
            return self.classic.write(block, key, &data).ok_or(PlusError::Refused);
        }
        if !self.may_change(block, authenticated_key) {
            return Err(PlusError::Refused);
        }
        self.written.insert(block, data);
        Ok(())
    }

    /// A sector's AES keys follow the rights to its Classic keys.
    fn may_change(&self, block: u16, authenticated_key: u16) -> bool {
        let Some((sector, target)) = sector_key(block) else { return guardian(block) == Some(authenticated_key) };
        let rights = self.classic.trailer(sector.trailer_block()).map(|trailer| trailer.access.trailer_rights());
        let allowed = rights.map(|rights| if target == KeyType::A { rights.write_key_a } else { rights.write_key_b });
        allowed
            .zip(self.key_to(sector.first_block(), authenticated_key))
            .is_some_and(|(allowed, key)| allowed.permits(key))
    }

    /// Which of a block's two keys the authenticated key is, if either.
    fn key_to(&self, block: u8, authenticated_key: u16) -> Option<KeyType> {
        let (sector, key) = sector_key(authenticated_key)?;
        (self.is_at_level_3() && sector == Sector::containing(block)).then_some(key)
    }
}

fn sector_key(block: u16) -> Option<(Sector, KeyType)> {
    let index = u8::try_from(block.checked_sub(FIRST_SECTOR_KEY)?).ok()?;
    Some((Sector::new(index / 2)?, KeyType::from(index % 2)))
}

/// The key that may change a key or configuration block; `None` if there is no such block.
fn guardian(block: u16) -> Option<u16> {
    match block {
        FIRST_SECTOR_KEY..=LAST_SECTOR_KEY => Some(block),
        MASTER_KEY..=LEVEL_1_KEY => Some(MASTER_KEY),
        SELECT_KEY | PROXIMITY_KEY | POLLING_ENCRYPTION_KEY | POLLING_MAC_KEY => Some(CONFIGURATION_KEY),
        FIRST_CONFIGURATION_BLOCK..=LAST_CONFIGURATION_BLOCK => Some(CONFIGURATION_KEY),
        _ => None,
    }
}
