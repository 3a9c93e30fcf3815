//! An Ultralight or NTAG chip, once it is selected.
//!
//! | Chip | Knows besides reading and writing | Protects pages with |
//! | --- | --- | --- |
//! | Ultralight | nothing | |
//! | NTAG203 | a counter | |
//! | Ultralight C | a counter, and the first step of its authentication | a key, which nothing here can prove |
//! | EV1, NTAG21x | GET_VERSION, FAST_READ, READ_SIG, PWD_AUTH | a password |

use std::vec::Vec;

use super::memory::Memory;
use super::type_a::Answer;
use crate::card::CardKind;
use crate::card::ultralight::{PAGE_SIZE, PageMap, PageRole, StaticLocks, uid_to_memory};

const AUTHENTICATE: u8 = 0x1A;
const PWD_AUTH: u8 = 0x1B;
const READ: u8 = 0x30;
const FAST_READ: u8 = 0x3A;
const READ_SIG: u8 = 0x3C;
const GET_VERSION: u8 = 0x60;
const COMPATIBILITY_WRITE: u8 = 0xA0;
const WRITE: u8 = 0xA2;

const BAD_ARGUMENT: u8 = 0x0;
/// `AF` and an enciphered random number. Nothing is enciphered here, so any eight bytes do.
const CHALLENGE: [u8; 9] = [0xAF, 0x51, 0xE7, 0x64, 0x60, 0x26, 0x78, 0xDF, 0x2B];

const STATIC_LOCK_PAGE: u8 = 2;

// The first byte of CFG1.
const PROTECT_READS: u8 = 0x80;
const CONFIGURATION_LOCK: u8 = 0x40;
const ATTEMPT_LIMIT: u8 = 0x07;

/// In an Ultralight C's AUTH1.
const PROTECT_ONLY_WRITES: u8 = 0x01;
const ULTRALIGHT_C_KEY: &[u8; 16] = b"BREAKMEIFYOUCAN!";

const LARGEST_INCREMENT: u16 = 0x000F;

type Page = [u8; PAGE_SIZE];

#[derive(Clone, PartialEq)]
pub(super) struct Ultralight {
    pub(super) memory: Memory,
    pub(super) version: Option<[u8; 8]>,
    pub(super) signature: Option<[u8; 32]>,
    kind: CardKind,
    map: PageMap,
    wrong_passwords: u8,
    /// CFGLCK as it was at power-up, which is when it takes effect.
    configuration_locked: bool,
    /// The counter's page as it was at power-up. An increment shows only after the next one.
    shown_counter: Page,
    authenticated: bool,
    /// What the next frame is taken for, if the last one was the first of two.
    awaited: Option<Awaited>,
}

#[derive(Clone, Copy, PartialEq)]
enum Awaited {
    /// The data of a Classic-style write to this page.
    Data(u8),
    /// The answer to an Ultralight C's challenge.
    Proof,
}

/// The pages that need the password or the key.
struct Protected {
    first_page: u8,
    reads: bool,
}

impl Ultralight {
    pub(super) fn blank(kind: CardKind, map: PageMap, uid: [u8; 7]) -> Self {
        Self {
            memory: delivered_memory(kind, map, uid),
            version: map.version(),
            signature: None,
            kind,
            map,
            wrong_passwords: 0,
            configuration_locked: false,
            shown_counter: Page::default(),
            authenticated: false,
            awaited: None,
        }
    }

    pub(super) fn power_up(&mut self) {
        self.configuration_locked = self.access_byte() & CONFIGURATION_LOCK != 0;
        if let Some(page) = self.map.first_page(PageRole::Counter) {
            self.shown_counter = self.page(page);
        }
    }

    pub(super) fn end_authentication(&mut self) {
        self.authenticated = false;
        self.awaited = None;
    }

    /// `None` is silence. After it, as after a NAK, the chip is no longer selected.
    pub(super) fn hear(&mut self, frame: &[u8]) -> Option<Answer> {
        let has_version = self.version.is_some();
        let answer = match (self.awaited.take(), frame) {
            (Some(Awaited::Data(page)), data) if data.len() == 16 => self.write(page, &data[..PAGE_SIZE]),
            (Some(_), _) => None,
            (None, &[READ, first]) => self.read_four(first),
            (None, [WRITE, page, data @ ..]) => self.write(*page, data),
            (None, &[COMPATIBILITY_WRITE, page]) => self.start_write(page),
            (None, [AUTHENTICATE, 0]) if self.kind == CardKind::UltralightC => {
                self.awaited = Some(Awaited::Proof);
                Some(Answer::Data(CHALLENGE.to_vec()))
            }
            (None, &[FAST_READ, first, last]) if has_version => self.fast_read(first, last),
            (None, [GET_VERSION]) if has_version => self.version.map(|version| Answer::Data(version.to_vec())),
            (None, [READ_SIG, 0]) if has_version => Some(Answer::Data(self.signature.unwrap_or_default().to_vec())),
            (None, [PWD_AUTH, password @ ..]) if has_version => self.authenticate(password),
            // The two oldest chips ignore a command that they do not know.
            (None, _) if matches!(self.kind, CardKind::Ultralight | CardKind::UltralightC) => return None,
            (None, _) => None,
        };
        Some(answer.unwrap_or(Answer::Nak(BAD_ARGUMENT)))
    }

    /// After the last readable page, it goes on with page 0.
    fn read_four(&self, first: u8) -> Option<Answer> {
        let end = self.readable_pages();
        (first < end).then(|| self.read((first..end).chain((0..end).cycle()).take(4)))
    }

    fn fast_read(&self, first: u8, last: u8) -> Option<Answer> {
        (first <= last && last < self.readable_pages()).then(|| self.read(first..=last))
    }

    fn read(&self, pages: impl Iterator<Item = u8>) -> Answer {
        let as_shown = |page| match self.map.role(page) {
            Some(PageRole::Counter) => self.shown_counter,
            Some(role) if role.is_secret() => Page::default(),
            _ => self.page(page),
        };
        Answer::Data(pages.flat_map(as_shown).collect::<Vec<_>>())
    }

    fn start_write(&mut self, page: u8) -> Option<Answer> {
        if !self.may_write(page) {
            return None;
        }
        self.awaited = Some(Awaited::Data(page));
        Some(Answer::Ack)
    }

    fn write(&mut self, page: u8, data: &[u8]) -> Option<Answer> {
        if !self.may_write(page) {
            return None;
        }
        let old = self.page(page);
        let new = Page::try_from(data).ok()?;
        let contents = match self.map.role(page)? {
            PageRole::StaticLock => {
                let written = StaticLocks::from_bytes([new[2], new[3]]);
                let [low, high] = self.static_locks().after_writing(written).to_bytes();
                [old[0], old[1], low, high]
            }
            PageRole::OneTime | PageRole::DynamicLock => core::array::from_fn(|index| old[index] | new[index]),
            PageRole::Counter => {
                let count = self.count(u16::from_le_bytes([old[0], old[1]]), u16::from_le_bytes([new[0], new[1]]))?;
                let [low, high] = count.to_le_bytes();
                [low, high, old[2], old[3]]
            }
            _ => new,
        };
        self.memory.store(page, &contents).map(|()| Answer::Ack)
    }

    /// The first write sets the counter, and each later one adds up to 15.
    fn count(&self, counter: u16, written: u16) -> Option<u16> {
        if counter == 0 {
            Some(written)
        } else if self.kind == CardKind::UltralightC {
            counter.checked_add(written & LARGEST_INCREMENT)
        } else {
            counter.checked_add(written).filter(|_| written <= LARGEST_INCREMENT)
        }
    }

    fn may_write(&self, page: u8) -> bool {
        let is_protected = !self.authenticated && page >= self.protected().first_page;
        if is_protected || self.static_locks().locks(page) || self.is_dynamically_locked(page) {
            return false;
        }
        match self.map.role(page) {
            None | Some(PageRole::Uid) => false,
            Some(PageRole::Configuration) => !self.configuration_locked,
            Some(_) => true,
        }
    }

    fn is_dynamically_locked(&self, page: u8) -> bool {
        let Some(lock_page) = self.map.first_page(PageRole::DynamicLock) else { return false };
        let [low, high, ..] = self.page(lock_page);
        self.map.is_dynamically_locked(page, [low, high])
    }

    fn authenticate(&mut self, password: &[u8]) -> Option<Answer> {
        let page = self.map.first_page(PageRole::Password)?;
        let limit = self.access_byte() & ATTEMPT_LIMIT;
        if limit != 0 && self.wrong_passwords >= limit {
            return None;
        }
        if password != self.page(page) {
            self.wrong_passwords += u8::from(limit != 0);
            return None;
        }
        self.authenticated = true;
        self.wrong_passwords = 0;
        Some(Answer::Data(self.page(page + 1)[..2].to_vec()))
    }

    fn readable_pages(&self) -> u8 {
        let protected = self.protected();
        let end = self.map.first_page(PageRole::Key).unwrap_or(self.map.page_count());
        if protected.reads && !self.authenticated { end.min(protected.first_page) } else { end }
    }

    fn protected(&self) -> Protected {
        let nothing = Protected { first_page: u8::MAX, reads: false };
        let Some(configuration) = self.map.first_page(PageRole::Configuration) else { return nothing };
        let first = self.page(configuration);
        let second = self.page(configuration + 1);
        if self.kind != CardKind::UltralightC {
            return Protected { first_page: first[3], reads: second[0] & PROTECT_READS != 0 };
        }
        // The data sheet gives no meaning to an AUTH0 below 3, which a dump with zeros in that page has.
        if first[0] < 3 {
            nothing
        } else {
            Protected { first_page: first[0], reads: second[0] & PROTECT_ONLY_WRITES == 0 }
        }
    }

    /// The first byte of CFG1, which stands in the page before the password.
    fn access_byte(&self) -> u8 {
        self.map.first_page(PageRole::Password).map_or(0, |page| self.page(page - 1)[0])
    }

    fn static_locks(&self) -> StaticLocks {
        let [_, _, low, high] = self.page(STATIC_LOCK_PAGE);
        StaticLocks::from_bytes([low, high])
    }

    fn page(&self, page: u8) -> Page {
        self.memory.array(page).unwrap_or_default()
    }
}

/// The memory of a new chip.
fn delivered_memory(kind: CardKind, map: PageMap, uid: [u8; 7]) -> Memory {
    let mut memory = Memory::zeros(map.page_count().into(), PAGE_SIZE);
    let mut put = |page: u8, bytes: &[u8]| {
        memory.bytes[usize::from(page) * PAGE_SIZE..][..bytes.len()].copy_from_slice(bytes);
    };
    put(0, &uid_to_memory(uid));
    put(2, &[uid_to_memory(uid)[8], 0x48]);
    match kind {
        // A capability container, a Lock Control TLV and an empty NDEF message.
        CardKind::Ntag203 => put(3, &[0xE1, 0x10, 0x12, 0x00, 0x01, 0x03, 0xA0, 0x10, 0x44, 0x03, 0x00, 0xFE]),
        CardKind::Ntag213 => put(3, &[0xE1, 0x10, 0x12, 0x00]),
        CardKind::Ntag215 => put(3, &[0xE1, 0x10, 0x3E, 0x00]),
        CardKind::Ntag216 => put(3, &[0xE1, 0x10, 0x6D, 0x00]),
        CardKind::UltralightC => {
            put(0x2A, &[0x30]);
            put(0x2C, ULTRALIGHT_C_KEY);
        }
        _ => {}
    }
    if let Some(password) = map.first_page(PageRole::Password) {
        put(password - 2, &[0x04, 0x00, 0x00, 0xFF]);
        put(password, &[0xFF; PAGE_SIZE]);
    }
    memory
}
