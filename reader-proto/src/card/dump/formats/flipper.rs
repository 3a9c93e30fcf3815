//! The Flipper Zero's `.nfc`: lines of `Name: value`. Its loader needs them in the order written here.

use core::fmt::Display;
use std::{format, prelude::rust_2024::*};

use super::{fields::Fields, lock_status, locked_blocks, tag_uid_or_placeholder, unless_zeros};
use crate::card::CardKind;
use crate::card::classic::{BLOCK_SIZE, Size};
use crate::card::dump::text::{self, Line};
use crate::card::dump::{Dump, LoadOptions, ParseError, Warning, guess};
use crate::common::{Atqa, KeyType, TagUid};

const FILE_TYPE: &str = "Flipper NFC device";

const CLASSIC_TYPES: &[(&str, Size)] = &[("MINI", Size::Mini), ("1K", Size::OneK), ("4K", Size::FourK)];

const ULTRALIGHT_TYPES: &[(&str, CardKind)] = &[
    ("Mifare Ultralight", CardKind::Ultralight),
    ("Mifare Ultralight C", CardKind::UltralightC),
    ("Mifare Ultralight 11", CardKind::Ultralight11),
    ("Mifare Ultralight 21", CardKind::Ultralight21),
    ("NTAG203", CardKind::Ntag203),
    ("NTAG213", CardKind::Ntag213),
    ("NTAG215", CardKind::Ntag215),
    ("NTAG216", CardKind::Ntag216),
];

const NOT_KEPT: &[&str] = &[
    "Counter 0",
    "Counter 1",
    "Counter 2",
    "Failed authentication attempts",
    "Password Read",
    "Password Write",
    "Password Privacy",
    "Password Destroy",
    "Password EAS",
    "Privacy Mode",
    "Protection Pointer",
    "Protection Condition",
    "Lock EAS",
    "Lock PPL",
];

pub(crate) fn read(text: &str, options: LoadOptions, warnings: &mut Vec<Warning>) -> Result<Dump, ParseError> {
    let mut fields = Fields::new();
    for line in text::lines(text) {
        let (name, value) = line.text.split_once(':').ok_or_else(|| line.error("expected `Name: value`"))?;
        let name = name.split_whitespace().collect::<Vec<_>>().join(" ");
        fields.insert(&name, Line { text: value.trim(), ..line })?;
    }
    let file_type = fields.require("Filetype")?;
    if !file_type.text.eq_ignore_ascii_case(FILE_TYPE) {
        return Err(
            file_type.error(format_args!("the file type is {}, not {FILE_TYPE:?}", text::quoted(file_type.text)))
        );
    }
    let version = fields.require("Version")?;
    if !matches!(version.text, "2" | "3" | "4") {
        return Err(version.error(format_args!("version {} is not 2, 3 or 4", text::quoted(version.text))));
    }

    let device = fields.require("Device type")?;
    fields.require("UID")?;
    let mut dump = match device.text.to_ascii_lowercase().as_str() {
        "iso15693-3" | "iso15693" | "slix" => read_tag(&fields),
        "mifare classic" => read_classic(&fields, options, warnings),
        "ntag/ultralight" => read_ultralight(&fields, fields.require("NTAG/Ultralight type")?),
        // Before version 4, the device type names the chip.
        _ => read_ultralight(&fields, device),
    }?;
    if dump.kind() != CardKind::Iso15693 {
        dump.uid = fields.uid("UID")?.map(Into::into);
        // Version 2 has the low byte first.
        let to_atqa = if version.text == "2" { Atqa::from_wire } else { Atqa::new };
        dump.details.atqa = fields.array("ATQA")?.map(to_atqa);
        dump.details.sak = fields.byte("SAK")?;
    }
    dump.details.signature = unless_zeros(fields.array("Signature")?).or(dump.details.signature);
    warnings.extend(fields.ignored(NOT_KEPT));
    Ok(dump)
}

fn look_up<T: Copy>(types: &[(&str, T)], name: Line<'_>) -> Result<T, ParseError> {
    let found = types.iter().find(|(known, _)| known.eq_ignore_ascii_case(name.text));
    found
        .map(|(_, value)| *value)
        .ok_or_else(|| name.error(format_args!("dumps of cards of type {} are not supported", text::quoted(name.text))))
}

fn read_classic(fields: &Fields<'_>, options: LoadOptions, warnings: &mut Vec<Warning>) -> Result<Dump, ParseError> {
    let size = look_up(CLASSIC_TYPES, fields.require("Mifare Classic type")?)?;
    let mut dump = if size == Size::OneK && fields.block_count("Block ")? == guess::classic::EV1_BLOCKS {
        guess::classic::from_ev1(fields.classic_blocks("Block ")?.bytes(), warnings)
    } else {
        fields.fill("Block ", Dump::classic(size))?
    };
    apply_key_maps(fields, size, &mut dump)?;

    // Flipper has no 2K type, so a 2K is a 4K whose last sectors were not read. Its SAK tells, or else the caller:
    // a MIFARE Plus 2K has the SAK of a 1K.
    let by_sak = fields.byte("SAK")?.map(|sak| CardKind::identify(Atqa::new([0; 2]), sak));
    let may_be_named = by_sak != Some(CardKind::Classic4K);
    let is_2k = by_sak == Some(CardKind::Classic2K) || may_be_named && options.kind == Some(CardKind::Classic2K);
    let beyond_2k = dump.bytes().get(Size::TwoK.block_count() * BLOCK_SIZE..);
    if is_2k && beyond_2k.is_some_and(|bytes| bytes.iter().all(Option::is_none)) {
        dump = Dump::classic(Size::TwoK).filled(dump.bytes());
    }
    Ok(dump)
}

/// The first data format has a bit for each key that was found, in place of `??`.
fn apply_key_maps(fields: &Fields<'_>, size: Size, dump: &mut Dump) -> Result<(), ParseError> {
    let (Some(map_a), Some(map_b)) = (fields.array("Key A map")?, fields.array("Key B map")?) else { return Ok(()) };
    for sector in size.sectors() {
        let is_found = |map| u64::from_be_bytes(map) & (1 << sector.number()) != 0;
        match (is_found(map_a), is_found(map_b)) {
            (false, false) => dump.sector_bytes_mut(sector).fill(None),
            (false, true) => dump.forget_key(sector, KeyType::A),
            (true, false) => dump.forget_key(sector, KeyType::B),
            (true, true) => {}
        }
    }
    Ok(())
}

fn read_ultralight(fields: &Fields<'_>, chip: Line<'_>) -> Result<Dump, ParseError> {
    let dump = Dump::new(look_up(ULTRALIGHT_TYPES, chip)?).map_err(|error| chip.error(error))?;
    let mut dump = fields.fill("Page ", dump)?;
    if let Some(pages_read) = fields.number("Pages read")? {
        let page_size = dump.block_size();
        for page in dump.bytes_mut().chunks_mut(page_size).skip(pages_read) {
            page.fill(None);
        }
    }
    dump.details.version = unless_zeros(fields.array("Mifare version")?);
    Ok(dump)
}

fn read_tag(fields: &Fields<'_>) -> Result<Dump, ParseError> {
    let count_line = fields.require("Block Count")?;
    let count = fields.number("Block Count")?.unwrap_or_default();
    let size = fields.byte("Block Size")?.ok_or_else(|| fields.missing("Block Size"))?;
    let dump = Dump::iso15693(count, size.into()).map_err(|error| count_line.error(error))?;
    let memory = fields.require("Data Content")?.sized_hex(dump.bytes().len(), "`Data Content`")?;
    let mut dump = dump.filled(&memory);
    dump.uid = fields.array("UID")?.map(|uid| TagUid::new(uid).into());

    let details = &mut dump.details;
    details.dsfid = fields.byte("DSFID")?;
    details.afi = fields.byte("AFI")?;
    details.ic_reference = fields.byte("IC Reference")?;
    if let (Some(dsfid_locked), Some(afi_locked)) = (flag(fields, "Lock DSFID")?, flag(fields, "Lock AFI")?) {
        details.dsfid_locked = dsfid_locked;
        details.afi_locked = afi_locked;
        details.locked_blocks = locked_blocks(&fields.bytes("Security Status", count)?.unwrap_or_default());
    } else if let Some([lock_bits, blocks @ ..]) = fields.bytes("Security Status", count + 1)?.as_deref() {
        // Without those two lines, their bits come in an extra first byte of the status.
        details.dsfid_locked = lock_bits & 0b01 != 0;
        details.afi_locked = lock_bits & 0b10 != 0;
        details.locked_blocks = locked_blocks(blocks);
    }
    Ok(dump)
}

fn flag(fields: &Fields<'_>, name: &str) -> Result<Option<bool>, ParseError> {
    let parse = |line: Line<'_>| {
        line.text
            .to_ascii_lowercase()
            .parse()
            .map_err(|_| line.error(format_args!("`{name}` is neither true nor false")))
    };
    fields.get(name).map(parse).transpose()
}

#[derive(Default)]
struct Writer(String);

impl Writer {
    fn line(&mut self, name: impl Display, value: impl Display) {
        self.0 += &format!("{name}: {value}\n");
    }

    /// Writes zeros for unknown bytes, which the loader takes nowhere but in a Classic's blocks.
    fn hex<B: Copy + Into<Option<u8>>>(&mut self, name: impl Display, bytes: &[B]) {
        self.line(name, text::marked_hex(bytes, " ", "00"));
    }

    fn iso14443a_header(&mut self, device_type: &str, dump: &Dump, placeholder_uid: &[u8]) {
        self.line("Device type", device_type);
        let uid = dump.uid_or_stored().and_then(|uid| uid.to_uid());
        self.hex("UID", uid.as_ref().map_or(placeholder_uid, |uid| uid.as_bytes()));
        if let Some((atqa, sak)) = dump.answers_or_usual() {
            self.hex("ATQA", &atqa.to_bytes());
            self.hex("SAK", &[sak]);
        }
    }
}

pub(crate) fn write(dump: &Dump) -> String {
    let mut out = Writer::default();
    out.line("Filetype", FILE_TYPE);
    out.line("Version", 4);
    // A 2K card goes in the next size up, since there is no type for it.
    let classic = CLASSIC_TYPES.iter().find(|(_, size)| dump.kind().classic_size().is_some_and(|own| own <= *size));
    match (classic, ULTRALIGHT_TYPES.iter().find(|(_, kind)| *kind == dump.kind())) {
        (Some((name, size)), _) => write_classic(&mut out, dump, name, *size),
        (_, Some((name, _))) => write_ultralight(&mut out, dump, name),
        _ => write_tag(&mut out, dump),
    }
    out.0
}

fn write_classic(out: &mut Writer, dump: &Dump, name: &str, size: Size) {
    out.iso14443a_header("Mifare Classic", dump, &[0; 4]);
    out.line("Mifare Classic type", name);
    out.line("Data format version", 2);
    for (number, block) in Dump::classic(size).filled(dump.bytes()).blocks() {
        out.line(format_args!("Block {number}"), text::marked_hex(block, " ", "??"));
    }
}

fn write_ultralight(out: &mut Writer, dump: &Dump, name: &str) {
    out.iso14443a_header("NTAG/Ultralight", dump, &[0; 7]);
    out.line("Data format version", 2);
    out.line("NTAG/Ultralight type", name);
    out.hex("Signature", &dump.details.signature.unwrap_or_default());
    out.hex("Mifare version", &dump.version_or_usual().unwrap_or_default());
    for counter in 0..3 {
        out.line(format_args!("Counter {counter}"), 0);
        out.hex(format_args!("Tearing {counter}"), &[0]);
    }
    out.line("Pages total", dump.block_count());
    let last_known = dump.bytes().iter().rposition(Option::is_some);
    out.line("Pages read", last_known.map_or(0, |index| index / dump.block_size() + 1));
    for (number, page) in dump.blocks() {
        out.hex(format_args!("Page {number}"), page);
    }
    out.line("Failed authentication attempts", 0);
}

fn write_tag(out: &mut Writer, dump: &Dump) {
    let details = &dump.details;
    out.line("Device type", "ISO15693-3");
    out.hex("UID", &tag_uid_or_placeholder(dump).to_bytes());
    for (name, value) in [("DSFID", details.dsfid), ("AFI", details.afi), ("IC Reference", details.ic_reference)] {
        if value.is_some() {
            out.hex(name, &[value]);
        }
    }
    out.line("Lock DSFID", details.dsfid_locked);
    out.line("Lock AFI", details.afi_locked);
    out.line("Block Count", dump.block_count());
    out.hex("Block Size", &[dump.block_size() as u8]);
    out.hex("Data Content", dump.bytes());
    out.hex("Security Status", &lock_status(dump));
}
