//! A fact that holds for some of the readers on a bus.

use crate::wire::Reader;

/// An address, as a place in a set of [`Readers`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Slot(u8);

impl Slot {
    /// The address that every reader obeys.
    pub(super) const ALL: Self = Self(0);

    /// Addresses of two bytes are folded into one, so two such readers can share a slot, and what is known of it.
    #[inline(always)]
    pub(super) fn of<R: Reader>(address: u16) -> Self {
        let [high, low] = (address ^ const { R::FRAME.broadcast() }).to_be_bytes();
        if const { R::FRAME.has_wide_address() } && high != 0 {
            return Self((high ^ low).max(1));
        }
        Self(low)
    }

    fn index(self) -> usize {
        usize::from(self.0 / 8)
    }

    fn mask(self) -> u8 {
        1 << (self.0 % 8)
    }
}

/// A set of readers, with a bit for each slot.
#[derive(Clone, Copy)]
pub(super) struct Readers([u8; 32]);

impl Readers {
    pub(super) const NONE: Self = Self([0; _]);
    pub(super) const EVERY: Self = Self([u8::MAX; _]);

    pub(super) fn contains(&self, slot: Slot) -> bool {
        self.0.get(slot.index()).is_some_and(|bits| bits & slot.mask() != 0)
    }

    /// Whether it holds any slot but [`Slot::ALL`].
    pub(super) fn has_a_reader(&self) -> bool {
        let [first, rest @ ..] = &self.0;
        first & !Slot::ALL.mask() != 0 || rest.iter().any(|&bits| bits != 0)
    }

    pub(super) fn insert(&mut self, slot: Slot) {
        if let Some(bits) = self.0.get_mut(slot.index()) {
            *bits |= slot.mask();
        }
    }

    pub(super) fn remove(&mut self, slot: Slot) {
        if let Some(bits) = self.0.get_mut(slot.index()) {
            *bits &= !slot.mask();
        }
    }

    /// Adds the readers that a request to `slot` reaches, under each address that they obey.
    pub(super) fn insert_reached(&mut self, slot: Slot) {
        if slot == Slot::ALL {
            *self = Self::EVERY;
        }
        self.insert(slot);
        self.insert(Slot::ALL);
    }

    /// Removes the readers that a request to `slot` reaches.
    pub(super) fn remove_reached(&mut self, slot: Slot) {
        if slot == Slot::ALL {
            *self = Self::NONE;
        }
        self.remove(slot);
    }
}
