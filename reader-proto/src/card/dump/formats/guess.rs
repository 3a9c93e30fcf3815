//! Which card a memory is from, for files that do not say.

use std::prelude::rust_2024::*;

use crate::card::classic::{self, ManufacturerBlock, Sector, Size};
use crate::card::dump::{Dump, LoadOptions, ParseError, Warning, memory::known};
use crate::card::{CardKind, ultralight};
use crate::common::Block;

/// The memories of common ISO 15693 tags, in bytes. Any other size is more likely a cut file.
const TAG_SIZES: &[usize] = &[32, 44, 64, 112, 128, 160, 208, 256, 316, 320, 512, 2000, 2048];

/// Makes a dump of bare memory. `block_size` is given if the file shows it.
pub(super) fn from_memory(
    memory: &[Option<u8>],
    block_size: Option<usize>,
    options: LoadOptions,
    warnings: &mut Vec<Warning>,
) -> Result<Dump, ParseError> {
    let len = memory.len();
    let tag_block_size = block_size.or(options.block_size).unwrap_or(if len > 1024 { 8 } else { 4 });
    let fitting = |kind| {
        let dump = match kind {
            CardKind::Iso15693 => Dump::iso15693(len.checked_div(tag_block_size)?, tag_block_size),
            _ => Dump::new(kind),
        };
        let dump = dump.ok().filter(|dump| dump.bytes().len() == len)?;
        block_size.is_none_or(|size| size == dump.block_size()).then(|| dump.filled(memory))
    };
    let first_fitting = |family: fn(&CardKind) -> bool| CardKind::ALL.iter().copied().filter(family).find_map(fitting);
    let as_classic = || first_fitting(|kind| kind.classic_size().is_some());
    let as_ultralight = || first_fitting(|kind| kind.page_map().is_some());

    if let Some(dump) = options.kind.and_then(fitting) {
        return Ok(zeros_as_unread(dump, warnings));
    }
    if block_size.is_none_or(|size| size == ultralight::PAGE_SIZE) && starts_like_ultralight(memory) {
        if let Some(dump) = as_ultralight() {
            if dump.kind() == CardKind::Ntag203 && !has_ntag203_lock_control(memory) {
                return Err(ParseError::new(format_args!(
                    "{len} bytes are a whole ntag203, or an ntag213 that is cut; name the kind if it is an ntag203"
                )));
            }
            warnings.extend(larger_ultralight(&dump).map(Warning::MayBeCut));
            return Ok(dump);
        }
        if as_classic().is_none() {
            return Err(ParseError::new(format_args!(
                "{len} bytes start like an Ultralight or NTAG but are the memory of none; is the file cut?"
            )));
        }
    }
    if block_size.map_or_else(|| looks_classic(memory), |size| size == classic::BLOCK_SIZE) {
        let dump = as_classic().ok_or_else(|| wrong_classic_size(len))?;
        return Ok(whole_classic(without_padding(dump, warnings), warnings));
    }

    let as_tag = || fitting(CardKind::Iso15693).filter(|_| block_size.is_some() || TAG_SIZES.contains(&len));
    let dump = as_tag().or_else(as_classic).or_else(as_ultralight).ok_or_else(|| {
        ParseError::new(format_args!(
            "{len} bytes are the memory of no known card (MIFARE Classic has 320, 1024, 2048 or 4096); is the file cut?"
        ))
    })?;
    warnings.push(Warning::GuessedCard {
        kind: dump.kind(),
        block_count: dump.block_count(),
        block_size: dump.block_size(),
    });
    Ok(zeros_as_unread(dump, warnings))
}

fn wrong_classic_size(len: usize) -> ParseError {
    ParseError::new(format_args!(
        "the file has {len} bytes of memory ({} blocks), but MIFARE Classic has 320, 1024, 2048 or 4096 \
         (20, 64, 128 or 256 blocks); is it cut?",
        len / classic::BLOCK_SIZE
    ))
}

pub(super) fn starts_like_ultralight(memory: &[Option<u8>]) -> bool {
    known::<9>(memory).and_then(|start| ultralight::uid_from_memory(&start)).is_some()
}

/// Whether the user pages start with the Lock Control TLV that an NTAG203 is delivered with. An NTAG213's differs.
fn has_ntag203_lock_control(memory: &[Option<u8>]) -> bool {
    memory.get(16..).and_then(known) == Some([0x01, 0x03, 0xA0, 0x10, 0x44])
}

/// The smallest chip with room for the data that page 3 announces, if that is more than this one has.
fn larger_ultralight(dump: &Dump) -> Option<CardKind> {
    let [0xE1, _, eighths, _] = known(dump.block(3)?)? else { return None };
    let has_room = |kind: &CardKind| {
        kind.page_map().is_some_and(|map| map.user_pages().len() * ultralight::PAGE_SIZE >= usize::from(eighths) * 8)
    };
    // An NTAG203 has the room of an NTAG213, and is much rarer.
    let roomy = CardKind::ALL.iter().copied().filter(|kind| *kind != CardKind::Ntag203).filter(has_room);
    roomy.min_by_key(|kind| kind.page_map().map(|map| map.page_count())).filter(|_| !has_room(&dump.kind()))
}

/// Whether block 0 is a Classic's, or some trailer has valid access bits.
fn looks_classic(memory: &[Option<u8>]) -> bool {
    claimed_size(memory).is_some() || has_valid_trailer(&Dump::classic(Size::FourK).filled(memory))
}

fn has_valid_trailer(dump: &Dump) -> bool {
    dump.sectors().any(|view| matches!(view.access(), Some(Ok(_))))
}

/// The size that the SAK in block 0 stands for.
fn claimed_size(memory: &[Option<u8>]) -> Option<Size> {
    let block = ManufacturerBlock::from_block(Block::new(known(memory)?))?;
    // Makers often set the top bit there.
    CardKind::identify(block.atqa, block.sak & 0x7F).classic_size()
}

/// Cuts the zeros with which older tools fill every dump up to 4K.
fn without_padding(dump: Dump, warnings: &mut Vec<Warning>) -> Dump {
    if dump.kind() != CardKind::Classic4K {
        return dump;
    }
    let memory = dump.bytes();
    let at_least = claimed_size(memory).unwrap_or(Size::OneK);
    let tail = |size: Size| &memory[size.block_count() * classic::BLOCK_SIZE..];
    let mut sizes = Size::ALL.iter().copied().filter(|size| (at_least..Size::FourK).contains(size));
    let Some(size) = sizes.find(|size| tail(*size).iter().all(|byte| *byte == Some(0))) else { return dump };
    warnings.push(Warning::Padding(tail(size).len()));
    Dump::classic(size).filled(memory)
}

/// Looks over a Classic dump from a format that has every block and no mark for unknown bytes.
pub(super) fn whole_classic(dump: Dump, warnings: &mut Vec<Warning>) -> Dump {
    let larger = claimed_size(dump.bytes()).filter(|claimed| Some(*claimed) > dump.kind().classic_size());
    warnings.extend(larger.map(|size| Warning::MayBeCut(size.into())));
    zeros_as_unread(dump, warnings)
}

/// No card gives a sector of zeros, since its access bits would be invalid: a tool could not read it.
fn zeros_as_unread(mut dump: Dump, warnings: &mut Vec<Warning>) -> Dump {
    let is_zeros = |bytes: &[Option<u8>]| bytes.iter().all(|byte| *byte == Some(0));
    let unread = dump.sectors().filter(|view| view.blocks().all(|block| is_zeros(block.bytes)));
    let unread: Vec<Sector> = unread.map(|view| view.sector()).collect();
    if !unread.is_empty() {
        unread.iter().for_each(|sector| dump.sector_bytes_mut(*sector).fill(None));
        warnings.push(Warning::UnreadSectors(unread));
    }
    dump
}

/// Shrinks a 4K dump, of which a file had only the `present` sectors, to the card that it is from.
///
/// Without block 0, nothing in the file tells the size, so the card that the caller names counts.
pub(super) fn from_sectors(
    largest: &Dump,
    present: &[Sector],
    options: LoadOptions,
    warnings: &mut Vec<Warning>,
) -> Dump {
    let exactly_mini = present.len() == usize::from(Size::Mini.sector_count());
    let named = options.kind.and_then(CardKind::classic_size).filter(|_| largest.known_block(0).is_none());
    let at_least =
        claimed_size(largest.bytes()).or(named).unwrap_or(if exactly_mini { Size::Mini } else { Size::OneK });
    let holds_all =
        |size: &Size| *size >= at_least && present.iter().all(|sector| size.has_block(sector.first_block()));
    let size = Size::ALL.iter().copied().find(holds_all).unwrap_or(Size::FourK);
    let missing: Vec<Sector> = size.sectors().filter(|sector| !present.contains(sector)).collect();
    if !missing.is_empty() {
        warnings.push(Warning::UnreadSectors(missing));
    }
    Dump::classic(size).filled(largest.bytes())
}
