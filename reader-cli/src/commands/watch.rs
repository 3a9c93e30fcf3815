//! `watch`: arrivals and departures, until it is stopped.

use std::thread;
use std::time::{Duration, SystemTime};

use clap::Args;
use reader_proto::card::{Cause, Event, Technology, Watcher};
use serde::Serialize;

use super::scan::{CardLine, technology};
use crate::error::{Exit, Result};
use crate::options::Options;
use crate::output::{self, FAINT, GOOD, Output, PLAIN, STRONG};
use crate::parse;

/// The pause between tries to get a lost reader back.
const RECONNECT_PAUSE: Duration = Duration::from_millis(500);

#[derive(Debug, Args)]
pub(crate) struct Watch {
    /// Stop after this many events
    #[arg(long, value_name = "N", value_parser = parse::number::<u64>)]
    count: Option<u64>,

    /// The pause between polls, in milliseconds
    #[arg(long, value_name = "MS", default_value = "100", value_parser = parse::number::<u32>)]
    interval: u32,

    /// Look for one technology only, which makes a poll shorter
    #[arg(long, ignore_case = true, value_parser = technology())]
    technology: Option<Technology>,
}

#[derive(Serialize)]
struct EventLine {
    event: &'static str,
    #[serde(flatten)]
    card: CardLine,
    time: String,
}

impl Watch {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let mut reader = options.card_reader()?;
        let mut watcher = self.technology.map_or(Watcher::new(), |technology| Watcher::new().only(technology));
        let mut left = self.count.unwrap_or(u64::MAX);
        let (mut has_answered, mut is_lost) = (false, false);
        while left > 0 {
            match watcher.poll(&mut reader) {
                Ok(events) => {
                    has_answered = true;
                    if std::mem::take(&mut is_lost) {
                        output::note("the reader is back");
                    }
                    for event in events {
                        print(event, output)?;
                        left -= 1;
                        if left == 0 {
                            return Ok(Exit::Done);
                        }
                    }
                    thread::sleep(Duration::from_millis(self.interval.into()));
                }
                // A reader that has never answered is more likely set up wrongly than unplugged.
                Err(error) if !has_answered => return Err(error.into()),
                Err(error) => {
                    if !std::mem::replace(&mut is_lost, true) {
                        output::warn(format_args!("{error}; still trying"));
                    }
                    thread::sleep(RECONNECT_PAUSE);
                    if matches!(error.cause, Cause::Link(_)) {
                        // If it fails, so does the next poll.
                        let _ = reader.reopen();
                    }
                }
            }
        }
        Ok(Exit::Done)
    }
}

fn print(event: Event, output: &mut Output) -> Result<()> {
    let time = humantime::format_rfc3339_millis(SystemTime::now()).to_string();
    let (event, style, card) = match event {
        Event::Arrived(card) => ("arrived", GOOD, card),
        Event::Left(card) => ("left", PLAIN, card),
    };
    if output.is_json() {
        output.json(&EventLine { event, card: CardLine::new(&card, output), time })?;
    } else {
        let uid = output.uid(&card);
        output.part(FAINT, time).part(style, format_args!("  {event:7}  ")).part(STRONG, uid);
        output.part(PLAIN, format_args!("  {}", card.kind())).end_line()?;
    }
    output.flush()
}
