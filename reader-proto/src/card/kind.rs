//! The kinds of card, and how their answers tell them apart.

use core::{fmt, str::FromStr};

use super::{classic::Size, ultralight::PageMap};
use crate::common::Atqa;

/// The radio protocol that a card speaks.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Technology {
    /// ISO 14443 A: MIFARE, NTAG and DESFire.
    Iso14443A,
    /// ISO 14443 B.
    Iso14443B,
    /// ISO 15693: ICODE and Tag-it.
    Iso15693,
    /// Sony FeliCa.
    Felica,
}

impl Technology {
    /// The name in JSON and on the command line, such as `iso14443a`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Iso14443A => "iso14443a",
            Self::Iso14443B => "iso14443b",
            Self::Iso15693 => "iso15693",
            Self::Felica => "felica",
        }
    }
}

impl fmt::Display for Technology {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// What a card is, as closely as can be told.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum CardKind {
    /// MIFARE Classic Mini.
    ClassicMini,
    /// MIFARE Classic 1K.
    Classic1K,
    /// MIFARE Classic 2K, or a Plus 2K acting as one.
    Classic2K,
    /// MIFARE Classic 4K.
    Classic4K,
    /// The first MIFARE Ultralight. [`Self::identify`] gives it for every chip of the family.
    Ultralight,
    /// MIFARE Ultralight C.
    UltralightC,
    /// MIFARE Ultralight EV1 with 48 user bytes (MF0UL11).
    Ultralight11,
    /// MIFARE Ultralight EV1 with 128 user bytes (MF0UL21).
    Ultralight21,
    /// NTAG213.
    Ntag213,
    /// NTAG215.
    Ntag215,
    /// NTAG216.
    Ntag216,
    /// MIFARE Plus, at a security level where it does not pass for a Classic.
    Plus,
    /// MIFARE DESFire.
    Desfire,
    /// Any other ISO 14443 A card.
    Iso14443A,
    /// An ISO 14443 B card.
    Iso14443B,
    /// An ISO 15693 tag.
    Iso15693,
    /// A FeliCa card.
    Felica,
    /// NTAG203.
    Ntag203,
}

impl CardKind {
    /// Every kind.
    pub const ALL: &[Self] = &[
        Self::ClassicMini,
        Self::Classic1K,
        Self::Classic2K,
        Self::Classic4K,
        Self::Ultralight,
        Self::UltralightC,
        Self::Ultralight11,
        Self::Ultralight21,
        Self::Ntag203,
        Self::Ntag213,
        Self::Ntag215,
        Self::Ntag216,
        Self::Plus,
        Self::Desfire,
        Self::Iso14443A,
        Self::Iso14443B,
        Self::Iso15693,
        Self::Felica,
    ];

    /// Guesses the kind of an ISO 14443 A card from its ATQA and its last SAK.
    ///
    /// A Plus at security level 1 passes for a Classic, and any ISO 14443-4 card with the ATQA of
    /// a Plus for one. The whole Ultralight and NTAG family answers alike: [`Self::from_version`]
    /// tells its members apart.
    pub fn identify(atqa: Atqa, sak: u8) -> Self {
        match (u16::from_be_bytes(atqa.to_bytes()), sak) {
            (_, 0x09) => Self::ClassicMini,
            (_, 0x08 | 0x28 | 0x88) => Self::Classic1K,
            (_, 0x19) => Self::Classic2K,
            (_, 0x18 | 0x38) => Self::Classic4K,
            (0x0044, 0x00) => Self::Ultralight,
            (_, 0x10 | 0x11) | (0x0002 | 0x0004 | 0x0042 | 0x0044, 0x20) => Self::Plus,
            (0x0304 | 0x0344, 0x20) => Self::Desfire,
            _ => Self::Iso14443A,
        }
    }

    /// The Ultralight EV1 or NTAG chip that gives this answer to GET_VERSION.
    pub const fn from_version(version: [u8; 8]) -> Option<Self> {
        let [_, _, family, _, _, _, size, _] = version;
        match (family, size) {
            (0x03, 0x0B) => Some(Self::Ultralight11),
            (0x03, 0x0E) => Some(Self::Ultralight21),
            (0x04, 0x0F) => Some(Self::Ntag213),
            (0x04, 0x11) => Some(Self::Ntag215),
            (0x04, 0x13) => Some(Self::Ntag216),
            _ => None,
        }
    }

    /// The ATQA and SAK that such a card usually gives when its UID has `uid_len` bytes.
    ///
    /// `None` unless this is a particular ISO 14443 A chip. A Plus is taken to be a 4K at
    /// security level 0 or 3.
    #[cfg(any(feature = "std", feature = "dl990", feature = "rd220"))]
    pub(crate) fn usual_answers(self, uid_len: usize) -> Option<(Atqa, u8)> {
        let ([high, low], sak) = match self {
            Self::ClassicMini => ([0x00, 0x04], 0x09),
            Self::Classic1K => ([0x00, 0x04], 0x08),
            Self::Classic2K => ([0x00, 0x04], 0x19),
            Self::Classic4K => ([0x00, 0x02], 0x18),
            Self::Plus => ([0x00, 0x02], 0x20),
            Self::Desfire => ([0x03, 0x04], 0x20),
            _ if self.page_map().is_some() => ([0x00, 0x04], 0x00),
            _ => return None,
        };
        let uid_size = match uid_len {
            7 => 0x40,
            10 => 0x80,
            _ => 0x00,
        };
        Some((Atqa::new([high, low | uid_size]), sak))
    }

    /// The name in JSON and on the command line, such as `classic-1k`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::ClassicMini => "classic-mini",
            Self::Classic1K => "classic-1k",
            Self::Classic2K => "classic-2k",
            Self::Classic4K => "classic-4k",
            Self::Ultralight => "ultralight",
            Self::UltralightC => "ultralight-c",
            Self::Ultralight11 => "ultralight-11",
            Self::Ultralight21 => "ultralight-21",
            Self::Ntag203 => "ntag203",
            Self::Ntag213 => "ntag213",
            Self::Ntag215 => "ntag215",
            Self::Ntag216 => "ntag216",
            Self::Plus => "plus",
            Self::Desfire => "desfire",
            Self::Iso14443A => "iso14443a",
            Self::Iso14443B => "iso14443b",
            Self::Iso15693 => "iso15693",
            Self::Felica => "felica",
        }
    }

    /// The radio protocol of such a card.
    pub const fn technology(self) -> Technology {
        match self {
            Self::Iso14443B => Technology::Iso14443B,
            Self::Iso15693 => Technology::Iso15693,
            Self::Felica => Technology::Felica,
            _ => Technology::Iso14443A,
        }
    }

    /// The size of a MIFARE Classic card; `None` for any other.
    pub const fn classic_size(self) -> Option<Size> {
        match self {
            Self::ClassicMini => Some(Size::Mini),
            Self::Classic1K => Some(Size::OneK),
            Self::Classic2K => Some(Size::TwoK),
            Self::Classic4K => Some(Size::FourK),
            _ => None,
        }
    }

    /// The pages of an Ultralight or NTAG chip; `None` for any other.
    pub const fn page_map(self) -> Option<PageMap> {
        PageMap::of(self)
    }
}

impl From<Size> for CardKind {
    fn from(size: Size) -> Self {
        match size {
            Size::Mini => Self::ClassicMini,
            Size::OneK => Self::Classic1K,
            Size::TwoK => Self::Classic2K,
            Size::FourK => Self::Classic4K,
        }
    }
}

impl fmt::Display for CardKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for CardKind {
    type Err = ParseKindError;

    /// Reads a [name](Self::name) in either case, with `-` or `_`.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let spelling = text.bytes().map(|c| if c == b'_' { b'-' } else { c.to_ascii_lowercase() });
        let mut kinds = Self::ALL.iter().copied();
        kinds.find(|kind| kind.name().bytes().eq(spelling.clone())).ok_or(ParseKindError)
    }
}

/// The text names no [`CardKind`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseKindError;

impl fmt::Display for ParseKindError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("unknown kind of card; the kinds are")?;
        let mut separator = "";
        for kind in CardKind::ALL {
            write!(f, "{separator} {kind}")?;
            separator = ",";
        }
        Ok(())
    }
}

impl core::error::Error for ParseKindError {}
