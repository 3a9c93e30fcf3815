//! Which Ultralight or NTAG a memory is from.

use std::prelude::rust_2024::*;

use super::Memory;
use crate::card::CardKind;
use crate::card::dump::{Dump, ParseError, Warning, memory::known};
use crate::card::ultralight::{self, PAGE_SIZE, PageMap, PageRole};

const SIGNATURE_SIZE: usize = 32;

/// The kinds of card that have pages.
pub(crate) fn kinds() -> impl Iterator<Item = CardKind> {
    CardKind::ALL.iter().copied().filter(|kind| kind.page_map().is_some())
}

/// Whether the memory starts with a UID of seven bytes and its two check bytes.
pub(crate) fn starts_with_uid(memory: &[Option<u8>]) -> bool {
    known::<9>(memory).and_then(|start| ultralight::uid_from_memory(&start)).is_some()
}

/// How many pages a chip has before its password or key, which it never gives out.
pub(crate) fn readable_pages(map: PageMap) -> usize {
    (0..map.page_count()).take_while(|&page| !map.role(page).is_some_and(PageRole::is_secret)).count()
}

pub(super) fn from_memory(memory: Memory<'_>, warnings: &mut Vec<Warning>) -> Result<Dump, ParseError> {
    let len = memory.bytes.len();
    if let Some(dump) = memory.as_ultralight() {
        if dump.kind() == CardKind::Ntag203 && !has_ntag203_lock_control(memory.bytes) {
            return Err(ParseError::new(format_args!(
                "{len} bytes are a whole ntag203, or an ntag213 that is cut; name the kind if it is an ntag203"
            )));
        }
        warnings.extend(larger_chip(dump.kind(), memory.bytes).map(Warning::MayBeCut));
        return Ok(dump);
    }
    match kinds().find_map(|kind| Layout::of(memory, kind)) {
        Some(layout) if layout.is_plausible(memory.bytes) => Ok(layout.read(memory, warnings)),
        Some(Layout { kind, .. }) => Err(ParseError::new(format_args!(
            "{len} bytes start like an Ultralight or NTAG but are the memory of none; is the file cut? \
             If it is from an {kind}, name that kind"
        ))),
        None => Err(ParseError::new(format_args!(
            "{len} bytes start like an Ultralight or NTAG but are the memory of none; is the file cut?"
        ))),
    }
}

/// A file that is not exactly a chip's memory: it lacks the secret pages, or has the maker's signature appended, or both.
pub(super) struct Layout {
    kind: CardKind,
    map: PageMap,
    /// How many of its bytes are pages.
    pages_len: usize,
}

impl Layout {
    pub(super) fn of(memory: Memory<'_>, kind: CardKind) -> Option<Self> {
        let map = kind.page_map().filter(|_| memory.has_blocks_of(PAGE_SIZE))?;
        // The chips that tell their version are the ones with a signature.
        let signature_len = if map.version().is_some() { SIGNATURE_SIZE } else { 0 };
        let len = memory.bytes.len();
        let pages_len = [readable_pages(map), map.page_count().into()]
            .into_iter()
            .map(|pages| pages * PAGE_SIZE)
            .find(|&pages_len| len == pages_len || len == pages_len + signature_len)?;
        Some(Self { kind, map, pages_len })
    }

    /// A larger chip's file may be cut to this size. Then zeros or data stand where the configuration would.
    fn is_plausible(&self, memory: &[Option<u8>]) -> bool {
        let mut pages = (0..=u8::MAX).zip(memory.chunks(PAGE_SIZE));
        let is_configured =
            pages.any(|(page, bytes)| self.map.role(page) == Some(PageRole::Configuration) && bytes != [Some(0); 4]);
        is_configured && larger_chip(self.kind, memory).is_none()
    }

    pub(super) fn read(&self, memory: Memory<'_>, warnings: &mut Vec<Warning>) -> Dump {
        let (pages, signature) = memory.bytes.split_at(self.pages_len);
        let mut dump = Dump::pages(self.kind, self.map).filled(pages);
        if pages.len() < dump.bytes().len() {
            warnings.push(Warning::NoSecretPages(self.kind));
        }
        if !signature.is_empty() {
            dump.details.signature = known(signature).filter(|bytes| *bytes != [0; SIGNATURE_SIZE]);
            warnings.push(Warning::AppendedSignature(self.kind));
        }
        dump
    }
}

/// Whether the user pages start with the Lock Control TLV that an NTAG203 is delivered with. An NTAG213's differs.
fn has_ntag203_lock_control(memory: &[Option<u8>]) -> bool {
    memory.get(4 * PAGE_SIZE..).and_then(known) == Some([0x01, 0x03, 0xA0, 0x10, 0x44])
}

/// The smallest chip with room for the data that page 3 announces, if a chip of this kind has too little.
fn larger_chip(kind: CardKind, memory: &[Option<u8>]) -> Option<CardKind> {
    let [0xE1, _, size_in_eights, _] = known(memory.get(3 * PAGE_SIZE..)?)? else { return None };
    let announced = usize::from(size_in_eights) * 8;
    let has_room = |kind: &CardKind| kind.page_map().is_some_and(|map| map.user_pages().len() * PAGE_SIZE >= announced);
    if has_room(&kind) {
        return None;
    }
    // An NTAG203 has the room of an NTAG213, and is much rarer.
    let roomy = kinds().filter(|kind| *kind != CardKind::Ntag203).filter(has_room);
    roomy.min_by_key(|kind| kind.page_map().map(PageMap::page_count))
}
