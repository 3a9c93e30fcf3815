//! NDEF on MIFARE Classic. The directories' checksums are those that libfreefare 0.4.0 computes.

use reader_proto::card::ndef::{Error, Flaw, Record};
use reader_proto::card::{Cause, Consent, Keys, Rejection};

use crate::rig::*;
use crate::samples::*;

on_both_readers!(
    a_blank_card_gets_a_directory_and_public_keys,
    a_format_keeps_key_b_and_checks_every_sector_first,
    a_message_steps_over_trailers_and_the_second_directory,
    other_applications_keep_their_sectors,
    a_read_only_card_keeps_its_message,
    a_damaged_directory_is_not_followed,
);

fn a_blank_card_gets_a_directory_and_public_keys<R: Rig>() {
    let entries = |count| "03E1".repeat(count);
    let second_trailer = "A0A1A2A3A4A5 787788C2 FFFFFFFFFFFF";
    for (name, first_part, second_part, last_trailer) in [
        ("classic-mini", format!("F801 {} {} {DIRECTORY_TRAILER}", entries(4), "00".repeat(22)), None, 19),
        (LONG_CLASSIC, format!("1401 {} {DIRECTORY_TRAILER}", entries(15)), None, 63),
        ("classic-2k", format!("1401 {} {second_trailer}", entries(15)), Some(format!("9601 {}", entries(15))), 127),
        ("classic-4k", format!("1401 {} {second_trailer}", entries(15)), Some(format!("E801 {}", entries(23))), 255),
    ] {
        let (sim, mut reader, card) = holding::<R>(card(name, &[]));
        assert_eq!(refusal(reader.read_ndef(&card, KEYS)), Error::NotFormatted);
        let error = reader.format_ndef(&card, KEYS, Consent::NONE).unwrap_err();
        assert_eq!(error.cause, Cause::Rejected(Rejection::NeedsConsent { block: 3, needed: Consent::TRAILERS }));
        reader.format_ndef(&card, KEYS, Consent::TRAILERS).unwrap();

        let tag = sim.cards().remove(0);
        assert_holds(&tag, 16, &format!("{first_part} 0300FE"));
        assert_holds(&tag, 7 * 16, NDEF_TRAILER);
        assert_holds(&tag, last_trailer * 16, NDEF_TRAILER);
        if let Some(second_part) = second_part {
            assert_holds(&tag, 64 * 16, &second_part);
            assert_holds(&tag, 67 * 16, second_trailer);
        }
        assert!(reader.read_ndef(&card, Keys::new(&[])).unwrap().is_empty());
    }
}

fn a_format_keeps_key_b_and_checks_every_sector_first<R: Rig>() {
    let before = card(CLASSIC, &[(61, DATA), (63, B_WRITES)]);
    let (sim, mut reader, card) = holding::<R>(before.clone());
    let all = Consent::TRAILERS | Consent::OVERWRITE;
    assert_eq!(reader.format_ndef(&card, KEYS, all).unwrap_err().cause, Cause::WrongKey(sector(15)));
    let keys = [FACTORY_KEY, KEY_B];
    for given in [Consent::NONE, Consent::TRAILERS] {
        let error = reader.format_ndef(&card, Keys::new(&keys), given).unwrap_err();
        assert_eq!(error.cause, Cause::Rejected(Rejection::NeedsConsent { block: 61, needed: all }));
    }
    assert_eq!(differences(&before, &sim.cards()[0]), [0_u8; 0]);

    reader.format_ndef(&card, Keys::new(&keys), all).unwrap();
    assert_holds(&sim.cards()[0], 63 * 16, "D3F7D3F7D3F7 7F078840 B0B1B2B3B4B5");
}

fn a_message_steps_over_trailers_and_the_second_directory<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card("classic-4k", &[]));
    reader.format_ndef(&card, KEYS, Consent::TRAILERS | Consent::OVERWRITE).unwrap();
    let formatted = sim.cards().remove(0);
    let refused = refusal(reader.write_ndef(&card, &records(&message_of(3357)), KEYS));
    assert_eq!(refused, Error::TooLong { size: 3357, capacity: 30 * 48 + 8 * 240 - 4 });

    let message = message_of(3356);
    reader.write_ndef(&card, &records(&message), KEYS).unwrap();
    let tag = sim.cards().remove(0);
    let is_data = |block: &u8| block % if *block < 128 { 4 } else { 16 } != if *block < 128 { 3 } else { 15 };
    let blocks: Vec<u8> = (4..64).chain(68..=255).filter(is_data).collect();
    assert_eq!(differences(&formatted, &tag), blocks);
    let stored: Vec<u8> = blocks.iter().flat_map(|block| tag.block(*block).unwrap().to_vec()).collect();
    assert_eq!(stored, [&hex("03FF0D1C"), message.as_bytes()].concat());
    assert_eq!(reader.read_ndef(&card, KEYS).unwrap(), message);
    assert_eq!(tag.dump().unwrap().ndef().unwrap(), message);
}

fn other_applications_keep_their_sectors<R: Rig>() {
    let blocks = [(3, DIRECTORY_TRAILER), (7, PURSE), (8, DATA), (11, NDEF_TRAILER), (15, PURSE), (19, NDEF_TRAILER)];
    let before = with_bytes(card(CLASSIC, &blocks), 16, "1900 0400 03E1 0148 03E1");
    let before = with_bytes(before, 8 * 16, "0300FE");
    let (sim, mut reader, card) = holding::<R>(before.clone());
    reader.write_ndef(&card, &records(&message_of(94)), KEYS).unwrap();
    assert_eq!(differences(&before, &sim.cards()[0]), [8, 9, 10, 16, 17, 18]);
    assert_eq!(reader.read_ndef(&card, KEYS).unwrap(), message_of(94));
}

fn a_read_only_card_keeps_its_message<R: Rig>() {
    let tag = classic_tag(CLASSIC, &format!("0000 0312 {URL_MESSAGE} FE"));
    let (_, mut reader, card) = holding::<R>(with_bytes(tag.clone(), 7 * 16 + 6, "078F0F43"));
    assert_eq!(reader.read_ndef(&card, KEYS).unwrap().as_bytes(), hex(URL_MESSAGE));
    assert_eq!(refusal(reader.erase_ndef(&card, KEYS)), Error::ReadOnly);

    // Only key B writes to sector 2.
    let (sim, mut reader, card) = holding::<R>(with_bytes(tag, 11 * 16 + 6, "78778840 B0B1B2B3B4B5"));
    let error = reader.write_ndef(&card, &records(&message_of(60)), KEYS).unwrap_err();
    assert_eq!((error.changed_nothing(), error.cause), (true, Cause::Denied(8)));
    reader.write_ndef(&card, &records(&message_of(60)), Keys::from(&KEY_B)).unwrap();
    assert_eq!(sim.cards()[0].dump().unwrap().ndef().unwrap(), message_of(60));
}

fn a_damaged_directory_is_not_followed<R: Rig>() {
    let (_, mut reader, card) = holding::<R>(with_bytes(classic_tag(CLASSIC, "0300FE"), 16, "15"));
    let Error::BadLayout(found) = refusal(reader.write_ndef(&card, &[Record::uri(URL)], KEYS)) else { panic!() };
    assert_eq!((found.offset, found.flaw), (16, Flaw::DirectoryChecksum));
    reader.format_ndef(&card, KEYS, Consent::TRAILERS | Consent::OVERWRITE).unwrap();
    reader.write_ndef(&card, &[Record::uri(URL)], KEYS).unwrap();
}

#[test]
fn a_dump_that_lacks_part_of_the_message_says_so() {
    let mut dump = classic_tag(CLASSIC, &format!("0312 {URL_MESSAGE} FE")).dump().unwrap();
    dump.bytes_mut()[6 * 16] = None;
    assert_eq!(dump.ndef().unwrap().as_bytes(), hex(URL_MESSAGE));
    dump.bytes_mut()[5 * 16] = None;
    assert_eq!(dump.ndef(), Err(Error::UnknownBlock(5)));
}
