//! Card jobs, written once over the primitives in [`backend`].

#![allow(clippy::result_large_err, reason = "there may be no allocator to box an error")]

mod backend;
#[cfg(feature = "std")]
mod backup;
mod blocks;
mod clients;
mod consent;
mod error;
mod found;
mod job;
mod keys;
mod pages;
mod purse;
mod reader;
#[cfg(feature = "std")]
mod restore;
mod scan;
mod sectors;
mod tags;
mod type_a;
mod watch;

#[cfg(feature = "std")]
pub use backup::{Backup, Gap, GapReason, Progress};
pub use blocks::{BlockData, BlockSet, Memory};
pub use consent::Consent;
pub use error::{Cause, Doubt, JobError, Rejection};
pub use found::{Card, Cards};
pub use keys::Keys;
pub use purse::Receipt;
pub use reader::CardReader;
#[cfg(feature = "std")]
pub use restore::{PlannedWrite, RestorePlan, SkipReason, Skipped};
pub use watch::{Event, Events, Watcher};
