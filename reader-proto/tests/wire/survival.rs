//! What the spec does not know survives a decode and an encode.

use reader_proto::dl990::{self, Dl990, Status};
use reader_proto::rd220::Rd220;
use reader_proto::wire::{AnyMessage, Failure, Frame, Reader};

use crate::{bytes, dl990, rd220};

fn request<R: Reader>(frame: &[u8]) -> R::AnyRequest<'_> {
    let raw = Frame::<R>::parse(frame).unwrap().request().unwrap();
    let request = raw.decode_any().unwrap();
    assert_eq!(raw.envelope.encode_request(&request, &mut [0; 64]), Ok(frame));
    request
}

fn failure<R: Reader>(frame: &[u8]) -> Failure<'_, R> {
    let raw = Frame::<R>::parse(frame).unwrap().reply().unwrap();
    let failure = raw.outcome(None).unwrap_err();
    assert_eq!(failure.encode_frame(raw.id, raw.envelope, &mut [0; 64]), Ok(frame));
    failure
}

#[test]
fn opcodes() {
    assert_eq!(request::<Dl990>(&dl990(&bytes("7E 0102"))).command(), None);
    assert_eq!(request::<Rd220>(&rd220(&bytes("7E 7F 0102"))).id().category, Some(0x7E));
}

#[test]
fn flag_bits_and_enum_values() {
    let frame = dl990(&bytes("23 F1 04 FFFFFFFFFFFF 01000000"));
    assert!(
        matches!(request::<Dl990>(&frame), dl990::AnyRequest::MifareDecrement(fields) if fields.mode.reserved == 0xF0)
    );
    assert!(format!("{:?}", request::<Dl990>(&dl990(&bytes("81 09")))).contains("Unknown(9)"));
}

#[test]
fn the_silent_bit_and_the_other_markers() {
    let frame = bytes("AA 00 04 07 85 0D 00 8B");
    request::<Rd220>(&frame);
    let envelope = Frame::<Rd220>::parse(&frame).unwrap().request().unwrap().envelope;
    assert_eq!((envelope.address, envelope.sequence, envelope.silent), (5, 7, true));
    request::<Dl990>(&bytes("AA 00 01 86 87 BB"));
}

#[test]
fn every_form_of_a_wrapped_failure() {
    for (body, status, wrapped, extra) in [
        ("01 83", Status::NoCard, true, ""),
        ("01", Status::Failure, false, ""),
        ("01 01", Status::Failure, true, ""),
        ("01 77 0102", Status::Unknown(0x77), true, "0102"),
        ("83", Status::NoCard, false, ""),
    ] {
        let frame = dl990(&bytes(body));
        let failure = failure::<Dl990>(&frame);
        assert_eq!((failure.status, failure.wrapped, failure.extra), (status, wrapped, &bytes(extra)[..]), "{body}");
    }
    assert_eq!(failure::<Dl990>(&dl990(&[0x01, 0x83])).to_string(), "no card is in the field");
    assert_eq!(failure::<Dl990>(&dl990(&[0x01, 0x77])).to_string(), "unknown status 0x77");
}

#[test]
fn an_unknown_detail_and_what_follows_it() {
    let frame = rd220(&bytes("0D13 D0 77 88"));
    let failure = failure::<Rd220>(&frame);
    assert_eq!(
        (failure.to_string().as_str(), failure.extra),
        ("the ISO 15693 tag refused the operation: unknown value 0x77", &[0x88][..])
    );
}

#[test]
fn ranges_are_not_enforced_on_what_a_device_sent() {
    let frame = dl990(&bytes("20 01 09 04 FFFFFFFFFFFF"));
    let request: dl990::mifare::ReadRequest = Frame::parse(&frame).unwrap().request().unwrap().decode().unwrap();
    assert_eq!(request.count, 9);
}

#[test]
fn an_empty_response_may_come_without_its_filler() {
    for (body, fits) in [("00 80", true), ("00", true), ("00 81", false)] {
        let frame = dl990(&bytes(body));
        let response =
            Frame::<Dl990>::parse(&frame).unwrap().reply().unwrap().decode::<dl990::iso14443a::HaltResponse>();
        assert_eq!(response.is_ok_and(|outcome| outcome.is_ok()), fits, "{body}");
    }
}
