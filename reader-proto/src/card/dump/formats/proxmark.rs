//! Proxmark's JSON: `FileType`, `Card` and `blocks`, with every value a string of hex.

use std::{format, prelude::rust_2024::*};

use super::json::{self, hex, object};
use super::{fields::Fields, lock_status, locked_blocks, tag_uid_or_placeholder, unless_zeros};
use crate::card::CardKind;
use crate::card::classic::{Sector, Size};
use crate::card::dump::guess::{classic, pages};
use crate::card::dump::{Dump, LoadOptions, ParseError, Warning, text};
use crate::common::{Atqa, TagUid};

const BLOCKS: &str = "blocks.";

pub(crate) fn read(text: &str, options: LoadOptions, warnings: &mut Vec<Warning>) -> Result<Dump, ParseError> {
    let fields = json::fields(text)?;
    let file_type = fields
        .get("FileType")
        .ok_or_else(|| ParseError::new("the JSON has no `FileType`, so it is no Proxmark dump"))?;
    let dump = match file_type.text.trim().to_ascii_lowercase().as_str() {
        "mfcard" | "mfc v2" | "mfc v3" => read_classic(&fields, options, warnings),
        "mfu" => read_ultralight(&fields, warnings),
        "15693" => read_tag_string(&fields),
        "15693 v2" => read_tag_blocks(&fields, 4),
        "15693 v3" => read_tag_blocks(&fields, 8),
        "15693 v4" => read_tag(&fields, 1),
        "15693 v5" => read_tag(&fields, 2),
        _ => Err(file_type.error(format_args!(
            "`FileType` {} is not a dump of a MIFARE Classic, Ultralight, NTAG or ISO 15693 card",
            text::quoted(file_type.text)
        ))),
    }?;
    warnings.extend(fields.ignored(&[
        "Card.ATS",
        "Card.Counter0",
        "Card.Counter1",
        "Card.Counter2",
        "Card.privacypasswd",
    ]));
    Ok(dump)
}

/// How many blocks the file's last one implies. It must have some.
fn block_count(fields: &Fields<'_>) -> Result<usize, ParseError> {
    match fields.block_count(BLOCKS)? {
        0 => Err(fields.missing("blocks")),
        count => Ok(count),
    }
}

fn read_classic(fields: &Fields<'_>, options: LoadOptions, warnings: &mut Vec<Warning>) -> Result<Dump, ParseError> {
    let uid = fields.uid("Card.UID")?;
    let mut dump = read_classic_blocks(fields, uid.is_some(), options, warnings)?;
    dump.details.signature = unless_zeros(fields.array("Card.Signature")?).or(dump.details.signature);
    // Older clients fill `Card` from block 0 as if every UID had four bytes.
    let is_shortened = match (uid, dump.manufacturer_block()) {
        (Some(uid), Some(block)) => uid != block.uid && block.uid.as_bytes().starts_with(uid.as_bytes()),
        _ => false,
    };
    if !is_shortened {
        dump.uid = uid.map(Into::into);
        dump.details.atqa = fields.array("Card.ATQA")?.map(Atqa::from_wire);
        dump.details.sak = fields.byte("Card.SAK")?;
    }
    Ok(dump)
}

fn read_classic_blocks(
    fields: &Fields<'_>,
    has_card: bool,
    options: LoadOptions,
    warnings: &mut Vec<Warning>,
) -> Result<Dump, ParseError> {
    let count = block_count(fields)?;
    let blocks = fields.numbered(BLOCKS)?;
    let size = Size::ALL.iter().copied().find(|size| size.block_count() >= count).unwrap_or(Size::FourK);

    // MifareClassicTool writes no `Card`, and leaves out the sectors that it could not read.
    if !has_card && blocks.len() < size.block_count() {
        let mut present: Vec<_> = blocks.into_keys().map(Sector::containing).collect();
        present.dedup();
        let mut largest = Dump::classic(Size::FourK);
        fields.fill_some(BLOCKS, &mut largest)?;
        fields.require_blocks(BLOCKS, present.iter().flat_map(|sector| sector.blocks()))?;
        return Ok(classic::from_sectors(&largest, &present, options, warnings));
    }

    let largest = fields.classic_blocks(BLOCKS)?;
    let dump = if count == classic::EV1_BLOCKS && classic::may_be_ev1(largest.bytes()) {
        classic::from_ev1(largest.bytes(), warnings)
    } else {
        fields.fill(BLOCKS, Dump::classic(size))?
    };
    Ok(classic::checked_whole(dump, warnings))
}

fn read_ultralight(fields: &Fields<'_>, warnings: &mut Vec<Warning>) -> Result<Dump, ParseError> {
    let count = block_count(fields)?;
    let version = unless_zeros(fields.array("Card.Version")?);
    let has_count = |kind: &CardKind| kind.page_map().is_some_and(|map| usize::from(map.page_count()) == count);
    let lacks_only_secrets = |kind: &CardKind| kind.page_map().is_some_and(|map| pages::readable_pages(map) == count);
    let kind = version
        .and_then(CardKind::from_version)
        .or_else(|| pages::kinds().find(has_count))
        .or_else(|| pages::kinds().find(lacks_only_secrets));
    let mut dump = kind.and_then(|kind| Dump::new(kind).ok()).ok_or_else(|| {
        ParseError::new(format_args!("no known Ultralight or NTAG has {count} pages; is the file cut?"))
    })?;
    fields.fill_some(BLOCKS, &mut dump)?;
    fields.require_blocks(BLOCKS, (0..=u8::MAX).take(count))?;
    if count < dump.block_count() {
        let kind = dump.kind();
        warnings.push(if lacks_only_secrets(&kind) { Warning::NoSecretPages(kind) } else { Warning::MayBeCut(kind) });
    }
    dump.uid = fields.uid("Card.UID")?.map(Into::into);
    dump.details.version = version;
    dump.details.signature = unless_zeros(fields.array("Card.Signature")?);
    Ok(dump)
}

fn read_tag_string(fields: &Fields<'_>) -> Result<Dump, ParseError> {
    let line = fields.require("raw")?;
    let count = line.hex()?.len().div_ceil(4);
    let dump = Dump::iso15693(count, 4).map_err(|error| line.error(error))?;
    Ok(dump.filled(&line.sized_hex(count * 4, "`raw`")?))
}

fn read_tag_blocks(fields: &Fields<'_>, block_size: usize) -> Result<Dump, ParseError> {
    fields.fill(BLOCKS, Dump::iso15693(block_count(fields)?, block_size).map_err(ParseError::new)?)
}

/// `count_len` is the number of bytes in `pagescount`, low byte first.
fn read_tag(fields: &Fields<'_>, count_len: usize) -> Result<Dump, ParseError> {
    let count_line = fields.require("Card.pagescount")?;
    let count = fields.bytes("Card.pagescount", count_len)?.unwrap_or_default();
    let count = count.iter().rev().fold(0, |count, &byte| count * 256 + usize::from(byte));
    let size = fields.byte("Card.bytesperpage")?.ok_or_else(|| fields.missing("Card.bytesperpage"))?;
    let empty = Dump::iso15693(count, size.into()).map_err(|error| count_line.error(error))?;
    let mut dump = fields.fill(BLOCKS, empty)?;
    dump.uid = fields.array("Card.uid")?.map(|uid| TagUid::from_wire(uid).into());
    let details = &mut dump.details;
    details.dsfid = fields.byte("Card.dsfid")?;
    details.afi = fields.byte("Card.afi")?;
    details.ic_reference = fields.byte("Card.ic")?;
    details.dsfid_locked = fields.byte("Card.dsfidlock")?.is_some_and(|lock| lock != 0);
    details.afi_locked = fields.byte("Card.afilock")?.is_some_and(|lock| lock != 0);
    details.locked_blocks = locked_blocks(&fields.bytes("Card.locks", count)?.unwrap_or_default());
    Ok(dump)
}

pub(crate) fn write(dump: &Dump) -> String {
    let (file_type, card) = match dump.kind() {
        CardKind::Iso15693 => tag_card(dump),
        kind if kind.page_map().is_some() => ("mfu", ultralight_card(dump)),
        // The same layout as `mfc v2`, under the name that clients of every age know.
        _ => ("mfcard", classic_card(dump)),
    };
    let mut root = Vec::from([
        ("Created", format!("\"{}\"", env!("CARGO_PKG_NAME"))),
        ("FileType", format!("\"{file_type}\"")),
        ("Card", object(1, card)),
        ("blocks", object(1, dump.blocks().map(|(number, block)| (number.to_string(), hex(block))))),
    ]);
    if dump.kind().classic_size().is_some() {
        root.push(("SectorKeys", sector_keys(dump)));
    }
    object(0, root) + "\n"
}

type Card = Vec<(&'static str, String)>;

fn classic_card(dump: &Dump) -> Card {
    let uid = dump.uid_or_stored().and_then(|uid| uid.to_uid());
    let mut card = Vec::from_iter(uid.map(|uid| ("UID", hex(uid.as_bytes()))));
    if let Some((atqa, sak)) = dump.answers_or_usual() {
        card.extend([("ATQA", hex(&atqa.to_wire())), ("SAK", hex(&[sak]))]);
    }
    card
}

fn sector_keys(dump: &Dump) -> String {
    let sectors = dump.sectors().filter_map(|view| {
        let trailer = dump.block(view.sector().trailer_block())?;
        let parts = [("KeyA", 0..6), ("KeyB", 10..16), ("AccessConditions", 6..10)];
        Some((view.sector().to_string(), object(2, parts.map(|(name, range)| (name, hex(&trailer[range]))))))
    });
    object(1, sectors)
}

fn ultralight_card(dump: &Dump) -> Card {
    let uid = dump.uid_or_stored().and_then(|uid| uid.to_uid());
    let mut card = Vec::from_iter(uid.map(|uid| ("UID", hex(uid.as_bytes()))));
    card.extend([
        ("Version", hex(&dump.version_or_usual().unwrap_or_default())),
        ("TBO_0", hex(&[0; 2])),
        ("TBO_1", hex(&[0])),
        ("Signature", hex(&dump.details.signature.unwrap_or_default())),
    ]);
    for (counter, tearing) in [("Counter0", "Tearing0"), ("Counter1", "Tearing1"), ("Counter2", "Tearing2")] {
        card.extend([(counter, hex(&[0; 3])), (tearing, hex(&[0]))]);
    }
    card
}

fn tag_card(dump: &Dump) -> (&'static str, Card) {
    let count = (dump.block_count() as u16).to_le_bytes();
    // Version 4 loads in more clients, but they hold no more than this.
    let fits_v4 = dump.block_count() <= 160 && dump.bytes().len() <= 2048;
    let (file_type, count) = if fits_v4 { ("15693 v4", &count[..1]) } else { ("15693 v5", &count[..]) };
    let details = &dump.details;
    let card = [
        ("uid", hex(&tag_uid_or_placeholder(dump).to_wire())),
        ("dsfid", hex(&[details.dsfid])),
        ("dsfidlock", hex(&[u8::from(details.dsfid_locked)])),
        ("afi", hex(&[details.afi])),
        ("afilock", hex(&[u8::from(details.afi_locked)])),
        ("bytesperpage", hex(&[dump.block_size() as u8])),
        ("pagescount", hex(count)),
        ("ic", hex(&[details.ic_reference])),
        ("locks", hex(&lock_status(dump))),
        ("random", hex(&[0; 2])),
        ("privacypasswd", hex(&[0; 4])),
        ("state", hex(&[0])),
    ];
    (file_type, card.into())
}
