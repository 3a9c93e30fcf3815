//! The keys that a job may try.

use crate::card::Password;
use crate::common::{Block, Key, KeyType};

/// The MIFARE Classic keys that a job may try, and the password of an NTAG or Ultralight EV1.
///
/// A job uses only what its card has a use for. Each key is tried as key A and then as key B, until one is allowed to do the job.
///
/// ```
/// use reader_proto::card::Keys;
/// use reader_proto::common::{Key, KeyType};
///
/// const TILL: Keys = Keys::new(&[Key::new([0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5])]).only(KeyType::B);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Keys<'a> {
    pub(super) keys: &'a [Key],
    pub(super) only: Option<KeyType>,
    pub(super) password: Option<Password>,
}

impl<'a> Keys<'a> {
    /// The key of a new card: six times `FF`.
    pub const FACTORY: Self = Self::new(&[Key::new([0xFF; 6])]);

    /// These keys and no others.
    pub const fn new(keys: &'a [Key]) -> Self {
        Self { keys, only: None, password: None }
    }

    /// The same keys, tried only as key A or only as key B.
    #[must_use]
    pub const fn only(self, key_type: KeyType) -> Self {
        Self { only: Some(key_type), ..self }
    }

    /// The same keys, and a tag's password.
    ///
    /// A job sends it only if a page turns out to need it. A wrong one is sent once, since it counts against the tag's
    /// limit on attempts, and ends the job with [`Cause::WrongPassword`](super::Cause::WrongPassword).
    #[must_use]
    pub const fn with_password(self, password: Password) -> Self {
        Self { password: Some(password), ..self }
    }

    pub(super) fn allows(self, key_type: KeyType) -> bool {
        self.only.is_none_or(|only| only == key_type)
    }
}

impl Default for Keys<'_> {
    fn default() -> Self {
        Self::FACTORY
    }
}

/// The password, and the factory key for a Classic.
impl From<Password> for Keys<'_> {
    fn from(password: Password) -> Self {
        Self::FACTORY.with_password(password)
    }
}

impl<'a> From<&'a Key> for Keys<'a> {
    fn from(key: &'a Key) -> Self {
        Self::new(core::slice::from_ref(key))
    }
}

impl<'a> From<&'a [Key]> for Keys<'a> {
    fn from(keys: &'a [Key]) -> Self {
        Self::new(keys)
    }
}

#[cfg(feature = "std")]
impl<'a> From<&'a crate::card::dump::KeyList> for Keys<'a> {
    fn from(list: &'a crate::card::dump::KeyList) -> Self {
        Self::new(list.as_slice())
    }
}

/// A key in its role.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct SectorKey {
    pub(super) key_type: KeyType,
    pub(super) key: Key,
}

/// A write to a Classic card that has passed every check.
#[derive(Clone, Copy)]
pub(super) struct ClassicWrite {
    pub(super) block: u8,
    pub(super) data: Block,
    /// What the block reads as before the write, if that is known.
    pub(super) old: Option<Block>,
    pub(super) key: SectorKey,
}
