//! What an access [`Condition`] lets each key do.
//!
//! The same three bits mean one thing for a data block and another for a trailer, so there are two tables, each in a
//! function `under`. The exceptions, for block 0 and for a readable key B, are applied in `access.rs`.

use core::fmt;

use self::Allowed::{Either, KeyA, KeyB, Never};
use super::Condition;
use crate::common::KeyType;

/// The keys that may do something.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Allowed {
    /// Neither key.
    Never,
    /// Only key A.
    KeyA,
    /// Only key B.
    KeyB,
    /// Key A or key B.
    Either,
}

impl Allowed {
    /// Whether `key` is among them.
    pub const fn permits(self, key: KeyType) -> bool {
        matches!((self, key), (KeyA | Either, KeyType::A) | (KeyB | Either, KeyType::B))
    }

    /// Whether there are none.
    pub const fn is_never(self) -> bool {
        matches!(self, Never)
    }

    const fn without_key_b(self) -> Self {
        if self.permits(KeyType::A) { KeyA } else { Never }
    }
}

impl fmt::Display for Allowed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Never => "never",
            KeyA => "key A",
            KeyB => "key B",
            Either => "either key",
        })
    }
}

/// What each key may do with a block. It displays in words.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Rights {
    /// The block holds data.
    Data(DataRights),
    /// The block is a trailer.
    Trailer(TrailerRights),
}

/// What each key may do with a data block. It displays in words.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DataRights {
    /// Who may read it.
    pub read: Allowed,
    /// Who may write it.
    pub write: Allowed,
    /// Who may increment its value.
    pub increment: Allowed,
    /// Who may decrement or restore its value, or transfer a value to it.
    pub decrement: Allowed,
}

impl DataRights {
    pub(super) const fn under(condition: Condition) -> Self {
        let [read, write, increment, decrement] = match condition {
            Condition::C000 => [Either, Either, Either, Either],
            Condition::C001 => [Either, Never, Never, Either],
            Condition::C010 => [Either, Never, Never, Never],
            Condition::C011 => [KeyB, KeyB, Never, Never],
            Condition::C100 => [Either, KeyB, Never, Never],
            Condition::C101 => [KeyB, Never, Never, Never],
            Condition::C110 => [Either, KeyB, KeyB, Either],
            Condition::C111 => [Never, Never, Never, Never],
        };
        Self { read, write, increment, decrement }
    }

    pub(super) const fn without_key_b(self) -> Self {
        Self {
            read: self.read.without_key_b(),
            write: self.write.without_key_b(),
            increment: self.increment.without_key_b(),
            decrement: self.decrement.without_key_b(),
        }
    }

    pub(super) const fn read_only(self) -> Self {
        Self { read: self.read, write: Never, increment: Never, decrement: Never }
    }
}

/// What each key may do with the parts of a trailer. It displays in words.
///
/// Key A can never be read.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TrailerRights {
    /// Who may write key A.
    pub write_key_a: Allowed,
    /// Who may read the access bits and the user byte.
    pub read_access_bits: Allowed,
    /// Who may write the access bits and the user byte.
    pub write_access_bits: Allowed,
    /// Who may read key B.
    pub read_key_b: Allowed,
    /// Who may write key B.
    pub write_key_b: Allowed,
}

impl TrailerRights {
    pub(super) const fn under(condition: Condition) -> Self {
        let [write_key_a, read_access_bits, write_access_bits, read_key_b, write_key_b] = match condition {
            Condition::C000 => [KeyA, KeyA, Never, KeyA, KeyA],
            Condition::C001 => [KeyA, KeyA, KeyA, KeyA, KeyA],
            Condition::C010 => [Never, KeyA, Never, KeyA, Never],
            Condition::C011 => [KeyB, Either, KeyB, Never, KeyB],
            Condition::C100 => [KeyB, Either, Never, Never, KeyB],
            Condition::C101 => [Never, Either, KeyB, Never, Never],
            Condition::C110 | Condition::C111 => [Never, Either, Never, Never, Never],
        };
        Self { write_key_a, read_access_bits, write_access_bits, read_key_b, write_key_b }
    }
}

impl fmt::Display for Rights {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Data(rights) => rights.fmt(f),
            Self::Trailer(rights) => rights.fmt(f),
        }
    }
}

impl fmt::Display for DataRights {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let actions =
            [(self.read, "read"), (self.write, "write"), (self.increment, "increment"), (self.decrement, "decrement")];
        describe(f, &actions)
    }
}

impl fmt::Display for TrailerRights {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let actions = [
            (self.read_access_bits, "read access bits"),
            (self.read_key_b, "read key B"),
            (self.write_key_a, "write key A"),
            (self.write_access_bits, "write access bits"),
            (self.write_key_b, "write key B"),
        ];
        describe(f, &actions)
    }
}

/// Lists the actions by who may do them: `either key: read, decrement; key B: write`.
fn describe(f: &mut fmt::Formatter<'_>, actions: &[(Allowed, &str)]) -> fmt::Result {
    let mut separator = "";
    for keys in [Either, KeyA, KeyB] {
        let mut names = actions.iter().filter(|(who, _)| *who == keys).map(|(_, name)| name);
        if let Some(first) = names.next() {
            write!(f, "{separator}{keys}: {first}")?;
            names.try_for_each(|name| write!(f, ", {name}"))?;
            separator = "; ";
        }
    }
    if separator.is_empty() { f.write_str("no access") } else { Ok(()) }
}
