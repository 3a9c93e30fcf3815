//! Makes the blocking card jobs from the async ones, so that each job is written once.
//!
//! The copy has the same files and lines as its source, without what makes them async. So the blocking jobs are plain
//! functions. Polling an `async fn` once would do too, but its state machine is larger, and has panics in it.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

const SOURCE: &str = "src/card/jobs/asynchronous";

/// All that differs between an async job and a blocking one.
const REPLACEMENTS: &[(&str, &str)] = &[
    ("async fn ", "fn "),
    (".await", ""),
    // As in `AsyncClient`, `AsyncLink` and `AsyncCardReader`.
    ("Async", ""),
    // This marks the few items that only async jobs have.
    (r#"#[cfg(feature = "async")]"#, "#[cfg(false)]"),
    // `AsyncAnyReader` needs Tokio, and `AnyReader` only `std`.
    (r#"feature = "tokio""#, r#"feature = "std""#),
    // A callback must be generic for its future to be `Send`, and must not be for `dyn CardReader` to exist.
    ("&mut impl FnMut", "&mut dyn FnMut"),
];

const DECLARATION: &str = r#"#[allow(clippy::all, reason = "the source is linted, and not its copy")] mod blocking;"#;

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={SOURCE}");
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
    copy_folder(Path::new(SOURCE), &out.join("blocking"))?;
    fs::write(out.join("jobs.rs"), DECLARATION)
}

fn copy_folder(source: &Path, target: &Path) -> io::Result<()> {
    // A file of an earlier build could clash with a folder that has taken its name.
    if target.exists() {
        fs::remove_dir_all(target)?;
    }
    fs::create_dir(target)?;
    for entry in fs::read_dir(source)? {
        let entry = entry?;
        let path = entry.path();
        let copy = target.join(entry.file_name());
        if path.is_dir() {
            copy_folder(&path, &copy)?;
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = fs::read_to_string(&path)?;
            fs::write(copy, text.split_inclusive('\n').map(blocking_line).collect::<String>())?;
        }
    }
    Ok(())
}

fn blocking_line(line: &str) -> String {
    let is_comment = line.trim_start().starts_with("//");
    if is_comment {
        return line.to_owned();
    }
    REPLACEMENTS.iter().fold(line.to_owned(), |line, (from, to)| line.replace(from, to))
}
