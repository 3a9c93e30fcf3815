//! The card jobs: the subcommands that are the same on every reader.

mod blocks;
mod dump;
mod failure;
mod files;
mod inspect;
mod progress;
mod restore;
mod scan;
mod target;
mod value;
mod watch;

use clap::Subcommand;
use reader_proto::card::BlockSet;

use crate::connect::{Connection, with_client};
use crate::error::{Exit, Result};
use crate::options::Options;
use crate::output::Output;

#[derive(Debug, Subcommand)]
pub(crate) enum Job {
    /// List every card in the field
    Scan(scan::Scan),
    /// Tell of cards as they arrive and leave
    Watch(watch::Watch),
    /// Read blocks or pages of a card
    Read(blocks::Read),
    /// Write a block or page, and read it back
    Write(blocks::Write),
    /// Read, make, credit or debit a purse on a MIFARE Classic card
    Value(value::Value),
    /// Save a whole card to a file
    Dump(dump::Dump),
    /// Write a dump file back to a card
    Restore(restore::Restore),
    /// Save a dump file in another format
    Convert(files::Convert),
    /// Show a dump file's blocks, access rights and values
    Inspect(inspect::Inspect),
}

impl Job {
    pub(crate) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        match self {
            Self::Scan(job) => with_client!(Connection::find(options)?, client => job.run(&mut client, output)),
            Self::Watch(job) => with_client!(Connection::find(options)?, client => job.run(&mut client, output)),
            Self::Read(job) => {
                let target = job.target.load()?;
                with_client!(Connection::find(options)?, client => job.run(&mut client, &target, output))
            }
            Self::Write(job) => {
                let (target, data) = (job.target.load()?, job.data()?);
                with_client!(Connection::find(options)?, client => job.run(&mut client, &target, &data, options, output))
            }
            Self::Value(job) => {
                let (target, action) = (job.target.load()?, job.action()?);
                with_client!(Connection::find(options)?, client => job.run(&mut client, &target, action, output))
            }
            Self::Dump(job) => {
                let (target, format) = (job.target.load()?, job.save.check(&job.file)?);
                with_client!(Connection::find(options)?, client => job.run(&mut client, &target, format, options, output))
            }
            Self::Restore(job) => {
                let target = job.target.load()?;
                job.check_file()?;
                with_client!(Connection::find(options)?, client => job.run(&mut client, &target, options, output))
            }
            Self::Convert(job) => job.run(output),
            Self::Inspect(job) => job.run(output),
        }
    }
}

/// `1 block`, `2 blocks`.
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `block 4`, `blocks 4-6, 8`.
fn listed(numbers: BlockSet, noun: &str) -> String {
    format!("{noun}{} {numbers}", if numbers.len() == 1 { "" } else { "s" })
}
