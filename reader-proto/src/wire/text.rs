//! Text from a device.

use core::fmt;

/// Bytes that are meant to be read, in an encoding that nobody promises.
///
/// It prints printable ASCII as it is and any other byte as an escape, so it is safe on a terminal.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Text<B>(pub B);

impl<B: AsRef<[u8]>> Text<B> {
    /// The bytes as they travel.
    pub fn as_bytes(&self) -> &[u8] {
        self.0.as_ref()
    }

    /// The text, if it is UTF-8.
    pub fn to_str(&self) -> Option<&str> {
        str::from_utf8(self.as_bytes()).ok()
    }
}

impl<'a> From<&'a str> for Text<&'a [u8]> {
    fn from(text: &'a str) -> Self {
        Self(text.as_bytes())
    }
}

impl<B: AsRef<[u8]>> fmt::Display for Text<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_bytes().escape_ascii().fmt(f)
    }
}

impl<B: AsRef<[u8]>> fmt::Debug for Text<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{self}\"")
    }
}
