//! The payloads of URI and text records.

use core::fmt::{self, Write};

use super::Payload;
use super::payload::Cursor;

pub(super) const URI_TYPE: &[u8] = b"U";
pub(super) const TEXT_TYPE: &[u8] = b"T";

// The first byte of a text record.
pub(super) const UTF16_FLAG: u8 = 0x80;
const LANGUAGE_SIZE_BITS: u8 = 0x3F;

/// What the first byte of a URI record stands for.
const URI_PREFIXES: [&str; 36] = [
    "",
    "http://www.",
    "https://www.",
    "http://",
    "https://",
    "tel:",
    "mailto:",
    "ftp://anonymous:anonymous@",
    "ftp://ftp.",
    "ftps://",
    "sftp://",
    "smb://",
    "nfs://",
    "ftp://",
    "dav://",
    "news:",
    "telnet://",
    "imap:",
    "rtsp://",
    "urn:",
    "pop:",
    "sip:",
    "sips:",
    "tftp:",
    "btspp://",
    "btl2cap://",
    "btgoep://",
    "tcpobex://",
    "irdaobex://",
    "file://",
    "urn:epc:id:",
    "urn:epc:tag:",
    "urn:epc:pat:",
    "urn:epc:raw:",
    "urn:epc:",
    "urn:nfc:",
];

/// The code of the longest prefix that a URI has, and the rest of the URI.
pub(super) fn split_prefix(uri: &[u8]) -> (u8, &[u8]) {
    let codes = (0..=u8::MAX).zip(URI_PREFIXES.iter());
    let candidates = codes.filter_map(|(code, prefix)| Some((code, uri.strip_prefix(prefix.as_bytes())?)));
    candidates.min_by_key(|(_, rest)| rest.len()).unwrap_or((0, uri))
}

pub(super) fn is_language(language: &[u8]) -> bool {
    let fits = (1..=usize::from(LANGUAGE_SIZE_BITS)).contains(&language.len());
    fits && language.iter().all(|byte| byte.is_ascii_alphanumeric() || *byte == b'-')
}

/// What a record holds.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum Content<'a> {
    /// A URI.
    Uri(Uri<'a>),
    /// A text with its language.
    Text(Text<'a>),
    /// Anything else, as it is stored.
    Other(Payload<'a>),
}

/// How a text is stored.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Encoding {
    /// UTF-8.
    Utf8,
    /// UTF-16, high byte first.
    Utf16Be,
    /// UTF-16, low byte first.
    Utf16Le,
}

/// The URI in a record. It prints whole, and as it is: a tag can hold control characters.
#[derive(Clone, Copy)]
pub struct Uri<'a> {
    prefix: &'static str,
    rest: Cursor<'a>,
}

impl<'a> Uri<'a> {
    pub(super) fn parse(payload: Payload<'a>) -> Option<Self> {
        let mut rest = payload.cursor();
        // A code that is not assigned stands for no prefix.
        let prefix = URI_PREFIXES.get(usize::from(rest.next()?)).copied().unwrap_or_default();
        is_valid(rest, Encoding::Utf8).then_some(Self { prefix, rest })
    }

    /// Its characters.
    pub fn chars(self) -> impl Iterator<Item = char> + Clone + use<'a> {
        self.prefix.chars().chain(decode(self.rest, Encoding::Utf8))
    }
}

/// The text in a record. It prints as it is: a tag can hold control characters.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    language: Language<'a>,
    encoding: Encoding,
    text: Cursor<'a>,
}

impl<'a> Text<'a> {
    pub(super) fn parse(payload: Payload<'a>) -> Option<Self> {
        let mut rest = payload.cursor();
        let status = rest.next()?;
        let language = Language { start: rest, size: status & LANGUAGE_SIZE_BITS };
        for _ in 0..language.size {
            rest.next().filter(u8::is_ascii)?;
        }
        let encoding = if status & UTF16_FLAG == 0 { Encoding::Utf8 } else { take_byte_order(&mut rest) };
        is_valid(rest, encoding).then_some(Self { language, encoding, text: rest })
    }

    /// Its language, such as `en`.
    pub fn language(self) -> impl fmt::Display + use<'a> {
        self.language
    }

    /// How it is stored.
    pub fn encoding(self) -> Encoding {
        self.encoding
    }

    /// Its characters.
    pub fn chars(self) -> impl Iterator<Item = char> + Clone + use<'a> {
        decode(self.text, self.encoding)
    }
}

#[derive(Clone, Copy)]
struct Language<'a> {
    start: Cursor<'a>,
    size: u8,
}

/// Takes the byte-order mark of a UTF-16 text. Without one, the high byte is first.
fn take_byte_order(text: &mut Cursor<'_>) -> Encoding {
    let mut after_mark = *text;
    let encoding = match [after_mark.next(), after_mark.next()] {
        [Some(0xFE), Some(0xFF)] => Encoding::Utf16Be,
        [Some(0xFF), Some(0xFE)] => Encoding::Utf16Le,
        _ => return Encoding::Utf16Be,
    };
    *text = after_mark;
    encoding
}

fn is_valid(mut text: Cursor<'_>, encoding: Encoding) -> bool {
    while let Some(first_byte) = text.next() {
        if take_character(first_byte, &mut text, encoding).is_none() {
            return false;
        }
    }
    true
}

fn decode(mut text: Cursor<'_>, encoding: Encoding) -> impl Iterator<Item = char> + Clone {
    core::iter::from_fn(move || take_character(text.next()?, &mut text, encoding))
}

/// Completes the character that starts with `first_byte`. It is read a byte at a time, since a chunk may end in it.
fn take_character(first_byte: u8, rest: &mut Cursor<'_>, encoding: Encoding) -> Option<char> {
    let to_unit = match encoding {
        Encoding::Utf8 => return take_utf8(first_byte, rest),
        Encoding::Utf16Be => u16::from_be_bytes,
        Encoding::Utf16Le => u16::from_le_bytes,
    };
    let first_unit = to_unit([first_byte, rest.next()?]);
    if let Some(character) = char::from_u32(first_unit.into()) {
        return Some(character);
    }
    let second_unit = to_unit([rest.next()?, rest.next()?]);
    char::decode_utf16([first_unit, second_unit]).next()?.ok()
}

fn take_utf8(first_byte: u8, rest: &mut Cursor<'_>) -> Option<char> {
    // The first byte of a longer character starts with as many ones as the character has bytes.
    let size = first_byte.leading_ones().max(1) as usize;
    let mut buffer = [first_byte; 4];
    let bytes = buffer.get_mut(..size)?;
    for byte in bytes.iter_mut().skip(1) {
        *byte = rest.next()?;
    }
    str::from_utf8(bytes).ok()?.chars().next()
}

impl PartialEq<&str> for Uri<'_> {
    fn eq(&self, other: &&str) -> bool {
        self.chars().eq(other.chars())
    }
}

impl PartialEq<&str> for Text<'_> {
    fn eq(&self, other: &&str) -> bool {
        self.chars().eq(other.chars())
    }
}

impl fmt::Display for Uri<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.chars().try_for_each(|character| f.write_char(character))
    }
}

impl fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.chars().try_for_each(|character| f.write_char(character))
    }
}

impl fmt::Display for Language<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.start.take(self.size.into()).try_for_each(|byte| f.write_char(byte.into()))
    }
}

impl fmt::Debug for Uri<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_quoted(self.chars(), f)
    }
}

impl fmt::Debug for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_quoted(self.chars(), f)
    }
}

fn write_quoted(characters: impl Iterator<Item = char>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    f.write_char('"')?;
    characters.flat_map(char::escape_debug).try_for_each(|character| f.write_char(character))?;
    f.write_char('"')
}
