//! The DL990. Its Classic commands find a card anew each time, and name it only in their reply.

mod classic;
mod direct;
mod felica;
mod iso_dep;
mod pages;
mod type_a;
mod type_b;
mod vicinity;

use super::answer::largest_read;
use super::exchange::{Blame, Outcome, Parked, Quirks};
use super::{Base, ClientBackend, Heard, JobResult};
use crate::card::Technology;
use crate::card::jobs::account::Account;
use crate::client::{AsyncLink, Error};
use crate::dl990::{Dl990, Status};

pub(crate) type Dl990Backend<'a, L, const N: usize> = ClientBackend<'a, Dl990, L, N>;

impl Quirks for Dl990 {
    type State = ();

    const AT_START: Self::State = ();

    fn blame(status: Status) -> Blame {
        match status {
            Status::BadParameter | Status::UnknownCommand => Blame::Line,
            Status::InternalError => Blame::Reader,
            _ => Blame::Card,
        }
    }
}

impl<L: AsyncLink, const N: usize> Base for Dl990Backend<'_, L, N> {
    type Error = Error<Dl990>;

    const TECHNOLOGIES: &'static [Technology] = &[Technology::Iso14443A, Technology::Iso14443B, Technology::Iso15693];
    const WRITES_BLINDLY: bool = true;
    const LARGEST_READ: usize = largest_read(N);

    fn account(&mut self) -> &mut Account {
        &mut self.account
    }

    fn unpark(&mut self, parked: Parked) -> Self::Error {
        self.take_parked(parked)
    }

    async fn power_field(&mut self) -> JobResult<()> {
        Ok(())
    }

    async fn reset_field(&mut self) -> JobResult<bool> {
        Ok(false)
    }
}

fn heard<T>(outcome: Outcome<T, Dl990>) -> Heard<T> {
    match outcome.map_err(|refusal| refusal.status) {
        Ok(answer) => Heard::One(answer),
        Err(Status::BadCardReply | Status::AnticollisionFailed) => Heard::Noise,
        Err(_) => Heard::Silence,
    }
}
