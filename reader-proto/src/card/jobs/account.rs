//! What a job has changed so far.

use super::error::Source;
use super::{BlockSet, Cause, Doubt, JobError};
use crate::client::Error;
use crate::wire::Reader;

/// What a job has changed so far. If the job fails, this goes into its error.
#[derive(Default)]
pub(crate) struct Account {
    pub(super) written: BlockSet,
    pub(super) doubt: Option<Doubt>,
    /// The last write that was begun. If the job is dropped, nobody learns its fate, so it becomes a doubt.
    pub(super) last_write: Option<Doubt>,
}

impl Account {
    /// The error of a job that ends here.
    pub(super) fn error<R: Reader>(&self, cause: Cause<Error<R>>) -> JobError<Error<R>> {
        let source = match &cause {
            Cause::Link(error) => error.link_error().map(Source::new),
            _ => None,
        };
        JobError { cause, written: self.written, doubt: self.doubt, source }
    }
}
