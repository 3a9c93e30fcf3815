//! Why a job stopped, and what it had changed by then.

use core::fmt;
#[cfg(feature = "std")]
use std::{boxed::Box, panic::AssertUnwindSafe};

use super::{BlockSet, Cause, Doubt};
#[cfg(feature = "std")]
use crate::client::LinkError;
use crate::{client, wire::Reader};

/// A job stopped. `E` is the error of the client.
///
/// The card is as it was, but for [`written`](Self::written) and [`doubt`](Self::doubt).
#[derive(Debug)]
#[non_exhaustive]
pub struct JobError<E> {
    /// Why it stopped.
    pub cause: Cause<E>,
    /// The blocks that the card took before that.
    pub written: BlockSet,
    /// The last write, if it went astray or it is not known what became of it.
    pub doubt: Option<Doubt>,
    /// A copy of the link's error in `cause`, for `source`: `E` need not be an `Error`, so it cannot be asked.
    /// The box keeps this type under the size at which clippy warns wherever it is returned.
    #[cfg(feature = "std")]
    link_error: Option<Box<AssertUnwindSafe<LinkError>>>,
}

impl<R: Reader> JobError<client::Error<R>> {
    pub(super) fn new(cause: Cause<client::Error<R>>, written: BlockSet, doubt: Option<Doubt>) -> Self {
        Self {
            #[cfg(feature = "std")]
            link_error: match &cause {
                Cause::Link(error) => error.link_error().map(|error| Box::new(AssertUnwindSafe(error.clone()))),
                _ => None,
            },
            cause,
            written,
            doubt,
        }
    }
}

impl<E> JobError<E> {
    /// Whether the card is certainly as it was and no write went astray, so that a debit may be tried again.
    pub fn changed_nothing(&self) -> bool {
        self.written.is_empty() && self.doubt.is_none()
    }

    /// The same with another type for the client's error.
    pub fn map<F>(self, convert: impl FnOnce(E) -> F) -> JobError<F> {
        JobError {
            cause: self.cause.map(convert),
            written: self.written,
            doubt: self.doubt,
            #[cfg(feature = "std")]
            link_error: self.link_error,
        }
    }
}

impl<E> From<Cause<E>> for JobError<E> {
    fn from(cause: Cause<E>) -> Self {
        Self {
            cause,
            written: BlockSet::default(),
            doubt: None,
            #[cfg(feature = "std")]
            link_error: None,
        }
    }
}

impl<E: fmt::Display> fmt::Display for JobError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.cause.fmt(f)?;
        match self.written.len() {
            0 => {}
            1 => write!(f, "; block {} was written", self.written)?,
            _ => write!(f, "; blocks {} were written", self.written)?,
        }
        self.doubt.map_or(Ok(()), |doubt| write!(f, "; {doubt}"))
    }
}

/// With `std`, if the link failed, its [`LinkError`](crate::client::LinkError) is the source.
impl<E: fmt::Debug + fmt::Display> core::error::Error for JobError<E> {
    #[cfg(feature = "std")]
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        let AssertUnwindSafe(error) = self.link_error.as_deref()?;
        Some(error)
    }
}
