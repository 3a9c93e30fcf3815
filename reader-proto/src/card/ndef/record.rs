//! A record, made to be written or parsed from a message.

use super::content::{self, TEXT_TYPE, URI_TYPE, UTF16_FLAG};
use super::{Content, Flaw, Malformed, Payload, Text, Uri};

/// The type name format: how a record's type is to be read.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Tnf {
    /// The record has no type, ID or payload.
    Empty = 0,
    /// A type of the NFC Forum, such as `U` for a URI and `T` for text.
    WellKnown = 1,
    /// A MIME type, such as `text/vcard`.
    Mime = 2,
    /// The type is a URI.
    AbsoluteUri = 3,
    /// An organisation's own type, such as `example.com:ticket`.
    External = 4,
    /// The record has a payload and no type.
    Unknown = 5,
    /// The value that the format keeps for later.
    Reserved = 7,
}

impl Tnf {
    /// 6 marks a later chunk, and so is never a record's.
    pub(super) fn from_bits(bits: u8) -> Self {
        match bits {
            0 => Self::Empty,
            1 => Self::WellKnown,
            2 => Self::Mime,
            3 => Self::AbsoluteUri,
            4 => Self::External,
            5 => Self::Unknown,
            _ => Self::Reserved,
        }
    }
}

impl From<Tnf> for u8 {
    fn from(tnf: Tnf) -> Self {
        tnf as u8
    }
}

/// One item of a message. It borrows what it is made of, and is checked when it is written.
#[derive(Debug, Clone, Copy)]
pub struct Record<'a> {
    pub(super) tnf: Tnf,
    pub(super) record_type: &'a [u8],
    pub(super) id: &'a [u8],
    pub(super) payload: Payload<'a>,
    /// Where it starts in the message that it was parsed from.
    pub(super) offset: usize,
}

impl<'a> Record<'a> {
    /// A URI. A common start, such as `https://www.`, is stored in one byte.
    pub fn uri(uri: &'a str) -> Self {
        let (prefix_code, rest) = content::split_prefix(uri.as_bytes());
        Self::well_known(URI_TYPE, Payload { lead: Some(prefix_code), body: rest, ..Payload::default() })
    }

    /// A text in UTF-8, with its language, such as `en` or `pt-BR`.
    pub fn text(text: &'a str, language: &'a str) -> Self {
        Self::well_known(TEXT_TYPE, Payload { body: text.as_bytes(), ..text_start(language, 0) })
    }

    /// The same as [`Self::text`], stored in UTF-16.
    pub fn text_utf16(text: &'a str, language: &'a str) -> Self {
        Self::well_known(TEXT_TYPE, Payload { wide_text: Some(text), ..text_start(language, UTF16_FLAG) })
    }

    /// Data of a MIME type, such as `text/vcard`.
    pub const fn mime(mime_type: &'a str, data: &'a [u8]) -> Self {
        Self::new(Tnf::Mime, mime_type.as_bytes(), data)
    }

    /// Data of an organisation's own type, such as `example.com:ticket`.
    pub const fn external(external_type: &'a str, data: &'a [u8]) -> Self {
        Self::new(Tnf::External, external_type.as_bytes(), data)
    }

    /// Any record.
    pub const fn new(tnf: Tnf, record_type: &'a [u8], payload: &'a [u8]) -> Self {
        Self { tnf, record_type, id: &[], payload: Payload::stored(payload, &[]), offset: 0 }
    }

    /// The same record with an ID, by which others can refer to it.
    #[must_use]
    pub const fn with_id(self, id: &'a [u8]) -> Self {
        Self { id, ..self }
    }

    /// How its type is to be read.
    pub const fn tnf(&self) -> Tnf {
        self.tnf
    }

    /// Its type, such as `U` or `text/vcard`.
    pub const fn record_type(&self) -> &'a [u8] {
        self.record_type
    }

    /// Its ID, which is usually empty.
    pub const fn id(&self) -> &'a [u8] {
        self.id
    }

    /// What it holds, as bytes.
    pub const fn payload(&self) -> Payload<'a> {
        self.payload
    }

    /// What it holds, as a URI or a text if it is one.
    ///
    /// # Errors
    ///
    /// If its type says so and its payload does not.
    pub fn content(&self) -> Result<Content<'a>, Malformed> {
        let malformed = |flaw| Malformed::at(self.offset, flaw);
        match (self.tnf, self.record_type) {
            (Tnf::WellKnown, URI_TYPE) => Uri::parse(self.payload).map(Content::Uri).ok_or(malformed(Flaw::Uri)),
            (Tnf::WellKnown, TEXT_TYPE) => Text::parse(self.payload).map(Content::Text).ok_or(malformed(Flaw::Text)),
            _ => Ok(Content::Other(self.payload)),
        }
    }

    /// Its URI, if it is a well-formed URI record.
    pub fn as_uri(&self) -> Option<Uri<'a>> {
        match self.content() {
            Ok(Content::Uri(uri)) => Some(uri),
            _ => None,
        }
    }

    /// Its text, if it is a well-formed text record.
    pub fn as_text(&self) -> Option<Text<'a>> {
        match self.content() {
            Ok(Content::Text(text)) => Some(text),
            _ => None,
        }
    }

    pub(super) fn suits_its_tnf(&self) -> bool {
        match self.tnf {
            Tnf::Empty => self.record_type.is_empty() && self.id.is_empty() && self.payload.is_empty(),
            Tnf::Unknown => self.record_type.is_empty(),
            Tnf::Reserved => true,
            Tnf::WellKnown | Tnf::Mime | Tnf::AbsoluteUri | Tnf::External => !self.record_type.is_empty(),
        }
    }

    /// False if it was made by [`Self::text`] with a language that cannot be stored.
    pub(super) fn has_valid_language(&self) -> bool {
        let is_made_as_text = self.payload.lead.is_some() && self.record_type == TEXT_TYPE;
        !is_made_as_text || content::is_language(self.payload.language)
    }

    fn well_known(record_type: &'static [u8], payload: Payload<'a>) -> Self {
        Self { payload, ..Self::new(Tnf::WellKnown, record_type, &[]) }
    }
}

/// The status byte and the language. A language too long for that byte is refused when the record is written.
fn text_start(language: &str, encoding_flag: u8) -> Payload<'_> {
    let size = u8::try_from(language.len()).unwrap_or(0);
    Payload { lead: Some(size | encoding_flag), language: language.as_bytes(), ..Payload::default() }
}

/// Records are equal if they hold the same, however they were made or chunked.
impl PartialEq for Record<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.tnf == other.tnf
            && self.record_type == other.record_type
            && self.id == other.id
            && self.payload == other.payload
    }
}

impl Eq for Record<'_> {}
