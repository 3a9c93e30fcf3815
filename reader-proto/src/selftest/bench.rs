//! Sends a script's requests, and keeps what is found.
//!
//! A script sends with [`Bench::require`] or [`Bench::attempt`], which record whether the reply fits its layout. It
//! then judges the contents with [`Bench::expect`] and [`Bench::learn`], whose findings go to the command that was sent
//! last.

use core::fmt::Display;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

use super::report::{Finding, Report, Verdict};
use super::transcript::Transcript;
use crate::AnyError;
use crate::client::{Cause, Client, Dialect, Error, Link};
use crate::common::Key;
use crate::wire::codec::Encode;
use crate::wire::{Envelope, Named, Request};

/// After this many requests in a row without a reply, the reader is taken to be gone.
const MOST_SILENCES: usize = 3;

/// A run of checks. It returns `None` where it cannot go on.
pub(super) type Script<R, L> = fn(&mut Bench<'_, R, L>) -> Option<()>;

/// What a refusal says about the spec.
#[derive(Clone, Copy, PartialEq)]
enum RefusalMeaning {
    IsADifference,
    MayBeTheCards,
}

pub(super) struct Bench<'c, R: Dialect, L> {
    client: &'c mut Client<R, L>,
    /// Whether a status says that the reader did not understand a request.
    is_misunderstanding: fn(R::Status) -> bool,
    pub(super) firmware: Option<String>,
    findings: Vec<Finding>,
    transcript: Transcript,
    last_command: &'static str,
    next_reply_is_public: bool,
    got_a_wrong_reply: bool,
    silences: usize,
    stopped: Option<AnyError>,
}

impl<'c, R: Dialect, L: Link> Bench<'c, R, L> {
    pub(super) fn run(
        client: &'c mut Client<R, L>,
        is_misunderstanding: fn(R::Status) -> bool,
        scripts: &[(&str, Script<R, L>)],
    ) -> Result<Report, AnyError> {
        let mut bench = Self {
            client,
            is_misunderstanding,
            firmware: None,
            findings: Vec::new(),
            transcript: Transcript::default(),
            last_command: "",
            next_reply_is_public: false,
            got_a_wrong_reply: false,
            silences: 0,
            stopped: None,
        };
        bench.keep_secret(Key::default().as_bytes());
        for (title, script) in scripts {
            bench.run_script(title, *script);
        }
        match bench.stopped {
            Some(error) if bench.findings.is_empty() => Err(error),
            stopped => Ok(Report::new::<R>(bench.firmware, &bench.findings, bench.transcript.lines, stopped)),
        }
    }

    /// A refusal or a silence counts only if a second run shows it too, since a card can leave and a reply be lost.
    fn run_script(&mut self, title: &str, script: Script<R, L>) {
        if self.stopped.is_some() {
            return;
        }
        let start = self.findings.len();
        self.got_a_wrong_reply = false;
        self.transcript.heading(title);
        script(self);
        let is_difference = |finding: &Finding| finding.verdict == Verdict::Differs;
        if self.stopped.is_some() || self.got_a_wrong_reply || !self.findings[start..].iter().any(is_difference) {
            return;
        }
        // If the second run does not come so far, the report still tells of the difference.
        let first_run = self.findings.split_off(start);
        for finding in first_run.into_iter().filter(is_difference) {
            let detail = format!("it differed once, and could not be checked again: {}", finding.detail);
            self.findings.push(Finding { verdict: Verdict::Skipped, detail, ..finding });
        }
        self.transcript.heading(&format!("{title}, once more, since something differed"));
        script(self);
    }

    /// Sends a request that must succeed, and returns what `keep` makes of its response.
    pub(super) fn require<Q: Request<Reader = R>, T>(
        &mut self,
        request: &Q,
        keep: impl FnOnce(Q::Response<'_>) -> T,
    ) -> Option<T> {
        self.send(request, keep, RefusalMeaning::IsADifference)
    }

    /// The same for a request that may find no card, or that a card may refuse.
    pub(super) fn attempt<Q: Request<Reader = R>, T>(
        &mut self,
        request: &Q,
        keep: impl FnOnce(Q::Response<'_>) -> T,
    ) -> Option<T> {
        self.send(request, keep, RefusalMeaning::MayBeTheCards)
    }

    /// Lets the report show the next reply, which can hold nothing of a card's memory or identity.
    pub(super) fn public(&mut self) -> &mut Self {
        self.next_reply_is_public = true;
        self
    }

    pub(super) fn keep_secret(&mut self, bytes: &[u8]) {
        self.transcript.keep_secret(bytes);
    }

    /// Unless something `holds` of the last reply, records the difference and returns `None`.
    pub(super) fn expect(&mut self, holds: bool, difference: impl Display) -> Option<()> {
        if !holds {
            self.got_a_wrong_reply = true;
            self.record(Verdict::Differs, difference);
        }
        holds.then_some(())
    }

    /// Records what the last reply settles, where the spec leaves it open.
    pub(super) fn learn(&mut self, fact: impl Display) {
        self.record(Verdict::Agrees, fact);
    }

    fn record(&mut self, verdict: Verdict, detail: impl Display) {
        self.findings.push(Finding { command: self.last_command, verdict, detail: detail.to_string() });
    }

    fn send<Q: Request<Reader = R>, T>(
        &mut self,
        request: &Q,
        keep: impl FnOnce(Q::Response<'_>) -> T,
        meaning: RefusalMeaning,
    ) -> Option<T> {
        let public = core::mem::take(&mut self.next_reply_is_public);
        if self.stopped.is_some() {
            return None;
        }
        self.last_command = Q::COMMAND.name;
        let result = self.client.send(request).map(|response| (usual_payload::<R>(&response), keep(response)));
        self.write_down(request, public, result.as_ref().err());
        match result {
            Ok((usual, kept)) => {
                self.silences = 0;
                self.judge_form(usual.as_deref());
                Some(kept)
            }
            Err(error) => {
                self.judge_error(error, meaning);
                None
            }
        }
    }

    fn write_down(&mut self, request: &impl Request<Reader = R>, public: bool, error: Option<&Error<R>>) {
        let answered = !error.is_some_and(|error| is_silence(error) || error.link_error().is_some());
        let reply = self.client.last_frame().filter(|_| answered);
        // The client keeps no request, but a reply repeats its sequence number.
        let sequence = reply.and_then(|frame| frame.reply().ok()).map_or(0, |reply| reply.envelope.sequence);
        let settings = self.client.settings();
        let envelope =
            Envelope::default().with_address(settings.address).with_markers(settings.markers).with_sequence(sequence);
        if let Ok(frame) = request.encode_frame(envelope, &mut vec![0; R::FRAME.max_size()]) {
            self.transcript.request::<R>(self.last_command, frame);
        }
        match reply {
            Some(frame) => self.transcript.reply(frame, public, matches!(error, Some(Error::Refused(_)))),
            None => self.transcript.silence(),
        }
    }

    /// Decoding accepts some replies in two forms, and any number that fits. Encoding the response again tells both.
    fn judge_form(&mut self, usual: Option<&[u8]>) {
        let reply = self.client.last_frame().and_then(|frame| frame.reply().ok());
        let size = reply.map_or(0, |reply| reply.payload.len());
        match usual {
            None => self.record(Verdict::Differs, "the reply has a value outside its range"),
            Some(usual) if usual.len() == size => self.record(Verdict::Agrees, ""),
            Some(usual) => {
                let usual = usual.len();
                self.learn(format_args!("the reply's size is {size}, not {usual}, which the spec accepts too"));
            }
        }
    }

    fn judge_error(&mut self, error: Error<R>, meaning: RefusalMeaning) {
        self.silences = if is_silence(&error) { self.silences + 1 } else { 0 };
        match error {
            _ if error.link_error().is_some() => self.stopped = Some(error.into()),
            _ if self.silences == MOST_SILENCES => {
                // The silences before this one said nothing about their commands either.
                self.findings.truncate(self.findings.len().saturating_sub(MOST_SILENCES - 1));
                self.stopped = Some(error.into());
            }
            _ if is_silence(&error) => self.record(Verdict::Differs, "no valid reply came"),
            Error::Refused(refused) => self.judge_refusal(refused.status, meaning),
            // The error itself would print the frame.
            Error::Decode(reply) | Error::OutcomeUnknown(Cause::Decode(reply)) => {
                self.expect(false, format_args!("the reply does not fit its layout: {}", reply.error));
            }
            other => self.record(Verdict::Skipped, other),
        }
    }

    fn judge_refusal(&mut self, status: R::Status, meaning: RefusalMeaning) {
        let code: u8 = status.into();
        if status.name().is_none() {
            self.record(Verdict::Differs, format_args!("the status {code:02X} is in no spec"));
        } else if meaning == RefusalMeaning::IsADifference || (self.is_misunderstanding)(status) {
            self.record(Verdict::Differs, format_args!("refused with {code:02X}: {status}"));
        } else {
            self.record(Verdict::Skipped, format_args!("refused with {code:02X}: {status}"));
        }
    }
}

fn is_silence<R: Dialect>(error: &Error<R>) -> bool {
    matches!(error, Error::NoReply(_) | Error::OutcomeUnknown(Cause::NoReply(_)))
}

/// The bytes that the spec would send for a response; `None` if it breaks a range.
fn usual_payload<R: Dialect>(response: &impl Encode) -> Option<Vec<u8>> {
    let payload = response.to_payload(&mut vec![0; R::FRAME.max_size()]).ok()?.to_vec();
    Some(if payload.is_empty() { R::EMPTY_REPLY.to_vec() } else { payload })
}
