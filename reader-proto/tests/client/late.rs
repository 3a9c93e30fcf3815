//! A reply that comes after its timeout never answers the next request.

use reader_proto::client::Error;
use reader_proto::dl990::system::{GetSerialNumberRequest, GetUserDataRequest};
use reader_proto::rd220::config::GetDeviceIdRequest;

use crate::driver::both;
use crate::frames::*;

const DEBITED_AGAIN: &str = "00 16 0F F4 7F 62 00 00 00";

fn user_data(length: usize) -> String {
    dl(0, &"00 ".repeat(1 + length))
}

#[test]
fn the_dl990_gets_back_in_step_with_a_probe() {
    both(|client, line| {
        line.expect(ASK_DEBIT).after(1020, DEBITED);
        assert!(matches!(client.send(&DEBIT), Err(Error::OutcomeUnknown(_))));
        line.expect(ASK_SERIAL).after(30, SERIAL).expect(ASK_DEBIT).reply(dl(0, DEBITED_AGAIN));
        assert_eq!(client.send(&DEBIT).unwrap().value, 98);
        line.expect(ASK_UID).reply(UID);
        client.send(&GET_UID).unwrap();
    });
}

#[test]
fn a_late_reply_that_looks_like_the_probes_is_not_trusted() {
    both(|client, line| {
        client.settings().retries = 0;
        line.expect(dl(0, "85 00 09")).after(1020, user_data(9));
        client.send(&GetUserDataRequest { area: 0, length: 9 }).unwrap_err();
        line.expect(ASK_SERIAL).after(30, SERIAL).expect(dl(0, "85 00 11")).after(20, user_data(17));
        line.expect(dl(0, "85 01 09")).reply(dl(0, "00 01 02 03 04 05 06 07 08 09"));
        assert_eq!(client.send(&GetUserDataRequest { area: 1, length: 9 }).unwrap().data, [1, 2, 3, 4, 5, 6, 7, 8, 9]);
    });
}

#[test]
fn a_late_reply_to_a_probe_does_not_answer_the_next_probe() {
    both(|client, line| {
        line.expect(ASK_DEBIT);
        client.send(&DEBIT).unwrap_err();
        line.expect(ASK_SERIAL).after(1020, SERIAL).expect(dl(0, "85 00 11")).after(40, user_data(17));
        line.expect(ASK_SERIAL).after(30, dl(0, "00 07 01 01 01 01 01 01 01 01"));
        assert_eq!(client.send(&GetSerialNumberRequest).unwrap().address, 7);
    });
}

#[test]
fn the_second_reply_to_a_resent_read_answers_nothing() {
    both(|client, line| {
        line.expect(ASK_UID).after(1020, UID).expect(ASK_UID).after(40, NO_CARD);
        client.send(&GET_UID).unwrap();
        line.expect(ASK_SERIAL).after(30, SERIAL).expect(ASK_DEBIT).reply(DEBITED);
        assert_eq!(client.send(&DEBIT).unwrap().value, 99);
    });
}

#[test]
fn a_write_is_not_sent_while_out_of_step() {
    both(|client, line| {
        client.settings().retries = 0;
        line.expect(ASK_UID).expect(ASK_SERIAL);
        client.send(&GET_UID).unwrap_err();
        assert!(matches!(client.send(&DEBIT), Err(Error::NoReply(_))));
    });
}

#[test]
fn the_rd220s_sequence_numbers_tell_and_wrap() {
    both(|client, line| {
        client.settings().retries = 0;
        for round in 0..300_u32 {
            let (lost, next) = ((2 * round + 1) as u8, (2 * round + 2) as u8);
            line.expect(rd(lost, "00 00")).after(1002, rd(lost, "00 00 01 11"));
            client.send(&GetDeviceIdRequest).unwrap_err();
            line.expect(rd(next, "00 00")).reply(rd(next, "00 00 01 22"));
            assert_eq!(client.send(&GetDeviceIdRequest).unwrap().device_id, 0x22);
        }
    });
}

#[test]
fn a_probe_comes_before_an_unanswered_sequence_number_is_used_again() {
    both(|client, line| {
        client.settings().retries = 0;
        for sequence in 1..=200 {
            line.expect(rd(sequence, "00 00"));
            client.send(&GetDeviceIdRequest).unwrap_err();
        }
        line.expect(rd(202, "00 03 55 00")).reply(rd(202, "00 03 01 55 00"));
        line.expect(rd(201, "00 00")).reply(rd(201, "00 00 01 22"));
        client.send(&GetDeviceIdRequest).unwrap();
    });
}
