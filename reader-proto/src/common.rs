//! Keys, card identifiers and other values that mean the same on every reader.

use core::fmt;

macro_rules! bytes {
    ($(#[$meta:meta])* $name:ident, $len:literal) => {
        $(#[$meta])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name([u8; $len]);

        impl $name {
            /// Wraps bytes in printed order.
            pub const fn new(bytes: [u8; $len]) -> Self {
                Self(bytes)
            }

            /// The bytes in printed order.
            pub const fn to_bytes(self) -> [u8; $len] {
                self.0
            }

            /// The bytes in printed order.
            pub const fn as_bytes(&self) -> &[u8; $len] {
                &self.0
            }
        }
    };
}

macro_rules! reversed {
    ($name:ident, $len:literal) => {
        impl $name {
            /// Wraps bytes in wire order.
            pub fn from_wire(mut bytes: [u8; $len]) -> Self {
                bytes.reverse();
                Self(bytes)
            }

            /// The bytes in wire order.
            pub fn to_wire(mut self) -> [u8; $len] {
                self.0.reverse();
                self.0
            }
        }
    };
}

bytes!(
    /// A MIFARE Classic sector key. The default is the factory key.
    Key, 6
);
bytes!(
    /// The contents of a MIFARE block.
    #[derive(Debug)]
    Block, 16
);
bytes!(
    /// An ISO 14443 A card's answer to a request.
    #[derive(Debug)]
    Atqa, 2
);
bytes!(
    /// The UID of an ISO 15693 tag.
    #[derive(Debug)]
    TagUid, 8
);
reversed!(Atqa, 2);
reversed!(TagUid, 8);

impl Default for Key {
    fn default() -> Self {
        Self([0xFF; 6])
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Key(..)")
    }
}

/// Which of a sector's two keys is meant.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum KeyType {
    /// Key A.
    A,
    /// Key B.
    B,
    /// A value without a name.
    Unknown(u8),
}

/// The whole UID of an ISO 14443 A card, without cascade tags.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Uid {
    bytes: [u8; 10],
    len: usize,
}

impl Uid {
    /// Wraps 4, 7 or 10 bytes.
    pub fn new(uid: &[u8]) -> Option<Self> {
        let (mut bytes, len) = ([0; 10], uid.len());
        bytes.get_mut(..len)?.copy_from_slice(uid);
        matches!(len, 4 | 7 | 10).then_some(Self { bytes, len })
    }

    /// The bytes of the UID.
    pub fn as_bytes(&self) -> &[u8] {
        self.bytes.get(..self.len).unwrap_or_default()
    }
}
