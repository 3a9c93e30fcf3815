//! A reader that has a spec and no handlers. It answers from the spec's examples, and has no cards and no memory.

use std::vec;
use std::vec::Vec;

use super::device::{self, Firmware, Hardware};
use super::{Model, Simulator};
use crate::wire::catalogue::{Entry, Example};
use crate::wire::{Frame, RawRequest, Reader};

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
        let entry = R::catalogue().by_id(request.id)?;
        let envelope = request.envelope.with_address(hardware.address);
        let Some(example) = best_example(entry, &request) else {
            return device::reply_frame(envelope, request.id, &Ok(Vec::new())).filter(|_| entry.response.is_empty());
        };
        // The example has an address, a sequence number and markers of its own.
        let mut reply = Frame::<R>::parse(example.reply?).ok()?.reply().ok()?;
        reply.envelope = envelope;
        let mut buffer = vec![0; R::FRAME.max_size()];
        reply.encode_frame(&mut buffer).ok().map(<[u8]>::to_vec)
    }
}

/// An example with a reply: by preference one for this very request, and then a success.
fn best_example<R: Reader>(entry: &Entry, request: &RawRequest<'_, R>) -> Option<&'static Example> {
    let has_same_fields = |example: &Example| {
        let asked = example.request.and_then(|frame| Frame::<R>::parse(frame).ok()?.request().ok());
        asked.is_some_and(|asked| asked.payload == request.payload)
    };
    let answered = entry.examples.iter().filter(|example| example.reply.is_some());
    answered.min_by_key(|example| (!has_same_fields(example), example.fails))
}
