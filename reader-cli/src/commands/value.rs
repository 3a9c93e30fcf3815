//! `value`: a purse.

use clap::{Args, ValueEnum};
use reader_proto::card::Receipt;
use reader_proto::card::classic::Sector;
use serde_json::json;

use crate::cards::{Reader, Target, TargetArgs};
use crate::connect::{Connection, with_client};
use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::{self, Output};
use crate::parse;

#[derive(Debug, Args)]
pub(crate) struct Value {
    /// What to do
    #[arg(value_name = "ACTION")]
    verb: Verb,

    /// The opening balance, or the amount to add or take
    #[arg(allow_negative_numbers = true, value_parser = parse::number::<i32>)]
    amount: Option<i32>,

    /// The sector. Its block 1 holds the value, and its block 2 a backup
    #[arg(long, value_name = "N", value_parser = sector)]
    sector: Sector,

    #[command(flatten)]
    target: TargetArgs,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum Verb {
    /// Print the balance
    Get,
    /// Make a purse, over whatever the two blocks hold
    Init,
    /// Add an amount
    Credit,
    /// Take an amount off; the balance may become negative
    Debit,
}

#[derive(Clone, Copy)]
enum Action {
    Get,
    Init(i32),
    Credit(u32),
    Debit(u32),
}

impl Value {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let target = self.target.load(options)?;
        let action = self.action()?;
        with_client!(Connection::find(options)?, client => self.run_on(&mut client, &target, action, output))
    }

    fn action(&self) -> Result<Action> {
        let positive = |amount| u32::try_from(amount).map_err(|_| Error::usage("an amount cannot be negative"));
        match (self.verb, self.amount) {
            (Verb::Get, None) => Ok(Action::Get),
            (Verb::Get, Some(_)) => Err(Error::usage("`value get` takes no amount")),
            (_, None) => Err(Error::usage("the amount is missing")),
            (Verb::Init, Some(balance)) => Ok(Action::Init(balance)),
            (Verb::Credit, Some(amount)) => positive(amount).map(Action::Credit),
            (Verb::Debit, Some(amount)) => positive(amount).map(Action::Debit),
        }
    }

    fn run_on(&self, reader: &mut impl Reader, target: &Target, action: Action, output: &mut Output) -> Result<Exit> {
        let card = if let Action::Get = action { target.card_to_read(reader) } else { target.card_to_write(reader) }?;
        let (sector, keys) = (self.sector, target.keys());
        let balance = |receipt: Receipt| {
            if !receipt.backed_up {
                output::warn("the balance has changed, but its backup may not have; the next credit or debit mends it");
            }
            receipt.balance
        };
        let result = match action {
            Action::Get => reader.balance(&card, sector, keys),
            Action::Init(balance) => reader.init_purse(&card, sector, balance, keys).map(|()| balance),
            Action::Credit(amount) => reader.credit(&card, sector, amount, keys).map(balance),
            Action::Debit(amount) => reader.debit(&card, sector, amount, keys).map(balance),
        };
        let moves_money = matches!(action, Action::Credit(_) | Action::Debit(_));
        let value = result.map_err(|error| {
            let is_untouched = moves_money && error.changed_nothing();
            let mut error = Error::from(error);
            if is_untouched {
                error.message.push_str("; the balance was not changed");
            }
            error
        })?;
        let line = json!({ "value": value, "sector": sector.number(), "uid": output.uid(&card) });
        match output.record(&line, value).and_then(|()| output.flush()) {
            // The usual exit code would invite a second debit.
            Err(error) if moves_money && !error.is_closed_pipe() => Err(Error::new(
                Exit::Unknown,
                error.name,
                format_args!("{}; the balance is now {value}", error.message),
            )),
            printed => printed.map(|()| Exit::Done),
        }
    }
}

fn sector(text: &str) -> Result<Sector, String> {
    Sector::new(parse::number(text)?).ok_or_else(|| "expected a sector from 0 to 39".into())
}
