use reader_proto::card::{Cards, Cause, Consent, Keys, Rejection, Technology};

use crate::rig::*;

on_both_readers!(
    names_each_kind_of_card,
    finds_nothing_in_an_empty_field,
    finds_every_technology_at_once,
    finds_the_same_crowd_each_time,
    parts_tags_that_share_a_slot,
    refuses_more_cards_than_it_can_list,
    felica_is_found_or_unsupported,
    picks_a_card_or_refuses_to_guess,
    any_card_prefers_one_with_blocks,
    reaches_each_card_of_a_crowd,
    has_no_blocks_for_other_cards,
);

/// Scans with a new client, as separate runs of a program would.
fn assert_found<R: Rig>(cards: &[&str]) {
    let (sim, _) = field::<R>(cards);
    let mut expected = cards.to_vec();
    expected.sort_unstable();
    for round in 0..3 {
        let scanned = R::connect(&sim).scan().unwrap();
        let mut found: Vec<_> = scanned.iter().map(|card| format!("{}:{}", card.kind(), card.uid())).collect();
        found.sort_unstable();
        assert_eq!(found, expected, "round {round}");
    }
}

fn names_each_kind_of_card<R: Rig>() {
    for name in [
        "classic-mini:066162AE",
        CLASSIC,
        LONG_CLASSIC,
        "classic-1k:04112233445566779899",
        "classic-1k:03000000",
        "classic-4k:CE86AE67",
        "ultralight:04010203040506",
        "ultralight-c:04010203040506",
        "ultralight-21:04010203040506",
        NTAG,
        "ntag216:04010203040506",
        "plus:04010203040506",
        "desfire:04010203040506",
        "iso14443b:41300A10",
        TAG,
    ] {
        assert_found::<R>(&[name]);
        let (_, mut reader) = field::<R>(&[name]);
        for _ in 0..2 {
            let card = reader.any_card().unwrap();
            assert_eq!(format!("{}:{}", card.kind(), card.uid()), name);
        }
    }
}

fn finds_nothing_in_an_empty_field<R: Rig>() {
    let (_, mut reader) = field::<R>(&[]);
    assert!(reader.scan().unwrap().is_empty());
    assert_eq!(reader.any_card().unwrap_err().cause, Cause::NoCard);
    assert_eq!(reader.only_card().unwrap_err().to_string(), "no card in the field");
}

fn finds_every_technology_at_once<R: Rig>() {
    assert_found::<R>(&[CLASSIC, NTAG, "iso14443b:41300A10", "iso14443b:01020304", "iso14443b:0A0B0C0D", TAG]);
    let (_, mut reader) = field::<R>(&[TAG, "iso14443b:41300A10", CLASSIC]);
    let order: Vec<_> = reader.scan().unwrap().iter().map(|card| card.technology()).collect();
    assert_eq!(order, [Technology::Iso14443A, Technology::Iso14443B, Technology::Iso15693]);
}

fn finds_the_same_crowd_each_time<R: Rig>() {
    let mut cards = [CLASSIC, NTAG, "classic-4k:CE86AE67", "plus:04010203040506", "desfire:04FFEEDDCCBBAA"];
    for _ in 0..cards.len() {
        cards.rotate_left(1);
        (2..=if R::IS_DL990 { 4 } else { 5 }).for_each(|count| assert_found::<R>(&cards[..count]));
    }
    // One batch: the first cascade level is the same.
    assert_found::<R>(&["ntag213:04112233445566", "ntag213:04112233445567", "classic-1k:04112233445568"]);
}

fn parts_tags_that_share_a_slot<R: Rig>() {
    assert_found::<R>(&["iso15693:E00401000C239674", "iso15693:E00401000C239684"]);
    assert_found::<R>(&["iso15693:E00401000C239674", "iso15693:E00701000C239674", "iso15693:E00401000C239675"]);
}

fn refuses_more_cards_than_it_can_list<R: Rig>() {
    let names: Vec<_> = (0..=Cards::CAPACITY).map(|n| format!("iso15693:E0040100{:08X}", n * 0x0101_0110)).collect();
    let names: Vec<_> = names.iter().map(String::as_str).collect();
    assert_found::<R>(&names[1..]);
    assert_eq!(field::<R>(&names).1.scan().unwrap_err().cause, Cause::TooManyCards);
}

fn felica_is_found_or_unsupported<R: Rig>() {
    let cards = ["felica:012E3D4C5B6A7988", "felica:012E3D4C5B6A7989", "felica:0100000000000001"];
    if R::IS_DL990 {
        let (_, mut reader) = field::<R>(&cards);
        assert!(reader.scan().unwrap().is_empty());
        assert_eq!(reader.scan_for(Technology::Felica).unwrap_err().cause, Cause::Unsupported(Technology::Felica));
    } else {
        assert_found::<R>(&cards);
    }
}

fn picks_a_card_or_refuses_to_guess<R: Rig>() {
    let (sim, mut reader) = field::<R>(&[CLASSIC, TAG]);
    assert_eq!(reader.only_card().unwrap_err().cause, Cause::SeveralCards(2));
    let absent = "01020304".parse().unwrap();
    assert_eq!(reader.find(absent).unwrap_err().cause, Cause::NotFound(absent));
    for uid in ["A6A116CB", "E00401000C22E120"] {
        let card = reader.find(uid.parse().unwrap()).unwrap();
        assert!(reader.is_present(&card).unwrap());
        sim.remove(card.uid());
        assert!(!reader.is_present(&card).unwrap());
    }
}

fn any_card_prefers_one_with_blocks<R: Rig>() {
    for name in [CLASSIC, NTAG, TAG] {
        // This UID wins the anticollision.
        let (_, mut reader) = field::<R>(&["iso14443a:00000000", name]);
        let found = reader.any_card().unwrap();
        assert_eq!(found.uid(), card(name, &[]).id());
        assert!(reader.read(&found, 5, Keys::FACTORY).unwrap().iter().all(|byte| *byte == 0));
    }
}

fn reaches_each_card_of_a_crowd<R: Rig>() {
    for names in [&[CLASSIC, "classic-1k:01020304"][..], &[CLASSIC, LONG_CLASSIC, "classic-4k:01020304"]] {
        for target in names {
            let (sim, mut reader) = field::<R>(names);
            let card = reader.find(card(target, &[]).id()).unwrap();
            reader.write(&card, 4, &hex(DATA), Keys::FACTORY, Consent::NONE).unwrap();
            for other in sim.cards() {
                assert_eq!(other.block(4).unwrap(), hex(if other.id() == card.uid() { DATA } else { ZEROS }));
            }
        }
    }
}

fn has_no_blocks_for_other_cards<R: Rig>() {
    for name in ["iso14443b", "plus", "desfire"] {
        let (_, mut reader, card) = holding::<R>(card(name, &[]));
        let refusal = Cause::Rejected(Rejection::Kind(card.kind()));
        assert_eq!(reader.read(&card, 4, Keys::FACTORY).unwrap_err().cause, refusal);
        assert_eq!(reader.dump(&card, Keys::FACTORY).unwrap_err().cause, refusal);
    }
}

/// The DL990 cannot bring a halted card back to idle, and its Classic commands cannot name one.
#[test]
fn a_dl990_says_when_it_cannot_reach_a_card() {
    let names = ["classic-1k:01000000", "classic-1k:02000000", "classic-1k:04000000"];
    let (sim, mut reader) = field::<reader_proto::dl990::Dl990>(&names);
    let cards = reader.scan().unwrap();
    // The anticollision takes the lowest bit first, and prefers 0: 01 comes after 02.
    reader.write(&cards[0], 4, &hex(DATA), Keys::FACTORY, Consent::NONE).unwrap();
    let error = reader.write(&cards[1], 4, &hex(DATA), Keys::FACTORY, Consent::NONE).unwrap_err();
    assert_eq!((error.changed_nothing(), error.cause), (true, Cause::Shadowed));
    assert_eq!(writes_sent(&sim), 1);
}
