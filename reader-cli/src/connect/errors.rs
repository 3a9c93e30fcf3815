//! The library's errors, each with its exit code and what to try.

use reader_proto::AnyError;
use reader_proto::client::{self, Cause, LinkError, LinkErrorKind, Silence};
use reader_proto::connect::Port;
use reader_proto::wire::Reader;

use crate::error::{Error, Exit};
use crate::program;

impl<R: Reader> From<client::Error<R>> for Error {
    fn from(error: client::Error<R>) -> Self {
        AnyError::from(error).into()
    }
}

impl From<AnyError> for Error {
    fn from(error: AnyError) -> Self {
        let message = error.to_string();
        let program = program::name();
        match error {
            AnyError::Job(error) => Self::from(*error),
            AnyError::Refused(_) => Self::new(Exit::Failed, "refused", message),
            AnyError::Decode(_) => Self::new(Exit::Failed, "bad_reply", message),
            AnyError::NoticesLost(_) => Self::new(Exit::Failed, "notices_lost", message),
            AnyError::Invalid(_)
            | AnyError::BadPort(_)
            | AnyError::BadAddress { .. }
            | AnyError::UnknownReader { .. }
            | AnyError::UnknownMarkers { .. } => Self::usage(message),
            AnyError::NoCardJobs(_) => Self::new(Exit::Usage, "unsupported", message)
                .with_hint(format_args!("`{program} commands` lists them, and `{program} send` sends one")),
            AnyError::NoProbe(_) => Self::new(Exit::Usage, "unsupported", message)
                .with_hint("give a command that only reads the key `client.probe`"),
            AnyError::CannotOpen { port, source } => {
                let (name, hint) = why_not_open(&port, &source);
                Self::new(Exit::Link, name, message).with_hint(hint)
            }
            AnyError::NoReader(_) => Self::new(Exit::Link, "no_reply", message).with_hint(
                "check the power, the wiring, --parity and --address; each baud rate and set of markers that the \
                 options leave open was tried",
            ),
            AnyError::NoReply(silence) => Self::new(Exit::Link, "no_reply", message).with_hint(format_args!(
                "{}; `{program} detect` tries each reader, baud rate and set of markers",
                why_silent(silence)
            )),
            AnyError::Link(error) if error.kind() == LinkErrorKind::Busy => Self::new(Exit::Link, "port_busy", message)
                .with_hint("the server has another client, such as a running `watch`; stop it, or try again later"),
            AnyError::Link(error) if error.kind() == LinkErrorKind::Telnet => Self::new(Exit::Link, "link", message)
                .with_hint("set the server to raw mode: for ser2net, `accepter: tcp,PORT` without `telnet`"),
            AnyError::OutcomeUnknown(Cause::RefusedOnResend { .. }) => {
                Self::new(Exit::Unknown, "outcome_unknown", message)
                    .with_hint("the card may have obeyed the first try; begin again with a request that wakes it")
            }
            AnyError::OutcomeUnknown(Cause::NoReply(Silence { echoed: true, .. })) => {
                Self::new(Exit::Unknown, "outcome_unknown", message).with_hint(
                    "read back what it should have changed; if the line does not echo, that copy was the reply, and \
                     --echo off says so",
                )
            }
            AnyError::OutcomeUnknown(_) => Self::new(Exit::Unknown, "outcome_unknown", message)
                .with_hint("read back what it should have changed before you send it again"),
            _ => Self::new(Exit::Link, "link", message),
        }
    }
}

fn why_silent(silence: Silence) -> &'static str {
    match silence {
        Silence { cut_short: true, .. } => "a reply began and did not end in time: try a longer --timeout",
        Silence { other_frames: 1.., .. } => "something else answers on this line: check --address and --reader",
        Silence { noise: 1.., .. } => "noise suggests another baud rate or reader: check --baud, --parity and --reader",
        Silence { echoed: true, .. } => {
            "check the power, --baud, --address, --markers and --reader, or give --echo off if the line does not echo"
        }
        _ => "check the power and the wiring, and then --baud, --address, --markers and --reader",
    }
}

/// The error's name, and a hint.
fn why_not_open(port: &Port, error: &LinkError) -> (&'static str, String) {
    let see_ports = format!("`{} ports` lists the serial ports", program::name());
    match (error.kind(), port) {
        _ if error.is_refused() => {
            ("cannot_connect", "the host is there, but nothing listens on that port: is the server running?".into())
        }
        (_, Port::Tcp(_)) => {
            ("cannot_connect", "check the host and the port number, and that the server is running".into())
        }
        (LinkErrorKind::Missing, _) => ("port_missing", format!("is the reader plugged in? {see_ports}")),
        (LinkErrorKind::Busy, _) => {
            ("port_busy", "close the program that has it, such as a serial monitor or ModemManager".into())
        }
        (LinkErrorKind::Forbidden, _) => {
            ("port_forbidden", "join the group that owns it, often `dialout` or `uucp`, and log in again".into())
        }
        _ => ("cannot_open", format!("is it a serial port that takes this --baud and --parity? {see_ports}")),
    }
}
