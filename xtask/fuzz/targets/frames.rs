//! Any chunking gives the same frames, no byte is lost, and whatever decodes encodes to something that decodes the same.

#![no_main]

use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::wire::{
    CommandId, EncodeError, EncodeErrorKind, Envelope, Event, Frame, RawReply, RawRequest, Reader, Splitter,
};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    check::<Dl990>(input);
    check::<Rd220>(input);
});

/// The input is both a stream, and a command's index, a status and a payload, which need no right checksum.
fn check<R: Reader>(input: &[u8]) {
    let [index, status, payload @ ..] = input else { return };
    assert_eq!(split::<R>(input, input.len()), split::<R>(input, usize::from(*index) + 1));
    if let Some(command) = R::COMMANDS.get(usize::from(*index)) {
        check_request::<R>(command.id, payload);
        check_reply::<R>(command.id, (*status).into(), payload);
    }
}

fn split<R: Reader>(stream: &[u8], chunk_size: usize) -> Vec<Vec<u8>> {
    let mut frames = Vec::new();
    let mut covered: Vec<u8> = Vec::new();
    let mut record = |event: Event<'_, R>| match event {
        Event::Frame(frame) => {
            assert_eq!(Frame::parse(frame.as_bytes()), Ok(frame));
            let _ = frame.request().map(|raw| raw.decode_any());
            let _ = frame.reply().map(|raw| raw.outcome(None));
            covered.extend(frame.as_bytes());
            frames.push(frame.as_bytes().to_vec());
        }
        Event::Skipped { bytes, .. } => covered.extend(bytes),
        _ => unreachable!("these readers have no signals"),
    };
    let mut splitter = Splitter::<R, _>::new([0; 600]);
    stream.chunks(chunk_size).for_each(|chunk| splitter.feed(chunk, &mut record));
    splitter.idle();
    while let Some(event) = splitter.next_event() {
        record(event);
    }
    assert_eq!(stream, covered);
    frames
}

/// Limits hold only when encoding, so they alone may refuse what was decoded.
fn frame_within_limits<R: Reader>(encoded: Result<&[u8], EncodeError>) -> Option<Frame<'_, R>> {
    use EncodeErrorKind::{BadLength, FrameTooLarge, OutOfRange};
    let is_limit = |kind| matches!(kind, OutOfRange { .. } | BadLength { .. } | FrameTooLarge { .. });
    let bytes = encoded.inspect_err(|error| assert!(is_limit(error.kind()), "{error}")).ok()?;
    Some(Frame::parse(bytes).unwrap())
}

fn check_request<R: Reader>(id: CommandId, payload: &[u8]) {
    let envelope = Envelope::<R>::default();
    let mut buffer = vec![0; R::FRAME.max_size()];
    let Ok(request) = RawRequest::new(envelope, id, payload).decode_any() else { return };
    let Some(frame) = frame_within_limits::<R>(envelope.encode_request(&request, &mut buffer)) else { return };
    assert_eq!(frame.request().unwrap().decode_any(), Ok(request));
}

fn check_reply<R: Reader>(id: CommandId, status: R::Status, payload: &[u8]) {
    let envelope = Envelope::<R>::default();
    let mut buffer = vec![0; R::FRAME.max_size()];
    let Ok(outcome) = RawReply::new(envelope, Some(id), status, payload).decode_any(id) else { return };
    let encoded = match &outcome {
        Ok(response) => envelope.encode_response(response, &mut buffer),
        Err(failure) => failure.encode_frame(Some(id), envelope, &mut buffer),
    };
    let Some(frame) = frame_within_limits::<R>(encoded) else { return };
    assert_eq!(frame.reply().unwrap().decode_any(id), Ok(outcome));
}
