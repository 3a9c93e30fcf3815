//! Requests and their replies, over a line that loses, repeats and garbles bytes.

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

#[cfg(feature = "async")]
pub use asynchronous::{AsyncClient, AsyncStream};
pub use blocking::{Client, Stream};
pub use dialect::{Change, Dialect, OwnRequest};
pub use error::{BadReply, Cause, Error, Invalid, Refusal, Silence};
pub use link::*;
pub use reply::{Recalled, Reply};
pub use settings::{Echo, Settings};

/// The largest frame that a client handles unless it is told otherwise. Every frame of either reader fits.
pub const DEFAULT_CAPACITY: usize = 16 * 1024;
