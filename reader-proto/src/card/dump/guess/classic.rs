//! How large a MIFARE Classic is, and which of its sectors a file really holds.

use std::prelude::rust_2024::*;

use super::Memory;
use crate::card::CardKind;
use crate::card::classic::{BLOCK_SIZE, ManufacturerBlock, Sector, Size};
use crate::card::dump::{Dump, LoadOptions, ParseError, Warning, memory::known};
use crate::common::Block;

/// A 1K EV1 has two sectors after its sixteen, which Proxmark saves too.
pub(crate) const EV1_BLOCKS: usize = 72;

/// Where those sectors hold the maker's signature, in two blocks.
const EV1_SIGNATURE_BLOCK: usize = 69;

/// Whether block 0 is a Classic's, or some trailer has valid access bits.
pub(super) fn is_recognised(memory: &[Option<u8>]) -> bool {
    let largest = Dump::classic(Size::FourK).filled(memory);
    claimed_size(memory).is_some() || largest.sectors().any(|view| matches!(view.access(), Some(Ok(_))))
}

/// The size that the SAK in block 0 stands for.
fn claimed_size(memory: &[Option<u8>]) -> Option<Size> {
    let block = ManufacturerBlock::from_block(Block::new(known(memory)?))?;
    // Makers often set the top bit there.
    CardKind::identify(block.atqa, block.sak & 0x7F).classic_size()
}

pub(super) fn from_memory(memory: Memory<'_>, warnings: &mut Vec<Warning>) -> Result<Dump, ParseError> {
    let len = memory.bytes.len();
    if len == EV1_BLOCKS * BLOCK_SIZE && may_be_ev1(memory.bytes) {
        let dump = from_ev1(memory.bytes, warnings);
        return Ok(zeros_as_unread(dump, warnings));
    }
    let Some(dump) = memory.as_classic() else {
        return Err(ParseError::new(format_args!(
            "the file has {len} bytes of memory ({} blocks), but MIFARE Classic has 320, 1024, 2048 or 4096 \
             (20, 64, 128 or 256 blocks); is it cut?",
            len / BLOCK_SIZE
        )));
    };
    let dump = without_padding(dump, warnings);
    Ok(checked_whole(dump, warnings))
}

/// Whether memory that ends after sector 17 is a 1K EV1's, and not the start of a larger card's.
pub(crate) fn may_be_ev1(memory: &[Option<u8>]) -> bool {
    claimed_size(memory).is_none_or(|size| size == Size::OneK)
}

/// The sixteen sectors of a 1K EV1. Of the other two, which nobody can write, only the signature is kept.
pub(crate) fn from_ev1(memory: &[Option<u8>], warnings: &mut Vec<Warning>) -> Dump {
    let mut dump = Dump::classic(Size::OneK).filled(memory);
    let signature = memory.get(EV1_SIGNATURE_BLOCK * BLOCK_SIZE..).and_then(known);
    dump.details.signature = signature.filter(|bytes| *bytes != [0; 32]);
    warnings.push(Warning::SignatureSectors);
    dump
}

/// Cuts the zeros with which older tools fill every dump up to 4K.
fn without_padding(dump: Dump, warnings: &mut Vec<Warning>) -> Dump {
    if dump.kind() != CardKind::Classic4K {
        return dump;
    }
    let memory = dump.bytes();
    let at_least = claimed_size(memory).unwrap_or(Size::OneK);
    for &size in Size::ALL.iter().filter(|&&size| at_least <= size && size < Size::FourK) {
        let tail = &memory[size.block_count() * BLOCK_SIZE..];
        if is_zeros(tail) {
            warnings.push(Warning::Padding(tail.len()));
            return Dump::classic(size).filled(memory);
        }
    }
    dump
}

/// Looks over a dump from a format that has every block and no mark for unknown bytes.
pub(crate) fn checked_whole(dump: Dump, warnings: &mut Vec<Warning>) -> Dump {
    if let Some(claimed) = claimed_size(dump.bytes())
        && Some(claimed) > dump.kind().classic_size()
    {
        warnings.push(Warning::MayBeCut(claimed.into()));
    }
    zeros_as_unread(dump, warnings)
}

/// No card gives a sector of zeros, since its access bits would be invalid: a tool could not read it.
pub(super) fn zeros_as_unread(mut dump: Dump, warnings: &mut Vec<Warning>) -> Dump {
    let unread = dump.sectors().filter(|view| view.blocks().all(|block| is_zeros(block.bytes)));
    let unread: Vec<Sector> = unread.map(|view| view.sector()).collect();
    for &sector in &unread {
        dump.sector_bytes_mut(sector).fill(None);
    }
    if !unread.is_empty() {
        warnings.push(Warning::UnreadSectors(unread));
    }
    dump
}

fn is_zeros(bytes: &[Option<u8>]) -> bool {
    bytes.iter().all(|byte| *byte == Some(0))
}

/// Shrinks a 4K dump, of which a file had only the `present` sectors, to the card that it is from.
pub(crate) fn from_sectors(
    largest: &Dump,
    present: &[Sector],
    options: LoadOptions,
    warnings: &mut Vec<Warning>,
) -> Dump {
    let named = options.kind.and_then(CardKind::classic_size);
    let last_block = present.iter().map(|sector| usize::from(sector.trailer_block())).max();
    let is_ev1 = last_block == Some(EV1_BLOCKS - 1)
        && named.or(claimed_size(largest.bytes())) == Some(Size::OneK)
        && may_be_ev1(largest.bytes());
    let dump = if is_ev1 {
        from_ev1(largest.bytes(), warnings)
    } else {
        Dump::classic(smallest_size(largest, present, named)).filled(largest.bytes())
    };
    let missing: Vec<Sector> =
        dump.sectors().map(|view| view.sector()).filter(|sector| !present.contains(sector)).collect();
    if !missing.is_empty() {
        warnings.push(Warning::UnreadSectors(missing));
    }
    dump
}

/// The smallest card that has the `present` sectors and agrees with block 0.
fn smallest_size(largest: &Dump, present: &[Sector], named: Option<Size>) -> Size {
    let at_least = match (claimed_size(largest.bytes()), named) {
        // A MIFARE Plus 2K has the SAK of a 1K.
        (Some(Size::OneK), Some(Size::TwoK)) => Size::TwoK,
        (Some(claimed), _) => claimed,
        (None, Some(named)) if largest.known_block(0).is_none() => named,
        _ if present.len() == usize::from(Size::Mini.sector_count()) => Size::Mini,
        _ => Size::OneK,
    };
    let holds_all = |size: Size| present.iter().all(|sector| size.has_block(sector.first_block()));
    Size::ALL.iter().copied().find(|&size| size >= at_least && holds_all(size)).unwrap_or(Size::FourK)
}
