//! Which writes need the caller's word, and which are never made.

use core::{fmt, ops};

use super::{Memory, Rejection};
use crate::card::CardKind;
use crate::card::classic::{Trailer, is_trailer};
use crate::card::ultralight::PageRole;
use crate::common::{Block, Key};

/// What a write may do beyond changing data. No consent allows a UID block or invalid access bits.
///
/// ```
/// use reader_proto::card::Consent;
///
/// let consent = Consent::TRAILERS | Consent::PERMANENT;
/// assert!(consent.covers(Consent::TRAILERS));
/// assert!(!consent.covers(Consent::ZERO_KEYS));
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Consent {
    trailers: bool,
    permanent: bool,
    zero_keys: bool,
    overwrite: bool,
}

impl Consent {
    /// Only data may change.
    pub const NONE: Self = Self { trailers: false, permanent: false, zero_keys: false, overwrite: false };

    /// A Classic sector's keys and access bits may change.
    pub const TRAILERS: Self = Self { trailers: true, ..Self::NONE };

    /// What cannot be undone may be done: lock, one-time and configuration pages may be written, and
    /// with [`Self::TRAILERS`], access bits that can never change again.
    pub const PERMANENT: Self = Self { permanent: true, ..Self::NONE };

    /// With [`Self::TRAILERS`], a key of six zeros is meant, and does not stand for one that a card hid.
    pub const ZERO_KEYS: Self = Self { zero_keys: true, ..Self::NONE };

    /// A credit or debit may put its backup over other data in block 2 of the sector, and a card that is not blank
    /// may be formatted for NDEF.
    pub const OVERWRITE: Self = Self { overwrite: true, ..Self::NONE };

    /// Both consents, as `|` gives them. This form also works in a constant.
    #[must_use]
    pub const fn and(self, other: Self) -> Self {
        Self {
            trailers: self.trailers || other.trailers,
            permanent: self.permanent || other.permanent,
            zero_keys: self.zero_keys || other.zero_keys,
            overwrite: self.overwrite || other.overwrite,
        }
    }

    /// Whether this allows all that `needed` does.
    pub fn covers(self, needed: Self) -> bool {
        self.and(needed) == self
    }

    pub(super) fn for_trailer(trailer: Trailer) -> Self {
        let zeros = Key::new([0; 6]);
        // A readable key B was never hidden, so its zeros are real.
        let hidden_b = trailer.key_b == zeros && !trailer.access.key_b_is_readable();
        Self {
            trailers: true,
            permanent: trailer.access.is_permanent(),
            zero_keys: trailer.key_a == zeros || hidden_b,
            ..Self::NONE
        }
    }

    /// Checks a write of several blocks. A refusal names the first that needs more, and the consent for them all.
    pub(super) fn check_all(self, kind: CardKind, memory: Memory, first: u8, data: &[u8]) -> Result<(), Rejection> {
        let mut needed_by_all = Self::NONE;
        let mut first_refused = None;
        for (block, data) in (first..=u8::MAX).zip(memory.blocks_of(data)) {
            let needed = needed(kind, memory, block, data)?;
            needed_by_all |= needed;
            if !self.covers(needed) {
                first_refused.get_or_insert(block);
            }
        }
        match first_refused {
            Some(block) => self.check(block, needed_by_all),
            None => Ok(()),
        }
    }

    pub(super) fn check(self, block: u8, needed: Self) -> Result<(), Rejection> {
        if self.covers(needed) { Ok(()) } else { Err(Rejection::NeedsConsent { block, needed }) }
    }
}

impl ops::BitOr for Consent {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.and(other)
    }
}

impl ops::BitOrAssign for Consent {
    fn bitor_assign(&mut self, other: Self) {
        *self = self.and(other);
    }
}

/// Says what the write would do: `changes a sector's keys and access bits, and cannot be undone`.
impl fmt::Display for Consent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let effects = [
            (self.trailers, "changes a sector's keys and access bits"),
            (self.zero_keys, "sets a key to zeros, which is what a card shows for a key that it hides"),
            (self.overwrite, "replaces other data"),
            (self.permanent, "cannot be undone"),
        ];
        let mut separator = "";
        for (_, effect) in effects.into_iter().filter(|(applies, _)| *applies) {
            write!(f, "{separator}{effect}")?;
            separator = ", and ";
        }
        if separator.is_empty() { f.write_str("changes only data") } else { Ok(()) }
    }
}

/// The consent that it takes to write `data` to a block, if any can allow it.
pub(super) fn needed(kind: CardKind, memory: Memory, block: u8, data: &[u8]) -> Result<Consent, Rejection> {
    if block > memory.last_block() {
        return Err(Rejection::NoSuchBlock { block, memory });
    }
    if data.len() != usize::from(memory.block_size) {
        return Err(Rejection::BlockSize { found: data.len(), expected: memory.block_size });
    }
    let is_classic = kind.classic_size().is_some();
    match (kind.page_map().and_then(|map| map.role(block)), data.try_into().map(Block::new)) {
        (Some(PageRole::Uid), _) => Err(Rejection::UidBlock { block }),
        (Some(role), _) if role.is_permanent() => Ok(Consent::PERMANENT),
        _ if is_classic && block == 0 => Err(Rejection::UidBlock { block }),
        (_, Ok(data)) if is_classic && is_trailer(block) => match Trailer::from_block(data) {
            Ok(trailer) => Ok(Consent::for_trailer(trailer)),
            Err(bits) => Err(Rejection::InvalidAccessBits { block, bits }),
        },
        _ => Ok(Consent::NONE),
    }
}
