//! What generated code makes of rules, of scales and of the keys for the client.

use reader_proto::client::{Change, Dialect};
use reader_proto::wire::codec::{Decode, Encode};
use reader_proto::wire::{AnyMessage, CommandId, Envelope, RawReply, RawRequest};

use crate::ruled::ruled::client::{PingResponse, SetRateRequest};
use crate::ruled::ruled::{Ruled, Status};

fn id(opcode: u8) -> CommandId {
    CommandId { category: None, opcode }
}

fn request(opcode: u8, payload: &[u8]) -> RawRequest<'_, Ruled> {
    RawRequest::new(Envelope::default(), id(opcode), payload)
}

fn reply(opcode: u8, payload: &[u8]) -> RawReply<'_, Ruled> {
    RawReply::new(Envelope::default(), Some(id(opcode)), Status::Ok, payload)
}

#[test]
fn random_rules_say_what_their_text_says() {
    for (opcode, payload, is_permanent, is_refused) in include!("rule_cases.rs") {
        let request = request(opcode, payload).decode_any().unwrap();
        assert_eq!(request.why_permanent().is_some(), is_permanent, "{request:?}");
        let error = Envelope::<Ruled>::default().encode_request(&request, &mut [0; 32]).err();
        assert_eq!(error.and_then(|error| error.reason()).is_some(), is_refused, "{request:?}");
    }
}

#[test]
fn each_round_takes_only_its_own_reply() {
    let replies: [(u8, &[u8]); 6] =
        [(0x80, &[0xAA, 0x10]), (0x80, &[0xAA, 0x11]), (0x80, &[0xAA, 0x12]), (0x81, &[0; 3]), (0x82, &[0]), (0x82, &[0; 2])];
    for round in 0..12 {
        assert!(Ruled::probe(round, Envelope::default()).is_some());
        for (step, (opcode, payload)) in (0..).zip(replies) {
            assert_eq!(Ruled::answers_probe(round, &reply(opcode, payload)), round % 6 == step, "{round}, {step}");
        }
    }
}

#[test]
fn the_client_learns_of_changes_and_recalled_replies() {
    assert_eq!(Ruled::change(&request(0x83, &[0x00, 0xC2, 0x01])), Some(Change::Baud(115_200)));
    assert_eq!(Ruled::change(&request(0x84, &[7])), Some(Change::Address(7)));
    assert_eq!(Ruled::change(&request(0x85, &[])), None);
    assert!(Ruled::is_unreadable(Status::Garbled) && !Ruled::is_unreadable(Status::Ok));
    let recalled = Ruled::recalled(&reply(0x85, &[0x84, 0x01, 0xEE])).unwrap();
    assert_eq!((recalled.id, recalled.status, recalled.payload), (Some(id(0x84)), Status::Garbled, &[0xEE][..]));
}

#[test]
fn a_24_bit_integer_has_its_range_and_its_scale() {
    assert_eq!(PingResponse::from_payload(&[0x00, 0x08, 0x02]).unwrap().power_scaled(), 20.5);
    assert!(SetRateRequest { rate: 0xFF_FFFF }.to_payload(&mut [0; 3]).is_ok());
    assert_eq!(SetRateRequest { rate: 0x100_0000 }.to_payload(&mut [0; 3]).unwrap_err().field(), Some("rate"));
    assert!(PingResponse { power: -0x80_0001 }.to_payload(&mut [0; 3]).is_err());
}
