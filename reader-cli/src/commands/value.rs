//! `value`: a purse.

use clap::{Args, ValueEnum};
use reader_proto::AnyReader;
use reader_proto::card::classic::Sector;
use reader_proto::card::{Card, CardReader, Cause, JobError, Keys, Purpose, Purse, Receipt, Rejection, Transaction};
use serde_json::json;

use crate::cards::{Target, TargetArgs};
use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::{self, Output};
use crate::{consent, parse};

#[derive(Debug, Args)]
pub(crate) struct Value {
    /// What to do
    #[arg(value_name = "ACTION")]
    verb: Verb,

    /// The opening balance, or the amount to add or take
    #[arg(allow_negative_numbers = true, value_parser = parse::number::<i32>)]
    amount: Option<i32>,

    /// The sector. Its block 1 holds the value, and its block 2 a backup
    #[arg(long, value_name = "N", value_parser = sector, required_unless_present = "block")]
    sector: Option<Sector>,

    /// A value block by itself, with no backup
    #[arg(long, value_name = "N", value_parser = parse::number::<u8>, conflicts_with = "sector")]
    block: Option<u8>,

    /// Refuse a debit that would leave less than this
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = parse::number::<i32>)]
    min: Option<i32>,

    #[command(flatten)]
    target: TargetArgs,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum Verb {
    /// Print the balance
    Get,
    /// Make a purse, over whatever its blocks hold
    Init,
    /// Add an amount
    Credit,
    /// Take an amount off; without --min, the balance may become negative
    Debit,
}

#[derive(Clone, Copy)]
enum Action {
    Get,
    Init(i32),
    Transact(Transaction),
}

impl Value {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let target = self.target.load(options)?;
        let purse = self.purse()?;
        let action = self.action(purse)?;
        let reader = &mut options.card_reader()?;
        run_on(reader, &target, purse, action, options, output)
    }

    fn purse(&self) -> Result<Purse> {
        let purse = self.sector.map(Purse::Sector).or(self.block.map(Purse::Block));
        purse.ok_or_else(|| Error::usage("name the purse with --sector or --block"))
    }

    fn action(&self, purse: Purse) -> Result<Action> {
        if self.min.is_some() && !matches!(self.verb, Verb::Debit) {
            return Err(Error::usage("only `value debit` takes --min"));
        }
        let positive = |amount| u32::try_from(amount).map_err(|_| Error::usage("an amount cannot be negative"));
        match (self.verb, self.amount) {
            (Verb::Get, None) => Ok(Action::Get),
            (Verb::Get, Some(_)) => Err(Error::usage("`value get` takes no amount")),
            (_, None) => Err(Error::usage("the amount is missing")),
            (Verb::Init, Some(balance)) => Ok(Action::Init(balance)),
            (Verb::Credit, Some(amount)) => Ok(Action::Transact(Transaction::credit(purse, positive(amount)?))),
            (Verb::Debit, Some(amount)) => {
                let debit = Transaction::debit(purse, positive(amount)?);
                Ok(Action::Transact(self.min.map_or(debit, |floor| debit.with_floor(floor))))
            }
        }
    }
}

fn run_on(
    reader: &mut AnyReader,
    target: &Target,
    purse: Purse,
    action: Action,
    options: &Options,
    output: &mut Output,
) -> Result<Exit> {
    let card = match action {
        Action::Get => target.card_to_read(reader, Purpose::Purse)?,
        _ => target.card_to_write(reader, Purpose::Purse)?,
    };
    let keys = target.keys();
    let value = match (action, purse) {
        (Action::Get, Purse::Sector(sector)) => reader.balance(&card, sector, keys)?,
        (Action::Get, _) => reader.read_value(&card, purse.block(), keys)?,
        (Action::Init(value), Purse::Sector(sector)) => {
            reader.init_purse(&card, sector, value, keys).map(|()| value)?
        }
        (Action::Init(value), _) => reader.write_value(&card, purse.block(), value, keys).map(|()| value)?,
        (Action::Transact(transaction), _) => {
            let receipt = transact(reader, &card, transaction, keys, options)?;
            if matches!(purse, Purse::Sector(_)) && !receipt.backed_up {
                output::warn("the balance has changed, but its backup may not have; the next credit or debit mends it");
            }
            receipt.balance
        }
    };

    let line = match purse {
        Purse::Sector(sector) => json!({ "value": value, "sector": sector.number(), "uid": output.uid(&card) }),
        _ => json!({ "value": value, "block": purse.block(), "uid": output.uid(&card) }),
    };
    match output.record(&line, value).and_then(|()| output.flush()) {
        // The usual exit code would invite a second debit.
        Err(error) if matches!(action, Action::Transact(_)) && !error.is_closed_pipe() => {
            Err(Error::new(Exit::Unknown, error.name, format_args!("{}; the balance is now {value}", error.message)))
        }
        printed => printed.map(|()| Exit::Done),
    }
}

/// Moves the money, and asks first if the backup would replace other data.
fn transact(
    reader: &mut AnyReader,
    card: &Card,
    transaction: Transaction,
    keys: Keys<'_>,
    options: &Options,
) -> Result<Receipt> {
    let result = match reader.transact(card, transaction, keys) {
        Err(JobError { cause: Cause::Rejected(Rejection::NeedsConsent { block, needed }), .. }) => {
            consent::ask(options, format_args!("writing the backup to block {block} of {card} {needed}"))?;
            reader.transact(card, transaction.with_consent(needed), keys)
        }
        other => other,
    };
    result.map_err(|error| {
        let is_untouched = error.changed_nothing();
        let mut error = Error::from(error);
        if is_untouched {
            error.message.push_str("; the balance was not changed");
        }
        error
    })
}

fn sector(text: &str) -> Result<Sector, String> {
    Sector::new(parse::number(text)?).ok_or_else(|| "expected a sector from 0 to 39".into())
}
