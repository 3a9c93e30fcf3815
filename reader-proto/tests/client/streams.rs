//! Continuous mode, which must end cleanly and never repeat a write.

use std::time::Duration;

use reader_proto::client::{Client, Error, Invalid};
use reader_proto::dl990::Dl990;
use reader_proto::rd220::iso14443a::RequestRequest;
use reader_proto::rd220::polling::{AutoReadUidRequest, StartContinuousRequest};
use reader_proto::rd220::{Rd220, Status};

use crate::driver::both;
use crate::frames::*;
use crate::script::Script;

const WAIT: Duration = Duration::from_millis(80);

fn client() -> (Client<Rd220, Script>, Script) {
    let line = Script::default();
    (Client::new(line.clone()), line)
}

fn expect_stop(line: &Script, sequence: u8) -> &Script {
    line.expect(rd(sequence, "00 E7")).reply(rd(sequence, "00 E7 01"))
}

#[test]
fn a_read_is_repeated_until_it_is_stopped() {
    let (mut client, line) = client();
    line.expect(rd(2, "00 E6")).reply(rd(2, "00 E6 01"));
    line.expect(rd(3, "0A 10")).after(5, rd(3, "0A 10 E0")).after(55, rd(3, "0A 10 01 44 03").repeat(2));
    expect_stop(&line, 4).after(1, rd(3, "0A 10 E0"));
    let mut stream = client.stream(&RequestRequest).unwrap();
    assert_eq!(stream.next(WAIT).unwrap_err().status(), Some(Status::NoResponse));
    assert!(stream.next(WAIT).unwrap().is_some());
    assert!(stream.next(Duration::ZERO).unwrap().is_some());
    assert_eq!(stream.next(WAIT), Ok(None));
    stream.stop().unwrap();
    line.expect(rd(5, RD_ASK_DEBIT)).reply(rd(5, "0A A4 01"));
    client.send(&RD_DEBIT).unwrap();
    line.assert_all_sent();
}

#[test]
fn a_uid_may_straddle_two_waits_and_a_drop_stops_the_reader() {
    let (mut client, line) = client();
    line.expect(rd(2, "00 E5 02")).after(70, "AA 00 0A 01 00 00").after(90, "E5 01 02 A6 A1 16 CB 37");
    expect_stop(&line, 3);
    let mut stream = client.stream(&AutoReadUidRequest { card_type: 2 }).unwrap();
    assert_eq!(stream.next(WAIT), Ok(None));
    assert_eq!(stream.next(WAIT).unwrap().unwrap().uid, [0xA6, 0xA1, 0x16, 0xCB]);
    drop(stream);
    line.assert_all_sent();
}

#[test]
fn a_write_cannot_be_streamed() {
    assert_eq!(client().0.stream(&RD_DEBIT).unwrap_err(), Error::Invalid(Invalid::NotRepeatable));
}

#[test]
fn the_dl990_has_nothing_to_start_or_stop() {
    let mut client = Client::<Dl990, _>::new(Script::default());
    assert_eq!(client.stream(&GET_UID).unwrap_err(), Error::Invalid(Invalid::Unsupported));
    assert_eq!(client.stop_stream(), Ok(()));
}

#[test]
fn an_armed_reader_is_stopped_before_a_write() {
    for confirmed in [true, false] {
        both(|client, line| {
            line.expect(rd(1, "00 E6")).reply(if confirmed { rd(1, "00 E6 01") } else { "FF".into() });
            assert_eq!(client.send(&StartContinuousRequest).is_ok(), confirmed);
            expect_stop(line, 3).expect(rd(2, RD_ASK_DEBIT)).reply(rd(2, "0A A4 01"));
            client.send(&RD_DEBIT).unwrap();
        });
    }
}

#[test]
fn a_write_is_not_sent_until_the_stop_is_confirmed() {
    both(|client, line| {
        client.settings().retries = 0;
        line.expect(rd(1, "00 E6")).reply(rd(1, "00 E6 01")).expect(rd(3, "00 E7"));
        client.send(&StartContinuousRequest).unwrap();
        assert!(matches!(client.send(&RD_DEBIT), Err(Error::NoReply(_))));
    });
}

#[test]
fn a_stream_left_by_another_program_is_stopped_before_a_write() {
    both(|client, line| {
        line.after(10, rd(0x40, "0A 10 E0")).wait(20);
        expect_stop(line, 2).expect(rd(1, RD_ASK_DEBIT)).reply(rd(1, "0A A4 01"));
        client.send(&RD_DEBIT).unwrap();
    });
}

#[test]
fn a_stream_that_shows_only_during_a_write_is_stopped_at_once() {
    both(|client, line| {
        line.expect(rd(1, RD_ASK_DEBIT)).after(1, rd(0x40, "0A 10 E0")).reply(rd(1, "0A A4 01")).expect(rd(2, "00 E7"));
        client.send(&RD_DEBIT).unwrap();
    });
    both(|client, line| {
        line.expect(rd(1, RD_ASK_DEBIT)).after(1, rd(0x40, "0A 10 E0")).expect(rd(2, "00 E7"));
        assert!(matches!(client.send(&RD_DEBIT), Err(Error::OutcomeUnknown(_))));
    });
}

#[test]
fn a_stop_is_resent_until_it_is_confirmed() {
    both::<Rd220>(|client, line| {
        line.expect(rd(1, "00 E7")).reply(rd(0x40, "0A 10 E0"));
        expect_stop(line, 1);
        client.stop_stream().unwrap();
    });
}

#[cfg(feature = "async")]
#[test]
fn a_dropped_async_stream_is_stopped_by_the_next_request() {
    let line = Script::default();
    let mut client = reader_proto::client::AsyncClient::<Rd220, _>::new(line.clone());
    line.expect(rd(2, "00 E5 02")).reply(rd(2, "00 E5 01 02 A6 A1 16 CB"));
    expect_stop(&line, 4).expect(rd(3, "0A 10")).reply(rd(3, "0A 10 01 44 03"));
    crate::driver::block_on(async {
        let mut stream = client.stream(&AutoReadUidRequest { card_type: 2 }).await.unwrap();
        assert!(stream.next(WAIT).await.unwrap().is_some());
        client.send(&RequestRequest).await.unwrap();
    });
    line.assert_all_sent();
}
