//! Any bytes, as a message or as a tag's memory, give records or an error, and never a false success.
//!
//! The first byte picks what the rest is.

#![no_main]

use reader_proto::card::ndef::{Content, Message, MessageBuf, Record};
use reader_proto::card::{CardKind, CardReader, Keys};
use reader_proto::rd220::Rd220;
use reader_proto::sim::{Simulator, VirtualCard};

libfuzzer_sys::fuzz_target!(|input: &[u8]| match *input {
    [0, ref bytes @ ..] => check_message(bytes),
    // From the capability container on.
    [1, ref bytes @ ..] => check_tag(with_blocks(CardKind::Ntag215, 3..130, bytes)),
    [2, ref bytes @ ..] => check_tag(with_blocks(CardKind::Iso15693, 0..28, bytes)),
    // From the directory on, trailers included.
    [3, ref bytes @ ..] => check_tag(with_blocks(CardKind::ClassicMini, 1..20, bytes)),
    [4, ref bytes @ ..] => {
        let (container, file) = bytes.split_at(bytes.len().min(15));
        check_tag(VirtualCard::type4().with_file(0xE103, container).with_file(0xE104, file));
    }
    _ => {}
});

fn check_message(bytes: &[u8]) {
    let message = match Message::parse(bytes) {
        Ok(message) => message,
        Err(malformed) => return assert!(malformed.offset as usize <= bytes.len()),
    };
    let records = Vec::from_iter(message);
    let encoded = MessageBuf::new(&records).unwrap();
    assert!(!records.is_empty() || bytes.is_empty());
    assert!(encoded.as_bytes().len() <= bytes.len() + 3 * records.len());
    assert_eq!(Vec::from_iter(Message::parse(encoded.as_bytes()).unwrap()), records);

    for record in records {
        let payload = record.payload().to_vec();
        match record.content() {
            Ok(Content::Uri(uri)) => assert!(uri.to_string().ends_with(str::from_utf8(&payload[1..]).unwrap())),
            Ok(Content::Text(text)) => {
                let text = text.to_string();
                assert_eq!(Record::text_utf16(&text, "en").as_text().unwrap(), text.as_str());
            }
            _ => {}
        }
    }
}

fn with_blocks(kind: CardKind, blocks: std::ops::Range<u8>, bytes: &[u8]) -> VirtualCard {
    let blank = VirtualCard::blank(kind);
    let block_size = blank.block(0).unwrap().len();
    blocks.zip(bytes.chunks_exact(block_size)).fold(blank, |card, (block, data)| card.with_block(block, data).unwrap())
}

/// What a job reads is what the tag's dump holds. A write puts the message there, or says what it changed.
fn check_tag(tag: VirtualCard) {
    let sim = Simulator::<Rd220>::new().with_card(tag.clone());
    let mut reader = sim.client();
    let card = reader.any_card().unwrap();
    let stored = tag.dump().map(|dump| dump.ndef());
    if let (Ok(read), Some(stored)) = (reader.read_ndef(&card, Keys::FACTORY), stored) {
        assert_eq!(Ok(read), stored);
    }

    let records = [Record::uri("https://example.com/long/enough/for/several/blocks/and/two/sectors")];
    let result = reader.write_ndef(&card, &records, Keys::FACTORY);
    let after = sim.cards().remove(0);
    match (result, after.dump()) {
        (Ok(()), Some(dump)) => assert_eq!(dump.ndef(), MessageBuf::new(&records)),
        (Err(error), dump) if error.changed_nothing() => {
            assert!(dump == tag.dump() && after.file(0xE104) == tag.file(0xE104));
        }
        _ => {}
    }
}
