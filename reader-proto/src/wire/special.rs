//! What only a few commands need said: shared opcodes, statuses of their own, several replies, and notices.
//!
//! It stands in a table beside the commands, [`Reader::SPECIALS`]. For most readers that table is empty, and each function
//! here then compiles to nothing.

use super::{Command, CommandId, RawReply, Reader};

/// How a reader answers a request.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Replies {
    /// With one reply.
    One,
    /// With one or more, each of which says whether [more follow](RawReply::more_follow).
    Several,
    /// With one or more, until the line falls silent or one is a failure.
    UntilSilence,
    /// With notices if it succeeds, and with one reply if it fails.
    Notices,
}

/// The unusual facts about one command or notice.
#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub struct Special {
    pub(super) command: &'static Command,
    pub(super) is_notice: bool,
    /// The constant that tells its request from others with the same opcode; empty if there are none.
    pub(super) request_prefix: &'static [u8],
    /// The constant that its response or notice starts with.
    pub(super) reply_prefix: &'static [u8],
    /// The statuses of its response or notice; empty for the reader's.
    successes: &'static [u16],
    leading_status: bool,
    pub(super) more: More,
}

/// When another reply follows.
#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub enum More {
    Never,
    AfterStatus(&'static [u16]),
    AfterSize(&'static [usize]),
    UntilSize(&'static [usize]),
    UntilSilence,
    Notices,
}

#[doc(hidden)]
impl Special {
    pub const fn new(command: &'static Command) -> Self {
        Self {
            command,
            is_notice: false,
            request_prefix: &[],
            reply_prefix: &[],
            successes: &[],
            leading_status: false,
            more: More::Never,
        }
    }

    pub const fn notice(command: &'static Command) -> Self {
        Self { is_notice: true, ..Self::new(command) }
    }

    pub const fn request_prefix(self, request_prefix: &'static [u8]) -> Self {
        Self { request_prefix, ..self }
    }

    pub const fn reply_prefix(self, reply_prefix: &'static [u8]) -> Self {
        Self { reply_prefix, ..self }
    }

    pub const fn successes(self, successes: &'static [u16]) -> Self {
        Self { successes, ..self }
    }

    pub const fn leading_status(self) -> Self {
        Self { leading_status: true, ..self }
    }

    pub const fn more(self, more: More) -> Self {
        Self { more, ..self }
    }
}

impl More {
    pub(super) fn follow<R: Reader>(self, success: &RawReply<'_, R>) -> bool {
        match self {
            Self::Never | Self::Notices => false,
            Self::AfterStatus(codes) => codes.iter().any(|&code| R::status_from_code(code) == success.status),
            Self::AfterSize(sizes) => sizes.contains(&success.payload.len()),
            Self::UntilSize(sizes) => !sizes.contains(&success.payload.len()),
            Self::UntilSilence => true,
        }
    }

    pub(super) const fn replies(self) -> Replies {
        match self {
            Self::Never => Replies::One,
            Self::AfterStatus(_) | Self::AfterSize(_) | Self::UntilSize(_) => Replies::Several,
            Self::UntilSilence => Replies::UntilSilence,
            Self::Notices => Replies::Notices,
        }
    }
}

#[inline(always)]
pub(super) fn of<R: Reader>(command: &Command) -> Option<&'static Special> {
    if const { R::SPECIALS.is_empty() } {
        return None;
    }
    R::SPECIALS.iter().find(|special| special.command.name == command.name)
}

/// The commands that have this opcode, if there are several.
pub(super) fn sharing<R: Reader>(id: CommandId) -> impl Iterator<Item = &'static Special> {
    R::SPECIALS.iter().filter(move |special| special.command.id == id && !special.request_prefix.is_empty())
}

#[inline(always)]
pub(super) fn is_shared<R: Reader>(id: CommandId) -> bool {
    if const { R::SPECIALS.is_empty() } {
        return false;
    }
    sharing::<R>(id).next().is_some()
}

/// Whether replies with this opcode have a status before their response.
#[inline(always)]
pub(super) fn has_leading_status<R: Reader>(id: Option<CommandId>) -> bool {
    if const { R::SPECIALS.is_empty() } {
        return false;
    }
    R::SPECIALS.iter().any(|special| special.leading_status && Some(special.command.id) == id)
}

#[inline(always)]
pub(super) fn own_successes<R: Reader>(command: Option<&Command>) -> &'static [u16] {
    command.and_then(of::<R>).map_or(&[], |special| special.successes)
}

/// The notice whose opcode, status and first bytes this frame has.
pub(super) fn notice_like<R: Reader>(frame: &RawReply<'_, R>) -> Option<&'static Command> {
    let has_status = |code: &u16| R::status_from_code(*code) == frame.status;
    let fits = |special: &&Special| {
        special.is_notice
            && frame.id.is_none_or(|id| id == special.command.id)
            && (special.successes.is_empty() || special.successes.iter().any(has_status))
            && frame.payload.starts_with(special.reply_prefix)
    };
    R::SPECIALS.iter().find(fits).map(|special| special.command)
}

pub(super) const fn any_notice(mut specials: &[Special]) -> bool {
    while let [special, rest @ ..] = specials {
        if special.is_notice {
            return true;
        }
        specials = rest;
    }
    false
}

pub(super) const fn any_several_replies(mut specials: &[Special]) -> bool {
    while let [special, rest @ ..] = specials {
        if !matches!(special.more, More::Never) {
            return true;
        }
        specials = rest;
    }
    false
}
