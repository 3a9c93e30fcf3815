//! Each way to fail has its own error, and only a read is sent again.

use reader_proto::client::{Cause, Client, Error, Invalid, LinkErrorKind};
use reader_proto::dl990::system::GetUserDataRequest;
use reader_proto::dl990::{self, AnyRequest, AnyResponse, Dl990};
use reader_proto::rd220::config::GetDeviceIdRequest;
use reader_proto::rd220::{self, Rd220};
use reader_proto::wire::{CommandId, FailureDetail};

use crate::driver::both;
use crate::frames::*;
use crate::script::Script;

#[test]
fn a_refusal_is_typed_and_final() {
    both(|client, line| {
        line.expect(ASK_UID).reply(NO_CARD);
        assert_eq!(client.send(&GET_UID).unwrap_err().status(), Some(dl990::Status::NoCard));
    });
    both(|client, line| {
        line.expect(rd(1, RD_ASK_DEBIT)).reply(rd(1, "0A A4 E0 02 77"));
        let Err(Error::Refused(refusal)) = client.send(&RD_DEBIT) else { panic!("not refused") };
        assert_eq!((refusal.status, refusal.extra()), (rd220::Status::NoResponse, &[0x77][..]));
        assert_eq!(refusal.detail.unwrap().name(), Some("transfer"));
        assert_eq!(refusal.frame(), bytes(&rd(1, "0A A4 E0 02 77")));
    });
}

#[test]
fn a_read_is_resent_as_often_as_the_settings_say() {
    both(|client, line| {
        line.expect(ASK_UID).expect(ASK_UID).expect(ASK_UID);
        assert!(matches!(client.send(&GET_UID), Err(Error::NoReply(_))));
        assert_eq!(line.elapsed(), 3000);
    });
}

#[test]
fn a_debit_without_a_valid_reply_has_an_unknown_outcome() {
    let cause = |arrange: fn(&Script) -> &Script, check: fn(&Cause) -> bool| {
        both(|client, line| {
            arrange(line.expect(ASK_DEBIT));
            assert!(matches!(client.send(&DEBIT), Err(Error::OutcomeUnknown(cause)) if check(&cause)));
        });
    };
    cause(|line| line, |cause| matches!(cause, Cause::NoReply(_)));
    cause(|line| line.reply(DEBITED.replace("63", "62")), |cause| matches!(cause, Cause::NoReply(_)));
    cause(|line| line.reply(dl(0, "00 16 0F")), |cause| matches!(cause, Cause::Decode(_)));
    cause(|line| line.unplug_after(5), |cause| matches!(cause, Cause::Link(_)));
}

#[test]
fn a_reply_that_does_not_decode_keeps_its_bytes() {
    both(|client, line| {
        line.expect(ASK_UID).reply(dl(0, "00 00 16 0F"));
        let Err(Error::Decode(reply)) = client.send(&GET_UID) else { panic!("it decoded") };
        assert_eq!((reply.frame(), reply.error.field()), (&bytes(&dl(0, "00 00 16 0F"))[..], Some("uid")));
    });
}

#[test]
fn an_invalid_request_is_not_sent() {
    both(|client, _| {
        let error = client.send(&GetUserDataRequest { area: 4, length: 1 }).unwrap_err();
        assert!(matches!(error, Error::Invalid(Invalid::Encode(error)) if error.field() == Some("area")));
    });
    both(|client, _| {
        client.settings().address = 128;
        assert!(matches!(client.send(&RD_DEBIT), Err(Error::Invalid(Invalid::Encode(_)))));
        assert!(matches!(client.stop_stream(), Err(Error::Invalid(Invalid::Encode(_)))));
    });
}

#[test]
fn an_unplug_is_reported_at_once() {
    both(|client, line| {
        line.expect(ASK_UID).unplug_after(5);
        assert_eq!(client.send(&GET_UID), Err(Error::Link(LinkErrorKind::Closed.into())));
        // This one is known not to have left.
        assert_eq!(client.send(&DEBIT), Err(Error::Link(LinkErrorKind::Closed.into())));
        assert_eq!((line.elapsed(), line.reads()), (5, 3));
    });
}

#[test]
fn a_reopened_link_is_brought_in_step() {
    let line = Script::default();
    let mut client = Client::<Dl990, _>::new(line.clone());
    line.expect(ASK_DEBIT).unplug_after(5).expect(ASK_SERIAL).reply(SERIAL).expect(ASK_UID).reply(UID);
    assert!(client.send(&DEBIT).unwrap_err().link_error().is_some());
    client.reopen().unwrap();
    client.send(&GET_UID).unwrap();
}

#[test]
fn a_read_that_the_rd220_could_not_read_is_resent_at_once() {
    both(|client, line| {
        client.settings().retries = 1;
        line.expect(rd(1, "00 00")).reply(rd(0x77, "EE EE 11")).expect(rd(1, "00 00")).reply(rd(0x77, "EE EE 10"));
        assert_eq!(client.send(&GetDeviceIdRequest).unwrap_err().status(), Some(rd220::Status::IncompleteFrame));
        assert_eq!(line.elapsed(), 10);
    });
}

#[test]
fn a_complaint_refuses_a_debit_only_if_it_names_it() {
    both(|client, line| {
        line.expect(rd(1, RD_ASK_DEBIT)).reply(rd(1, "0A A4 11"));
        assert_eq!(client.send(&RD_DEBIT).unwrap_err().status(), Some(rd220::Status::BadChecksum));
        line.expect(rd(2, RD_ASK_DEBIT)).reply(rd(0, "00 00 11")).after(20, rd(2, "0A A4 01"));
        client.send(&RD_DEBIT).unwrap();
        line.expect(rd(3, RD_ASK_DEBIT)).reply(rd(0, "00 00 11"));
        assert!(matches!(client.send(&RD_DEBIT), Err(Error::OutcomeUnknown(_))));
    });
}

#[test]
fn a_request_chosen_at_run_time_comes_with_its_frame() {
    let line = Script::default();
    let mut client = Client::<Dl990, _>::new(line.clone());
    line.expect(ASK_UID).expect(ASK_UID).reply(UID);
    let reply = client.send_any(&AnyRequest::MifareGetUid(GET_UID)).unwrap();
    assert!(matches!(reply.response, AnyResponse::MifareGetUid(response) if response.uid.to_string() == "160FF47F"));
    assert_eq!((reply.envelope.address, reply.frame.as_bytes()), (2, &bytes(UID)[..]));
}

#[test]
fn a_raw_request_is_never_resent() {
    let line = Script::default();
    let mut client = Client::<Rd220, _>::new(line.clone());
    client.set_next_sequence(9);
    line.expect(rd(9, "0E 70 AB CD")).reply(rd(9, "0E 70 01 12 34")).expect(rd(10, "00 04"));
    let reply = client.send_raw(CommandId { category: Some(0x0E), opcode: 0x70 }, &[0xAB, 0xCD]).unwrap();
    assert_eq!(reply.response, [0x12, 0x34]);
    let lost = client.send_raw(CommandId { category: Some(0x00), opcode: 0x04 }, &[]).unwrap_err();
    assert!(matches!(lost, Error::OutcomeUnknown(_)));
    let boxed: Box<dyn std::error::Error + Send + Sync> = lost.into();
    assert_eq!(boxed.to_string(), "the command may or may not have been carried out: no reply from the reader");
}

#[cfg(feature = "std")]
#[test]
fn an_error_is_small() {
    assert!(size_of::<Error<Dl990>>() <= 56);
    assert!(size_of::<Error<Rd220>>() <= 56);
}
