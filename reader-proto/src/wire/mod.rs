//! Bytes to values and back, for any reader: frames, the splitter, and the traits that generated code implements.
//!
//! Nothing here allocates, does I/O or panics.

pub mod catalogue;
pub mod codec;
mod error;
mod failure;
mod frame;
mod hex;
mod list;
mod message;
mod reader;
#[doc(hidden)]
pub mod rule;
#[cfg(feature = "serde")]
pub mod serde;
#[cfg(not(feature = "serde"))]
#[path = "serde/disabled.rs"]
mod serde;
mod special;
mod text;

pub use error::{DecodeError, DecodeErrorKind, EncodeError, EncodeErrorKind};
pub use failure::Failure;
#[doc(hidden)]
pub use frame::{Check, Coding, FailedOpcode, Kinds, Width};
pub use frame::{
    Checksum, Direction, Envelope, Event, Frame, FrameError, FrameFormat, Part, RawReply, RawRequest, Signal, Splitter,
};
pub use hex::{Hex, HexError};
pub use list::{List, ListIter};
pub use message::{AnyMessage, Command, CommandId, Effect, Notice, Request, Response, Unknown};
pub(crate) use reader::is_known;
#[cfg(feature = "std")]
pub(crate) use reader::same_name;
pub use reader::{FailureDetail, Line, MarkerSet, Named, Parity, Reader};
pub use special::Replies;
#[doc(hidden)]
pub use special::{More, Special};
pub use text::Text;
