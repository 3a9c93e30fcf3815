//! ISO 14443-4, which carries APDUs to DESFire, Type 4, bank and identity cards.
//!
//! The card job `apdu` sends one APDU, and `open_session`, `transmit` and `close_session` send several to one
//! activation. This module has their types and the protocol's rules. It does no I/O, allocates nothing and cannot panic.

// The rules matter only to the jobs.
#![cfg_attr(not(any(feature = "dl990", feature = "rd220")), allow(dead_code))]

pub(crate) mod block;
mod error;
mod response;
mod session;
pub(crate) mod terms;
#[cfg(test)]
mod tests;
pub(crate) mod transfer;

pub use error::Error;
pub use response::{Response, Status};
pub use session::Session;

/// Checks that bytes can be an APDU, as the jobs do before they send one.
///
/// # Errors
///
/// If they lack a class, an instruction and two parameters. The rest is for the card to judge.
pub fn check_command(command: &[u8]) -> Result<(), Error> {
    if command.len() < 4 { Err(Error::NoHeader) } else { Ok(()) }
}

/// The bytes in the longest response that an APDU can ask for, with its status.
#[cfg(feature = "std")]
pub(crate) const LONGEST_RESPONSE: usize = 65_536 + 2;

#[cfg(all(doctest, feature = "sim", feature = "dl990", feature = "rd220"))]
#[doc = include_str!("../../../../docs/apdu.md")]
struct Manual;
