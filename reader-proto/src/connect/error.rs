//! One error for every reader.

use core::fmt;
use std::boxed::Box;
use std::string::{String, ToString};
use std::vec::Vec;

use super::{Model, Port};
#[cfg(any(feature = "dl990", feature = "rd220"))]
use crate::card::{self, Backup, JobError};
use crate::client::{self, BadReply, Cause, Invalid, LinkError, Silence};
use crate::wire::{Named, Reader};

/// All that can go wrong with a reader of any model: in opening it, in an exchange, or in a card job.
///
/// It is `Send` and `Sync`, and any client's error converts into it. If the link failed, the [`LinkError`] is in the
/// chain of its sources.
#[derive(Debug)]
#[non_exhaustive]
pub enum AnyError {
    /// This names no port.
    BadPort(String),
    /// No reader has this name.
    UnknownReader {
        /// The name that was given.
        name: Box<str>,
        /// The readers that there are.
        known: Box<[Model]>,
    },
    /// The reader has no markers of this name.
    UnknownMarkers {
        /// The reader.
        model: Model,
        /// The name that was given.
        name: Box<str>,
    },
    /// The reader's frames have no room for this address.
    BadAddress {
        /// The reader.
        model: Model,
        /// The address that was given.
        address: u16,
    },
    /// This crate was built without the Cargo feature of this name, which the port needs.
    MissingFeature(&'static str),
    /// The port cannot be opened.
    CannotOpen {
        /// The port.
        port: Box<Port>,
        /// Why.
        source: LinkError,
    },
    /// No reader answered a probe on this port.
    NoReader(Port),
    /// The reader's spec has no harmless request with which to look for it.
    NoProbe(Model),
    /// A client was wanted for one reader, and another is there.
    OtherReader {
        /// The client's reader.
        expected: Model,
        /// The one at the port.
        found: Model,
    },
    /// The reader has commands, but no card jobs.
    NoCardJobs(Model),

    /// The reader answered, and said no.
    Refused(AnyRefusal),
    /// The link failed.
    Link(LinkError),
    /// No reply came in time.
    NoReply(Silence),
    /// A reply came, but does not fit the command's layout.
    Decode(BadReply),
    /// The request cannot be sent. Nothing was.
    Invalid(Invalid),
    /// A command that changes something may have reached the reader, and no valid reply came.
    OutcomeUnknown(Cause),
    /// So many notices came and found no room before anybody asked for them.
    NoticesLost(usize),

    /// A card job stopped. Jobs return the [`JobError`] itself, and `?` makes this of it.
    #[cfg(any(feature = "dl990", feature = "rd220"))]
    Job(Box<JobError<AnyError>>),
}

/// A refusal by a reader of any model. It prints as its meaning.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct AnyRefusal {
    /// The status code, which means something else to each model.
    pub code: u8,
    /// The status's name in the spec, if it has one.
    pub name: Option<&'static str>,
    meaning: Box<str>,
}

impl AnyError {
    /// The link's error, if that is the cause. It may then help to reopen the reader.
    pub fn link_error(&self) -> Option<&LinkError> {
        match self {
            Self::CannotOpen { source, .. } | Self::Link(source) | Self::OutcomeUnknown(Cause::Link(source)) => {
                Some(source)
            }
            #[cfg(any(feature = "dl990", feature = "rd220"))]
            Self::Job(job) => match &job.cause {
                card::Cause::Link(error) => error.link_error(),
                _ => None,
            },
            _ => None,
        }
    }
}

impl<R: Reader> From<client::Error<R>> for AnyError {
    fn from(error: client::Error<R>) -> Self {
        match error {
            client::Error::Refused(refusal) => Self::Refused(AnyRefusal {
                code: refusal.status.into(),
                name: refusal.status.name(),
                meaning: refusal.to_string().into(),
            }),
            client::Error::Link(error) => Self::Link(error),
            client::Error::NoReply(silence) => Self::NoReply(silence),
            client::Error::Decode(reply) => Self::Decode(reply),
            client::Error::Invalid(invalid) => Self::Invalid(invalid),
            client::Error::OutcomeUnknown(cause) => Self::OutcomeUnknown(cause),
            client::Error::NoticesLost(count) => Self::NoticesLost(count),
        }
    }
}

impl From<LinkError> for AnyError {
    fn from(error: LinkError) -> Self {
        Self::Link(error)
    }
}

#[cfg(any(feature = "dl990", feature = "rd220"))]
impl<E: Into<AnyError>> From<JobError<E>> for AnyError {
    fn from(error: JobError<E>) -> Self {
        Self::Job(Box::new(error.map(E::into)))
    }
}

#[cfg(any(feature = "dl990", feature = "rd220"))]
impl<R: Reader> From<Backup<client::Error<R>>> for Backup<AnyError> {
    fn from(backup: Backup<client::Error<R>>) -> Self {
        backup.map_error(AnyError::from)
    }
}

impl fmt::Display for AnyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadPort(name) => write!(f, "expected tcp://HOST:PORT, a serial port or `sim`, found `{name}`"),
            Self::UnknownReader { name, known } => {
                let names: Vec<_> = known.iter().map(|model| model.name()).collect();
                write!(f, "no reader is named `{name}`; the readers are {}", names.join(", "))
            }
            Self::UnknownMarkers { model, name } => {
                let known = model.marker_names().join(", ").replace('_', "-");
                write!(f, "the {model} has no markers named `{name}`; it has {known}")
            }
            Self::BadAddress { model, address } => write!(f, "the {model} cannot have the address {address}"),
            Self::MissingFeature(feature) => write!(f, "such a port needs reader-proto's feature `{feature}`"),
            Self::CannotOpen { port, source } => write!(f, "cannot open {port}: {source}"),
            Self::NoReader(port) => write!(f, "no reader answers on {port}"),
            Self::NoProbe(model) => write!(f, "the {model} cannot be detected: its spec has no read to probe with"),
            Self::OtherReader { expected, found } => write!(f, "expected the {expected}, found the {found}"),
            Self::NoCardJobs(model) => write!(f, "the {model} has no card jobs, only the commands of its spec"),
            Self::Refused(refusal) => refusal.fmt(f),
            Self::Link(error) => error.fmt(f),
            Self::NoReply(silence) => silence.fmt(f),
            Self::Decode(reply) => reply.fmt(f),
            Self::Invalid(invalid) => invalid.fmt(f),
            Self::OutcomeUnknown(cause) => write!(f, "the command may or may not have been carried out: {cause}"),
            Self::NoticesLost(count) => write!(f, "the client's buffer was full, and lost {count} of the notices"),
            #[cfg(any(feature = "dl990", feature = "rd220"))]
            Self::Job(error) => error.fmt(f),
        }
    }
}

impl fmt::Display for AnyRefusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.meaning)
    }
}

impl core::error::Error for AnyError {
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        Some(self.link_error()?)
    }
}

impl core::error::Error for AnyRefusal {}
