//! NDEF, the format in which phones read and write tags: messages, their records, and where a tag keeps them.
//!
//! The card jobs `read_ndef`, `write_ndef`, `format_ndef` and `erase_ndef` move messages to and from a tag. This
//! module does no I/O, allocates nothing and cannot panic.
//!
//! ```
//! use reader_proto::card::ndef::{Message, Record};
//!
//! let mut buffer = [0; 64];
//! let message = Message::encode(&[Record::uri("https://example.com")], &mut buffer)?;
//! assert_eq!(message.as_bytes(), b"\xD1\x01\x0C\x55\x04example.com");
//!
//! let message = Message::parse(b"\xD1\x01\x08\x54\x02enHello")?;
//! let text = message.records().find_map(|record| record.as_text()).unwrap();
//! assert_eq!(format!("{} {text}", text.language()), "en Hello");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Where a tag keeps its message matters only to the jobs, and in part to dumps.
#![cfg_attr(not(any(feature = "dl990", feature = "rd220")), allow(dead_code))]

pub(crate) mod area;
pub(crate) mod container;
mod content;
#[cfg(feature = "std")]
mod dump;
pub(crate) mod encode;
mod error;
mod header;
pub(crate) mod mad;
mod message;
mod payload;
mod record;
pub(crate) mod tlv;
pub(crate) mod type4;
pub(crate) mod window;

pub use content::{Content, Encoding, Text, Uri};
pub use error::{Error, Flaw, InvalidRecord, Malformed};
#[cfg(feature = "std")]
pub use message::MessageBuf;
pub use message::{Message, Records};
pub use payload::Payload;
pub use record::{Record, Tnf};

#[cfg(all(doctest, feature = "sim", feature = "dl990", feature = "rd220"))]
#[doc = include_str!("../../../../docs/ndef.md")]
struct Manual;
