//! From a folder on disk to text.

use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use toml::de::DeTable;

use crate::Error;
use crate::diagnostic::Report;

const MAX_FILE_SIZE: usize = 1 << 20;

/// A file's path inside the folder of specs, and its bytes.
pub(crate) type Input = (PathBuf, Vec<u8>);

/// Whether a path inside the folder of specs is a spec file's. Editors keep hidden files beside them.
pub(super) fn is_spec(path: &Path) -> bool {
    !path.iter().any(is_hidden)
        && path.iter().count() <= 2
        && path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}

fn is_hidden(name: &std::ffi::OsStr) -> bool {
    name.as_encoded_bytes().starts_with(b".")
}

pub(crate) fn read(dir: &Path) -> Result<Vec<Input>, Error> {
    let mut inputs = Vec::new();
    let mut folders = vec![(dir.to_owned(), PathBuf::new())];
    while let Some((folder, inside)) = folders.pop() {
        for entry in fs::read_dir(&folder).map_err(|error| Error::io(&folder, error))? {
            let entry = entry.map_err(|error| Error::io(&folder, error))?;
            let path = entry.path();
            let relative = inside.join(entry.file_name());
            if is_spec(&relative) {
                inputs.push((relative, read_file(&path).map_err(|error| Error::io(&path, error))?));
            } else if folder == dir && !is_hidden(&entry.file_name()) && path.is_dir() {
                folders.push((path, relative));
            }
        }
    }
    Ok(inputs)
}

/// The text of one file that has passed the checks.
pub(crate) fn read_text(path: &Path) -> Result<String, Error> {
    let bytes = read_file(path).map_err(|error| Error::io(path, error))?;
    let text = decode(&mut Report::default(), path, &bytes);
    text.ok_or_else(|| Error::io(path, std::io::Error::other("this is not a spec file")))
}

/// Stops just past the limit, which is enough to refuse the file.
fn read_file(path: &Path) -> std::io::Result<Vec<u8>> {
    // Opening a pipe would wait for a writer.
    if !fs::metadata(path)?.is_file() {
        return Err(std::io::Error::other("this is not a regular file"));
    }
    let mut bytes = Vec::new();
    fs::File::open(path)?.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The text, without a byte-order mark and with `\n` for every line ending.
///
/// A byte-order mark or a zero among the first two bytes means UTF-16, as for dump files and for the CLI's input.
pub(super) fn decode(report: &mut Report, path: &Path, bytes: &[u8]) -> Option<String> {
    if bytes.len() > MAX_FILE_SIZE {
        let error = report.file_error("file-too-large", path, "a spec file holds at most 1 MiB");
        return error.help("split its commands into several groups").fail();
    }
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ => str::from_utf8(bytes).map(String::from).map_err(|error| {
            let line = bytes[..error.valid_up_to()].split(|&byte| byte == b'\n').count();
            format!("line {line} of this file is not UTF-8")
        }),
    };
    match text {
        Ok(text) => {
            let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n");
            Some(with_plain_spaces(text))
        }
        Err(title) => report.file_error("bad-encoding", path, title).help("save it as UTF-8").fail(),
    }
}

/// Text that was copied from a web page has no-break spaces, which TOML takes only inside strings and comments.
/// A file that is valid as it stands keeps them.
fn with_plain_spaces(text: String) -> String {
    if text.contains('\u{A0}') && DeTable::parse(&text).is_err() { text.replace('\u{A0}', " ") } else { text }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (pairs, rest) = bytes.as_chunks();
    let units = pairs.iter().copied().map(unit);
    match char::decode_utf16(units).collect() {
        Ok(text) if rest.is_empty() => Ok(text),
        _ => Err("this file starts as UTF-16, but is damaged".into()),
    }
}
