//! What purse jobs take and return, and the rules that need no card.

use super::Consent;
use crate::card::CardId;
use crate::card::classic::{Sector, ValueBlock};
use crate::common::Block;

/// Where a Classic card keeps a balance.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Purse {
    /// In block 1 of this sector, with a backup in its block 2.
    Sector(Sector),
    /// In this block by itself, with no backup.
    Block(u8),
}

impl Purse {
    /// The block that holds the balance.
    pub const fn block(self) -> u8 {
        match self {
            Self::Sector(sector) => sector.first_block().saturating_add(1),
            Self::Block(block) => block,
        }
    }

    pub(super) const fn backup_block(self) -> Option<u8> {
        match self {
            Self::Sector(sector) => Some(sector.first_block().saturating_add(2)),
            Self::Block(_) => None,
        }
    }
}

impl From<Sector> for Purse {
    fn from(sector: Sector) -> Self {
        Self::Sector(sector)
    }
}

/// Which way money moves.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Direction {
    /// Onto the card.
    Credit,
    /// Off the card.
    Debit,
}

/// A credit or debit, with its conditions.
///
/// ```
/// use reader_proto::card::classic::Sector;
/// use reader_proto::card::{Purse, Transaction};
///
/// let lunch = Transaction::debit(Sector::new(2).unwrap(), 450).with_floor(0);
/// let ride = Transaction::debit(Purse::Block(5), 1);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[must_use = "a transaction changes nothing until it is given to `transact`"]
pub struct Transaction {
    pub(super) purse: Purse,
    pub(super) direction: Direction,
    pub(super) amount: u32,
    pub(super) floor: i32,
    pub(super) consent: Consent,
}

impl Transaction {
    /// Adds an amount to a purse.
    pub fn credit(purse: impl Into<Purse>, amount: u32) -> Self {
        Self { direction: Direction::Credit, ..Self::debit(purse, amount) }
    }

    /// Takes an amount off a purse. Without a [floor](Self::with_floor), the balance may become negative.
    pub fn debit(purse: impl Into<Purse>, amount: u32) -> Self {
        Self { purse: purse.into(), direction: Direction::Debit, amount, floor: i32::MIN, consent: Consent::NONE }
    }

    /// The same, but refused before anything is written if it is a debit that would leave less than `floor`.
    pub const fn with_floor(self, floor: i32) -> Self {
        Self { floor, ..self }
    }

    /// The same with consent. [`Consent::OVERWRITE`] lets it replace other data in the purse's backup block.
    pub const fn with_consent(self, consent: Consent) -> Self {
        Self { consent, ..self }
    }

    /// What it makes of a balance; `None` if the amount or the result does not fit a card's signed 32 bits.
    pub fn applied_to(self, balance: i32) -> Option<i32> {
        let amount = i32::try_from(self.amount).ok()?;
        match self.direction {
            Direction::Credit => balance.checked_add(amount),
            Direction::Debit => balance.checked_sub(amount),
        }
    }
}

/// A credit or debit that was applied, once.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Receipt {
    /// The balance afterwards.
    pub balance: i32,
    /// Whether the backup block is known to hold it too. If not, the next credit or debit mends that.
    ///
    /// It is false for a purse that has no backup.
    pub backed_up: bool,
    /// The card.
    pub uid: CardId,
    /// Whether the amount was added or taken.
    pub direction: Direction,
    /// The amount.
    pub amount: u32,
}

/// Whether a purse's block 2 may be overwritten unasked: it is blank, a copy of the purse, or a copy that was torn.
pub(super) fn is_backup_of(main: ValueBlock, backup: Block) -> bool {
    if let Ok(copy) = ValueBlock::from_block(backup) {
        return copy.value == main.value || copy.address == main.address;
    }
    let bytes = backup.to_bytes();
    let [v0, v1, v2, v3, c0, c1, c2, c3, ..] = bytes;
    let starts_as_a_value = [v0, v1, v2, v3] == [!c0, !c1, !c2, !c3];
    starts_as_a_value || bytes == [0; 16]
}
