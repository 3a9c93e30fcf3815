//! Why a job stopped, and what it had changed by then.

use super::{BlockSet, Cause, Doubt};
#[cfg(feature = "std")]
use crate::client::{LinkError, LinkErrorKind};
use core::fmt;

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
}

impl<E> JobError<E> {
    /// Whether the card is certainly as it was and no write went astray, so that a debit may be tried again.
    pub fn changed_nothing(&self) -> bool {
        self.written.is_empty() && self.doubt.is_none()
    }

    /// The same with another type for the client's error.
    pub fn map<F>(self, convert: impl FnOnce(E) -> F) -> JobError<F> {
        JobError { cause: self.cause.map(convert), written: self.written, doubt: self.doubt }
    }
}

impl<E> From<Cause<E>> for JobError<E> {
    fn from(cause: Cause<E>) -> Self {
        Self { cause, written: BlockSet::default(), doubt: None }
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

/// With `std`, if the link failed, the source is a [`LinkError`](crate::client::LinkError) of that kind.
impl<E: fmt::Debug + fmt::Display> core::error::Error for JobError<E> {
    #[cfg(feature = "std")]
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        let Cause::Link(error) = &self.cause else { return None };
        Some(link_error_in(error)?)
    }
}

/// The link's error, known by its message. `E` need be neither an `Error` nor `'static`, so it cannot be asked, and a
/// copy beside it would make a [`JobError`] so large that clippy warns wherever one is returned.
#[cfg(feature = "std")]
fn link_error_in(error: &impl fmt::Display) -> Option<&'static LinkError> {
    use std::string::ToString;
    use std::sync::LazyLock;

    use LinkErrorKind::{Busy, Closed, Forbidden, Missing, Noise, Other, Telnet, TimedOut, Unsupported};

    static ONE_OF_EACH_KIND: LazyLock<[LinkError; 9]> = LazyLock::new(|| {
        [Missing, Busy, Forbidden, Closed, TimedOut, Unsupported, Other, Telnet, Noise].map(LinkError::from)
    });
    let message = error.to_string();
    ONE_OF_EACH_KIND.iter().find(|kind| message.starts_with(&kind.to_string()))
}
