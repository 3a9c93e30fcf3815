//! A key list loads with each key once, or is refused in plain words.

#![no_main]

use std::collections::HashSet;

use reader_proto::card::dump::KeyList;

libfuzzer_sys::fuzz_target!(|file: &[u8]| match KeyList::parse(file) {
    Ok(list) => {
        let keys = list.as_slice();
        assert!(!keys.is_empty() && keys.iter().collect::<HashSet<_>>().len() == keys.len());
    }
    Err(error) => assert!(!error.to_string().contains(char::is_control), "{error:?}"),
});
