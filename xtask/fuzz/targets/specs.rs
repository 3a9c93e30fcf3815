//! A spec is refused with a message that is safe on a terminal, or it generates and differs from itself in nothing.

#![no_main]

#[path = "../../../codegen/tests/front/spec.rs"]
#[expect(dead_code, reason = "the generator's tests use the rest")]
mod spec;

use reader_codegen::Targets;

libfuzzer_sys::fuzz_target!(|input: &[u8]| match spec::check(&spec::demo(&String::from_utf8_lossy(input))) {
    Ok(specs) => {
        let mut targets = Targets::default();
        targets.source = Some("src".into());
        targets.tests = Some("tests".into());
        targets.docs = Some("docs".into());
        specs.generate(&targets);
        assert!(specs.changes_since(&specs).is_empty());
    }
    Err(error) => assert!(!error.to_string().contains(|c: char| c.is_control() && c != '\n'), "{error:?}"),
});
