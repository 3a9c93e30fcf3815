//! Simulated readers and cards, for tests and for working without hardware.
//!
//! A [`Simulator`] is a reader of one [`Model`] with [`VirtualCard`]s in its field. Talk to it through a client in
//! this process, or serve it on a pseudo-terminal or TCP. [`Faults`] make its line fail at random, and a
//! [hook](Simulator::before_request) at a request that you choose.
//!
//! ```
//! # #[cfg(feature = "dl990")] {
//! use reader_proto::dl990::{Dl990, mifare::GetUidRequest};
//! use reader_proto::sim::{Simulator, VirtualCard};
//!
//! let sim = Simulator::<Dl990>::new();
//! let mut client = sim.client();
//! assert!(client.send(&GetUidRequest::default()).is_err());
//!
//! let id = sim.insert(VirtualCard::default());
//! assert_eq!(client.send(&GetUidRequest::default()).unwrap().uid.as_bytes(), id.as_bytes());
//! # }
//! ```
//!
//! It follows the manuals and the cards' data sheets, and has not been compared with hardware. `docs/simulator.md`
//! lists what it infers and what it leaves out.

// A request passes through these modules, and its reply returns the same way:
//
//   link, serve            bring the host's bytes, and tell the time
//   connection             applies the line's `faults`, and finds the frames with a `receiver`
//   dl990, rd220, replay   carry out the command
//   air                    lets every card hear a frame, and merges their answers
//   card                   answers as one card does

// Parts of the cards and of the air serve only one of the readers.
#![cfg_attr(not(all(feature = "dl990", feature = "rd220")), allow(dead_code, unused_imports))]

mod air;
mod any;
#[cfg(feature = "async")]
mod async_link;
mod card;
mod connection;
mod device;
#[cfg(feature = "dl990")]
mod dl990;
mod faults;
mod link;
mod quirk;
#[cfg(feature = "rd220")]
mod rd220;
mod received;
mod receiver;
mod replay;
mod serve;
mod simulator;
mod tear;

pub use any::AnySimulator;
#[cfg(feature = "async")]
pub use async_link::AsyncSimLink;
pub use card::{VirtualCard, VirtualCardError};
pub use device::Model;
pub use faults::{FaultCounts, Faults};
pub use link::SimLink;
pub use quirk::Quirk;
pub use received::{Fate, Received};
pub use serve::Server;
pub use simulator::Simulator;
pub use tear::Tear;

#[cfg(all(doctest, feature = "dl990", feature = "rd220"))]
#[doc = include_str!("../../../docs/simulator.md")]
struct Manual;
