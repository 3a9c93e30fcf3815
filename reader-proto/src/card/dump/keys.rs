//! Lists of keys, from a file of their own or from a dump.

use std::{collections::HashSet, path::Path, prelude::rust_2024::*};

use super::guess::{Memory, pages};
use super::{
    Dump, FileError, FileErrorKind, Format, LoadOptions, MAX_DUMP_SIZE, MAX_KEY_LIST_SIZE, ParseError, file, text,
};
use crate::card::classic::Size;
use crate::common::{Key, KeyType};
use crate::wire::Hex;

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

    /// No name tells for sure what a file is: Flipper's dictionaries end in `.nfc`, like its dumps.
    fn from_file(path: &Path, bytes: &[u8]) -> Result<Self, ParseError> {
        let not_a_list = match Self::parse(bytes) {
            Ok(list) => return Ok(list),
            Err(error) if bytes.len() > MAX_DUMP_SIZE => return Err(error),
            Err(error) => error,
        };
        let by_name = Format::from_path(path).filter(|format| *format != Format::Flipper);
        if is_proxmark_key_file(path, bytes) {
            return Ok(bytes.as_chunks().0.iter().copied().map(Key::new).collect());
        }
        // A list with a bad line has lines of hex too, so only a name or a header makes text a damaged dump.
        let has_header = Format::detect(bytes).is_some_and(|format| format != Format::Eml);
        let is_meant_as_dump =
            has_header || by_name.is_some_and(|format| format != Format::Raw || !text::is_text(bytes));
        match Dump::parse_or(bytes, LoadOptions::default(), by_name) {
            Ok(loaded) => loaded.dump.keys().unless_empty(),
            Err(error) if is_meant_as_dump => Err(error),
            Err(_) => Err(not_a_list),
        }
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
            let found = keys_on_line(line.text);
            keys.extend(
                found.ok_or_else(|| line.error("expected a key of 12 hex digits, or a comment that starts with #"))?,
            );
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

/// Proxmark's `-key.bin` has key A of every sector and then key B of every sector, for however many a card has.
fn is_proxmark_key_file(path: &Path, bytes: &[u8]) -> bool {
    const KEY_PAIR: usize = 12;
    let sectors = bytes.len() / KEY_PAIR;
    if !bytes.len().is_multiple_of(KEY_PAIR) || !(1..=Size::FourK.sector_count().into()).contains(&sectors) {
        return false;
    }
    let memory: Vec<_> = bytes.iter().copied().map(Some).collect();
    let is_named_so = Format::from_path(path) == Some(Format::Raw)
        && path.file_stem().is_some_and(|stem| stem.to_string_lossy().to_lowercase().contains("key"));
    if is_named_so {
        // Keys may happen to be letters, or to look like access bits. But a key fob's dump may have such a name too.
        let has_lines = text::is_text(bytes) && bytes.contains(&b'\n');
        return !has_lines && !pages::starts_with_uid(&memory);
    }
    !text::is_text(bytes) && !Memory { bytes: &memory, block_size: None }.is_recognised()
}

/// The keys that a line starts with: none for a comment, and `None` if it holds something else.
fn keys_on_line(line: &str) -> Option<Vec<Key>> {
    let entry = line.split("//").next().unwrap_or_default();
    let is_separator = |character: char| character.is_whitespace() || matches!(character, ',' | ';');
    let words: Vec<&str> = entry.split(is_separator).filter(|word| !word.is_empty()).collect();
    let keys: Vec<Key> = words.iter().copied().map_while(parse_key).collect();
    if entry.is_empty() || !keys.is_empty() {
        return Some(keys);
    }
    // A key may also be written as six words.
    parse_key(&words.join(" ")).map(|key| Vec::from([key]))
}

fn parse_key(word: &str) -> Option<Key> {
    let bytes: Vec<u8> = Hex::parse(word).collect::<Result<_, _>>().ok()?;
    bytes.try_into().ok().map(Key::new)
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
