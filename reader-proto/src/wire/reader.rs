//! What a spec says about a reader as a whole.

use core::fmt::{Debug, Display};
use core::hash::Hash;

use super::catalogue::Catalogue;
use super::{AnyMessage, Command, CommandId, FrameFormat, Replies, Signal, Special, Width, special};

/// A model of reader. The generator implements this for a unit struct, such as `Dl990`.
pub trait Reader: Copy + Debug + Default + Eq + Hash + Send + Sync + 'static {
    /// Its name in JSON and on the command line.
    const NAME: &'static str;
    /// Its name in prose.
    const TITLE: &'static str;
    /// Its serial line as it leaves the factory.
    const LINE: Line;
    /// The shape of its frames.
    const FRAME: FrameFormat;
    /// Byte strings that it sends outside frames.
    const SIGNALS: &'static [Signal] = &[];
    /// What it sends in place of an empty response.
    const EMPTY_REPLY: &'static [u8] = &[];
    /// All of its commands.
    const COMMANDS: &'static [&'static Command];
    /// The usual status of a reply that holds a response. To judge one, use [`is_success`](Self::is_success).
    const SUCCESS: Self::Status;
    /// The other statuses of a reply that holds a response.
    const OTHER_SUCCESSES: &'static [Self::Status] = &[];
    /// The status of a failure whose real status is the first data byte.
    const WRAPPER: Option<Self::Status> = None;
    /// Whether it sends frames unasked.
    const HAS_NOTICES: bool = Self::FRAME.marks_notices() || special::any_notice(Self::SPECIALS);
    /// Whether some command is not answered with exactly one reply.
    const HAS_SEVERAL_REPLIES: bool = special::any_several_replies(Self::SPECIALS);
    #[doc(hidden)]
    const SPECIALS: &'static [Special] = &[];
    #[doc(hidden)]
    const STATUS_WIDTH: Width = Width::U8;

    /// The markers that its frames can have.
    type Markers: MarkerSet;
    /// Its status codes. They print as their meaning.
    type Status: Named + Display + From<u8> + Into<u8>;
    /// What can come with a failure.
    type Detail: FailureDetail;
    /// The enum of all its requests.
    type AnyRequest<'a>: AnyMessage<'a>;
    /// The enum of all its responses.
    type AnyResponse<'a>: AnyMessage<'a>;

    /// Its commands, with their names, fields and docs.
    fn catalogue() -> &'static Catalogue;

    /// The command with this category and opcode. Unlike the catalogue, it brings no docs into the program.
    ///
    /// Of several that share an opcode, it is the first. [`RawRequest::command`](super::RawRequest::command) tells them
    /// apart.
    fn command(id: CommandId) -> Option<&'static Command> {
        Self::COMMANDS.iter().copied().find(|command| command.id == id)
    }

    /// What the byte `code` means after this failure of this command; `None` if it has no detail.
    fn detail(status: Self::Status, command: Option<CommandId>, code: u8) -> Option<Self::Detail> {
        let _ = (status, command, code);
        None
    }

    /// Whether a reply to `command` that has this status holds a response.
    #[inline(always)]
    fn is_success(command: Option<&Command>, status: Self::Status) -> bool {
        match special::own_successes::<Self>(command) {
            [] => status == Self::SUCCESS || Self::OTHER_SUCCESSES.contains(&status),
            codes => codes.iter().any(|&code| Self::status_from_code(code) == status),
        }
    }

    /// The usual status of a reply that holds the response of `command`.
    #[inline(always)]
    fn success(command: Option<&Command>) -> Self::Status {
        special::own_successes::<Self>(command).first().map_or(Self::SUCCESS, |&code| Self::status_from_code(code))
    }

    /// The code of a status, whether it has one byte or two.
    #[inline(always)]
    fn status_code(status: Self::Status) -> u16 {
        u16::from(status.into())
    }

    /// The status with this code.
    #[inline(always)]
    fn status_from_code(code: u16) -> Self::Status {
        Self::Status::from(code as u8)
    }

    /// How it answers a request of `command`.
    #[inline(always)]
    fn replies(command: &Command) -> Replies {
        special::of::<Self>(command).map_or(Replies::One, |special| special.more.replies())
    }

    /// Whether `command` stands for a [notice](super::Notice).
    #[inline(always)]
    fn is_notice(command: &Command) -> bool {
        special::of::<Self>(command).is_some_and(|special| special.is_notice)
    }
}

/// An enum whose values have names in the spec.
pub trait Named: Copy + Debug + Eq + Hash + Send + Sync + 'static {
    /// Every value that has a name.
    const ALL: &'static [Self];

    /// The name in `snake_case`; `None` for a code that the spec does not know.
    fn name(self) -> Option<&'static str>;

    /// The value with this name. A `-` matches a `_`, and case is ignored.
    fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|value| value.name().is_some_and(|known| same_name(known, name)))
    }
}

/// Whether the spec knows this value. Unlike `name().is_some()`, it keeps the names out of a small program.
pub(crate) fn is_known<T: Named>(value: T) -> bool {
    T::ALL.contains(&value)
}

pub(crate) fn same_name(a: &str, b: &str) -> bool {
    let plain = |byte: u8| if byte == b'-' { b'_' } else { byte.to_ascii_lowercase() };
    a.bytes().map(plain).eq(b.bytes().map(plain))
}

/// The bytes that open and close a frame.
pub trait MarkerSet: Named + Default {
    /// The first bytes of a frame; empty if the format has none.
    fn start(self) -> &'static [u8];

    /// The last bytes of a frame; empty if the format has none.
    fn end(self) -> &'static [u8];

    /// The first bytes of a frame from the reader, which may differ from the host's.
    fn reply_start(self) -> &'static [u8] {
        self.start()
    }

    /// The last bytes of a frame from the reader.
    fn reply_end(self) -> &'static [u8] {
        self.end()
    }
}

/// One byte that says more about a failure. It prints as its meaning.
pub trait FailureDetail: Copy + Debug + Display + Eq + Hash + Send + Sync + 'static {
    /// The kind of detail, as the spec names it.
    fn kind(self) -> &'static str;

    /// The byte.
    fn code(self) -> u8;

    /// The byte's name, if the spec knows it.
    fn name(self) -> Option<&'static str>;
}

/// The settings of a serial line, which has eight data bits and one stop bit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line {
    /// The default baud rate.
    pub baud: u32,
    /// The other rates that a reader may be set to.
    pub other_bauds: &'static [u32],
    /// The default parity.
    pub parity: Parity,
}

impl Line {
    #[doc(hidden)]
    pub const fn new(baud: u32, other_bauds: &'static [u32], parity: Parity) -> Self {
        Self { baud, other_bauds, parity }
    }
}

/// The parity bit of a serial line.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Parity {
    /// No parity bit.
    #[default]
    None,
    /// An odd number of ones.
    Odd,
    /// An even number of ones.
    Even,
}
