//! Finds out which reader, baud rate and markers a port has.
//!
//! Each combination that the options leave open is a guess. Every guess gets a short try, likeliest first, and those at
//! a factory speed then get a second one with the whole timeout. A try is one harmless request, and any reply counts.
//! This file plans the tries and judges their results, so the blocking and the async driver only loop over them.

use core::time::Duration;
use std::borrow::ToOwned;
use std::vec;
use std::vec::Vec;

use super::{AnyError, Model, OpenOptions, Port};
use crate::client::{self, Client, Dialect, Link};
use crate::wire::catalogue::Entry;
use crate::wire::{Effect, Envelope, Frame, RawRequest, Reader, same_name};

/// The wait for the reply to a short try.
const SHORT_WAIT: Duration = Duration::from_millis(250);

/// The settings that a reader has answered to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Detected {
    /// The reader.
    pub model: Model,
    /// `None` where this end does not set the speed.
    pub baud: Option<u32>,
    /// `None` for a reader that has no choice of markers.
    pub markers: Option<&'static str>,
    /// The address that the reply came from.
    pub address: u16,
}

/// Settings that a reader may have.
#[derive(Clone, Copy)]
pub(super) struct Guess {
    pub(super) model: Model,
    pub(super) baud: Option<u32>,
    markers: Option<&'static str>,
    /// The place of the baud rate in its list, where the factory's comes first.
    baud_rank: usize,
    /// The same for the markers.
    markers_rank: usize,
}

impl Guess {
    /// The user's options, with what they left open filled in.
    pub(super) fn options(&self, given: &OpenOptions) -> OpenOptions {
        OpenOptions { baud: self.baud, markers: self.markers.map(str::to_owned), ..given.clone() }
    }

    pub(super) fn answered_from(&self, address: u16) -> Detected {
        Detected { model: self.model, baud: self.baud, markers: self.markers, address }
    }
}

/// One try of a guess.
pub(super) struct Attempt {
    pub(super) guess: Guess,
    /// The options of each request that must be answered.
    pub(super) rounds: Vec<OpenOptions>,
}

/// The tries, in order.
pub(super) fn attempts(port: &Port, candidates: &[Model], options: &OpenOptions) -> Vec<Attempt> {
    let guesses = guesses(port, candidates, options);
    let short_wait = options.timeout.unwrap_or(SHORT_WAIT).min(SHORT_WAIT);
    let mut tries: Vec<_> = guesses.iter().map(|&guess| (guess, Some(short_wait))).collect();
    if options.timeout.is_none_or(|timeout| timeout > SHORT_WAIT) {
        let at_factory_speed = guesses.iter().filter(|guess| guess.baud_rank == 0);
        tries.extend(at_factory_speed.map(|&guess| (guess, options.timeout)));
    }

    let mut attempts = Vec::new();
    for (guess, timeout) in tries {
        let mut rounds = vec![OpenOptions { timeout, retries: Some(0), ..guess.options(options) }];
        if !attempts.is_empty() {
            // An answer may be a late one to an earlier try, so it has to be repeated.
            rounds.push(guess.options(options));
        }
        attempts.push(Attempt { guess, rounds });
    }
    attempts
}

fn guesses(port: &Port, candidates: &[Model], options: &OpenOptions) -> Vec<Guess> {
    let mut guesses = Vec::new();
    for &model in candidates {
        let line = model.line();
        let bauds = match (port, options.baud) {
            (Port::Serial(_), None) => [line.baud].iter().chain(line.other_bauds).copied().map(Some).collect(),
            (Port::Serial(_), given) => vec![given],
            _ => vec![None],
        };
        let markers = match model.marker_names() {
            names if names.len() > 1 => names.into_iter().map(Some).collect(),
            _ => vec![None],
        };
        for (baud_rank, &baud) in bauds.iter().enumerate() {
            for (markers_rank, &markers) in markers.iter().enumerate() {
                if let (Some(given), Some(name)) = (&options.markers, markers)
                    && !same_name(given, name)
                {
                    continue;
                }
                guesses.push(Guess { model, baud, markers, baud_rank, markers_rank });
            }
        }
    }
    guesses.sort_by_key(|guess| (guess.baud_rank, guess.markers_rank));
    guesses
}

/// What a probe's request borrows.
#[derive(Default)]
pub(super) struct RequestBuffers {
    frame: Vec<u8>,
    decoded: Vec<u8>,
}

/// The request that a reader is probed with: one that only asks for its version, or the spec's probe, or any plain read.
pub(super) fn request<R: Dialect>(bytes: &mut RequestBuffers) -> Option<R::AnyRequest<'_>> {
    let reads = || R::catalogue().commands().filter(|entry| entry.command.effect == Effect::Read);
    let has_fields = |entry: &&Entry| entry.request.iter().any(|field| field.kind.is_some());
    let bare_reads = || reads().filter(|entry| !has_fields(entry));

    let version = || bare_reads().filter(|entry| entry.name().contains("version")).find_map(harmless_frame::<R>);
    let declared = || R::probe(0, Envelope::default()).map(|probe| probe.frame().to_vec());
    let any = || bare_reads().chain(reads()).find_map(harmless_frame::<R>);
    bytes.frame = version().or_else(declared).or_else(any)?;

    bytes.decoded.resize(bytes.frame.len(), 0);
    let frame = Frame::<R>::parse_in(&bytes.frame, &mut bytes.decoded).ok()?;
    frame.request().ok()?.decode_any().ok()
}

/// A request of this command, if one is known that changes neither a card's state nor the conversation.
fn harmless_frame<R: Dialect>(entry: &Entry) -> Option<Vec<u8>> {
    let mut buffer = vec![0; R::FRAME.max_size()];
    let frame = match entry.examples.iter().find_map(|example| example.request) {
        Some(frame) => frame,
        None if entry.request.is_empty() => {
            RawRequest::<R>::new(Envelope::default(), entry.command.id, &[]).encode_frame(&mut buffer).ok()?
        }
        None => return None,
    };
    let mut decoded = vec![0; frame.len()];
    let request = Frame::<R>::parse_in(frame, &mut decoded).ok()?.request().ok()?;
    R::change(&request).is_none().then(|| frame.to_vec())
}

/// The address of the reader that answers, if one does.
pub(super) fn ask<R: Dialect>(link: &mut dyn Link, options: &OpenOptions) -> Result<Option<u16>, AnyError> {
    let mut bytes = RequestBuffers::default();
    let Some(request) = request::<R>(&mut bytes) else { return Ok(None) };
    let mut client = Client::<R, _>::new(link);
    *client.settings_mut() = options.settings()?;
    // Any reply will do, so it need not be told from one to an earlier client.
    client.assume_in_step();
    let outcome = client.send_any(&request).map(drop);
    judge(outcome, client.last_frame())
}

/// The address that a probe was answered from, if it was.
pub(super) fn judge<R: Reader>(
    outcome: Result<(), client::Error<R>>,
    last_frame: Option<Frame<'_, R>>,
) -> Result<Option<u16>, AnyError> {
    match outcome {
        // Any frame in reply shows the reader.
        Ok(()) | Err(client::Error::Refused(_) | client::Error::Decode(_)) => {
            let reply = last_frame.and_then(|frame| frame.reply().ok());
            Ok(reply.map(|reply| reply.envelope.wide_address()))
        }
        // An invalid request means that this model cannot have that address.
        Err(client::Error::NoReply(_) | client::Error::Invalid(_)) => Ok(None),
        Err(error) => Err(error.into()),
    }
}
