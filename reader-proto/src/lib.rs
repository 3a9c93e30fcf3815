//! Typed commands for the DL990 and RD220 RFID readers.

#![no_std]

#[cfg(feature = "std")]
extern crate std;

pub mod card;
pub mod client;
#[rustfmt::skip]
mod generated;
#[cfg(feature = "sim")]
pub mod sim;
pub mod wire;

pub use generated::*;
