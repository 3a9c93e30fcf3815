//! However the bytes of a reply come, it is found.

use std::time::Duration;

use reader_proto::client::{Client, Error};
use reader_proto::dl990::system::{GetUserDataRequest, GetVersionRequest};
use reader_proto::dl990::{Dl990, Markers};
use reader_proto::rd220::config::EchoRequest;

use crate::driver::both;
use crate::frames::*;
use crate::script::Script;

#[test]
fn a_healthy_exchange_is_one_request_and_no_wait() {
    both(|client, line| {
        line.expect(ASK_DEBIT).reply(DEBITED).expect(ASK_VERSION).reply(VERSION);
        assert_eq!(client.send(&DEBIT).unwrap().value, 99);
        assert_eq!(client.send(&GetVersionRequest).unwrap().version.to_string(), "RDM810");
        assert_eq!(line.elapsed(), 10);
    });
}

#[test]
fn an_end_marker_inside_a_uid_ends_nothing() {
    both(|client, line| {
        line.expect(ASK_UID).reply("02 00 06 00 00 03 00 00 00 05 03");
        assert_eq!(client.send(&GET_UID).unwrap().uid.to_string(), "03000000");
    });
}

#[test]
fn a_checksum_may_look_like_a_marker() {
    for checksum in [0xFF, 0x02, 0x03, 0xAA] {
        both(|client, line| {
            let data = checksum ^ 0x02;
            line.expect("02 00 03 85 00 01 87 03").reply(format!("02 00 02 00 {data:02X} {checksum:02X} 03"));
            assert_eq!(client.send(&GetUserDataRequest { area: 0, length: 1 }).unwrap().data, [data]);
        });
        both(|client, line| {
            let data = checksum ^ 0x05;
            line.expect(rd(1, &format!("00 03 {data:02X}")));
            line.reply(format!("AA 00 06 01 00 00 03 01 {data:02X} {checksum:02X}"));
            assert_eq!(client.send(&EchoRequest { data: &[data] }).unwrap().data, [data]);
        });
    }
}

#[test]
fn a_reply_may_come_in_single_bytes_or_in_bursts() {
    for (size, gap) in [(1, 1), (4, 16), (1, 49)] {
        both(|client, line| {
            line.expect(ASK_DEBIT);
            for (index, burst) in (1..).zip(DEBITED.split(' ').collect::<Vec<_>>().chunks(size)) {
                line.after(index * gap, burst.join(" "));
            }
            assert_eq!(client.send(&DEBIT).unwrap().value, 99);
        });
    }
}

#[test]
fn the_idle_gap_is_a_setting() {
    for idle_gap in [50, 100] {
        both(|client, line| {
            client.settings().idle_gap = Duration::from_millis(idle_gap);
            line.expect(ASK_DEBIT).reply(format!("02 00 F0 {DEBITED}"));
            client.send(&DEBIT).unwrap();
            assert_eq!(line.elapsed(), 5 + u128::from(idle_gap));
        });
    }
}

#[test]
fn two_replies_in_one_read_are_two_frames() {
    both(|client, line| {
        line.expect(rd(1, "00 03 66")).reply(rd(0, "00 03 01 11") + &rd(1, "00 03 01 66"));
        assert_eq!(client.send(&EchoRequest { data: &[0x66] }).unwrap().data, [0x66]);
    });
}

#[test]
fn a_reply_behind_a_false_start_is_found_once_the_line_is_idle() {
    both(|client, line| {
        line.expect(ASK_DEBIT).reply(format!("FF 00 02 00 F0 {DEBITED}"));
        assert_eq!(client.send(&DEBIT).unwrap().value, 99);
        assert_eq!(line.elapsed(), 55);
    });
    both(|client, line| {
        line.expect(rd(1, RD_ASK_DEBIT)).reply(format!("AA 10 00 {}", rd(1, "0A A4 01")));
        client.send(&RD_DEBIT).unwrap();
        assert_eq!(line.elapsed(), 55);
    });
}

#[test]
fn a_frame_inside_data_is_data() {
    let request = GetUserDataRequest { area: 0, length: 7 };
    let outer = dl(0, &format!("00 {NO_CARD}"));
    both(|client, line| {
        line.expect(dl(0, "85 00 07"));
        (1..).zip(outer.split_whitespace()).for_each(|(delay, byte)| _ = line.after(delay, byte));
        assert_eq!(client.send(&request).unwrap().data, bytes(NO_CARD));
    });
    both(|client, line| {
        let damaged = format!("02 00 08 00 {NO_CARD} EE 03");
        line.expect(dl(0, "85 00 07")).reply(damaged).expect(dl(0, "85 00 07")).reply(&outer);
        assert_eq!(client.send(&request).unwrap().data, bytes(NO_CARD));
    });
}

#[test]
fn leftover_bytes_are_dropped_first() {
    both(|client, line| {
        line.after(0, NO_CARD).after(0, "02 00 F0");
        line.expect(ASK_UID).reply(format!("{UID} {NO_CARD}")).expect(ASK_DEBIT).reply(DEBITED);
        assert_eq!(client.send(&GET_UID).unwrap().uid.to_string(), "160FF47F");
        assert_eq!(client.send(&DEBIT).unwrap().value, 99);
        assert_eq!(line.elapsed(), 10);
    });
}

#[test]
fn chatter_does_not_move_the_deadline() {
    both(|client, line| {
        client.settings().retries = 0;
        line.expect(ASK_UID);
        (1..500).for_each(|tick| _ = line.after(tick * 7, "55"));
        assert!(matches!(client.send(&GET_UID), Err(Error::NoReply(silence)) if silence.noise == 142));
        assert_eq!(line.elapsed(), 1000);
    });
}

#[test]
fn requests_have_the_chosen_markers_and_replies_any() {
    both(|client, line| {
        client.settings().markers = Markers::AaBb;
        line.expect("AA 00 03 25 26 00 00 BB").reply("AA FF 06 00 00 1A BB AA 7F 8D BB");
        line.expect("AA 00 03 25 26 00 00 BB").reply(UID);
        assert_eq!(client.send(&GET_UID).unwrap().uid.to_string(), "1ABBAA7F");
        assert_eq!(client.send(&GET_UID).unwrap().uid.to_string(), "160FF47F");
    });
}

#[test]
fn a_small_client_skips_a_frame_that_it_cannot_hold() {
    let line = Script::default();
    line.expect(ASK_DEBIT).reply(dl(0, &"00 ".repeat(100)) + DEBITED);
    assert_eq!(Client::<Dl990, _, 32>::with_capacity(line).send(&DEBIT).unwrap().value, 99);
}
