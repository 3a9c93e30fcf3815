//! Typed commands, a client, card jobs and a simulator for the DL990 and RD220 RFID readers.
//!
//! Nothing has been tried on hardware. Where a layout had to be inferred, its command says so.
//!
//! | To | See |
//! | --- | --- |
//! | open whichever reader is at a port | `AnyReader`, `AsyncAnyReader` |
//! | find, read, write, charge or back up cards; NDEF and APDUs | [`card`] |
//! | send any command over a serial port or TCP | [`client`] |
//! | look up a command; a search for its name in the manual works too | `dl990`, `rd220` |
//! | test without a reader | `sim` |
//! | check a real reader against its spec | `selftest` |
//! | build and parse frames yourself | [`wire`] |
//!
//! ```
//! # #[cfg(feature = "dl990")] {
//! use reader_proto::dl990::mifare::{AccessMode, DecrementRequest, DecrementResponse};
//! use reader_proto::dl990::Dl990;
//! use reader_proto::common::{Key, KeyType};
//! use reader_proto::wire::{Envelope, Frame, Request};
//!
//! let mode = AccessMode { wake_all: true, key_type: KeyType::A, reserved: 0 };
//! let debit = DecrementRequest { mode, sector: 4, key: Key::new([0xFF; 6]), amount: 1 };
//! let mut buffer = [0; 32];
//! let request = debit.encode_frame(Envelope::default(), &mut buffer)?;
//! assert_eq!(request, b"\x02\x00\x0D\x23\x01\x04\xFF\xFF\xFF\xFF\xFF\xFF\x01\x00\x00\x00\x2A\x03");
//!
//! let reply = Frame::<Dl990>::parse(b"\x02\x00\x09\x00\x16\x0F\xF4\x7F\x63\x00\x00\x00\xF8\x03")?.reply()?;
//! let response: DecrementResponse = reply.decode()??;
//! assert_eq!(response.value, 99);
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The features `dl990`, `rd220` and `std` are on by default. Without `std`, the crate needs no allocator. `serial`,
//! `embedded-io`, `async`, `tokio` and `tokio-serial` add links, `serde` adds serialization, and `sim` the simulator.

#![no_std]

#[cfg(feature = "std")]
extern crate std;

pub mod card;
pub mod client;
#[cfg(feature = "std")]
pub mod connect;
#[rustfmt::skip]
mod generated;
#[cfg(all(feature = "std", any(feature = "dl990", feature = "rd220")))]
pub mod selftest;
#[cfg(feature = "sim")]
pub mod sim;
pub mod wire;

#[cfg(feature = "std")]
pub use connect::AnyError;
#[cfg(all(feature = "std", any(feature = "dl990", feature = "rd220")))]
pub use connect::AnyReader;
#[cfg(all(feature = "tokio", any(feature = "dl990", feature = "rd220")))]
pub use connect::AsyncAnyReader;
pub use generated::*;

#[cfg(all(doctest, feature = "sim", feature = "dl990"))]
#[doc = include_str!("../../README.md")]
struct Readme;
