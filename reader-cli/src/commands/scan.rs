//! `scan`: the cards in the field.

use clap::Args;
use clap::builder::TypedValueParser;
use reader_proto::AnyError;
use reader_proto::card::{Card, CardKind, CardReader, Cause, JobError, SpelledUid, Technology};
use serde::Serialize;

use crate::error::{Exit, Result};
use crate::options::Options;
use crate::output::{FAINT, Output, PLAIN, STRONG};
use crate::parse;

#[derive(Debug, Args)]
pub(crate) struct Scan {
    /// Look for one technology only
    #[arg(long, ignore_case = true, value_parser = technology())]
    technology: Option<Technology>,
}

#[derive(Serialize)]
pub(super) struct CardLine {
    technology: &'static str,
    uid: SpelledUid,
    kind: CardKind,
}

impl CardLine {
    pub(super) fn new(card: &Card, output: &Output) -> Self {
        Self { technology: card.technology().name(), uid: output.uid(card), kind: card.kind() }
    }
}

impl Scan {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let mut reader = options.card_reader()?;
        let cards = if let Some(technology) = self.technology { reader.scan_for(technology) } else { reader.scan() }?;
        if cards.is_empty() {
            return Err(JobError::<AnyError>::from(Cause::NoCard).into());
        }
        if output.is_json() {
            cards.iter().try_for_each(|card| output.json(&CardLine::new(card, output)))?;
        } else {
            let row =
                |card: &Card| [output.uid(card).to_string(), card.kind().to_string(), card.technology().to_string()];
            let rows: Vec<_> = cards.iter().map(row).collect();
            output.table([STRONG, PLAIN, FAINT], &rows)?;
        }
        Ok(Exit::Done)
    }
}

pub(super) fn technology() -> impl TypedValueParser<Value = Technology> {
    let all = [Technology::Iso14443A, Technology::Iso14443B, Technology::Iso15693, Technology::Felica];
    parse::one_of(all.map(|technology| (technology.name(), technology)))
}
