//! A file that loads can be written in every format that holds its card, and then loads the same or with a warning.

#![no_main]

use reader_proto::card::dump::{Dump, Format, LoadOptions};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    for &format in Format::ALL {
        match Dump::parse(file, format) {
            Ok(loaded) => {
                loaded.warnings.iter().for_each(assert_plain);
                Format::ALL.iter().for_each(|&format| convert(&loaded.dump, format));
            }
            Err(error) => assert_plain(&error),
        }
    }
});

fn assert_plain(message: &impl ToString) {
    let message = message.to_string();
    assert!(!message.contains(char::is_control), "{message:?}");
}

fn convert(dump: &Dump, format: Format) {
    let Ok(encoded) = dump.encode(format) else { return };
    let mut options = LoadOptions::from(format);
    options.kind = Some(dump.kind());
    options.block_size = Some(dump.block_size());
    let again = match Dump::parse(&encoded.bytes, options) {
        Ok(loaded) => loaded,
        // A file of nothing but unknown bytes holds no card.
        Err(_) if dump.unknown_bytes() == dump.bytes().len() => return,
        Err(error) => panic!("our own {format} file does not load: {error}"),
    };
    if encoded.warnings.is_empty() && again.warnings.is_empty() {
        assert_eq!(again.dump.bytes(), dump.bytes(), "as {format}");
    }
}
