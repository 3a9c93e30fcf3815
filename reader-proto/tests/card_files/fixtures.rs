//! Made-up cards, and their files laid out as each tool's source describes them.

use reader_proto::card::dump::{Dump, Format, Loaded};
use reader_proto::card::{CardKind, classic::Sector};

pub(crate) const BLOCK_0: &str = "A6A116CBDA0904000102030405060708";
pub(crate) const VALUE_100: &str = "640000009BFFFFFF6400000005FA05FA";
pub(crate) const FACTORY: &str = "FFFFFFFFFFFFFF078069FFFFFFFFFFFF";
pub(crate) const PURSE: &str = "A0A1A2A3A4A508778F00B0B1B2B3B4B5";
pub(crate) const ZEROS: &str = "00000000000000000000000000000000";

pub(crate) fn bytes(hex: &str) -> Vec<u8> {
    let hex = hex.replace(' ', "");
    (0..hex.len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap()).collect()
}

pub(crate) fn array<const N: usize>(hex: &str) -> [u8; N] {
    bytes(hex).try_into().unwrap()
}

pub(crate) fn spaced(hex: &str) -> String {
    (0..hex.len()).step_by(2).map(|at| &hex[at..at + 2]).collect::<Vec<_>>().join(" ")
}

pub(crate) fn sector(number: u8) -> Sector {
    Sector::new(number).unwrap()
}

pub(crate) fn parse(file: impl AsRef<[u8]>, format: Format) -> Loaded {
    Dump::parse(file.as_ref(), format).unwrap()
}

pub(crate) fn refusal(file: impl AsRef<[u8]>, format: Format) -> String {
    Dump::parse(file.as_ref(), format).unwrap_err().to_string()
}

pub(crate) fn written(dump: &Dump, format: Format) -> String {
    String::from_utf8(dump.encode(format).unwrap().bytes).unwrap()
}

pub(crate) fn memory(dump: &Dump) -> Vec<u8> {
    dump.bytes().iter().map(|byte| byte.expect("every byte is known")).collect()
}

/// A Classic card with a purse in sector 1.
pub(crate) fn classic_blocks(count: usize) -> Vec<&'static str> {
    let block = |number| match number {
        0 if count == 20 => BLOCK_0,
        0 if count == 256 => "A6A116CBDA1802000102030405060708",
        0 => "A6A116CBDA0804000102030405060708",
        5 => VALUE_100,
        7 => PURSE,
        ..128 if number % 4 == 3 => FACTORY,
        128.. if number % 16 == 15 => FACTORY,
        _ => ZEROS,
    };
    (0..count).map(block).collect()
}

pub(crate) fn classic_raw(count: usize) -> Vec<u8> {
    bytes(&classic_blocks(count).concat())
}

pub(crate) fn classic(count: usize) -> Dump {
    parse(classic_raw(count), Format::Raw).dump
}

pub(crate) fn mini_eml() -> String {
    classic_blocks(20).join("\n") + "\n"
}

pub(crate) fn mini_mct() -> String {
    let sector = |(number, blocks): (usize, &[&str])| format!("+Sector: {number}\n{}\n", blocks.join("\n"));
    classic_blocks(20).chunks(4).enumerate().map(sector).collect()
}

pub(crate) fn mini_nfc() -> String {
    let header = "Filetype: Flipper NFC device\nVersion: 4\nDevice type: Mifare Classic\nUID: A6 A1 16 CB\n\
                  ATQA: 00 04\nSAK: 09\nMifare Classic type: MINI\nData format version: 2\n";
    header.to_owned() + &numbered_lines("Block", &classic_blocks(20))
}

fn numbered_lines(name: &str, blocks: &[&str]) -> String {
    blocks.iter().enumerate().map(|(number, block)| format!("{name} {number}: {}\n", spaced(block))).collect()
}

pub(crate) fn json(file_type: &str, card: &str, blocks: &[&str]) -> String {
    let blocks: Vec<_> =
        blocks.iter().enumerate().map(|(number, block)| format!("\"{number}\": \"{block}\"")).collect();
    format!("{{\n\"FileType\": \"{file_type}\",\n\"Card\": {{{card}}},\n\"blocks\": {{\n{}\n}}\n}}", blocks.join(",\n"))
}

pub(crate) fn mini_json() -> String {
    json("mfc v2", r#""UID": "A6A116CB", "ATQA": "0400", "SAK": "09""#, &classic_blocks(20))
}

pub(crate) fn mini_texts() -> [(Format, String); 4] {
    [
        (Format::Eml, mini_eml()),
        (Format::Mct, mini_mct()),
        (Format::Flipper, mini_nfc()),
        (Format::ProxmarkJson, mini_json()),
    ]
}

/// An NTAG213 with the UID 04112233445566.
pub(crate) fn ntag_pages() -> Vec<&'static str> {
    let mut pages = vec!["041122BF", "33445566", "44480000", "E1101200", "0300FE00"];
    pages.resize(45, "00000000");
    pages
}

pub(crate) fn ntag_nfc() -> String {
    format!(
        "Filetype: Flipper NFC device\nVersion: 4\nDevice type: NTAG/Ultralight\nUID: 04 11 22 33 44 55 66\n\
         ATQA: 00 44\nSAK: 00\nData format version: 2\nNTAG/Ultralight type: NTAG213\nSignature: {}\n\
         Mifare version: 00 04 04 02 01 00 0F 03\nCounter 0: 0\nTearing 0: 00\nCounter 1: 0\nTearing 1: 00\n\
         Counter 2: 0\nTearing 2: 00\nPages total: 45\nPages read: 45\n{}Failed authentication attempts: 0\n",
        spaced(&"5A".repeat(32)),
        numbered_lines("Page", &ntag_pages())
    )
}

pub(crate) const TAG_NFC: &str = "Filetype: Flipper NFC device\nVersion: 4\nDevice type: ISO15693-3\n\
    UID: E0 04 01 00 0C 22 E1 20\nDSFID: 01\nAFI: 07\nIC Reference: 03\nLock DSFID: false\nLock AFI: true\n\
    Block Count: 3\nBlock Size: 04\nData Content: 00 01 02 03 04 05 06 07 08 09 0A 0B\nSecurity Status: 00 01 00\n";

pub(crate) const TAG_CARD: &str = r#""uid": "20E1220C000104E0", "dsfid": "01", "dsfidlock": "00", "afi": "07",
    "afilock": "01", "bytesperpage": "04", "pagescount": "03", "ic": "03", "locks": "000100", "random": "0000",
    "privacypasswd": "00000000", "state": "00""#;

pub(crate) const TAG_BLOCKS: &[&str] = &["00010203", "04050607", "08090A0B"];

/// The tag of [`TAG_NFC`] and [`TAG_CARD`].
pub(crate) fn tag() -> Dump {
    let mut dump = Dump::iso15693(3, 4).unwrap();
    dump.bytes_mut().iter_mut().zip(0..).for_each(|(slot, byte)| *slot = Some(byte));
    dump.uid = Some("E00401000C22E120".parse().unwrap());
    let details = &mut dump.details;
    (details.dsfid, details.afi, details.ic_reference, details.afi_locked) = (Some(1), Some(7), Some(3), true);
    details.locked_blocks.insert(1);
    assert_eq!(dump.kind(), CardKind::Iso15693);
    dump
}
