//! Continuous mode and automatic UID reading.

use std::time::Duration;

use reader_proto::client::Link;
use reader_proto::rd220::Rd220;
use reader_proto::sim::SimLink;

use crate::bench::*;

const LONG: Duration = Duration::from_secs(60);

fn next(link: &mut SimLink<Rd220>) -> Option<Vec<u8>> {
    let buffer = &mut [0; 64];
    let count = link.read(buffer, LONG).unwrap();
    (count > 0).then(|| Rd220::unframe(&buffer[..count]).to_vec())
}

fn send(link: &mut SimLink<Rd220>, request: &str) -> Vec<u8> {
    link.write(&Rd220::frame(&hex(request)), LONG).unwrap();
    next(link).unwrap()
}

#[test]
fn the_next_command_repeats_at_the_set_pace_until_stopped() {
    let sim = reader::<Rd220>(&[]);
    let link = &mut sim.link();
    assert_eq!([send(link, "00 E6"), send(link, "00 E8 0100")], [[0x01]; 2]);
    assert_eq!(send(link, "0A B0 01 00"), hex("E0 01"));
    let start = link.now();
    assert_eq!(next(link), Some(hex("E0 01")));
    sim.insert(card("classic-1k:A6A116CB"));
    assert_eq!(next(link), Some(hex("01 01 08 A6A116CB")));
    assert_eq!((link.now() - start, sim.request_count()), (Duration::from_millis(512), 3));
    assert_eq!(send(link, "00 E7"), [0x01]);
    assert_eq!((next(link), sim.is_streaming()), (None, false));
}

#[test]
fn automatic_reading_reports_any_card_and_is_silent_without_one() {
    let sim = reader::<Rd220>(&[]);
    assert_eq!(ask(&sim, "00 E5 03"), [0xE0]);
    let link = &mut sim.link();
    assert_eq!(next(link), None);
    sim.insert(card("iso15693:E00401000C22E120"));
    assert_eq!(next(link), Some(hex("01 03 20E1220C000104E0")));
}

#[test]
fn a_real_time_link_streams_too() {
    let link = &mut reader::<Rd220>(&["classic-1k:A6A116CB"]).real_time_link();
    link.write(&Rd220::frame(&hex("00 E5 00")), LONG).unwrap();
    let (report, mut found) = (hex("AA 000A 01 00 00 E5 01 00 A6A116CB 35"), [0; 14]);
    for _ in 0..3 {
        assert_eq!((link.read(&mut found, LONG).unwrap(), &found[..]), (report.len(), &report[..]));
    }
    assert!(link.now() >= Duration::from_millis(100));
}
