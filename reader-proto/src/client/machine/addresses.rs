//! A fact that holds for some of the readers on a bus.

/// The address that every reader obeys.
pub(super) const ALL: u8 = 0;

/// A set of readers.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Addresses([u32; 8]);

impl Addresses {
    pub(super) fn contains(&self, address: u8) -> bool {
        self.0.get(usize::from(address / 32)).is_some_and(|word| word & (1 << (address % 32)) != 0)
    }

    /// Whether it holds any address but [`ALL`].
    pub(super) fn has_a_reader(mut self) -> bool {
        self.set(ALL, false);
        self.0 != [0; 8]
    }

    pub(super) fn set(&mut self, address: u8, member: bool) {
        if let Some(word) = self.0.get_mut(usize::from(address / 32)) {
            *word = *word & !(1 << (address % 32)) | u32::from(member) << (address % 32);
        }
    }

    /// Adds the readers that a request to `address` reaches, under each address that they obey.
    pub(super) fn add_reached(&mut self, address: u8) {
        if address == ALL {
            self.0 = [u32::MAX; _];
        }
        self.set(address, true);
        self.set(ALL, true);
    }

    /// Removes one reader, or with [`ALL`] all.
    pub(super) fn remove(&mut self, address: u8) {
        if address == ALL {
            self.0 = [0; _];
        }
        self.set(address, false);
    }
}
