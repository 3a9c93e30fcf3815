//! The messages in a reader's traffic, for any reader that has a spec. It knows no terminal and no arguments.
//!
//! ```text
//! serial-log ─▶ Decoder ─▶ Message ─▶ a JSON line ─▶ Draft ─▶ the same frame again
//!                      └─▶ Fault, for bytes that make no message
//! ```
//!
//! A [`Message`] serializes as the line that `reader-cli decode --json` prints, and a [`Draft`] is read from one.

mod decode;
mod draft;
mod json;
mod message;

pub use decode::{Decoder, Decoding, Fault, Settings, Sink, Summary};
pub use draft::{Draft, Scratch};
pub use message::{Body, Message, Subject};
