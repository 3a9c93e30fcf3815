//! An Ultralight or NTAG chip, once it is selected.

use std::vec::Vec;

use super::memory::Memory;
use super::type_a::Answer;
use crate::card::CardKind;
use crate::card::ultralight::{PAGE_SIZE, PageMap, PageRole, StaticLocks, uid_to_memory};

const PWD_AUTH: u8 = 0x1B;
const READ: u8 = 0x30;
const FAST_READ: u8 = 0x3A;
const READ_SIG: u8 = 0x3C;
const GET_VERSION: u8 = 0x60;
const COMPATIBILITY_WRITE: u8 = 0xA0;
const WRITE: u8 = 0xA2;

const BAD_ARGUMENT: u8 = 0x0;

const STATIC_LOCK_PAGE: u8 = 2;
const FIRST_DYNAMICALLY_LOCKED_PAGE: u8 = 16;

// The first byte of CFG1.
const PROTECT_READS: u8 = 0x80;
const CONFIGURATION_LOCK: u8 = 0x40;
const ATTEMPT_LIMIT: u8 = 0x07;

type Page = [u8; PAGE_SIZE];

#[derive(Clone, PartialEq)]
pub(super) struct Ultralight {
    pub(super) memory: Memory,
    pub(super) version: Option<[u8; 8]>,
    pub(super) signature: Option<[u8; 32]>,
    map: PageMap,
    wrong_passwords: u8,
    /// CFGLCK as it was at power-up, which is when it takes effect.
    configuration_locked: bool,
    authenticated: bool,
    /// The page of a Classic-style write that waits for its data.
    started_write: Option<u8>,
}

impl Ultralight {
    pub(super) fn blank(kind: CardKind, map: PageMap, uid: [u8; 7]) -> Self {
        let mut memory = Memory::zeros(map.page_count().into(), PAGE_SIZE);
        memory.bytes[..9].copy_from_slice(&uid_to_memory(uid));
        memory.bytes[9] = 0x48;
        let ndef_size = match kind {
            CardKind::Ntag213 => Some(0x12),
            CardKind::Ntag215 => Some(0x3E),
            CardKind::Ntag216 => Some(0x6D),
            _ => None,
        };
        if let Some(size) = ndef_size {
            memory.store(3, &[0xE1, 0x10, size, 0x00]);
        }
        let mut chip = Self {
            memory,
            version: map.version(),
            signature: None,
            map,
            wrong_passwords: 0,
            configuration_locked: false,
            authenticated: false,
            started_write: None,
        };
        if let Some(password) = chip.password_page() {
            chip.memory.store(password - 2, &[0x04, 0x00, 0x00, 0xFF]);
            chip.memory.store(password, &[0xFF; PAGE_SIZE]);
        }
        chip
    }

    pub(super) fn power_up(&mut self) {
        self.configuration_locked = self.protection().1 & CONFIGURATION_LOCK != 0;
    }

    pub(super) fn end_session(&mut self) {
        (self.authenticated, self.started_write) = (false, None);
    }

    pub(super) fn hear(&mut self, frame: &[u8]) -> Answer {
        let answer = match (self.started_write.take(), frame) {
            (Some(page), data) if data.len() == 16 => self.write(page, &data[..PAGE_SIZE]),
            (Some(_), _) => None,
            (None, &[READ, first]) => {
                let end = self.readable_pages();
                (first < end).then(|| self.read((first..end).chain((0..end).cycle()).take(4)))
            }
            (None, &[FAST_READ, first, last]) if self.version.is_some() => {
                (first <= last && last < self.readable_pages()).then(|| self.read(first..=last))
            }
            (None, [WRITE, page, data @ ..]) => self.write(*page, data),
            (None, &[COMPATIBILITY_WRITE, page]) if self.may_write(page) => {
                self.started_write = Some(page);
                Some(Answer::Ack)
            }
            (None, [GET_VERSION]) => self.version.map(|version| Answer::Data(version.to_vec())),
            (None, [READ_SIG, 0]) => self.version.map(|_| Answer::Data(self.signature.unwrap_or_default().to_vec())),
            (None, [PWD_AUTH, password @ ..]) => self.authenticate(password),
            (None, _) => None,
        };
        answer.unwrap_or(Answer::Nak(BAD_ARGUMENT))
    }

    fn read(&self, pages: impl Iterator<Item = u8>) -> Answer {
        let secret = |page| self.map.role(page).is_some_and(PageRole::is_secret);
        Answer::Data(
            pages.flat_map(|page| if secret(page) { Page::default() } else { self.page(page) }).collect::<Vec<_>>(),
        )
    }

    fn write(&mut self, page: u8, data: &[u8]) -> Option<Answer> {
        let (old, new) = (self.page(page), Page::try_from(data).ok().filter(|_| self.may_write(page))?);
        let contents = match self.map.role(page)? {
            PageRole::StaticLock => {
                let [low, high] =
                    self.static_locks().after_writing(StaticLocks::from_bytes([new[2], new[3]])).to_bytes();
                [old[0], old[1], low, high]
            }
            PageRole::OneTime | PageRole::DynamicLock => {
                (u32::from_le_bytes(old) | u32::from_le_bytes(new)).to_le_bytes()
            }
            _ => new,
        };
        self.memory.store(page, &contents).map(|()| Answer::Ack)
    }

    fn may_write(&self, page: u8) -> bool {
        let open = self.authenticated || page < self.protection().0;
        open && !self.static_locks().locks(page)
            && match self.map.role(page) {
                None | Some(PageRole::Uid) => false,
                Some(PageRole::Configuration) => !self.configuration_locked,
                Some(PageRole::User) => !self.is_dynamically_locked(page),
                Some(_) => true,
            }
    }

    fn is_dynamically_locked(&self, page: u8) -> bool {
        let Some(index) = page.checked_sub(FIRST_DYNAMICALLY_LOCKED_PAGE) else { return false };
        let lock_page = self.map.user_pages().end;
        let pages_per_bit = if lock_page > 0x28 { 16 } else { 2 };
        u32::from_le_bytes(self.page(lock_page)) >> (index / pages_per_bit) & 1 == 1
    }

    fn authenticate(&mut self, password: &[u8]) -> Option<Answer> {
        let (page, limit) = (self.password_page()?, self.protection().1 & ATTEMPT_LIMIT);
        if limit != 0 && self.wrong_passwords >= limit {
            return None;
        }
        if password != self.page(page) {
            self.wrong_passwords += u8::from(limit != 0);
            return None;
        }
        (self.authenticated, self.wrong_passwords) = (true, 0);
        Some(Answer::Data(self.page(page + 1)[..2].to_vec()))
    }

    fn readable_pages(&self) -> u8 {
        let (first_protected, access) = self.protection();
        let end = self.first_page(PageRole::Key).unwrap_or(self.map.page_count());
        if access & PROTECT_READS != 0 && !self.authenticated { end.min(first_protected) } else { end }
    }

    /// AUTH0 and the first byte of CFG1, which stand in the two pages before the password.
    fn protection(&self) -> (u8, u8) {
        self.password_page().map_or((u8::MAX, 0), |page| (self.page(page - 2)[3], self.page(page - 1)[0]))
    }

    fn static_locks(&self) -> StaticLocks {
        let [_, _, low, high] = self.page(STATIC_LOCK_PAGE);
        StaticLocks::from_bytes([low, high])
    }

    fn password_page(&self) -> Option<u8> {
        self.first_page(PageRole::Password)
    }

    fn first_page(&self, role: PageRole) -> Option<u8> {
        (self.map.user_pages().end..self.map.page_count()).find(|page| self.map.role(*page) == Some(role))
    }

    fn page(&self, page: u8) -> Page {
        self.memory.array(page).unwrap_or_default()
    }
}
