//! The subcommands, a file each. To add one, give it a `mod` line, a variant of [`Command`] and an arm in `run`.

mod afi;
mod apdu;
mod completions;
mod convert;
mod decode;
mod detect;
mod dump;
mod encode;
mod inspect;
mod list;
mod ndef;
mod ports;
mod protect;
mod read;
mod restore;
mod scan;
mod selftest;
mod send;
mod signal;
mod sim;
mod uid;
mod unprotect;
mod value;
mod watch;
mod write;

use clap::Subcommand;
pub(crate) use encode::Encode;
pub(crate) use send::Send;
pub(crate) use sim::Sim;

use crate::error::{Exit, Result};
use crate::options::Options;
use crate::output::Output;

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    /// List every card in the field
    Scan(scan::Scan),
    /// Tell of cards as they arrive and leave
    Watch(watch::Watch),
    /// Make the reader beep and flash for a success or a failure
    Signal(signal::Signal),
    /// Read blocks or pages of a card
    Read(read::Read),
    /// Write blocks or pages, and read them back
    Write(write::Write),
    /// Read, make, credit or debit a purse on a MIFARE Classic card
    Value(value::Value),
    /// Read, write, format or erase the message that a phone sees on a tag
    Ndef(ndef::Ndef),
    /// Send APDUs to an ISO 14443-4 card
    Apdu(apdu::Apdu),
    /// Save a whole card to a file
    Dump(dump::Dump),
    /// Write a dump file back to a card
    Restore(restore::Restore),
    /// Put an NTAG or Ultralight EV1 behind a password
    Protect(protect::Protect),
    /// Lift the password of an NTAG or Ultralight EV1
    Unprotect(unprotect::Unprotect),
    /// Read or write an ISO 15693 tag's application family identifier
    Afi(afi::Afi),
    /// Save a dump file in another format
    Convert(convert::Convert),
    /// Show a dump file's blocks, access rights and values
    Inspect(inspect::Inspect),
    /// Show a UID as door systems spell it: reversed, in decimal and as Wiegand
    Uid(uid::Uid),
    /// List the readers' commands, or show one's layout
    Commands(list::List),
    /// Print the frame of a request
    Encode(encode::Encode),
    /// Explain the frames in hex, a log or a pipe
    Decode(decode::Decode),
    /// Send a command to a reader, and print its reply
    Send(send::Send),
    /// Serve a simulated reader until a signal ends it
    ///
    /// The first line on stdout is the value for --port. These lines on stdin are each answered with one line:
    /// `insert CARD`, `remove UID`, `insert UID` (a removed card returns), `unplug`, `replug`, `lose-reply` (to the
    /// next command that changes a card) and `tear BYTES` (the card leaves that far into its next write).
    Sim(sim::Sim),
    /// List the serial ports
    Ports(ports::Ports),
    /// Find out which reader, baud rate and markers a port has
    Detect(detect::Detect),
    /// Check the specs against a real reader and the cards on it, changing nothing
    Selftest(selftest::Selftest),
    /// Print a completion script for a shell
    Completions(completions::Completions),
}

impl Command {
    pub(crate) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        match self {
            Self::Scan(command) => command.run(options, output),
            Self::Watch(command) => command.run(options, output),
            Self::Signal(command) => command.run(options),
            Self::Read(command) => command.run(options, output),
            Self::Write(command) => command.run(options, output),
            Self::Value(command) => command.run(options, output),
            Self::Ndef(command) => command.run(options, output),
            Self::Apdu(command) => command.run(options, output),
            Self::Dump(command) => command.run(options, output),
            Self::Restore(command) => command.run(options, output),
            Self::Protect(command) => command.run(options, output),
            Self::Unprotect(command) => command.run(options, output),
            Self::Afi(command) => command.run(options, output),
            Self::Convert(command) => command.run(output),
            Self::Inspect(command) => command.run(output),
            Self::Uid(command) => command.run(options, output),
            Self::Commands(command) => command.run(options, output),
            Self::Encode(command) => command.run(options, output),
            Self::Decode(command) => command.run(options, output),
            Self::Send(command) => command.run(options, output),
            Self::Sim(command) => command.run(options, output),
            Self::Ports(command) => command.run(output),
            Self::Selftest(command) => command.run(options, output),
            Self::Detect(command) => command.run(options, output),
            Self::Completions(command) => command.run(options, output),
        }
    }
}
