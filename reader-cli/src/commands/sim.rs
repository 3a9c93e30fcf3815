//! `sim`: serves a simulated reader to other programs.

use std::io::{self, BufRead, BufReader, IsTerminal};
use std::path::Path;
use std::sync::mpsc::{self, SyncSender};
use std::thread;
use std::time::Duration;

use clap::Args;
use reader_proto::card::CardId;
use reader_proto::client::Trace;
use reader_proto::connect;
use reader_proto::sim::{Fate, Model, Server, Simulator, Tear};
use serde_json::json;
use serial_log::Utf8Reader;

use crate::connect::simulator;
use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::{self, Output};
use crate::program;

/// How often it looks whether the server has failed, or the terminal has come back.
const PULSE: Duration = Duration::from_millis(250);

const ORDERS: &str = "`insert CARD`, `insert UID`, `remove UID`, `unplug`, `replug`, `lose-reply` or `tear BYTES`";

#[derive(Debug, Args)]
#[group(required = true, multiple = false)]
pub(crate) struct Sim {
    /// Serve on a new pseudo-terminal (not on Windows)
    #[arg(long)]
    pty: bool,

    /// Serve on TCP, at HOST:PORT or at a port of 127.0.0.1. Port 0 picks a free one
    #[arg(long, value_name = "ADDR")]
    listen: Option<String>,
}

impl Sim {
    pub(crate) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let model = options.reader.unwrap_or_else(program::usual_model);
        (program::typed(model).serve)(&self, options, output)
    }

    pub(crate) fn serve<R: Model>(&self, options: &Options, output: &mut Output) -> Result<Exit> {
        let simulator = options.open_options().simulator::<R>()?;
        simulator::fill(&simulator, connect::Model::of::<R>(), options)?;
        if options.trace {
            simulator.before_request(|_, request| {
                output::note(Trace::Sent(request.as_bytes()));
                Fate::Answer
            });
        }
        let server = self.start(&simulator)?;
        output.record(&json!({ "port": server.port(), "reader": R::NAME }), server.port())?;
        output.flush()?;

        // This sender outlives stdin, so the loop goes on after that has ended.
        let (sender, orders) = mpsc::sync_channel(0);
        let reader_sender = sender.clone();
        thread::spawn(move || read_orders(&reader_sender));
        while server.is_running() {
            if let Ok(order) = orders.recv_timeout(PULSE)
                && let Err(error) = obey(&order, &simulator, output)
                && !error.is_of_output()
            {
                // A script may read the first line and no more, and still expect its reader to run.
                let _ = output.report(&error);
            }
        }
        server
            .stop()
            .map_err(|error| Error::new(Exit::Link, "link", format_args!("the simulator has stopped: {error}")))?;
        Ok(Exit::Done)
    }

    fn start<R: Model>(&self, simulator: &Simulator<R>) -> Result<Server> {
        let Some(address) = &self.listen else { return serve_pty(simulator) };
        let address = address.strip_prefix("tcp://").unwrap_or(address);
        let served = match address.strip_prefix(':').unwrap_or(address).parse::<u16>() {
            Ok(port) => simulator.serve_tcp(("127.0.0.1", port)),
            Err(_) => simulator.serve_tcp(address),
        };
        served.map_err(|error| match error.kind() {
            io::ErrorKind::InvalidInput => {
                Error::usage(format_args!("--listen: expected HOST:PORT, found `{address}`"))
            }
            _ => Error::new(Exit::Link, "cannot_open", format_args!("cannot listen on {address}: {error}")),
        })
    }
}

#[cfg(unix)]
fn serve_pty<R: Model>(simulator: &Simulator<R>) -> Result<Server> {
    simulator
        .serve_pty()
        .map_err(|error| Error::new(Exit::Link, "cannot_open", format_args!("cannot make a pseudo-terminal: {error}")))
}

#[cfg(not(unix))]
fn serve_pty<R: Model>(_: &Simulator<R>) -> Result<Server> {
    Err(Error::usage("this system has no pseudo-terminals").with_hint("use --listen 127.0.0.1:0"))
}

fn read_orders(orders: &SyncSender<String>) {
    // A background job that reads its terminal is stopped, unless it blocks this signal. The read then fails instead.
    #[cfg(unix)]
    if nix::sys::signal::SigSet::from_iter([nix::sys::signal::Signal::SIGTTIN]).thread_block().is_err() {
        return;
    }
    let mut input = BufReader::new(Utf8Reader::new(io::stdin().lock()));
    loop {
        let mut line = Vec::new();
        match input.read_until(b'\n', &mut line) {
            Ok(1..) if orders.send(String::from_utf8_lossy(&line).into_owned()).is_ok() => {}
            Err(_) if io::stdin().is_terminal() => thread::sleep(PULSE),
            _ => return,
        }
    }
}

/// Says on stdout when an order is carried out, so that a script can wait for that.
fn obey<R: Model>(order: &str, simulator: &Simulator<R>, output: &mut Output) -> Result<()> {
    let order = order.trim_start_matches('\u{FEFF}').trim();
    let (verb, object) = order.split_once(char::is_whitespace).unwrap_or((order, ""));
    let (event, uid) = match (verb.to_lowercase().as_str(), object.trim()) {
        ("", _) | ("insert", "none") => return Ok(()),
        ("insert", card) if !card.is_empty() => ("inserted", Some(insert(card, simulator)?)),
        ("remove", uid) if !uid.is_empty() => ("removed", Some(remove(uid, simulator)?)),
        ("unplug", "") => {
            simulator.unplug();
            ("unplugged", None)
        }
        ("replug", "") => {
            simulator.replug();
            ("replugged", None)
        }
        ("lose-reply", "") => {
            simulator.lose_reply();
            ("losing-reply", None)
        }
        ("tear", bytes) if !bytes.is_empty() => {
            let bytes = bytes.parse().map_err(|_| Error::usage(format_args!("`{bytes}` is no number of bytes")))?;
            simulator.tear_write(Tear::after_bytes(bytes));
            ("tearing", None)
        }
        _ => return Err(Error::usage(format_args!("expected {ORDERS}, found `{order}`"))),
    };
    match uid {
        Some(uid) => output.record(&json!({ "event": event, "uid": uid }), format_args!("{event} {uid}"))?,
        None => output.record(&json!({ "event": event }), event)?,
    }
    output.flush()
}

/// `card` is the UID of a card that has left, or else names a new one.
fn insert<R: Model>(card: &str, simulator: &Simulator<R>) -> Result<CardId> {
    match card.parse::<CardId>() {
        Ok(uid) if simulator.put_back(uid) || simulator.card(uid).is_some() => Ok(uid),
        Ok(uid) if !Path::new(card).exists() => {
            let error = Error::usage(format_args!("no card with the UID {uid} has left the field"));
            Err(error.with_hint(format_args!("for a new card, name its kind: insert classic-1k:{uid}")))
        }
        _ => Ok(simulator.insert(simulator::card(card)?)),
    }
}

fn remove<R: Model>(uid: &str, simulator: &Simulator<R>) -> Result<CardId> {
    let uid: CardId = uid.parse().map_err(Error::usage)?;
    let card = simulator.remove(uid);
    card.map(|_| uid).ok_or_else(|| Error::usage(format_args!("no card in the field has the UID {uid}")))
}
