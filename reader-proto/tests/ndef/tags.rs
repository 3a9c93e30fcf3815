//! Type 2 and Type 5 tags. nfcpy 1.0.4 reads and writes the same Type 2 memory.

use reader_proto::card::ndef::{Error, Flaw, Record};
use reader_proto::card::{Cause, Consent, Keys, Password, Protection, Rejection};
use reader_proto::sim::{Quirk, Simulator, VirtualCard};

use crate::rig::*;
use crate::samples::*;

on_both_readers!(
    a_message_goes_behind_the_other_tlvs,
    a_message_steps_over_lock_and_reserved_bytes,
    a_message_may_fill_the_tag_and_no_more,
    the_area_never_reaches_the_lock_pages,
    a_read_only_or_locked_tag_keeps_its_message,
    a_protected_tag_takes_its_password,
    a_bad_length_is_an_error_with_its_offset,
    an_ultralight_is_formatted_only_with_consent,
    a_type_5_tag_is_formatted_if_it_is_blank,
    type_5_containers_of_each_form_are_read,
    writes_need_no_acknowledgement,
);

fn after_writing<R: Rig>(tag: VirtualCard, records: &[Record<'_>]) -> VirtualCard {
    let (sim, mut reader, card) = holding::<R>(tag);
    reader.write_ndef(&card, records, KEYS).unwrap();
    let message = reader.read_ndef(&card, KEYS).unwrap();
    assert_eq!(Vec::from_iter(&message), records);
    let tag = sim.card(card.uid()).unwrap();
    assert_eq!(tag.dump().unwrap().ndef().unwrap(), message);
    tag
}

fn a_message_goes_behind_the_other_tlvs<R: Rig>() {
    for (before, kept) in [
        ("", ""),
        ("FE 77", ""),
        ("0103A00C34 0300FE", "0103A00C34"),
        ("00 00 FD02BEEF 00 0303D00000 0303D00000 FE", "00 00 FD02BEEF 00"),
        ("FDFF0002BEEF FE", "FDFF0002BEEF"),
    ] {
        let tag = after_writing::<R>(type2(NTAG, before), &[Record::uri(URL)]);
        assert_holds(&tag, 16, &format!("{kept} 0312 {URL_MESSAGE} FE"));
        assert_holds(&after_writing::<R>(tag, &[]), 16, &format!("{kept} 0300FE"));
    }
}

fn a_message_steps_over_lock_and_reserved_bytes<R: Rig>() {
    // Nine lock bits at byte 32, and five reserved bytes from byte 39.
    let controls = "0103 200904  0203 470503";
    let tag = type2(NTAG, &format!("{controls} 0300FE 000000 AAAA 0000000000 BBBBBBBBBB"));
    let tag = after_writing::<R>(tag, &[Record::uri(URL)]);
    assert_holds(&tag, 16, &format!("{controls} 0312 D1010E55 AAAA 026578616D BBBBBBBBBB 706C652E636F6D2F61 FE"));

    let (_, mut reader, card) = holding::<R>(tag);
    let refused = refusal(reader.write_ndef(&card, &records(&message_of(126)), KEYS));
    assert_eq!(refused, Error::TooLong { size: 126, capacity: 144 - 10 - 7 - 2 });
}

fn a_message_may_fill_the_tag_and_no_more<R: Rig>() {
    assert_holds(&after_writing::<R>(type2("ntag215", ""), &records(&message_of(254))), 16, "03FE D203F8");
    assert_holds(&after_writing::<R>(type2("ntag215", ""), &records(&message_of(255))), 16, "03FF00FF D203F9");
    let type5 = with_bytes(card(TAG, &[]), 0, "E1400E00 0300FE");
    for (tag, capacity) in [(type2(NTAG, "0103A00C34 0300FE"), 137), (type2("ntag216", "0300FE"), 868), (type5, 106)] {
        let (sim, mut reader, card) = holding::<R>(tag.clone());
        let refused = refusal(reader.write_ndef(&card, &records(&message_of(capacity as usize + 1)), KEYS));
        assert_eq!(refused, Error::TooLong { size: capacity + 1, capacity });
        assert_eq!(differences(&tag, &sim.cards()[0]), [0_u8; 0]);
        after_writing::<R>(tag, &records(&message_of(capacity as usize)));
    }
}

fn the_area_never_reaches_the_lock_pages<R: Rig>() {
    let (_, mut reader, card) = holding::<R>(card(NTAG, &[(3, "E1106D00"), (4, "0300FE00")]));
    let refused = refusal(reader.write_ndef(&card, &records(&message_of(143)), KEYS));
    assert_eq!(refused, Error::TooLong { size: 143, capacity: 142 });
}

fn a_read_only_or_locked_tag_keeps_its_message<R: Rig>() {
    let tag = type2(NTAG, &format!("0312 {URL_MESSAGE} FE"));
    let (_, mut reader, card) = holding::<R>(with_bytes(tag.clone(), 15, "0F"));
    assert_eq!(reader.read_ndef(&card, KEYS).unwrap().as_bytes(), hex(URL_MESSAGE));
    assert_eq!(refusal(reader.erase_ndef(&card, KEYS)), Error::ReadOnly);
    assert_eq!(refusal(reader.format_ndef(&card, KEYS, Consent::PERMANENT)), Error::ReadOnly);

    let (_, mut reader, card) = holding::<R>(with_bytes(tag.clone(), 15, "80"));
    assert_eq!(refusal(reader.read_ndef(&card, KEYS)), Error::ReadProtected);

    // The container says nothing of these: page 9 is locked, or pages 16 and 17, or block 5.
    let mut type5 = with_bytes(crate::rig::card(TAG, &[]), 0, "E1400D00 0303D00000FE").dump().unwrap();
    type5.details.locked_blocks.extend([5]);
    let type5 = VirtualCard::try_from(&type5).unwrap();
    for (tag, block) in [(with_bytes(tag.clone(), 11, "02"), 9), (with_bytes(tag, 160, "01"), 16), (type5, 5)] {
        let (sim, mut reader, card) = holding::<R>(tag.clone());
        let error = reader.write_ndef(&card, &records(&message_of(80)), KEYS).unwrap_err();
        assert!(matches!(error.cause, Cause::Locked(locked) if locked == block), "{error}");
        assert_eq!(differences(&tag, &sim.cards()[0]), [0_u8; 0]);
    }
}

fn a_protected_tag_takes_its_password<R: Rig>() {
    let password: Password = "01020304".parse().unwrap();
    let (_, mut reader, card) = holding::<R>(type2(NTAG, "0300FE"));
    reader.protect(&card, Protection::new(password).including_reads(), KEYS).unwrap();
    assert!(reader.write_ndef(&card, &[Record::uri(URL)], KEYS).unwrap_err().changed_nothing());
    reader.write_ndef(&card, &[Record::uri(URL)], Keys::from(password)).unwrap();
    assert!(matches!(reader.read_ndef(&card, KEYS).unwrap_err().cause, Cause::Denied(4)));
    assert_eq!(reader.read_ndef(&card, password.into()).unwrap().as_bytes(), hex(URL_MESSAGE));

    // The message ends before the hidden pages, into which the job reads ahead.
    reader.protect(&card, Protection::new(password).starting_at(10).including_reads(), password.into()).unwrap();
    assert_eq!(reader.read_ndef(&card, KEYS).unwrap().as_bytes(), hex(URL_MESSAGE));
}

fn a_bad_length_is_an_error_with_its_offset<R: Rig>() {
    for (tlvs, offset, flaw) in
        [("00 038E", 17, Flaw::PastTheEnd), ("FDFF0100", 16, Flaw::PastTheEnd), ("0000 0102", 18, Flaw::ControlTlv)]
    {
        let (sim, mut reader, card) = holding::<R>(type2(NTAG, tlvs));
        let Error::BadLayout(found) = refusal(reader.read_ndef(&card, KEYS)) else { panic!("{tlvs}") };
        assert_eq!((found.offset, found.flaw), (offset, flaw));
        assert_eq!(sim.cards()[0].dump().unwrap().ndef(), Err(Error::BadLayout(found)));
        reader.format_ndef(&card, KEYS, Consent::NONE).unwrap();
        assert!(reader.read_ndef(&card, KEYS).unwrap().is_empty());
    }
    let (_, mut reader, card) = holding::<R>(type2(NTAG, "0307 900000 51010555"));
    assert!(matches!(refusal(reader.read_ndef(&card, KEYS)), Error::Malformed(found) if found.offset == 3));
    assert_eq!(refusal(reader.read_ndef_into(&card, KEYS, &mut [0; 6])), Error::BufferTooSmall { size: 7 });
}

fn an_ultralight_is_formatted_only_with_consent<R: Rig>() {
    for (name, formatted) in [("ultralight", "E1100600 0300FE"), ("ultralight-c", "E1101200 0103A01044 0300FE")] {
        let (sim, mut reader, card) = field_of::<R>(name);
        assert_eq!(refusal(reader.read_ndef(&card, KEYS)), Error::NotFormatted);
        assert_eq!(refusal(reader.erase_ndef(&card, KEYS)), Error::NotFormatted);
        let error = reader.format_ndef(&card, KEYS, Consent::NONE).unwrap_err();
        assert_eq!(error.cause, Cause::Rejected(Rejection::NeedsConsent { block: 3, needed: Consent::PERMANENT }));
        assert_holds(&sim.cards()[0], 12, "00000000 00000000");
        reader.format_ndef(&card, KEYS, Consent::PERMANENT).unwrap();
        assert_holds(&sim.cards()[0], 12, formatted);
        after_writing::<R>(sim.cards().remove(0), &records(&message_of(46)));
    }
    // A ticket's counter is in those bits.
    let (_, mut reader, card) = holding::<R>(card("ultralight", &[(3, "00000001")]));
    assert_eq!(refusal(reader.format_ndef(&card, KEYS, Consent::PERMANENT)), Error::CannotFormat);
}

fn field_of<R: Rig>(name: &str) -> (Simulator<R>, Jobs<R>, reader_proto::card::Card) {
    holding(card(name, &[]))
}

fn a_type_5_tag_is_formatted_if_it_is_blank<R: Rig>() {
    for (name, container) in
        [(TAG, "E1400D00"), ("iso15693:E007C00000000001", "E1400310"), ("iso15693:E002260000000001", "E1407F00")]
    {
        let (sim, mut reader, card) = field_of::<R>(name);
        assert_eq!(refusal(reader.read_ndef(&card, KEYS)), Error::NotFormatted);
        reader.format_ndef(&card, KEYS, Consent::NONE).unwrap();
        assert_holds(&sim.cards()[0], 0, &format!("{container} 0300FE"));
        let tag = after_writing::<R>(sim.cards().remove(0), &[Record::uri(URL)]);
        assert_holds(&tag, 0, &format!("{container} 0312 {URL_MESSAGE} FE"));
    }
    let (_, mut reader, card) = holding::<R>(card(TAG, &[(20, "00424F4B")]));
    let error = reader.format_ndef(&card, KEYS, Consent::NONE).unwrap_err();
    assert_eq!(error.cause, Cause::Rejected(Rejection::NeedsConsent { block: 20, needed: Consent::OVERWRITE }));
    reader.format_ndef(&card, KEYS, Consent::OVERWRITE).unwrap();
}

fn type_5_containers_of_each_form_are_read<R: Rig>() {
    let large = card("iso15693:E002260000000001", &[]);
    for container in ["E2400001 000003FF", "E140FF05", "E1434000"] {
        let (_, mut reader, card) =
            holding::<R>(with_bytes(large.clone(), 0, &format!("{container} 0312 {URL_MESSAGE}")));
        assert_eq!(reader.read_ndef(&card, KEYS).unwrap().as_bytes(), hex(URL_MESSAGE));
        assert_eq!(reader.erase_ndef(&card, KEYS).is_ok(), container != "E1434000");
    }
    let (_, mut reader, card) = holding::<R>(with_bytes(large, 0, "E1804000"));
    assert_eq!(refusal(reader.read_ndef(&card, KEYS)), Error::UnknownVersion(2));

    let wide = VirtualCard::try_from(&reader_proto::card::Dump::iso15693(32, 8).unwrap()).unwrap();
    let tag = after_writing::<R>(with_bytes(wide, 0, "E1401F00 0300FE"), &[Record::uri(URL)]);
    assert_holds(&tag, 0, &format!("E1401F00 0312 {URL_MESSAGE} FE"));
}

fn writes_need_no_acknowledgement<R: Rig>() {
    let sim = Simulator::<R>::new().with_quirk(Quirk::NoShortAnswers).with_card(type2(NTAG, "0300FE"));
    let mut reader = R::connect(&sim);
    let card = reader.only_card().unwrap();
    reader.write_ndef(&card, &[Record::uri(URL)], KEYS).unwrap();
    assert_holds(&sim.cards()[0], 16, &format!("0312 {URL_MESSAGE} FE"));
}
