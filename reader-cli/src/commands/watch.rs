//! `watch`: arrivals and departures, until it is stopped.

use std::thread;
use std::time::{Duration, SystemTime};

use clap::Args;
use reader_proto::card::{CardReader, Cause, Event, JobError, Signal, Technology, Watcher};
use reader_proto::client::LinkErrorKind;
use reader_proto::connect::Port;
use reader_proto::{AnyError, AnyReader};
use serde::Serialize;

use super::scan::{CardLine, technology};
use crate::error::{Exit, Result};
use crate::options::Options;
use crate::output::{self, FAINT, GOOD, Output, PLAIN, STRONG};
use crate::parse;

/// The pause between tries to get a lost reader back.
const RECONNECT_PAUSE: Duration = Duration::from_millis(500);

/// A serial server may hang up to let another client in, and would hang up on that one if `watch` came straight back.
/// Nothing tells when it has finished, so it gets about twice the time of a Classic 1K's dump.
const HANG_UP_PAUSE: Duration = Duration::from_secs(6);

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

    /// Signal `ok` at each arrival
    #[arg(long)]
    beep: bool,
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
        let reader = &mut options.card_reader()?;
        let mut watcher = self.technology.map_or(Watcher::new(), |technology| Watcher::new().only(technology));
        let mut left = self.count.unwrap_or(u64::MAX);
        if left == 0 {
            return Ok(Exit::Done);
        }
        // A reader that has never answered is more likely set up wrongly than unplugged, so this error is final.
        let mut events = watcher.poll(reader).map(Vec::from_iter)?;
        loop {
            for event in events {
                print(event, output)?;
                if self.beep
                    && let Event::Arrived(_) = event
                    && let Err(error) = reader.signal(Signal::Ok)
                {
                    output::warn(format_args!("no beep: {error}"));
                }
                left -= 1;
                if left == 0 {
                    return Ok(Exit::Done);
                }
            }
            thread::sleep(Duration::from_millis(self.interval.into()));
            events = match watcher.poll(reader).map(Vec::from_iter) {
                Ok(events) => events,
                Err(error) => wait_for_reader(error, &mut watcher, reader),
            };
        }
    }
}

/// Polls until the reader answers again, and returns that poll's events.
fn wait_for_reader(mut error: JobError<AnyError>, watcher: &mut Watcher, reader: &mut AnyReader) -> Vec<Event> {
    output::warn(format_args!("{error}; still trying"));
    let is_closed = matches!(&error.cause, Cause::Link(AnyError::Link(link)) if link.kind() == LinkErrorKind::Closed);
    if is_closed && matches!(reader.port(), Port::Tcp(_)) {
        output::note("if the server drops its client for a new one, turn that off: for ser2net, `kickolduser: false`");
        thread::sleep(HANG_UP_PAUSE);
    }
    loop {
        thread::sleep(RECONNECT_PAUSE);
        if matches!(error.cause, Cause::Link(_)) {
            // If it fails, so does the next poll.
            let _ = reader.reopen();
        }
        match watcher.poll(reader) {
            Ok(events) => {
                output::note("the reader is back");
                return events.collect();
            }
            Err(next) => error = next,
        }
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
