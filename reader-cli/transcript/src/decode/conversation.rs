//! Works out who sent a frame, and which request a reply answers.

use std::marker::PhantomData;

use reader_proto::wire::{DecodeError, Direction, Frame, FrameError, Named, Reader};

use super::Settings;
use super::report::Gap;
use crate::{Body, Message, Subject};

/// What the log says about who sent a frame.
#[derive(Debug, Clone, Copy)]
pub(super) enum Mark {
    None,
    /// It stands before an earlier frame.
    Inherited(Direction),
    Own(Direction),
}

impl Mark {
    pub(super) fn direction(self) -> Option<Direction> {
        match self {
            Self::None => None,
            Self::Inherited(direction) | Self::Own(direction) => Some(direction),
        }
    }
}

pub(super) struct Conversation<R> {
    forced: Option<Direction>,
    reply_to: Option<Subject>,
    request: Option<Asked>,
    /// The frame of that request.
    request_frame: Vec<u8>,
    marks_requests: bool,
    marks_replies: bool,
    has_unmarked_frames: bool,
    reader: PhantomData<R>,
}

#[derive(Debug, Clone, Copy)]
struct Asked {
    subject: Subject,
    sequence: u8,
    answered: bool,
}

/// How well a frame reads in one direction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    /// It is too short for the header, or has a status that no spec knows.
    None,
    /// Its command is unknown, so that any payload would do.
    Unknown,
    /// Its command is known, and the payload does not fit.
    Broken,
    /// It is a failure with bytes that the spec does not explain.
    Loose,
    Exact,
}

type Reading<'a, R> = Result<Message<'a, R>, DecodeError>;

impl<R: Reader> Conversation<R> {
    pub(super) fn new(settings: &Settings) -> Self {
        let reply_to = settings.reply_to.as_deref().and_then(|name| R::catalogue().by_name(name));
        Self {
            forced: settings.direction,
            reply_to: reply_to.map(|entry| entry.command.into()),
            request: None,
            request_frame: Vec::new(),
            marks_requests: false,
            marks_replies: false,
            has_unmarked_frames: false,
            reader: PhantomData,
        }
    }

    pub(super) fn read<'a>(&mut self, frame: Frame<'a, R>, mark: Mark) -> Reading<'a, R> {
        self.marks_requests |= mark.direction() == Some(Direction::Request);
        self.marks_replies |= mark.direction() == Some(Direction::Reply);
        self.has_unmarked_frames |= mark.direction().is_none();
        let (direction, ambiguous) = match (self.forced, mark) {
            (Some(direction), _) | (_, Mark::Own(direction)) => (direction, false),
            (_, Mark::Inherited(direction)) if self.marks_requests && self.marks_replies => (direction, false),
            _ => self.infer(frame, mark.direction().filter(|_| !self.has_unmarked_frames)),
        };
        let reading = match direction {
            Direction::Request => {
                self.request = frame.request().ok().map(|raw| Asked {
                    subject: Subject::of_request(&raw),
                    sequence: raw.envelope.sequence,
                    answered: false,
                });
                frame.as_bytes().clone_into(&mut self.request_frame);
                Message::request(frame)
            }
            Direction::Reply => {
                if self.is_awaited(frame)
                    && let Some(request) = &mut self.request
                {
                    request.answered = true;
                }
                Message::reply(frame, self.asked())
            }
        };
        reading.map(|message| Message { ambiguous, ..message })
    }

    /// A reply must not be read against an old request if the bytes in between may have been a newer one.
    pub(super) fn note_gap(&mut self, gap: &Gap) {
        let is_damaged_frame = matches!(gap.cause, FrameError::BadChecksum { .. });
        let was_due = self.request.is_some_and(|request| request.answered) || gap.mark == Some(Direction::Request);
        let is_from_reader = gap.mark == Some(Direction::Reply) && self.marks_requests;
        if !is_from_reader && (is_damaged_frame || was_due && gap.size > 2) {
            self.forget_request();
        }
    }

    pub(super) fn forget_request(&mut self) {
        self.request = None;
    }

    fn asked(&self) -> Option<Subject> {
        self.request.map(|request| request.subject).or(self.reply_to)
    }

    /// Whether it can be the reply to a request that has had none.
    fn is_awaited(&self, frame: Frame<'_, R>) -> bool {
        let Ok(reply) = frame.reply() else { return false };
        match self.request {
            Some(Asked { subject, sequence, answered }) => {
                !answered && reply.id.is_none_or(|named| named == subject.id) && reply.envelope.sequence == sequence
            }
            None => self.reply_to.is_some_and(|subject| reply.id.is_none_or(|named| named == subject.id)),
        }
    }

    /// The likelier direction, and whether the other is as good.
    fn infer(&self, frame: Frame<'_, R>, hint: Option<Direction>) -> (Direction, bool) {
        let (request, reply) = (request_fit(frame), self.reply_fit(frame));
        let is_success = frame.reply().is_ok_and(|reply| reply.status == R::SUCCESS);
        // A request that is sent again looks like its own reply. Only a success can truly be the same bytes.
        let is_repeat =
            self.request.is_some() && self.request_frame == frame.as_bytes() && !(is_success && reply == Fit::Exact);
        let awaited = self.is_awaited(frame) && !is_repeat;
        // Where replies name no command, any frame is awaited, and so that proves little.
        let is_named_reply = awaited && R::FRAME.reply_names_command();
        match (request, reply) {
            (Fit::None, _) => (Direction::Reply, false),
            (Fit::Exact, Fit::None) => (Direction::Request, false),
            (Fit::Exact, Fit::Exact) if is_named_reply => (Direction::Reply, false),
            (Fit::Exact, Fit::Exact) if R::FRAME.reply_names_command() => {
                (hint.unwrap_or(Direction::Request), hint.is_none() && self.request.is_none())
            }
            (Fit::Exact, _) => (Direction::Request, false),
            _ if is_named_reply => (Direction::Reply, false),
            (Fit::Broken, Fit::Broken) if is_success => (Direction::Reply, false),
            // Without a name in the reply, a status and an opcode are the same byte.
            (Fit::Broken, _) if !R::FRAME.reply_names_command() => (Direction::Request, false),
            (Fit::Unknown, Fit::Unknown) => (hint.unwrap_or(Direction::Request), hint.is_none()),
            (_, Fit::Loose) => (Direction::Reply, !awaited && R::FRAME.reply_names_command()),
            _ if reply > request => (Direction::Reply, false),
            _ => (Direction::Request, false),
        }
    }

    fn reply_fit(&self, frame: Frame<'_, R>) -> Fit {
        let Some(raw) = frame.reply().ok().filter(|raw| raw.status.name().is_some()) else { return Fit::None };
        match Message::reply(frame, self.asked()).map(|message| message.body) {
            Err(_) => Fit::Broken,
            Ok(Body::Failure(failure)) if !failure.extra.is_empty() => Fit::Loose,
            Ok(Body::Response(_)) if raw.id.is_some_and(|id| R::command(id).is_none()) => Fit::Unknown,
            Ok(_) => Fit::Exact,
        }
    }
}

fn request_fit<R: Reader>(frame: Frame<'_, R>) -> Fit {
    match frame.request() {
        Err(_) => Fit::None,
        Ok(raw) if R::command(raw.id).is_none() => Fit::Unknown,
        Ok(raw) if raw.decode_any().is_err() => Fit::Broken,
        Ok(_) => Fit::Exact,
    }
}
