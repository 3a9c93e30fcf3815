//! Making virtual cards.

use reader_proto::card::classic::Size;
use reader_proto::card::{CardKind, Dump};
use reader_proto::dl990::Dl990;
use reader_proto::sim::{Simulator, VirtualCard};

use crate::bench::*;

#[test]
fn text_in_any_spelling() {
    assert_eq!(card("Classic_4K:a6:a1:16:cb").to_string(), "classic-4k:A6A116CB");
    for kind in CardKind::ALL {
        let blank = VirtualCard::blank(*kind);
        assert_eq!((card(kind.name()).id(), card(&blank.to_string()).kind()), (blank.id(), *kind));
    }
}

#[test]
fn the_manual_lists_every_kind() {
    let manual = include_str!("../../../docs/simulator.md");
    let listing = "none".parse::<VirtualCard>().unwrap_err().to_string();
    let kinds: Vec<_> = listing.split_once("the kinds are ").unwrap().1.split(", ").collect();
    assert!(kinds.len() > CardKind::ALL.len());
    for kind in kinds {
        let is_in_row = |row: &str| row.split('|').nth(1).is_some_and(|cell| cell.contains(&format!("`{kind}`")));
        assert!(manual.lines().any(is_in_row), "docs/simulator.md has no row for {kind}");
    }
}

#[test]
fn bad_text_says_what_is_wrong() {
    for (text, message) in [
        ("classic", "unknown kind of card; the kinds are classic-mini, classic-1k"),
        ("classic-1k:", "a UID has 4, 7, 8 or 10 bytes, not 0"),
        ("classic-1k:A6A116CG", "'G' is not a hex digit"),
        ("ntag213:A6A116CB", "A6A116CB does not suit ntag213 cards, whose UID has 7 bytes"),
        ("iso15693:20E1220C000104E0", "20E1220C000104E0 does not suit iso15693 cards, whose UID has 8 bytes, with E0"),
    ] {
        let error = text.parse::<VirtualCard>().unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn blocks_must_fit() {
    assert!(card("classic-1k").with_block(64, [0; 16]).is_err());
    assert!(card("ntag213").with_block(4, [0; 16]).is_err());
    assert!(card("felica").with_block(0, [0; 16]).is_err());
}

#[test]
fn cards_without_a_chosen_uid_get_their_own() {
    let sim = reader::<Dl990>(&["classic-1k", "classic-1k", "classic-4k:01020304", "classic-mini:01020304"]);
    let cards: Vec<_> = sim.cards().iter().map(VirtualCard::to_string).collect();
    assert_eq!(cards, ["classic-1k:160FF47F", "classic-1k:160FF480", "classic-mini:01020304"]);
}

#[test]
fn a_partial_dump_is_filled_from_a_blank_card_and_comes_back_whole() {
    let mut dump = Dump::classic(Size::Mini);
    dump.set_block(0, &hex("A6A116CB DA 09 0400 6263646566676869")).unwrap();
    dump.set_block(4, &hex(DATA)).unwrap();
    let sim = Simulator::<Dl990>::new().with_card(VirtualCard::try_from(&dump).unwrap());
    play(
        &sim,
        &format!("20 01 02 04 {FACTORY} -> 00 A6A116CB {DATA} {ZEROS}\n 21 01 01 08 {FACTORY} {DATA} -> 00 A6A116CB"),
    );
    let after = sim.cards()[0].dump().unwrap();
    assert_eq!((after.unknown_bytes(), after.known_block(8)), (0, Some(hex(DATA))));
    assert_eq!(after.block(0), dump.block(0));
}
