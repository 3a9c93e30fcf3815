//! What a job has changed so far.

use super::{BlockSet, Cause, Doubt, JobError};

/// What a job has changed so far. If the job fails, this goes into its error.
#[derive(Default)]
pub(crate) struct Account {
    pub(super) written: BlockSet,
    pub(super) doubt: Option<Doubt>,
    /// The last write that was begun. If the job is dropped, nobody learns its fate, so it becomes a doubt.
    pub(super) last_write: Option<Doubt>,
}

impl Account {
    /// Ends the job.
    pub(super) fn close<T, E>(&mut self, result: Result<T, Cause<E>>) -> Result<T, JobError<E>> {
        self.last_write = None;
        result.map_err(|cause| JobError { cause, written: self.written, doubt: self.doubt })
    }
}
