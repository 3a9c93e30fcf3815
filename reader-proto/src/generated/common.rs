// Generated from the specs by `cargo xtask regen`. Do not edit.

//! Keys, card identifiers and other values that mean the same on every reader.

use core::fmt;
use crate::wire::{DecodeError, EncodeError, Hex, HexError, Named, catalogue};
use crate::wire::codec::{
    Cursor, Decode, Encode, Inline, Le, Unsigned, Writer, serde_bytes, serde_enum,
    serde_struct,
};

/// A MIFARE Classic sector key. The default is the factory key.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key([u8; 6]);

impl Key {
    /// Wraps these bytes.
    #[inline]
    pub const fn new(bytes: [u8; 6]) -> Self {
        Self(bytes)
    }

    /// Its bytes.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 6] {
        self.0
    }

    /// Its bytes.
    #[inline]
    pub const fn as_bytes(&self) -> &[u8; 6] {
        &self.0
    }
}

impl Default for Key {
    fn default() -> Self {
        Self([0xFF; 6])
    }
}

impl From<[u8; 6]> for Key {
    fn from(bytes: [u8; 6]) -> Self {
        Self(bytes)
    }
}

impl core::str::FromStr for Key {
    type Err = HexError;

    fn from_str(hex: &str) -> Result<Self, HexError> {
        Inline::parse(hex, &[6]).map(|bytes| Self(bytes.into_array()))
    }
}

impl Decode<'_> for Key {
    const PLAIN_SIZE: Option<usize> = Some(6);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Decode::decode(cursor).map(Self)
    }
}

impl Encode for Key {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.0.encode(writer)
    }
}

impl AsRef<[u8]> for Key {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Key(..)")
    }
}

serde_bytes!(Key);

impl catalogue::Described for Key {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Secret(&[6]);
}

/// Which of a sector's two keys is meant.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum KeyType {
    /// Key A. Code `0x00`.
    #[default]
    A,
    /// Key B. Code `0x01`.
    B,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for KeyType {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::A,
            0x01 => Self::B,
            _ => Self::Unknown(code),
        }
    }
}

impl From<KeyType> for u8 {
    #[inline]
    fn from(value: KeyType) -> Self {
        match value {
            KeyType::A => 0x00,
            KeyType::B => 0x01,
            KeyType::Unknown(code) => code,
        }
    }
}

impl Named for KeyType {
    const ALL: &'static [Self] = &[Self::A, Self::B];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::A => Some("a"),
            Self::B => Some("b"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for KeyType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::A => f.write_str("key A"),
            Self::B => f.write_str("key B"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for KeyType {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for KeyType {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(KeyType : u8);

impl catalogue::Described for KeyType {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("a", 0x00, "Key A."),
        catalogue::Value::new("b", 0x01, "Key B."),
    ]);
}

/// The contents of a MIFARE block.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Block([u8; 16]);

impl Block {
    /// Wraps these bytes.
    #[inline]
    pub const fn new(bytes: [u8; 16]) -> Self {
        Self(bytes)
    }

    /// Its bytes.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 16] {
        self.0
    }

    /// Its bytes.
    #[inline]
    pub const fn as_bytes(&self) -> &[u8; 16] {
        &self.0
    }
}

impl From<[u8; 16]> for Block {
    fn from(bytes: [u8; 16]) -> Self {
        Self(bytes)
    }
}

impl core::str::FromStr for Block {
    type Err = HexError;

    fn from_str(hex: &str) -> Result<Self, HexError> {
        Inline::parse(hex, &[16]).map(|bytes| Self(bytes.into_array()))
    }
}

impl Decode<'_> for Block {
    const PLAIN_SIZE: Option<usize> = Some(16);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Decode::decode(cursor).map(Self)
    }
}

impl Encode for Block {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.0.encode(writer)
    }
}

impl AsRef<[u8]> for Block {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Display for Block {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Hex(self.as_bytes()), f)
    }
}

impl fmt::Debug for Block {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Block({self})")
    }
}

serde_bytes!(Block);

impl catalogue::Described for Block {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Bytes(&[16]);
}

/// The whole UID of an ISO 14443 A card, without cascade tags.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Uid(Inline<10>);

impl Uid {
    const SIZES: &[usize] = &[4, 7, 10];

    /// Copies these bytes; `None` unless there are 4, 7 or 10.
    #[inline]
    pub const fn new(bytes: &[u8]) -> Option<Self> {
        match Inline::new(bytes, Self::SIZES) {
            Some(bytes) => Some(Self(bytes)),
            None => None,
        }
    }

    /// Its bytes.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        self.0.as_bytes()
    }
}

impl core::str::FromStr for Uid {
    type Err = HexError;

    fn from_str(hex: &str) -> Result<Self, HexError> {
        Inline::parse(hex, Self::SIZES).map(Self)
    }
}

impl Decode<'_> for Uid {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Inline::decode(cursor, &Self::SIZES).map(Self)
    }
}

impl Encode for Uid {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.as_bytes().encode(writer)
    }
}

impl AsRef<[u8]> for Uid {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Display for Uid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Hex(self.as_bytes()), f)
    }
}

impl fmt::Debug for Uid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Uid({self})")
    }
}

serde_bytes!(Uid);

impl catalogue::Described for Uid {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Bytes(&[4, 7, 10]);
}

/// Four bytes of an ISO 14443 A UID: all of a short one, or one cascade level of a longer one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ShortUid([u8; 4]);

impl ShortUid {
    /// Wraps these bytes.
    #[inline]
    pub const fn new(bytes: [u8; 4]) -> Self {
        Self(bytes)
    }

    /// Its bytes.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// Its bytes.
    #[inline]
    pub const fn as_bytes(&self) -> &[u8; 4] {
        &self.0
    }
}

impl From<[u8; 4]> for ShortUid {
    fn from(bytes: [u8; 4]) -> Self {
        Self(bytes)
    }
}

impl core::str::FromStr for ShortUid {
    type Err = HexError;

    fn from_str(hex: &str) -> Result<Self, HexError> {
        Inline::parse(hex, &[4]).map(|bytes| Self(bytes.into_array()))
    }
}

impl Decode<'_> for ShortUid {
    const PLAIN_SIZE: Option<usize> = Some(4);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Decode::decode(cursor).map(Self)
    }
}

impl Encode for ShortUid {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.0.encode(writer)
    }
}

impl AsRef<[u8]> for ShortUid {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Display for ShortUid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Hex(self.as_bytes()), f)
    }
}

impl fmt::Debug for ShortUid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ShortUid({self})")
    }
}

serde_bytes!(ShortUid);

impl catalogue::Described for ShortUid {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Bytes(&[4]);
}

/// An ISO 14443 A card's answer to a request. It prints as in data sheets: `0004` travels as `04 00`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Atqa([u8; 2]);

impl Atqa {
    /// Wraps these bytes, in the order that it prints in.
    #[inline]
    pub const fn new(bytes: [u8; 2]) -> Self {
        Self(bytes)
    }

    /// Its bytes, in the order that it prints in.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Its bytes, in the order that it prints in.
    #[inline]
    pub const fn as_bytes(&self) -> &[u8; 2] {
        &self.0
    }

    /// Wraps bytes in the order that they travel in.
    #[inline]
    pub const fn from_wire(mut bytes: [u8; 2]) -> Self {
        bytes.reverse();
        Self(bytes)
    }

    /// Its bytes, in the order that they travel in.
    #[inline]
    pub const fn to_wire(self) -> [u8; 2] {
        Self::from_wire(self.0).0
    }
}

impl From<[u8; 2]> for Atqa {
    fn from(bytes: [u8; 2]) -> Self {
        Self(bytes)
    }
}

impl core::str::FromStr for Atqa {
    type Err = HexError;

    fn from_str(hex: &str) -> Result<Self, HexError> {
        Inline::parse(hex, &[2]).map(|bytes| Self(bytes.into_array()))
    }
}

impl Decode<'_> for Atqa {
    const PLAIN_SIZE: Option<usize> = Some(2);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Decode::decode(cursor).map(Self::from_wire)
    }
}

impl Encode for Atqa {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_wire().encode(writer)
    }
}

impl AsRef<[u8]> for Atqa {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Display for Atqa {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Hex(self.as_bytes()), f)
    }
}

impl fmt::Debug for Atqa {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Atqa({self})")
    }
}

serde_bytes!(Atqa);

impl catalogue::Described for Atqa {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Bytes(&[2]);
}

/// The identifier of an ISO 14443 B card.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pupi([u8; 4]);

impl Pupi {
    /// Wraps these bytes.
    #[inline]
    pub const fn new(bytes: [u8; 4]) -> Self {
        Self(bytes)
    }

    /// Its bytes.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// Its bytes.
    #[inline]
    pub const fn as_bytes(&self) -> &[u8; 4] {
        &self.0
    }
}

impl From<[u8; 4]> for Pupi {
    fn from(bytes: [u8; 4]) -> Self {
        Self(bytes)
    }
}

impl core::str::FromStr for Pupi {
    type Err = HexError;

    fn from_str(hex: &str) -> Result<Self, HexError> {
        Inline::parse(hex, &[4]).map(|bytes| Self(bytes.into_array()))
    }
}

impl Decode<'_> for Pupi {
    const PLAIN_SIZE: Option<usize> = Some(4);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Decode::decode(cursor).map(Self)
    }
}

impl Encode for Pupi {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.0.encode(writer)
    }
}

impl AsRef<[u8]> for Pupi {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Display for Pupi {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Hex(self.as_bytes()), f)
    }
}

impl fmt::Debug for Pupi {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Pupi({self})")
    }
}

serde_bytes!(Pupi);

impl catalogue::Described for Pupi {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Bytes(&[4]);
}

/// How many time slots cards can choose from. More slots make a collision less likely.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SlotCount {
    /// One slot. Code `0x00`.
    #[default]
    One,
    /// Two slots. Code `0x01`.
    Two,
    /// Four slots. Code `0x02`.
    Four,
    /// Eight slots. Code `0x03`.
    Eight,
    /// Sixteen slots. Code `0x04`.
    Sixteen,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for SlotCount {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::One,
            0x01 => Self::Two,
            0x02 => Self::Four,
            0x03 => Self::Eight,
            0x04 => Self::Sixteen,
            _ => Self::Unknown(code),
        }
    }
}

impl From<SlotCount> for u8 {
    #[inline]
    fn from(value: SlotCount) -> Self {
        match value {
            SlotCount::One => 0x00,
            SlotCount::Two => 0x01,
            SlotCount::Four => 0x02,
            SlotCount::Eight => 0x03,
            SlotCount::Sixteen => 0x04,
            SlotCount::Unknown(code) => code,
        }
    }
}

impl Named for SlotCount {
    const ALL: &'static [Self] = &[Self::One, Self::Two, Self::Four, Self::Eight, Self::Sixteen];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::One => Some("one"),
            Self::Two => Some("two"),
            Self::Four => Some("four"),
            Self::Eight => Some("eight"),
            Self::Sixteen => Some("sixteen"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for SlotCount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::One => f.write_str("one slot"),
            Self::Two => f.write_str("two slots"),
            Self::Four => f.write_str("four slots"),
            Self::Eight => f.write_str("eight slots"),
            Self::Sixteen => f.write_str("sixteen slots"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for SlotCount {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for SlotCount {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(SlotCount : u8);

impl catalogue::Described for SlotCount {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("one", 0x00, "One slot."),
        catalogue::Value::new("two", 0x01, "Two slots."),
        catalogue::Value::new("four", 0x02, "Four slots."),
        catalogue::Value::new("eight", 0x03, "Eight slots."),
        catalogue::Value::new("sixteen", 0x04, "Sixteen slots."),
    ]);
}

/// The UID of an ISO 15693 tag. It prints with `E0` first, and travels with `E0` last.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(align(8))]
pub struct TagUid([u8; 8]);

impl TagUid {
    /// Wraps these bytes, in the order that it prints in.
    #[inline]
    pub const fn new(bytes: [u8; 8]) -> Self {
        Self(bytes)
    }

    /// Its bytes, in the order that it prints in.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 8] {
        self.0
    }

    /// Its bytes, in the order that it prints in.
    #[inline]
    pub const fn as_bytes(&self) -> &[u8; 8] {
        &self.0
    }

    /// Wraps bytes in the order that they travel in.
    #[inline]
    pub const fn from_wire(mut bytes: [u8; 8]) -> Self {
        bytes.reverse();
        Self(bytes)
    }

    /// Its bytes, in the order that they travel in.
    #[inline]
    pub const fn to_wire(self) -> [u8; 8] {
        Self::from_wire(self.0).0
    }
}

impl From<[u8; 8]> for TagUid {
    fn from(bytes: [u8; 8]) -> Self {
        Self(bytes)
    }
}

impl core::str::FromStr for TagUid {
    type Err = HexError;

    fn from_str(hex: &str) -> Result<Self, HexError> {
        Inline::parse(hex, &[8]).map(|bytes| Self(bytes.into_array()))
    }
}

impl Decode<'_> for TagUid {
    const PLAIN_SIZE: Option<usize> = Some(8);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Decode::decode(cursor).map(Self::from_wire)
    }
}

impl Encode for TagUid {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_wire().encode(writer)
    }
}

impl AsRef<[u8]> for TagUid {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Display for TagUid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Hex(self.as_bytes()), f)
    }
}

impl fmt::Debug for TagUid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "TagUid({self})")
    }
}

serde_bytes!(TagUid);

impl catalogue::Described for TagUid {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Bytes(&[8]);
}

/// The memory of an ISO 15693 tag. Both figures are one less than the real ones.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct MemorySize {
    /// The number of blocks, less one. Bits 0 to 7.
    pub last_block: u8,
    /// The bytes in a block, less one. Bits 8 to 12.
    pub last_byte: u8,
    /// The bits of `0xE000`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u16,
}

impl MemorySize {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u16) -> Self {
        Self {
            last_block: bits.part(0..=7),
            last_byte: bits.part(8..=12),
            reserved: bits & 0xE000,
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u16, EncodeError> {
        let bits = 0_u16
            .with_part("last_block", 0..=7, self.last_block)?
            .with_part("last_byte", 8..=12, self.last_byte)?
            .with_reserved(0xE000, self.reserved)?;
        Ok(bits)
    }
}

impl Decode<'_> for MemorySize {
    const PLAIN_SIZE: Option<usize> = Some(2);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Le::<u16>::decode(cursor).map(|Le(int)| Self::from_bits(int))
    }
}

impl Encode for MemorySize {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        Le(self.to_bits()?).encode(writer)
    }
}

serde_struct!(MemorySize {
    last_block,
    last_byte,
    ..reserved
});

impl catalogue::Described for MemorySize {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("last_block", "bits 0 to 7", "The number of blocks, less one.")
            .kind(&catalogue::Kind::Integer(0, 255))
            .range((0, 255)),
        catalogue::Field::new("last_byte", "bits 8 to 12", "The bytes in a block, less one.")
            .kind(&catalogue::Kind::Integer(0, 255))
            .range((0, 31)),
    ]);
}

/// Says which parts of an ISO 15693 tag's system information follow.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct InfoFlags {
    /// The bits of `0xF0`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl InfoFlags {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self { reserved: bits & 0xF0 }
    }

    /// The integer that travels, with its derived parts at 0.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8.with_reserved(0xF0, self.reserved)?;
        Ok(bits)
    }
}

serde_struct!(InfoFlags {
    ..reserved
});

impl catalogue::Described for InfoFlags {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("dsfid", "bit 0", "The DSFID is present."),
        catalogue::Field::new("afi", "bit 1", "The AFI is present."),
        catalogue::Field::new("memory", "bit 2", "The memory size is present."),
        catalogue::Field::new("ic_reference", "bit 3", "The IC reference is present."),
    ]);
}

/// The security status of an ISO 15693 block.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct BlockSecurity {
    /// The block can no longer be written. Bit 0.
    pub locked: bool,
    /// The bits of `0xFE`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl BlockSecurity {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            locked: bits.flag(0),
            reserved: bits & 0xFE,
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8.with_flag(0, self.locked).with_reserved(0xFE, self.reserved)?;
        Ok(bits)
    }
}

impl Decode<'_> for BlockSecurity {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for BlockSecurity {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(BlockSecurity {
    locked,
    ..reserved
});

impl catalogue::Described for BlockSecurity {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("locked", "bit 0", "The block can no longer be written.")
            .kind(&catalogue::Kind::Bool),
    ]);
}
