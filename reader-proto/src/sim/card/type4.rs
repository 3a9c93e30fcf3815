//! NFC Forum Type 4 tags, and what a test can learn of any ISO 14443-4 card.

use super::applications::Applications;
use super::{Body, VirtualCard};
use crate::card::CardKind;

/// The names that `KIND[:UID]` has for Type 4 tags, with the kind that a reader sees.
const NAMES: [(&str, CardKind); 2] = [("type4", CardKind::Iso14443A), ("type4b", CardKind::Iso14443B)];

impl VirtualCard {
    /// An NFC Forum Type 4 tag over ISO 14443 A, with an empty NDEF file of 2,048 bytes.
    ///
    /// Its frames hold 64 bytes, so longer APDUs are chained both ways, and it asks for more time at each write.
    pub fn type4() -> Self {
        Self::blank(CardKind::Iso14443A).with_ndef_application()
    }

    /// The same as [`Self::type4`], over ISO 14443 B.
    pub fn type4b() -> Self {
        Self::blank(CardKind::Iso14443B).with_ndef_application()
    }

    /// The same ISO 14443-4 card, as a Type 4 tag with this file: `E103` is the capability container, which sets the
    /// tag's limits and rights, and `E104` the NDEF file. A card that takes no APDUs never shows it.
    #[must_use]
    pub fn with_file(mut self, id: u16, contents: impl AsRef<[u8]>) -> Self {
        self = self.with_ndef_application();
        if let Some(applications) = self.applications_mut() {
            applications.files.insert(id, contents.as_ref().to_vec());
        }
        self.anonymous = false;
        self
    }

    /// A file of a Type 4 tag, as it is stored.
    pub fn file(&self, id: u16) -> Option<&[u8]> {
        Some(self.applications()?.files.get(&id)?)
    }

    /// How many APDUs the card has executed, whatever their status.
    pub fn apdus_executed(&self) -> usize {
        self.applications().map_or(0, |applications| applications.executed)
    }

    pub(super) fn with_ndef_application(mut self) -> Self {
        if let Some(applications) = self.applications_mut().filter(|applications| !applications.has_ndef()) {
            applications.install_ndef();
        }
        self
    }

    /// `type4` or `type4b`, if it is such a tag.
    pub(super) fn type4_name(&self) -> Option<&'static str> {
        let (name, _) = NAMES.into_iter().find(|(_, kind)| *kind == self.kind)?;
        self.applications()?.has_ndef().then_some(name)
    }

    fn applications(&self) -> Option<&Applications> {
        match &self.body {
            Body::A(card) => Some(&card.iso_dep.applications),
            Body::B(card) => Some(&card.iso_dep.applications),
            Body::Tag(_) | Body::Felica(_) => None,
        }
    }

    fn applications_mut(&mut self) -> Option<&mut Applications> {
        match &mut self.body {
            Body::A(card) => Some(&mut card.iso_dep.applications),
            Body::B(card) => Some(&mut card.iso_dep.applications),
            Body::Tag(_) | Body::Felica(_) => None,
        }
    }
}

/// The kind that a reader sees in the Type 4 tag of this name.
pub(super) fn kind_named(name: &str) -> Option<CardKind> {
    let (_, kind) = NAMES.into_iter().find(|(own, _)| own.eq_ignore_ascii_case(name))?;
    Some(kind)
}
