//! Responses that come with more than their fields.

use crate::wire::{Envelope, Frame, Reader};

/// A response, and the frame that brought it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reply<'a, R: Reader, T> {
    /// Its fields, or for a raw request its payload.
    pub response: T,
    /// Who sent it, and with which sequence number and markers.
    pub envelope: Envelope<R>,
    /// The frame as it came.
    pub frame: Frame<'a, R>,
}

/// The response that a reader kept after a silent request.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recalled<T> {
    /// Its fields.
    pub response: T,
    /// Whether it must belong to the silent request, because this reader answered another command just before.
    /// Otherwise that request may have been lost, and this may be left from an earlier run of the same command.
    pub certain: bool,
}
