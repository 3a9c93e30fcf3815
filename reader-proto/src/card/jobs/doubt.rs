//! A write whose fate is not known.

use crate::card::CardId;
use core::fmt;

/// A write that went astray, or of which it is not known whether it changed the card.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Doubt {
    /// The block that it was for; 0 after a command of the program's own, or a write of an AFI or DSFID.
    pub block: u8,
    /// Whether it may have changed another card. The DL990's Classic writes go to whichever card answers.
    pub other_card: bool,
    /// The other card, if the reply named one. The write then changed that card and not this one.
    pub reached: Option<CardId>,
    /// For a credit or debit: the balance before it. Compare it with the balance when the card returns.
    pub balance_before: Option<i32>,
    /// It is about a command that the job only passed on.
    is_own_command: bool,
}

impl Doubt {
    /// About a command of the program's own, of which the job knows nothing.
    pub(super) const OWN_COMMAND: Self = Self { is_own_command: true, ..Self::about(0, false) };

    pub(super) const fn about(block: u8, other_card: bool) -> Self {
        Self { block, other_card, reached: None, balance_before: None, is_own_command: false }
    }

    /// The same write, now known to have changed another card and not the job's.
    pub(super) fn gone_to(self, other: CardId) -> Self {
        Self { reached: Some(other), balance_before: None, ..self }
    }
}

impl fmt::Display for Doubt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(other) = self.reached {
            return write!(f, "the write to block {} reached another card, {other}", self.block);
        }
        match self.balance_before {
            Some(balance) => write!(f, "it is not known whether the balance is still {balance}")?,
            None if self.is_own_command => f.write_str("the card may have carried out the command")?,
            None => write!(f, "it is not known whether block {} was written", self.block)?,
        }
        if self.other_card { f.write_str(", and the write may have reached another card") } else { Ok(()) }
    }
}
