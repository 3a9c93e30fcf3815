//! What the client has learnt about the line and its readers.
//!
//! A reader is *out of step* while it may owe a reply that could pass for the answer to the next request. That is
//! noted before a frame leaves, and dropped when its reply comes. So an exchange can be given up anywhere.

use super::Expected;
use super::readers::{Readers, Slot};
use crate::client::{Dialect, Echo};
use crate::wire::{Command, CommandId, RawReply};

/// After this many requests in a row without a reply, a late one could soon have the right sequence number.
const MAX_UNANSWERED: u8 = 200;

pub(super) struct Bus<R: Dialect> {
    pub(super) sequence: u8,
    pub(super) echo: Echo,
    /// Whether a frame may have left in part, so that a reader waits for its rest.
    pub(super) is_torn: bool,
    /// The speed that the reader has changed to, and the link not yet.
    pub(super) new_baud: Option<u32>,
    /// The frames sent since the last one that was answered at once.
    pub(super) unanswered: u8,
    /// The probes sent since the client was last in step.
    pub(super) probes_sent: u8,
    /// The command whose several replies have not all come.
    pub(super) open_series: Option<&'static Command>,
    /// The last request that was sent, and to whom. `None` if it may have been another program's.
    last_request: Option<(Slot, Expected<R>)>,
    out_of_step: Readers,
    pub(super) streams: Streams,
    pub(super) kept_replies: KeptReplies,
}

impl<R: Dialect> Bus<R> {
    #[inline]
    pub(super) fn new(link_is_shared: bool) -> Self {
        Self {
            sequence: 0,
            echo: Echo::Auto,
            is_torn: false,
            new_baud: None,
            unanswered: 0,
            probes_sent: 0,
            open_series: None,
            last_request: None,
            out_of_step: if link_is_shared { Readers::EVERY } else { Readers::NONE },
            streams: Streams { repeating: Readers::NONE, unstopped: None },
            kept_replies: KeptReplies { answered: Record::NONE, before_silent: Record::NONE },
        }
    }

    pub(super) fn next_sequence(&mut self) -> u8 {
        if const { R::FRAME.has_sequence() } {
            self.sequence = self.sequence.wrapping_add(1);
        }
        self.sequence
    }

    pub(super) fn is_out_of_step(&self, reader: Slot) -> bool {
        let sequence_may_repeat = const { R::FRAME.has_sequence() } && self.unanswered >= MAX_UNANSWERED;
        self.is_torn || sequence_may_repeat || self.out_of_step.contains(reader)
    }

    /// Any reader may owe any reply.
    pub(super) fn doubt_all(&mut self) {
        self.out_of_step = Readers::EVERY;
        self.last_request = None;
    }

    pub(super) fn trust_all(&mut self) {
        self.out_of_step = Readers::NONE;
    }

    /// Notes that `reader` owes this reply. With sequence numbers, that does no harm.
    pub(super) fn expect(&mut self, reader: Slot, expected: Expected<R>) {
        if const { !R::FRAME.has_sequence() } {
            self.out_of_step.insert_reached(reader);
            self.last_request = Some((reader, expected));
        }
    }

    /// The reader `from` has answered all that was sent to `to`.
    pub(super) fn in_step(&mut self, to: Slot, from: Slot) {
        self.out_of_step.remove(to);
        self.out_of_step.remove(from);
        if !self.out_of_step.has_a_reader() {
            self.out_of_step.remove(Slot::ALL);
        }
        self.is_torn = false;
        self.unanswered = 0;
        self.probes_sent = 0;
    }

    /// Whether what looks like a probe's reply may be the late reply to something else.
    pub(super) fn could_be_late(&self, reader: Slot, reply: &RawReply<'_, R>) -> bool {
        if const { R::FRAME.has_sequence() } {
            return false;
        }
        match &self.last_request {
            Some((sent_to, expected)) if *sent_to == reader => expected.check(reply).is_ok(),
            _ => true,
        }
    }

    /// Notes that a frame is about to leave.
    pub(super) fn sending(&mut self, reader: Slot, id: CommandId, is_silent: bool) {
        self.is_torn = true;
        if const { R::FRAME.has_sequence() || R::MAY_REPEAT } && !is_silent {
            self.unanswered = self.unanswered.saturating_add(1);
        }
        if const { R::FRAME.can_be_silent() } {
            self.kept_replies.sending(reader, id, is_silent);
        }
    }

    /// Notes that `reader` has answered this command.
    pub(super) fn answered(&mut self, reader: Slot, id: CommandId) {
        if const { R::FRAME.can_be_silent() } {
            self.kept_replies.answered(reader, id);
        }
    }
}

/// Who may be in continuous mode.
pub(super) struct Streams {
    pub(super) repeating: Readers,
    /// The reader of a stream that has not been stopped. Nobody wants its replies once another request is made.
    pub(super) unstopped: Option<Slot>,
}

impl Streams {
    pub(super) fn stopped(&mut self, reader: Slot) {
        self.repeating.remove_reached(reader);
        if reader == Slot::ALL || self.unstopped == Some(reader) {
            self.unstopped = None;
        }
    }
}

/// A reader keeps its last reply, which names only its command. So it is known to belong to a silent request only if
/// that reader answered another command just before.
pub(super) struct KeptReplies {
    /// The last command to be answered, and the readers that have been sent nothing since they answered it.
    answered: Record,
    /// The last silent command, and the readers that are known to have run another just before.
    before_silent: Record,
}

#[derive(Clone, Copy)]
struct Record {
    command: Option<CommandId>,
    readers: Readers,
}

impl Record {
    const NONE: Self = Self { command: None, readers: Readers::NONE };
}

impl KeptReplies {
    fn sending(&mut self, reader: Slot, id: CommandId, is_silent: bool) {
        if is_silent {
            let readers = if self.answered.command == Some(id) { Readers::NONE } else { self.answered.readers };
            self.before_silent = Record { command: Some(id), readers };
        }
        self.answered.readers.remove_reached(reader);
        self.answered.readers.remove(Slot::ALL);
    }

    fn answered(&mut self, reader: Slot, id: CommandId) {
        if self.answered.command != Some(id) {
            self.answered = Record { command: Some(id), readers: Readers::NONE };
        }
        self.answered.readers.insert(reader);
    }

    /// Whether a reply to `id` that this reader has kept cannot be older than the last silent request.
    pub(super) fn is_certain(&self, reader: Slot, id: CommandId) -> bool {
        self.before_silent.command == Some(id) && self.before_silent.readers.contains(reader)
    }
}
