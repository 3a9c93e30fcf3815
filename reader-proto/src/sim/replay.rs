//! A reader that has a spec and no handlers. It answers from the spec's examples, and has no cards and no memory.

use std::vec;
use std::vec::Vec;

use super::device::{self, Firmware, Hardware};
use super::{Model, Simulator};
use crate::wire::catalogue::{Entry, Example};
use crate::wire::{Envelope, Frame, RawReply, RawRequest, Reader, Replies};

pub(super) struct Replay;

impl<R: Model> Simulator<R> {
    /// Whether it only answers from its spec's examples, as a reader from your own spec does. Cards mean nothing to it.
    ///
    /// A request gets the reply of the example that has the same fields, or else the command's first success. A command
    /// with no example reply succeeds if its response has no fields, and is otherwise met with silence.
    pub fn is_replay(&self) -> bool {
        device::handlers::<R>().is_none()
    }
}

impl<R: Reader> Firmware<R> for Replay {
    fn execute(&mut self, hardware: &mut Hardware, request: RawRequest<'_, R>) -> Option<Vec<u8>> {
        device::checked(&request)?;
        let entry = R::catalogue().by_name(request.command()?.name)?;
        let envelope = request.envelope.with_wide_address(hardware.wide_address());
        let frames = answer(entry, &request);
        if frames.is_empty() {
            let empty_success =
                RawReply::new(envelope, Some(request.id), R::success(Some(entry.command)), R::EMPTY_REPLY);
            return encode(&empty_success).filter(|_| entry.response.is_empty());
        }
        let readdressed: Option<Vec<_>> = frames.into_iter().map(|frame| with_envelope(frame, envelope)).collect();
        Some(readdressed?.concat())
    }
}

/// The frames that answer a request, as the examples have them.
fn answer<R: Reader>(entry: &Entry, request: &RawRequest<'_, R>) -> Vec<&'static [u8]> {
    let mut examples: Vec<_> = entry.examples.iter().filter(|example| example.reply.is_some()).collect();
    examples.sort_by_key(|example| (!has_same_fields(example, request), example.fails));

    if R::replies(entry.command) == Replies::Notices && examples.first().is_none_or(|example| example.fails) {
        // Only a notice tells of a success. One with the command's own opcode is the likeliest to belong to it.
        let mut notices: Vec<_> = R::catalogue().notices.iter().collect();
        notices.sort_by_key(|notice| notice.command.id != entry.command.id);
        if let Some(notice) = notices.iter().flat_map(|notice| notice.examples).find_map(|example| example.reply) {
            return vec![notice];
        }
    }

    let mut replies = examples.iter().filter_map(|example| example.reply);
    let mut frames = Vec::from_iter(replies.next());
    let announces_more =
        |frame: &[u8]| read(frame, |reply: RawReply<'_, R>| reply.more_follow(entry.command)) == Some(true);
    if R::replies(entry.command) == Replies::Several && frames.iter().any(|first| announces_more(first)) {
        frames.extend(replies.find(|reply| !announces_more(reply)));
    }
    frames
}

fn has_same_fields<R: Reader>(example: &Example, request: &RawRequest<'_, R>) -> bool {
    let Some(bytes) = example.request else { return false };
    let mut decoded = vec![0; bytes.len()];
    let frame = Frame::<R>::parse_in(bytes, &mut decoded);
    frame.is_ok_and(|frame| frame.request().is_ok_and(|asked| asked.payload == request.payload))
}

/// An example has an address, a sequence number and markers of its own. This is the same frame with others.
fn with_envelope<R: Reader>(frame: &[u8], envelope: Envelope<R>) -> Option<Vec<u8>> {
    read(frame, |mut reply| {
        reply.envelope = envelope;
        encode(&reply)
    })?
}

fn read<R: Reader, T>(frame: &[u8], look: impl FnOnce(RawReply<'_, R>) -> T) -> Option<T> {
    let mut decoded = vec![0; frame.len()];
    Some(look(Frame::parse_in(frame, &mut decoded).ok()?.reply().ok()?))
}

fn encode<R: Reader>(reply: &RawReply<'_, R>) -> Option<Vec<u8>> {
    reply.encode_frame(&mut vec![0; R::FRAME.max_size()]).ok().map(<[u8]>::to_vec)
}
