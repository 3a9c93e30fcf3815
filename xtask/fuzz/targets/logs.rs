//! A log gives the same bytes however it arrives, and no message holds a control character.

#![no_main]

use std::io::Read;

use serial_log::Event;

libfuzzer_sys::fuzz_target!(|log: &[u8]| {
    let (first, second) = log.split_at(log.len() / 2);
    assert_eq!(bytes_of(log), bytes_of(first.chain(second)));
    if let Ok(text) = str::from_utf8(log) {
        let _ = serial_log::parse_arguments(&text.split('\n').map(String::from).collect::<Vec<_>>());
    }
});

fn bytes_of(log: impl Read) -> Vec<u8> {
    let mut bytes = Vec::new();
    for event in serial_log::read(log) {
        match event.unwrap() {
            Event::Chunk(chunk) => bytes.extend(chunk.bytes),
            Event::Problem(problem) => assert!(!problem.message.contains(char::is_control), "{problem:?}"),
        }
    }
    bytes
}
