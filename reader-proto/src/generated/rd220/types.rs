// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The types that several groups use.

use core::fmt;
use crate::wire::{DecodeError, EncodeError, Named, catalogue};
use crate::wire::codec::{
    Cursor, Decode, Encode, Unsigned, Writer, serde_enum, serde_struct,
};

/// How long the reader waits for a card to answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Timeout {
    /// As last set. Code `0x00`.
    Unchanged,
    /// 1 ms. Code `0x01`.
    Ms1,
    /// 2 ms. Code `0x02`.
    Ms2,
    /// 4 ms. Code `0x03`.
    Ms4,
    /// 8 ms. Code `0x04`.
    Ms8,
    /// 16 ms. Code `0x05`.
    Ms16,
    /// 32 ms. Code `0x06`.
    Ms32,
    /// 64 ms. Code `0x07`.
    Ms64,
    /// 128 ms. Code `0x08`.
    Ms128,
    /// 256 ms. Code `0x09`.
    Ms256,
    /// 512 ms. Code `0x0A`.
    Ms512,
    /// One second. Code `0x0B`.
    Ms1000,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for Timeout {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::Unchanged,
            0x01 => Self::Ms1,
            0x02 => Self::Ms2,
            0x03 => Self::Ms4,
            0x04 => Self::Ms8,
            0x05 => Self::Ms16,
            0x06 => Self::Ms32,
            0x07 => Self::Ms64,
            0x08 => Self::Ms128,
            0x09 => Self::Ms256,
            0x0A => Self::Ms512,
            0x0B => Self::Ms1000,
            _ => Self::Unknown(code),
        }
    }
}

impl From<Timeout> for u8 {
    #[inline]
    fn from(value: Timeout) -> Self {
        match value {
            Timeout::Unchanged => 0x00,
            Timeout::Ms1 => 0x01,
            Timeout::Ms2 => 0x02,
            Timeout::Ms4 => 0x03,
            Timeout::Ms8 => 0x04,
            Timeout::Ms16 => 0x05,
            Timeout::Ms32 => 0x06,
            Timeout::Ms64 => 0x07,
            Timeout::Ms128 => 0x08,
            Timeout::Ms256 => 0x09,
            Timeout::Ms512 => 0x0A,
            Timeout::Ms1000 => 0x0B,
            Timeout::Unknown(code) => code,
        }
    }
}

impl Named for Timeout {
    const ALL: &'static [Self] = &[
        Self::Unchanged,
        Self::Ms1,
        Self::Ms2,
        Self::Ms4,
        Self::Ms8,
        Self::Ms16,
        Self::Ms32,
        Self::Ms64,
        Self::Ms128,
        Self::Ms256,
        Self::Ms512,
        Self::Ms1000,
    ];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Unchanged => Some("unchanged"),
            Self::Ms1 => Some("ms_1"),
            Self::Ms2 => Some("ms_2"),
            Self::Ms4 => Some("ms_4"),
            Self::Ms8 => Some("ms_8"),
            Self::Ms16 => Some("ms_16"),
            Self::Ms32 => Some("ms_32"),
            Self::Ms64 => Some("ms_64"),
            Self::Ms128 => Some("ms_128"),
            Self::Ms256 => Some("ms_256"),
            Self::Ms512 => Some("ms_512"),
            Self::Ms1000 => Some("ms_1000"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for Timeout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unchanged => f.write_str("as last set"),
            Self::Ms1 => f.write_str("1 ms"),
            Self::Ms2 => f.write_str("2 ms"),
            Self::Ms4 => f.write_str("4 ms"),
            Self::Ms8 => f.write_str("8 ms"),
            Self::Ms16 => f.write_str("16 ms"),
            Self::Ms32 => f.write_str("32 ms"),
            Self::Ms64 => f.write_str("64 ms"),
            Self::Ms128 => f.write_str("128 ms"),
            Self::Ms256 => f.write_str("256 ms"),
            Self::Ms512 => f.write_str("512 ms"),
            Self::Ms1000 => f.write_str("one second"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for Timeout {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for Timeout {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(Timeout : u8);

impl catalogue::Described for Timeout {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("unchanged", 0x00, "As last set."),
        catalogue::Value::new("ms_1", 0x01, "1 ms."),
        catalogue::Value::new("ms_2", 0x02, "2 ms."),
        catalogue::Value::new("ms_4", 0x03, "4 ms."),
        catalogue::Value::new("ms_8", 0x04, "8 ms."),
        catalogue::Value::new("ms_16", 0x05, "16 ms."),
        catalogue::Value::new("ms_32", 0x06, "32 ms."),
        catalogue::Value::new("ms_64", 0x07, "64 ms."),
        catalogue::Value::new("ms_128", 0x08, "128 ms."),
        catalogue::Value::new("ms_256", 0x09, "256 ms."),
        catalogue::Value::new("ms_512", 0x0A, "512 ms."),
        catalogue::Value::new("ms_1000", 0x0B, "One second."),
    ]);
}

/// An ISO 14443 bit rate.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BitRate {
    /// 106 kbit/s, at which every card starts. Code `0x00`.
    Kbps106,
    /// 212 kbit/s. Code `0x01`.
    Kbps212,
    /// 424 kbit/s. Code `0x02`.
    Kbps424,
    /// 848 kbit/s. Code `0x03`.
    Kbps848,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for BitRate {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::Kbps106,
            0x01 => Self::Kbps212,
            0x02 => Self::Kbps424,
            0x03 => Self::Kbps848,
            _ => Self::Unknown(code),
        }
    }
}

impl From<BitRate> for u8 {
    #[inline]
    fn from(value: BitRate) -> Self {
        match value {
            BitRate::Kbps106 => 0x00,
            BitRate::Kbps212 => 0x01,
            BitRate::Kbps424 => 0x02,
            BitRate::Kbps848 => 0x03,
            BitRate::Unknown(code) => code,
        }
    }
}

impl Named for BitRate {
    const ALL: &'static [Self] = &[Self::Kbps106, Self::Kbps212, Self::Kbps424, Self::Kbps848];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Kbps106 => Some("kbps_106"),
            Self::Kbps212 => Some("kbps_212"),
            Self::Kbps424 => Some("kbps_424"),
            Self::Kbps848 => Some("kbps_848"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for BitRate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Kbps106 => f.write_str("106 kbit/s, at which every card starts"),
            Self::Kbps212 => f.write_str("212 kbit/s"),
            Self::Kbps424 => f.write_str("424 kbit/s"),
            Self::Kbps848 => f.write_str("848 kbit/s"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for BitRate {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for BitRate {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(BitRate : u8);

impl catalogue::Described for BitRate {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("kbps_106", 0x00, "106 kbit/s, at which every card starts."),
        catalogue::Value::new("kbps_212", 0x01, "212 kbit/s."),
        catalogue::Value::new("kbps_424", 0x02, "424 kbit/s."),
        catalogue::Value::new("kbps_848", 0x03, "848 kbit/s."),
    ]);
}

/// The reader's ISO 14443 bit rate in each direction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Speed {
    /// The rate at which the reader receives. Bits 0 to 3.
    pub from_card: BitRate,
    /// The rate at which the reader sends. Bits 4 to 7.
    pub to_card: BitRate,
}

impl Speed {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            from_card: bits.part::<u8>(0..=3).into(),
            to_card: bits.part::<u8>(4..=7).into(),
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_part("from_card", 0..=3, u8::from(self.from_card))?
            .with_part("to_card", 4..=7, u8::from(self.to_card))?;
        Ok(bits)
    }
}

impl Decode<'_> for Speed {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for Speed {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(Speed {
    from_card,
    to_card,
});

impl catalogue::Described for Speed {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("from_card", "bits 0 to 3", "The rate at which the reader receives.")
            .kind(<BitRate as catalogue::Described>::KIND),
        catalogue::Field::new("to_card", "bits 4 to 7", "The rate at which the reader sends.")
            .kind(<BitRate as catalogue::Described>::KIND),
    ]);
}

/// The largest ISO 14443-4 frame that a reader or a card can receive.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FrameSize {
    /// 16 bytes. Code `0x00`.
    Bytes16,
    /// 24 bytes. Code `0x01`.
    Bytes24,
    /// 32 bytes. Code `0x02`.
    Bytes32,
    /// 40 bytes. Code `0x03`.
    Bytes40,
    /// 48 bytes. Code `0x04`.
    Bytes48,
    /// 64 bytes. Code `0x05`.
    Bytes64,
    /// 96 bytes. Code `0x06`.
    Bytes96,
    /// 128 bytes. Code `0x07`.
    Bytes128,
    /// 256 bytes. Code `0x08`.
    Bytes256,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for FrameSize {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::Bytes16,
            0x01 => Self::Bytes24,
            0x02 => Self::Bytes32,
            0x03 => Self::Bytes40,
            0x04 => Self::Bytes48,
            0x05 => Self::Bytes64,
            0x06 => Self::Bytes96,
            0x07 => Self::Bytes128,
            0x08 => Self::Bytes256,
            _ => Self::Unknown(code),
        }
    }
}

impl From<FrameSize> for u8 {
    #[inline]
    fn from(value: FrameSize) -> Self {
        match value {
            FrameSize::Bytes16 => 0x00,
            FrameSize::Bytes24 => 0x01,
            FrameSize::Bytes32 => 0x02,
            FrameSize::Bytes40 => 0x03,
            FrameSize::Bytes48 => 0x04,
            FrameSize::Bytes64 => 0x05,
            FrameSize::Bytes96 => 0x06,
            FrameSize::Bytes128 => 0x07,
            FrameSize::Bytes256 => 0x08,
            FrameSize::Unknown(code) => code,
        }
    }
}

impl Named for FrameSize {
    const ALL: &'static [Self] = &[
        Self::Bytes16,
        Self::Bytes24,
        Self::Bytes32,
        Self::Bytes40,
        Self::Bytes48,
        Self::Bytes64,
        Self::Bytes96,
        Self::Bytes128,
        Self::Bytes256,
    ];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Bytes16 => Some("bytes_16"),
            Self::Bytes24 => Some("bytes_24"),
            Self::Bytes32 => Some("bytes_32"),
            Self::Bytes40 => Some("bytes_40"),
            Self::Bytes48 => Some("bytes_48"),
            Self::Bytes64 => Some("bytes_64"),
            Self::Bytes96 => Some("bytes_96"),
            Self::Bytes128 => Some("bytes_128"),
            Self::Bytes256 => Some("bytes_256"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for FrameSize {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bytes16 => f.write_str("16 bytes"),
            Self::Bytes24 => f.write_str("24 bytes"),
            Self::Bytes32 => f.write_str("32 bytes"),
            Self::Bytes40 => f.write_str("40 bytes"),
            Self::Bytes48 => f.write_str("48 bytes"),
            Self::Bytes64 => f.write_str("64 bytes"),
            Self::Bytes96 => f.write_str("96 bytes"),
            Self::Bytes128 => f.write_str("128 bytes"),
            Self::Bytes256 => f.write_str("256 bytes"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for FrameSize {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for FrameSize {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(FrameSize : u8);

impl catalogue::Described for FrameSize {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("bytes_16", 0x00, "16 bytes."),
        catalogue::Value::new("bytes_24", 0x01, "24 bytes."),
        catalogue::Value::new("bytes_32", 0x02, "32 bytes."),
        catalogue::Value::new("bytes_40", 0x03, "40 bytes."),
        catalogue::Value::new("bytes_48", 0x04, "48 bytes."),
        catalogue::Value::new("bytes_64", 0x05, "64 bytes."),
        catalogue::Value::new("bytes_96", 0x06, "96 bytes."),
        catalogue::Value::new("bytes_128", 0x07, "128 bytes."),
        catalogue::Value::new("bytes_256", 0x08, "256 bytes."),
    ]);
}

/// Which ISO 14443 A cards are asked to answer.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Wake {
    /// Only cards that have not been halted (REQA). Code `0x00`.
    Idle,
    /// Halted cards too (WUPA). Code `0x01`.
    #[default]
    All,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for Wake {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::Idle,
            0x01 => Self::All,
            _ => Self::Unknown(code),
        }
    }
}

impl From<Wake> for u8 {
    #[inline]
    fn from(value: Wake) -> Self {
        match value {
            Wake::Idle => 0x00,
            Wake::All => 0x01,
            Wake::Unknown(code) => code,
        }
    }
}

impl Named for Wake {
    const ALL: &'static [Self] = &[Self::Idle, Self::All];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Idle => Some("idle"),
            Self::All => Some("all"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for Wake {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Idle => f.write_str("only cards that have not been halted (REQA)"),
            Self::All => f.write_str("halted cards too (WUPA)"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for Wake {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for Wake {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(Wake : u8);

impl catalogue::Described for Wake {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("idle", 0x00, "Only cards that have not been halted (REQA)."),
        catalogue::Value::new("all", 0x01, "Halted cards too (WUPA)."),
    ]);
}

/// Which card wins where the UIDs of several ISO 14443 A cards first differ.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CollisionBit {
    /// The card whose bit is 0. Code `0x00`.
    #[default]
    Zero,
    /// The card whose bit is 1. Code `0x01`.
    One,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for CollisionBit {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::Zero,
            0x01 => Self::One,
            _ => Self::Unknown(code),
        }
    }
}

impl From<CollisionBit> for u8 {
    #[inline]
    fn from(value: CollisionBit) -> Self {
        match value {
            CollisionBit::Zero => 0x00,
            CollisionBit::One => 0x01,
            CollisionBit::Unknown(code) => code,
        }
    }
}

impl Named for CollisionBit {
    const ALL: &'static [Self] = &[Self::Zero, Self::One];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Zero => Some("zero"),
            Self::One => Some("one"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for CollisionBit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Zero => f.write_str("the card whose bit is 0"),
            Self::One => f.write_str("the card whose bit is 1"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for CollisionBit {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for CollisionBit {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(CollisionBit : u8);

impl catalogue::Described for CollisionBit {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("zero", 0x00, "The card whose bit is 0."),
        catalogue::Value::new("one", 0x01, "The card whose bit is 1."),
    ]);
}
