//! The RD220. It keeps a card selected and a sector open from one command to the next.

mod classic;
mod direct;
mod felica;
mod iso_dep;
mod pages;
mod type_a;
mod type_b;
mod vicinity;

use self::classic::Authentication;
use super::super::type_a::ATTEMPTS;
use super::answer::largest_read;
use super::exchange::{Blame, Outcome, Parked, Quirks};
use super::{Base, ClientBackend, Heard, JobResult};
use crate::card::Technology;
use crate::card::jobs::account::Account;
use crate::client::{AsyncLink, Dialect, Error};
use crate::rd220::{Rd220, Status, config, iso14443a, iso14443b, iso15693};

pub(crate) type Rd220Backend<'a, L, const N: usize> = ClientBackend<'a, Rd220, L, N>;

/// What one job knows of the reader's state.
pub(crate) struct State {
    configured: Option<Technology>,
    authentication: Option<Authentication>,
    may_be_repeating: bool,
}

impl Quirks for Rd220 {
    type State = State;

    const AT_START: Self::State = State { configured: None, authentication: None, may_be_repeating: true };

    fn blame(status: Status) -> Blame {
        match status {
            _ if Self::is_unreadable(status) => Blame::Line,
            // Now and then a request with a damaged length passes its checksum, and lacks a parameter.
            Status::BadParameter => Blame::Line,
            Status::UnknownCategory | Status::UnknownCommand | Status::KeyNotLoaded => Blame::Reader,
            _ => Blame::Card,
        }
    }
}

impl<L: AsyncLink, const N: usize> Base for Rd220Backend<'_, L, N> {
    type Error = Error<Rd220>;

    const TECHNOLOGIES: &'static [Technology] =
        &[Technology::Iso14443A, Technology::Iso14443B, Technology::Iso15693, Technology::Felica];
    const WRITES_BLINDLY: bool = false;
    const LARGEST_READ: usize = largest_read(N);

    fn account(&mut self) -> &mut Account {
        &mut self.account
    }

    fn unpark(&mut self, parked: Parked) -> Self::Error {
        self.take_parked(parked)
    }

    async fn power_field(&mut self) -> JobResult<()> {
        self.tell_reader(&config::FieldOnRequest).await
    }

    async fn reset_field(&mut self) -> JobResult<bool> {
        self.state.authentication = None;
        self.tell_reader(&config::FieldOffRequest).await?;
        self.power_field().await.map(|()| true)
    }
}

impl<L: AsyncLink, const N: usize> Rd220Backend<'_, L, N> {
    /// The reader, set up for a technology. Whatever is sent through it closes the open sector.
    async fn set_up_for(&mut self, technology: Technology) -> JobResult<&mut Self> {
        self.state.authentication = None;
        if self.state.configured != Some(technology) {
            match technology {
                Technology::Iso14443A => self.tell_reader(&iso14443a::ConfigureRequest).await,
                Technology::Iso14443B => self.tell_reader(&iso14443b::ConfigureRequest).await,
                Technology::Iso15693 => self.tell_reader(&iso15693::ConfigureRequest).await,
                Technology::Felica => self.tell_reader(&crate::rd220::felica::ConfigureRequest).await,
            }?;
            self.state.configured = Some(technology);
        }
        Ok(self)
    }

    /// Ends continuous mode, in which another program may have left the reader, before anything is written.
    async fn stop_repeating(&mut self) -> JobResult<()> {
        let mut attempts = 1..ATTEMPTS;
        while self.state.may_be_repeating {
            match self.client.stop_stream().await {
                Ok(()) => self.state.may_be_repeating = false,
                Err(error) if error.link_error().is_none() && attempts.next().is_some() => {}
                Err(error) => return Err(self.link_failed(error)),
            }
        }
        Ok(())
    }

    async fn set_up_for_type_a(&mut self) -> JobResult<&mut Self> {
        self.set_up_for(Technology::Iso14443A).await
    }
}

fn heard<T>(outcome: Outcome<T, Rd220>) -> Heard<T> {
    match outcome.map_err(|refusal| refusal.status) {
        Ok(answer) => Heard::One(answer),
        Err(Status::NoResponse | Status::ReaderTimeout) => Heard::Silence,
        Err(_) => Heard::Noise,
    }
}
