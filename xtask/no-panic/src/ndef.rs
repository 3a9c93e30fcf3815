//! NDEF messages, and the NDEF and APDU jobs that need no allocator.

use core::hint::black_box;

use reader_proto::card::iso_dep::Session;
use reader_proto::card::ndef::{Content, Message, Record};
use reader_proto::card::{Card, CardReader, Consent, Keys};
use reader_proto::client::{Client, Dialect};

use crate::jobs::Opaque;

type Reader<R> = Client<R, Opaque, 512>;

pub(crate) fn keep_messages() {
    keep!(|bytes: &[u8]| Message::parse(bytes).map(|message| message.records().for_each(look_into)));
    keep!(|records: &[Record], buffer: &mut [u8]| Message::encode(records, buffer));
    keep!(|text: &str, language: &str| {
        (Record::uri(text), Record::text(text, language), Record::text_utf16(text, language))
    });
}

fn look_into(record: Record) {
    black_box(match record.content() {
        Ok(Content::Uri(uri)) => uri.chars().last(),
        Ok(Content::Text(text)) => text.chars().last(),
        _ => record.payload().bytes().last().map(char::from),
    });
}

pub(crate) fn keep_jobs<R: Dialect>()
where
    Reader<R>: CardReader,
{
    keep!(|reader: &mut Reader<R>, card: &Card, keys: Keys, buffer: &mut [u8]| {
        reader.read_ndef_into(card, keys, buffer)
    });
    keep!(|reader: &mut Reader<R>, card: &Card, records: &[Record], keys: Keys| reader.write_ndef(card, records, keys));
    keep!(|reader: &mut Reader<R>, card: &Card, keys: Keys, consent: Consent| {
        (reader.format_ndef(card, keys, consent), reader.erase_ndef(card, keys))
    });
    keep!(|reader: &mut Reader<R>, card: &Card, session: Session| {
        (reader.close_session(session), reader.open_session(card))
    });
    keep!(|reader: &mut Reader<R>, session: &mut Session, command: &[u8], buffer: &mut [u8]| {
        reader.transmit_into(session, command, buffer)
    });
}
