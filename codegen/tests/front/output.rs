//! What a run does to the files on disk.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use reader_codegen::{Action, Error, FileChange, Specs, Targets};

use crate::{files, spec};

/// A folder with the reference's specs in `specs`.
pub(crate) struct Workspace(tempfile::TempDir);

impl Workspace {
    pub(crate) fn new(files: &spec::Files) -> Self {
        let workspace = Self(tempfile::tempdir().unwrap());
        files::write(&workspace.path("specs"), files);
        workspace
    }

    fn path(&self, inside: &str) -> PathBuf {
        self.0.path().join(inside)
    }

    pub(crate) fn regen(&self) -> Result<Vec<FileChange>, Error> {
        let mut targets = Targets::default();
        targets.source = Some(self.path("out/src"));
        targets.tests = Some(self.path("out/tests"));
        targets.docs = Some(self.path("out/docs"));
        targets.schema = Some(self.path("out/schema.json"));
        Specs::load(self.path("specs"))?.generate(&targets).write()
    }

    /// The text of each file under `out`, by its path there.
    pub(crate) fn output(&self) -> BTreeMap<PathBuf, String> {
        let (mut files, mut due) = (BTreeMap::new(), vec![self.path("out")]);
        while let Some(path) = due.pop() {
            if path.is_dir() {
                due.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
            } else {
                files.insert(path.strip_prefix(self.path("out")).unwrap().into(), fs::read_to_string(&path).unwrap());
            }
        }
        files
    }
}

fn generated() -> Workspace {
    let workspace = Workspace::new(&spec::reference());
    assert!(workspace.regen().unwrap().iter().all(|change| change.action == Action::Create));
    workspace
}

#[test]
fn a_second_run_touches_nothing_even_in_a_crlf_checkout() {
    let workspace = generated();
    let long_ago = SystemTime::UNIX_EPOCH + Duration::from_secs(1_000_000_000);
    let paths = || workspace.output().into_keys().map(|path| workspace.path("out").join(path));
    for line_end in ["\n", "\r\n"] {
        for path in paths() {
            fs::write(&path, fs::read_to_string(&path).unwrap().replace('\n', line_end)).unwrap();
            fs::File::options().write(true).open(path).unwrap().set_modified(long_ago).unwrap();
        }
        assert_eq!(workspace.regen().unwrap(), []);
        assert!(paths().all(|path| fs::metadata(path).unwrap().modified().unwrap() == long_ago));
    }
}

#[test]
fn another_folder_and_another_order_of_files_give_the_same_bytes() {
    assert_eq!(generated().output(), generated().output());
    let backwards = Specs::from_files("elsewhere", spec::reference().into_iter().rev()).unwrap();
    assert_eq!(backwards.to_rust(), spec::check(&spec::reference()).unwrap().to_rust());
}

#[test]
fn each_file_opens_with_the_same_words_and_no_date_or_hash() {
    let output = generated().output();
    let pages = output.iter().filter(|(path, _)| *path != Path::new("schema.json"));
    for (path, text) in pages {
        let banner = text.lines().next().unwrap();
        assert!(banner.contains("cargo xtask regen") && !banner.contains(char::is_numeric), "{path:?}: {banner}");
    }
}

#[test]
fn a_renamed_spec_takes_its_output_along_and_leaves_other_files() {
    let workspace = generated();
    let own = ["src/demo/extra.rs", "tests/demo/extra.rs", "docs/demo/notes.md"];
    files::write(&workspace.path("out"), &own.map(|path| (path.into(), "Written by a person.\n".into())).into());
    fs::rename(workspace.path("specs/demo/card.toml"), workspace.path("specs/demo/tag.toml")).unwrap();
    workspace.regen().unwrap();
    let output = workspace.output();
    let with_stem = |stem: &str| output.keys().filter(|path| path.file_stem().unwrap() == stem).count();
    assert_eq!((with_stem("card"), with_stem("tag")), (0, 3));
    assert!(own.iter().all(|path| output[Path::new(path)] == "Written by a person.\n"));
}

#[test]
fn a_removed_reader_leaves_no_folder() {
    let workspace = generated();
    fs::rename(workspace.path("specs/demo"), workspace.path("specs/other")).unwrap();
    workspace.regen().unwrap();
    for folder in ["out/src", "out/tests", "out/docs"].map(|folder| workspace.path(folder)) {
        assert!(!folder.join("demo").exists() && folder.join("other").is_dir());
    }
}

#[test]
fn a_hand_written_file_in_the_way_is_refused_and_kept() {
    let workspace = generated();
    fs::write(workspace.path("out/docs/demo/tag.md"), "# My notes on tags\n").unwrap();
    let before = workspace.output();
    fs::rename(workspace.path("specs/demo/card.toml"), workspace.path("specs/demo/tag.toml")).unwrap();
    let message = workspace.regen().unwrap_err().to_string();
    assert!(message.contains("docs/demo/tag.md") && message.contains("was not generated"), "{message}");
    assert_eq!(workspace.output(), before);
}

#[test]
fn an_edit_to_a_generated_file_is_undone() {
    let workspace = generated();
    let (before, path) = (workspace.output(), workspace.path("out/src/demo/card.rs"));
    // As a merge conflict leaves it, with the banner no longer first.
    fs::write(&path, format!("\u{FEFF}<<<<<<< HEAD\n{}", fs::read_to_string(&path).unwrap())).unwrap();
    let changes: Vec<_> = workspace.regen().unwrap().into_iter().map(|change| (change.path, change.action)).collect();
    assert_eq!(changes, [(path, Action::Update)]);
    assert_eq!(workspace.output(), before);
}

#[test]
fn a_spec_error_changes_no_output() {
    let workspace = generated();
    let before = workspace.output();
    fs::rename(workspace.path("specs/demo/card.toml"), workspace.path("specs/demo/tag.toml")).unwrap();
    fs::write(workspace.path("specs/demo/more.toml"), "title = 1").unwrap();
    workspace.regen().unwrap_err();
    assert_eq!(workspace.output(), before);
}

#[test]
fn a_file_that_cannot_be_written_changes_no_output() {
    let workspace = generated();
    fs::create_dir(workspace.path("out/tests/demo/tag.rs.new")).unwrap();
    let before = workspace.output();
    fs::rename(workspace.path("specs/demo/card.toml"), workspace.path("specs/demo/tag.toml")).unwrap();
    assert_eq!(spec::codes(&workspace.regen().unwrap_err().to_string()), ["io"]);
    assert_eq!(workspace.output(), before);
}
