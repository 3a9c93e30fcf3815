//! `docs/cli.md` lists all that the program has.

use std::fs;
use std::path::Path;

use crate::common::run;

fn read(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap()
}

/// Whether a table of the page has `name` as code, alone or before its arguments.
fn is_listed(name: &str) -> bool {
    let page = read("../docs/cli.md");
    let mut rows = page.lines().filter(|line| line.starts_with('|'));
    rows.any(|row| row.contains(&format!("`{name}`")) || row.contains(&format!("`{name} ")))
}

/// The first word of each entry under this heading of the help.
fn entries(heading: &str) -> Vec<String> {
    let help = run("-h").exits(0).stdout;
    let rows = help.lines().skip_while(|line| *line != heading).skip(1).take_while(|line| !line.is_empty());
    let first_rows = rows.filter(|row| !row.starts_with("        "));
    first_rows.filter_map(|row| row.split_whitespace().next()).map(str::to_owned).collect()
}

#[test]
fn every_subcommand_and_global_option_is_listed() {
    let names = [entries("Commands:"), entries("Global options:")].concat();
    assert!(names.len() >= 40, "{names:?}");
    for name in names {
        assert!(name == "help" || is_listed(&name), "docs/cli.md lacks {name}");
    }
}

/// The source files in a folder, and in those below it.
fn sources(folder: &Path) -> Vec<String> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| if path.is_dir() { sources(&path) } else { vec![fs::read_to_string(path).unwrap()] })
        .collect()
}

#[test]
fn every_name_of_an_error_is_listed() {
    // An error is made of its exit code and then its name: `(Exit::Failed, "no_card"`.
    let source = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")).concat();
    let source: String = source.split_whitespace().collect();
    let after_codes = source.split("(Exit::").skip(1).map(|rest| rest.trim_start_matches(char::is_alphabetic));
    let names: Vec<_> = after_codes.filter_map(|rest| rest.strip_prefix(",\"")?.split('"').next()).collect();
    assert!(names.len() >= 50, "{names:?}");
    for name in names {
        assert!(name == "closed_pipe" || is_listed(name), "docs/cli.md lacks the error {name}");
    }
}
