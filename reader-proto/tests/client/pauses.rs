//! A reply may pause for as long as the timeout allows, and a false start still delays little.

use reader_proto::client::{Cause, Error};
use reader_proto::dl990::system::GetUserDataRequest;
use reader_proto::rd220::config::EchoRequest;

use crate::driver::both;
use crate::frames::*;

/// Each way to cut a frame in two.
fn cuts(frame: &str) -> impl Iterator<Item = (&str, &str)> {
    (1..bytes(frame).len()).map(|count| frame.split_at(3 * count))
}

#[test]
fn a_reply_may_pause_anywhere() {
    for pause in [60, 990] {
        for (front, rest) in cuts(DEBITED) {
            both(|client, line| {
                line.expect(ASK_DEBIT).after(5, front).after(5 + pause, rest);
                assert_eq!(client.send(&DEBIT).unwrap().value, 99);
            });
        }
        for (front, rest) in cuts(&rd(1, "0A A4 01")) {
            both(|client, line| {
                line.expect(rd(1, RD_ASK_DEBIT)).after(5, front).after(5 + pause, rest);
                client.send(&RD_DEBIT).unwrap();
            });
        }
    }
}

#[test]
fn so_may_a_refusal_with_a_status_that_no_spec_has() {
    for (front, rest) in cuts(&dl(0, "7E")) {
        both(|client, line| {
            line.expect(ASK_DEBIT).after(5, front).after(200, rest);
            assert_eq!(client.send(&DEBIT).unwrap_err().status(), Some(0x7E.into()));
        });
    }
}

#[test]
fn a_reply_may_pause_after_every_byte() {
    both(|client, line| {
        line.expect(ASK_DEBIT);
        for (number, byte) in (1..).zip(DEBITED.split(' ')) {
            line.after(number * 70, byte);
        }
        assert_eq!(client.send(&DEBIT).unwrap().value, 99);
    });
}

#[test]
fn a_frame_in_the_data_of_a_paused_reply_stays_data() {
    let inner = dl(0, "00 66");
    for (front, rest) in cuts(&dl(0, &format!("00 {inner}"))) {
        both(|client, line| {
            line.expect(dl(0, "85 00 07")).after(5, front).after(300, rest);
            assert_eq!(client.send(&GetUserDataRequest { area: 0, length: 7 }).unwrap().data, bytes(&inner));
        });
    }
    let inner = rd(1, "00 03 01 66");
    for (front, rest) in cuts(&rd(1, &format!("00 03 01 {inner}"))) {
        both(|client, line| {
            line.expect(rd(1, "00 03 55")).after(5, front).after(300, rest);
            assert_eq!(client.send(&EchoRequest { data: &[0x55] }).unwrap().data, bytes(&inner));
        });
    }
}

#[test]
fn a_reply_that_stops_is_told_from_noise() {
    for (answer, is_cut_short) in [(&DEBITED[..DEBITED.len() - 6], true), ("55 02 99 7F 3C 11", false)] {
        both(|client, line| {
            line.expect(ASK_DEBIT).reply(answer);
            let Err(Error::OutcomeUnknown(Cause::NoReply(silence))) = client.send(&DEBIT) else { panic!() };
            assert_eq!(silence.cut_short, is_cut_short, "{answer}");
        });
    }
}

#[test]
fn a_frame_in_the_data_of_a_cut_reply_stays_data() {
    both(|client, line| {
        line.expect(ASK_DEBIT).reply(format!("02 00 20 00 {DEBITED} 00 00"));
        assert!(matches!(client.send(&DEBIT), Err(Error::OutcomeUnknown(_))));
    });
}

#[test]
fn a_frame_in_the_data_of_a_paused_echo_stays_data() {
    let request = reader_proto::dl990::system::SetUserDataRequest { area: 0, data: &bytes("02 00 02 00 80 82 03") };
    let frame = dl(0, "84 00 07 02 00 02 00 80 82 03");
    for (front, rest) in cuts(&frame) {
        both(|client, line| {
            line.expect(&frame).after(1, front).after(100, rest).after(110, NO_CARD);
            assert!(matches!(client.send(&request), Err(Error::Refused(_))));
        });
    }
}

#[test]
fn a_paused_reply_is_found_behind_a_false_start() {
    for (front, rest) in cuts(DEBITED) {
        both(|client, line| {
            line.expect(ASK_DEBIT).after(5, format!("02 00 F0 {front}")).after(200, rest);
            assert_eq!(client.send(&DEBIT).unwrap().value, 99);
            assert!(line.elapsed() <= 250, "{} ms", line.elapsed());
        });
    }
}

#[test]
fn a_false_start_that_looks_like_the_reply_loses_nothing() {
    both(|client, line| {
        line.expect(ASK_DEBIT).reply(format!("02 00 F0 00 {DEBITED}"));
        assert_eq!(client.send(&DEBIT).unwrap().value, 99);
    });
}

#[test]
fn waiting_for_the_rest_is_no_busy_loop() {
    both(|client, line| {
        line.expect(ASK_DEBIT).reply(&DEBITED[..27]);
        assert!(matches!(client.send(&DEBIT), Err(Error::OutcomeUnknown(_))));
        assert_eq!((line.elapsed(), line.reads()), (1000, 4));
    });
}
