//! FeliCa cards on the DL990.

use super::super::{Felica, JobResult};
use super::Dl990Backend;
use crate::card::{Cards, Cause, Technology};
use crate::client::AsyncLink;

impl<L: AsyncLink, const N: usize> Felica for Dl990Backend<'_, L, N> {
    async fn poll_felica(&mut self, _: &mut Cards) -> JobResult<bool> {
        Err(Cause::Unsupported(Technology::Felica))
    }
}
