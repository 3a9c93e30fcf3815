//! The few things that jobs ask of a reader. Each reader does them with its own commands.
//!
//! A file here holds the trait for one technology, and the file of that name in each reader's folder implements it.

mod answer;
mod classic;
mod direct;
#[cfg(feature = "dl990")]
mod dl990;
mod exchange;
mod felica;
mod iso_dep;
mod pages;
#[cfg(feature = "rd220")]
mod rd220;
mod type_a;
mod type_b;
mod vicinity;

pub(crate) use self::answer::AnswerBytes;
pub(crate) use self::classic::{Classic, ValueChange};
pub(crate) use self::direct::Direct;
pub(crate) use self::exchange::{ClientBackend, Parked};
pub(crate) use self::felica::Felica;
pub(crate) use self::iso_dep::{BlockAnswer, IsoDep};
pub(crate) use self::pages::Pages;
pub(crate) use self::type_a::{Selected, TypeA};
pub(crate) use self::type_b::{Atqb, TypeB};
pub(crate) use self::vicinity::{Mask, TagAnswer, TagChange, TagInfo, TagRead, TagVerdict, Vicinity};
use crate::card::jobs::account::Account;
use crate::card::{CardId, Cause, Technology};

/// A reader, for the length of one job.
pub(crate) trait Backend: TypeA + Classic + Pages + TypeB + Felica + Vicinity + Direct + IsoDep {}

impl<B: TypeA + Classic + Pages + TypeB + Felica + Vicinity + Direct + IsoDep> Backend for B {}

/// What a reader has whatever the card.
pub(crate) trait Base {
    /// The client's error.
    type Error;

    /// What the reader can talk to.
    const TECHNOLOGIES: &'static [Technology];
    /// Whether a Classic write goes to whichever card answers.
    const WRITES_BLINDLY: bool;
    /// The most bytes of a chip's pages or a tag's blocks to ask for at once.
    const LARGEST_READ: usize;

    /// What the job has changed so far.
    fn account(&mut self) -> &mut Account;

    /// The client's error, for a job that returns one inside its result.
    #[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only a dump does"))]
    fn unpark(&mut self, parked: Parked) -> Self::Error;

    /// Makes sure that cards have power.
    async fn power_field(&mut self) -> JobResult<()>;

    /// Makes every card idle, and returns whether the reader can.
    async fn reset_field(&mut self) -> JobResult<bool>;
}

/// Why a job stops, while the client's error is still in the backend.
pub(crate) type JobCause = Cause<Parked>;

/// The result of any part of a job.
pub(crate) type JobResult<T> = Result<T, JobCause>;

/// The result of a command that changes a card.
pub(crate) type WriteResult<T = ()> = Result<T, WriteFault>;

/// Which cards a request is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wake {
    Idle,
    HaltedToo,
}

/// What came back from a request to all cards.
pub(crate) enum Heard<T> {
    Silence,
    /// Something answered, but not clearly: most likely several cards at once.
    Noise,
    One(T),
}

/// How a command that changes a card failed.
pub(crate) enum WriteFault {
    /// It changed nothing.
    NotDone(JobCause),
    /// Only the card can tell whether it was done.
    Unsure(JobCause),
    /// It was done to this other card.
    #[cfg_attr(not(feature = "dl990"), expect(dead_code, reason = "only the DL990 writes blindly"))]
    Stray(CardId),
}

impl From<JobCause> for WriteFault {
    fn from(cause: JobCause) -> Self {
        Self::NotDone(cause)
    }
}
