//! Checks the specs against a real reader, and whatever cards lie on it, without changing either.
//!
//! ```
//! # #[cfg(feature = "sim")] {
//! let report = reader_proto::AnyReader::open("sim", None)?.selftest()?;
//! assert!(!report.differs());
//! println!("{report}");
//! # }
//! # Ok::<(), reader_proto::AnyError>(())
//! ```
//!
//! Each reader has a few scripts: one for itself and one for each technology. A script finds its cards with the
//! reader's own commands, since card jobs rest on the very layouts that are in question. Every reply must fit its
//! layout, and the script then compares it with what the card standards and the other replies say.

mod bench;
mod cards;
#[cfg(feature = "dl990")]
mod dl990;
#[cfg(feature = "rd220")]
mod rd220;
mod report;
mod transcript;

pub use report::{Check, Report, Verdict};

use crate::connect::{AnyClient, on_client};
use crate::{AnyError, AnyReader};

impl AnyReader {
    /// Checks the specs against this reader and the cards on it, and changes neither. See [`selftest`](crate::selftest).
    ///
    /// It fails only if the reader answers nothing at all.
    pub fn selftest(&mut self) -> Result<Report, AnyError> {
        on_client!(AnyClient, &mut self.client, client => client.selftest())
    }
}

#[cfg(all(doctest, feature = "sim"))]
#[doc = include_str!("../../../docs/selftest.md")]
struct Manual;
