//! Works out who sent a frame, and which request a reply answers.
//!
//! A mark that was written for the frame decides. Otherwise the frame is read both ways, and the better [`Fit`] wins. Where
//! that does not tell, its place does: after a request, a reply is due.

use std::marker::PhantomData;

use reader_proto::wire::{DecodeError, Direction, Frame, Reader};

use super::Settings;
use super::fit::Fit;
use super::report::Gap;
use crate::{Message, Subject};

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

    pub(super) fn reversed(self) -> Self {
        let opposite = |direction| if direction == Direction::Request { Direction::Reply } else { Direction::Request };
        match self {
            Self::None => Self::None,
            Self::Inherited(direction) => Self::Inherited(opposite(direction)),
            Self::Own(direction) => Self::Own(opposite(direction)),
        }
    }
}

pub(super) struct Conversation<R> {
    forced: Option<Direction>,
    reply_to: Option<Subject>,
    /// The latest request.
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
    /// Whether it has had its last reply.
    answered: bool,
}

#[derive(Debug, Clone, Copy)]
enum Sender {
    Sure(Direction),
    /// The other direction is as good.
    Guess(Direction),
}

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

    pub(super) fn read<'a>(&mut self, frame: Frame<'a, R>, mark: Mark) -> Result<Message<'a, R>, DecodeError> {
        match mark.direction() {
            Some(Direction::Request) => self.marks_requests = true,
            Some(Direction::Reply) => self.marks_replies = true,
            None => self.has_unmarked_frames = true,
        }
        let sender = match (self.forced, mark) {
            (Some(direction), _) | (_, Mark::Own(direction)) => Sender::Sure(direction),
            // In a log that marks one side only, the other side's frames inherit the wrong mark.
            (_, Mark::Inherited(direction)) if self.marks_requests && self.marks_replies => Sender::Sure(direction),
            _ => self.infer(frame, mark.direction().filter(|_| !self.has_unmarked_frames)),
        };
        let (Sender::Sure(direction) | Sender::Guess(direction)) = sender;
        let message = match direction {
            Direction::Request => {
                self.note_request(frame);
                Message::request(frame)?
            }
            Direction::Reply => {
                self.note_reply(frame);
                Message::reply(frame, self.asked())?
            }
        };
        Ok(Message { ambiguous: matches!(sender, Sender::Guess(_)), ..message })
    }

    fn note_request(&mut self, frame: Frame<'_, R>) {
        self.request = frame.request().ok().map(|raw| Asked {
            subject: Subject::of_request(&raw),
            sequence: raw.envelope.sequence,
            answered: false,
        });
        frame.as_bytes().clone_into(&mut self.request_frame);
    }

    fn note_reply(&mut self, frame: Frame<'_, R>) {
        if self.is_awaited(frame)
            && let (Some(request), Ok(reply)) = (&mut self.request, frame.reply())
        {
            let more_follow = request.subject.command.is_some_and(|command| reply.more_follow(command));
            request.answered = !more_follow;
        }
    }

    /// A reply must not be read against an old request if the bytes in between may have been a newer one.
    pub(super) fn note_gap(&mut self, gap: &Gap) {
        if gap.mark == Some(Direction::Reply) && self.marks_requests {
            return;
        }
        let request_was_due =
            self.request.is_some_and(|request| request.answered) || gap.mark == Some(Direction::Request);
        // A byte or two are noise.
        if gap.cause.is_bad_checksum() || (request_was_due && gap.size > 2) {
            self.forget_request();
        }
    }

    pub(super) fn forget_request(&mut self) {
        self.request = None;
    }

    fn asked(&self) -> Option<Subject> {
        self.request.map(|request| request.subject).or(self.reply_to)
    }

    /// Whether it can be the reply to a request that waits for one.
    fn is_awaited(&self, frame: Frame<'_, R>) -> bool {
        let Ok(reply) = frame.reply() else { return false };
        let Some(asked) = self.asked() else { return false };
        let is_due =
            self.request.is_none_or(|request| !request.answered && request.sequence == reply.envelope.sequence);
        is_due && !reply.is_notice() && reply.id.is_none_or(|named| named == asked.id)
    }

    /// `hint` is a mark that may have been written for an earlier frame.
    fn infer(&self, frame: Frame<'_, R>, hint: Option<Direction>) -> Sender {
        use Direction::{Reply, Request};
        use Sender::{Guess, Sure};

        let as_request = Fit::as_request(frame);
        let as_reply = Fit::as_reply(frame, self.asked());
        let asked = self.asked().and_then(|asked| asked.command);
        let is_success = frame.reply().is_ok_and(|reply| R::is_success(reply.command(asked), reply.status));
        let is_exact_success = is_success && as_reply == Fit::Exact;
        // A request that is sent again looks like its own reply. Only a success can truly be the same bytes.
        let is_resent = self.request.is_some() && self.request_frame == frame.as_bytes() && !is_exact_success;
        let is_awaited = self.is_awaited(frame) && !is_resent;
        let replies_are_named = R::FRAME.reply_names_command();

        match (as_request, as_reply) {
            (Fit::Impossible, _) => Sure(Reply),
            (_, Fit::Impossible) => Sure(Request),

            (Fit::Exact, Fit::Exact) if replies_are_named => match hint {
                _ if is_awaited => Sure(Reply),
                Some(direction) => Sure(direction),
                None if self.request.is_some() => Sure(Request),
                None => Guess(Request),
            },
            // Where replies name no command, any frame is awaited. That counts only if it has the response's layout.
            (Fit::Exact, Fit::Exact) if is_awaited && is_success && asked.is_some() => Guess(Reply),
            (Fit::Exact, _) => Sure(Request),

            _ if is_awaited && replies_are_named => Sure(Reply),
            (Fit::Broken, Fit::Broken) if is_success => Sure(Reply),
            (Fit::Broken, Fit::Exact) if is_awaited && is_success => Sure(Reply),
            // Without a name in the reply, a status and an opcode are the same byte.
            (Fit::Broken, _) if !replies_are_named => Sure(Request),
            (Fit::UnknownCommand, Fit::UnknownCommand) => hint.map_or(Guess(Request), Sure),
            (_, Fit::Loose) if replies_are_named => Guess(Reply),
            _ if as_reply > as_request => Sure(Reply),
            _ => Sure(Request),
        }
    }
}
