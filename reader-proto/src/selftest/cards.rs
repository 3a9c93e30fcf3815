//! What the card standards say about a card's answers, whichever reader brings them.

use std::vec::Vec;
use std::{format, vec};

use super::bench::Bench;
use crate::card::classic::Trailer;
use crate::card::{CASCADE_TAG, check_byte};
use crate::client::{Dialect, Link};
use crate::common::{Atqa, Block, MemorySize, ShortUid, TagUid, Uid};

/// More cards of one technology than this are left out.
pub(super) const MOST_CARDS: usize = 8;

/// The first trailer of a Classic, which any key of its sector can read.
pub(super) const TRAILER: u8 = 3;

/// An Ultralight's READ of page 0.
pub(super) const READ_FIRST_PAGES: [u8; 2] = [0x30, 0x00];
/// RATS, for frames of 64 bytes and CID 0.
pub(super) const RATS: [u8; 2] = [0xE0, 0x50];
/// An R(NAK) block with number 0. A card that was just activated answers it with an R(ACK), and executes nothing.
const R_NAK: [u8; 1] = [0xB2];
const R_ACK: [u8; 1] = [0xA3];
pub(super) const DESELECT: [u8; 1] = [0xC2];

/// Sends bytes to the selected card, and returns its answer.
pub(super) type PassThrough<R, L> = fn(&mut Bench<'_, R, L>, &[u8]) -> Option<Vec<u8>>;

/// What a type A card can be asked, by its SAK.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Family {
    Classic,
    Ultralight,
    IsoDep,
    Other,
}

impl Family {
    pub(super) fn of(sak: u8) -> Self {
        const CLASSIC: u8 = 0x08;
        const ISO_DEP: u8 = 0x20;
        match sak {
            0 => Self::Ultralight,
            _ if sak & ISO_DEP != 0 => Self::IsoDep,
            _ if sak & CLASSIC != 0 => Self::Classic,
            _ => Self::Other,
        }
    }
}

/// The four bytes that a UID has at each cascade level.
pub(super) fn cascade_levels(uid: Uid) -> Vec<[u8; 4]> {
    let mut levels = Vec::new();
    let mut rest = uid.as_bytes();
    while let [a, b, c, more @ ..] = rest
        && more.len() > 1
    {
        levels.push([CASCADE_TAG, *a, *b, *c]);
        rest = more;
    }
    levels.extend(rest.first_chunk());
    levels
}

/// The request of an ISO 15693 tag's first block, as it travels on the air.
pub(super) fn read_first_block(uid: TagUid) -> Vec<u8> {
    const ADDRESSED_AT_HIGH_RATE: u8 = 0x22;
    const READ_BLOCK: u8 = 0x20;
    [&[ADDRESSED_AT_HIGH_RATE, READ_BLOCK][..], &uid.to_wire(), &[0]].concat()
}

impl<R: Dialect, L: Link> Bench<'_, R, L> {
    /// Only for a card that is alone in the field, since the ATQAs of several mix.
    pub(super) fn expect_atqa(&mut self, atqa: Atqa, uid: Uid) {
        let [_, low] = atqa.to_bytes();
        let levels = usize::from(low >> 6) + 1;
        let has_anticollision_bit = low & 0x1F != 0;
        let fits = has_anticollision_bit && levels == cascade_levels(uid).len();
        self.expect(fits, format_args!("the ATQA {atqa} does not fit the UID's size; are its bytes swapped?"));
    }

    pub(super) fn expect_uid_part(&mut self, part: ShortUid, cards: &[Uid]) {
        let known = cards.iter().any(|uid| cascade_levels(*uid).contains(&part.to_bytes()));
        self.expect(known, "the four bytes are no cascade level of a card in the field");
    }

    /// Returns the card that a Classic command names by four bytes.
    pub(super) fn expect_named(&mut self, name: ShortUid, cards: &[Uid]) -> Option<Uid> {
        for &uid in cards {
            let which = match uid.as_bytes() {
                bytes if bytes == name.as_bytes() => return Some(uid),
                bytes if bytes.ends_with(name.as_bytes()) => "its last four bytes",
                bytes if bytes.starts_with(name.as_bytes()) => "its first four bytes",
                _ if cascade_levels(uid).first() == Some(&name.to_bytes()) => "its first cascade level",
                _ => continue,
            };
            self.learn(format_args!("a long UID is named by {which}"));
            return Some(uid);
        }
        self.expect(false, "the reply names no card in the field");
        None
    }

    pub(super) fn expect_trailer(&mut self, block: Block) {
        let hides_key_a = block.as_bytes().starts_with(&[0; 6]);
        self.expect(hides_key_a && Trailer::from_block(block).is_ok(), "block 3 does not read as a trailer");
    }

    pub(super) fn expect_first_pages(&mut self, answer: &[u8], uid: Uid) {
        let Some(first_level @ [_, a, b, c]) = cascade_levels(uid).first().copied() else { return };
        // One byte is a NAK, from a tag whose password guards even page 0.
        if answer.len() != 1 {
            self.expect(answer.len() == 16, format_args!("a READ gave {} bytes, not 16", answer.len()));
            self.expect(answer.starts_with(&[a, b, c, check_byte(first_level)]), "page 0 does not start with the UID");
        }
    }

    pub(super) fn expect_ats(&mut self, ats: &[u8]) {
        let whole = ats.first().is_some_and(|length| usize::from(*length) == ats.len());
        self.expect(whole, "the ATS does not start with its own length; is it cut, or is its CRC kept?");
    }

    /// Shows that blocks of ISO 14443-4 pass through as they are, which APDUs rely on. It deselects the card.
    pub(super) fn expect_plain_blocks(&mut self, pass_through: PassThrough<R, L>) -> Option<()> {
        let answer = pass_through(self.public(), &R_NAK)?;
        if self.expect(answer == R_ACK, "an R(NAK) got no R(ACK); does the reader number the blocks?").is_some() {
            self.learn("ISO 14443-4 blocks pass through unchanged");
        }
        let answer = pass_through(self.public(), &DESELECT)?;
        self.expect(answer == DESELECT, "the answer to a DESELECT is not the same block")
    }

    pub(super) fn expect_tag_uid(&mut self, uid: TagUid) -> Option<()> {
        self.keep_secret(uid.as_bytes());
        self.expect(uid.as_bytes().starts_with(&[0xE0]), "a UID does not start with E0; are its bytes reversed?")
    }

    /// Returns the size of a block. `memory` is what the tag has said of itself, if anything.
    pub(super) fn expect_tag_block(&mut self, size: usize, memory: Option<MemorySize>) -> Option<usize> {
        let sizes = memory.map_or(vec![4, 8, 16, 32], |memory| vec![usize::from(memory.last_byte) + 1]);
        let hint = if sizes.contains(&size.wrapping_sub(1)) { "; is the tag's flags byte kept?" } else { "" };
        self.expect(sizes.contains(&size), format!("a block came as {size} bytes{hint}"))?;
        Some(size)
    }

    pub(super) fn expect_size(&mut self, found: usize, expected: usize, what: &str) {
        self.expect(found == expected, format_args!("{what} came as {found} bytes, not {expected}"));
    }
}
