//! Virtual cards: what each does with what it hears on the air. They know nothing of readers.

mod applications;
pub(super) mod classic;
mod convert;
pub(super) mod felica;
pub(super) mod iso_dep;
mod memory;
pub(super) mod plus;
pub(super) mod tag;
mod tag_chip;
mod type4;
pub(super) mod type_a;
pub(super) mod type_b;
mod ultralight;

use core::fmt;

use self::memory::Memory;
use self::type_a::{Chip, TypeA};
use crate::card::classic::{ManufacturerBlock, Size};
use crate::card::dump::ShapeError;
use crate::card::{CardId, CardKind, Technology};
use crate::common::{Atqa, Pupi, TagUid, Uid};

pub use convert::VirtualCardError;

/// A card to put in a [`Simulator`](super::Simulator)'s field. The default is a blank MIFARE Classic 1K.
///
/// Make one with a constructor, from text of the form `KIND[:UID]`, or from a [`Dump`](crate::card::Dump). New cards
/// are blank, with factory keys.
///
/// ```
/// use reader_proto::sim::VirtualCard;
///
/// let card = "classic-4k:A6A116CB".parse::<VirtualCard>()?.with_block(4, b"sixteen bytes...")?;
/// assert_eq!(card.id().to_string(), "A6A116CB");
/// assert_eq!(card.block(4), Some(&b"sixteen bytes..."[..]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct VirtualCard {
    kind: CardKind,
    pub(super) body: Body,
    /// Nobody chose its UID or its contents, so any blank card of its kind would do.
    anonymous: bool,
}

#[derive(Clone, PartialEq)]
pub(super) enum Body {
    A(TypeA),
    B(type_b::TypeB),
    Tag(tag::Tag),
    Felica(felica::Felica),
}

impl VirtualCard {
    /// A blank card with a UID that is fixed for its kind.
    ///
    /// If that UID is in the field already when the card is inserted, the card takes the next free one.
    pub fn blank(kind: CardKind) -> Self {
        Self::numbered(kind, 0)
    }

    /// A blank card with this identifier.
    ///
    /// # Errors
    ///
    /// If no card of the kind has an identifier of that length, or an ISO 15693 UID does not start with `E0`.
    pub fn new(kind: CardKind, id: impl Into<CardId>) -> Result<Self, VirtualCardError> {
        let id = id.into();
        let bytes = id.as_bytes();
        let card = match kind.technology() {
            Technology::Iso14443A if kind.page_map().is_some() && bytes.len() != 7 => None,
            Technology::Iso14443A => id.to_uid().map(|uid| Self::type_a(kind, uid)),
            Technology::Iso14443B => bytes.try_into().ok().map(Pupi::new).map(Self::iso14443b),
            Technology::Iso15693 => id.to_tag_uid().filter(|_| bytes.starts_with(&[0xE0])).map(Self::iso15693),
            Technology::Felica => bytes.try_into().ok().map(Self::felica),
        };
        card.ok_or(VirtualCardError::UnsuitableId { kind, id })
    }

    /// A MIFARE Classic card.
    pub fn classic(size: Size, uid: Uid) -> Self {
        Self::type_a(size.into(), uid)
    }

    /// An NTAG213.
    pub fn ntag213(uid: [u8; 7]) -> Self {
        Self::type_a(CardKind::Ntag213, long_uid(uid))
    }

    /// A MIFARE Plus 4K at security level 0.
    pub fn plus(uid: Uid) -> Self {
        Self::type_a(CardKind::Plus, uid)
    }

    /// A MIFARE Plus 2K at security level 1. Its kind is a Classic 2K, but until RATS it answers as a 1K does.
    pub fn plus_2k(uid: Uid) -> Self {
        let usual = CardKind::Classic1K.usual_answers(uid.as_bytes().len());
        let (atqa, sak) = usual.expect("a Classic has usual answers");
        let classic = classic::Classic::blank(Size::TwoK, ManufacturerBlock { uid, sak, atqa });
        let chip = Chip::Plus(plus::Plus::at_level_1(classic));
        Self::of(CardKind::Classic2K, Body::A(TypeA::new(uid, atqa, sak, chip)))
    }

    /// An ISO 14443 B card.
    pub fn iso14443b(pupi: Pupi) -> Self {
        Self::of(CardKind::Iso14443B, Body::B(type_b::TypeB::new(pupi)))
    }

    /// An ISO 15693 tag with 28 blocks of 4 bytes. For another size, start from a [`Dump`](crate::card::Dump).
    ///
    /// The maker's code in the UID counts: NXP's tags (`E004`) refuse the option flag on writes and locks, and TI's
    /// (`E007`) need it. Both write one block at a time. A UID that starts with `E007C0` makes a Tag-it Standard of 11
    /// blocks, `E007C4` a Tag-it Pro of 12, and `E00226` an ST25DV64K of 2,048.
    pub fn iso15693(uid: TagUid) -> Self {
        Self::of(CardKind::Iso15693, Body::Tag(tag::Tag::blank(uid)))
    }

    /// A FeliCa card with the system code `12FC`.
    pub fn felica(idm: [u8; 8]) -> Self {
        Self::of(CardKind::Felica, Body::Felica(felica::Felica { idm }))
    }

    /// The same card with a block or page set, whatever its keys and locks say.
    ///
    /// # Errors
    ///
    /// If the card has no such block, or its blocks have another size.
    pub fn with_block(mut self, number: u8, data: impl AsRef<[u8]>) -> Result<Self, ShapeError> {
        let kind = self.kind;
        let data = data.as_ref();
        let memory = self.memory_mut().ok_or(ShapeError::NoFixedMemory(kind))?;
        memory.block(number).ok_or(ShapeError::NoSuchBlock { number, block_count: memory.block_count() })?;
        memory.store(number, data).ok_or(ShapeError::BlockSize { found: data.len(), expected: memory.block_size })?;
        Ok(Self { anonymous: false, ..self })
    }

    /// What kind of card it is.
    pub fn kind(&self) -> CardKind {
        self.kind
    }

    /// Its UID, PUPI or IDm.
    pub fn id(&self) -> CardId {
        match &self.body {
            Body::A(card) => card.uid.into(),
            Body::B(card) => card.pupi.to_bytes().into(),
            Body::Tag(tag) => tag.uid.into(),
            Body::Felica(card) => card.idm.into(),
        }
    }

    /// A block or page as it is stored, hidden keys included; `None` if the card has no such block.
    pub fn block(&self, number: u8) -> Option<&[u8]> {
        self.memory()?.block(number)
    }

    /// Forgets all that needs power.
    pub(super) fn power_up(&mut self) {
        match &mut self.body {
            Body::A(card) => card.power_up(),
            Body::B(card) => card.power_up(),
            Body::Tag(tag) => tag.power_up(),
            Body::Felica(_) => {}
        }
    }

    /// The card, with a UID that is not taken if nobody chose one.
    pub(super) fn named(self, is_taken: impl Fn(CardId) -> bool) -> Self {
        if !self.anonymous {
            return self;
        }
        let mut free = (0..=u16::MAX).map(|number| Self::numbered(self.kind, number)).find(|card| !is_taken(card.id()));
        if self.type4_name().is_some() {
            free = free.map(Self::with_ndef_application);
        }
        Self { anonymous: false, ..free.unwrap_or(self) }
    }

    fn numbered(kind: CardKind, number: u16) -> Self {
        let counted = |first: u64| (first + u64::from(number)).to_be_bytes();
        let short = |first| counted(first).last_chunk::<4>().copied().unwrap_or_default();
        let long = |first| long_uid(counted(first).last_chunk().copied().unwrap_or_default());
        let classic = |first| Self::type_a(kind, Uid::new(&short(first)).expect("a UID can have four bytes"));
        let card = match kind {
            CardKind::ClassicMini => classic(0x0661_62AE),
            CardKind::Classic1K => classic(0x160F_F47F),
            CardKind::Classic2K => classic(0x8669_F37F),
            CardKind::Classic4K => classic(0xCE86_AE67),
            CardKind::Iso14443B => Self::iso14443b(Pupi::new(short(0x4130_0A10))),
            CardKind::Iso15693 => Self::iso15693(TagUid::new(counted(0xE002_0000_0C22_E120))),
            CardKind::Felica => Self::felica(counted(0x012E_3D4C_5B6A_7988)),
            _ if kind.page_map().is_some() => Self::type_a(kind, long(0x04_1122_3344_5566)),
            _ => Self::type_a(kind, long(0x04_A1B2_C3D4_E5F6)),
        };
        Self { anonymous: true, ..card }
    }

    fn type_a(kind: CardKind, uid: Uid) -> Self {
        let usual = |kind: CardKind| kind.usual_answers(uid.as_bytes().len());
        let (atqa, sak) = usual(kind).unwrap_or_else(|| {
            // Any other card: ISO 14443-4, with an ATQA that no known chip has.
            let uid_size = usual(CardKind::Classic1K).map_or(0, |(atqa, _)| atqa.to_bytes()[1] & 0xC0);
            (Atqa::new([0x00, uid_size | 0x08]), 0x20)
        });
        let classic = |size| classic::Classic::blank(size, ManufacturerBlock { uid, sak, atqa });
        let chip = match (kind.classic_size(), kind.page_map(), uid.as_bytes().try_into()) {
            (Some(size), ..) => Chip::Classic(classic(size)),
            (_, Some(map), Ok(uid)) => Chip::Ultralight(ultralight::Ultralight::blank(kind, map, uid)),
            _ if kind == CardKind::Plus => Chip::Plus(plus::Plus::blank(classic(Size::FourK))),
            _ => Chip::Other,
        };
        Self::of(kind, Body::A(TypeA::new(uid, atqa, sak, chip)))
    }

    fn of(kind: CardKind, body: Body) -> Self {
        Self { kind, body, anonymous: false }
    }

    fn memory(&self) -> Option<&Memory> {
        match &self.body {
            Body::A(card) => card.memory(),
            Body::Tag(tag) => Some(&tag.memory),
            Body::B(_) | Body::Felica(_) => None,
        }
    }

    fn memory_mut(&mut self) -> Option<&mut Memory> {
        match &mut self.body {
            Body::A(card) => card.memory_mut(),
            Body::Tag(tag) => Some(&mut tag.memory),
            Body::B(_) | Body::Felica(_) => None,
        }
    }
}

impl Default for VirtualCard {
    fn default() -> Self {
        Self::blank(CardKind::Classic1K)
    }
}

/// Prints `KIND:UID`, which parses as a blank card of the same kind.
impl fmt::Display for VirtualCard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.type4_name().unwrap_or(self.kind.name()), self.id())
    }
}

impl fmt::Debug for VirtualCard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "VirtualCard({self})")
    }
}

fn long_uid(bytes: [u8; 7]) -> Uid {
    Uid::new(&bytes).expect("a UID can have seven bytes")
}

/// Whether the AFI of a request calls a card: zero calls all, and a low nibble of zero a whole family.
fn family_matches(asked: u8, own: u8) -> bool {
    asked == 0 || asked == own || asked == own & 0xF0
}
