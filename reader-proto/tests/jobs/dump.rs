use reader_proto::card::dump::StoredKey;
use reader_proto::card::{Backup, Cause, GapReason, Keys};
use reader_proto::common::{Key, KeyType};
use reader_proto::sim::{Fate, Simulator};

use crate::rig::*;

on_both_readers!(
    a_factory_1k_takes_few_exchanges,
    holds_every_byte_of_each_size,
    holds_keys_that_worked_and_never_zeros,
    says_what_is_missing_and_why,
    keeps_what_it_read_before_the_card_left,
    never_mixes_two_cards,
    tries_the_keys_of_a_dump_in_their_order,
);

fn gaps<E>(backup: &Backup<E>) -> Vec<(String, GapReason)> {
    backup.gaps.iter().map(|gap| (gap.blocks.to_string(), gap.reason)).collect()
}

fn a_factory_1k_takes_few_exchanges<R: Rig>() {
    for name in [CLASSIC, LONG_CLASSIC] {
        let (sim, _) = field::<R>(&[name]);
        // The second time, the card is still selected from the first.
        for _ in 0..2 {
            let (before, mut reader) = (sim.request_count(), R::connect(&sim));
            let card = reader.any_card().unwrap();
            assert!(reader.dump(&card, Keys::FACTORY).unwrap().is_whole());
            let exchanges = sim.request_count() - before;
            println!("{} {name}: {exchanges} exchanges", R::TITLE);
            assert!(exchanges <= if R::IS_DL990 { 24 } else { 73 });
        }
    }
}

fn holds_every_byte_of_each_size<R: Rig>() {
    for name in ["classic-mini", CLASSIC, LONG_CLASSIC, "classic-4k", TAG] {
        let mut original = card(name, &[]);
        for (block, bytes) in original.dump().unwrap().blocks().skip(1) {
            if name == TAG || !reader_proto::card::classic::is_trailer(block) {
                original = original.with_block(block, vec![block; bytes.len()]).unwrap();
            }
        }
        let (_, mut reader, card) = holding::<R>(original.clone());
        let mut steps = Vec::new();
        let backup = reader.dump_with_progress(&card, Keys::FACTORY, &mut |step| steps.push(step.done)).unwrap();
        assert_eq!(backup.dump, original.dump().unwrap());
        assert!(steps.into_iter().eq(1..=backup.dump.block_count()));
    }
}

fn holds_keys_that_worked_and_never_zeros<R: Rig>() {
    let readable_b = "A0A1A2A3A4A5 FF078069 010203040506";
    let (_, mut reader, card) = holding::<R>(card(CLASSIC, &[(7, B_WRITES), (11, readable_b)]));
    let backup = reader.dump(&card, Keys::new(&[FACTORY_KEY, KEY_A])).unwrap();
    let key = |number, key_type| backup.dump.sector(sector(number)).unwrap().key(key_type);
    assert_eq!([key(1, KeyType::A), key(1, KeyType::B)], [StoredKey::Known(KEY_A), StoredKey::Unknown]);
    assert_eq!(backup.dump.known_block(11), Some(hex(readable_b)));
    assert_eq!(gaps(&backup), [("7".into(), GapReason::KeyBUnknown)]);

    let backup = reader.dump(&card, Keys::new(&[FACTORY_KEY, KEY_A, KEY_B]).only(KeyType::A)).unwrap();
    assert!(backup.is_whole());
    assert_eq!(backup.dump.known_block(7), Some(hex(B_WRITES)));
}

fn says_what_is_missing_and_why<R: Rig>() {
    // In sector 3, block 0 has condition 011 (key B only) and block 1 has 111 (nobody).
    let mixed = "FFFFFFFFFFFF 4D24BB69 B0B1B2B3B4B5";
    let blocks = [(7, "010101010101 FF078069 010101010101"), (8, DATA), (11, B_WRITES), (12, DATA), (15, mixed)];
    let (_, mut reader, card) = holding::<R>(card(CLASSIC, &blocks));
    let backup = reader.dump(&card, Keys::new(&[FACTORY_KEY, KEY_B])).unwrap();
    let expected = [("4-7", GapReason::NoKey), ("11", GapReason::KeyAUnknown), ("13", GapReason::Denied)];
    assert_eq!(gaps(&backup), expected.map(|(blocks, reason)| (blocks.into(), reason)));
    assert_eq!([8, 12].map(|block| backup.dump.known_block(block)), [Some(hex(DATA)), Some(hex(DATA))]);
    assert_eq!(backup.dump.unknown_bytes(), 64 + 6 + 16);
}

fn keeps_what_it_read_before_the_card_left<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[(4, DATA)]));
    let mut remove = |step: reader_proto::card::Progress| drop((step.done == 8).then(|| sim.remove(card.uid())));
    let backup = reader.dump_with_progress(&card, Keys::FACTORY, &mut remove).unwrap();
    assert_eq!(backup.interruption, Some(Cause::CardGone));
    assert_eq!(gaps(&backup), [("8-63".into(), GapReason::Interrupted)]);
    assert_eq!(backup.dump.known_block(4), Some(hex(DATA)));
    assert_eq!(reader.dump(&card, Keys::FACTORY).unwrap_err().cause, Cause::CardGone);
}

fn never_mixes_two_cards<R: Rig>() {
    for (name, other) in [(CLASSIC, "classic-1k:01020304"), (LONG_CLASSIC, "classic-1k:04112233445567")] {
        let (sim, mut reader, found) = holding::<R>(card(name, &[]));
        let (swap_at, other) = (sim.request_count() + 10, card(other, &[(60, DATA)]));
        let swapped = other.id();
        sim.before_request(move |sim: &Simulator<R>, request| {
            if request.number() == swap_at {
                sim.remove(found.uid());
                sim.insert(other.clone());
            }
            Fate::Answer
        });
        let cause = match reader.dump(&found, Keys::FACTORY) {
            Ok(backup) => backup.interruption.filter(|_| backup.dump.known_block(60).is_none()),
            // Replies may name two cards of one batch alike, so nothing that was read is kept.
            Err(error) => Some(error.cause).filter(|_| name == LONG_CLASSIC),
        };
        assert!(matches!(cause, Some(Cause::Swapped(seen)) if swapped.as_bytes().ends_with(seen.as_bytes())));
    }
}

fn tries_the_keys_of_a_dump_in_their_order<R: Rig>() {
    let trailer = |n: u8| [[2 * n + 1; 6].as_slice(), &hex("78778869"), &[2 * n + 2; 6]].concat();
    let original = (0..16).fold(card(CLASSIC, &[]), |card, n| card.with_block(4 * n + 3, trailer(n)).unwrap());
    let keys: Vec<_> = (1..=32).map(|n| Key::new([n; 6])).collect();
    let (sim, mut reader, card) = holding::<R>(original.clone());
    assert_eq!(reader.dump(&card, Keys::new(&keys)).unwrap().dump, original.dump().unwrap());
    // Starting each search at the first key would take over 500.
    assert!(sim.request_count() < 200, "{}", sim.request_count());
}
