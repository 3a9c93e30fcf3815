//! UIDs as door systems spell them.

use core::fmt::{self, Write as _};
use core::str::FromStr;

use super::{CardId, ParseCardIdError};

/// The largest number that a UID of ten bytes can be.
const LARGEST: u128 = (1 << 80) - 1;

/// A way to spell a UID. Each works for UIDs of any length.
///
/// ```
/// use reader_proto::card::{CardId, UidFormat};
///
/// let id: CardId = "160FF47F".parse()?;
/// assert_eq!(UidFormat::DecimalReversed.spell(id).to_string(), "2146701078");
///
/// let allowed = UidFormat::Decimal.parse("0370144383")?;
/// assert!(allowed.matches(id));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum UidFormat {
    /// `160FF47F`, as [`CardId`] prints.
    #[default]
    Hex,
    /// `7FF40F16`: the last byte first.
    HexReversed,
    /// `370144383`: [`Hex`](Self::Hex) as a number.
    Decimal,
    /// `2146701078`: [`HexReversed`](Self::HexReversed) as a number.
    DecimalReversed,
    /// `244,3862`: the low 24 bits of [`DecimalReversed`](Self::DecimalReversed), as a facility code of 8 bits and a
    /// card number of 16. These are the UID's first three bytes, so many cards share one.
    Wiegand26,
}

impl UidFormat {
    /// Every format.
    pub const ALL: &'static [Self] =
        &[Self::Hex, Self::HexReversed, Self::Decimal, Self::DecimalReversed, Self::Wiegand26];

    /// The name that `--uid-format` takes, such as `decimal-reversed`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Hex => "hex",
            Self::HexReversed => "hex-reversed",
            Self::Decimal => "decimal",
            Self::DecimalReversed => "decimal-reversed",
            Self::Wiegand26 => "wiegand26",
        }
    }

    /// A card's UID in this format, to print or to compare.
    pub fn spell(self, id: CardId) -> SpelledUid {
        let value = match self {
            Self::Hex => Value::Bytes(id),
            Self::HexReversed => Value::Bytes(id.reversed()),
            Self::Decimal => Value::Number(as_number(id).to_be_bytes()),
            Self::DecimalReversed => Value::Number(as_number(id.reversed()).to_be_bytes()),
            Self::Wiegand26 => {
                let [.., facility, high, low] = as_number(id.reversed()).to_be_bytes();
                Value::Wiegand { facility, card: u16::from_be_bytes([high, low]) }
            }
        };
        SpelledUid { format: self, value }
    }

    /// Reads a UID in this format.
    ///
    /// Hex is read as by [`CardId`]. Numbers may have leading zeros. Between the two numbers of Wiegand stands a
    /// comma, a colon, a dash, a dot, a slash or a space.
    pub fn parse(self, text: &str) -> Result<SpelledUid, ParseUidError> {
        // The first line of a list that was saved on Windows starts with a byte-order mark.
        let text = text.trim_start_matches('\u{FEFF}').trim();
        let value = match self {
            Self::Hex | Self::HexReversed => Value::Bytes(text.parse().map_err(ParseUidError::Hex)?),
            Self::Decimal | Self::DecimalReversed => Value::Number(parse_number(text)?.to_be_bytes()),
            Self::Wiegand26 => parse_wiegand(text).ok_or(ParseUidError::NotWiegand)?,
        };
        Ok(SpelledUid { format: self, value })
    }
}

fn as_number(id: CardId) -> u128 {
    id.as_bytes().iter().fold(0, |number, &byte| (number << 8) | u128::from(byte))
}

fn parse_number(text: &str) -> Result<u128, ParseUidError> {
    if text.is_empty() {
        return Err(ParseUidError::Empty);
    }
    if let Some(stray) = text.chars().find(|character| !character.is_ascii_digit()) {
        return Err(ParseUidError::NotDecimal(stray));
    }
    text.parse().ok().filter(|&number| number <= LARGEST).ok_or(ParseUidError::TooLarge)
}

fn parse_wiegand(text: &str) -> Option<Value> {
    let (facility, card) =
        text.split_once([',', ':', '-', '.', '/']).or_else(|| text.split_once(char::is_whitespace))?;
    let facility = parse_number(facility.trim()).ok()?.try_into().ok()?;
    let card = parse_number(card.trim()).ok()?.try_into().ok()?;
    Some(Value::Wiegand { facility, card })
}

impl fmt::Display for UidFormat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for UidFormat {
    type Err = ParseUidError;

    /// Reads a format's name in either case, with a dash or an underscore.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let plain = |letter: u8| if letter == b'_' { b'-' } else { letter.to_ascii_lowercase() };
        let is_named = |format: &Self| text.bytes().map(plain).eq(format.name().bytes());
        Self::ALL.iter().copied().find(is_named).ok_or(ParseUidError::UnknownFormat)
    }
}

/// A UID in one [`UidFormat`].
///
/// It is no [`CardId`], because a number does not say how many bytes it came from, and Wiegand keeps only three.
/// Two are equal if they have the same format and print the same, so they can be the keys of a set.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SpelledUid {
    format: UidFormat,
    value: Value,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Value {
    /// In the order in which they are spelled.
    Bytes(CardId),
    /// A `u128`, high byte first. As bytes it needs no padding, which keeps errors small.
    Number([u8; 16]),
    Wiegand {
        facility: u8,
        card: u16,
    },
}

impl SpelledUid {
    /// The format that it is in.
    pub fn format(self) -> UidFormat {
        self.format
    }

    /// Whether a card's UID is spelled like this.
    pub fn matches(self, id: CardId) -> bool {
        self.format.spell(id) == self
    }

    /// The UID itself, if the format keeps all of it, as the two in hex do.
    pub fn to_id(self) -> Option<CardId> {
        match (self.format, self.value) {
            (UidFormat::Hex, Value::Bytes(id)) => Some(id),
            (UidFormat::HexReversed, Value::Bytes(id)) => Some(id.reversed()),
            _ => None,
        }
    }

    /// Another format in which a card's UID has these digits: the likely cause if [`matches`](Self::matches) says no.
    pub fn other_format(self, id: CardId) -> Option<UidFormat> {
        let text = self.text();
        let has_these_digits = |format: &UidFormat| format.spell(id).text().unpadded() == text.unpadded();
        UidFormat::ALL.iter().copied().filter(|&format| format != self.format).find(has_these_digits)
    }

    fn text(self) -> Text {
        let mut text = Text::default();
        // The buffer holds the longest spelling, so this cannot fail.
        let _ = match self.value {
            Value::Bytes(id) => write!(text, "{id}"),
            Value::Number(bytes) => write!(text, "{}", u128::from_be_bytes(bytes)),
            Value::Wiegand { facility, card } => write!(text, "{facility},{card}"),
        };
        text
    }
}

impl fmt::Display for SpelledUid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text().as_str())
    }
}

/// A spelling on the stack. The longest is [`LARGEST`], with 25 digits.
#[derive(Default)]
struct Text {
    bytes: [u8; 25],
    len: usize,
}

impl Text {
    fn as_str(&self) -> &str {
        self.bytes.get(..self.len).and_then(|bytes| str::from_utf8(bytes).ok()).unwrap_or_default()
    }

    fn unpadded(&self) -> &str {
        self.as_str().trim_start_matches('0')
    }
}

impl fmt::Write for Text {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            *self.bytes.get_mut(self.len).ok_or(fmt::Error)? = byte;
            self.len = self.len.saturating_add(1);
        }
        Ok(())
    }
}

/// Why text is no UID in a format, or no name of a format.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseUidError {
    /// It is no UID in hex.
    Hex(ParseCardIdError),
    /// A number has no digits.
    Empty,
    /// This character is no decimal digit.
    NotDecimal(char),
    /// The number does not fit the ten bytes of the longest UID.
    TooLarge,
    /// It is not a facility code and a card number, each within its range.
    NotWiegand,
    /// No [`UidFormat`] has this name.
    UnknownFormat,
}

impl fmt::Display for ParseUidError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Hex(error) => error.fmt(f),
            Self::Empty => f.write_str("the UID has no digits"),
            Self::NotDecimal(character) => write!(f, "{character:?} is not a decimal digit"),
            Self::TooLarge => f.write_str("the number is too large for a UID, which has at most 10 bytes"),
            Self::NotWiegand => {
                f.write_str("expected a facility code up to 255 and a card number up to 65535, such as 244,3862")
            }
            Self::UnknownFormat => {
                f.write_str("a UID format is one of")?;
                UidFormat::ALL.iter().try_for_each(|format| write!(f, " {format}"))
            }
        }
    }
}

impl core::error::Error for ParseUidError {}
