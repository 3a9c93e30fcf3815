//! The client's errors, each with its exit code and what to try.

use reader_proto::client::{self, LinkError, LinkErrorKind, Silence};
use reader_proto::wire::Reader;

use super::Port;
use crate::error::{Error, Exit};

impl<R: Reader> From<client::Error<R>> for Error {
    fn from(error: client::Error<R>) -> Self {
        match error {
            client::Error::Refused(_) => Self::new(Exit::Failed, "refused", error),
            client::Error::Decode(_) => Self::new(Exit::Failed, "bad_reply", error),
            client::Error::Invalid(_) => Self::usage(error),
            client::Error::NoReply(silence) => Self::new(Exit::Link, "no_reply", error).with_hint(advice(silence)),
            client::Error::Link(error) => error.into(),
            client::Error::OutcomeUnknown(_) => Self::new(Exit::Unknown, "outcome_unknown", error)
                .with_hint("read back what it should have changed before you send it again"),
            _ => Self::new(Exit::Link, "link", error),
        }
    }
}

impl From<LinkError> for Error {
    fn from(error: LinkError) -> Self {
        Self::new(Exit::Link, "link", error)
    }
}

fn advice(silence: Silence) -> String {
    let likeliest = match silence {
        Silence { other_frames: 1.., .. } => "something else answers on this line: check --address and --reader",
        Silence { noise: 1.., .. } => "noise suggests another baud rate or reader: check --baud, --parity and --reader",
        _ => "check the power and the wiring, and then --baud, --address, --markers and --reader",
    };
    format!("{likeliest}; `reader-cli detect` tries each reader, baud rate and set of markers")
}

pub(super) fn cannot_open(port: &Port, error: &LinkError) -> Error {
    let (name, hint) = match (error.kind(), port) {
        (_, Port::Tcp(_)) => ("cannot_connect", "check the host and the port number, and that the server is running"),
        (LinkErrorKind::Missing, _) => {
            ("port_missing", "is the reader plugged in? `reader-cli ports` lists the serial ports")
        }
        (LinkErrorKind::Busy, _) => {
            ("port_busy", "close the program that has it, such as a serial monitor or ModemManager")
        }
        (LinkErrorKind::Forbidden, _) => {
            ("port_forbidden", "join the group that owns it, often `dialout` or `uucp`, and log in again")
        }
        _ => ("cannot_open", "is it a serial port that takes this --baud and --parity? `reader-cli ports` lists them"),
    };
    Error::new(Exit::Link, name, format_args!("cannot open {port}: {error}")).with_hint(hint)
}
