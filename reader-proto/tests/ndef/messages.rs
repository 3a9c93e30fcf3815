//! Messages and records. The well-formed bytes are what ndeflib 0.3.3 encodes, or were decoded by it alike.

use reader_proto::card::ndef::{Encoding, Error, Flaw, InvalidRecord, Message, MessageBuf, Record, Tnf};

use crate::rig::hex;
use crate::samples::{URL, URL_MESSAGE};

#[track_caller]
fn check(records: &[Record<'_>], expected: &str) {
    let bytes = hex(expected);
    assert_eq!(MessageBuf::new(records).unwrap().as_bytes(), bytes);
    assert_eq!(Message::encode(records, &mut [0; 300]).unwrap().as_bytes(), bytes);
    assert_eq!(Vec::from_iter(Message::parse(&bytes).unwrap()), records);
}

fn first(bytes: &[u8]) -> Record<'_> {
    Message::parse(bytes).unwrap().records().next().unwrap()
}

#[test]
fn a_uri_takes_its_longest_prefix() {
    for (uri, bytes) in [(URL, URL_MESSAGE), ("urn:epc:id:x", "D10102551E78"), ("geo:1,2", "D10108550067656F3A312C32")]
    {
        check(&[Record::uri(uri)], bytes);
        assert_eq!(first(&hex(bytes)).as_uri().unwrap().to_string(), uri);
    }
    assert_eq!(first(&hex("D1010255 24 78")).as_uri().unwrap(), "x", "a code that is not assigned");
}

#[test]
fn records_of_each_kind_follow_each_other() {
    check(
        &[
            Record::uri("tel:+123"),
            Record::text("Grüße", "de"),
            Record::mime("text/plain", b"hi").with_id(b"n"),
            Record::external("example.com:t", &[1]),
        ],
        "91010555052B313233 11010A540264654772C3BCC39F65 1A0A0201746578742F706C61696E6E6869
         540D016578616D706C652E636F6D3A7401",
    );
    check(&[Record::new(Tnf::Empty, &[], &[])], "D00000");
    check(&[Record::new(Tnf::Unknown, &[], &[7])], "D5000107");
    check(&[], "");
}

#[test]
fn a_payload_of_256_bytes_makes_a_long_record() {
    check(&[Record::mime("a/b", &[0; 255])], &format!("D203FF612F62 {}", "00".repeat(255)));
    check(&[Record::mime("a/b", &[0; 256])], &format!("C20300000100612F62 {}", "00".repeat(256)));
    assert_eq!(first(&hex("C1 01 00000002 55 0578")), Record::uri("tel:x"), "a short payload in the long form");
}

#[test]
fn utf16_is_read_in_either_order() {
    check(&[Record::text_utf16("é𝄞", "fr")], "D1010B54 826672 FEFF 00E9 D834DD1E");
    for (bytes, encoding) in [
        ("D1010B54 826672 FEFF 00E9 D834DD1E", Encoding::Utf16Be),
        ("D1010B54 826672 FFFE E900 34D81EDD", Encoding::Utf16Le),
        // With no mark, the format says big-endian. ndeflib takes its machine's order.
        ("D1010954 826672 00E9 D834DD1E", Encoding::Utf16Be),
    ] {
        let bytes = hex(bytes);
        let text = first(&bytes).as_text().unwrap();
        assert_eq!((format!("{} {text}", text.language()), text.encoding()), ("fr é𝄞".into(), encoding));
    }
}

#[test]
fn chunks_are_joined_even_inside_a_character() {
    let bytes = hex("B1 01 02 54 0264  36 00 04 654772C3  36 00 00  16 00 04 BCC39F65  51 01 02 55 0578");
    let records = Vec::from_iter(Message::parse(&bytes).unwrap());
    assert_eq!(records, [Record::text("Grüße", "de"), Record::uri("tel:x")]);
    assert_eq!(records[0].as_text().unwrap(), "Grüße");
    assert_eq!((records[0].payload().len(), records[0].payload().as_slice()), (10, None));
    assert_eq!(records[1].payload().as_slice(), Some(&b"\x05x"[..]));
    check(&records[..1], "D1010A54 026465 4772C3BCC39F65");
}

#[test]
fn a_malformed_message_tells_its_offset() {
    for (bytes, offset, flaw) in [
        ("D1", 0, Flaw::Truncated),
        ("D1010555 0578", 0, Flaw::Truncated),
        ("91010255 0578  41 01 FFFFFFFF 55", 6, Flaw::Truncated),
        ("51010255 0578", 0, Flaw::BeginFlag),
        ("91010255 0578  D1010255 0578", 6, Flaw::BeginFlag),
        ("91010255 0578", 6, Flaw::NoEnd),
        ("D1010255 0578  00", 6, Flaw::AfterEnd),
        ("D0000107", 0, Flaw::FieldsForTnf),
        ("D1000107", 0, Flaw::FieldsForTnf),
        ("D5010055", 0, Flaw::FieldsForTnf),
        ("B1010155 05  56010155 78", 5, Flaw::FieldsForTnf),
        ("D6000107", 0, Flaw::Chunks),
        ("F1010155 05", 0, Flaw::Chunks),
        ("B1010155 05  51010155 78", 5, Flaw::Chunks),
    ] {
        let found = Message::parse(&hex(bytes)).unwrap_err();
        assert_eq!((found.offset, found.flaw), (offset, flaw), "{bytes}");
    }
}

#[test]
fn a_record_that_is_not_what_its_type_says_keeps_its_bytes() {
    for (record, flaw) in [
        ("51010055", Flaw::Uri),
        ("51010255 00C3", Flaw::Uri),
        ("51010054", Flaw::Text),
        ("51010354 03656E", Flaw::Text),
        ("51010454 02656E FC", Flaw::Text),
        ("51010454 82656E 00", Flaw::Text),
        ("51010754 82656E D834 0041", Flaw::Text),
    ] {
        let bytes = hex(&format!("900000 {record}"));
        let record = Message::parse(&bytes).unwrap().records().last().unwrap();
        let found = record.content().unwrap_err();
        assert_eq!((found.offset, found.flaw), (3, flaw));
        assert_eq!(record.payload().to_vec(), bytes[7..]);
    }
}

#[test]
fn a_record_that_cannot_be_stored_is_refused() {
    let long = "x".repeat(256);
    for (record, reason) in [
        (Record::text("a", ""), InvalidRecord::Language),
        (Record::text("a", "en US"), InvalidRecord::Language),
        (Record::text("a", &long[..64]), InvalidRecord::Language),
        (Record::mime("", b"a"), InvalidRecord::FieldsForTnf),
        (Record::mime(&long, b"a"), InvalidRecord::Size),
        (Record::uri("a").with_id(long.as_bytes()), InvalidRecord::Size),
    ] {
        assert_eq!(MessageBuf::new(&[record]), Err(Error::InvalidRecord(reason)));
    }
    assert_eq!(Message::encode(&[Record::uri(URL)], &mut [0; 17]), Err(Error::BufferTooSmall { size: 18 }));
}
