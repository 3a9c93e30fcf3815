//! Why a job stopped.

use super::found::Full;
use super::{Cards, Identifier, Rejection};
use crate::card::classic::Sector;
use crate::card::{CardId, Technology, iso_dep, ndef};
use core::fmt;

/// Why a job stopped.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause<E> {
    /// The field is empty.
    NoCard,
    /// No card in the field has this UID.
    NotFound(CardId),
    /// This many cards are in the field, and none was named.
    SeveralCards(usize),
    /// More than [`Cards::CAPACITY`] cards are in the field.
    TooManyCards,
    /// The card left the field.
    CardGone,
    /// Another card answered in its place, with this UID or these four bytes of it.
    Swapped(CardId),
    /// The card is in the field, but the DL990 cannot reach it past the others.
    Shadowed,
    /// The reader does not have this technology.
    Unsupported(Technology),
    /// The job was refused before its first write.
    Rejected(Rejection),
    /// None of the keys opens this sector.
    WrongKey(Sector),
    /// The card does not allow the job on this block: its access bits, with these keys, or a password forbid it.
    Denied(u8),
    /// This block is read-only for good.
    Locked(u8),
    /// The purse's block holds no value.
    NoPurse {
        /// The purse's sector.
        sector: Sector,
        /// The value in the backup block, which is the last whole balance if a write was torn.
        backup: Option<i32>,
    },
    /// This block did not read back as it was written.
    Mismatch(u8),
    /// The reader refused a command for a reason of its own.
    Refused(E),
    /// No valid reply came from the reader.
    Link(E),
    /// This block holds no value.
    NoValue(u8),
    /// The debit would take the balance below its floor. Nothing was written.
    BelowFloor {
        /// The balance, which stays.
        balance: i32,
        /// The floor.
        floor: i32,
    },
    /// After a credit or debit, the reader or the card gave another balance than the one that it should leave.
    UnexpectedBalance {
        /// The balance that it should leave.
        expected: i32,
        /// The balance that was given.
        found: i32,
    },
    /// The card gave no valid answer to a command of the program's own.
    NoAnswer,
    /// The card's answer has this many bytes, which the buffer cannot hold.
    LongAnswer(usize),
    /// The tag did not accept the password. It was sent once.
    WrongPassword,
    /// The reply to a read of one block of a tag has a size that fits neither the block nor the block after its flags.
    NotABlock {
        /// The block.
        block: u8,
        /// The bytes in the reply.
        size: u8,
    },
    /// The tag does not tell this identifier.
    NoIdentifier(Identifier),
    /// This identifier is read-only for good.
    IdentifierLocked(Identifier),
    /// This identifier did not read back as it was written.
    IdentifierMismatch(Identifier),
    /// The NDEF message cannot be read or written.
    Ndef(ndef::Error),
    /// An APDU got no response.
    Apdu(iso_dep::Error),
}

impl<E> Cause<E> {
    /// The same with another type for the client's error.
    pub fn map<F>(self, convert: impl FnOnce(E) -> F) -> Cause<F> {
        match self {
            Self::NoCard => Cause::NoCard,
            Self::NotFound(uid) => Cause::NotFound(uid),
            Self::SeveralCards(count) => Cause::SeveralCards(count),
            Self::TooManyCards => Cause::TooManyCards,
            Self::CardGone => Cause::CardGone,
            Self::Swapped(uid) => Cause::Swapped(uid),
            Self::Shadowed => Cause::Shadowed,
            Self::Unsupported(technology) => Cause::Unsupported(technology),
            Self::Rejected(rejection) => Cause::Rejected(rejection),
            Self::WrongKey(sector) => Cause::WrongKey(sector),
            Self::Denied(block) => Cause::Denied(block),
            Self::Locked(block) => Cause::Locked(block),
            Self::NoPurse { sector, backup } => Cause::NoPurse { sector, backup },
            Self::Mismatch(block) => Cause::Mismatch(block),
            Self::WrongPassword => Cause::WrongPassword,
            Self::NotABlock { block, size } => Cause::NotABlock { block, size },
            Self::NoIdentifier(identifier) => Cause::NoIdentifier(identifier),
            Self::IdentifierLocked(identifier) => Cause::IdentifierLocked(identifier),
            Self::IdentifierMismatch(identifier) => Cause::IdentifierMismatch(identifier),
            Self::Ndef(error) => Cause::Ndef(error),
            Self::Apdu(error) => Cause::Apdu(error),
            Self::NoAnswer => Cause::NoAnswer,
            Self::LongAnswer(size) => Cause::LongAnswer(size),
            Self::NoValue(block) => Cause::NoValue(block),
            Self::BelowFloor { balance, floor } => Cause::BelowFloor { balance, floor },
            Self::UnexpectedBalance { expected, found } => Cause::UnexpectedBalance { expected, found },
            Self::Refused(error) => Cause::Refused(convert(error)),
            Self::Link(error) => Cause::Link(convert(error)),
        }
    }
}

impl<E> From<Rejection> for Cause<E> {
    fn from(rejection: Rejection) -> Self {
        Self::Rejected(rejection)
    }
}

impl<E> From<ndef::Error> for Cause<E> {
    fn from(error: ndef::Error) -> Self {
        Self::Ndef(error)
    }
}

impl<E> From<iso_dep::Error> for Cause<E> {
    fn from(error: iso_dep::Error) -> Self {
        Self::Apdu(error)
    }
}

impl<E> From<Full> for Cause<E> {
    fn from(Full: Full) -> Self {
        Self::TooManyCards
    }
}

impl<E: fmt::Display> fmt::Display for Cause<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoCard => f.write_str("no card in the field"),
            Self::NotFound(uid) => write!(f, "no card in the field has the UID {uid}"),
            Self::SeveralCards(count) => write!(f, "{count} cards are in the field"),
            Self::TooManyCards => write!(f, "more than {} cards are in the field", Cards::CAPACITY),
            Self::CardGone => f.write_str("the card left the field"),
            Self::Swapped(uid) => write!(f, "another card, {uid}, answered in the card's place"),
            Self::Shadowed => f.write_str("the reader cannot reach the card until the others are taken away"),
            Self::Unsupported(technology) => write!(f, "{technology} is unsupported on this reader"),
            Self::Rejected(rejection) => rejection.fmt(f),
            Self::WrongKey(sector) => write!(f, "no key given opens sector {sector}"),
            Self::Denied(block) => write!(f, "the card denies that access to block {block}"),
            Self::Locked(block) => write!(f, "block {block} is locked for good"),
            Self::NoPurse { sector, backup: None } => write!(f, "sector {sector} holds no purse"),
            Self::NoPurse { sector, backup: Some(value) } => {
                write!(f, "the purse in sector {sector} is damaged; its backup holds {value}")
            }
            Self::Mismatch(block) => write!(f, "block {block} did not read back as written"),
            Self::WrongPassword => f.write_str("the tag did not accept the password"),
            Self::NotABlock { block, size } => {
                write!(f, "the reader gave {size} bytes for block {block}, which is not the size of the tag's blocks")
            }
            Self::NoIdentifier(identifier) => write!(f, "the tag does not tell its {identifier}"),
            Self::IdentifierLocked(identifier) => write!(f, "the tag's {identifier} is locked for good"),
            Self::IdentifierMismatch(identifier) => write!(f, "the tag's {identifier} did not read back as written"),
            Self::Ndef(error) => error.fmt(f),
            Self::Apdu(error) => error.fmt(f),
            Self::NoAnswer => f.write_str("the card gave no valid answer"),
            Self::LongAnswer(size) => write!(f, "the card's answer of {size} bytes does not fit the buffer"),
            Self::NoValue(block) => write!(f, "block {block} holds no value"),
            Self::BelowFloor { balance, floor } => write!(f, "the balance of {balance} would fall below {floor}"),
            Self::UnexpectedBalance { expected, found } => {
                write!(f, "the balance should now be {expected}, but the reader gives {found}")
            }
            Self::Refused(error) | Self::Link(error) => error.fmt(f),
        }
    }
}
