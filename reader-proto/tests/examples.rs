//! Runs the programs in `examples/`, which a plain `cargo test` builds, on each reader.

#![cfg(all(feature = "dl990", feature = "rd220"))]

use std::env;
use std::process::Command;

use reader_proto::card::classic::{AccessBits, Trailer, ValueBlock};
use reader_proto::common::Key;
use reader_proto::rd220::Rd220;
use reader_proto::sim::{Simulator, VirtualCard};

const READERS: [&str; 2] = ["dl990", "rd220"];

fn example(name: &str) -> Command {
    let this_test = env::current_exe().unwrap();
    let mut command = Command::new(this_test.parent().unwrap().with_file_name("examples").join(name));
    command.env_remove("READER_MODEL");
    command
}

/// The lines on stdout, and all of stderr.
fn run(command: &mut Command) -> (Vec<String>, String) {
    let output = command.output().expect("`cargo build --examples` has run");
    let errors = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success(), "{errors}");
    (String::from_utf8(output.stdout).unwrap().lines().map(str::to_owned).collect(), errors)
}

#[test]
fn the_door_opens_for_its_list_also_after_an_unplug() {
    for reader in READERS {
        let (lines, errors) = run(example("door").env("READER_MODEL", reader));
        assert_eq!(lines, ["370144383: open", "195938861: denied", "2795574987: open"]);
        assert!(errors.contains("unplugged"), "{errors}");
    }
}

#[test]
fn the_canteen_refuses_an_overdraft_and_charges_once_although_a_reply_is_lost() {
    for reader in READERS {
        let (mut lines, _) = run(example("canteen").env("READER_MODEL", reader));
        lines.sort();
        assert!(lines[0].starts_with("till 1: not paid: ") && lines[0].contains("300"), "{lines:?}");
        assert_eq!(lines[1..], ["till 2: paid 450, 150 left"]);
    }
}

#[test]
fn the_canteen_finds_its_reader_at_a_port() {
    let key = Key::new(*b"lunch!");
    let card = VirtualCard::default().with_block(7, Trailer::new(key, AccessBits::FACTORY, key).to_block()).unwrap();
    let purse = |value| ValueBlock { value, address: 5 }.to_block();
    let sim = Simulator::<Rd220>::new().with_card(card.with_block(5, purse(1000)).unwrap());
    let server = sim.serve_loopback().unwrap();
    // The till ends when its reader does, which is once it has signalled.
    let mut has_signalled = false;
    sim.before_request(move |sim, request| {
        if has_signalled && !request.name().starts_with("config.") {
            sim.unplug();
        }
        has_signalled |= request.name() == "config.beep";
        Default::default()
    });
    let output = example("canteen").arg(server.port()).output().unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), "till 1: paid 450, 550 left\n");
    assert_eq!(sim.cards()[0].block(5), Some(purse(550).as_ref()));
}

#[test]
fn the_kiosk_writes_protects_and_reads() {
    for reader in READERS {
        let (lines, _) = run(example("kiosk").env("READER_MODEL", reader));
        let said: Vec<_> = lines.iter().map(|line| line.split_once(": ").unwrap().1).collect();
        assert_eq!(said, ["written and protected", "https://example.com/ticket/42", "\"Season pass\""]);
    }
}

#[test]
fn the_library_serves_a_pile_of_books() {
    for reader in READERS {
        let (lines, _) = run(example("library").env("READER_MODEL", reader));
        let count = |end| lines.iter().filter(|line| line.ends_with(end)).count();
        assert_eq!([count(": returned"), count(": lent"), count("12 books")], [3, 9, 1]);
    }
}
