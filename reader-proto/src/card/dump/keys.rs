use std::{collections::HashSet, path::Path, prelude::rust_2024::*};

use super::{Dump, FileError, FileErrorKind, Format, LoadOptions, MAX_KEY_LIST_SIZE, ParseError, file, text};
use crate::card::classic::Size;
use crate::common::{Key, KeyType};

/// MIFARE Classic keys to try, in order and each only once.
///
/// ```
/// use reader_proto::card::dump::KeyList;
///
/// let keys = KeyList::parse(b"# Office\nA0A1A2A3A4A5\nffffffffffff  # spare cards\n")?;
/// assert_eq!(keys.as_slice().len(), 2);
/// # Ok::<(), reader_proto::card::dump::ParseError>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct KeyList(Vec<Key>);

impl KeyList {
    /// Reads a key list (`.dic`, `.keys`, a Flipper dictionary, Proxmark's `-key.bin`) or the keys in a dump.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is damaged or too large, or holds no key.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, FileError> {
        let path = path.as_ref();
        Self::from_file(path, &file::read(path, MAX_KEY_LIST_SIZE)?)
            .map_err(|error| FileErrorKind::Parse(error).at(path))
    }

    fn from_file(path: &Path, bytes: &[u8]) -> Result<Self, ParseError> {
        ParseError::check_size(bytes, MAX_KEY_LIST_SIZE, "key list")?;
        // Flipper's dictionaries end in `.nfc` too, and only its dumps have a header.
        let named = Format::from_path(path).filter(|format| *format != Format::Flipper);
        let detected = Format::detect(bytes).filter(|format| *format != Format::Eml || named.is_some());
        let Some(format) = detected.or(named) else { return Self::parse(bytes) };

        let named_as_keys = path.file_stem().is_some_and(|stem| stem.to_string_lossy().to_lowercase().contains("key"));
        let two_a_sector = Size::ALL.iter().any(|size| usize::from(size.sector_count()) * 12 == bytes.len());
        if format == Format::Raw && named_as_keys && two_a_sector {
            return Ok(bytes.as_chunks().0.iter().copied().map(Key::new).collect());
        }
        Dump::parse(bytes, LoadOptions::from(format))?.dump.keys().unless_empty()
    }

    /// Reads a key of 12 hex digits from each line. Comments and notes after a key are skipped.
    ///
    /// # Errors
    ///
    /// If a line holds something else, there is no key, or there are more than [`MAX_KEY_LIST_SIZE`] bytes.
    pub fn parse(bytes: &[u8]) -> Result<Self, ParseError> {
        ParseError::check_size(bytes, MAX_KEY_LIST_SIZE, "key list")?;
        let mut keys = Vec::new();
        for line in text::lines(&text::decode(bytes)) {
            let entry = line.text.split("//").next().unwrap_or_default();
            let words = entry.split(|c| text::is_blank(c) || matches!(c, ',' | ';')).filter(|word| !word.is_empty());
            let before = keys.len();
            keys.extend(words.clone().map_while(parse_key));
            if keys.len() == before && !entry.is_empty() {
                // A key may also be written as six words.
                let key = parse_key(&words.collect::<Vec<_>>().join(":"));
                keys.push(
                    key.ok_or_else(|| line.error("expected a key of 12 hex digits, or a comment that starts with #"))?,
                );
            }
        }
        Self::from_iter(keys).unless_empty()
    }

    fn unless_empty(self) -> Result<Self, ParseError> {
        if self.0.is_empty() { Err(ParseError::new("the file holds no MIFARE Classic key")) } else { Ok(self) }
    }

    /// The keys.
    pub fn as_slice(&self) -> &[Key] {
        &self.0
    }
}

fn parse_key(word: &str) -> Option<Key> {
    let groups = word.split([':', '-']).map(|group| text::strip_prefix(group, "0x").unwrap_or(group));
    let bytes = text::parse_hex(&groups.collect::<Vec<_>>().join(" ")).ok()?;
    super::memory::known(&bytes).filter(|_| bytes.len() == 6).map(Key::new)
}

impl FromIterator<Key> for KeyList {
    fn from_iter<I: IntoIterator<Item = Key>>(keys: I) -> Self {
        let mut seen = HashSet::new();
        Self(keys.into_iter().filter(|key| seen.insert(*key)).collect())
    }
}

impl IntoIterator for KeyList {
    type Item = Key;
    type IntoIter = std::vec::IntoIter<Key>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl Dump {
    /// The keys in a MIFARE Classic dump, to try on a card. A key of zeros is among them.
    pub fn keys(&self) -> KeyList {
        let stored = self.sectors().flat_map(|view| [view.key(KeyType::A), view.key(KeyType::B)]);
        stored.filter_map(|key| key.to_try()).collect()
    }
}
