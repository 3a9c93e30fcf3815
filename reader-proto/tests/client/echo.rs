//! A line that echoes each request.

use reader_proto::client::{Client, Echo, Error, Traced};
use reader_proto::dl990::Dl990;
use reader_proto::dl990::system::GetSerialNumberRequest;
use reader_proto::rd220::Status;
use reader_proto::rd220::config::{EchoRequest, LedRequest};
use reader_proto::rd220::mifare::ReadBlockRequest;

use crate::driver::both;
use crate::frames::*;
use crate::script::Script;

const LED_1: LedRequest = LedRequest { led: 1 };

/// The request for LED 1, and also its success reply.
fn led(sequence: u8) -> String {
    rd(sequence, "00 06 01")
}

#[test]
fn an_echo_that_reads_as_a_reply_is_dropped() {
    // Its opcode is also the status "no card".
    both(|client, line| {
        line.expect(ASK_SERIAL).after(1, ASK_SERIAL).reply(SERIAL);
        assert_eq!(client.send(&GetSerialNumberRequest).unwrap().address, 0);
    });
    both(|client, line| {
        client.settings().echo = Echo::On;
        line.expect(rd(1, "00 03 01 42")).after(1, rd(1, "00 03 01 42")).reply(rd(1, "00 03 01 01 42"));
        assert_eq!(client.send(&EchoRequest { data: &[0x01, 0x42] }).unwrap().data, [0x01, 0x42]);
    });
}

#[test]
fn a_probe_shows_that_the_line_echoes() {
    both(|client, line| {
        line.expect(rd(2, "00 03 55 00")).after(1, rd(2, "00 03 55 00")).reply(rd(2, "00 03 01 55 00"));
        line.expect(led(1)).after(1, led(1)).reply(rd(1, "00 06 22"));
        assert_eq!(client.send(&LED_1).unwrap_err().status(), Some(Status::BadParameter));
        line.expect(led(3)).after(1, led(3)).reply(led(3));
        client.send(&LED_1).unwrap();
        line.expect(led(4)).after(1, led(4));
        assert!(matches!(client.send(&LED_1), Err(Error::OutcomeUnknown(_))));
    });
}

#[test]
fn a_probe_shows_that_it_does_not() {
    both(|client, line| {
        line.expect(rd(2, "00 03 55 00")).reply(rd(2, "00 03 01 55 00")).expect(led(1)).reply(led(1));
        client.send(&LED_1).unwrap();
    });
}

#[test]
fn an_earlier_exchange_or_the_setting_spares_the_probe() {
    both(|client, line| {
        line.expect(rd(1, RD_ASK_DEBIT)).reply(rd(1, "0A A4 01")).expect(led(2)).reply(led(2));
        client.send(&RD_DEBIT).unwrap();
        client.send(&LED_1).unwrap();
    });
    both(|client, line| {
        client.settings().echo = Echo::Off;
        line.expect(led(1)).reply(led(1));
        client.send(&LED_1).unwrap();
    });
}

#[test]
fn a_damaged_echo_is_not_taken_for_none() {
    both(|client, line| {
        line.expect(rd(2, "00 03 55 00")).after(1, "AA 00 06 02 00 00 03 55 FF 52").reply(rd(2, "00 03 01 55 00"));
        line.expect(led(1)).after(1, led(1));
        assert!(matches!(client.send(&LED_1), Err(Error::OutcomeUnknown(_))));
    });
}

#[test]
fn a_request_may_equal_its_own_refusal() {
    both(|client, line| {
        line.expect(rd(2, "00 03 55 00")).reply(rd(2, "00 03 01 55 00"));
        line.expect(rd(1, "0A 33 E0")).reply(rd(1, "0A 33 E0"));
        assert_eq!(client.send(&ReadBlockRequest { block: 0xE0 }).unwrap_err().status(), Some(Status::NoResponse));
    });
}

#[test]
fn a_silent_reader_behind_an_echo_is_sent_no_write() {
    both(|client, line| {
        client.settings().retries = 0;
        line.expect(rd(2, "00 03 55 00")).after(1, rd(2, "00 03 55 00"));
        let error = client.send(&LED_1).unwrap_err();
        assert_eq!(error.to_string(), "no reply from the reader, only the echo of the request");
    });
}

#[test]
fn a_trace_shows_all_that_travels() {
    let (line, mut log) = (Script::default(), Vec::new());
    line.expect(ASK_UID).after(1, ASK_UID).after(2, "FF").reply(UID);
    Client::<Dl990, _>::new(Traced::new(line, |event| log.push(event.to_string()))).send(&GET_UID).unwrap();
    assert_eq!(log, [format!("> {ASK_UID}"), format!("# echo {ASK_UID}"), "< FF".into(), format!("< {UID}")]);
}

#[test]
fn a_line_that_no_longer_echoes_is_noticed() {
    both(|client, line| {
        line.expect(rd(1, RD_ASK_DEBIT)).after(1, rd(1, RD_ASK_DEBIT)).reply(rd(1, "0A A4 01"));
        client.send(&RD_DEBIT).unwrap();
        line.expect(rd(2, RD_ASK_DEBIT)).reply(rd(2, "0A A4 01"));
        client.send(&RD_DEBIT).unwrap();
        line.expect(rd(4, "00 03 55 00")).reply(rd(4, "00 03 01 55 00")).expect(led(3)).reply(led(3));
        client.send(&LED_1).unwrap();
    });
}
