//! Simulated readers and cards, for tests and for working without hardware.

// Parts of the cards and of the air serve only one of the readers.
#![cfg_attr(not(all(feature = "dl990", feature = "rd220")), allow(dead_code, unused_imports))]

mod air;
mod card;
mod connection;
mod device;
#[cfg(feature = "dl990")]
mod dl990;
mod faults;
mod link;
#[cfg(feature = "rd220")]
mod rd220;
mod received;
mod receiver;
mod serve;
mod simulator;

pub use card::{VirtualCard, VirtualCardError};
pub use device::Model;
pub use faults::{FaultCounts, Faults};
pub use link::SimLink;
pub use received::{Fate, Received};
pub use serve::Server;
pub use simulator::Simulator;
