//! Logs in every known form, with the bytes that they must give.

mod arguments;
mod dumps;
mod forms;
mod other_tools;
mod problems;
mod samples;
mod streaming;

use std::io::{self, Read};
use std::path::{Path, PathBuf};

use serial_log::{Chunk, Direction, Event, read};

fn sample_path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/captures").join(name)
}

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(sample_path(name)).unwrap()
}

/// Each file in `expected.tsv`, with its bytes as `summary` writes them.
fn samples() -> Vec<(String, String)> {
    let table = String::from_utf8(sample("expected.tsv")).unwrap();
    let rows = table.lines().skip(1).map(|row| match row.split('\t').collect::<Vec<_>>()[..] {
        [file, _, "marked", frames] => (file.to_owned(), frames.to_owned()),
        [file, _, _, frames] => (file.to_owned(), frames.replace(['<', '>', ' '], "")),
        _ => panic!("bad row {row}"),
    });
    rows.collect()
}

fn events(input: impl Read) -> Vec<Event> {
    read(input).collect::<io::Result<_>>().unwrap()
}

/// Hex with a space and a mark wherever the direction changes, and `!LINE` for each problem.
fn summary(events: &[Event]) -> String {
    let mut text = String::new();
    let mut current = None;
    for event in events {
        match event {
            Event::Chunk(Chunk { bytes, direction, .. }) => {
                if current.replace(*direction) != Some(*direction) {
                    text += match direction {
                        Some(Direction::Request) => " >",
                        Some(Direction::Reply) => " <",
                        None => " ",
                    };
                }
                text.extend(bytes.iter().map(|byte| format!("{byte:02X}")));
            }
            Event::Problem(problem) => {
                current = None;
                text += &format!(" !{}", problem.line);
            }
        }
    }
    text.trim_start().to_owned()
}

fn decoded(input: impl AsRef<[u8]>) -> String {
    summary(&events(input.as_ref()))
}

/// Checks every case before it fails.
#[track_caller]
fn check<'a>(cases: impl IntoIterator<Item = (&'a str, &'a str)>) {
    let mut failures = String::new();
    for (input, expected) in cases {
        let events = events(input.as_bytes());
        let found = summary(&events);
        if found != expected {
            let problem = events.iter().find(|event| matches!(event, Event::Problem(_)));
            failures += &format!("\n{input:?}\n  gives {found} {problem:?}\n  not   {expected}");
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[track_caller]
fn check_all(inputs: &[&str], expected: &str) {
    check(inputs.iter().map(|&input| (input, expected)));
}

/// Hands out its input in reads of the sizes that `size` picks.
struct Pieces<'a, F> {
    input: &'a [u8],
    size: F,
}

impl<F: FnMut() -> usize> Read for Pieces<'_, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let size = (self.size)().min(buffer.len());
        self.input.read(&mut buffer[..size])
    }
}
