//! Folders and encodings.

use std::fs;
use std::path::Path;

use reader_codegen::Specs;

use crate::diagnostics::assert_one_error;
use crate::spec;

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

const SAVES: [fn(&str) -> Vec<u8>; 6] = [
    |text| text.replace('\n', "\r\n").into(),
    |text| text.replace('\n', "\r").into(),
    |text| format!("\u{FEFF}{text}").into(),
    |text| utf16(&format!("\u{FEFF}{}", text.replace('\n', "\r\n")), u16::to_le_bytes),
    |text| utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes),
    |text| utf16(text, u16::to_le_bytes),
];

fn saved(files: &spec::Files, save: fn(&str) -> Vec<u8>) -> Result<Specs, reader_codegen::Error> {
    Specs::from_files("specs", files.iter().map(|(path, text)| (path, save(text))))
}

#[test]
fn however_a_spec_is_saved_it_means_the_same() {
    let mut files = spec::reference();
    files.insert("demo/more.toml".into(), "title = 'Größe'\ndoc = '''\nTwo lines.\n\nOf 5 µs.\n'''\n".into());
    let clean = format!("{:?}", spec::check(&files).unwrap());
    assert!(clean.contains(r#"doc: "Two lines.\n\nOf 5 µs.""#));
    for save in SAVES {
        let specs = saved(&files, save).unwrap();
        assert_eq!(format!("{specs:?}"), clean);
        assert_eq!(specs.to_rust(), spec::check(&files).unwrap().to_rust());
    }
}

#[test]
fn however_a_spec_is_saved_an_error_has_the_same_place() {
    let files = spec::demo("# demo/card.toml\ntitle = 'é'\ndoc = 'é'\nnote = [{ text = 'é', evidence = 'hearsay' }]");
    for save in SAVES {
        let message = saved(&files, save).unwrap_err().to_string();
        assert!(message.contains("specs/demo/card.toml:3:34"), "{message}");
    }
}

#[test]
fn a_quoted_line_brings_no_control_character_to_the_terminal() {
    for control in ('\0'..='\u{9F}').filter(|c| c.is_control() && !"\r\n".contains(*c)).chain(['\u{2028}', '\u{202E}'])
    {
        let files = spec::demo(&format!("# demo/card.toml\ntitle = 'a{control}b' ! c"));
        let message = spec::check(&files).unwrap_err().to_string();
        assert!(message.contains("b' ! c") && !message.contains(control), "{message:?}");
    }
}

#[test]
fn another_encoding_is_refused() {
    let error = Specs::from_files("demo", [("reader.toml", b"title = 'Demo'\ndoc = '5 \xB5s'")]).unwrap_err();
    assert_one_error("bad-encoding", &error.to_string());
}

pub(crate) fn write(dir: &Path, files: &spec::Files) {
    for (path, text) in files {
        fs::create_dir_all(dir.join(path).parent().unwrap()).unwrap();
        fs::write(dir.join(path), text).unwrap();
    }
}

#[test]
fn a_folder_loads_like_its_files_and_one_reader_like_a_folder_of_them() {
    let dir = tempfile::tempdir().unwrap();
    write(dir.path(), &spec::reference());
    let clutter = ["README.md", "demo/card.toml~", "demo/.#card.toml", ".git/config.toml", "demo/old/card.toml"];
    write(dir.path(), &clutter.map(|path| (path.into(), "no spec".into())).into());
    let expected = format!("{:?}", spec::check(&spec::reference()).unwrap());
    assert_eq!(format!("{:?}", Specs::load(dir.path()).unwrap()), expected);
    fs::remove_dir_all(dir.path().join("demo/old")).unwrap();
    for reader in ["demo", "demo/", "demo/."] {
        assert_eq!(format!("{:?}", Specs::load(dir.path().join(reader)).unwrap()), expected);
    }
}

#[test]
fn a_folder_that_is_missing_or_empty_is_named() {
    let message = Specs::load("no/such/folder").unwrap_err().to_string();
    let reason = fs::read_dir("no/such/folder").unwrap_err().to_string();
    assert_one_error("io", &message.replace(&reason, "(the system's reason)"));
    let error = Specs::from_files("specs", [("README.md", "")]).unwrap_err();
    assert_one_error("no-reader.empty", &error.to_string());
}
