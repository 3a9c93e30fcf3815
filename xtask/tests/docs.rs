//! What the docs quote and link is real.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(root().join(path)).unwrap().replace('\r', "")
}

/// The first fenced block of this language that starts with these words.
fn block<'a>(page: &'a str, language: &str, start: &str) -> &'a str {
    let blocks = page.split("```").skip(1).step_by(2).filter_map(|block| block.strip_prefix(language));
    blocks.map(str::trim).find(|block| block.starts_with(start)).unwrap()
}

/// The files under a folder of the workspace, by their paths from its root.
fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(root().join(folder)).unwrap().map(|entry| folder.join(entry.unwrap().file_name()));
    paths.flat_map(|path| if root().join(&path).is_dir() { files(&path) } else { vec![path] }).collect()
}

#[test]
fn the_readme_quotes_a_spec_and_its_code() {
    let (readme, code) = (read("README.md"), read("reader-proto/src/generated/dl990/mifare.rs"));
    assert!(read("specs/dl990/mifare.toml").contains(block(&readme, "toml", "[[command]]")));
    for item in block(&readme, "rust,ignore", "pub struct").split("\n\n") {
        assert!(code.contains(item), "{item}");
    }
}

#[test]
fn the_command_that_the_guide_adds_reaches_code_tests_and_docs() {
    let workspace = tempfile::tempdir().unwrap();
    let workspace = workspace.path();
    let guide = read("docs/tutorial.md");
    // Only this entry stands in its group, so that no real command can clash with it.
    let group = format!("title = 'System'\ndoc = 'A group.'\n{}", block(&guide, "toml", "# specs/dl990/system.toml"));
    fs::create_dir_all(workspace.join("specs/dl990")).unwrap();
    fs::write(workspace.join("specs/dl990/system.toml"), group).unwrap();
    for file in ["specs/dl990/reader.toml", "specs/dl990/status.toml"] {
        fs::write(workspace.join(file), read(file)).unwrap();
    }
    let regen = Command::new(env!("CARGO_BIN_EXE_xtask")).arg("regen").current_dir(workspace).output().unwrap();
    assert!(regen.status.success(), "{}", String::from_utf8_lossy(&regen.stderr));
    for (file, text) in [
        ("reader-proto/src/generated/dl990/system.rs", "pub struct GetTemperatureRequest"),
        ("reader-proto/tests/generated/dl990/system.rs", "temperature: 23"),
        ("docs/commands/dl990/system.md", "get_temperature"),
    ] {
        assert!(fs::read_to_string(workspace.join(file)).unwrap().contains(text), "{file}");
    }
}

#[test]
fn links_lead_to_files() {
    let mut count = 0;
    for page in files("docs".as_ref()).into_iter().chain(["README.md".into()]) {
        for link in read(&page).split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            assert!(root().join(&page).parent().unwrap().join(link).exists(), "{}: {link}", page.display());
            count += 1;
        }
    }
    assert!(count > 100);
}

#[test]
fn each_page_is_short_and_the_readme_leads_to_it() {
    let readme = read("README.md");
    for page in files("docs".as_ref()).into_iter().filter(|page| page.parent() == Some("docs".as_ref())) {
        let name = page.file_name().unwrap().to_str().unwrap();
        assert!(readme.contains(&format!("(docs/{name})")), "the README lacks {name}");
        let words = read(&page).split_whitespace().filter(|word| word.contains(char::is_alphanumeric)).count();
        let may_be_long = ["spec-language.md", "frames.md", "frame.svg"].contains(&name);
        assert!(words < 2000 || may_be_long, "{name} has {words} words");
    }
}
