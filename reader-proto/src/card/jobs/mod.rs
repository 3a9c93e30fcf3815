//! Card jobs. The files here hold what jobs take and return, and do no I/O.
//!
//! All that talks to a reader is written once, in `asynchronous/`. The build script makes the module `blocking`
//! from that source.

#![allow(clippy::result_large_err, reason = "there may be no allocator to box an error")]

mod account;
#[cfg(feature = "async")]
mod asynchronous;
#[cfg(feature = "std")]
mod backup;
mod blocks;
mod cause;
mod consent;
mod doubt;
mod error;
mod found;
mod identifier;
mod keys;
#[cfg(feature = "std")]
mod plan;
mod purpose;
mod purse;
mod rejection;
#[cfg(feature = "serde")]
mod serialize;
mod signal;
mod tag_reply;
mod watch;

// Declares `mod blocking`.
include!(concat!(env!("OUT_DIR"), "/jobs.rs"));

#[cfg(feature = "async")]
pub use asynchronous::AsyncCardReader;
#[cfg(feature = "std")]
pub use backup::{Backup, Gap, GapReason, Progress};
pub use blocking::CardReader;
pub use blocks::{BlockData, BlockSet, Memory};
pub use cause::Cause;
pub use consent::Consent;
pub use doubt::Doubt;
pub use error::JobError;
pub use found::{Card, Cards};
pub use identifier::Identifier;
pub use keys::Keys;
#[cfg(feature = "std")]
pub use plan::{PlannedWrite, RestorePlan, SkipReason, Skipped};
pub use purpose::Purpose;
pub use purse::{Direction, Purse, Receipt, Transaction};
pub use rejection::Rejection;
pub use signal::Signal;
pub use watch::{Event, Events, Watcher};
