//! NDEF on Type 4 tags. nfcpy 1.0.4 reads and writes the same files.

use reader_proto::card::Consent;
use reader_proto::card::ndef::{Error, Flaw, Record};
use reader_proto::dl990::Dl990;
use reader_proto::sim::{Quirk, Simulator, VirtualCard};

use crate::rig::*;
use crate::samples::*;

on_both_readers!(
    the_file_holds_a_length_and_the_message,
    the_containers_limits_are_kept,
    the_containers_rights_are_kept,
    a_bad_container_or_length_is_an_error,
    a_card_without_the_application_is_no_tag,
    a_card_that_also_emulates_a_classic_is_asked_both_ways,
);

fn with_container(container: &str) -> VirtualCard {
    type4("type4", &format!("0012 {URL_MESSAGE}")).with_file(CONTAINER_FILE, hex(container))
}

fn the_file_holds_a_length_and_the_message<R: Rig>() {
    for name in ["type4", "type4b"] {
        let (sim, mut reader, card) = holding::<R>(card(name, &[]));
        let file = || sim.cards()[0].file(NDEF_FILE).unwrap().to_vec();
        assert!(reader.read_ndef(&card, KEYS).unwrap().is_empty());
        reader.write_ndef(&card, &[Record::uri(URL)], KEYS).unwrap();
        assert_eq!(file()[..20], hex(&format!("0012 {URL_MESSAGE}")));

        let refused = refusal(reader.write_ndef(&card, &records(&message_of(2047)), KEYS));
        assert_eq!(refused, Error::TooLong { size: 2047, capacity: 2046 });
        assert_eq!(refusal(reader.read_ndef_into(&card, KEYS, &mut [0; 17])), Error::BufferTooSmall { size: 18 });
        reader.write_ndef(&card, &records(&message_of(2046)), KEYS).unwrap();
        assert_eq!(file(), [&[0x07, 0xFE], message_of(2046).as_bytes()].concat());
        assert_eq!(reader.read_ndef(&card, KEYS).unwrap(), message_of(2046));

        reader.format_ndef(&card, KEYS, Consent::NONE).unwrap();
        assert_eq!(file()[..2], [0, 0]);
        assert_eq!(reader.only_card().unwrap(), card, "it was deselected");
    }
}

fn the_containers_limits_are_kept<R: Rig>() {
    for (container, length) in [
        ("000F 20 000F 0002 0406 E104 0800 0000", "0050"),
        ("000F 20 FFFF FFFF 0406 E104 0800 0000", "0050"),
        ("0011 30 003B 0034 0608 E104 00000800 0000", "00000050"),
    ] {
        let (sim, mut reader, card) = holding::<R>(with_container(container));
        reader.write_ndef(&card, &records(&message_of(80)), KEYS).unwrap();
        assert!(
            sim.cards()[0].file(NDEF_FILE).unwrap().starts_with(&[&hex(length), message_of(80).as_bytes()].concat())
        );
        assert_eq!(reader.read_ndef(&card, KEYS).unwrap(), message_of(80));
    }
}

fn the_containers_rights_are_kept<R: Rig>() {
    let (_, mut reader, card) = holding::<R>(with_container("000F 20 00FF 00FF 0406 E104 0800 00FF"));
    assert_eq!(refusal(reader.erase_ndef(&card, KEYS)), Error::ReadOnly);
    assert_eq!(reader.read_ndef(&card, KEYS).unwrap().as_bytes(), hex(URL_MESSAGE));
    let (_, mut reader, card) = holding::<R>(with_container("000F 20 00FF 00FF 0406 E104 0800 8000"));
    assert_eq!(refusal(reader.read_ndef(&card, KEYS)), Error::ReadProtected);
}

fn a_bad_container_or_length_is_an_error<R: Rig>() {
    let read = |container| {
        let (_, mut reader, card) = holding::<R>(with_container(container));
        refusal(reader.read_ndef(&card, KEYS))
    };
    assert_eq!(read("000F 40 00FF 00FF 0406 E104 0800 0000"), Error::UnknownVersion(4));
    assert_eq!(read("000F 20 00FF 00FF 0406 E105 0800 0000"), Error::Refused(0x6A82));
    assert_eq!(read("000F 20 00FF 00FF 0406 E104"), Error::Mismatch);
    for (container, offset, flaw) in [
        ("000F 20 00FF 00FF 0506 E104 0800 0000", 7, Flaw::Container),
        ("000F 20 00FF 0000 0406 E104 0800 0000", 3, Flaw::Container),
        ("000F 20 00FF 00FF 0406 E104 0013 0000", 0, Flaw::PastTheEnd),
    ] {
        let Error::BadLayout(found) = read(container) else { panic!("{container}") };
        assert_eq!((found.offset, found.flaw), (offset, flaw));
    }
}

fn a_card_without_the_application_is_no_tag<R: Rig>() {
    for name in ["desfire", "iso14443b"] {
        let (_, mut reader, card) = holding::<R>(card(name, &[]));
        assert_eq!(refusal(reader.read_ndef(&card, KEYS)), Error::NotFormatted);
        assert_eq!(refusal(reader.format_ndef(&card, KEYS, Consent::NONE)), Error::CannotFormat);
    }
}

#[test]
fn a_reader_that_numbers_blocks_reads_a_frame_at_a_time() {
    let message = message_of(300);
    let tag = type4("type4b", &format!("012C {}", reader_proto::wire::Hex(message.as_bytes())));
    let sim = Simulator::<Dl990>::new().with_quirk(Quirk::NumbersBlocks).with_card(tag);
    let mut reader = Dl990::connect(&sim);
    let card = reader.only_card().unwrap();
    assert_eq!(reader.read_ndef(&card, KEYS).unwrap(), message);
}

fn a_card_that_also_emulates_a_classic_is_asked_both_ways<R: Rig>() {
    let mut dump = dump_of(CLASSIC, &[]);
    dump.details.sak = Some(0x28);
    let (sim, mut reader, card) = holding::<R>(VirtualCard::try_from(&dump).unwrap().with_file(NDEF_FILE, [0; 2048]));
    reader.write_ndef(&card, &[Record::uri(URL)], KEYS).unwrap();
    assert_eq!(sim.cards()[0].file(NDEF_FILE).unwrap()[2..20], hex(URL_MESSAGE));
    assert_eq!(reader.read_ndef(&card, KEYS).unwrap().as_bytes(), hex(URL_MESSAGE));
}
