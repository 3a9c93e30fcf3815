//! The output in `docs/cli.md` is real.

use std::fs;

use crate::common::run;

#[test]
fn every_console_example_prints_what_the_page_shows() {
    let page = fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/cli.md")).unwrap().replace('\r', "");
    let blocks = page.split("```console\n").skip(1).filter_map(|rest| rest.split("```").next());
    let examples: Vec<_> = blocks.flat_map(|block| block.split("$ reader-cli ").skip(1)).collect();
    for (line, shown) in examples.iter().filter_map(|example| example.split_once('\n')) {
        assert_eq!(run(line).stdout, shown, "{line}");
    }
    assert!(examples.len() >= 5);
}
