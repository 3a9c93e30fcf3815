//! What a command means to the client itself.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{At, Literal, Name};

/// What the command means to the client itself.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Client {
    /// The client sends this `read` to find the reader, and to get back in step after a lost reply.
    pub probe: Option<At<Probe>>,
    /// The request's field that holds the reader's new address.
    pub sets_address: Option<Name>,
    /// The reader answers, and then changes its baud rate.
    pub sets_baud: Option<At<SetsBaud>>,
    /// Its part in a continuous mode, or in silent requests.
    pub role: Option<At<Role>>,
    /// This `read` leaves a card in a state in which it refuses the same request, so a refused resend proves nothing.
    pub changes_state: Option<At<ChangesState>>,
}

/// When a request changes a card's state.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct ChangesState {
    /// The request's `bool` that makes it do so. Without one, it always does.
    pub when: Option<Name>,
}

/// A harmless request. Several probes are used in turn.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Probe {
    /// The request's values, as in an example.
    #[schemars(extend("type" = "object"))]
    pub fields: Option<At<Literal>>,
    /// Makes the reply to each round differ from those before it, so that a late one is not taken for it.
    pub vary: Option<At<Vary>>,
}

/// How a probe changes from round to round.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Vary {
    /// The request's `u8`, or its `bytes` whose last one, counts up from the value in `fields`.
    pub field: Name,
    /// For how many rounds.
    #[schemars(range(min = 2, max = 256))]
    pub rounds: At<u16>,
    /// The response's `bytes` that repeat those bytes, or whose size is that `u8`.
    pub shown_in: Name,
}

/// Where a request holds the new baud rate.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct SetsBaud {
    /// The request's field: the rate as an unsigned integer, or an enum.
    pub field: Name,
    /// Of an enum: the rate that each value stands for. Any other stands for `line.baud`.
    #[schemars(with = "Option<std::collections::BTreeMap<String, u32>>")]
    pub rates: Option<At<Literal>>,
}

#[derive(Debug, Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Role {
    /// The reader will run the next request over and over.
    RepeatsNext,
    /// The reader answers this request over and over.
    Repeats,
    /// The reader stops repeating. It must do no harm when nothing repeats.
    StopsRepeating,
    /// Its response holds the previous reply: its `opcode`, `status` and `data`, and any `category`.
    Recalls,
}
