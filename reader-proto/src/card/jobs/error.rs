//! Why a job stopped, and what it had changed by then.

use core::fmt;

use super::found::Full;
use super::{BlockSet, Cards, Consent, Identifier, Memory};
use crate::card::classic::{InvalidAccessBits, Sector};
use crate::card::{CardId, CardKind, Technology, iso_dep, ndef};
use crate::client::LinkError;

/// A job stopped. `E` is the error of the client.
///
/// The card is as it was, but for [`written`](Self::written) and [`doubt`](Self::doubt).
#[derive(Debug)]
#[non_exhaustive]
pub struct JobError<E> {
    /// Why it stopped.
    pub cause: Cause<E>,
    /// The blocks that the card took before that.
    pub written: BlockSet,
    /// The last write, if it went astray or it is not known what became of it.
    pub doubt: Option<Doubt>,
    /// A copy of the link's error, if that was the cause. `E` need be no `Error`, so it cannot be asked for it.
    pub(super) source: Option<Source>,
}

/// A link's error, kept so that a [`JobError`] stays small, and as unwind-safe as its `E`.
#[derive(Debug)]
pub(super) struct Source {
    #[cfg(feature = "std")]
    error: core::panic::AssertUnwindSafe<std::boxed::Box<LinkError>>,
    #[cfg(not(feature = "std"))]
    error: LinkError,
}

impl Source {
    pub(super) fn new(error: &LinkError) -> Self {
        let error = error.clone();
        #[cfg(feature = "std")]
        let error = core::panic::AssertUnwindSafe(error.into());
        Self { error }
    }
}

impl<E> JobError<E> {
    /// Whether the card is certainly as it was and no write went astray, so that a debit may be tried again.
    pub fn changed_nothing(&self) -> bool {
        self.written.is_empty() && self.doubt.is_none()
    }

    /// The same with another type for the client's error.
    pub fn map<F>(self, convert: impl FnOnce(E) -> F) -> JobError<F> {
        JobError { cause: self.cause.map(convert), written: self.written, doubt: self.doubt, source: self.source }
    }
}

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

/// Why a job was refused before its first write.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rejection {
    /// The job does not apply to this kind of card.
    Kind(CardKind),
    /// A block is past the end of the memory.
    NoSuchBlock {
        /// The block.
        block: u8,
        /// What the card has.
        memory: Memory,
    },
    /// The data is not one block long, or for several blocks no multiple of that.
    BlockSize {
        /// The bytes given.
        found: usize,
        /// The bytes in a block.
        expected: u8,
    },
    /// A block holds the UID.
    UidBlock {
        /// The block.
        block: u8,
    },
    /// A trailer would block its sector for good.
    InvalidAccessBits {
        /// The trailer's block.
        block: u8,
        /// Its access bits.
        bits: InvalidAccessBits,
    },
    /// A write needs more consent than was given.
    NeedsConsent {
        /// The block.
        block: u8,
        /// The consent that would do.
        needed: Consent,
    },
    /// The amount or the new balance does not fit a card's signed 32 bits.
    Overflow,
    /// The dump is of another kind or size of card.
    OtherCard {
        /// The dump's kind.
        kind: CardKind,
        /// The dump's size.
        memory: Memory,
    },
    /// A block holds the UID or a sector's keys, and so cannot hold a value.
    NotADataBlock {
        /// The block.
        block: u8,
    },
    /// The reader cannot change a value block by itself.
    NeedsBackup,
    /// The doubt is not about a transaction on this purse.
    OtherDoubt,
    /// A command of the program's own is empty or too long, or its ISO 15693 flags already choose the tags.
    BadCommand,
    /// The card's answers rule out the kind that it was named as.
    NotThatKind {
        /// What its answers say.
        found: CardKind,
        /// What it was named as.
        named: CardKind,
    },
    /// The data for several blocks runs past the end of the memory.
    PastTheEnd {
        /// The block where it starts.
        first: u8,
        /// What the card has.
        memory: Memory,
    },
    /// A write to a counter is added to it. After the first, it adds at most 15, and the sum is at most 65,535.
    Increment {
        /// The counter's value.
        counter: u16,
    },
    /// A protection must cover the tag's configuration, or anyone could lift it.
    ProtectionStart {
        /// The page where it was to start.
        page: u8,
        /// The first page of the configuration.
        latest: u8,
    },
}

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

impl<E> From<Cause<E>> for JobError<E> {
    fn from(cause: Cause<E>) -> Self {
        Self { cause, written: BlockSet::default(), doubt: None, source: None }
    }
}

impl<E: fmt::Display> fmt::Display for JobError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.cause.fmt(f)?;
        match self.written.len() {
            0 => {}
            1 => write!(f, "; block {} was written", self.written)?,
            _ => write!(f, "; blocks {} were written", self.written)?,
        }
        self.doubt.map_or(Ok(()), |doubt| write!(f, "; {doubt}"))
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

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Kind(kind) => write!(f, "this job is unsupported on {kind} cards"),
            Self::NoSuchBlock { block, memory } => write!(f, "there is no block {block} on a card of {memory}"),
            Self::BlockSize { found, expected } => write!(f, "a block of this card has {expected} bytes, not {found}"),
            Self::UidBlock { block } => write!(f, "block {block} holds the card's UID, and is never written"),
            Self::InvalidAccessBits { block, bits } => write!(f, "block {block}: {bits}"),
            Self::NeedsConsent { block, needed } => write!(f, "writing block {block} needs consent: it {needed}"),
            Self::NotADataBlock { block } => write!(f, "block {block} holds a UID or keys, and cannot hold a value"),
            Self::NeedsBackup => f.write_str(
                "a value block by itself is unsupported on this reader, which changes block 1 of a sector only together with block 2",
            ),
            Self::NotThatKind { found, named } => write!(f, "the card answers as {found}, so it cannot be {named}"),
            Self::PastTheEnd { first, memory } => {
                write!(f, "from block {first} on, the data runs past the end of a card of {memory}")
            }
            Self::Increment { counter } => {
                let most = (u16::MAX - counter).min(15);
                write!(f, "a write to the counter is added to it; at {counter}, it can take 0 to {most}, low byte first")
            }
            Self::ProtectionStart { page, latest } => {
                write!(f, "protection must start by page {latest}, the tag's configuration, and not at page {page}")
            }
            Self::OtherDoubt => f.write_str("the doubt is not about a transaction on this purse"),
            Self::BadCommand => f.write_str(
                "a command has 1 to 240 bytes; one for a tag has a code, and no inventory, select or address flag",
            ),
            Self::Overflow => write!(f, "amounts and balances must lie between {} and {}", i32::MIN, i32::MAX),
            Self::OtherCard { kind, memory } => {
                write!(f, "the dump is of another kind or size of card: {kind}, {memory}")
            }
        }
    }
}

impl<E: fmt::Debug + fmt::Display> core::error::Error for JobError<E> {
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        let error: &LinkError = &self.source.as_ref()?.error;
        Some(error)
    }
}
