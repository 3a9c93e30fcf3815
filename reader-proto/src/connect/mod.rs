//! From the name of a port to a client for whichever reader is there.
//!
//! Most programs need only [`AnyReader`]. This module has its options, and the steps that it is made
//! of, which serve readers from your own specs too:
//!
//! ```text
//! "tcp://host:4001" ─▶ Port ─┐
//!                   [Model] ─┼─▶ Connection ─▶ Client<R, AnyLink>, or AnyReader
//!               OpenOptions ─┘   probes the port, unless the reader is named
//! ```

#[cfg(any(feature = "dl990", feature = "rd220"))]
mod any;
#[cfg(all(feature = "tokio", any(feature = "dl990", feature = "rd220")))]
mod async_link;
#[cfg(all(feature = "tokio", any(feature = "dl990", feature = "rd220")))]
mod asynchronous;
mod connection;
mod error;
mod model;
mod options;
mod port;
mod probe;

#[cfg(any(feature = "dl990", feature = "rd220"))]
pub use any::AnyReader;
#[cfg(any(feature = "dl990", feature = "rd220"))]
pub(crate) use any::{AnyClient, on_client};
#[cfg(all(feature = "tokio", any(feature = "dl990", feature = "rd220")))]
pub use async_link::AsyncAnyLink;
#[cfg(all(feature = "tokio", any(feature = "dl990", feature = "rd220")))]
pub(crate) use asynchronous::AsyncAnyClient;
#[cfg(all(feature = "tokio", any(feature = "dl990", feature = "rd220")))]
pub use asynchronous::AsyncAnyReader;
pub use connection::Connection;
pub use error::{AnyError, AnyRefusal};
pub use model::Model;
pub use options::OpenOptions;
pub use port::{AnyLink, Port};
pub use probe::Detected;

#[cfg(all(doctest, feature = "dl990", feature = "rd220", feature = "sim", feature = "tokio"))]
#[doc = include_str!("../../../docs/any-reader.md")]
struct Manual;
