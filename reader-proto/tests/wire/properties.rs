//! Whatever decodes, encodes to something that decodes the same.

use fastrand::Rng;
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::wire::{EncodeError, EncodeErrorKind, Envelope, Frame, RawReply, RawRequest, Reader};

use crate::bytes;

fn mutate(random: &mut Rng, payload: &[u8]) -> Vec<u8> {
    let mut payload = payload.to_vec();
    for _ in 0..random.usize(..4) {
        let (index, byte) =
            (random.usize(..=payload.len()), if random.bool() { random.u8(..12) } else { random.u8(..) });
        match random.u8(..8) {
            0 => payload.truncate(index),
            1 => payload.insert(index, byte),
            _ => payload.iter_mut().skip(index).take(1).for_each(|old| *old = byte),
        }
    }
    payload
}

/// Limits hold only when encoding, so they alone may refuse what was decoded.
fn within_limits(encoded: Result<&[u8], EncodeError>) -> Option<&[u8]> {
    let is_limit = |kind| matches!(kind, EncodeErrorKind::OutOfRange { .. } | EncodeErrorKind::BadLength { .. });
    encoded.inspect_err(|error| assert!(is_limit(error.kind()), "{error}")).ok()
}

fn check<R: Reader>() {
    let (random, envelope, mut buffer) =
        (&mut Rng::with_seed(1), Envelope::<R>::default(), vec![0; R::FRAME.max_size()]);
    for entry in R::catalogue().commands() {
        let (id, mut survivors) = (entry.command.id, 0);
        for example in entry.example_requests.iter().cycle().take(200) {
            let payload = mutate(random, Frame::<R>::parse(&bytes(example)).unwrap().request().unwrap().payload);
            let Ok(request) = RawRequest::new(envelope, id, &payload).decode_any() else { continue };
            let Some(frame) = within_limits(envelope.encode_request(&request, &mut buffer)) else { continue };
            let again = Frame::<R>::parse(frame).unwrap().request().unwrap().decode_any().unwrap();
            assert_eq!(format!("{again:?}"), format!("{request:?}"));
            survivors += 1;
        }
        for example in entry.example_replies.iter().cycle().take(200) {
            let example = bytes(example);
            let raw = Frame::<R>::parse(&example).unwrap().reply().unwrap();
            let (status, payload) =
                (if random.u8(..8) == 0 { random.u8(..).into() } else { raw.status }, mutate(random, raw.payload));
            let Ok(outcome) = RawReply::new(envelope, raw.id, status, &payload).decode_any(id) else { continue };
            let encoded = match &outcome {
                Ok(response) => envelope.encode_response(response, &mut buffer),
                Err(failure) => failure.encode_frame(Some(id), envelope, &mut buffer),
            };
            let Some(frame) = within_limits(encoded) else { continue };
            let again = Frame::<R>::parse(frame).unwrap().reply().unwrap().decode_any(id).unwrap();
            assert_eq!(format!("{again:?}"), format!("{outcome:?}"));
            survivors += 1;
        }
        let has_examples = !entry.example_requests.is_empty() || !entry.example_replies.is_empty();
        assert!(survivors >= 20 || !has_examples, "{} was hardly tried", entry.command.name);
    }
}

#[test]
fn dl990() {
    check::<Dl990>();
}

#[test]
fn rd220() {
    check::<Rd220>();
}

fn manual_commands<R: Reader>() -> usize {
    R::catalogue().commands().filter(|entry| entry.section.is_some() && !entry.example_replies.is_empty()).count()
}

#[test]
fn every_command_and_status_of_the_manuals_is_there() {
    assert!(manual_commands::<Dl990>() >= 40 && Dl990::catalogue().statuses.len() >= 20);
    assert!(manual_commands::<Rd220>() >= 106 && Rd220::catalogue().statuses.len() >= 32);
}
