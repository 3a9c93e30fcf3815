use reader_proto::card::{Cause, Consent, Keys, Rejection};
use reader_proto::common::{Key, KeyType};

use crate::rig::*;

on_both_readers!(
    reads_and_writes_a_block,
    reads_a_run_across_sectors,
    selects_the_card_again_after_a_wrong_key,
    uses_the_key_that_is_allowed,
    a_readable_key_b_opens_nothing,
    never_writes_invalid_access_bits_or_block_0,
    a_trailer_needs_consent,
    a_trailer_as_read_is_not_written_back,
    changes_only_the_parts_of_a_trailer_that_may_change,
    knows_the_large_sectors_of_a_4k,
    refuses_what_does_not_fit,
);

const ANYTHING: Consent = Consent::TRAILERS.and(Consent::PERMANENT).and(Consent::ZERO_KEYS);

fn reads_and_writes_a_block<R: Rig>() {
    for (name, block_0) in [(CLASSIC, "A6A116CBDA080400"), (LONG_CLASSIC, "04112233445566084400")] {
        let (sim, mut reader, card) = holding::<R>(card(name, &[]));
        assert!(reader.read(&card, 0, Keys::FACTORY).unwrap().starts_with(&hex(block_0)));
        assert_eq!(reader.write(&card, 4, &hex(DATA), Keys::FACTORY, Consent::NONE).unwrap().to_string(), DATA);
        assert_eq!(stored(&sim, &card, 4), hex(DATA));
        assert_eq!(*reader.read(&card, 7, Keys::FACTORY).unwrap(), hex("000000000000 FF078069 FFFFFFFFFFFF"));
    }
}

fn reads_a_run_across_sectors<R: Rig>() {
    let (_, mut reader, card) = holding::<R>(card(CLASSIC, &[(6, DATA), (7, B_WRITES), (8, DATA)]));
    let mut blocks = Vec::new();
    let keys = Keys::new(&[FACTORY_KEY, KEY_A]);
    reader.read_blocks(&card, 5..=8, keys, &mut |block, data| blocks.push((block, data.to_vec()))).unwrap();
    assert_eq!(
        blocks,
        [(5, hex(ZEROS)), (6, hex(DATA)), (7, hex("000000000000 78778869 000000000000")), (8, hex(DATA))]
    );
}

fn selects_the_card_again_after_a_wrong_key<R: Rig>() {
    for name in [CLASSIC, LONG_CLASSIC] {
        let (_, mut reader, card) = holding::<R>(card(name, &[(4, DATA), (7, B_WRITES)]));
        assert_eq!(reader.read(&card, 4, Keys::FACTORY).unwrap_err().cause, Cause::WrongKey(sector(1)));
        let keys = [FACTORY_KEY, Key::new([1; 6]), Key::new([2; 6]), KEY_A];
        assert_eq!(*reader.read(&card, 4, Keys::new(&keys)).unwrap(), hex(DATA));
    }
}

fn uses_the_key_that_is_allowed<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[(7, B_WRITES)]));
    let both = Keys::new(&[KEY_A, KEY_B]);
    for keys in [Keys::from(&KEY_A), both.only(KeyType::A)] {
        assert_eq!(reader.write(&card, 4, &hex(DATA), keys, Consent::NONE).unwrap_err().cause, Cause::Denied(4));
    }
    assert_eq!(writes_sent(&sim), 0);
    reader.write(&card, 4, &hex(DATA), both, Consent::NONE).unwrap();
    assert_eq!(stored(&sim, &card, 4), hex(DATA));
}

fn a_readable_key_b_opens_nothing<R: Rig>() {
    let (_, mut reader, card) = holding::<R>(card(CLASSIC, &[]));
    let error = reader.read(&card, 4, Keys::FACTORY.only(KeyType::B)).unwrap_err();
    assert_eq!(error.cause, Cause::WrongKey(sector(1)));
}

fn never_writes_invalid_access_bits_or_block_0<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[]));
    let before = sim.request_count();
    for bits in ["000000", "FFFFFF", "FF0781"] {
        let trailer = hex(&format!("FFFFFFFFFFFF {bits} 69 FFFFFFFFFFFF"));
        let cause = reader.write(&card, 7, &trailer, Keys::FACTORY, ANYTHING).unwrap_err().cause;
        assert!(matches!(cause, Cause::Rejected(Rejection::InvalidAccessBits { block: 7, .. })), "{cause}");
    }
    let cause = reader.write(&card, 0, &hex(DATA), Keys::FACTORY, ANYTHING).unwrap_err().cause;
    assert_eq!(cause, Rejection::UidBlock { block: 0 }.into());
    assert_eq!(sim.request_count(), before);
}

fn a_trailer_needs_consent<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[]));
    // Trailer condition 110: nothing can change again.
    let frozen = "A0A1A2A3A4A5 778F0869 B0B1B2B3B4B5";
    for (block, trailer, given, needed) in [
        (7, B_WRITES, Consent::PERMANENT, Consent::TRAILERS),
        (11, frozen, Consent::TRAILERS, Consent::TRAILERS.and(Consent::PERMANENT)),
    ] {
        let cause = reader.write(&card, block, &hex(trailer), Keys::FACTORY, given).unwrap_err().cause;
        assert_eq!(cause, Rejection::NeedsConsent { block, needed }.into());
        assert_eq!(stored(&sim, &card, block), hex(FACTORY));
        reader.write(&card, block, &hex(trailer), Keys::FACTORY, needed).unwrap();
        assert_eq!(stored(&sim, &card, block), hex(trailer));
    }
    let cause = reader.write(&card, 11, &hex(FACTORY), Keys::new(&[KEY_A, KEY_B]), ANYTHING).unwrap_err().cause;
    assert_eq!(cause, Cause::Locked(11));
}

fn a_trailer_as_read_is_not_written_back<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[]));
    let as_read = reader.read(&card, 7, Keys::FACTORY).unwrap();
    let error = reader.write(&card, 7, &as_read, Keys::FACTORY, Consent::TRAILERS.and(Consent::PERMANENT)).unwrap_err();
    let needed = Consent::TRAILERS.and(Consent::ZERO_KEYS);
    assert_eq!(error.cause, Rejection::NeedsConsent { block: 7, needed }.into());
    assert_eq!(stored(&sim, &card, 7), hex(FACTORY));
    reader.write(&card, 7, &as_read, Keys::FACTORY, needed).unwrap();
    assert_eq!(stored(&sim, &card, 7), *as_read);
}

fn changes_only_the_parts_of_a_trailer_that_may_change<R: Rig>() {
    // Trailer condition 101: key B writes the access bits, and nothing writes the keys.
    let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[(7, "A0A1A2A3A4A5 F7878069 B0B1B2B3B4B5")]));
    let keys = Keys::from(&KEY_B);
    assert_eq!(reader.write(&card, 7, &hex(FACTORY), keys, ANYTHING).unwrap_err().cause, Cause::Denied(7));
    assert_eq!(writes_sent(&sim), 0);
    reader.write(&card, 7, &hex(B_WRITES), keys, Consent::TRAILERS).unwrap();
    assert_eq!(stored(&sim, &card, 7), hex(B_WRITES));
}

fn knows_the_large_sectors_of_a_4k<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card("classic-4k", &[]));
    reader.write(&card, 131, &hex(DATA), Keys::FACTORY, Consent::NONE).unwrap();
    assert_eq!(stored(&sim, &card, 131), hex(DATA));
    let cause = reader.write(&card, 143, &hex(B_WRITES), Keys::FACTORY, Consent::NONE).unwrap_err().cause;
    assert_eq!(cause, Rejection::NeedsConsent { block: 143, needed: Consent::TRAILERS }.into());
    let mut count = 0;
    reader.read_blocks(&card, 0..=255, Keys::FACTORY, &mut |_, _| count += 1).unwrap();
    assert_eq!(count, 256);
}

fn refuses_what_does_not_fit<R: Rig>() {
    let (_, mut reader, card) = holding::<R>(card("classic-mini", &[]));
    let error = reader.read(&card, 20, Keys::FACTORY).unwrap_err();
    assert_eq!(error.to_string(), "there is no block 20 on a card of 20 blocks of 16 bytes");
    let error = reader.write(&card, 4, &[0; 15], Keys::FACTORY, Consent::NONE).unwrap_err();
    assert_eq!(error.to_string(), "a block of this card has 16 bytes, not 15");
}
