//! The memory of MIFARE Ultralight and NTAG chips.
//!
//! ```
//! use reader_proto::card::ultralight::{PageMap, PageRole};
//!
//! assert_eq!(PageMap::NTAG213.user_pages(), 4..40);
//! assert_eq!(PageMap::NTAG213.role(40), Some(PageRole::DynamicLock));
//! assert!(PageRole::DynamicLock.is_permanent());
//! ```

use core::{fmt, ops::Range};

use self::PageRole::{Configuration, Counter, DynamicLock, Key, Password, PasswordAck};
use super::CardKind;
#[cfg(feature = "std")]
use super::{CASCADE_TAG, check_byte};

/// The bytes in a page.
pub const PAGE_SIZE: usize = 4;

pub(super) const FIRST_USER_PAGE: u8 = 4;
const FIRST_DYNAMICALLY_LOCKED_PAGE: u8 = 16;

/// What a page is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PageRole {
    /// Pages 0 and 1, which hold the UID and are read-only.
    Uid,
    /// Page 2, whose last two bytes lock pages 3 to 15.
    StaticLock,
    /// Page 3, whose bits can only be set. On an NTAG it is the capability container.
    OneTime,
    /// Free for the application.
    User,
    /// Locks the pages from 16 on.
    DynamicLock,
    /// A counter that only goes up: what is written to it is added.
    Counter,
    /// Says which pages need a password or key, and can freeze itself.
    Configuration,
    /// The password, which reads as zeros.
    Password,
    /// The chip's answer to the right password, which reads as zeros.
    PasswordAck,
    /// Part of an Ultralight C's key, which cannot be read.
    Key,
}

impl PageRole {
    /// Whether a write to such a page can do something that cannot be undone.
    pub const fn is_permanent(self) -> bool {
        !matches!(self, Self::Uid | Self::User)
    }

    /// Whether the chip keeps the page's contents to itself.
    pub const fn is_secret(self) -> bool {
        matches!(self, Password | PasswordAck | Key)
    }
}

impl fmt::Display for PageRole {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Uid => "UID",
            Self::StaticLock => "lock bytes",
            Self::OneTime => "one-time bits",
            Self::User => "user data",
            DynamicLock => "dynamic lock bytes",
            Counter => "counter",
            Configuration => "configuration",
            Password => "password",
            PasswordAck => "password acknowledgement",
            Key => "key",
        })
    }
}

/// The pages of one chip. [`CardKind::page_map`] has it for each kind.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct PageMap {
    user_end: u8,
    after_user: &'static [PageRole],
    /// The product family and the size code in the answer to GET_VERSION.
    product: Option<(u8, u8)>,
}

const PASSWORD_PAGES: &[PageRole] = &[Configuration, Configuration, Password, PasswordAck];
const LOCK_AND_PASSWORD_PAGES: &[PageRole] = &[DynamicLock, Configuration, Configuration, Password, PasswordAck];
const LOCK_AND_COUNTER_PAGES: &[PageRole] = &[DynamicLock, Counter];
const LOCK_AND_KEY_PAGES: &[PageRole] = &[DynamicLock, Counter, Configuration, Configuration, Key, Key, Key, Key];

impl PageMap {
    /// The pages of an NTAG213.
    pub const NTAG213: Self = Self::new(0x28, LOCK_AND_PASSWORD_PAGES, Some((0x04, 0x0F)));

    const fn new(user_end: u8, after_user: &'static [PageRole], product: Option<(u8, u8)>) -> Self {
        Self { user_end, after_user, product }
    }

    pub(super) const fn of(kind: CardKind) -> Option<Self> {
        Some(match kind {
            CardKind::Ultralight => Self::new(0x10, &[], None),
            CardKind::UltralightC => Self::new(0x28, LOCK_AND_KEY_PAGES, None),
            CardKind::Ultralight11 => Self::new(0x10, PASSWORD_PAGES, Some((0x03, 0x0B))),
            CardKind::Ultralight21 => Self::new(0x24, LOCK_AND_PASSWORD_PAGES, Some((0x03, 0x0E))),
            CardKind::Ntag203 => Self::new(0x28, LOCK_AND_COUNTER_PAGES, None),
            CardKind::Ntag213 => Self::NTAG213,
            CardKind::Ntag215 => Self::new(0x82, LOCK_AND_PASSWORD_PAGES, Some((0x04, 0x11))),
            CardKind::Ntag216 => Self::new(0xE2, LOCK_AND_PASSWORD_PAGES, Some((0x04, 0x13))),
            _ => return None,
        })
    }

    /// The number of pages.
    pub const fn page_count(self) -> u8 {
        self.user_end.saturating_add(self.after_user.len() as u8)
    }

    /// The pages that are free for the application.
    pub const fn user_pages(self) -> Range<u8> {
        FIRST_USER_PAGE..self.user_end
    }

    /// What a page is for; `None` past the end of the memory.
    pub fn role(self, page: u8) -> Option<PageRole> {
        match (page, page.checked_sub(self.user_end)) {
            (0 | 1, _) => Some(PageRole::Uid),
            (2, _) => Some(PageRole::StaticLock),
            (3, _) => Some(PageRole::OneTime),
            (_, None) => Some(PageRole::User),
            (_, Some(index)) => self.after_user.get(usize::from(index)).copied(),
        }
    }

    /// The first page with this role, if the chip has one.
    pub fn first_page(self, role: PageRole) -> Option<u8> {
        (0..self.page_count()).find(|page| self.role(*page) == Some(role))
    }

    /// The last page that is no secret.
    #[cfg(any(feature = "dl990", feature = "rd220"))]
    pub(crate) fn last_public_page(self) -> u8 {
        let is_public = |page: &u8| self.role(*page).is_some_and(|role| !role.is_secret());
        (0..self.page_count()).rfind(is_public).unwrap_or_default()
    }

    /// Whether the first two bytes of the dynamic lock page make a page read-only.
    pub fn is_dynamically_locked(self, page: u8, lock_bytes: [u8; 2]) -> bool {
        let Some(bit) = self.dynamic_lock_bit(page) else { return false };
        u16::from_le_bytes(lock_bytes).checked_shr(bit.into()).is_some_and(|bits| bits & 1 == 1)
    }

    fn dynamic_lock_bit(self, page: u8) -> Option<u8> {
        let offset = page.checked_sub(FIRST_DYNAMICALLY_LOCKED_PAGE)?;
        let role = self.role(page)?;
        if self.product.is_some() {
            let pages_a_bit = if self.user_end > 0x28 { 16 } else { 2 };
            return (role == PageRole::User).then_some(offset / pages_a_bit);
        }
        // The Ultralight C and the NTAG203. The bits that are left out freeze other lock bits.
        match page {
            0x10..=0x1B => Some(1 + offset / 4),
            0x1C..=0x27 => Some(2 + offset / 4),
            0x29 => Some(12),
            0x2A => Some(13),
            0x2B => Some(14),
            0x2C..=0x2F => Some(15),
            _ => None,
        }
    }

    /// The chip's usual answer to GET_VERSION, if it has that command.
    pub const fn version(self) -> Option<[u8; 8]> {
        let Some((family, size)) = self.product else { return None };
        let subtype = if family == 0x04 { 0x02 } else { 0x01 };
        Some([0x00, 0x04, family, subtype, 0x01, 0x00, size, 0x03])
    }
}

/// The first nine bytes of a chip's memory: its UID with two check bytes.
#[cfg(feature = "std")]
pub(crate) const fn uid_to_memory([u0, u1, u2, u3, u4, u5, u6]: [u8; 7]) -> [u8; 9] {
    let first = check_byte([CASCADE_TAG, u0, u1, u2]);
    let second = check_byte([u3, u4, u5, u6]);
    [u0, u1, u2, first, u3, u4, u5, u6, second]
}

/// The UID at the start of a chip's memory, if both of its check bytes are right.
#[cfg(feature = "std")]
pub(crate) fn uid_from_memory(memory: &[u8]) -> Option<[u8; 7]> {
    let start @ [u0, u1, u2, _, u3, u4, u5, u6, _] = *memory.first_chunk()?;
    let uid = [u0, u1, u2, u3, u4, u5, u6];
    (uid_to_memory(uid) == start).then_some(uid)
}

/// The last two bytes of page 2, which make pages 3 to 15 read-only for good.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct StaticLocks(u16);

impl StaticLocks {
    /// Takes bytes 2 and 3 of page 2.
    pub const fn from_bytes(bytes: [u8; 2]) -> Self {
        Self(u16::from_le_bytes(bytes))
    }

    /// Bytes 2 and 3 of page 2.
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0.to_le_bytes()
    }

    /// Whether these bits lock a page.
    pub const fn locks(self, page: u8) -> bool {
        matches!(page, 3..=15) && (self.0 >> page) & 1 == 1
    }

    /// The locks after a write of `written`: no bit is cleared, and frozen bits stay as they are.
    #[must_use]
    pub fn after_writing(self, written: Self) -> Self {
        // Bits 0, 1 and 2 freeze the locks of page 3, pages 4 to 9 and pages 10 to 15.
        let mut frozen = 0;
        for (freezer, locks) in [(0b001, 0x0008), (0b010, 0x03F0), (0b100, 0xFC00)] {
            if self.0 & freezer != 0 {
                frozen |= locks;
            }
        }
        Self(self.0 | (written.0 & !frozen))
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use super::{uid_from_memory, uid_to_memory};

    #[test]
    fn the_uid_has_two_check_bytes() {
        let uid = [0x04, 0x11, 0x22, 0x33, 0x44, 0x55, 0x66];
        let mut memory = [0x04, 0x11, 0x22, 0xBF, 0x33, 0x44, 0x55, 0x66, 0x44];
        assert_eq!(uid_to_memory(uid), memory);
        assert_eq!(uid_from_memory(&memory), Some(uid));
        memory[8] = 0x45;
        assert_eq!(uid_from_memory(&memory), None);
    }
}
