//! What a test can see and do through the handle.

use std::time::Duration;

use reader_proto::client::{Client, Error, Link, LinkErrorKind};
use reader_proto::dl990::Dl990;
use reader_proto::dl990::mifare::{DecrementRequest, GetUidRequest};
use reader_proto::dl990::system::{GetSerialNumberRequest, GetVersionRequest};
use reader_proto::sim::{Fate, Received, Simulator};

use crate::bench::*;

const VERSION: [u8; 6] = [0x02, 0x00, 0x01, 0x86, 0x87, 0x03];

#[test]
fn a_hook_swaps_cards_between_two_requests() {
    let sim = reader::<Dl990>(&["classic-1k:01010101"]);
    sim.before_request(|sim, request| {
        if request.number() == 2 {
            sim.remove([1; 4]).unwrap();
            sim.insert(card("classic-1k:02020202"));
        }
        Fate::Answer
    });
    play(&sim, "25 52 00 -> 00 00 01010101\n 25 52 01 -> 00 00 02020202");
    play(&sim, &format!("{:02X} -> 01 8F", free_opcode::<Dl990>(None)));
    let log = sim.requests();
    assert_eq!(log.iter().map(Received::name).collect::<Vec<_>>(), ["mifare.get_uid", "mifare.get_uid", "unknown"]);
    assert!(log[1].decode::<GetUidRequest>().unwrap().halt);
}

#[test]
fn only_a_lost_request_leaves_the_card_alone() {
    let debit = Dl990::frame(&hex(&format!("23 01 01 {FACTORY} 01000000")));
    for (fate, reply, balance) in [
        (Fate::LoseRequest, "", 100),
        (Fate::LoseReply, "", 99),
        (Fate::CorruptReply, "02 00 09 00 160FF47F 63000000 E8 03", 99),
    ] {
        let sim = reader::<Dl990>(&["classic-1k"]);
        sim.before_request(move |_, request| if request.is::<DecrementRequest>() { fate } else { Fate::Answer });
        play(&sim, &format!("22 01 01 {FACTORY} 64000000 -> 00 160FF47F"));
        assert_eq!(sim.exchange(&debit), hex(reply));
        assert_eq!(sim.cards()[0].block(5).unwrap()[0], balance);
    }
}

#[test]
fn a_virtual_clock_jumps_to_a_late_reply() {
    let (sim, hour, buffer) = (reader::<Dl990>(&[]), Duration::from_secs(3600), &mut [0; 64]);
    sim.before_request(move |_, _| Fate::DelayReply(hour));
    let mut link = sim.link();
    link.write(&VERSION, hour).unwrap();
    let sent = link.now();
    assert_eq!(link.read(buffer, hour / 2).unwrap(), 0);
    assert_eq!(link.read(buffer, hour).unwrap(), 12);
    assert_eq!(link.now() - sent, hour);
}

#[test]
fn a_request_can_come_a_byte_at_a_time() {
    let mut link = reader::<Dl990>(&[]).link();
    for (byte, reply_size) in VERSION.into_iter().zip([0, 0, 0, 0, 0, 12]) {
        link.write(&[byte], Duration::ZERO).unwrap();
        assert_eq!(link.read(&mut [0; 64], Duration::from_millis(16)).unwrap(), reply_size);
    }
}

#[test]
fn a_link_at_another_baud_rate_is_not_heard() {
    let sim = Simulator::<Dl990>::new().with_baud(57_600);
    let mut link = sim.link();
    for (baud, requests) in [(9_600, 0), (57_600, 1)] {
        link.set_baud(baud).unwrap();
        link.write(&VERSION, Duration::ZERO).unwrap();
        assert_eq!(sim.request_count(), requests);
    }
}

#[test]
fn unplugging_fails_the_link_and_resets_the_cards() {
    let sim = reader::<Dl990>(&["classic-1k"]);
    let mut client = sim.client();
    play(&sim, "25 26 01 -> 00 00 160FF47F");
    sim.unplug();
    assert!(
        matches!(client.send(&GetVersionRequest), Err(Error::Link(error)) if error.kind() == LinkErrorKind::Closed)
    );
    assert_eq!(client.reopen().unwrap_err().kind(), LinkErrorKind::Missing);
    sim.replug();
    client.reopen().unwrap();
    assert_eq!(client.send(&GetVersionRequest).unwrap().version.as_bytes(), b"RDM810");
    play(&sim, "25 26 00 -> 00 00 160FF47F");
}

#[test]
fn readers_share_a_line() {
    let [first, second] = [1, 2].map(|address| Simulator::<Dl990>::new().with_address(address));
    let mut client = Client::<Dl990, _>::new(first.link().with_reader(&second));
    assert_eq!(client.at(2).send(&GetSerialNumberRequest).unwrap().address, 2);
    assert_eq!(first.request_count(), 0);
    assert_eq!(client.at(1).send(&GetSerialNumberRequest).unwrap().address, 1);
}
