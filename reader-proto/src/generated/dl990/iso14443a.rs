// Generated from the specs by `cargo xtask regen`. Do not edit.

//! Finds, selects and halts ISO 14443 A cards, a step at a time. The `mifare` commands take these steps
//! themselves.

use crate::common::{Atqa, ShortUid};
use crate::wire::{Command, DecodeError, Effect, EncodeError, Request, Response};
use crate::wire::codec::{Cursor, Decode, Encode, Writer, serde_struct};
use super::{CardsSeen, Dl990, RequestMode};

/// Asks the cards in the field to answer, which readies them for `anticollision`. A card that has just
/// answered, or is active, misses one such request.
///
/// Command `03`, `REQA` in section 6.1.1 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `RequestMode` | Whether halted cards answer too. |
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84).
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 02 03 26 27 03
///     mode: idle
/// < 02 00 03 00 04 00 07 03
///     atqa: 0004
/// ```
///
/// Constructed from the layout. The field is empty.
///
/// ```text
/// > 02 00 02 03 52 53 03
///     mode: all
/// < 02 00 02 01 83 80 03
///     status: no_card
/// ```
#[doc(alias = "REQA")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct RequestRequest {
    /// Whether halted cards answer too.
    pub mode: RequestMode,
}

impl Decode<'_> for RequestRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { mode: cursor.read("mode")? })
    }
}

impl Encode for RequestRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("mode", &self.mode)
    }
}

serde_struct!(RequestRequest {
    mode = Default::default(),
});

impl Request for RequestRequest {
    type Reader = Dl990;
    type Response<'a> = RequestResponse;
    const COMMAND: &'static Command = &Command::new("iso14443a.request", 0x03, Effect::Read);
}

/// The response to a [`RequestRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 2 | `atqa` | `Atqa` | The answer, which hints at the card's kind and UID size. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct RequestResponse {
    /// The answer, which hints at the card's kind and UID size.
    pub atqa: Atqa,
}

impl Decode<'_> for RequestResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { atqa: cursor.read("atqa")? })
    }
}

impl Encode for RequestResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("atqa", &self.atqa)
    }
}

serde_struct!(RequestResponse {
    atqa,
});

impl Response for RequestResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = RequestRequest::COMMAND;
}

/// Singles out one of the cards that answered `request`, and returns the first cascade level of its
/// UID.
///
/// Command `04`, `AnticollA` in section 6.1.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `anticollision_failed` (8B).
///
/// # Notes
///
/// *From the manual's example:* The manual gives `26` and `52` for one card and several. Its examples
/// have `00` and `01`, which are used here.
///
/// *From the field:* Do not rely on `cards`: units do not always set it correctly.
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 01 04 05 03
/// < 02 00 06 00 00 06 61 62 AE AD 03
///     cards: one
///     uid: 066162AE
/// ```
///
/// From the manual. Several cards are in the field.
///
/// ```text
/// > 02 00 01 04 05 03
/// < 02 00 06 00 01 06 61 62 AE AC 03
///     cards: several
///     uid: 066162AE
/// ```
///
/// Constructed from the layout. The end marker `03` occurs inside the UID.
///
/// ```text
/// < 02 00 06 00 00 03 00 00 00 05 03
///     cards: one
///     uid: 03000000
/// ```
#[doc(alias = "AnticollA")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct AnticollisionRequest;

impl Decode<'_> for AnticollisionRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for AnticollisionRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(AnticollisionRequest {});

impl Request for AnticollisionRequest {
    type Reader = Dl990;
    type Response<'a> = AnticollisionResponse;
    const COMMAND: &'static Command = &Command::new("iso14443a.anticollision", 0x04, Effect::Read);
}

/// The response to a [`AnticollisionRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `cards` | `CardsSeen` | Whether other cards answered too. |
/// | 1 | 4 | `uid` | `ShortUid` | The card's UID, or `88` and the first three bytes of a longer one. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct AnticollisionResponse {
    /// Whether other cards answered too.
    pub cards: CardsSeen,
    /// The card's UID, or `88` and the first three bytes of a longer one.
    pub uid: ShortUid,
}

impl Decode<'_> for AnticollisionResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            cards: cursor.read("cards")?,
            uid: cursor.read("uid")?,
        })
    }
}

impl Encode for AnticollisionResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("cards", &self.cards)?;
        writer.write("uid", &self.uid)
    }
}

serde_struct!(AnticollisionResponse {
    cards,
    uid,
});

impl Response for AnticollisionResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = AnticollisionRequest::COMMAND;
}

/// Selects a card by the first cascade level of its UID.
///
/// Command `05`, `SelectA` in section 6.1.3 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `uid` | `ShortUid` | The card to select, as `anticollision` returned it. |
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84).
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 05 05 86 69 F3 7F 63 03
///     uid: 8669F37F
/// < 02 00 05 00 86 69 F3 7F 66 03
///     uid: 8669F37F
/// ```
#[doc(alias = "SelectA")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SelectRequest {
    /// The card to select, as `anticollision` returned it.
    pub uid: ShortUid,
}

impl Decode<'_> for SelectRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { uid: cursor.read("uid")? })
    }
}

impl Encode for SelectRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("uid", &self.uid)
    }
}

serde_struct!(SelectRequest {
    uid,
});

impl Request for SelectRequest {
    type Reader = Dl990;
    type Response<'a> = SelectResponse;
    const COMMAND: &'static Command = &Command::new("iso14443a.select", 0x05, Effect::Read);
}

/// The response to a [`SelectRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `uid` | `ShortUid` | The card that was selected. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SelectResponse {
    /// The card that was selected.
    pub uid: ShortUid,
}

impl Decode<'_> for SelectResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { uid: cursor.read("uid")? })
    }
}

impl Encode for SelectResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("uid", &self.uid)
    }
}

serde_struct!(SelectResponse {
    uid,
});

impl Response for SelectResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = SelectRequest::COMMAND;
}

/// Halts the selected card. Until it leaves the field, only a request for all cards wakes it.
///
/// Command `06`, `HaltA` in section 6.1.4 of the manual. Its effect is `read`: it may be resent.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84).
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 01 06 07 03
/// < 02 00 02 00 80 82 03
/// ```
///
/// Constructed from the layout. Success without the filler byte.
///
/// ```text
/// < 02 00 01 00 01 03
/// ```
///
/// Constructed from the layout. A failure that comes without a code.
///
/// ```text
/// < 02 00 01 01 00 03
///     status: failure
/// ```
#[doc(alias = "HaltA")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct HaltRequest;

impl Decode<'_> for HaltRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for HaltRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(HaltRequest {});

impl Request for HaltRequest {
    type Reader = Dl990;
    type Response<'a> = HaltResponse;
    const COMMAND: &'static Command =
        &Command::new("iso14443a.halt", 0x06, Effect::Read).with_empty_response();
}

/// The response to a [`HaltRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct HaltResponse;

impl Decode<'_> for HaltResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for HaltResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(HaltResponse {});

impl Response for HaltResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = HaltRequest::COMMAND;
}
