//! What a command means to the client itself.

use super::{Field, Members};

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct ClientUse {
    pub probe: Option<Probe>,
    /// A plain unsigned integer of the request.
    pub sets_address: Option<Field>,
    pub sets_baud: Option<SetsBaud>,
    /// But for `Repeats`, one command of a reader at most has each, and its request has no members.
    pub role: Option<ClientRole>,
    /// Only of a `read`.
    pub changes_state: Option<ChangesState>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct ChangesState {
    /// A plain `bool` of the request.
    pub when: Option<String>,
}

/// A reader's probes have at most 256 rounds together.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Probe {
    /// The request of its first round.
    pub members: Members,
    pub vary: Option<Vary>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Vary {
    /// A plain member of the request: a `u8`, or `bytes` of any size but 0. It stays in range for all rounds.
    pub field: String,
    pub rounds: usize,
    /// A plain member of the response: `bytes` of any size.
    pub shown_in: String,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct SetsBaud {
    /// A plain member of the request: an enum, or an unsigned integer of at most 32 bits.
    pub field: Field,
    /// Of an enum: names of its values, each with its rate.
    pub rates: Vec<(String, u32)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum ClientRole {
    RepeatsNext,
    Repeats,
    StopsRepeating,
    /// The response has the plain members `opcode`, `status` and `data`, and `category` if the frame has one.
    Recalls,
}

impl Probe {
    pub(crate) fn rounds(&self) -> usize {
        self.vary.as_ref().map_or(1, |vary| vary.rounds)
    }
}
