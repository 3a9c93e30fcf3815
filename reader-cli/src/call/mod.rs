//! `GROUP NAME --FIELD VALUE…`: subcommands and flags from the catalogue, and the JSON fields that they spell.

mod flags;
mod grammar;
pub(crate) mod search;
mod values;

use clap::ArgMatches;
use reader_proto::connect::Model;
use reader_proto::wire::catalogue::Entry;
use transcript::Draft;

pub(crate) use grammar::with_groups;

use crate::error::{Error, Result};
use crate::parse::kebab;
use crate::program;

/// A command as it was typed. What its flags mean depends on the reader, which may not be known yet.
#[derive(Debug, Clone)]
pub(crate) struct Call {
    /// `group.name`.
    name: String,
    matches: ArgMatches,
}

impl Call {
    /// The call below `encode` or `send`, if there is one.
    pub(crate) fn from_matches(matches: &ArgMatches) -> Option<Self> {
        let (group, matches) = matches.subcommand()?;
        let (name, matches) = matches.subcommand()?;
        Some(Self { name: format!("{group}.{name}"), matches: matches.clone() })
    }

    pub(crate) fn title(&self) -> String {
        title(&self.name)
    }

    pub(crate) fn entry(&self, model: Model) -> Result<&'static Entry> {
        let missing = || {
            Error::usage(format_args!("the {model} has no command `{}`", self.title()))
                .with_hint(format_args!("it is another reader's; {}, and --reader chooses", listing_hint()))
        };
        model.catalogue().by_name(&self.name).ok_or_else(missing)
    }

    /// The request that it spells for this reader.
    pub(crate) fn draft(&self, model: Model) -> Result<Draft> {
        let entry = self.entry(model)?;
        let fields = values::fields(entry.request, &self.matches).map_err(Error::usage)?;
        Ok(Draft::of_request(entry, fields))
    }
}

pub(crate) fn listing_hint() -> String {
    format!("`{} commands` lists the commands", program::name())
}

/// `mifare_plus.read_blocks` as it is typed: `mifare-plus read-blocks`.
pub(crate) fn title(full_name: &str) -> String {
    kebab(full_name).replace('.', " ")
}
