//! The output in the README and in `docs/cli.md` is real.

use std::fs;
use std::path::Path;

use crate::common::run;

/// Runs each example that starts with `prompt`, and returns how many there are.
fn check_examples(page: &str, prompt: &str) -> usize {
    let page = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(page);
    let page = fs::read_to_string(page).unwrap().replace('\r', "");
    let blocks = page.split("```console\n").skip(1).filter_map(|rest| rest.split("```").next());
    let examples = blocks.flat_map(|block| block.split(prompt).skip(1)).filter_map(|example| example.split_once('\n'));
    examples.map(|(line, shown)| assert_eq!(run(line).stdout, shown, "{line}")).count()
}

#[test]
fn every_console_example_prints_what_the_page_shows() {
    assert!(check_examples("docs/cli.md", "$ reader-cli ") >= 5);
    assert!(check_examples("README.md", "$ cargo run -p reader-cli -- ") >= 1);
}

#[test]
fn the_page_about_sending_shows_real_output() {
    assert!(check_examples("docs/send.md", "$ reader-cli ") >= 5);
}

#[test]
fn the_pages_about_files_and_uids_show_real_output() {
    assert!(check_examples("docs/uids.md", "$ reader-cli ") >= 2);
}

#[test]
fn the_page_about_tags_shows_real_output() {
    assert!(check_examples("docs/tags.md", "$ reader-cli ") >= 3);
}

#[test]
fn the_pages_about_ndef_and_apdus_show_real_output() {
    assert!(check_examples("docs/ndef.md", "$ reader-cli ") >= 1);
    assert!(check_examples("docs/apdu.md", "$ reader-cli ") >= 1);
}
