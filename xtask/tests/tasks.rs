//! The index by task names real jobs and real subcommands, and the picture shows a real frame.

use std::fs;
use std::path::Path;

fn read(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)).unwrap()
}

/// The first word after each `start`.
fn words_after<'a>(text: &'a str, start: &'a str) -> Vec<&'a str> {
    text.split(start).skip(1).filter_map(|rest| rest.split([' ', '`']).next()).collect()
}

#[test]
fn the_index_names_jobs_and_subcommands_that_exist() {
    let index = read("docs/commands/tasks.md");
    let jobs = words_after(&index, "`CardReader::");
    let subcommands = words_after(&index, "`reader-cli ");
    assert!(jobs.len() > 10 && subcommands.len() > 10, "{index}");
    let source = read("reader-proto/src/card/jobs/asynchronous/reader.rs");
    for job in jobs {
        assert!(source.contains(&format!("fn {job}(")), "{job}");
    }
    for subcommand in subcommands {
        assert!(read(&format!("reader-cli/src/commands/{subcommand}.rs")).contains("fn run("), "{subcommand}");
    }
}

#[test]
fn the_picture_shows_the_manuals_frames() {
    let picture = read("docs/frame.svg");
    let bytes: Vec<_> = picture.split("text-anchor=\"middle\">").skip(1).map(|rest| &rest[..2]).collect();
    assert_eq!(bytes.join(" "), "02 00 03 25 26 00 00 03 02 02 06 00 00 16 0F F4 7F 96 03");
    assert!(picture.contains(">uid: Uid = 160FF47F<"));
}
