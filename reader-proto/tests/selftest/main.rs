//! The self-test, against simulators that follow the specs and against some that do not.

#![cfg(all(feature = "sim", feature = "dl990", feature = "rd220"))]

mod deviant;

use reader_proto::card::CardReader;
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::selftest::{Check, Report, Verdict};
use reader_proto::sim::{Fate, Model, Quirk, Simulator, VirtualCard};
use reader_proto::wire::Effect;

use deviant::{Deviant, Tested};

const ALONE: [&str; 9] = [
    "classic-1k",
    "classic-4k:04A1B2C3D4E580",
    "ntag213",
    "desfire",
    "type4",
    "type4b",
    "iso14443b",
    "iso15693",
    "felica",
];
const TOGETHER: [&str; 7] =
    ["classic-1k", "ntag215", "type4", "type4b", "iso15693", "iso15693:E00401000C22DDD1", "felica"];

fn reader<R: Model>(cards: &[&str]) -> Simulator<R> {
    cards.iter().fold(Simulator::new(), |sim, card| sim.with_card(card.parse().unwrap()))
}

fn check<'a>(report: &'a Report, command: &str) -> &'a Check {
    report.checks.iter().find(|check| check.command == command).unwrap()
}

fn differing(report: &Report) -> Vec<&str> {
    report.checks.iter().filter(|check| check.verdict == Verdict::Differs).map(|check| check.command).collect()
}

fn agrees_and_changes_nothing<R: Tested>() {
    let fields = ALONE.iter().map(std::slice::from_ref).chain([&TOGETHER[..], &[]]);
    for cards in fields {
        let sim = reader::<R>(cards);
        // This would strike at any change to a card, and make its command differ.
        sim.lose_reply();
        let report = R::selftest(&mut sim.client()).unwrap();
        assert!(!report.differs() && report.stopped.is_none(), "{cards:?}\n{report}");
        assert!(!report.to_string().contains("once more"), "{cards:?}\n{report}");
        assert_eq!(report.checks.len(), R::COMMANDS.len());
        assert!(report.checks.is_sorted_by_key(|check| !check.inferred));
        for request in sim.requests() {
            let effect = request.command().unwrap().effect;
            assert!(effect == Effect::Read || request.name().contains("transceive"), "{request:?}");
        }
    }
}

#[test]
fn readers_that_follow_the_specs_agree_and_nothing_changes() {
    agrees_and_changes_nothing::<Dl990>();
    agrees_and_changes_nothing::<Rd220>();
}

#[test]
fn a_scan_finds_the_same_cards_afterwards() {
    let sim = reader::<Dl990>(&["classic-1k", "type4", "type4b", "iso15693"]);
    sim.client().selftest().unwrap();
    assert_eq!(sim.client().scan().unwrap().len(), 4);
}

/// Each command that some card lets the test check, with that card.
fn checkable<R: Tested>() -> Vec<(&'static str, &'static str)> {
    let mut found = Vec::new();
    for card in ALONE {
        for check in R::selftest(&mut reader::<R>(&[card]).client()).unwrap().checks {
            if check.verdict == Verdict::Agrees && found.iter().all(|(command, _)| *command != check.command) {
                found.push((check.command, card));
            }
        }
    }
    found
}

#[test]
fn every_read_command_is_checked_but_those_that_need_secrets_or_reset_something() {
    fn unchecked<R: Tested>() -> Vec<&'static str> {
        let checkable = checkable::<R>();
        let reads = R::COMMANDS.iter().filter(|command| command.effect == Effect::Read).map(|command| command.name);
        reads.filter(|name| checkable.iter().all(|(command, _)| command != name)).collect()
    }
    let dl990 = unchecked::<Dl990>();
    assert!(!dl990.iter().any(|name| name.starts_with("iso") || name.starts_with("mifare")), "{dl990:?}");
    let rd220 = unchecked::<Rd220>();
    assert!(!rd220.iter().any(|name| name.starts_with("iso") || name.starts_with("felica")), "{rd220:?}");
}

fn notices_two_more_bytes<R: Tested>(open_ended: &[&str]) {
    for (command, card) in checkable::<R>().into_iter().filter(|(command, _)| !open_ended.contains(command)) {
        let report = Deviant::selftest(&reader::<R>(&[card]), command, |payload| payload.extend([0x5A, 0x5A]));
        assert!(differing(&report).contains(&command), "{command}\n{report}");
    }
}

#[test]
fn a_reply_that_is_too_long_differs_wherever_the_layout_is_known() {
    notices_two_more_bytes::<Dl990>(&["system.get_version", "iso14443b.anticollision"]);
    notices_two_more_bytes::<Rd220>(&["iso14443a.transceive_without_crc"]);
}

#[test]
fn replies_that_fit_their_layout_can_still_differ() {
    let reverse: fn(&mut Vec<u8>) = |payload| payload.reverse();
    let reverse_uid: fn(&mut Vec<u8>) = |payload| payload.rchunks_exact_mut(8).take(1).for_each(<[u8]>::reverse);
    for (card, command, change, detail) in [
        ("classic-1k", "iso14443a.wake_up", reverse, "are its bytes swapped?"),
        ("classic-1k", "iso14443a.anticollision", reverse, "no cascade level"),
        ("classic-1k", "mifare.read_block", reverse, "does not read as a trailer"),
        ("iso15693", "iso15693.inventory_16_slots", reverse_uid, "are its bytes reversed?"),
    ] {
        let report = Deviant::selftest(&reader::<Rd220>(&[card]), command, change);
        assert_eq!(differing(&report), [command], "{report}");
        assert!(check(&report, command).detail.contains(detail), "{report}");
    }
}

#[test]
fn the_forms_of_related_readers_are_named() {
    for (quirk, command, verdict, detail) in [
        (Quirk::PlainBlockCount, "iso15693.read_blocks", Verdict::Agrees, "the count is the number of blocks"),
        (Quirk::TagFlagsKept, "iso15693.read_block", Verdict::Differs, "5 bytes; is the tag's flags byte kept?"),
        (Quirk::HaltAnswerKept, "iso14443b.halt", Verdict::Agrees, "size is 1, not 0"),
        (Quirk::FelicaHeaderKept, "felica.poll", Verdict::Agrees, "which the spec accepts too"),
    ] {
        let report = reader::<Rd220>(&TOGETHER).with_quirk(quirk).client().selftest().unwrap();
        let check = check(&report, command);
        assert!(check.verdict == verdict && check.detail.contains(detail), "{quirk:?}: {check:?}");
    }
}

#[test]
fn a_reader_that_numbers_blocks_by_itself_differs() {
    let report = reader::<Dl990>(&["type4b"]).with_quirk(Quirk::NumbersBlocks).client().selftest().unwrap();
    assert_eq!(differing(&report), ["iso14443b.transceive"], "{report}");
}

#[test]
fn a_card_that_leaves_is_no_difference() {
    let exchanges = {
        let sim = reader::<Rd220>(&["classic-1k"]);
        sim.client().selftest().unwrap();
        sim.request_count()
    };
    for leaves_at in 1..=exchanges {
        let sim = reader::<Rd220>(&["classic-1k:01020304"]);
        sim.before_request(move |sim, request| {
            if request.number() == leaves_at {
                sim.remove([1, 2, 3, 4]);
            }
            Fate::Answer
        });
        let report = sim.client().selftest().unwrap();
        assert!(!report.differs(), "at {leaves_at}\n{report}");
    }
}

#[test]
fn a_reader_that_falls_silent_stops_the_test() {
    let sim = reader::<Rd220>(&[]);
    sim.before_request(|_, request| if request.number() > 4 { Fate::LoseRequest } else { Fate::Answer });
    let report = sim.client().selftest().unwrap();
    assert!(report.stopped.is_some() && !report.differs(), "{report}");
    assert!(sim.client().selftest().is_err());
}

fn hides_secrets<R: Tested>() {
    let contents = *b"\xC1\xC2\xC3\xC4\xC5\xC6\xC7\xC8\xC9\xCA\xCB\xCC\xCD\xCE\xCF\xD0";
    let card = |name: &str, block, size| name.parse::<VirtualCard>().unwrap().with_block(block, &contents[..size]);
    for card in [
        card("classic-1k:A1A2A3A4", 1, 16),
        card("ntag213:04A1A2A3A4A5A6", 3, 4),
        card("iso15693:E002A1A2A3A4A5A6", 0, 4),
    ] {
        let sim = Simulator::<R>::new().with_card(card.unwrap());
        let reads = ["mifare.read", "mifare.read_block", "iso15693.read", "iso15693.read_block"];
        for command in reads {
            let report = Deviant::selftest(&sim, command, |payload| payload.push(0)).to_string();
            assert!(report.contains("Firmware: ") && report.contains("??"));
            let digits = report.replace(' ', "");
            for secret in ["C1C2", "C2C1", "A1A2", "A2A1", "FFFFFFFF"] {
                assert!(!digits.contains(secret), "{secret} is in\n{report}");
            }
        }
    }
}

#[test]
fn a_report_holds_no_key_uid_or_contents_even_of_a_reply_that_differs() {
    hides_secrets::<Dl990>();
    hides_secrets::<Rd220>();
}
