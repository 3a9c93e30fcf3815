//! Requests that ask for no reply, and the reply that the reader keeps.

use reader_proto::client::{Error, Invalid};
use reader_proto::rd220::Status;
use reader_proto::rd220::config::GetDeviceIdRequest;
use reader_proto::rd220::mifare::DecrementAndTransferRequest as Debit;

use crate::driver::both;
use crate::frames::*;

#[test]
fn a_kept_reply_is_certain_only_after_another_command() {
    both(|client, line| {
        client.settings().address = 1;
        line.expect(rd_at(1, 1, "00 00")).reply(rd_at(1, 1, "00 00 01 01"));
        client.send(&GetDeviceIdRequest).unwrap();
        client.settings().address = 0;
        line.expect(rd_at(0x80, 2, RD_ASK_DEBIT));
        client.send_silent(&RD_DEBIT).unwrap();
        assert_eq!(line.elapsed(), 5);
        for (address, certain) in [(1, true), (2, false)] {
            client.settings().address = address;
            line.expect(rd_at(address, 2 + address, "00 02")).reply(rd_at(address, 2 + address, "00 02 01 0A A4 01"));
            assert_eq!(client.last_response::<Debit>().unwrap().certain, certain);
        }
        client.settings().address = 1;
        line.expect(rd_at(0x81, 5, RD_ASK_DEBIT)).expect(rd_at(1, 6, "00 02")).reply(rd_at(1, 6, "00 02 01 0A A4 01"));
        client.send_silent(&RD_DEBIT).unwrap();
        assert!(!client.last_response::<Debit>().unwrap().certain);
    });
}

#[test]
fn a_kept_refusal_is_a_refusal() {
    both(|client, line| {
        line.expect(rd(1, "00 02")).reply(rd(1, "00 02 01 0A A4 A2"));
        assert_eq!(client.last_response::<Debit>().unwrap_err().status(), Some(Status::NotAuthenticated));
    });
}

#[test]
fn another_commands_reply_or_none_leaves_the_outcome_unknown() {
    both(|client, line| {
        client.settings().retries = 0;
        line.expect(rd(1, "00 02")).reply(rd(1, "00 02 01 0A 10 01 44 03")).expect(rd(2, "00 02"));
        assert!(matches!(client.last_response::<Debit>(), Err(Error::OutcomeUnknown(_))));
        assert!(matches!(client.last_response::<Debit>(), Err(Error::OutcomeUnknown(_))));
        line.expect(rd(3, "00 02")).reply(rd(3, "00 02 11"));
        assert!(matches!(client.last_response::<Debit>(), Err(Error::OutcomeUnknown(_))));
    });
}

#[test]
fn the_dl990_has_no_silent_requests() {
    both(|client, _| assert_eq!(client.send_silent(&DEBIT), Err(Error::Invalid(Invalid::Unsupported))));
}
