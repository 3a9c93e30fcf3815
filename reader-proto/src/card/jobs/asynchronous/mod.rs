//! The jobs, written once as async code.
//!
//! `build.rs` copies this folder, line for line, into the module `blocking`, and leaves out what makes it async. So
//! refer to the files here through `super`, never by a path from the crate's root, and define no public type here
//! that both kinds of job share. Use no async closure: the compiler then cannot prove the future `Send`, which
//! `tests/jobs/asynchronous.rs` checks for each job.
//!
//! ```text
//! reader.rs     the list of jobs: one entry makes a method of both traits, for every reader
//! job.rs, ...   what each job does, for any `Backend`
//! backend/      the few operations that jobs need, in each reader's own commands
//! ```

mod apdu;
mod backend;
mod blocks;
mod classic;
mod declare;
#[cfg(feature = "std")]
mod dump;
mod identify;
mod job;
mod ndef;
mod page_writes;
mod pages;
mod pick;
#[cfg(feature = "std")]
mod plus;
mod protect;
mod purse;
mod raw;
mod reader;
#[cfg(feature = "std")]
mod restore;
mod scan;
mod search_a;
mod sectors;
mod tag_writes;
mod tags;
mod type_a;
mod watch;
#[cfg(feature = "std")]
mod whole_sector;

pub use reader::AsyncCardReader;
pub(super) use watch::poll;
