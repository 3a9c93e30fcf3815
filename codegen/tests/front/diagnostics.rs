//! Each file in `bad/` holds one mistake, and is named after the code of the one error that it must give.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::spec;

fn files_in(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    entries.map(|entry| entry.unwrap().path()).filter(|path| path.is_file()).collect()
}

/// `name` is the error's code, perhaps followed by a dot and a word for the case.
#[track_caller]
pub(crate) fn assert_one_error(name: &str, message: &str) {
    assert_eq!(spec::codes(message), [name.split('.').next().unwrap()], "in {name}:\n{message}");
    let settings = || {
        let mut settings = insta::Settings::clone_current();
        settings.set_snapshot_path("bad");
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        settings
    };
    settings().bind(|| insta::assert_snapshot!(name, message));
}

#[test]
fn each_mistake_gives_one_error() {
    for path in files_in("tests/front/bad").iter().filter(|path| path.extension().unwrap() == "toml") {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let Err(error) = spec::check(&spec::demo(&fs::read_to_string(path).unwrap())) else { panic!("{name} passes") };
        assert_one_error(name, &error.to_string());
    }
}

#[test]
fn each_code_has_a_snapshot() {
    let snapshots: String = files_in("tests/front/bad").iter().map(|path| fs::read_to_string(path).unwrap()).collect();
    let shown: BTreeSet<_> = spec::codes(&snapshots).into_iter().collect();
    let sources = ["src/check", "src/check/frame", "src/load", "src/diagnostic"].into_iter().flat_map(files_in);
    let sources: String = sources.map(|path| fs::read_to_string(path).unwrap()).collect();
    let calls = ["error(", "Unique::new("].into_iter().flat_map(|call| sources.split(call).skip(1));
    let raised: BTreeSet<_> = calls.filter_map(|rest| rest.trim_start().strip_prefix('"')?.split('"').next()).collect();
    assert!(raised.len() > 50, "the search for codes finds only {raised:?}");
    assert_eq!(raised.difference(&shown).collect::<Vec<_>>(), Vec::<&&str>::new());
}

#[test]
fn one_run_shows_every_mistake_in_order() {
    let mut files = spec::reference();
    let mistakes = [
        ("demo/card.toml", "alias = ", "alais = ", "unknown-key"),
        ("demo/card.toml", "effect = \"read\"", "effect = \"look\"", "unknown-word"),
        ("demo/card.toml", "[\"card\"]", "[\"cards\"]", "unknown-status"),
        ("demo/card.toml", "type = \"CardId\"", "type = \"CardID\"", "unknown-type"),
        ("demo/card.toml", "default = 1,", "default = 9,", "out-of-range"),
        ("demo/card.toml", "count = \"count\"", "count = \"number\"", "unknown-field"),
        ("demo/card.toml", "opcode = 0x21", "opcode = 0x20", "duplicate-opcode"),
        ("demo/reader.toml", "baud = 9600", "baud = \"9600\"", "wrong-value"),
        ("demo/types.toml", "bits = [4, 7]", "bits = [5, 7]", "unfilled-bits"),
    ];
    for (path, right, wrong, _) in mistakes {
        files.insert(path.into(), files[path].replacen(right, wrong, 1));
    }
    let message = spec::check(&files).unwrap_err().to_string();
    assert_eq!(spec::codes(&message), mistakes.map(|(.., code)| code), "{message}");
    assert!(message.ends_with("error: the specs have 9 errors"));
}

#[test]
fn syntax_errors_in_two_entries_are_both_shown_once() {
    let files =
        spec::demo("# demo/types.toml\n[[bytes]]\nlen = [1, 2\nname = 'A'\n\n[[bytes]]\n\n[[enum]]\nname = B\n");
    let message = spec::check(&files).unwrap_err().to_string();
    assert_eq!(spec::codes(&message), ["syntax", "syntax"], "{message}");
    assert!(message.contains("types.toml:3:1") && message.contains("types.toml:8:8"), "{message}");
}

#[test]
fn a_file_that_cannot_be_parsed_raises_nothing_in_the_files_that_use_it() {
    for path in spec::reference().keys() {
        let mut files = spec::reference();
        files.get_mut(path).unwrap().push_str("=\n");
        assert_eq!(spec::codes(&spec::check(&files).unwrap_err().to_string()), ["syntax"], "{path}");
    }
}

#[test]
fn only_the_coloured_form_holds_escapes() {
    let files = spec::demo("# demo/types.toml\n\"\\u001B[2J\u{202E}\" = 1\n");
    let error = spec::check(&files).unwrap_err();
    for plain in [error.to_string(), format!("{error:?}")] {
        assert!(plain.contains("error[unknown-key]") && !plain.contains(['\u{1B}', '\u{202E}']), "{plain:?}");
    }
    assert!(error.to_ansi_string().contains("\u{1B}[1m") && !error.to_ansi_string().contains("\u{1B}[2J"));
}
