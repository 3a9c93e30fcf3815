//! What a client needs to know about a reader beyond its frames and commands.

use crate::wire::codec::Encode;
use crate::wire::{CommandId, Envelope, RawReply, RawRequest, Reader, Request};

/// What a client needs to know about a reader beyond its frames and commands.
///
/// The generator implements it from the `client` keys of a spec, in a build script only if asked. Every method has a
/// default, so `impl Dialect for MyReader {}` is enough to send requests.
#[allow(unused_variables, reason = "the defaults ignore their arguments")]
pub trait Dialect: Reader {
    /// Whether it may have a continuous mode. With `false`, a program holds no code for streams.
    const MAY_REPEAT: bool = true;

    /// A harmless request, which shows whether the line echoes and brings the client back in step after a lost reply.
    ///
    /// `round` counts the probes since the client was last in step. No reply to one round should pass for a reply
    /// to the next few. Without a probe, the client can only wait for the line to fall idle.
    fn probe(round: u8, envelope: Envelope<Self>) -> Option<OwnRequest> {
        None
    }

    /// Whether `reply` is what the probe of this round asks for.
    fn answers_probe(round: u8, reply: &RawReply<'_, Self>) -> bool {
        true
    }

    /// What `request` does to the conversation itself.
    fn change(request: &RawRequest<'_, Self>) -> Option<Change> {
        None
    }

    /// Whether `status` says that a request was damaged on its way. Such a reply may name any request.
    fn is_unreadable(status: Self::Status) -> bool {
        false
    }

    /// The request that makes the reader repeat the next one.
    fn start_repeating(envelope: Envelope<Self>) -> Option<OwnRequest> {
        None
    }

    /// The request that ends all repeating. It must do no harm when nothing repeats.
    fn stop_repeating(envelope: Envelope<Self>) -> Option<OwnRequest> {
        None
    }

    /// The request that fetches the reply to a silent request.
    fn recall(envelope: Envelope<Self>) -> Option<OwnRequest> {
        None
    }

    /// The earlier reply that the answer to [`recall`](Self::recall) holds.
    fn recalled<'a>(reply: &RawReply<'a, Self>) -> Option<RawReply<'a, Self>> {
        None
    }
}

/// What a request does to the conversation itself.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Change {
    /// The reader takes this address, and may answer from it.
    Address(u8),
    /// The reader answers, and then changes to this baud rate.
    Baud(u32),
    /// The reader will repeat the request after this one.
    RepeatNext,
    /// The reader answers this request over and over, which changes nothing else.
    RepeatThis,
    /// The reader stops repeating.
    StopRepeating,
    /// A card goes into a state in which it would refuse the same request, as after a halt or a select.
    CardState,
    /// Like [`Address`](Self::Address), for one of two bytes.
    WideAddress(u16),
}

impl Change {
    pub(super) fn new_address(self) -> Option<u16> {
        match self {
            Self::Address(address) => Some(address.into()),
            Self::WideAddress(address) => Some(address),
            _ => None,
        }
    }
}

/// A short request that the client sends of its own accord.
#[derive(Debug, Clone, Copy)]
pub struct OwnRequest {
    pub(super) id: CommandId,
    size: u8,
    bytes: [u8; Self::MAX_SIZE],
}

impl OwnRequest {
    pub(super) const MAX_SIZE: usize = 32;

    /// `None` if the request is invalid, or its frame has more than 32 bytes.
    pub fn new<Q: Request>(request: &Q, envelope: Envelope<Q::Reader>) -> Option<Self> {
        Self::encode(Q::COMMAND.id, request, envelope)
    }

    #[inline(never)]
    fn encode<R: Reader>(id: CommandId, payload: &dyn Encode, envelope: Envelope<R>) -> Option<Self> {
        let mut bytes = [0; _];
        let size = envelope.encode_payload(id, None, payload, &mut bytes).ok()?;
        Some(Self { id, size: size as u8, bytes })
    }

    pub(crate) fn frame(&self) -> &[u8] {
        self.bytes.get(..self.size.into()).unwrap_or_default()
    }
}
