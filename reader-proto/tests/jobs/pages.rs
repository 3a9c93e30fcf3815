use reader_proto::card::{Cause, Consent, GapReason, Keys, Rejection};

use crate::rig::*;

on_both_readers!(
    reads_and_writes_pages,
    special_pages_need_consent,
    locks_are_seen_before_a_write,
    a_protected_page_is_not_taken_for_page_0,
    a_dump_leaves_secrets_unknown,
);

const KEYS: Keys = Keys::FACTORY;

fn reads_and_writes_pages<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(NTAG, &[(5, "05050505")]));
    assert_eq!(reader.write(&card, 39, &hex("DEADBEEF"), KEYS, Consent::NONE).unwrap().to_string(), "DEADBEEF");
    assert_eq!(stored(&sim, &card, 39), hex("DEADBEEF"));
    let mut pages = Vec::new();
    reader.read_blocks(&card, 0..=5, KEYS, &mut |_, data| pages.push(data.to_string())).unwrap();
    // The check byte is 88 ^ 04 ^ A1 ^ B2.
    assert_eq!((pages.len(), &*pages[0], &*pages[1], &*pages[5]), (6, "04A1B29F", "C3D4E5F6", "05050505"));
    assert!(matches!(reader.read(&card, 45, KEYS).unwrap_err().cause, Cause::Rejected(Rejection::NoSuchBlock { .. })));
}

fn special_pages_need_consent<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(NTAG, &[(3, "E1101200")]));
    let before = sim.request_count();
    for block in [0, 1] {
        let cause = reader.write(&card, block, &[1; 4], KEYS, Consent::PERMANENT).unwrap_err().cause;
        assert_eq!(cause, Rejection::UidBlock { block }.into());
    }
    for block in [2, 3, 0x28, 0x29, 0x2A, 0x2B, 0x2C] {
        let cause = reader.write(&card, block, &[1; 4], KEYS, Consent::TRAILERS).unwrap_err().cause;
        assert_eq!(cause, Rejection::NeedsConsent { block, needed: Consent::PERMANENT }.into());
    }
    assert_eq!(sim.request_count(), before);
    // One-time bits are ORed in, and a password never reads back.
    assert_eq!(reader.write(&card, 3, &hex("0000000F"), KEYS, Consent::PERMANENT).unwrap().to_string(), "E110120F");
    reader.write(&card, 0x2B, &hex("01020304"), KEYS, Consent::PERMANENT).unwrap();
    assert_eq!(stored(&sim, &card, 0x2B), hex("01020304"));
}

fn locks_are_seen_before_a_write<R: Rig>() {
    let (_, mut reader, card) = holding::<R>(card(NTAG, &[]));
    reader.write(&card, 2, &hex("00001000"), KEYS, Consent::PERMANENT).unwrap();
    reader.write(&card, 0x28, &hex("02000000"), KEYS, Consent::PERMANENT).unwrap();
    let mut write =
        |page| reader.write(&card, page, &[1; 4], KEYS, Consent::NONE).map(drop).map_err(|error| error.cause);
    assert_eq!([4, 18, 19].map(&mut write), [4, 18, 19].map(|page| Err(Cause::Locked(page))));
    assert_eq!([5, 17, 20].map(&mut write), [Ok(()), Ok(()), Ok(())]);
}

fn a_protected_page_is_not_taken_for_page_0<R: Rig>() {
    // From page 6 on, reading and writing need the password.
    let (_, mut reader, card) = holding::<R>(card(NTAG, &[(5, "05050505"), (0x29, "04000006"), (0x2A, "80000000")]));
    let backup = reader.dump(&card, KEYS).unwrap();
    assert_eq!((backup.dump.known_block(5), backup.dump.known_block(6)), (Some(vec![5; 4]), None));
    assert_eq!((backup.gaps[0].blocks.to_string(), backup.gaps[0].reason), ("6-42".into(), GapReason::Denied));
    let error = reader.write(&card, 6, &[1; 4], KEYS, Consent::NONE).unwrap_err();
    assert!(!error.written.contains(6));
    assert_eq!((error.doubt, error.cause), (None, Cause::Denied(6)));
}

fn a_dump_leaves_secrets_unknown<R: Rig>() {
    let (_, mut reader, card) = holding::<R>(card(NTAG, &[(39, "DEADBEEF")]));
    let backup = reader.dump(&card, KEYS).unwrap();
    assert!(backup.is_whole());
    assert_eq!(backup.dump.known_block(39), Some(hex("DEADBEEF")));
    assert_eq!(backup.dump.details.version.unwrap(), *hex("00 04 04 02 01 00 0F 03"));
    assert_eq!((backup.dump.unknown_bytes(), backup.dump.known_block(0x2B)), (8, None));
}
