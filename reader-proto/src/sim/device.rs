//! What a simulated reader of any model is made of.

use core::any::Any;
use core::time::Duration;
use std::{boxed::Box, vec, vec::Vec};

use super::air::Field;
use crate::client::Dialect;
use crate::wire::codec::Encode;
use crate::wire::{CommandId, Envelope, Failure, FrameError, RawReply, RawRequest, Reader};

/// A reader that can be simulated, which every reader can.
///
/// The `Dl990` and the `Rd220` have handlers that work on cards. Any other [answers from the examples of its
/// spec](super::Simulator::is_replay).
pub trait Model: Dialect {}

impl<R: Dialect> Model for R {}

/// A reader that has handlers.
pub(super) trait HasFirmware: Reader {
    fn firmware() -> Box<dyn Firmware<Self>>;
}

/// The reader's handlers, if it has any.
pub(super) fn handlers<R: Reader>() -> Option<Box<dyn Firmware<R>>> {
    let constructors: &[&dyn Any] = &[
        #[cfg(feature = "dl990")]
        &(crate::dl990::Dl990::firmware as Constructor<_>),
        #[cfg(feature = "rd220")]
        &(crate::rd220::Rd220::firmware as Constructor<_>),
    ];
    let constructor = constructors.iter().find_map(|constructor| constructor.downcast_ref::<Constructor<R>>())?;
    Some(constructor())
}

type Constructor<R> = fn() -> Box<dyn Firmware<R>>;

/// The state that every model has.
pub(super) struct Hardware {
    pub(super) address: u8,
    /// The other byte, for a reader whose addresses have two.
    pub(super) address_high: u8,
    pub(super) baud: u32,
    pub(super) field: Field,
}

impl Hardware {
    pub(super) fn wide_address(&self) -> u16 {
        u16::from_be_bytes([self.address_high, self.address])
    }
}

/// How one model behaves. Every method that returns bytes returns a whole frame.
pub(super) trait Firmware<R: Reader>: Send {
    /// Carries out a request that is for this reader.
    fn execute(&mut self, hardware: &mut Hardware, request: RawRequest<'_, R>) -> Option<Vec<u8>>;

    /// What it says about a damaged frame, given as much of its start as is known.
    fn complain(&self, _hardware: &Hardware, _start: &[u8], _cause: FrameError) -> Option<Vec<u8>> {
        None
    }

    /// The pause between two calls of `repeat`, while the reader streams.
    fn period(&self) -> Option<Duration> {
        None
    }

    fn repeat(&mut self, _hardware: &mut Hardware) -> Option<Vec<u8>> {
        None
    }

    /// Forgets all but its stored settings.
    fn restart(&mut self) {}
}

/// The payload of a response, or a refusal.
pub(super) type Outcome<R> = Result<Vec<u8>, Failure<'static, R>>;

/// The bytes of a value, unless it breaks a limit of its spec.
pub(super) fn payload<R: Reader>(value: &impl Encode) -> Option<Vec<u8>> {
    value.to_payload(&mut vec![0; R::FRAME.max_size()]).ok().map(<[u8]>::to_vec)
}

/// The request's fields, if they fit its layout and are within their ranges.
pub(super) fn checked<'a, R: Reader>(request: &RawRequest<'a, R>) -> Option<R::AnyRequest<'a>> {
    // Only encoding enforces ranges.
    request.decode_any().ok().filter(|decoded| payload::<R>(decoded).is_some())
}

/// The frame of a reply; `None` if it would be too large.
pub(super) fn reply_frame<R: Reader>(envelope: Envelope<R>, id: CommandId, outcome: &Outcome<R>) -> Option<Vec<u8>> {
    let buffer = &mut vec![0; R::FRAME.max_size()];
    let frame = match outcome {
        Ok(payload) => {
            let payload = if payload.is_empty() { R::EMPTY_REPLY } else { payload };
            RawReply::new(envelope, Some(id), R::SUCCESS, payload).encode_frame(buffer)
        }
        Err(failure) => failure.encode_frame(Some(id), envelope, buffer),
    };
    frame.ok().map(<[u8]>::to_vec)
}
