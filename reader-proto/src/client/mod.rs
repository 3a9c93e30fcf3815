//! Requests and their replies, over a line that loses, repeats and garbles bytes.
//!
//! Open a [`Link`], give it to a [`Client`], and [`send`](Client::send) requests. Each returns its own response type,
//! or an [`Error`] that says what became of it. Nothing here needs an allocator.
//!
//! ```
//! # #[cfg(all(feature = "sim", feature = "dl990"))] {
//! use reader_proto::client::Client;
//! use reader_proto::dl990::{Dl990, RequestMode, mifare::GetUidRequest};
//! use reader_proto::sim::Simulator;
//!
//! let reader = Simulator::<Dl990>::new().with_card("classic-1k:A6A116CB".parse()?);
//! let mut client = Client::new(reader.link());
//! let card = client.send(&GetUidRequest { mode: RequestMode::All, halt: false })?;
//! assert_eq!(card.uid.to_string(), "A6A116CB");
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[macro_use]
mod accessors;
#[cfg(feature = "async")]
mod asynchronous;
mod blocking;
mod dialect;
mod error;
mod link;
mod machine;
mod reply;
mod settings;
mod time;
mod visit;

#[cfg(feature = "async")]
pub use asynchronous::{AsyncClient, AsyncStream};
pub use blocking::{Client, Stream};
pub use dialect::{Change, Dialect, OwnRequest};
pub use error::{BadReply, Cause, Error, Invalid, Refusal, Silence};
pub use link::*;
pub use reply::{Recalled, Reply};
pub use settings::{Echo, Settings};
pub use visit::VisitReader;

/// The largest frame that a client handles unless it is told otherwise. Every frame of either reader fits.
pub const DEFAULT_CAPACITY: usize = 16 * 1024;

#[cfg(all(doctest, feature = "dl990", feature = "rd220", feature = "sim", feature = "tokio-serial"))]
mod manual {
    #[doc = include_str!("../../../docs/client.md")]
    struct Client;
    #[doc = include_str!("../../../docs/links.md")]
    struct Links;
    #[doc = include_str!("../../../docs/streams.md")]
    struct Streams;
}
