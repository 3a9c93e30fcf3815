//! What a job has changed so far.

use super::{BlockSet, Doubt};

/// What a job has changed so far. If the job fails, this goes into its error.
#[derive(Default)]
pub(crate) struct Account {
    pub(super) written: BlockSet,
    pub(super) doubt: Option<Doubt>,
    /// The last write that was begun. If the job is dropped, nobody learns its fate, so it becomes a doubt.
    pub(super) last_write: Option<Doubt>,
}
