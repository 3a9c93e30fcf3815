//! Readers that differ a little from the usual reading of their manual.

/// A way in which a real reader may differ from the simulator's usual behaviour, where its manual leaves room.
///
/// See [`Simulator::with_quirk`](super::Simulator::with_quirk). A model ignores the quirks of another.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quirk {
    /// RD220: the count in an ISO 15693 command is the number of blocks, and not one less.
    PlainBlockCount,
    /// RD220: the reply to an ISO 15693 read keeps the tag's flags byte before the data.
    TagFlagsKept,
    /// RD220: the reply to an ISO 14443 B halt holds the card's one-byte answer.
    HaltAnswerKept,
    /// RD220: each record of a FeliCa poll starts with the card's length byte and response code.
    FelicaHeaderKept,
    /// A card's four-bit ACK or NAK to a pass-through command is reported as no answer.
    NoShortAnswers,
    /// DL990: the type B pass-through takes only whole APDUs, in the form of the manual's examples, and no blocks.
    NumbersBlocks,
}
